//! Turns a choice on the home screen into the screen that it opens.

use std::path::Path;
use std::rc::Rc;

use super::menu::{Choice, Way};
use crate::course::{Course, Material, Study, Task};
use crate::input::{InputError, Reader, Scenario};
use crate::learner::Settings;
use crate::progress::Progress;
use crate::text::Charset;
use crate::tui::background::Background;
use crate::tui::screen::{Options, Screen, Transition};
use crate::tui::screens::{self, Classroom, CostChart, Explorer, Page};
use crate::tutor::learned::{Unavailable, compared, solved};
use crate::tutor::transcript::{Block, solution};
use crate::tutor::{Bench, Keeper, Sitting, costs};

/// A stream, or the file of a lesson. A table's column is chosen as on the command line.
pub fn typed_choice(typed: &str, reader: &Reader) -> Result<Choice, InputError> {
    let (typed, column) =
        typed.rsplit_once("--column").map_or((typed, reader.column.clone()), |(typed, column)| {
            (typed.trim(), Some(column.trim_matches([' ', '=', '\'', '"', '`']).into()))
        });
    let reader = &Reader { column, ..*reader };
    let material = match Path::new(typed) {
        path if path.is_file() => Material::read(path, reader)?,
        _ => Material::Scenario(reader.stream(typed)?),
    };
    Ok(match material {
        Material::Lesson(lesson) => Choice::Lesson(Course { lessons: Rc::new([lesson]) }, 0),
        Material::Scenario(scenario) => {
            let way = Way::usual_for(&scenario);
            Choice::Stream(Rc::new(scenario), way)
        }
    })
}

pub enum Opening {
    Now(Transition),
    Later(Background<Result<Loaded, Unavailable>>),
}

/// What a screen needs, where that may take long to work out.
pub enum Loaded {
    Bench(Box<Bench>),
    /// With its title.
    Report(&'static str, Vec<Block>),
}

impl Loaded {
    fn work_out(
        scenario: Scenario,
        way: Way,
        settings: Settings,
        charset: Charset,
        progress: &Progress,
    ) -> Result<Self, Unavailable> {
        Ok(match way {
            Way::Solve => {
                let outcome = solved(&scenario, Settings::HIGHEST_MAX_ORDER, progress)?;
                Self::Report("The answer", solution(&scenario, &outcome, charset))
            }
            Way::Compare => {
                let counted = compared(&scenario, settings, progress)?;
                Self::Report("What each strategy costs", costs::report(&scenario, &counted))
            }
            _ => {
                let bench = Bench::of_scenario(scenario, settings.max_order, charset, progress)?;
                Self::Bench(Box::new(bench))
            }
        })
    }
    pub fn screen(self, options: &Options) -> Box<dyn Screen> {
        match self {
            Self::Bench(bench) => Box::new(Explorer::new(*bench, options).following_its_file()),
            Self::Report(title, blocks) => Box::new(Page::report(title, &blocks, options.theme)),
        }
    }
}

pub fn open(choice: Choice, options: &Options) -> Result<Opening, InputError> {
    let Options { reader, settings, theme, journal, gradebook, .. } = options;
    let field = reader.field.unwrap_or_default();
    let answering = |scenario: Option<Scenario>| {
        let sitting = Sitting::new(
            scenario,
            field,
            *settings,
            theme.charset,
            Keeper::new(journal.fresh_path(), None),
        )?;
        Ok(screens::answering(sitting, options))
    };
    let studying = |study: Study| Box::new(Classroom::new(study, options));
    let screen: Box<dyn Screen> = match choice {
        Choice::Menu(_) | Choice::NextStrategy | Choice::Nothing => {
            return Ok(Opening::Now(Transition::Stay));
        }
        Choice::Costs => Box::new(CostChart::new(*theme)),
        Choice::Glossary => Box::new(Page::glossary(*theme)),
        Choice::Lesson(course, place) => studying(Study::of_lesson(course, place, gradebook)?),
        Choice::Problem(exercise, level) => studying(Study::of_task(
            Task::Generated { field, level, seed: None },
            exercise,
            *settings,
            gradebook,
        )?),
        Choice::OwnStream => answering(None)?,
        Choice::Unfinished(path) => screens::answering(
            Sitting::resume(&path, theme.charset).map_err(InputError::new)?,
            options,
        ),
        Choice::Stream(scenario, Way::Watch) => {
            screens::watching(Rc::unwrap_or_clone(scenario), false, options)?
        }
        Choice::Stream(scenario, Way::Oracle) => answering(Some(Rc::unwrap_or_clone(scenario)))?,
        Choice::Stream(scenario, Way::Practise(exercise)) => {
            studying(Study::of_task(Task::Given(scenario), exercise, *settings, gradebook)?)
        }
        Choice::Stream(scenario, way @ (Way::Solve | Way::Explore | Way::Compare)) => {
            let (scenario, settings, charset) =
                (Rc::unwrap_or_clone(scenario), *settings, theme.charset);
            return Ok(Opening::Later(Background::start(move |progress| {
                Loaded::work_out(scenario, way, settings, charset, progress)
            })));
        }
    };
    Ok(Opening::Now(Transition::Open(screen)))
}
