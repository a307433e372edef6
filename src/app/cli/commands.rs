//! What each command does.

use color_eyre::Result;
use color_eyre::eyre::bail;
use color_eyre::eyre::ensure;

use super::arguments::{Answering, Arguments, Command, Playing, Problem, Programmed, Stream};
use super::exit::Exit;
use super::machines::{fitted, note_reading};
use super::opening::{open_app, oracle_setup};
use super::progress;
use super::progress_bar::{with_activity_shown, with_progress_bar};
use super::{
    Console, answers, checking, composing, drawing, equal, manual, plain_game, plain_oracle,
    running, studying,
};
use crate::app::system::Load;
use crate::app::system::Program;
use crate::math::learner::Strategy;
use crate::math::model::Joint;
use crate::notation::input::LoadedScenario;
use crate::notation::reader::Reader;
use crate::notation::scenario_file::BUILTINS;
use crate::notation::text::phrases;

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let Some(command) = &arguments.command else { return open_app(arguments, None) };
    let field = arguments.field.unwrap_or_default();
    if command.programmed().is_some_and(Programmed::is_given) {
        ensure!(
            arguments.reader().base.is_none(),
            "--base reads a list of terms, and not a program"
        );
        arguments.check_lateness(&Default::default())?;
    }
    let program = command.programmed().map(|named| named.start(field)).transpose()?.flatten();

    let exit = dispatch(command, program.as_ref(), arguments);
    // A screen may still have copies of it, and may only have shown its fault.
    let stopped = program.as_ref().map_or(Ok(()), Program::stop);
    exit.and_then(|exit| Ok(stopped.map(|()| exit)?))
}

fn dispatch(command: &Command, program: Option<&Program>, arguments: &Arguments) -> Result<Exit> {
    let console = arguments.console();
    let read = |stream| read(stream, arguments);
    match command {
        Command::Oracle(Answering { stream, plain: true, .. })
        | Command::Play(Playing { problem: Problem { stream, .. }, plain: true, .. })
            if stream.is_standard_input() =>
        {
            bail!(
                "with --plain the answers come from standard input, so the stream cannot; give it \
                 as a file"
            )
        }
        Command::Oracle(answering) if answering.plain => {
            plain_oracle::hold(oracle_setup(answering, arguments)?, console)
        }
        Command::Play(playing) if playing.plain => {
            let game = with_progress_bar(|| studying::game(&playing.problem, program, arguments))?;
            plain_game::hold(game, console)
        }
        Command::Lesson { .. }
        | Command::Play(_)
        | Command::Practice { .. }
        | Command::Build(_)
        | Command::Watch { .. }
        | Command::Oracle(_)
        | Command::Explore { .. } => open_app(arguments, program.cloned()),
        Command::Learn { source, format, .. } => match program {
            Some(program) if arguments.reader().leeway.is_some() => {
                answers::learn(&fitted(program, arguments)?, *format, arguments)
            }
            Some(program) => answers::learn_program(program, *format, arguments),
            None => answers::learn(&read(&source.stream)?, *format, arguments),
        },
        Command::Equal { reference, others, format } => {
            equal::equal(reference, others, *format, arguments)
        }
        Command::Solve { stream, format, steps, input, input_column }
            if input.is_some() || input_column.is_some() =>
        {
            let response = read_record(stream, input.as_deref(), input_column.clone(), arguments)?;
            answers::solve(&response, *format, *steps, arguments)
        }
        Command::Solve { stream, format, steps, .. } => {
            answers::solve(&read(stream)?, *format, *steps, arguments)
        }
        Command::Prove { first, second, format } => {
            super::proving::prove(first, second.as_deref(), *format, arguments)
        }
        Command::Compare { stream, all, format } => {
            let strategies: &[_] = if *all { &Strategy::ALL } else { &Strategy::USUAL };
            answers::compare(&read(stream)?, strategies, *format, arguments)
        }
        Command::Run { stream, weighed, .. } if !weighed.is_empty() => {
            running::weigh(&read(stream)?, weighed, arguments)
        }
        Command::Run { stream, from, count, inputs, .. } => {
            running::run(read(stream)?, *from, *count, &inputs.streams, arguments)
        }
        Command::Draw(options) => drawing::draw(&read(&options.stream)?, options, arguments),
        Command::Worksheet(printing) => studying::worksheet(printing, arguments),
        Command::Compose { series, feedback, parts, .. } => {
            let joint = match (series, feedback) {
                (true, _) => Joint::Series,
                (_, true) => Joint::Feedback,
                _ => Joint::Parallel,
            };
            composing::compose(joint, parts, arguments)
        }
        Command::List => list(console),
        Command::Progress { reset: true, .. } => progress::reset(&arguments.gradebook(), console),
        Command::Progress { files, format, .. } => progress::show(files, *format, arguments),
        Command::Check { files } => checking::check(files, arguments),
        Command::Completions { shell } => manual::completions(*shell),
        Command::Man => manual::page(),
    }
}

fn read(stream: &Stream, arguments: &Arguments) -> Result<LoadedScenario> {
    // A bar would be in the way of someone who types the stream.
    let read = || stream.read(&arguments.reader());
    let scenario =
        if stream.is_standard_input() { read() } else { with_activity_shown("reading", read) }?;
    arguments.check_lateness(&scenario.alphabet())?;
    Ok(scenario)
}

/// Returns the impulse response of the filter that turns the input into the output.
fn read_record(
    output: &Stream,
    input: Option<&str>,
    column: Option<String>,
    arguments: &Arguments,
) -> Result<LoadedScenario> {
    let (reader, leeway) = (
        Reader { leeway: None, takes_alphabets: false, ..arguments.reader() },
        arguments.reader().leeway,
    );
    ensure!(
        input.is_some_and(|input| input != "-") || !output.is_standard_input(),
        "standard input can be read only once; put the two columns in a file"
    );
    let given = output.read(&reader)?;
    let of_input = Reader { column, output: None, usual_field: given.field, ..reader };
    let fed = input.map_or_else(|| output.read(&of_input), |input| of_input.argument(input))?;
    ensure!(
        fed.field == given.field,
        "the output is over {}, and the input over {}; --field reads both in one",
        given.field,
        fed.field
    );
    note_reading(&fed, arguments.console());
    Ok(with_activity_shown("fitting", || given.response_to(&fed, leeway.as_ref()))?)
}

fn list(console: Console) -> Result<Exit> {
    let width = BUILTINS.iter().map(|builtin| builtin.name.len()).max().unwrap_or(0);
    for builtin in BUILTINS {
        let scenario = builtin.load(None)?;
        let kind = match scenario.ports() {
            _ if scenario.has_several_letters() => {
                format!(" (on {} letters)", scenario.alphabet().size())
            }
            (0, 1) => String::new(),
            (1, 1) => " (an open circuit)".into(),
            _ => format!(" ({})", phrases::of_ports(scenario.ports())),
        };
        console.line(format!("{:width$}  {}{kind}", builtin.name, scenario.title))?;
    }
    Ok(Exit::Answer)
}
