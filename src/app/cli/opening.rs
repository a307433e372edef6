//! The commands that open the app.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::Arc;

use color_eyre::Result;
use color_eyre::eyre::{OptionExt, bail, eyre};
use ratatui::layout::Size;

use super::Console;
use super::arguments::{Answering, Arguments, Command};
use super::console::can_redraw;
use super::exit::Exit;
use super::machines::fitted;
use super::{machines, studying};
use crate::app::course::{Exercise, Folder};
use crate::app::session::{OracleSetup, Simulation};
use crate::app::store::{Store, WorkKind};
use crate::app::system::{Program, files};
use crate::app::tui::Recording;
use crate::app::tui::{self, App, Options, Start, Theme};

pub fn open_app(arguments: &Arguments, program: Option<Program>) -> Result<Exit> {
    let instead = "without one, use `sfg-tutor learn STREAM`, or `oracle` or `play` with --plain";
    let has_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let (theme, owned) =
        (Theme { charset: arguments.console().charset, has_colour }, arguments.clone());
    let make = move || app(&owned, program, theme);
    if let Some(Command::Watch { record: Some(path), size, .. }) = &arguments.command {
        return record(make, path, *size, theme, arguments.console());
    }
    if !can_redraw(io::stdout()) {
        // Bad input is the more useful error, but to open with --new would discard stored work.
        if !arguments.command.as_ref().is_some_and(Command::starts_anew) {
            make()?;
        }
        let which = if io::stdout().is_terminal() {
            " that can move its cursor, and TERM is `dumb`"
        } else {
            ""
        };
        bail!("this command needs a terminal{which}; {instead}");
    }
    let ending = match arguments.command.as_ref().is_some_and(Command::reads_standard_input) {
        true => make().map(|app| tui::run(theme, !arguments.no_mouse, || Ok(app)))?,
        false => tui::run(theme, !arguments.no_mouse, make),
    };
    ending.map_err(|error| {
        eyre!(error).wrap_err(format!("the terminal cannot be used; {instead}"))
    })??;
    Ok(Exit::Answer)
}

fn record(
    make: impl FnOnce() -> Result<App>,
    path: &Path,
    size: Size,
    theme: Theme,
    console: Console,
) -> Result<Exit> {
    let extension = path.extension().map(|extension| extension.to_ascii_lowercase());
    let write = match extension.as_ref().and_then(|extension| extension.to_str()) {
        Some("svg") => Recording::svg,
        Some("cast") => Recording::asciicast,
        _ => bail!("the name of a recording ends in .svg or .cast"),
    };
    files::check_new(path)?;
    files::write_new(path, &write(&Recording::of(make()?, size, theme)?))?;
    console.note(&format!("Recorded the run in {}.", path.display()));
    Ok(Exit::Answer)
}

pub fn oracle_setup(
    Answering { stream, save, resume, alphabet, .. }: &Answering,
    arguments: &Arguments,
) -> Result<OracleSetup> {
    save.as_deref().map(files::check_new).transpose()?;
    let store = Store::in_usual_place();
    let mut setup = if *resume {
        let unfinished = store.resumable(WorkKind::Answers);
        let last = unfinished
            .first()
            .ok_or_eyre("there is no unfinished run, or another copy of the app has it open")?;
        OracleSetup::resuming(last)?
    } else {
        let scenario = stream.is_given().then(|| stream.read(&arguments.reader())).transpose()?;
        OracleSetup::new(
            scenario,
            arguments.field.unwrap_or_default(),
            arguments.settings(),
            &store,
        )
    };
    setup.result_file.clone_from(save);
    setup.alphabet = alphabet.clone().unwrap_or(setup.alphabet);
    Ok(setup)
}

fn app(arguments: &Arguments, program: Option<Program>, theme: Theme) -> Result<App> {
    let options = options(arguments, theme)?;
    let Options { reader, settings, .. } = &options;
    let start = match &arguments.command {
        Some(Command::Lesson { name }) => {
            Start::Study(studying::lesson(name.as_deref(), &options)?.into())
        }
        Some(Command::Practice { problem, build }) => {
            let exercise = if *build { Exercise::Build } else { Exercise::Run };
            Start::Study(studying::practice(problem, exercise, &options)?.into())
        }
        Some(Command::Play(playing)) => {
            Start::Play(studying::game(&playing.problem, program.as_ref(), arguments)?.into())
        }
        Some(Command::Build(building)) => Start::Edit(studying::work(building, &options)?),
        Some(Command::Watch { source, play, record, .. }) => {
            let is_playing = *play && record.is_none();
            match program {
                Some(program) if reader.leeway.is_some() => {
                    Start::Watch { scenario: fitted(&program, arguments)?.into(), is_playing }
                }
                Some(program) => Start::WatchProgram { program, is_playing },
                None => {
                    let scenario = source.stream.read(reader)?;
                    arguments.check_lateness(&scenario.alphabet())?;
                    Start::Watch { scenario: scenario.into(), is_playing }
                }
            }
        }
        Some(Command::Oracle(answering)) => {
            Start::Oracle(oracle_setup(answering, arguments)?.into())
        }
        Some(Command::Explore { stream, inputs }) => {
            let scenario = stream.read(reader)?;
            let mut simulation = Simulation::of_scenario(
                if inputs.streams.is_empty() { scenario } else { scenario.into_filter()? },
                settings.max_order,
                theme.charset,
            )?;
            if !inputs.streams.is_empty() {
                simulation.set_feed(machines::feed(
                    simulation.machine(),
                    &inputs.streams,
                    arguments,
                )?);
            }
            Start::Explore(simulation.into())
        }
        _ => Start::Home,
    };
    Ok(App::new(start, options)?)
}

fn options(arguments: &Arguments, theme: Theme) -> Result<Options> {
    let folder = match &arguments.command {
        Some(Command::Lesson { name: Some(name) }) if Path::new(name).is_dir() => {
            Some(Path::new(name))
        }
        _ => arguments.folder.as_deref(),
    };
    let folder = folder.map(|path| Folder::read(path, &arguments.reader()));
    Ok(Options {
        theme,
        reader: arguments.reader(),
        settings: arguments.settings(),
        store: Store::in_usual_place(),
        gradebook: arguments.gradebook(),
        is_still: arguments.no_motion,
        hides_stream: matches!(arguments.command, Some(Command::Watch { hide: true, .. })),
        folder: folder.transpose()?.map(Arc::new),
    })
}
