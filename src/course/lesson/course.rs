//! Lessons that follow one another: those built into the binary, or a folder's.

use std::sync::Arc;

use super::Lesson;
use crate::course::Grades;
use crate::course::embedded::embedded;
use crate::formats::{InputError, quoted, suggestion};

const BUILT_IN: &[(&str, &str)] = embedded![
    "lessons":
    "streams",
    "rational-streams",
    "circuits",
    "automata",
    "queries",
    "closedness",
    "construction",
    "equivalence",
    "evidence",
    "fields",
    "cost",
    "open-circuits",
    "composition",
];

#[derive(Clone)]
pub struct Course {
    pub lessons: Arc<[Lesson]>,
}

impl Course {
    pub fn built_in() -> Self {
        let parse = |&(id, text): &(&str, &str)| {
            Lesson::parse(id.into(), text.into(), None)
                .expect("the tests take every built-in lesson")
        };
        Self { lessons: BUILT_IN.iter().map(parse).collect() }
    }

    pub fn of(lesson: Lesson) -> Self {
        Self { lessons: Arc::new([lesson]) }
    }

    /// The place of a lesson, given by its name or its number from 1.
    pub fn find(&self, name: &str) -> Result<usize, InputError> {
        place_of(
            name,
            "lesson",
            &Vec::from_iter(self.lessons.iter().map(|lesson| lesson.id.as_str())),
        )
    }

    /// The lesson in which the student stopped, or else the first that is not done.
    pub fn current(&self, grades: &Grades) -> Option<usize> {
        let stopped_in =
            |lesson: &Lesson| grades.place.as_ref().is_some_and(|place| place.lesson == lesson.id);
        self.lessons
            .iter()
            .position(stopped_in)
            .or_else(|| self.lessons.iter().position(|lesson| !grades.is_done(&lesson.id)))
    }

    pub fn lessons_done(&self, grades: &Grades) -> usize {
        self.lessons.iter().filter(|lesson| grades.is_done(&lesson.id)).count()
    }
}

/// The place among `ids` of a name, or of a number from 1. `kind` is what they are.
pub fn place_of(name: &str, kind: &str, ids: &[&str]) -> Result<usize, InputError> {
    let by_number = name.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
    let by_name = || ids.iter().position(|id| id.eq_ignore_ascii_case(name));
    by_number.filter(|&place| place < ids.len()).or_else(by_name).ok_or_else(|| {
        InputError::new(format!(
            "there is no file or {kind} called {}, and the {kind}s go from 1 to {}{}",
            quoted(name),
            ids.len(),
            suggestion(name, ids)
        ))
    })
}
