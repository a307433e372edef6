//! The commands that open the app.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use color_eyre::Result;
use color_eyre::eyre::{bail, eyre};

use super::arguments::{Arguments, Command, Stream};
use super::exit::Exit;
use super::{machines, studying};
use crate::course::{Folder, Gradebook};
use crate::formats::saved_drafts::SavedDrafts;
use crate::formats::saved_runs::SavedRuns;
use crate::session::{Autosave, OracleSetup, Simulation};
use crate::support::{Progress, files};
use crate::tui::{self, App, Options, Start, Theme};

pub fn open_app(arguments: &Arguments) -> Result<Exit> {
    let instead = "without one, use `sfg-tutor learn STREAM` or `sfg-tutor oracle --plain`";
    let has_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let (theme, owned) = (Theme { charset: arguments.charset(), has_colour }, arguments.clone());
    let make = move |progress: &Progress| app(&owned, theme, progress);
    if !io::stdout().is_terminal() {
        make(&Progress::default())?;
        bail!("this command needs a terminal; {instead}");
    }
    let ending = match arguments.command.as_ref().is_some_and(Command::reads_standard_input) {
        true => make(&Progress::default())
            .map(|app| tui::run(theme, !arguments.no_mouse, |_| Ok(app)))?,
        false => tui::run(theme, !arguments.no_mouse, make),
    };
    ending.map_err(|error| {
        eyre!(error).wrap_err(format!("the terminal cannot be used; {instead}"))
    })??;
    Ok(Exit::Answer)
}

pub fn oracle_setup(
    stream: &Stream,
    save_to: Option<PathBuf>,
    arguments: &Arguments,
) -> Result<OracleSetup> {
    save_to.as_deref().map(files::check_new).transpose()?;
    let scenario = stream.is_given().then(|| stream.read(&arguments.reader())).transpose()?;
    let field = arguments.field.unwrap_or_default();
    let autosave = Autosave::new(SavedRuns::in_usual_place().fresh_path(), save_to);
    Ok(OracleSetup::new(scenario, field, arguments.settings(), autosave))
}

fn app(arguments: &Arguments, theme: Theme, progress: &Progress) -> Result<App> {
    let options = options(arguments, theme)?;
    let Options { reader, settings, .. } = &options;
    let start = match &arguments.command {
        Some(Command::Lesson { name }) => {
            Start::Study(studying::lesson(name.as_deref(), &options, progress)?.into())
        }
        Some(Command::Practice(problem)) => {
            Start::Study(studying::practice(problem, &options, progress)?.into())
        }
        Some(Command::Build(building)) => {
            Start::Edit(studying::work(building, &options, progress)?)
        }
        Some(Command::Watch { stream, play }) => {
            Start::Watch { scenario: stream.read(reader)?.into(), is_playing: *play }
        }
        Some(Command::Oracle { stream, save, .. }) => {
            Start::Oracle(oracle_setup(stream, save.clone(), arguments)?.into())
        }
        Some(Command::Explore { stream, inputs }) => {
            let mut simulation = Simulation::of_scenario(
                stream.read(reader)?,
                settings.max_order,
                theme.charset,
                progress,
            )?;
            if !inputs.streams.is_empty() {
                simulation.set_feed(machines::feed(simulation.machine(), &inputs.streams)?);
            }
            Start::Explore(simulation.into())
        }
        _ => Start::Home,
    };
    Ok(App::new(start, options, progress)?)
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
        saved_runs: SavedRuns::in_usual_place(),
        saved_drafts: SavedDrafts::in_usual_place(),
        gradebook: Gradebook::new(arguments.progress.clone()),
        folder: folder.transpose()?.map(Arc::new),
    })
}
