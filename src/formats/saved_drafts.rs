//! What a person has wired so far, kept in a file for each puzzle or circuit.

use std::fs;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use toml::Spanned;

use super::scenario::graph_tables;
use super::{CircuitTable, Flaw, InputError, read_draft, read_file, read_toml};
use crate::algebra::Field;
use crate::model::Draft;
use crate::support::files::{self, WriteError};

/// The format that this program writes, and the newest that it reads.
const VERSION: i64 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    #[serde(rename = "version")]
    _version: i64,
    draft: Spanned<CircuitTable>,
}

/// The folder of all the drafts, if the platform has a place for it.
#[derive(Clone, Debug, Default)]
pub struct SavedDrafts {
    pub folder: Option<PathBuf>,
}

impl SavedDrafts {
    pub fn in_usual_place() -> Self {
        Self { folder: files::state_folder("drafts") }
    }

    /// `subject` is any text that tells this work from other work.
    pub fn path(&self, subject: &str, field: Field) -> Option<PathBuf> {
        // FNV-1a, since the standard library's hash may change from one build to the next.
        let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        let hash = format!("{field} {subject}").bytes().fold(0xcbf2_9ce4_8422_2325, mix);
        Some(self.folder.as_ref()?.join(format!("{hash:016x}.toml")))
    }
}

/// `None` if there is no such file.
pub fn read(path: &Path, field: Field) -> Result<Option<Draft>, InputError> {
    let Some(text) = path.exists().then(|| read_file(path)).transpose()? else { return Ok(None) };
    let draft = read_toml(&text, VERSION).and_then(|file: File| read_draft(&file.draft, field));
    draft.map(Some).map_err(|flaw: Flaw| flaw.locate(&text, Some(&path.to_string_lossy())))
}

pub fn write(path: &Path, draft: &Draft) -> Result<(), WriteError> {
    let tables = graph_tables("draft", draft.parts(), draft.wires(), Some(draft.slots()));
    files::make_folder_for(path)?;
    files::replace(path, &format!("version = {VERSION}\n\n[draft]\n{tables}"))
}

pub fn remove(path: &Path) -> Result<(), WriteError> {
    if path.exists() {
        fs::remove_file(path).map_err(|error| WriteError::new(path, &error))
    } else {
        Ok(())
    }
}
