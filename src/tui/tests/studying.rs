//! The course, practice and "ask me first", through the keys.

use std::fs;
use std::path::Path;

use super::{Start, User, ascii_options, options_in};

/// For each lesson's questions in turn: a wrong answer, part of the reason against it, and a right one.
const ANSWERS: &[&[[&str; 3]]] = &[
    &[["7 9", "put n = 4", "9 11"], ["2 3 5", "start at σ₂", "3 5 8"], ["a", "not 12", "b"]],
    &[
        ["21 42", "σ₅ is not 42", "21 43"],
        ["a(n) = a(n-1) + 1, a(0) = 2", "σ₁ = 3", "a(n)=a(n-1)+a(n-2), a(0)=2, a(1)=1"],
        ["1", "not enough", "2"],
        ["5/(1+3x)", "σ₁ = -15", "5/(1-3x)"],
    ],
    &[
        ["1 2 3", "plain wire", "5, 1, 2"],
        ["3 5", "σ₃ is not 5", "3 4"],
        ["2 3", "σ₁ = 6", "2 -3"],
        [
            "r 4 w Enter w Right*3 Enter",
            "gives 4, and the target 12",
            "Left*3 Down m 3 Up w Down Enter w Up Enter",
        ],
    ],
    &[["2", "edges alone", "4"], ["4", "σ₂ is not 4", "3"], ["14", "σ₂ is not 14", "13"]],
    &[
        ["3 4 7 11 18 29", "row(1), column 0", "3 4 4 7 7 11"],
        ["0-7", "in the last table already", "6 7"],
        ["4 9 16 16 25 36", "srow, column 0", "4 9 16 9 16 25"],
    ],
    &[
        ["n", "need not equal a row", "y"],
        ["2 3", "reverse order", "3 2"],
        ["y", "cancels every unknown", "n"],
        ["3 3", "In column 0", "3 2"],
    ],
    &[
        ["b", "not 7", "a"],
        ["2 1 3 -1", "reverse order", "1 2 3 -1"],
        ["1 1", "σ₀ = 2", "1 0"],
        ["5", "σ₄ is not 5", "3"],
        ["6", "σ₅ is not 6", "7"],
    ],
    &[
        ["y", "One wrong term", "n"],
        ["3", "both have 9", "4"],
        ["y", "σ₄₀", "n"],
        ["c", "bound on the order", "5"],
        ["4", "fewer are enough", "3"],
    ],
    &[
        ["2^n", "very same stream", "(n^2+n+2)/2"],
        ["6", "part before", "5"],
        ["5", "takes 4 terms", "3"],
        ["B", "no evidence", "C"],
        ["b", "needs a proof", "a"],
    ],
    &[
        ["8 13 21", "8 has the right value", "3 3 1"],
        ["3/2", "from 0 to 4 is it", "4"],
        ["1 1 1", "σ₈ is not 1", "1 1 0"],
        ["2", "fewer are enough", "1"],
    ],
    &[
        ["9", "fewer than 9", "6"],
        ["10", "more than 10", "16"],
        ["a", "past 50", "any number"],
        ["b", "2n⁴", "a"],
        ["b", "only 2n terms", "a"],
    ],
    &[
        ["5 7", "σ₅ is not 7", "5 8"],
        ["2 3", "σ₃ is not 2", "4 6"],
        ["0 0", "last = 4", "2 1"],
        ["a", "still in it", "1/2 1/4 1/8"],
        ["3", "Fewer are enough", "2"],
    ],
    &[
        ["1 5", "r0 = 8", "9 14"],
        ["9 14", "σ₃ is not 9", "1 5"],
        ["2", "h = 1.", "0"],
        ["1", "not enough", "2"],
        ["a", "lone multiplier", "b"],
    ],
];

fn student(folder: &Path) -> User {
    User::new(Start::Home, options_in(folder))
}

impl User {
    fn answer(&mut self, answer: &str) -> &mut Self {
        if self.can_read("(y/n)") { self.press(answer) } else { self.enter(answer) }
    }

    #[track_caller]
    fn sees_it_all(&mut self) -> &mut Self {
        let screen = self.screen();
        assert!(
            !screen.contains(" more ▼")
                && !screen.contains(" more ▲")
                && !screen.contains(" more ◄")
                && !screen.contains(" more ►"),
            "{screen}"
        );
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
    for (lesson, number) in ANSWERS.iter().zip(1..) {
        for [wrong, reason, right] in *lesson {
            user.reads_on().sees(&format!("Lesson {number}:"));
            if user.can_read("Enter wire it") {
                user.press("Enter").press(wrong).sees(reason).press("Esc").does_not_see("Right");
                user.press("Enter Right*3").press(right).press("n").sees("✓ Right").sees("(×3)");
                continue;
            }
            user.answer(wrong).sees("✗").sees(reason).sees_it_all();
            (1..=3).for_each(|hint| {
                _ = user.press("h").sees(&format!("Hint {hint} of 3")).sees_it_all()
            });
            user.answer(right)
                .sees("✓ Right")
                .press("h")
                .sees("Hint 1 of 3")
                .sees("Hint 3 of 3")
                .press("Esc");
        }
    }
    user.reads_on().sees(&format!("{} lessons done", ANSWERS.len())).does_not_see("the course");
}

#[test]
fn continue_goes_to_where_the_student_stopped_and_no_question_blocks_the_way() {
    let folder = tempfile::tempdir().unwrap();
    student(folder.path()).press("Enter Right*8").sees("Lesson 2").sees("4/5");
    let mut user = student(folder.path());
    user.sees("▸ Continue the course")
        .press("Enter")
        .sees("A stream as a fraction")
        .press("g")
        .sees("Glossary")
        .sees("derivative");
    user.press("Esc Esc Down Enter PgDn Up Enter Left").sees("Lesson 9").sees("5/5");
}

#[test]
fn a_damaged_progress_file_is_reported_at_home_and_the_course_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("progress.toml"), "version = 9").unwrap();
    let mut user = student(folder.path());
    user.resize(200, 30)
        .sees("format version 9")
        .press("Enter Enter")
        .sees("not being saved")
        .enter("9 11")
        .sees("Right");
    assert_eq!(fs::read_to_string(folder.path().join("progress.toml")).unwrap(), "version = 9");
}

