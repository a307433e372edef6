//! The puzzles, through the keys.

use std::fs;

use super::{Start, User, Work, options_in};
use crate::app::course::{Puzzle, Puzzles};
use crate::app::session::editing::{draft_of, placed};
use crate::app::system::Load;
use crate::math::model::{Draft, Slot};
use crate::notation::reader::Reader;

impl User {
    pub(super) fn begins_a_wire_out(&mut self) -> &mut Self {
        if self.press("w").can_read("What should feed") { self.press("+") } else { self }
    }

    pub fn go_to(&mut self, slot: Slot) -> &mut Self {
        self.press(&format!("Left*6 Up*6 Right*{} Down*{}", slot.column, slot.row))
    }

    /// Clears the board, and wires a draft on it.
    fn wire(&mut self, draft: &Draft) -> &mut Self {
        self.press(&"Tab Delete ".repeat(8));
        for (part, &slot) in draft.parts().iter().zip(draft.slots()) {
            self.go_to(slot).press(&part.kind.name()[..1]);
            part.kind.value().into_iter().for_each(|value| _ = self.enter(&value.to_string()));
        }
        for wire in draft.wires() {
            self.go_to(draft.slots()[wire.from]).begins_a_wire_out();
            self.go_to(draft.slots()[wire.to]).press("Enter");
        }
        self
    }
}

#[test]
fn a_message_is_whole_under_a_hint_and_in_a_low_window_shows_that_it_is_cut() {
    let puzzles = Puzzles::built_in();
    let place = puzzles.find("repair-wires").unwrap();
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::new(Start::Edit(Work::Puzzle(puzzles, place)), options_in(folder.path()));
    user.press("h").sees("holds the oldest term, σ(n-2).");
    user.resize(80, 16).sees("holds the …");
}

#[test]
fn every_puzzle_is_solved_by_its_keys_and_fits_80_by_24() {
    let puzzles = Puzzles::built_in();
    let files = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenarios/puzzles")).unwrap();
    assert!(puzzles.all.len() >= 18 && puzzles.all.len() == files.count());
    let mut user = User::editing(Work::Puzzle(puzzles.clone(), 0));
    for (puzzle, number) in puzzles.all.iter().filter(|puzzle| !puzzle.is_rewriting()).zip(1..) {
        user.sees(&format!("Puzzle {number}: ")).sees(&puzzle.task).does_not_see("Solved");
        if user.press("h").can_read("Your circuit:") {
            user.press("h");
        }
        user.sees(&puzzle.hints[0]);
        puzzle.hints[1..]
            .iter()
            .for_each(|hint| _ = user.press("h").sees(hint).sees("Ctrl-S save"));
        user.press("h").sees("one answer").sees("(out)").press("Esc");
        let solution = placed(puzzle.solution().unwrap()).unwrap();
        user.wire(&solution).sees("✓ Solved").sees(&format!("your best {}", solution.registers()));
        let is_above_mark = puzzle.id.as_deref() == Some("fibonacci-three");
        assert_eq!(user.can_read("with the fewest registers"), !is_above_mark, "{number}");
        user.press("PgDn");
    }
    user.press("Esc")
        .choose("Wire circuits")
        .press("Enter")
        .press("Home")
        .sees("A constant ✓")
        .press("Down")
        .sees("Your best has 1 register");
}

#[test]
fn the_best_is_kept_and_only_gets_better() {
    let folder = tempfile::tempdir().unwrap();
    let open =
        || User::new(Start::Edit(Work::Puzzle(Puzzles::built_in(), 0)), options_in(folder.path()));
    let two = "r 3 w Enter Right r 3 Left w Right Enter w Right*2 Enter";
    open().press(two).sees("You used 2 registers, and it can be done with 1").sees("your best 2");
    open()
        .sees("your best 2")
        .press("w Right*3 Enter")
        .sees("The output is right already")
        .press("Left*2 Delete")
        .sees("your best 1");
    open().press("b").press(two).sees("your best 1");
    assert!(
        fs::read_to_string(folder.path().join("progress.toml")).unwrap().starts_with("version = 2")
    );
}

fn target(stream: &str) -> User {
    let puzzle = Puzzle::of_target(Reader::default().stream(stream).unwrap(), None).unwrap();
    User::editing(Work::Puzzle(Puzzles::of(puzzle), 0))
}

#[test]
fn a_difference_is_found_however_late_and_a_list_is_only_fitted() {
    let ones = "r 1 w Enter w Right*3 Enter";
    target("1/(1-x) + x^90")
        .press(ones)
        .sees("tick 90: yours gives 1, and the target 2")
        .sees("✗ 1");
    target("1 1 1 1 1").press(ones).sees("It gives the list's 5 terms").does_not_see("for ever");
    target("running-sum").press(ones).sees("The target has 1 input and 1 output");
}

#[test]
fn an_open_circuit_that_agrees_on_the_sample_input_is_tried_on_all() {
    let text = "title = 'T'\n[puzzle]\ntask = ''\ninput = '0'\ntarget = 'running-sum'";
    let mut user =
        User::editing(Work::Puzzle(Puzzles::of(Puzzle::parse("t".into(), text, None).unwrap()), 0));
    user.sees("input 0 0 0").press("Left w Right*4 Enter").sees("input 1 0 0").sees("yours 1 ✗ 0");
}

#[test]
fn a_teachers_puzzle_opens_from_their_folder() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("sevens.toml"),
        "title = 'Sevens'\n[puzzle]\ntarget = '7^n'\ntask = 'Go.'",
    )
    .unwrap();
    let mut user = User::new(Start::Home, options_in(&folder.path().join("state")));
    user.enter(folder.path().to_str().unwrap()).press("Enter");
    let solution = Puzzle::of_target(Reader::default().stream("7^n").unwrap(), None)
        .unwrap()
        .solution()
        .unwrap();
    user.wire(&solution).sees("Solved").press("Esc").sees("Sevens ✓");
}

