//! Turns a choice on the home screen into the menu or the screen that it opens.

use std::path::Path;
use std::sync::Arc;

use super::menu::{Choice, Menu, Pairing, Way};
use crate::app::course::{
    AnswerForm, Course, Game, Hidden, Puzzle, Puzzles, Study, Task, Worksheet,
};
use crate::app::session::composite::composite;
use crate::app::session::learned::cost_on_one_letter;
use crate::app::session::learned::{compared, solved};
use crate::app::session::marking::Marking;
use crate::app::session::{Failure, OracleSetup, Simulation};
use crate::app::store::WorkKind;
use crate::app::tui::screens::{
    self, Classroom, CostChart, Editor, Explorer, GameScreen, Page, SaveAs, Work,
};
use crate::app::tui::{Options, Screen};
use crate::math::learner::{Settings, Strategy};
use crate::math::run::cost;
use crate::notation::input::LoadedScenario;
use crate::notation::narration::costs;
use crate::notation::narration::document::Block;
use crate::notation::narration::transcript::solution;
use crate::notation::text::Notation;

pub enum Opened {
    Menu(Menu),
    Screen(Box<dyn Screen>),
    Nothing,
}

pub fn open(choice: Choice, options: &Options) -> Result<Opened, Failure> {
    let Options { reader, settings, theme, gradebook, store, .. } = options;
    let studying = |study| Box::new(Classroom::new(study, options));
    Ok(Opened::Screen(match choice {
        Choice::NextStrategy | Choice::Nothing => return Ok(Opened::Nothing),
        Choice::Menu(menu) => return Ok(Opened::Menu(menu)),
        Choice::Pair(Pairing::Compare, [first, second]) => {
            let marking = Marking::of(&first, &second, Notation::in_full(theme.charset));
            let lines = [
                format!("The reference: {}", first.title),
                format!("{}: {}", second.title, marking.summary()),
            ];
            Box::new(Page::report("Are they equal?", &lines.map(Block::Paragraph), *theme))
        }
        Choice::Game(level) => playing(
            Task::Generated { field: reader.field.unwrap_or_default(), level, seed: None },
            options,
        )?,
        Choice::Pair(Pairing::Join(joint), [first, second]) => {
            let (whole, _) = composite(joint, [&first, &second], settings.max_order)?;
            return Ok(Opened::Menu(Menu::Ways(Arc::new(whole))));
        }
        Choice::Costs => Box::new(CostChart::new(*theme)),
        Choice::Glossary => Box::new(Page::glossary("", *theme)),
        Choice::Lesson(course, place) => studying(Study::of_lesson(course, place, gradebook)?),
        Choice::Problem(exercise, level, seed) => {
            let task = Task::Generated { field: reader.field.unwrap_or_default(), level, seed };
            studying(Study::of_task(task, exercise, *settings, gradebook, store)?)
        }
        Choice::Edit(work) => Box::new(Editor::open(work, options)?),
        Choice::OwnStream => answering(None, options)?,
        Choice::Unfinished(WorkKind::Game, path) => match lesson_with_game(&path, options) {
            Some(study) => studying(study),
            None => Box::new(GameScreen::new(Game::resume(&path, settings.max_order)?, options)),
        },
        Choice::Unfinished(WorkKind::Practice, path) => {
            studying(Study::resume(&path, gradebook, store)?)
        }
        Choice::Unfinished(_, path) => screens::answering(OracleSetup::resuming(&path)?, options)?,
        Choice::Stream(scenario, way) => with_stream(Arc::unwrap_or_clone(scenario), way, options)?,
    }))
}

fn with_stream(
    scenario: LoadedScenario,
    way: Way,
    options: &Options,
) -> Result<Box<dyn Screen>, Failure> {
    let Options { settings, theme, gradebook, store, .. } = options;
    Ok(match way {
        Way::Watch => screens::watching(scenario, false, options)?,
        Way::Oracle => answering(Some(scenario), options)?,
        Way::Practise(exercise) => {
            let task = Task::Given(Arc::new(scenario));
            Box::new(Classroom::new(
                Study::of_task(task, exercise, *settings, gradebook, store)?,
                options,
            ))
        }
        Way::Play => playing(Task::Given(scenario.into()), options)?,
        Way::Solve => {
            let outcome = solved(&scenario, Settings::HIGHEST_MAX_ORDER)?;
            Box::new(Page::report(
                "The answer",
                &solution(&scenario, &outcome, theme.charset),
                *theme,
            ))
        }
        Way::Worksheet => {
            let worksheet = Worksheet::new(&Task::Given(scenario.into()), 1)?;
            Box::new(Page::report(
                "A worksheet and its key",
                &worksheet.blocks(true, theme.charset),
                *theme,
            ))
        }
        Way::Compare => {
            let costs = compared(&scenario, &cost::contenders(&Strategy::ALL, *settings))?;
            let report = costs::report(&scenario, &costs, cost_on_one_letter(&costs).as_ref());
            Box::new(Page::report("What each strategy costs", &report, *theme))
        }
        Way::Wire => Box::new(Editor::open(
            Work::Puzzle(Puzzles::of(Puzzle::of_target(scenario, None)?), 0),
            options,
        )?),
        Way::Edit => Box::new(Editor::open(Work::Circuit(scenario.into()), options)?),
        Way::Save => Box::new(SaveAs::new(&scenario, *theme)),
        Way::Explore => {
            let simulation = Simulation::of_scenario(scenario, settings.max_order, theme.charset)?;
            Box::new(Explorer::new(simulation, options).following_its_file())
        }
    })
}

fn answering(
    scenario: Option<LoadedScenario>,
    options: &Options,
) -> Result<Box<dyn Screen>, Failure> {
    let field = options.reader.field.unwrap_or_default();
    screens::answering(OracleSetup::new(scenario, field, options.settings, &options.store), options)
}

fn playing(task: Task, options: &Options) -> Result<Box<dyn Screen>, Failure> {
    let game = Game::open(Hidden::Task(task), options.settings.max_order, &options.store)?;
    Ok(Box::new(GameScreen::new(game, options)))
}

/// Returns the lesson that the student stopped in, if it waits for this game. A win counts only there.
fn lesson_with_game(path: &Path, Options { gradebook, store, .. }: &Options) -> Option<Study> {
    let course = Course::built_in();
    let place = course.current(&gradebook.grades())?;
    let study = Study::of_lesson(course, place, gradebook).ok()?;
    let Some(AnswerForm::Game(scenario)) = study.open_form() else { return None };
    let own = Hidden::Task(Task::Given(scenario.clone())).path(store)?;
    (own == path).then_some(study)
}