#[test]
fn practice_on_a_stream_takes_every_step_of_its_run() {
    let mut user = User::new(Start::Home, ascii_options());
    user.write("n^2").press("Tab Down*3 Enter").sees("Round 1: ask");
    for answer in ["0 1", "0 1", "n", "2 3", "1 4 4 9", "y", "-7 4", "-7 4 1 0 0 1", "8"] {
        user.answer(answer).sees("Right").sees_it_all().press("Enter");
    }
    user.sees("The oracle says no").press("Esc").sees("again to leave").press("Enter");
    for answer in ["4 5", "4 9 16 9 16 25", "y", "1 -3 3", "1 -3 3 1 0 0 0 1 4", "36"] {
        user.answer(answer).sees("Right").sees_it_all().press("Enter");
    }
    user.sees("The oracle says yes")
        .press("Enter")
        .sees("Proved")
        .press("Enter")
        .sees("Be its learner");
}

#[test]
fn practice_on_too_few_terms_ends_by_saying_so() {
    User::at_home().write("0 0 1").press("Tab Down*3 Enter Right*7").sees("Too few terms");
}

#[test]
fn a_puzzle_shows_the_output_as_the_values_are_typed() {
    let mut user = User::at_home();
    user.write("3*2^n")
        .press("Tab Down*4 Enter")
        .sees("(×?)")
        .write("2 1 4")
        .sees("✗ 4 8 16")
        .press("Backspace 3")
        .sees("output 3 6 12");
    user.press("Enter").sees("Right");
}

#[test]
fn a_teachers_folder_opens_at_home() {
    let (folder, state) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let lesson = |title| {
        format!(
            "title = '{title}'\n[[screen]]\ntitle = 'Go'\ntext = 'Hello'\nstream = \
             'mine.toml'\nterms = 2\nask = 'terms'"
        )
    };
    for (name, text) in [
        ("10.toml", lesson("Last")),
        ("9.toml", lesson("First")),
        ("mine.toml", "title = 'Mine'\nstream.formula = '7n'".into()),
        ("bad.toml", "=".into()),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let mut user = student(state.path());
    user.enter(&folder.path().to_string_lossy())
        .sees("1 First")
        .sees("Mine")
        .sees("A file has a fault");
    user.press("Enter")
        .enter("14")
        .sees("Right")
        .press("Enter")
        .sees("Lesson 2: Last")
        .press("Esc")
        .sees("First ✓");
}

#[test]
fn ask_me_first_holds_each_verdict_back_until_it_is_predicted() {
    let mut user = User::watching("squares");
    user.press("a Right*9").sees("Is this table closed? (y/n)").does_not_see("not closed");
    user.press("y").sees("Not as you said. Not closed").sees("0/1 predicted");
    user.press("Right*9 y")
        .sees("As you said")
        .press("Right*9")
        .sees("Will the oracle say yes?")
        .sees("9 ‹16› ‹25›");
    user.press("n").sees("2/3 predicted").press("a Right*20").sees("proved");
}

#[test]
fn every_lesson_screen_fits_and_is_7_bit_in_ascii() {
    let mut user = User::new(Start::Home, ascii_options()).after("Enter");
    while user.can_read("Lesson ") && !user.can_read("Choose") {
        let screen = user.screen();
        assert!(
            screen.is_ascii() && !screen.contains(" more v") && !screen.contains(" more >"),
            "{screen}"
        );
        user.press("Right");
    }
    user.sees("the course");
}

#[test]
fn a_typed_rule_may_have_letters_that_are_otherwise_keys() {
    let mut user = User::at_home().after("Down Enter Down Enter Right");
    user.enter("b(n) = b(n-1) + b(n-2) for n>1 with b(0) = 2, b(1) = 1").sees("Right");
}

#[test]
fn a_rule_may_be_given_by_its_weights() {
    let mut user = User::at_home().after("Down Enter Down Enter Right");
    user.enter("2")
        .sees("These weights mean σ(n) = 2·σ(n-1), which gives σ₁ = 4")
        .enter("0 2 1")
        .sees("Right");
}

#[test]
fn practice_opens_the_elimination_keeps_the_run_back_and_tells_how_each_answer_came() {
    let mut user = User::at_home();
    user.write("3*2^n")
        .press("Tab Down*3 Enter")
        .enter("0 1")
        .press("l")
        .sees("Round 1: ask")
        .press("Enter");
    user.enter("6 3")
        .enter("3 6")
        .press("Enter y Enter e")
        .sees("Divide eq0 by 3")
        .press("Esc")
        .enter("2")
        .press("Enter");
    user.enter("2 3 1")
        .sees("the one that the tutor goes on with: n0 = 2, r0 = 1, m0 = 3")
        .press("Right*3");
    user.sees("Of 6 questions: 3 right at once, 1 right after a slip, 1 with hints, 1 skipped.");
    user.press("l").sees("The oracle hides a stream");
}
