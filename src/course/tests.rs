//! Generated problems, grading by meaning, the progress file, and faults in lesson files.

use std::fs;
use std::rc::Rc;

use proptest::prelude::*;

use super::question::{Fault, Question, circuit, stream, table};
use super::subject::Subject;
use super::{Exercise, Gradebook, Grades, LEVELS, Lesson, Skill, Study, Task};
use crate::algebra::Field;
use crate::input::{Form, Reader};
use crate::learner::Settings;
use crate::testing::seeded;

fn subject(stream: &str, size: Option<usize>) -> Subject {
    Subject::new(Rc::new(Reader::default().typed(stream).unwrap()), size, None).unwrap()
}

#[track_caller]
fn assert_grades(question: Result<Question, String>, right: &[&str], wrong: &[(&str, &str)]) {
    let question = question.unwrap();
    for answer in right {
        assert!(question.grade(answer).is_ok(), "{answer}: {:?}", question.grade(answer));
    }
    for (answer, reason) in wrong {
        let grade = question.grade(answer);
        assert!(
            matches!(&grade, Err(Fault::Wrong(given)) if given.contains(reason)),
            "{answer}: {grade:?}"
        );
    }
}

#[test]
fn weights_are_graded_by_what_they_give() {
    assert_grades(
        table::weights(&subject("2^-n", Some(1))),
        &["1/2", "2/4", "0.5", "c0 = 1/2", "cs=(1/2)"],
        &[],
    );
    assert_grades(
        table::weights(&subject("3^n", Some(2))),
        &["9 0", "0, 3", "(3; 2)", "-3 4"],
        &[],
    );
    let wrong = [
        ("4 -7", "reverse order"),
        ("-9 4", "In column 1 your coefficients give (-9)·1 + 4·4 = 7, but srow has 9"),
    ];
    assert_grades(table::weights(&subject("n^2", Some(2))), &["-7 4"], &wrong);
}

#[test]
fn any_circuit_that_gives_the_stream_is_right() {
    let wrong = [
        ("2 1 1 0 3 -1", "reverse order"),
        ("1 2 3 -1 0 1", "not in the registers"),
        ("1 2 1 0 3 5", "gives σ₁ = 5, but the table's guess has -1"),
    ];
    let question =
        circuit::build(&subject("a(n) = 2a(n-1) + a(n-2), a(0) = 3, a(1) = -1", Some(2)), &[]);
    assert_grades(question, &["1 2 1 0 3 -1", "1 2 2 0 3/2 -1/2", "1 2 0 1 -7 3"], &wrong);
}

#[test]
fn any_definition_of_the_stream_is_right() {
    let powers = subject("5*3^n", None);
    let wrong = [("5/(1+3x)", "σ₁ = -15"), ("5/(1-3x) + x^90", "σ₉₀")];
    assert_grades(
        stream::definition(&powers, Form::GeneratingFunction),
        &["5/(1-3x)", "(10+10x)/(2(1+x)(1-3x))"],
        &wrong,
    );
    assert_grades(
        stream::definition(&powers, Form::Recurrence),
        &["b[n+2] = 9b[n], b[0] = 5, b[1] = 15"],
        &[],
    );
    assert_grades(
        stream::derivative(&subject("n^2", None), 1, 3),
        &["1 4 9"],
        &[("1 3 5", "differences"), ("4 9 16", "start at σ₂")],
    );
    assert_grades(
        table::needed(&subject("n^2", Some(3)), 2),
        &["4 5", "σ5, σ4", "0-5", "4 to 5"],
        &[("4", "σ₅ is needed"), ("4-6", "No cell holds σ₆")],
    );
}

fn generated(
    field: Field,
    level: u8,
    seed: Option<u64>,
    exercise: Exercise,
    gradebook: &Gradebook,
) -> Study {
    Study::of_task(Task::Generated { field, level, seed }, exercise, Settings::default(), gradebook)
        .unwrap()
}

