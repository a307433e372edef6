//! What each command does.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use color_eyre::Result;
use color_eyre::eyre::{WrapErr, bail, eyre};

use super::arguments::{Arguments, Command, Stream};
use super::exit::Exit;
use super::progress_bar::with_progress_bar;
use super::{Console, answers, machines, manual, plain_oracle, studying};
use crate::circuit::Joint;
use crate::course::{Folder, Gradebook};
use crate::input::{BUILTINS, Scenario};
use crate::journal::Journal;
use crate::store;
use crate::tui::{self, App, Options, Start, Theme};
use crate::tutor::{Bench, Keeper, Sitting};

pub fn run(arguments: &Arguments, console: &mut Console) -> Result<Exit> {
    let read = |stream: &Stream| stream.read(&arguments.reader());
    let Some(command) = &arguments.command else { return open_app(arguments, |_| Ok(Start::Home)) };
    match command {
        Command::Lesson { name } => open_app(arguments, |options| {
            Ok(Start::Study(Box::new(studying::lesson(name.as_deref(), options)?)))
        }),
        Command::Practice(problem) => open_app(arguments, |options| {
            Ok(Start::Study(Box::new(studying::practice(problem, options)?)))
        }),
        Command::Watch { stream, play } => open_app(arguments, |_| {
            Ok(Start::Watch { scenario: Box::new(read(stream)?), is_playing: *play })
        }),
        Command::Oracle { stream, save, plain } => {
            oracle(stream, save.clone(), *plain, arguments, console)
        }
        Command::Explore { stream, inputs } => {
            open_app(arguments, |options| explore(read(stream)?, &inputs.streams, options))
        }
        Command::Learn { stream, format } => {
            answers::learn(&read(stream)?, *format, arguments, console)
        }
        Command::Solve { stream, format } => {
            answers::solve(&read(stream)?, *format, arguments, console)
        }
        Command::Compare { stream, format } => {
            answers::compare(&read(stream)?, *format, arguments, console)
        }
        Command::Run { stream, count, inputs } => {
            machines::run(&read(stream)?, *count, &inputs.streams, arguments, console)
        }
        Command::Draw { stream, automaton, learned, format } => {
            machines::draw(&read(stream)?, *automaton, *learned, *format, arguments, console)
        }
        Command::Compose { series, parts, .. } => {
            let joint = if *series { Joint::Series } else { Joint::Parallel };
            machines::compose(joint, parts, arguments, console)
        }
        Command::List => list(console),
        Command::Progress { reset } => {
            studying::progress(*reset, &options(arguments)?.gradebook, console)
        }
        Command::Check { files } => studying::check(files, arguments, console),
        Command::Completions { shell } => manual::completions(*shell),
        Command::Man => manual::page(),
    }
}

fn options(arguments: &Arguments) -> Result<Options> {
    let has_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let folder = match &arguments.command {
        Some(Command::Lesson { name: Some(name) }) if Path::new(name).is_dir() => {
            Some(Path::new(name))
        }
        _ => arguments.folder.as_deref(),
    };
    let folder = folder.map(|path| Folder::read(path, &arguments.reader()));
    Ok(Options {
        theme: Theme { charset: arguments.charset(), has_colour },
        reader: arguments.reader(),
        settings: arguments.settings(),
        journal: Journal::in_usual_place(),
        gradebook: Gradebook::new(arguments.progress.clone()),
        folder: folder.transpose()?.map(Arc::new),
    })
}

fn open_app(arguments: &Arguments, start: impl FnOnce(&Options) -> Result<Start>) -> Result<Exit> {
    let options = options(arguments)?;
    let app = App::new(start(&options)?, options)?;
    let instead = "without one, use `sfg-tutor learn STREAM` or `sfg-tutor oracle --plain`";
    if !io::stdout().is_terminal() {
        bail!("this command needs a terminal; {instead}");
    }
    tui::run(app).wrap_err_with(|| format!("the terminal cannot be used; {instead}"))?;
    Ok(Exit::Answer)
}

fn oracle(
    stream: &Stream,
    save_to: Option<PathBuf>,
    is_plain: bool,
    arguments: &Arguments,
    console: &mut Console,
) -> Result<Exit> {
    if is_plain && stream.is_standard_input() {
        bail!(
            "with --plain the answers come from standard input, so the stream cannot; give it as \
             a file"
        );
    }
    save_to.as_deref().map(store::check_new).transpose().map_err(|problem| eyre!(problem))?;
    let scenario = stream.is_given().then(|| stream.read(&arguments.reader())).transpose()?;
    let keeper = Keeper::new(Journal::in_usual_place().fresh_path(), save_to);
    let sitting = Sitting::new(
        scenario,
        arguments.field.unwrap_or_default(),
        arguments.settings(),
        console.charset,
        keeper,
    )?;
    if is_plain {
        plain_oracle::hold(sitting, console)
    } else {
        open_app(arguments, |_| Ok(Start::Oracle(sitting)))
    }
}

fn explore(scenario: Scenario, inputs: &[String], options: &Options) -> Result<Start> {
    let (max_order, charset) = (options.settings.max_order, options.theme.charset);
    let mut bench =
        with_progress_bar(|progress| Bench::of_scenario(scenario, max_order, charset, progress))?;
    if !inputs.is_empty() {
        bench.set_feed(machines::feed(bench.machine(), inputs)?);
    }
    Ok(Start::Explore(Box::new(bench)))
}

fn list(console: &mut Console) -> Result<Exit> {
    let width = BUILTINS.iter().map(|builtin| builtin.name.len()).max().unwrap_or(0);
    for builtin in BUILTINS {
        let scenario = builtin.load(None)?;
        console.line(format!(
            "{:width$}  {}{}",
            builtin.name,
            scenario.title,
            if scenario.is_open() { " (an open circuit)" } else { "" }
        ))?;
    }
    Ok(Exit::Answer)
}
