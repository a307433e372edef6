//! The commands for students and teachers: `lesson`, `practice`, `play`, `build` and `worksheet`.

use std::path::Path;
use std::sync::Arc;

use color_eyre::Result;
use color_eyre::eyre::bail;

use super::arguments::{Arguments, Building, Printing, Problem, WorksheetFormat};
use super::exit::Exit;
use super::latex::latex;
use super::machines::note_reading;
use super::markdown::markdown;
use super::progress_bar::with_progress_bar;
use crate::app::course::{
    Course, Exercise, Folder, Game, Hidden, Material, MaterialError, Puzzle, Puzzles, SEEDS, Study,
    Task, Worksheet,
};
use crate::app::session::Failure;
use crate::app::session::editing::Rewriting;
use crate::app::store::Store;
use crate::app::system::{Load, Program};
use crate::app::tui::{Options, Work};
use crate::math::learner::Strategy;
use crate::notation::input::InputError;
use crate::notation::reader::Reader;
use crate::notation::text::Charset;

/// Opens the named lesson, or else the lesson in which the student stopped. If the name is a
/// folder's, the options already hold its lessons.
pub fn lesson(name: Option<&str>, options: &Options) -> Result<Study, Failure> {
    let course = match (name.map(Path::new), &options.folder) {
        (Some(path), Some(folder)) if path.is_dir() => folder.course.clone(),
        (Some(path), _) if path.exists() => match Material::read(path, &options.reader)? {
            Material::Lesson(lesson) => Course::of(*lesson),
            _ => Course { lessons: Arc::new([]) },
        },
        _ => Course::built_in(),
    };
    let place = match name {
        Some(name) if course.lessons.is_empty() => {
            return Err(InputError::in_file(name, MaterialError::NoLesson).into());
        }
        Some(name) if !Path::new(name).exists() => course.find(name)?,
        _ => course.next_to_take(&options.gradebook.grades()),
    };
    Study::of_lesson(course, place, &options.gradebook)
}

pub fn practice(
    problem: &Problem,
    exercise: Exercise,
    options: &Options,
) -> Result<Study, Failure> {
    let Options { reader, settings, gradebook, store, .. } = options;
    let task = problem.task(reader)?;
    if let Some(path) = Study::path(&task, exercise, *settings, store).filter(|_| problem.new) {
        Store::discard(&path);
    }
    Study::of_task(task, exercise, *settings, gradebook, store)
}

pub fn game(
    problem: &Problem,
    program: Option<&Program>,
    arguments: &Arguments,
) -> Result<Game, Failure> {
    let hidden = match program {
        Some(program) => Hidden::Program(program.clone()),
        None => Hidden::Task(problem.task(&arguments.reader())?),
    };
    let store = Store::in_usual_place();
    if let Some(path) = hidden.path(&store).filter(|_| problem.new) {
        Store::discard(&path);
    }
    Game::open(hidden, arguments.settings().max_order, &store)
}

#[derive(Debug, thiserror::Error)]
#[error("--target cannot be used with a STREAM, unless --rewrite is given too")]
struct TargetBesideStream;

pub fn work(
    Building { stream, puzzle, target, rewrite }: &Building,
    options: &Options,
) -> Result<Work, Failure> {
    let alone = |puzzle| Work::Puzzle(Puzzles::of(puzzle), 0);
    Ok(match (puzzle, target) {
        (Some(name), _) if Path::new(name).is_file() => {
            match Material::read(Path::new(name), &options.reader)? {
                Material::Puzzle(puzzle) => alone(*puzzle),
                _ => {
                    return Err(InputError::in_file(name, MaterialError::NoPuzzle).into());
                }
            }
        }
        (Some(name), _) if Path::new(name).is_dir() => {
            let puzzles = Folder::read(Path::new(name), &options.reader)?.puzzles;
            if puzzles.all.is_empty() {
                return Err(InputError::in_file(name, MaterialError::NoPuzzles).into());
            }
            Work::Puzzle(puzzles, 0)
        }
        (Some(name), _) => {
            let puzzles = Puzzles::built_in();
            let place = puzzles.find(name)?;
            Work::Puzzle(puzzles, place)
        }
        _ if *rewrite => {
            let first = stream.read(&options.reader)?;
            let reader = Reader { usual_field: first.field, ..options.reader.clone() };
            let (start, goal) = super::proving::circuits(
                &first,
                target.as_ref().map(|target| reader.argument(target)).transpose()?.as_ref(),
            )?;
            Work::Rewrite(first.title.clone(), Rewriting::new(start, goal)?.into())
        }
        (_, Some(_)) if stream.is_given() => return Err(InputError::new(TargetBesideStream).into()),
        (_, Some(target)) => alone(Puzzle::of_target(options.reader.argument(target)?, None)?),
        _ if stream.is_given() => Work::Circuit(stream.read(&options.reader)?.into()),
        _ => Work::Blank,
    })
}

pub fn worksheet(printing: &Printing, arguments: &Arguments) -> Result<Exit> {
    let &Printing { ref problem, count, key: has_key, no_seed, format } = printing;
    let console = arguments.console();
    if arguments.settings().strategy != Strategy::Linear {
        bail!(
            "a worksheet follows Algorithm 1; `learn --format markdown` prints a worked run under \
             any strategy"
        );
    }
    let mut task = problem.task(&arguments.reader())?;
    let picked = match &mut task {
        Task::Generated { seed: seed @ None, .. } => Some(*seed.insert(fastrand::u64(..SEEDS))),
        _ => None,
    };
    if let Task::Given(scenario) = &task {
        note_reading(scenario, console);
    }
    let worksheet = with_progress_bar(|| Worksheet::new(&task, count.into()))?;
    let worksheet = if no_seed { worksheet.without_seed() } else { worksheet };
    if let Some(seed) = picked {
        console.note(&format!("--seed {seed} makes this worksheet again."));
    }
    console.document(&match format {
        WorksheetFormat::Markdown => {
            markdown(&worksheet.blocks(has_key, console.charset), console.charset)
        }
        WorksheetFormat::Latex => latex(&worksheet.blocks(has_key, Charset::Unicode)),
    })?;
    Ok(Exit::Answer)
}
