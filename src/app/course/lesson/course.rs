//! Lessons that follow one another: those built into the binary, or a folder's.

use std::sync::{Arc, OnceLock};

use super::Lesson;
use crate::app::course::MaterialError;
use crate::app::course::embedded::embedded;
use crate::app::store::Grades;
use crate::notation::input::{InputError, suggestion};
use crate::notation::text::listed;

/// A file's number keeps its folder in order, and is no part of the lesson's id.
const BUILT_IN: &[(&str, &str)] = embedded![
    "lessons":
    "01-streams",
    "02-rational-streams",
    "03-circuits",
    "04-shift-registers",
    "05-queries",
    "06-closedness",
    "07-construction",
    "08-equivalence",
    "09-alone",
    "10-calculus",
    "11-fractions",
    "12-automata",
    "13-rank",
    "14-correctness",
    "15-cost",
    "16-consistency",
    "17-alphabets",
    "18-open-circuits",
    "19-composition",
    "20-mason",
    "21-fields",
    "22-evidence",
    "23-rounding",
    "24-paper",
];

#[derive(Clone)]
pub struct Course {
    pub lessons: Arc<[Lesson]>,
}

impl Course {
    pub fn built_in() -> Self {
        let parse = |&(name, text): &(&str, &str)| {
            let id = name.split_once('-').map_or(name, |(_, id)| id);
            Lesson::parse(id.into(), text.into(), None)
                .expect("the tests take every built-in lesson")
        };
        static PARSED: OnceLock<Course> = OnceLock::new();
        PARSED.get_or_init(|| Self { lessons: BUILT_IN.iter().map(parse).collect() }).clone()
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

    /// Returns the lesson to continue with. Once the core is done, that is only a lesson which the
    /// student has begun and not finished.
    pub fn current(&self, grades: &Grades) -> Option<usize> {
        let open = self
            .lessons
            .iter()
            .position(|lesson| !lesson.is_optional && !grades.is_done(&lesson.id));
        let stopped_in = |lesson: &Lesson| {
            grades.place.as_ref().is_some_and(|place| place.lesson == lesson.id)
                && (open.is_some() || !grades.is_done(&lesson.id))
        };
        self.lessons.iter().position(stopped_in).or(open)
    }

    /// Returns the current lesson, or else the first that is not done, or else the first of all.
    pub fn next_to_take(&self, grades: &Grades) -> usize {
        let open = || self.lessons.iter().position(|lesson| !grades.is_done(&lesson.id));
        self.current(grades).or_else(open).unwrap_or(0)
    }

    /// Returns the place of the last lesson of the core.
    pub fn final_task(&self) -> Option<usize> {
        self.lessons.iter().rposition(|lesson| !lesson.is_optional)
    }

    /// Names the lessons that the one at `place` builds on, if it builds on any. They are looked for in
    /// its own folder, and then in the built-in course.
    pub fn needs(&self, place: usize) -> Option<String> {
        let named = |course: &Self, name: &str| {
            let is_meant = |lesson: &Lesson| lesson.id.rsplit('/').next() == Some(name);
            let place = course.lessons.iter().position(is_meant)?;
            Some(format!("lesson {} ({})", place + 1, course.lessons[place].title))
        };
        let needed = Vec::from_iter(self.lessons[place].needs.iter().map(|name| {
            let built_in = || Some(format!("the built-in {}", named(&Self::built_in(), name)?));
            named(self, name).or_else(built_in).unwrap_or_else(|| name.clone())
        }));
        (!needed.is_empty()).then(|| format!("This lesson builds on {}.", listed(&needed)))
    }

    /// Returns whether the course shows Algorithm 1 only after this screen of the lesson at `place`.
    pub fn is_before_listing(&self, place: usize, screen: usize) -> bool {
        let listing = |(place, lesson): (usize, &Lesson)| Some((place, lesson.listing()?));
        self.lessons
            .iter()
            .enumerate()
            .find_map(listing)
            .is_some_and(|first| (place, screen) < first)
    }

    /// "Lesson 6: Closedness".
    pub fn heading(&self, place: usize) -> String {
        let Lesson { title, is_optional, .. } = &self.lessons[place];
        format!("Lesson {}{}: {title}", place + 1, if *is_optional { " (optional)" } else { "" })
    }

    /// Returns how many of its core lessons are done, and of its optional ones, each with how many
    /// it has.
    pub fn tally(&self, grades: &Grades) -> [(usize, usize); 2] {
        [false, true].map(|is_optional| {
            let lessons = self.lessons.iter().filter(|lesson| lesson.is_optional == is_optional);
            (lessons.clone().filter(|lesson| grades.is_done(&lesson.id)).count(), lessons.count())
        })
    }
}

/// The place among `ids` of a name, or of a number from 1. `kind` is what they are.
pub fn place_of(name: &str, kind: &'static str, ids: &[&str]) -> Result<usize, InputError> {
    let by_number = name.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
    let by_name = || ids.iter().position(|id| id.eq_ignore_ascii_case(name));
    by_number.filter(|&place| place < ids.len()).or_else(by_name).ok_or_else(|| {
        let near = suggestion(name, ids);
        InputError::new(MaterialError::Unknown { kind, name: name.into(), last: ids.len(), near })
    })
}
