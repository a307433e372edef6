//! The whole course, taken through the keys with the mistake that each question is there to catch.

use super::studying::student;
use super::{Start, User, options_in};
use crate::app::course::{Course, Study};
use crate::math::model::Slot;

/// For each question in turn: its screen, the mistake, part of the reason against that, and a right
/// answer. A circuit is given as for [`User::build`], and a rewriting has only its screen.
#[rustfmt::skip]
const QUESTIONS: &[[&str; 4]] = &[
    ["Crack it", "15 19", "σ₆ is not 15. Try your pattern", "18 29"],
    ["A harder box", "2 1 -3", "differences, as in calculus", "1 3 2"],
    ["Sums and multiples", "a", "6 + 3 is not 12", "b"],
    ["A recurrence", "27 65", "σ₄ is not 27", "21 43"],
    ["Find a recurrence", "1 2", "backwards", "2 1"],
    ["An equation between streams", "a", "fits the first column", "c"],
    ["The order", "1", "order 1 is not enough", "2"],
    ["Four kinds of part", "1 2 3", "plain wire", "5, 1, 2"],
    ["A loop", "3 6", "r0 at tick 1 is not 3", "6 12"],
    ["Build it", "2 3", "σ₁ = 6", "2 -3"],
    ["Wire it", "10r4 11m3 10-11 11-10 11-40", "gives 12, and the target 4", "10r4 11m3 10-11 11-10 10-40"],
    ["Two in a row", "2 10 10 50", "all registers change at once", "2 8 8 28"],
    ["From recurrence to circuit", "2 -3 5 4", "backwards", "-3 2 5 4"],
    ["Wire two", "30r2 20r3 21m2 31a 20-30 30-40 20-21 21-31 30-31 31-20", "gives 8, and the target 7", "30r2 20r3 31m2 21a 20-30 30-40 30-31 31-21 20-21 21-20"],
    ["Wire three", "30r3 20r0 10r2 21a 10-20 20-30 30-40 10-21 20-21 21-10", "gives 2, and the target 3", "30r3 20r0 10r2 21a 10-20 20-30 30-40 30-21 20-21 21-10"],
    ["The observation table", "3 4 7 11 18 29", "row(1), column 0", "3 4 4 7 7 11"],
    ["Growing the table", "0-7", "in the previous table already", "6 7"],
    ["Find the coefficients", "3 -1", "backwards", "-1 3"],
    ["No equal row", "n", "need not equal a row", "yes"],
    ["Another table", "y", "cancels every unknown", "n"],
    ["Many answers", "3 3", "In column 0", "3 2"],
    ["The harder box", "3 2 0", "In column 2", "2 -1 1"],
    ["Two lists", "a", "not 5", "b"],
    ["Your shift register", "30r1 20r2 21m3 31a 20-30 30-40 20-21 21-31 30-31 31-20", "gives 7, and the target 5", "30r1 20r2 31m-1 21m3 11a 20-30 30-40 30-31 20-21 21-11 31-11 11-20"],
    ["One step of rewriting", "5", "is not 5", "8"],
    ["From yours to the paper's", "", "", ""],
    ["Why this shape", "0 0 0 0", "all registers change at once", "0 1 2 3"],
    ["Your turn", "2 1 3 -1", "backwards", "1 2 3 -1"],
    ["Wire the paper's shape", "30r1 20r3 31m2 21a 20-30 30-40 30-31 31-21 20-21 21-20", "not the paper's shape", "10r1 21r0 11a 01m2 31m3 30a 21-01 01-10 10-11 11-21 21-11 21-31 31-30 10-30 30-40"],
    ["Closed, but right?", "y", "One wrong term", "n"],
    ["Round 1", "y", "every multiple of 0", "n"],
    ["Round 2: check", "1 2", "In column 0", "1 1"],
    ["Round 2: propose", "4", "The circuit's σ₄ is not 4: the recurrence", "3"],
    ["Round 3: ask", "3 4 5", "in the previous table already", "4 5"],
    ["Round 3: check", "0 2 0", "In column 1", "1 1 1"],
    ["Lines 4 to 7", "b", "oracle said no", "a"],
    ["Lines 14 to 20", "c", "never told the order", "b"],
    ["Crack the box", "a(n) = a(n-1) + a(n-2)", "The oracle says no", "2 1 0"],
    ["Wire its circuit", "30r1 20r1 21a 20-30 30-40 30-21 20-21 21-20", "gives 5, and the target 4", "30r1 20r1 10r2 31m2 21a 10-20 20-30 30-40 30-31 31-21 20-21 21-10"],
    ["Polynomial streams", "c", "not the index", "b"],
    ["Convolution", "18", "does not multiply term by term", "28"],
    ["A stream equation", "9 27", "σ₁ is not 9", "6 12"],
    ["The inverse", "1 1 1 1", "σ₁ is not 1", "0 1 0 1"],
    ["The paper's definition", "a", "starts with 1/2", "c"],
    ["Find the rational function", "5/1-3x", "That comes to 5 - 3x", "5/(1-3x)"],
    ["And back", "-2 3", "which gives σ₂ = -1", "2 -3"],
    ["A register multiplies by x", "b", "is not delayed", "c"],
    ["Solve a loop", "4/(1-2x)", "term 1 is 8, but τ⁰ has -8", "4/(1+2x)"],
    ["Every circuit", "1/(1-x)^2", "term 0 is 1", "x/(1-x)^2"],
    ["States and edges", "2", "edges alone", "4"],
    ["Sum over paths", "4", "σ₂ is not 4", "4-1"],
    ["A chain of derivatives", "14", "σ₂ is not 14", "13"],
    ["Lines 9 to 12", "9", "That is cs(2)", "7"],
    ["From automaton to circuit", "3", "σ₄ is not 3", "47"],
    ["Independent derivatives", "4", "fewer are enough", "2"],
    ["The rank of the table", "4", "row(2) = row(0) + row(1)", "2"],
    ["Too small to tell", "4", "only 2 rows", "1"],
    ["Enough columns", "c", "fix all the rest", "a"],
    ["So a yes must come", "30", "fewer than 30", "10"],
    ["Automata too", "3", "fewer are enough", "2"],
    ["The automaton's half", "10", "That is B(1)", "2*4 + 10"],
    ["The step", "a", "only for k = 0", "b"],
    ["The proof's equations", "x/(1-2x-x^2)", "term 2 is 2", "x/(1-x-2x^2)"],
    ["The output", "(3+4x)/(1-x-2x^2)", "term 1 is 7", "(3+x)/(1-x-2x^2)"],
    ["The first terms", "3 1 2 0 0 1", "r0 at tick 1 is not 3", "0 1 0 0 0 1"],
    ["Counting hypotheses", "3", "fewer than 3", "2"],
    ["Doubling", "10", "more than 10", "16"],
    ["Counterexamples", "24", "more than 24", "25"],
    ["The arithmetic", "O(n^3)", "last table alone", "O(n^4)"],
    ["Earlier bounds", "c", "exponents add", "b"],
    ["Berlekamp-Massey", "c", "only 2n terms", "b"],
    ["A second check", "y", "gives 9, and not 4", "n"],
    ["A square table", "n", "holds in the next column too", "y"],
    ["Why one check is enough", "a", "10 is not 3·9", "b"],
    ["Words", "3", "There are three paths", "1"],
    ["Too many words", "32", "words of length 5", "31"],
    ["A secret word", "a", "removes only one", "c"],
    ["Back to one letter", "8", "more than 8", "16"],
    ["The paper's Figure 1", "5 7", "σ₅ is not 7", "5 8"],
    ["The impulse response", "2 3", "σ₃ is not 2", "4 6"],
    ["A product of streams", "c", "sign changes", "b"],
    ["The free response", "b", "18 + 12 is not 54", "a"],
    ["Two experiments", "a", "still in it", "1 3 9"],
    ["Wire the box", "20a 31r6 21m3 00-20 20-40 20-31 31-21 21-20", "gives 19, and the target 7", "20a 31r2 21m3 00-20 20-40 20-31 31-21 21-20"],
    ["The fewest registers", "3", "Fewer registers are enough", "2"],
    ["Learn one part", "20a 21r0 00-20 20-40 00-21 21-20", "gives 5, and the target 8", "20a 21r0 00-20 20-40 20-21 21-20"],
    ["Learn the other", "20a 11r0 00-20 20-40 00-11 11-20", "gives 9, and the target 5", "20a 11r0 21m-1 00-20 20-40 00-11 11-21 21-20"],
    ["In series", "2", "h = 1.", "0"],
    ["In parallel", "1", "not enough", "2"],
    ["In feedback", "1 1 1", "σ₁ is not 1", "2 4 8"],
    ["Several ports", "6", "counts the impulse responses", "4"],
    ["The answer", "a", "no register", "b"],
    ["Gains", "b", "not in the loop", "a"],
    ["Several loops", "26", "but they touch", "20"],
    ["Several paths", "a", "does not touch", "b"],
    ["Rules", "4", "first output would be 4", "20"],
    ["Prove them equal", "", "", ""],
    ["Remainders", "8 13 21", "8 has the right value", "3 3 1"],
    ["Dividing", "3/2", "from 0 to 4 is it", "4"],
    ["A shift register", "110 1 1", "110 is no remainder", "1 1 0"],
    ["Order depends on the field", "2", "fewer are enough", "1"],
    ["Mealy machines", "1 1 0", "σ₂ is not 1", "0 1 1"],
    ["Counting states", "15", "adds the choices", "125"],
    ["More than one answer", "2^n", "very same stream", "1/(1-2x) + x^9"],
    ["A fair warning", "6", "already before", "5"],
    ["Many terms agree", "y", "σ₄₀", "n"],
    ["How the oracle knows", "c", "bound on the order", "5"],
    ["Spare terms", "5", "takes 4 terms", "3"],
    ["The primes", "B", "no evidence", "C"],
    ["Beyond every circuit", "c", "needs a proof", "b"],
    ["Exact arithmetic fails", "0.001", "is not 0.001", "0.000111"],
    ["A fit", "a", "by 1/3", "b"],
    ["From a record", "15", "the output itself", "8"],
    ["Stability", "a", "running sum", "c"],
];

