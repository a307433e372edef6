//! What can be chosen on the home screen.

use std::path::PathBuf;

use crate::input::Builtin;
use crate::journal;

pub enum Entry {
    TextBox,
    /// A run in the journal.
    Unfinished {
        path: PathBuf,
        label: String,
        details: String,
    },
    OwnStream,
    Scenario {
        builtin: Builtin,
        title: String,
        description: String,
        command: &'static str,
    },
}

impl Entry {
    pub fn unfinished(path: PathBuf) -> Self {
        let (label, details) = match journal::read(&path) {
            Err(problem) => ("Unreadable answers".into(), problem),
            Ok(record) => {
                let terms = record.terms().take(12).collect::<Vec<_>>().join(", ");
                (
                    format!("Resume: {terms}"),
                    format!(
                        "{}: you were the oracle, and your answers were kept. They begin {terms}.",
                        record.title
                    ),
                )
            }
        };
        Self::Unfinished { path, label, details }
    }
}
