//! Writes files so that none is ever half written or silently replaced.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;
use tempfile::NamedTempFile;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum WriteError {
    #[error("{} already exists, and is left as it is; choose another name", .0.display())]
    Exists(PathBuf),
    #[error("cannot write {}: its folder does not exist", .0.display())]
    NoFolder(PathBuf),
    #[error("cannot write {}: {}", .0.display(), .1)]
    Refused(PathBuf, io::ErrorKind),
}

impl WriteError {
    pub fn new(path: &Path, error: &io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::AlreadyExists => Self::Exists(path.into()),
            io::ErrorKind::NotFound => Self::NoFolder(path.into()),
            kind => Self::Refused(path.into(), kind),
        }
    }
}

/// Says why a new file could not be written at `path`, before any work depends on it.
pub fn check_new(path: &Path) -> Result<(), WriteError> {
    let taken =
        || path.symlink_metadata().map_or(Ok(()), |_| Err(io::ErrorKind::AlreadyExists.into()));
    taken()
        .and_then(|()| temporary(path, "").map(drop))
        .map_err(|error| WriteError::new(path, &error))
}

pub fn write_new(path: &Path, text: &str) -> Result<(), WriteError> {
    let written = temporary(path, text).and_then(|file| Ok(file.persist_noclobber(path)?));
    written.map(drop).map_err(|error| WriteError::new(path, &error))
}

/// Only for a file that this program wrote itself.
pub fn replace(path: &Path, text: &str) -> Result<(), WriteError> {
    let written = temporary(path, text).and_then(|file| Ok(file.persist(path)?));
    written.map(drop).map_err(|error| WriteError::new(path, &error))
}

/// For a person's own file. A link to it stays a link, and it keeps its permissions.
pub fn write_over(path: &Path, text: &str) -> Result<(), WriteError> {
    let write = || {
        let (real, permissions) = (path.canonicalize()?, path.metadata()?.permissions());
        if permissions.readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let file = temporary(&real, text)?;
        file.as_file().set_permissions(permissions)?;
        Ok(file.persist(real)?)
    };
    write().map(drop).map_err(|error| WriteError::new(path, &error))
}

/// Where the platform keeps unfinished work, if it has a place for that.
pub fn state_folder() -> Option<PathBuf> {
    let places = etcetera::choose_base_strategy().ok()?;
    Some(places.state_dir().unwrap_or_else(|| places.data_dir()).join("sfg-tutor"))
}

pub fn make_folder_for(path: &Path) -> Result<(), WriteError> {
    std::fs::create_dir_all(path.parent().unwrap_or(path))
        .map_err(|error| WriteError::Refused(path.into(), error.kind()))
}

fn temporary(path: &Path, text: &str) -> io::Result<NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.tempfile_in(folder)?;
    file.write_all(text.as_bytes())?;
    file.as_file().sync_all()?;
    Ok(file)
}