impl User {
    /// `21m3` puts a multiplier by 3 in column 2 of row 1, and `21-40` wires it to the part at 4,
    /// 0.
    fn build(&mut self, steps: &str) -> &mut Self {
        let go_to = |user: &mut Self, slot: &str| {
            let [column, row] = [0, 1].map(|place| slot[place..=place].parse().unwrap());
            user.go_to(Slot { column, row });
        };
        for step in steps.split(' ') {
            go_to(self, step);
            match step[2..].split_at(1) {
                ("-", to) => go_to(self.begins_a_wire_out(), to),
                (kind, value) => _ = self.press(kind).write(value),
            }
            if step.len() > 3 {
                self.press("Enter");
            }
        }
        self
    }

    /// Goes on to the next question, and runs every circuit on the way.
    fn reads_on(&mut self) -> &mut Self {
        while self.sees_it_all().can_read("Enter go on") {
            if self.can_read("Space play") {
                (0..8).for_each(|_| _ = self.press("Space").sees("tick").sees_it_all());
            }
            self.press("Enter");
        }
        self
    }
}

#[test]
fn the_whole_course_can_be_taken_and_fits_80_by_24() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = student(folder.path());
    user.sees("▸ Start the course").press("Enter");
    for [screen, mistake, reason, right] in QUESTIONS {
        user.reads_on().sees(&format!("╭ {screen} ─"));
        if right.is_empty() {
            user.press("Enter");
            while user.can_read("Space next step") {
                user.press("Space");
            }
            user.press("Enter");
        } else if user.can_read("Enter open the editor") {
            user.press("Enter").build(mistake).sees(reason);
            if user.can_read("The output is right") {
                user.press("h").does_not_see("not finished");
            }
            user.press("Esc").does_not_see("Right");
            user.press("Enter b").build(right).press("Enter");
        } else if user.can_read("Enter play") {
            user.press("Enter").enter("0-3").press("=").enter(mistake).sees(reason);
            user.enter("4 5").press("=").enter(right).press("Enter");
        } else {
            user.enter(mistake).sees("✗").sees(reason).sees_it_all();
            for hint in 1..=3 {
                user.press("h").sees(&format!("Hint {hint} of 3")).sees_it_all();
            }
            if user.can_read("Esc clear") {
                user.press("Esc");
            }
            user.enter(right);
        }
        user.sees("✓ Right").press("h").sees("Hint 1 of 3").sees("Hint 3 of 3").press("Esc");
    }
    user.reads_on()
        .sees("Core: 9 of 9 done")
        .sees("Optional: 15 of 15 done")
        .does_not_see("the course");
}