#[test]
fn another_reading_of_the_target_is_named_and_no_built_in_puzzle_has_one() {
    target("z/(z-2)").sees("As a z-transform").press("Right").does_not_see("As a z-transform");
    for puzzle in Puzzles::built_in().all.iter() {
        let target = puzzle.target().unwrap();
        assert_eq!(target.scenario.reading.cautions, [""; 0], "{}", target.scenario.title);
    }
}

#[test]
fn a_solved_puzzle_is_not_lost_to_one_key_and_the_list_follows_the_student() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = super::studying::student(folder.path());
    user.choose("Wire circuits").press("Enter Enter r 3 Enter w Enter w Tab Enter").sees("Solved");
    user.press("Esc").sees("▸ 2").press("Up Enter u").sees("nothing to undo").sees("Solved");
    user.press("b").sees("u brings your circuit back").press("u").sees("Solved");
    user.press("s Enter 4 Enter Esc").sees("has not changed this circuit").sees("[ 3 ]");
    user.sees("Enter next puzzle")
        .press("Down")
        .sees("Enter next puzzle")
        .press("Enter")
        .sees("Puzzle 2");
}

fn puzzle(id: &str) -> User {
    let puzzles = Puzzles::built_in();
    let place = puzzles.all.iter().position(|puzzle| puzzle.id.as_deref() == Some(id)).unwrap();
    User::editing(Work::Puzzle(puzzles, place))
}

fn aiming_at(target: &str) -> User {
    let puzzle = Puzzle::parse(
        "mine".into(),
        &format!("title = 'T'\n[puzzle]\ntarget = '{target}'\ntask = 'Go.'\nhints = ['Think.']"),
        None,
    );
    User::editing(Work::Puzzle(Puzzles::of(puzzle.unwrap()), 0))
}

#[test]
fn the_output_asks_what_should_feed_it_and_a_second_wire_takes_one_key() {
    let mut user = puzzle("fibonacci-two");
    user.press("r 1 Down a Up Right*3 w").sees("What should feed out?");
    user.press("Left*3").sees("Enter connects r0 to out").press("Enter").sees("yours 1 ✗ 0");
    user.sees("The cursor is on r0").press("+ Down").sees("Enter connects r0 to an adder");
    user.press("Enter").sees("The cursor is on an adder. + another wire from r0");
    user.press("Up w").sees("For a wire into it instead, press +").press("+");
    user.sees("What should feed r0?").press("Down Enter w").sees("What should feed an adder?");
}

#[test]
fn the_hint_on_a_circuit_comes_once_there_is_one_and_sees_that_it_is_a_tick_late() {
    let mut user = aiming_at("2^n");
    user.press("h")
        .sees("Think.")
        .press("r")
        .enter("1/2")
        .press("w Right*3 Enter Left*3 Down m Up w Down Enter w Up Enter");
    user.press("h").sees("one tick too late").press("4 Enter").does_not_see("one tick");
    user.press("2 Enter").sees("one tick too early");
}

#[test]
fn a_loop_offers_its_wires_first_and_enter_goes_on_from_anywhere() {
    let mut user = puzzle("repair-loop");
    user.go_to(Slot { column: 0, row: 0 }).press("x").sees("cuts the wire from an adder to m0");
    assert!(user.screen().contains(['━', '┃']));
    user.press("Right").sees("from m0 to an adder").press("r").sees("✓ Solved");
    user.press("Enter").does_not_see("✓ Solved").does_not_see("starts with");
}

#[test]
fn numbers_in_reverse_order_are_recognised_and_each_prompt_names_its_term() {
    let mut user = aiming_at("a(n) = 2a(n-1) + 3a(n-2), a(0) = 1, a(1) = 5");
    let scenario =
        Reader::default().stream("a(n) = 3a(n-1) + 2a(n-2), a(0) = 5, a(1) = 1").unwrap();
    let draft = placed(draft_of(&scenario, 9).unwrap()).unwrap();
    let slot = |name: &str| {
        draft.slots()[draft.parts().iter().position(|part| part.name == name).unwrap()]
    };
    user.wire(&draft).sees("starting values and your coefficients are both in reverse order");
    user.go_to(slot("n0")).press("3").sees("multiplies σ(n-2) by").press("Enter");
    user.go_to(slot("n1")).enter("2").sees("Your starting values are in reverse order");
    user.go_to(slot("r0")).press("1").sees("starts with σ₀ =").press("Enter");
    user.go_to(slot("r1")).enter("4");
    user.press("h")
        .sees("Your circuit: The output at tick 1 is what r1 starts with, so that must be 5");
    user.press("h").sees("Think.").go_to(slot("r1")).enter("5").sees("✓ Solved");
    user.go_to(slot("n0"))
        .enter("2")
        .go_to(slot("n1"))
        .enter("3")
        .sees("Your coefficients are in reverse order");
}

#[test]
fn a_hint_names_the_recurrence_that_a_wrong_shift_register_obeys() {
    let mut user = aiming_at("a(n) = a(n-2) + 2a(n-3), a(0) = 1, a(1) = 1, a(2) = 2");
    let wrong = Reader::default().stream("a(n) = 3a(n-2) + a(n-3), a(0) = 1, a(1) = 1, a(2) = 2");
    user.wire(&placed(draft_of(&wrong.unwrap(), 9).unwrap()).unwrap());
    user.press("h").sees("It obeys σ(n) = 3·σ(n-2) + σ(n-3) for n ≥ 3.").sees("holds σ(n-3)");
}
