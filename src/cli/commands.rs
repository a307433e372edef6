//! What each command does.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use color_eyre::Result;
use color_eyre::eyre::{WrapErr, bail, eyre};

use super::arguments::{Arguments, Command, Stream};
use super::exit::Exit;
use super::progress_bar::with_progress_bar;
use super::{Console, answers, machines, manual, plain_oracle, studying};
use crate::circuit::Joint;
use crate::course::{Folder, Gradebook};
use crate::input::BUILTINS;
use crate::journal::Journal;
use crate::store;
use crate::tui::{self, App, Options, Start, Theme};
use crate::tutor::{Bench, Keeper, Sitting};

pub fn run(arguments: Arguments, console: &mut Console) -> Result<Exit> {
    match &arguments.command {
        None => open_app(Start::Home, &arguments),
        Some(Command::Watch { stream, play }) => {
            let scenario = Box::new(stream.read(&arguments.reader())?);
            open_app(Start::Watch { scenario, is_playing: *play }, &arguments)
        }
        Some(Command::Oracle { stream, save, plain }) => {
            oracle(stream, save.clone(), *plain, &arguments, console)
        }
        Some(Command::Learn { stream, format }) => {
            answers::learn(&stream.read(&arguments.reader())?, *format, &arguments, console)
        }
        Some(Command::Solve { stream, format }) => {
            answers::solve(&stream.read(&arguments.reader())?, *format, &arguments, console)
        }
        Some(Command::Compare { stream, format }) => {
            answers::compare(&stream.read(&arguments.reader())?, *format, &arguments, console)
        }
        Some(Command::Explore { stream, inputs }) => explore(stream, &inputs.streams, &arguments),
        Some(Command::Run { stream, count, inputs }) => machines::run(
            &stream.read(&arguments.reader())?,
            *count,
            &inputs.streams,
            &arguments,
            console,
        ),
        Some(Command::Draw { stream, automaton, learned, format }) => machines::draw(
            &stream.read(&arguments.reader())?,
            *automaton,
            *learned,
            *format,
            &arguments,
            console,
        ),
        Some(Command::Compose { series, parts, .. }) => machines::compose(
            if *series { Joint::Series } else { Joint::Parallel },
            parts,
            &arguments,
            console,
        ),
        Some(Command::Completions { shell }) => {
            // The generator would panic if its reader had gone.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::with_help(), "sfg-tutor", &mut script);
            Ok(io::stdout().write_all(&script).map(|()| Exit::Answer)?)
        }
        Some(Command::Man) => Ok(manual::write(Arguments::with_help(), &mut io::stdout().lock())
            .map(|()| Exit::Answer)?),
        Some(Command::List) => list(console),
        Some(Command::Check { files }) => studying::check(files, &arguments, console),
        Some(Command::Lesson { name }) => open_app(
            Start::Study(Box::new(studying::lesson(name.as_deref(), &options(&arguments)?)?)),
            &arguments,
        ),
        Some(Command::Practice(problem)) => open_app(
            Start::Study(Box::new(studying::practice(problem, &options(&arguments)?)?)),
            &arguments,
        ),
        Some(Command::Progress { reset }) => {
            studying::progress(*reset, &options(&arguments)?.gradebook, console)
        }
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
        folder: folder.transpose()?.map(Rc::new),
    })
}

fn open_app(start: Start, arguments: &Arguments) -> Result<Exit> {
    let app = App::new(start, options(arguments)?)?;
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
            "with --plain the answers come from standard input, so the stream cannot; give it as a file"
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
        open_app(Start::Oracle(sitting), arguments)
    }
}

fn explore(stream: &Stream, inputs: &[String], arguments: &Arguments) -> Result<Exit> {
    let scenario = stream.read(&arguments.reader())?;
    let mut bench = with_progress_bar(|progress| {
        Bench::of_scenario(scenario, arguments.settings().max_order, arguments.charset(), progress)
    })?;
    if !inputs.is_empty() {
        bench.set_feed(machines::feed(bench.machine(), inputs)?);
    }
    open_app(Start::Explore(Box::new(bench)), arguments)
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