#[test]
fn no_run_is_offered_before_the_listing_whose_lines_it_cites() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = student(folder.path());
    user.press("Enter Right l").sees("Inside the box");
    while !user.can_read("╭ Lines 1 to 3") {
        user.does_not_see("line 4").does_not_see("watch a run").press("Right");
    }
    user.press("Right*2").enter("b").press("l").sees("The oracle hides a stream");
}

/// Opens the game of the final task, and fills a table of three rows.
fn at_the_final_game(folder: &std::path::Path) -> User {
    let mut user = student(folder);
    user.choose("Skip to the final task").press("Enter Enter Enter").enter("0-5").press("+*3");
    user
}

#[test]
fn the_final_task_leaves_its_equations_to_the_student() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = at_the_final_game(folder.path());
    let equations = user.press("e").sees("Solve these equations yourself").screen();
    assert_eq!(user.press("e*20 Right*20").screen(), equations);
    user.press("=").enter("1 1").sees("guess 1: cs = 1 1? no").sees("✗ 5");
    user.press("=").enter("0 1 2").sees("In reverse order");
    user.press("=").enter("2, 1, 0").press("Enter").sees("You found it with no help");
}

#[test]
fn the_result_of_the_final_task_says_that_help_was_used_and_that_is_kept() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = at_the_final_game(folder.path());
    user.press("h h =").enter("2 1 0").press("Enter").sees("with help: you took 2 hints");
    user.press("End").sees("not done yet").sees("1 of 2 questions").press("Left Enter");
    user.build(QUESTIONS.iter().find(|[screen, ..]| *screen == "Wire its circuit").unwrap()[3]);
    user.press("Enter Enter").sees("This lesson is done").sees("hidden stream with help");
    student(folder.path()).does_not_see("Skip to the final task").sees("Continue the course");
}

