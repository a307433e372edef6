//! The home screen's menus, and the kinds of thing that can be chosen.

use std::path::PathBuf;
use std::rc::Rc;

use crate::course::{Course, Exercise, Folder};
use crate::input::Scenario;
use crate::text::Line;

#[derive(Clone)]
pub enum Menu {
    Main,
    Lessons,
    Practice,
    Scenarios,
    Folder(Rc<Folder>),
    /// All that can be done with one stream.
    Ways(Rc<Scenario>),
}

#[derive(Clone)]
pub enum Choice {
    Menu(Menu),
    Lesson(Course, usize),
    Problem(Exercise, u8),
    Stream(Rc<Scenario>, Way),
    OwnStream,
    /// A run in the journal.
    Unfinished(PathBuf),
    Glossary,
    Costs,
    /// Changes the strategy of the runs that are started from here.
    NextStrategy,
    /// A file that cannot be used.
    Nothing,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    Solve,
    Watch,
    Oracle,
    Practise(Exercise),
    Explore,
    Compare,
}

pub struct Entry {
    pub label: String,
    /// Stands at the right end of its line.
    pub aside: String,
    pub details: Vec<Line>,
    pub choice: Choice,
}

impl Way {
    /// A circuit that cannot be learned can still be explored.
    pub fn usual_for(scenario: &Scenario) -> Self {
        if scenario.check_learnable().is_ok() { Self::Watch } else { Self::Explore }
    }
}

impl Menu {
    pub fn title(&self) -> &str {
        match self {
            Self::Main => "Choose",
            Self::Lessons => "Lessons",
            Self::Practice => "Practice",
            Self::Scenarios => "Scenarios, easy to hard",
            Self::Folder(folder) => &folder.name,
            Self::Ways(scenario) => &scenario.title,
        }
    }
}
