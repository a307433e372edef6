//! Open circuits on the screen.

use insta::assert_snapshot;

use super::{Options, Start, User, options};
use crate::formats::saved_runs::SavedRuns;

#[test]
fn each_experiment_is_shown_going_in_and_coming_out() {
    let mut user = User::watching("low-pass");
    user.press("Right").sees("input 0 0 0").sees("output 8 4 2");
    user.press("Right").sees("input 1 0 0").sees("output 17/2 17/4 17/8").sees("- f 1/2 1/4 1/8");
    assert_snapshot!("open_verdict", user.press("Right").screen());
    user.press("Right").sees("takes 1 register").press("Right").sees("says yes");
    User::watching("figure-1")
        .press("PgDn Left")
        .sees("says no")
        .sees("hidden 1 1 2 3")
        .sees("guess 1 1 2 ✗ 4");
}

#[test]
fn at_the_end_an_input_of_ones_own_goes_through_both_circuits() {
    let mut user = User::watching("figure-1");
    user.press("End i")
        .enter("1/x")
        .sees("no power series")
        .sees("input = 1/x")
        .press("Esc i")
        .enter("3 1 4");
    user.sees("hidden 3 4 11 15 26").sees("learned 3 4 11 15 26");
    assert_snapshot!("open_result", user.screen());
    user.press("s End").sees("output 3 4 11 15 26");
}

#[test]
fn a_person_answers_for_an_open_circuit_and_can_resume() {
    let folder = tempfile::tempdir().unwrap();
    let at_home = || {
        User::new(
            Start::Home,
            Options { saved_runs: SavedRuns::in_folder(folder.path().into()), ..options() },
        )
    };
    let mut user = at_home();
    user.write("figure-1")
        .press("Tab Down Enter")
        .enter("0")
        .enter("0 0")
        .enter("1 1 3")
        .sees("The output is 2, not 3: tick 2 starts with in = 0, r1 = 1");
    let left = user
        .enter("1 1 2")
        .press("y")
        .sees("Not so")
        .press("n")
        .enter("0 0 0")
        .sees("only 2 ticks left")
        .enter("0")
        .buffer();
    user = at_home();
    assert_eq!(user.press("Down Enter").buffer(), left);
    user.enter("0")
        .press("u")
        .sees("from tick 4")
        .enter("0")
        .enter("1 1 2 3 5")
        .press("n")
        .sees("Look again")
        .press("y")
        .sees("Proved: a circuit of 2 registers");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 0);
}
