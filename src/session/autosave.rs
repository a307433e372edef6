//! Keeps a person's answers in a file, and writes their result where they asked for it.

use std::path::{Path, PathBuf};

use crate::formats::saved_runs::{self, SavedRun};
use crate::formats::{Scenario, write_scenario};
use crate::support::files::{self, WriteError};

#[derive(Clone, Default)]
pub struct Autosave {
    answers_file: Option<PathBuf>,
    result_file: Option<PathBuf>,
    has_saved: bool,
    has_warned: bool,
}

#[derive(Debug, thiserror::Error)]
pub enum NotResumable {
    #[error("Your answer is taken, but this run cannot be resumed later: there is no home folder.")]
    NoHome,
    #[error("Your answer is taken, but this run cannot be resumed later: {0}.")]
    Write(#[from] WriteError),
}

impl Autosave {
    pub fn new(answers_file: Option<PathBuf>, result_file: Option<PathBuf>) -> Self {
        Self { answers_file, result_file, ..Self::default() }
    }

    /// Stores the run, or drops it if there is nothing to resume. A failure is told only once.
    pub(super) fn keep(&mut self, run: Option<SavedRun>) -> Option<NotResumable> {
        let problem = match (&self.answers_file, run) {
            (Some(path), Some(run)) => saved_runs::write(path, &run).err()?.into(),
            (None, Some(_)) => NotResumable::NoHome,
            (path, None) => {
                saved_runs::remove(path.as_ref()?);
                return None;
            }
        };
        (!std::mem::replace(&mut self.has_warned, true)).then_some(problem)
    }

    /// Writes the result if that was asked for, and gives its file.
    pub(super) fn save(&mut self, result: &Scenario) -> Result<Option<&Path>, WriteError> {
        let Some(path) = &self.result_file else { return Ok(None) };
        let write = if self.has_saved { files::replace } else { files::write_new };
        write(path, &write_scenario(result))?;
        self.has_saved = true;
        Ok(Some(path))
    }
}
