//! Writes files so that none is ever half written or silently replaced.

use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// Says why a new file could not be written at `path`, before any work depends on it.
pub fn check_new(path: &Path) -> Result<(), String> {
    let taken =
        || path.symlink_metadata().map_or(Ok(()), |_| Err(io::ErrorKind::AlreadyExists.into()));
    taken().and_then(|()| draft(path, "").map(drop)).map_err(|error| explain(path, &error))
}

pub fn write_new(path: &Path, text: &str) -> Result<(), String> {
    let written = draft(path, text).and_then(|file| Ok(file.persist_noclobber(path)?));
    written.map(drop).map_err(|error| explain(path, &error))
}

/// Only for a file that this program wrote itself.
pub fn replace(path: &Path, text: &str) -> Result<(), String> {
    let written = draft(path, text).and_then(|file| Ok(file.persist(path)?));
    written.map(drop).map_err(|error| explain(path, &error))
}

fn draft(path: &Path, text: &str) -> io::Result<NamedTempFile> {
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

fn explain(path: &Path, error: &io::Error) -> String {
    let path = path.display();
    match error.kind() {
        io::ErrorKind::AlreadyExists => {
            format!("{path} already exists, and is left as it is; choose another name")
        }
        io::ErrorKind::NotFound => format!("cannot write {path}: its folder does not exist"),
        kind => format!("cannot write {path}: {kind}"),
    }
}
