//! Lesson files, and their faults.

use std::fs;

use crate::app::course::{Course, Lesson};

#[test]
fn a_fault_in_a_lesson_is_named_with_its_line() {
    let faults = [
        ("ask = 'clsoed'", ":5: unknown value `clsoed`", "did you mean `closed`"),
        ("stream = 7", ":5:", "put it in quotes"),
        ("choices = ['a', 'b']", ":5:", "a choice such as { text"),
        ("stream = 'mixer'\nask = 'order'", ":2:", "at most one input"),
        ("ask = 'number'", ":2:", "needs `answer`"),
        (
            "ask = 'number'\nanswer = 3\nwrong = [{ answer = '6/2', why = '' }]",
            ":2:",
            "`wrong` lists",
        ),
        ("ask = 'number'\nanswer = 'three'", ":6:", "not a number"),
        ("stream = 'n'\nshow = 'mealy'", ":2:", "not finite"),
        ("stream = 'n'\nask = 'wiring'\nform = 'shift'", ":2:", "only the form `paper`"),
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
        ("show = 'algorithm'\nlines = [21, 30]", ":2:", "no such `lines`"),
        (
            "stream = 'n'\nask = 'register-stream'\nregister = 'r9'",
            ":2:",
            "no register called `r9`",
        ),
        ("stream = 'n'\nsize = 2\nshow = 'next-column'\ncolumns = 3", ":2:", "from 1 to 2"),
        ("stream = 'difference'\ninput = '1'\nask = 'registers'", ":2:", "no input"),
        ("stream = 'n'\nask = 'cost'\nlate = 3", ":2:", "`late` means nothing"),
        ("right = 1", ":2:", "`right` means nothing"),
        ("ask = 'choice'\nright = 3", ":2:", "two or more `choices`"),
        ("[[screen]]\ntitle = 'One'\ntext = ''", ":5:", "a second screen"),
    ];
    for (keys, place, cause) in faults {
        let text = format!("title = 'T'\n[[screen]]\ntitle = 'One'\ntext = ''\n{keys}");
        let error = Lesson::parse("mine".into(), text, None)
            .map_err(Into::into)
            .and_then(|lesson| lesson.cards())
            .err()
            .unwrap()
            .to_string();
        assert!(error.contains(place) && error.contains(cause), "{keys}: {error}");
    }
}

#[test]
fn the_course_has_every_lesson_file_and_a_question_at_least_every_second_screen() {
    let course = Course::built_in();
    assert_eq!(
        fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenarios/lessons")).unwrap().count(),
        course.lessons.len()
    );
    let cards: Vec<_> = course.lessons.iter().flat_map(|lesson| lesson.cards().unwrap()).collect();
    for pair in cards.windows(2) {
        assert!(pair.iter().any(|card| card.question.is_some()), "{}", pair[1].title);
    }
}

#[test]
fn a_checkout_with_windows_line_ends_gives_the_same_paragraphs() {
    let text = "title = 'T'\n[[screen]]\ntitle = 'One'\ntext = '''\nFirst.\n\nSecond.'''\n";
    let paragraphs = |text: String| {
        let cards = Lesson::parse("mine".into(), text, None).unwrap().cards().unwrap();
        format!("{:?}", cards[0].text)
    };
    assert_eq!(paragraphs(text.replace('\n', "\r\n")), paragraphs(text.into()));
}

#[test]
fn a_fenced_block_keeps_its_lines_and_spaces() {
    let text = "title = 'T'\n[[screen]]\ntitle = 'One'\ntext = '''\nA\nb.\n```text\n  x  **2\n\n- \
                y\n```\nc\n'''";
    let cards = Lesson::parse("mine".into(), text.into(), None).unwrap().cards().unwrap();
    let lines = Vec::from_iter(cards[0].prose().iter().map(ToString::to_string));
    assert_eq!(lines, ["A b.", "", "  x  **2", "", "- y", "", "c"]);
}

#[test]
fn each_optional_lesson_but_the_map_names_earlier_lessons_that_it_needs() {
    let course = Course::built_in();
    for place in course.final_task().unwrap() + 1..course.lessons.len() - 1 {
        let needs = course.needs(place).unwrap();
        let number =
            |name: &str| name.strip_prefix("lesson ")?.split(' ').next()?.parse::<usize>().ok();
        let names = needs.strip_prefix("This lesson builds on ").unwrap().split(") and ");
        assert!(
            names.map(number).all(|number| number.is_some_and(|number| number <= place)),
            "{needs}"
        );
    }
}
