//! The editor, by keys and by mouse.

use std::fs;

use proptest::prelude::*;

use super::{Options, Start, User, Work, options, options_in, store_in};
use crate::app::session::editing::{Brief, Editing};
use crate::app::system::Load;
use crate::math::algebra::Field;
use crate::math::model::draft::Edit;
use crate::math::model::{Draft, Kind, Slot, Wire};
use crate::notation::reader::Reader;
use crate::notation::text::Charset;
use crate::testing::seeded;

const DOUBLING: &str = "r 1 w Right*3 Enter Left*3 Down m Up w Down Enter w Up Enter";

fn circuit(stream: &str) -> Work {
    Work::Circuit(Reader::default().stream(stream).unwrap().into())
}

#[test]
fn every_loose_end_and_loop_is_marked_and_the_rest_runs() {
    let mut user = User::editing(Work::Blank);
    user.press("r 5 w Right*3 Enter")
        .sees("yours 5 0 0")
        .sees("?[ 5 ]")
        .sees("r0 has no wire in, and gets 0");
    user.press("Down m Left a w Enter")
        .sees("?(×2)?")
        .sees("The loop through an adder has no register")
        .sees("yours 5 0 0");
    insta::assert_snapshot!("editor_unfinished", user.screen());
    user.press("w + Up Right Enter")
        .sees("only an adder takes two")
        .sees("yours ? ?")
        .press("s")
        .sees("Nothing can run yet");
}

#[test]
fn the_output_its_formula_and_the_first_difference_follow_each_key() {
    let mut user = User::editing(circuit("fibonacci"));
    user.sees("out = 1/(1 - x - x²)").sees("It behaves as it did when you opened it");
    user.press("2").sees("out = (2 - x)/(1 - x - x²)").sees("✗ 2 1 3 4");
    user.press("/ Enter").sees("is not a number").press("Esc").sees("yours 1 1 2");
    user.press("Left 3 Enter")
        .sees("first difference is at tick 1: yours gives 3, and the target 1");
    User::editing(circuit("low-pass")).sees("out = ((1/2)/(1 - (1/2)x))·in + 8/(1 - (1/2)x)");
}

#[test]
fn a_second_wire_makes_a_copier_and_a_cut_takes_it_away() {
    let mut user = User::editing(Work::Blank);
    user.press(DOUBLING).sees("yours 1 2 4 8").sees("●").sees("A finished circuit");
    user.press("x").sees("from r0 to out").press("Right").sees("from r0 to m0").press("Enter");
    user.does_not_see("●")
        .sees("yours 1 0 0")
        .press("u")
        .sees("yours 1 2 4")
        .press("Ctrl-R")
        .sees("yours 1 0 0");
}

#[test]
fn parts_stay_where_they_are_put_until_they_are_moved_or_tidied() {
    let mut user = User::editing(Work::Blank);
    let before = user.press("Down r 6 Enter").place_of("[ 6 ]");
    user.press("Left a Up m w Down Enter w Right Enter Down*1 r 7 Enter");
    assert_eq!(user.place_of("[ 6 ]"), before);
    assert_eq!(user.press("Up d Right*2 Esc").place_of("[ 6 ]"), before);
    assert_eq!(user.press("d Right*2 Enter").place_of("[ 6 ]"), (before.0 + 20, before.1));
    let moved = user.screen();
    assert_ne!(user.press("f").screen(), moved);
    assert_eq!(user.press("u").place_of("[ 6 ]"), (before.0 + 20, before.1));
}

