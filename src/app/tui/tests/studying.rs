//! The classroom, practice and "ask me first", through the keys.

use std::fs;
use std::path::Path;

use crossterm::event::Event;

use super::{Start, User, ascii_options, options_in};
use crate::app::course::{Course, Lesson, Study};

pub fn student(folder: &Path) -> User {
    User::new(Start::Home, options_in(folder))
}

impl User {
    #[track_caller]
    pub fn sees_it_all(&mut self) -> &mut Self {
        let screen = self.screen();
        assert!(
            ["▼", "▲", "◄", "►"].iter().all(|arrow| !screen.contains(&format!(" more {arrow}"))),
            "{screen}"
        );
        self
    }
}

#[test]
fn continue_goes_to_where_the_student_stopped_and_no_question_blocks_the_way() {
    let folder = tempfile::tempdir().unwrap();
    student(folder.path()).press("Enter Right*7").sees("Lesson 2").sees("3/5");
    let mut user = student(folder.path());
    user.sees("▸ Continue the course")
        .press("Enter")
        .sees("An equation between streams")
        .press("g")
        .sees("Glossary")
        .sees("Words on this screen")
        .sees("derivative, σ'")
        .does_not_see("oracle");
    user.press("Esc Esc Down Enter")
        .choose("10 Stream calculus")
        .sees("Optional: why")
        .sees("builds on lesson 2");
    user.press("Enter").sees("Lesson 10 (optional)").press("Left").sees("Lesson 9:").sees("4/4");
}

#[test]
fn a_damaged_progress_file_is_reported_at_home_and_the_course_goes_on() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("progress.toml"), "version = 9").unwrap();
    let mut user = student(folder.path());
    user.resize(200, 30)
        .sees("format version 9")
        .press("Enter Right")
        .sees("not being saved")
        .press("Left")
        .enter("18 29")
        .sees("Right");
    assert_eq!(fs::read_to_string(folder.path().join("progress.toml")).unwrap(), "version = 9");
}

#[test]
fn practice_on_a_stream_takes_every_step_of_its_run() {
    let mut user = User::new(Start::Home, ascii_options());
    user.write("n^2").press("Tab Down*3 Enter").sees("Round 1: ask");
    for answer in ["0 1", "0 1", "n", "2 3", "1 4 4 9", "y", "-7 4", "-7 4 1 0 0 1", "8"] {
        user.enter(answer).sees("Right").sees_it_all().press("Enter");
    }
    user.sees("The oracle says no").press("Esc").sees("again to leave").press("Enter");
    for answer in ["4 5", "4 9 16 9 16 25", "y", "1 -3 3", "1 -3 3 1 0 0 0 1 4", "36"] {
        user.enter(answer).sees("Right").sees_it_all().press("Enter");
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
    user.enter(&folder.path().to_string_lossy()).sees("1 First").sees("Mine").sees("✗ bad.toml");
    user.press("Enter")
        .enter("14")
        .sees("Right")
        .press("Enter")
        .sees("This lesson is done")
        .press("Enter")
        .sees("Lesson 2: Last")
        .press("Esc")
        .sees("First ✓");
}

#[test]
fn ask_me_first_holds_each_verdict_back_until_it_is_predicted() {
    let mut user = User::watching("squares");
    user.press("k Right*9").sees("Is this table closed? (y/n)").does_not_see("not closed");
    user.press("y").sees("Not as you said. Not closed").sees("0/1 predicted");
    user.press("Right*9 y")
        .sees("As you said")
        .press("Right*9")
        .sees("Will the oracle say yes?")
        .sees("9 ‹16› ‹25›");
    user.press("n").sees("2/3 predicted").press("k Right*20").sees("proved");
}

#[test]
fn every_lesson_screen_fits_and_is_7_bit_in_ascii() {
    let mut user = User::new(Start::Home, ascii_options()).after("Enter");
    while user.can_read("Lesson ") && !user.can_read("+ Choose") {
        let screen = user.screen();
        assert!(
            screen.is_ascii() && !screen.contains(" more v") && !screen.contains(" more >"),
            "{screen}"
        );
        user.press("Right");
    }
    user.sees("the course");
}

/// A lesson of one screen with these keys.
fn taking(keys: &str) -> User {
    let text = format!("title = 'T'\n[[screen]]\ntitle = 'One'\ntext = ''\n{keys}");
    let course = Course::of(Lesson::parse("mine".into(), text, None).unwrap());
    let folder = tempfile::tempdir().unwrap();
    let options = options_in(folder.path());
    let study = Study::of_lesson(course, 0, &options.gradebook).unwrap();
    User::new(Start::Study(study.into()), options).keeping(folder)
}

#[test]
fn a_wrong_number_that_the_author_expects_gets_its_own_reason() {
    let keys = "ask = 'number'\nanswer = 8\nwrong = [{ answer = 21, why = 'Subtract twice.' }]";
    taking(keys).enter("34 - 13").sees("✗ Subtract twice.");
    taking(keys).enter("22").sees("✗ The answer is not 22");
    taking(keys).enter("8").sees("✓ Right");
}

#[test]
fn a_rule_may_be_given_by_its_weights_or_with_letters_that_are_otherwise_keys() {
    let keys = "stream = '2 1 3 4 7 11'\nask = 'recurrence'";
    taking(keys).enter("b(n) = b(n-1) + b(n-2) for n>1 with b(0) = 2, b(1) = 1").sees("Right");
    taking(keys)
        .enter("2")
        .sees("These coefficients mean σ(n) = 2·σ(n-1), which gives σ₁ = 4")
        .enter("0 2 1")
        .sees("Right");
}

#[test]
fn blanks_are_filled_one_at_a_time_and_a_slip_is_mended_where_it_is() {
    let mut user = taking("stream = '3 4 7 11'\nsize = 2\nshow = 'table'\nask = 'fill'");
    user.sees("› row(0), column 0 =")
        .enter("3")
        .sees("row(0) 3 ?")
        .write("4, ")
        .sees("› row(1), column 0 =");
    user.press("Enter")
        .sees("Type an answer first")
        .press("Backspace")
        .sees("› row(0), column 1 = 4");
    user.press("Right Tab").enter("7").write("7;11").press("Enter").sees("row(1) ? 7 ");
    user.enter("5").sees("You put 5 in row(1), column 0").sees("› row(1), column 0 = 5");
    user.click("3     4").sees("› row(0), column 0 = 3").press("Left*4").enter("4").sees("✓ Right");
}

#[test]
fn a_whole_answer_may_be_typed_again_from_its_first_error() {
    let mut user = taking("stream = 'n'\nterms = 2\nask = 'terms'\ncount = 3");
    user.enter("2 5 6").sees("σ₃ is not 5").enter("2 3 4").sees("✓ Right");
}

#[test]
fn enter_goes_on_from_a_question_that_was_answered_before() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = student(folder.path());
    user.press("Enter").enter("18 29").sees("✓ Right").press("Enter Esc");
    // Only a lesson that is opened anew asks the question again.
    let mut user = student(folder.path());
    user.press("Enter Left").sees("1/5").sees("You have answered this before");
    user.press("Enter").sees("2/5");
}