/// Answers each question of one problem as its last hint says. Gives their steps and answers.
fn solve(study: &mut Study) -> Vec<(Skill, String)> {
    let mut answers = Vec::new();
    loop {
        if let Some((skill, answer)) = study
            .card()
            .question
            .as_ref()
            .map(|question| (question.skill.unwrap(), question.solution.clone()))
        {
            study.answer(&answer).unwrap();
            answers.push((skill, answer));
        }
        if !study.go_on().unwrap() || study.position() == 0 {
            return answers;
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_generated_problem_can_be_solved_and_stays_small(
        field in prop::sample::select(vec![Field::Rationals, Field::Rationals, Field::Prime(2), Field::Prime(13)]),
        level in LEVELS,
        seed in any::<u64>(),
        exercise in prop::sample::select(vec![Exercise::Run, Exercise::Build]),
    ) {
        let answers = solve(&mut generated(field, level, Some(seed), exercise, &Gradebook::default()));
        let last_build = answers.iter().rfind(|(skill, _)| *skill == Skill::Build).unwrap();
        prop_assert_eq!(last_build.1.split(", ").count(), 3 * usize::from(level));
        for (skill, answer) in answers.iter().filter(|(skill, _)| ![Skill::Ask, Skill::Check].contains(skill)) {
            let most = if *skill == Skill::Weigh { 9 } else { 60 };
            prop_assert!(answer.split(", ").all(|number| number.parse::<i64>().is_ok_and(|number| number.abs() <= most)), "{answer}");
        }
    }

    #[test]
    fn no_answer_makes_a_lesson_panic(place in 0..super::Course::built_in().lessons.len(), typed in "[0-9 ,/=()xna^*σ.-]{0,12}") {
        for card in super::Course::built_in().lessons[place].cards().unwrap() {
            let reason = card.question.map(|question| question.grade(&typed).unwrap_or_else(|(Fault::Wrong(reason) | Fault::Unreadable(reason))| reason));
            prop_assert!(reason.is_none_or(|reason| reason.len() > 10));
        }
    }
}

#[test]
fn a_seed_gives_the_same_problem_whatever_the_grades() {
    let gradebook = Gradebook::default();
    for _ in 0..3 {
        let answers =
            solve(&mut generated(Field::Rationals, 2, Some(7), Exercise::Run, &gradebook));
        assert_eq!(
            answers.into_iter().map(|(_, answer)| answer).collect::<Vec<_>>().join("; "),
            "0 1; -1, -3; y; 3; 3, 1, -1; -9; 2 3; -3, -2, -2, 1; y; -1, 1; -1, 1, 1, 0, -1, -3; 3"
        );
    }
}

#[test]
fn practice_leans_toward_the_steps_that_go_wrong() {
    let share = |weak: Option<Skill>, counted: Skill| {
        let (mut grades, mut random) = (Grades::default(), fastrand::Rng::with_seed(1));
        weak.into_iter().for_each(|skill| grades.note_try(skill, false));
        let task = Task::Generated { field: Field::Rationals, level: 2, seed: None };
        let mut skills = Vec::new();
        for _ in 0..20 {
            let mut practice =
                task.practice(Exercise::Run, Settings::default(), &grades, &mut random).unwrap();
            while !practice.is_over() {
                skills.extend(
                    practice.deal().unwrap().into_iter().filter_map(|card| card.question?.skill),
                );
            }
        }
        100 * skills.iter().filter(|&&skill| skill == counted).count() / skills.len()
    };
    assert!(share(Some(Skill::Check), Skill::Check) > share(None, Skill::Check));
    assert!(share(Some(Skill::Weigh), Skill::Weigh) > share(None, Skill::Weigh));
}

#[test]
fn a_mastered_step_stays_mastered_and_is_asked_less_until_it_slips() {
    let gradebook = Gradebook::default();
    let fills = |is_right: &[bool]| {
        gradebook.update(|grades| {
            is_right.iter().for_each(|&is_right| grades.note_try(Skill::Fill, is_right))
        });
        assert!(gradebook.grades().is_mastered(Skill::Fill));
        let answers = solve(&mut generated(Field::Rationals, 3, None, Exercise::Run, &gradebook));
        answers.iter().filter(|(skill, _)| *skill == Skill::Fill).count()
    };
    assert_eq!(fills(&[true; 3]), 1);
    assert_eq!(fills(&[false; 9]), 3);
}

#[test]
fn copies_of_the_app_keep_each_others_progress() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/progress.toml");
    std::thread::scope(|scope| {
        for copy in ["a", "b", "c"] {
            let path = path.clone();
            scope.spawn(move || {
                let gradebook = Gradebook::new(Some(path));
                (0..10).for_each(|screen| {
                    assert_eq!(
                        gradebook.update(|grades| grades.note_answered(copy, &screen.to_string())),
                        None
                    )
                });
            });
        }
    });
    let grades = Gradebook::new(Some(path)).read().unwrap();
    assert!(
        ["a", "b", "c"]
            .iter()
            .all(|copy| (0..10).all(|screen| grades.is_answered(copy, &screen.to_string())))
    );
}

#[test]
fn a_progress_file_of_format_1_opens() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let text = "version = 1\nplace = { lesson = 'a', screen = 'b' }\nlessons.a = { done = true, answered = ['b'] }\nsteps.cs = { mastered = true, recent = '+++-' }";
    fs::write(&file, text).unwrap();
    let grades = Gradebook::new(Some(file.path().into())).read().unwrap();
    assert!(grades.is_done("a") && grades.is_answered("a", "b"));
    assert_eq!(
        (grades.standing(Skill::Weigh).as_str(), grades.place.unwrap().screen.as_str()),
        ("mastered; 1 missed lately", "b")
    );
}