#[test]
fn the_mouse_does_all_but_type() {
    let mut user = User::editing(Work::Blank);
    let (out, here) = (user.click("[ 0 ] register").place_of("(out)"), user.place_of("[ 0 ]?"));
    let below = (here.0, here.1 + 4);
    user.drag(&[here])
        .sees("r0 starts with")
        .write("4")
        .drag(&[here, below, out])
        .sees("yours 4 0 0");
    user.drag(&[here, below, here]).sees("yours 4 4 4").click("undo").sees("yours 4 0 0");
    user.drag(&[user.place_of("multiplier"), below])
        .drag(&[here, below])
        .click("w wire")
        .drag(&[here])
        .sees("yours 4 8 16");
    user.drag(&[below, (below.0 + 10, below.1)])
        .click("►(out)")
        .sees("cuts the wire from r0 to out")
        .click("remove");
    user.sees("out has no wire in. Press w on the part that should send the number")
        .click("undo")
        .click("tidy")
        .click("Space run  ")
        .sees("A whole tick")
        .click("leave");
    user.click("l learn").sees("round 1").press("Esc").click("restart").sees("0 registers");
}

#[test]
fn signals_run_through_it_and_the_learner_learns_it() {
    let mut user = User::editing(Work::Blank);
    user.press(DOUBLING).press("s Right*2").sees("m0 gives 2·1 = 2").sees("━");
    user.press("Esc l End").sees("built the same stream from 1 register");
}

#[test]
fn work_is_kept_for_each_circuit_until_it_is_as_it_began() {
    let folder = tempfile::tempdir().unwrap();
    let open = |work| User::new(Start::Edit(work), options_in(folder.path()));
    open(Work::Blank).press("r 6 Enter Down a");
    open(circuit("2^n")).does_not_see("as you left it").press("Left 9 Enter");
    open(Work::Blank).sees("as you left it").sees("[ 6 ]").sees("?(+)?").press("b");
    open(Work::Blank).does_not_see("as you left it");
    open(circuit("2^n")).sees("✗ 9 18").press("b").sees("yours 1 2 4");
    assert_eq!(fs::read_dir(folder.path().join("drafts")).unwrap().count(), 0);
}

#[test]
fn kept_work_that_cannot_be_read_or_written_is_reported_and_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let open = || User::new(Start::Edit(Work::Blank), options_in(folder.path()));
    open().press("r");
    let path = fs::read_dir(folder.path().join("drafts")).unwrap().next().unwrap().unwrap().path();
    fs::write(&path, "version = 9").unwrap();
    open().sees("cannot be read").press("r").does_not_see("cannot be read");
    assert_eq!(fs::read_to_string(&path).unwrap(), "version = 9");
    User::new(Start::Edit(Work::Blank), Options { store: store_in(&path), ..options() })
        .press("r")
        .sees("will not be kept");
}

#[test]
fn a_saved_circuit_keeps_its_positions_and_ones_own_file_its_comments() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let name = path.to_str().unwrap();
    let mut user = User::editing(Work::Blank);
    user.press("r Ctrl-S")
        .sees("Only a finished circuit")
        .press("u")
        .press(DOUBLING)
        .press("Ctrl-S")
        .enter(name)
        .sees("Saved as");
    fs::write(
        &path,
        fs::read_to_string(&path).unwrap().replace("\"register 1\"", "\"register 1\" # the seed"),
    )
    .unwrap();
    let mut again = User::editing(circuit(name));
    assert_eq!(again.place_of("[ 1 ]").0, user.place_of("[ 1 ]").0);
    again.press("3 Ctrl-S").sees("writes over your file").press("Enter").sees("Saved as");
    assert!(fs::read_to_string(&path).unwrap().contains("\"register 3\" # the seed"));
    User::watching(name).press("End").sees("stream 3 6");
    User::editing(Work::Blank).press(DOUBLING).press("Ctrl-S").enter(name).sees("already exists");
}

#[test]
fn a_composite_shows_its_parts_by_name_and_no_prefix() {
    let mut user = User::at_home();
    user.write("running-sum")
        .press("Tab")
        .choose("Compose: feed")
        .press("Enter")
        .enter("difference");
    user.choose("Explore").press("Enter").sees("╭ A running sum").sees("╭ Differences");
    for keys in ["Right", "Right", "Enter", "Esc v", "Esc l End", "Tab*2"] {
        let screen = user.press(keys).screen();
        assert!(!screen.contains("a_") && !screen.contains("b_"), "{screen}");
    }
}