#[test]
fn enter_visits_each_slip_before_it_sends_the_answer_again() {
    let mut user = taking("stream = 'n'\nterms = 2\nask = 'terms'\ncount = 3");
    user.enter("4 3 2").sees("σ₂ is not 4").enter("2").sees("σ₄ = 2").does_not_see("σ₄ is not");
    user.enter("4").sees("✓ Right");
}

#[test]
fn a_refused_rule_can_be_edited_from_either_end() {
    let mut user = taking("stream = '2^n'\nask = 'generating-function'");
    user.enter("1/(1-2x")
        .sees("✗")
        .press("End")
        .write(")+1")
        .press("Enter Left Home")
        .enter("-1+")
        .sees("✓ Right");
}

#[test]
fn a_pasted_row_fills_the_blanks_and_a_number_too_many_is_named() {
    let mut user = taking("stream = 'n'\nterms = 2\nask = 'terms'\ncount = 2");
    user.send(&Event::Paste("2,  3 4\n".into()))
        .press("Enter")
        .sees("takes 2 numbers, and you gave 3");
    user.press("Esc")
        .send(&Event::Paste("(2, 3)".into()))
        .sees("0 1 2 3")
        .press("Enter")
        .sees("✓ Right");
}

#[test]
fn the_circuit_follows_the_ticks_that_are_filled_in() {
    let mut user = taking("stream = 'fibonacci'\nform = 'shift'\nask = 'registers'");
    user.sees("register at tick 0")
        .write("1 2 ")
        .sees("register at tick 1")
        .sees("│ 2 ├")
        .sees("output 1 1");
}

#[test]
fn a_lessons_game_hides_the_stream_and_counts_only_if_it_is_won() {
    let mut user = taking("stream = '77*2^n'\nask = 'play'");
    user.does_not_see("77")
        .press("l Enter Enter Esc")
        .does_not_see("✗")
        .press("Enter")
        .sees("1 term asked");
    user.press("! y Enter").sees("✗ You gave up").press("Enter").sees("0 terms asked");
    user.press("Enter Enter =").enter("3a(n-1)").sees("you had been told 154");
    user.press("=").enter("2a(n-1)").press("Enter").sees("✓ Right").sees("77 154");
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
        .press("Enter y Enter Enter e")
        .sees("Divide eq0 by 3")
        .press("Esc")
        .enter("2")
        .press("Enter");
    user.enter("2 3 1").sees("Another right answer has n0 = 2, r0 = 1, m0 = 3");
    user.press("Right").sees("│ 3 ├").press("Right").sees("│ 3 ├").press("Right");
    user.sees("Of 6 questions: 3 right at once, 1 right after an error, 1 with hints, 1");
    user.press("l").sees("The oracle hides a stream");
}

#[test]
fn work_that_cannot_be_kept_is_never_left_without_a_word() {
    let folder = tempfile::tempdir().unwrap();
    let mut user = student(folder.path());
    user.write("2^n").press("Tab Down*3 Enter");
    fs::create_dir(folder.path().join("progress.toml.lock")).unwrap();
    fs::write(folder.path().join("practice"), "").unwrap();
    user.enter("0 1").sees("is not being saved");
    assert!(!user.press("? q").sees("will not be kept").app.is_done());
    assert!(user.press("q").app.is_done());
}

#[test]
fn an_answer_may_start_with_a_capital_or_be_a_word_or_have_labels() {
    taking("stream = '2^n'\nask = 'generating-function'").enter("G(x) = 1/(1-2x)").sees("Right");
    taking("stream = 'n^2'\nask = 'order'").enter("three").sees("Right");
    taking("stream = '0 1 1 2'\nsize = 1\nask = 'closed'").enter("not closed").sees("Right");
    let weights = "stream = '1 2 5 13'\nsize = 2\nask = 'cs'";
    taking(weights).enter("c1=3, c0=-1").sees("Right");
    taking(weights)
        .enter("c1 = -1, c0 = 3")
        .sees("backwards")
        .press("- 1 Enter 3 Enter")
        .sees("Right");
}
