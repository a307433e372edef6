//! Lessons: TOML files of screens.

mod cards;
mod closing;
mod course;
mod schema;
mod vocabulary;

use std::path::{Path, PathBuf};

pub use course::{Course, place_of};
pub use vocabulary::Vocabulary;

use super::MaterialError;
use super::card::{Card, unclosed_mark};
use crate::app::session::Failure;
use crate::app::store::Grades;
use crate::math::work;
use crate::notation::input::{Flaw, InputError};
use crate::notation::reader::encoding::normalised;
use crate::notation::scenario_file::read_toml;

/// The format that this program reads.
const VERSION: i64 = 2;
const MOST_SCREENS: usize = 100;

pub struct Lesson {
    /// The lesson's key in the student's progress.
    pub id: String,
    pub title: String,
    pub description: String,
    pub is_optional: bool,
    /// The heading that it stands under in the list of lessons.
    pub track: Option<String>,
    /// The names of the lessons that it builds on.
    needs: Vec<String>,
    /// What its closing screen says was learned.
    learned: Vec<String>,
    /// The place of the last built-in lesson that it takes as known.
    follows: Option<usize>,
    screens: Vec<toml::Spanned<schema::Screen>>,
    text: String,
    path: Option<PathBuf>,
}

impl Lesson {
    /// Checks the file's shape. What its screens mean is checked by [`Self::cards`].
    pub fn parse(id: String, text: String, path: Option<&Path>) -> Result<Self, InputError> {
        // A built-in file has the line ends of the checkout that the app was built from.
        let text = normalised(&text);
        let name = path.map_or(id.clone(), |path| path.display().to_string());
        let locate = |flaw: Flaw| flaw.locate(&text, Some(&name));
        let file = read_toml(&text, VERSION).and_then(check_screens).map_err(locate)?;
        let schema::File {
            title,
            description,
            optional,
            follows,
            track,
            needs,
            learned,
            screen: screens,
            ..
        } = file;
        let place = |name: toml::Spanned<String>| {
            let found = Course::built_in().find(name.get_ref());
            found.map_err(|error| locate(Flaw::at(name.span().start, error)))
        };
        let (follows, path) = (follows.map(place).transpose()?, path.map(Path::to_owned));
        Ok(Self {
            id,
            title,
            description,
            is_optional: optional,
            track,
            needs,
            learned,
            follows,
            screens,
            text,
            path,
        })
    }

    /// The place of its first screen that shows Algorithm 1.
    fn listing(&self) -> Option<usize> {
        self.screens
            .iter()
            .position(|screen| screen.get_ref().show == Some(schema::Show::Algorithm))
    }

    pub(super) fn cards(&self) -> Result<Vec<Card>, Failure> {
        let name = self.path.as_ref().map_or(self.id.clone(), |path| path.display().to_string());
        let mut cards = Vec::new();
        for card in
            cards::cards(&self.screens, &self.text, self.path.as_deref().and_then(Path::parent))
        {
            cards.push(card.map_err(|flaw| flaw.locate(&self.text, Some(&name)))?);
            work::report("screens", cards.len(), self.screens.len());
        }
        Ok(cards)
    }

    /// Returns the title of each screen whose text leaves a mark open, with that mark.
    pub fn unclosed_marks(&self) -> impl Iterator<Item = (&str, &'static str)> {
        let screens = self.screens.iter().map(toml::Spanned::get_ref);
        screens.filter_map(|screen| Some((screen.title.as_str(), unclosed_mark(&screen.text)?)))
    }

    pub fn screen_count(&self) -> usize {
        self.screens.len()
    }

    pub fn first_title(&self) -> &str {
        &self.screens[0].get_ref().title
    }

    /// Says how far a student is with this lesson.
    pub fn standing(&self, grades: &Grades) -> String {
        match (grades.is_done(&self.id), self.score(grades)) {
            (true, _) if grades.was_helped(&self.id) => "done, with help".into(),
            (true, _) => "done".into(),
            (false, (_, 0)) => "not read yet".into(),
            (false, (answered, questions)) => format!("{answered} of {questions} answered"),
        }
    }

    /// Returns whether the question of the screen at this position has been answered.
    pub fn is_answered_at(&self, grades: &Grades, position: usize) -> bool {
        self.screens.get(position).is_some_and(|screen| self.is_answered(grades, screen.get_ref()))
    }

    /// Returns the position of the screen that has this title, or had it earlier.
    pub fn position_of(&self, title: &str) -> Option<usize> {
        self.screens.iter().position(|screen| screen.get_ref().titles().any(|own| own == title))
    }

    fn is_answered(&self, grades: &Grades, screen: &schema::Screen) -> bool {
        screen.titles().any(|title| grades.is_answered(&self.id, title))
    }

    /// Returns how many of its questions are answered, and how many there are.
    pub fn score(&self, grades: &Grades) -> (usize, usize) {
        let asking =
            self.screens.iter().map(toml::Spanned::get_ref).filter(|screen| screen.ask.is_some());
        (asking.clone().filter(|screen| self.is_answered(grades, screen)).count(), asking.count())
    }
}

fn check_screens(file: schema::File) -> Result<schema::File, Flaw> {
    if !(1..=MOST_SCREENS).contains(&file.screen.len()) {
        return Err(Flaw::general(MaterialError::ScreenCount(MOST_SCREENS)));
    }
    for (place, screen) in file.screen.iter().enumerate() {
        let title = &screen.get_ref().title;
        if file.screen[..place].iter().any(|earlier| earlier.get_ref().title == *title) {
            let cause = MaterialError::SameTitle(title.clone());
            return Err(Flaw::at(screen.span().start, cause));
        }
    }
    Ok(file)
}