fn edit(draft: &Draft, [kind, a, b]: [usize; 3]) -> Option<Edit> {
    let (field, slot) = (draft.field(), Slot { column: (a % 6) as i32, row: (b % 4) as i32 });
    let part = |number: usize| number.checked_rem(draft.parts().len());
    let value = field.small(b as i64 % 7 - 3);
    Some(match kind {
        0..=4 => Edit::Add(
            [
                Kind::Register(value.clone()),
                Kind::Multiplier(value),
                Kind::Adder,
                Kind::Input,
                Kind::Output,
            ][kind]
                .clone(),
            slot,
        ),
        5 => Edit::Cut(a.checked_rem(draft.wires().len())?),
        6 => Edit::Remove(part(a)?),
        7 => Edit::Move(part(a + b)?, slot),
        8 => Edit::SetValue(part(a)?, value),
        _ => Edit::Connect(Wire { from: part(a)?, to: part(b)? }),
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_edits_panic_and_undo_and_redo_restore_each_state(
        steps in prop::collection::vec([0..17usize, 0..999usize, 0..999usize], 0..50),
        field in prop::sample::select(vec![Field::Rationals, Field::Prime(2)]),
    ) {
        let mut editing =
            Editing::open(Brief::blank(field), &Default::default(), Charset::Unicode).unwrap();
        let mut states = vec![editing.settled().clone()];
        for step in steps {
            let tidying = (step[0] == 16 && step[1] % 4 == 0).then(|| editing.tidying().unwrap());
            let Some(edit) = tidying.or(edit(editing.settled(), step)) else { continue };
            _ = editing.try_out(edit);
            editing.settle();
            let state = editing.shown();
            prop_assert!(
                state.board.is_wired
                    && (state.assessment.circuit.is_some() || !state.assessment.defects.is_empty())
            );
            states.push(state.draft.clone());
        }
        states.dedup();
        for state in states.iter().rev().skip(1) {
            prop_assert!(editing.travel(true).unwrap());
            prop_assert_eq!(editing.settled(), state);
        }
        prop_assert!(!editing.travel(true).unwrap());
        for state in &states[1..] {
            prop_assert!(editing.travel(false).unwrap());
            prop_assert_eq!(editing.settled(), state);
        }
    }
}

#[test]
fn a_part_goes_into_the_wire_that_is_picked() {
    let mut user = User::editing(Work::Blank);
    user.press("r 1 Enter w Enter w Tab Enter").sees("out = 1/(1 - x)");
    user.press("x r").sees("2 registers").sees("out = ").does_not_see("out = 1/(1 - x)");
    user.press("u").sees("1 register").sees("out = 1/(1 - x)");
}

#[test]
fn a_circuit_that_rests_on_a_list_says_so_and_a_port_named_x_is_no_delay() {
    let open = |text| User::editing(Work::Circuit(Reader::default().stream(text).unwrap().into()));
    open("1 1 2 3 5 8").press("Ctrl-S").sees("guessed = true");
    User::exploring("1 1 2 3 5 8").press("Ctrl-S").sees("guessed = true");
    open(
        "[circuit]\nnodes = { x = 'input', r = 'register 0', y = 'output' }\nwires = ['x -> r -> \
         y']",
    )
    .sees("y = z⁻¹·x");
}

#[test]
fn with_several_ports_the_tape_has_the_output_that_differs() {
    let mut user = User::editing(Work::Circuit(Reader::default().stream("mixer").unwrap().into()));
    user.sees("input a").sees("target left").sees("yours left");
    user.resize(120, 50).sees("input b").sees("yours right").click("×2)─").enter("3");
    user.resize(80, 24).sees("yours right").sees("✗ 3").sees("at tick 2 of right: yours gives 3");
}
