//! A person's answers as the oracle, kept in a file for each unfinished run.

use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};
use std::{fs, io};

use serde::{Deserialize, Serialize};

use crate::learner::Strategy;
use crate::support::files::{self, WriteError};

/// The format that this program writes, and the newest that it reads.
pub const VERSION: u64 = 1;

#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SavedRun {
    pub version: u64,
    pub title: String,
    pub field: String,
    pub strategy: Strategy,
    pub max_order: usize,
    /// The scenario that the answers are checked against, as TOML.
    pub scenario: Option<String>,
    pub answers: Vec<SavedAnswer>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SavedAnswer {
    Terms(Vec<String>),
    Equivalent(bool),
    Counterexample(usize),
}

impl SavedRun {
    pub fn terms(&self) -> impl Iterator<Item = &str> {
        let lists = self.answers.iter().filter_map(|answer| match answer {
            SavedAnswer::Terms(terms) => Some(terms),
            SavedAnswer::Equivalent(_) | SavedAnswer::Counterexample(_) => None,
        });
        lists.flatten().map(String::as_str)
    }
}

/// The folder of all the records, if the platform has a place for it.
#[derive(Clone, Debug, Default)]
pub struct SavedRuns {
    folder: Option<PathBuf>,
}

impl SavedRuns {
    pub fn in_usual_place() -> Self {
        Self { folder: files::state_folder("answers") }
    }

    #[cfg(test)]
    pub fn in_folder(folder: PathBuf) -> Self {
        Self { folder: Some(folder) }
    }

    /// A file name that no other run has, and that sorts after those of earlier runs.
    pub fn fresh_path(&self) -> Option<PathBuf> {
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_nanos();
        Some(self.folder.as_ref()?.join(format!("{now:020}-{}.json", std::process::id())))
    }

    /// The newest first.
    pub fn paths(&self) -> Vec<PathBuf> {
        let entries = self.folder.iter().flat_map(fs::read_dir).flatten().flatten();
        let mut paths: Vec<_> = entries
            .map(|entry| entry.path())
            .filter(|path| path.extension() == Some("json".as_ref()))
            .collect();
        paths.sort_by(|a, b| b.cmp(a));
        paths
    }
}

#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error("{}", .0.kind())]
    Unreadable(#[from] io::Error),
    #[error("it is damaged: {0}")]
    Damaged(#[from] serde_json::Error),
    #[error("it has format version {0}, and this sfg-tutor reads only {VERSION}")]
    Version(u64),
}

pub fn read(path: &Path) -> Result<SavedRun, ReadError> {
    let json: serde_json::Value = serde_json::from_str(&fs::read_to_string(path)?)?;
    match json["version"].as_u64() {
        Some(version) if version != VERSION => Err(ReadError::Version(version)),
        _ => Ok(serde_json::from_value(json)?),
    }
}

pub fn write(path: &Path, run: &SavedRun) -> Result<(), WriteError> {
    files::make_folder_for(path)?;
    files::replace(path, &serde_json::to_string_pretty(run).expect("it has only texts and numbers"))
}

/// A file that cannot be removed is only offered again.
pub fn remove(path: &Path) {
    let _ = fs::remove_file(path);
}