#[test]
fn a_damaged_or_newer_progress_file_is_reported_once_and_kept() {
    let faults: [(&[u8], &str); 5] = [
        (b"version = 2", "format version 2"),
        (b"version = 1\n[[", "damaged"),
        (b"", "damaged"),
        (b"version = 1\nnew = 1", "damaged"),
        (b"\xff", "cannot be read"),
    ];
    for (text, cause) in faults {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("progress.toml");
        fs::write(&path, text).unwrap();
        let gradebook = Gradebook::new(Some(path.clone()));
        assert!(gradebook.update(|grades| grades.note_done("a")).unwrap().contains(cause));
        assert_eq!(gradebook.update(|grades| grades.note_done("b")), None);
        assert!(gradebook.grades().is_done("a") && gradebook.grades().is_done("b"));
        assert_eq!(fs::read(&path).unwrap(), text);
        assert_eq!(fs::read(gradebook.set_aside().unwrap().unwrap()).unwrap(), text);
        assert_eq!(gradebook.read(), Ok(Grades::default()));
    }
}

#[test]
fn a_fault_in_a_lesson_is_named_with_its_line() {
    let faults = [
        ("ask = 'clsoed'", ":5: unknown value `clsoed`", "did you mean `closed`"),
        ("sise = 2", ":5: unknown key", "did you mean `size`"),
        ("stream = '1/x'", ":5:", "no power series"),
        ("stream = '../secret.txt'", ":5:", "no file"),
        ("ask = 'order'", ":2:", "needs a `stream`"),
        ("stream = 'n'\nask = 'closed'", ":2:", "needs `size`"),
        ("stream = 'n'\nsize = 1\nask = 'cs'", ":2:", "not closed"),
        ("stream = 'n'\nsize = 0", ":2:", "from 1 to 12"),
        ("stream = '1 2'\nsize = 2", ":2:", "takes 4 terms"),
        (
            "stream = 'n'\nask = 'build'\nblank = ['m9']",
            ":2:",
            "no register or multiplier called `m9`",
        ),
        ("right = 1", ":2:", "`right` means nothing"),
        ("ask = 'choice'\nright = 3", ":2:", "two or more `choices`"),
        ("[[screen]]\ntitle = 'One'\ntext = ''", ":5:", "a second screen"),
    ];
    for (keys, place, cause) in faults {
        let text = format!("title = 'T'\n[[screen]]\ntitle = 'One'\ntext = ''\n{keys}");
        let error = Lesson::parse("mine".into(), text, None)
            .and_then(|lesson| lesson.cards())
            .err()
            .unwrap()
            .headline();
        assert!(error.contains(place) && error.contains(cause), "{keys}: {error}");
    }
}

#[test]
fn the_course_has_every_lesson_file_and_a_question_at_least_every_second_screen() {
    let course = super::Course::built_in();
    assert_eq!(
        fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenarios/lessons")).unwrap().count(),
        course.lessons.len()
    );
    let cards: Vec<_> = course.lessons.iter().flat_map(|lesson| lesson.cards().unwrap()).collect();
    for pair in cards.windows(2) {
        assert!(pair.iter().any(|card| card.question.is_some()), "{}", pair[1].title);
    }
}
