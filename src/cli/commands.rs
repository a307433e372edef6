//! What each command does.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::rc::Rc;

use color_eyre::Result;
use color_eyre::eyre::{WrapErr, bail, eyre};

use super::arguments::{AnswerFormat, Arguments, Command, RunFormat, Stream};
use super::exit::Exit;
use super::markdown::markdown;
use super::plain_oracle::Dialogue;
use super::progress_bar::with_progress_bar;
use super::{Console, json, machines, report, studying};
use crate::course::{Folder, Gradebook};
use crate::input::BUILTINS;
use crate::journal::Journal;
use crate::run::{self, Run};
use crate::store;

use crate::tui::{self, App, Options, Start, Theme};
use crate::tutor::learned::compared;
use crate::tutor::transcript::{Detail, solution, transcript};
use crate::tutor::{Bench, Seat, costs};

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
        Some(Command::Learn { stream, format }) => learn(stream, *format, &arguments, console),
        Some(Command::Solve { stream, format }) => solve(stream, *format, &arguments, console),
        Some(Command::Compare { stream, format }) => compare(stream, *format, &arguments, console),
        Some(Command::Explore { stream, inputs }) => explore(stream, &inputs.streams, &arguments),
        Some(Command::Run { stream, count, inputs }) => machines::run(
            &stream.read(&arguments.reader())?,
            *count,
            &inputs.streams,
            &arguments,
            console,
        ),
        Some(Command::Draw { stream, automaton, format }) => machines::draw(
            &stream.read(&arguments.reader())?,
            *automaton,
            *format,
            &arguments,
            console,
        ),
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
    let folder = arguments.folder.as_ref().map(|path| Folder::read(path, &arguments.reader()));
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
    let seat = Seat::new(
        scenario,
        arguments.field.unwrap_or_default(),
        arguments.settings(),
        console.charset,
    )?;
    let mut seat = seat.saving_to(save_to).kept_in(&Journal::in_usual_place());
    if !is_plain {
        return open_app(Start::Oracle(Box::new(seat)), arguments);
    }
    Dialogue::new(&mut seat, console).hold()?;
    Ok(Exit::after(seat.run().outcome()))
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

fn learn(
    stream: &Stream,
    format: RunFormat,
    arguments: &Arguments,
    console: &mut Console,
) -> Result<Exit> {
    let scenario = stream.read(&arguments.reader())?;
    let oracle = scenario.oracle()?;
    let run = with_progress_bar(|progress| {
        Run::complete(scenario.field, arguments.settings(), oracle, progress)
    })?;
    let charset = console.charset;
    match format {
        RunFormat::Text => {
            report::print(&transcript(&scenario, &run, Detail::Report, charset), console)?
        }
        RunFormat::Markdown => console.document(&markdown(
            &transcript(&scenario, &run, Detail::WorkedSolution, charset),
            charset,
        ))?,
        RunFormat::Json => console
            .json(&run.outcome().map(|outcome| json::run(&scenario, &run, outcome, charset)))?,
    }
    Ok(Exit::after(run.outcome()))
}

fn solve(
    stream: &Stream,
    format: AnswerFormat,
    arguments: &Arguments,
    console: &mut Console,
) -> Result<Exit> {
    let scenario = stream.read(&arguments.reader())?;
    let (oracle, max_order) = (scenario.oracle()?, arguments.settings().max_order);
    let outcome =
        with_progress_bar(|progress| run::solve(scenario.field, oracle, max_order, progress))?;
    match format {
        AnswerFormat::Text => {
            report::print(&solution(&scenario, &outcome, console.charset), console)?
        }
        AnswerFormat::Json => console.json(&json::answer(&scenario, &outcome, console.charset))?,
    }
    Ok(Exit::after(Some(&outcome)))
}

fn compare(
    stream: &Stream,
    format: AnswerFormat,
    arguments: &Arguments,
    console: &mut Console,
) -> Result<Exit> {
    let scenario = stream.read(&arguments.reader())?;
    let costs = with_progress_bar(|progress| compared(&scenario, arguments.settings(), progress))?;
    match format {
        AnswerFormat::Text => report::print(&costs::report(&scenario, &costs), console)?,
        AnswerFormat::Json => console.json(&json::comparison(&scenario, &costs))?,
    }
    Ok(Exit::after(costs[0].outcome.as_ref()))
}

fn list(console: &mut Console) -> Result<Exit> {
    let width = BUILTINS.iter().map(|builtin| builtin.name.len()).max().unwrap_or(0);
    for builtin in BUILTINS {
        console.line(format!("{:width$}  {}", builtin.name, builtin.load(None)?.title))?;
    }
    Ok(Exit::Answer)
}
