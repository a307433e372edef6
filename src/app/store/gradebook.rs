//! The file that keeps a student's grades.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};

use etcetera::BaseStrategy;

use super::Grades;
use crate::app::system::files::{self, WriteError};
use crate::app::system::open_for_locking;
use crate::math::work::locked;

/// The newest format that this program reads.
const VERSION: i64 = 3;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum GradebookError {
    #[error("there is no home folder; name a file with --progress")]
    NoHome,
    #[error(
        "{} {damage}. It is kept as it is; `sfg-tutor progress --reset`{} sets it aside",
        path.display(),
        if *is_named { ", with the same --progress," } else { "" }
    )]
    Unusable { path: PathBuf, damage: Damage, is_named: bool },
    #[error("{} {}", .0.display(), .1)]
    UnusableCopy(PathBuf, Damage),
    #[error("cannot move {}: {}", .0.display(), .1)]
    Move(PathBuf, io::ErrorKind),
    #[error(transparent)]
    Write(#[from] WriteError),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Damage {
    #[error("cannot be read: {0}")]
    Unreadable(io::ErrorKind),
    #[error("is damaged: {}", .0.message().trim())]
    Malformed(#[from] Box<toml::de::Error>),
    #[error("is damaged: it has no `version`")]
    NoVersion,
    #[error("has format version {0}, and this sfg-tutor reads up to version {VERSION}")]
    Version(i64),
}

#[derive(Clone, Debug, Default)]
pub struct Gradebook {
    path: Option<PathBuf>,
    /// Whether the user named the file, so that it may not be in the usual place.
    is_named: bool,
    /// These grades stand in for the file while that cannot be used.
    unsaved: Arc<Mutex<Option<Grades>>>,
}

impl Gradebook {
    /// Keeps progress at this path, or else in the platform's usual place.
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
        Self { is_named: path.is_some(), path: path.or_else(usual), ..Self::default() }
    }

    pub fn path(&self) -> Result<&Path, GradebookError> {
        self.path.as_deref().ok_or(GradebookError::NoHome)
    }

    pub fn grades(&self) -> Grades {
        self.grades_and_problem().0
    }

    /// The grades, and why the file cannot be used, if it cannot.
    pub fn grades_and_problem(&self) -> (Grades, Option<GradebookError>) {
        let read = self.read();
        let problem = read.as_ref().err().cloned();
        (self.unsaved().clone().or(read.ok()).unwrap_or_default(), problem)
    }

    pub fn read(&self) -> Result<Grades, GradebookError> {
        let path = self.path()?;
        let grades = match fs::read_to_string(path) {
            Ok(text) => parse(&text),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Grades::default()),
            Err(error) => Err(Damage::Unreadable(error.kind())),
        };
        let is_named = self.is_named;
        grades.map_err(|damage| GradebookError::Unusable { path: path.into(), damage, is_named })
    }

    /// Reads a file that a student has handed in. Unlike one's own file, it must exist.
    pub fn read_copy(path: &Path) -> Result<Grades, GradebookError> {
        let text = fs::read_to_string(path).map_err(|error| Damage::Unreadable(error.kind()));
        text.and_then(|text| parse(&text))
            .map_err(|damage| GradebookError::UnusableCopy(path.into(), damage))
    }

    /// Changes the grades as the file has them now, so that what another copy of the app wrote
    /// stays. The first time that fails, it gives a warning.
    pub fn update(&self, change: impl Fn(&mut Grades)) -> Option<GradebookError> {
        let (stored, has_failed_before) = (self.store(&change), self.unsaved().is_some());
        if stored.is_err() || has_failed_before {
            let mut grades = self.grades();
            change(&mut grades);
            *self.unsaved() = Some(grades);
        }
        stored.err().filter(|_| !has_failed_before)
    }

    /// Moves the file to a new name, and gives that name. `None` if there is no file.
    pub fn set_aside(&self) -> Result<Option<PathBuf>, GradebookError> {
        let path = self.path()?;
        if !path.is_file() {
            return Ok(None);
        }
        let _lock = lock(path)?;
        let name = (1..)
            .map(|number| path.with_added_extension(format!("old-{number}")))
            .find(|name| !name.exists());
        let name = name.unwrap_or_default();
        fs::rename(path, &name).map_err(|error| GradebookError::Move(path.into(), error.kind()))?;
        Ok(Some(name))
    }

    fn unsaved(&self) -> MutexGuard<'_, Option<Grades>> {
        locked(&self.unsaved)
    }

    fn store(&self, change: &dyn Fn(&mut Grades)) -> Result<(), GradebookError> {
        // All links to one file must share its lock.
        let path = self.path()?;
        let path = files::behind_links(path).map_err(|error| WriteError::new(path, &error))?;
        let _lock = lock(&path)?;
        let mut grades = self.read()?;
        change(&mut grades);
        let text = toml::to_string_pretty(&grades).expect("grades have only texts and tables");
        Ok(files::replace(&path, &format!("version = {}\n\n{text}", grades.format()))?)
    }
}

fn parse(text: &str) -> Result<Grades, Damage> {
    let mut table: toml::Table = text.parse().map_err(Box::new)?;
    match table.remove("version").and_then(|version| version.as_integer()) {
        Some(1..=VERSION) => Ok(table.try_into().map_err(Box::new)?),
        Some(version) => Err(Damage::Version(version)),
        None => Err(Damage::NoVersion),
    }
}

/// The lock is on a file of its own, because each write puts a new file in the old one's place.
fn lock(path: &Path) -> Result<File, WriteError> {
    files::make_folder_for(path)?;
    let file = open_for_locking(&path.with_added_extension("lock"))
        .map_err(|error| WriteError::new(path, &error))?;
    // Some network file systems have no locks. To save without one is better than not to save.
    let _ = file.lock();
    Ok(file)
}
