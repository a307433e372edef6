//! What the home screen's box is for under each menu.

use super::User;

#[test]
fn a_problem_is_chosen_or_typed_by_its_number() {
    let mut user = User::at_home();
    user.press("Down*2 Enter Down Tab Down*2 Enter").sees("Practice: level 2, problem 3");
    user.press("Esc").enter("n^2").sees("is no problem's number").press("Esc");
    user.enter("4100").sees("Practice: level 2, problem 4100");
}

#[test]
fn streams_are_composed_from_the_list_and_from_the_box() {
    let mut user = User::at_home();
    user.write("2^n").press("Tab PgDn Enter").sees("2^n plus…").enter("1/(1-x)");
    user.sees("2^n plus 1/(1-x)").press("Enter").sees("proved, order 2").press("Esc");
    user.press("PgDn Up Enter").does_not_see("Fibonacci").enter("fibonacci").sees("has no input");
    user.press("Esc").enter("running-sum").press("Enter").sees("proved, order 3");
    user.press("Esc Esc Esc Enter").sees("Just the answer");
}

#[test]
fn a_composite_says_so_if_it_rests_on_a_list() {
    let mut user = User::at_home();
    user.write("1 2 4 8").press("Tab PgDn Enter").enter("n").sees("circuit was guessed");
    user.press("PgDn Enter").enter("n^2").sees("circuit was guessed");
    User::at_home().write("2^n").press("Tab PgDn Enter").enter("n").does_not_see("guessed");
}
