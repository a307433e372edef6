//! The home screen's menus, and the kinds of thing that can be chosen.

use std::path::PathBuf;
use std::sync::Arc;

use crate::app::course::{Course, Exercise, Folder};
use crate::app::store::WorkKind;
use crate::app::tui::Work;
use crate::math::model::{Joint, Scenario};
use crate::math::oracle::KnownOracle;
use crate::notation::input::LoadedScenario;
use crate::notation::text::Line;

#[derive(Clone)]
pub enum Menu {
    Main,
    Lessons,
    Practice,
    Puzzles,
    Games,
    /// The numbered problems of one level.
    Problems(Exercise, u8),
    Scenarios,
    Folder(Arc<Folder>),
    /// All that can be done with one stream.
    Ways(Arc<LoadedScenario>),
    /// What a stream can be joined to, or compared with.
    Partners(Arc<LoadedScenario>, Pairing),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pairing {
    Join(Joint),
    Compare,
}

#[derive(Clone)]
pub enum Choice {
    Menu(Menu),
    Lesson(Course, usize),
    /// A problem, with its level, and its number unless one is to be picked.
    Problem(Exercise, u8, Option<u64>),
    Stream(Arc<LoadedScenario>, Way),
    Game(u8),
    Pair(Pairing, [Arc<LoadedScenario>; 2]),
    Edit(Work),
    OwnStream,
    Unfinished(WorkKind, PathBuf),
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
    Play,
    Explore,
    /// Makes a puzzle of it.
    Wire,
    Edit,
    Compare,
    Save,
    Worksheet,
}

pub struct Entry {
    /// The heading of the group that starts with this entry.
    pub heading: Option<String>,
    /// Typing this opens the entry.
    pub number: Option<usize>,
    pub label: String,
    /// Text that stands at the right end of its line.
    pub aside: String,
    pub details: Vec<Line>,
    pub choice: Choice,
}

impl Entry {
    pub fn new(label: impl Into<String>, details: &str, choice: Choice) -> Self {
        let aside = if matches!(choice, Choice::Menu(_)) { "›" } else { "" };
        Self {
            heading: None,
            number: None,
            label: label.into(),
            aside: aside.into(),
            details: details.lines().map(Line::plain).collect(),
            choice,
        }
    }

    pub fn is_unfinished(&self) -> bool {
        matches!(self.choice, Choice::Unfinished(..))
    }

    pub fn under(self, heading: &str) -> Self {
        Self { heading: Some(heading.into()), ..self }
    }

    pub fn numbered(self, number: usize) -> Self {
        Self { number: Some(number), label: format!("{number:>2} {}", self.label), ..self }
    }

    pub fn and(mut self, more: impl IntoIterator<Item = Line>) -> Self {
        self.details.extend([Line::default()].into_iter().chain(more));
        self
    }
}

impl Way {
    /// A circuit that cannot be learned can still be explored.
    pub fn usual_for(scenario: &Scenario) -> Self {
        if KnownOracle::of(scenario).is_ok() { Self::Watch } else { Self::Explore }
    }
}

impl Menu {
    pub fn title(&self) -> String {
        match self {
            Self::Main => "Choose".into(),
            Self::Lessons => "Lessons".into(),
            Self::Practice => "Practice".into(),
            Self::Puzzles => "Wire circuits".into(),
            Self::Games => "Crack a black box".into(),
            Self::Problems(exercise, level) => problem_label(*exercise, *level),
            Self::Scenarios => "Watch a run".into(),
            Self::Folder(folder) => folder.name.clone(),
            Self::Ways(scenario) => scenario.title.clone(),
            Self::Partners(first, Pairing::Join(joint)) => {
                format!("{} {}…", first.title, joint.word())
            }
            Self::Partners(first, Pairing::Compare) => format!("{} equals…", first.title),
        }
    }

    /// The title of the box under it, and what to show in that while it is empty.
    pub fn invitation(&self) -> (&'static str, &'static str) {
        let streams = "1 1 2 3 5 8   or   1/(1-x-x^2)   or   n^2   or a file";
        match self {
            Self::Lessons => ("Or type a lesson's number, then Enter", "12"),
            Self::Puzzles => ("Or type a puzzle's number, then Enter", "12"),
            Self::Problems(..) => ("Or type a problem's number", "41"),
            Self::Partners(_, Pairing::Compare) => {
                ("Or type the stream or file to compare", streams)
            }
            Self::Partners(_, Pairing::Join(Joint::Series | Joint::Feedback)) => {
                ("Or type the file of an open circuit", "filter.toml")
            }
            Self::Partners(..) => ("Or type the stream to add", streams),
            _ => ("Or just type a stream, then Enter to watch it or Tab for its answer", streams),
        }
    }
}

pub fn problem_label(exercise: Exercise, level: u8) -> String {
    match exercise {
        Exercise::Run => format!("Be the learner, level {level}"),
        Exercise::Build => format!("Fill in a circuit, level {level}"),
    }
}
