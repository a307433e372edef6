//! Keeps a person's answers in the saved_runs, and writes their result where they asked for it.

use std::path::PathBuf;

use crate::formats::saved_runs::{self, SavedRun};
use crate::support::files;

#[derive(Clone, Default)]
pub struct Autosave {
    /// The journal's file for this run.
    kept_at: Option<PathBuf>,
    save_to: Option<PathBuf>,
    has_saved: bool,
    has_warned: bool,
}

impl Autosave {
    pub fn new(kept_at: Option<PathBuf>, save_to: Option<PathBuf>) -> Self {
        Self { kept_at, save_to, ..Self::default() }
    }

    /// Stores the record, or drops it if there is nothing to resume. The first time that fails,
    /// it gives a warning.
    pub(super) fn keep(&mut self, record: Option<SavedRun>) -> Option<String> {
        let problem = match (&self.kept_at, record) {
            (Some(path), Some(record)) => saved_runs::write(path, &record).err(),
            (Some(path), None) => {
                saved_runs::remove(path);
                None
            }
            (None, record) => record.map(|_| "there is no home folder".to_owned()),
        };
        let problem = problem.filter(|_| !std::mem::replace(&mut self.has_warned, true))?;
        Some(format!("Your answer is taken, but this run cannot be resumed later: {problem}."))
    }

    /// Writes the result if there is one and it was asked for, and says how that went.
    pub(super) fn save(&mut self, scenario: Option<String>) -> Option<Result<String, String>> {
        let (path, scenario) = self.save_to.as_ref().zip(scenario)?;
        let write = if self.has_saved { files::replace } else { files::write_new };
        let report = write(path, &scenario).map(|()| format!("Saved as {}.", path.display()));
        self.has_saved |= report.is_ok();
        Some(report)
    }
}
