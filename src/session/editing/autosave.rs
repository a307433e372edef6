//! Keeps a draft in its file, after every change.

use std::path::PathBuf;

use crate::algebra::Field;
use crate::formats::{InputError, saved_drafts};
use crate::model::Draft;
use crate::support::files::WriteError;

#[derive(Clone, Debug, thiserror::Error)]
pub enum NotKept {
    #[error("Your work will not be kept when you leave: there is no home folder.")]
    NoHome,
    #[error("Your work will not be kept when you leave: {0}.")]
    Write(#[from] WriteError),
    #[error("Earlier work cannot be read, and is left as it is, so this will not be kept: {0}")]
    Unreadable(InputError),
}

#[derive(Clone)]
pub struct DraftFile {
    path: Result<PathBuf, NotKept>,
    warning: Option<NotKept>,
    has_warned: bool,
}

impl DraftFile {
    /// With the draft that it has, if any.
    pub fn open(path: Option<PathBuf>, field: Field) -> (Self, Option<Draft>) {
        let (path, kept) = match path.map(|path| (saved_drafts::read(&path, field), path)) {
            Some((Ok(kept), path)) => (Ok(path), kept),
            Some((Err(error), _)) => (Err(NotKept::Unreadable(error)), None),
            None => (Err(NotKept::NoHome), None),
        };
        let warning =
            path.clone().err().filter(|problem| matches!(problem, NotKept::Unreadable(_)));
        (Self { path, warning, has_warned: false }, kept)
    }

    /// With no draft there is nothing to take up again.
    pub fn keep(&mut self, draft: Option<&Draft>) {
        let kept = self.path.clone().and_then(|path| match draft {
            Some(draft) => Ok(saved_drafts::write(&path, draft)?),
            None => Ok(saved_drafts::remove(&path)?),
        });
        self.warning = kept.err().filter(|_| !self.has_warned);
    }

    pub fn take_warning(&mut self) -> Option<NotKept> {
        self.has_warned |= self.warning.is_some();
        self.warning.take()
    }
}
