//! The file that keeps a student's grades.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use etcetera::BaseStrategy;

use super::Grades;
use crate::support::files;

/// The format that this program writes, and the newest that it reads.
const VERSION: i64 = 1;

#[derive(Clone, Debug, Default)]
pub struct Gradebook {
    path: Option<PathBuf>,
    /// Stands in for the file while that cannot be used.
    unsaved: Arc<Mutex<Option<Grades>>>,
}

impl Gradebook {
    /// At this path, or else in the platform's usual place.
    pub fn new(path: Option<PathBuf>) -> Self {
        let usual = || {
            Some(
                etcetera::choose_base_strategy()
                    .ok()?
                    .data_dir()
                    .join("sfg-tutor")
                    .join("progress.toml"),
            )
        };
        Self { path: path.or_else(usual), ..Self::default() }
    }

    pub fn path(&self) -> Result<&Path, String> {
        self.path
            .as_deref()
            .ok_or_else(|| "there is no home folder; name a file with --progress".into())
    }

    pub fn grades(&self) -> Grades {
        self.grades_and_problem().0
    }

    /// The grades, and why the file cannot be used, if it cannot.
    pub fn grades_and_problem(&self) -> (Grades, Option<String>) {
        let read = self.read();
        let problem = read.as_ref().err().cloned();
        (self.unsaved().clone().or(read.ok()).unwrap_or_default(), problem)
    }

    pub fn read(&self) -> Result<Grades, String> {
        let path = self.path()?;
        let grades = match fs::read_to_string(path) {
            Ok(text) => parse(&text),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Grades::default()),
            Err(error) => Err(format!("cannot be read: {}", error.kind())),
        };
        grades.map_err(|cause| {
            format!(
                "{} {cause}. It is kept as it is; `sfg-tutor progress --reset` sets it aside",
                path.display()
            )
        })
    }

    /// Changes the grades as the file has them now, so that what another copy of the app wrote
    /// stays. The first time that fails, it gives a warning.
    pub fn update(&self, change: impl Fn(&mut Grades)) -> Option<String> {
        let (stored, has_failed_before) = (self.store(&change), self.unsaved().is_some());
        if stored.is_err() || has_failed_before {
            let mut grades = self.grades();
            change(&mut grades);
            *self.unsaved() = Some(grades);
        }
        let problem = stored.err().filter(|_| !has_failed_before)?;
        Some(format!("Your progress is not being saved: {problem}."))
    }

    /// Moves the file to a new name, and gives that name. `None` if there is no file.
    pub fn set_aside(&self) -> Result<Option<PathBuf>, String> {
        let path = self.path()?;
        if !path.is_file() {
            return Ok(None);
        }
        let _lock = lock(path)?;
        let name = (1..)
            .map(|number| path.with_added_extension(format!("old-{number}")))
            .find(|name| !name.exists());
        let name = name.unwrap_or_default();
        fs::rename(path, &name)
            .map_err(|error| format!("cannot move {}: {}", path.display(), error.kind()))?;
        Ok(Some(name))
    }

    fn unsaved(&self) -> MutexGuard<'_, Option<Grades>> {
        self.unsaved.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn store(&self, change: impl Fn(&mut Grades)) -> Result<(), String> {
        // A link to the file must stay a link.
        let path = self.path()?.canonicalize().unwrap_or(self.path()?.to_owned());
        let _lock = lock(&path)?;
        let mut grades = self.read()?;
        change(&mut grades);
        let text = toml::to_string_pretty(&grades).map_err(|error| error.to_string())?;
        files::replace(&path, &format!("version = {VERSION}\n\n{text}"))
    }
}

fn parse(text: &str) -> Result<Grades, String> {
    let damaged = |error: toml::de::Error| format!("is damaged: {}", error.message().trim());
    let mut table: toml::Table = text.parse().map_err(damaged)?;
    match table.remove("version").and_then(|version| version.as_integer()) {
        Some(VERSION) => table.try_into().map_err(damaged),
        Some(version) => {
            Err(format!("has format version {version}, and this sfg-tutor reads only {VERSION}"))
        }
        None => Err("is damaged: it has no `version`".into()),
    }
}

/// The lock is on a file of its own, because each write puts a new file in the old one's place.
fn lock(path: &Path) -> Result<File, String> {
    let locked = || {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        let file =
            File::options().create(true).append(true).open(path.with_added_extension("lock"))?;
        file.lock().map(|()| file)
    };
    locked()
        .map_err(|error: io::Error| format!("cannot write {}: {}", path.display(), error.kind()))
}