#[test]
fn a_rewriting_starts_from_the_students_own_circuit() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = student(folder.path());
    user.choose("Lessons").press("Enter").enter("7").press("Right Enter");
    let own = QUESTIONS.iter().find(|[screen, ..]| *screen == "Your shift register").unwrap()[3];
    // A multiplier by 1 before the output tells it from the standard shift register.
    user.build(&own.replace("30-40", "41m1 30-41 41-40")).press("Enter Enter Enter Right Enter");
    user.sees("(×1)").sees("Space next step");
}

#[test]
fn the_register_next_to_the_output_is_r0_in_a_rewriting_whichever_was_placed_first() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = student(folder.path());
    user.choose("Lessons").press("Enter").enter("7").press("Right Enter");
    user.build("20r2 30r1 31m-1 21m3 11a 20-30 30-40 30-31 20-21 21-11 31-11 11-20");
    user.press("Enter Enter Enter Right Enter Space").sees("new r1 = old r1 - 2·r0");
}

#[test]
fn a_number_typed_in_a_list_opens_that_lesson_or_puzzle() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = student(folder.path());
    user.choose("Lessons").press("Enter").enter("12").sees("Lesson 12 (optional)").press("Esc");
    user.enter("40").sees("this list has no number 40").press("Esc Esc");
    user.choose("Wire circuits").press("Enter").enter("12").sees("Puzzle 12:");
}

#[test]
fn the_final_game_is_resumed_in_its_lesson_so_that_a_win_counts() {
    let folder = tempfile::tempdir().unwrap();
    let options = options_in(folder.path());
    let place = Course::built_in().final_task().unwrap();
    let study = Study::of_lesson(Course::built_in(), place, &options.gradebook).unwrap();
    let mut user = User::new(Start::Study(study.into()), options);
    user.press("Right Enter Enter Enter Enter =").enter("1").sees("The oracle says no");
    drop(user);
    let mut user = User::new(Start::Home, options_in(folder.path()));
    user.click("Resume: black box").sees("Crack the box").press("Enter").sees("1 guess");
    user.press("=").enter("2 1 0").sees("Black box").does_not_see("Black box: a(n)");
    user.press("Enter").sees("✓ Right");
}
