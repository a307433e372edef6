//! Reads a stream from a file or from standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::missing::not_found;
use super::places::expand_home;
use crate::math::work::wait_for;
use crate::notation::input::surroundings::folded;
use crate::notation::input::{InputError, LoadedScenario, limits};
use crate::notation::reader::encoding::{Text, decode, normalised};
use crate::notation::reader::{Reader, is_name};
use crate::notation::scenario_file::Builtin;

/// What a [`Reader`] can do once it may look at files.
pub trait Load {
    /// Reads a STREAM from the command line, where `-` is standard input.
    fn argument(&self, argument: &str) -> Result<LoadedScenario, InputError>;

    /// Reads a file, a built-in name, or the stream itself.
    fn stream(&self, argument: &str) -> Result<LoadedScenario, InputError>;

    /// Reads a built-in name or the stream itself, and never a file.
    fn inline(&self, text: &str) -> Result<LoadedScenario, InputError>;

    fn file(&self, path: &Path) -> Result<LoadedScenario, InputError>;
}

impl Load for Reader {
    fn argument(&self, argument: &str) -> Result<LoadedScenario, InputError> {
        let name = "standard input";
        match argument {
            "-" => of_text(self, text_of(read_bytes(io::stdin()), name)?, name, name, false),
            _ => self.stream(argument),
        }
    }

    fn stream(&self, argument: &str) -> Result<LoadedScenario, InputError> {
        let text = normalised(argument.trim());
        let path = &expand_home(&text);

        match Builtin::named(&text) {
            _ if path.exists() && !path.is_dir() => self.file(path),
            None if path.is_dir() || path != Path::new(&text) => Err(not_found(path)),
            _ => self.inline(&text),
        }
    }

    fn inline(&self, text: &str) -> Result<LoadedScenario, InputError> {
        match Builtin::named(text) {
            None if is_name(&folded(text)) => Err(not_found(Path::new(text))),
            _ => self.typed(text),
        }
    }

    fn file(&self, path: &Path) -> Result<LoadedScenario, InputError> {
        let title = path.file_stem().unwrap_or_default().to_string_lossy();
        let scenario =
            of_text(self, read_text(path)?, &path.to_string_lossy(), &title, is_toml(path))?;
        Ok(LoadedScenario { path: Some(path.to_owned()), ..scenario })
    }
}

pub fn is_toml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

pub fn read_file(path: &Path) -> Result<String, InputError> {
    Ok(read_text(path)?.text)
}

fn of_text(
    reader: &Reader,
    Text { text, assumed, .. }: Text,
    name: &str,
    title: &str,
    is_toml: bool,
) -> Result<LoadedScenario, InputError> {
    let reader = Reader { first_terms: Vec::new(), ..reader.clone() };
    let mut scenario = reader.text(&text, title, Some(name), is_toml)?;
    scenario.reading.remarks.extend(assumed.map(|encoding| format!("read as {encoding}")));
    Ok(scenario)
}

pub fn read_text(path: &Path) -> Result<Text, InputError> {
    if !path.exists() || path.is_dir() {
        return Err(not_found(path));
    }
    let owned = path.to_owned();
    let read = move || read_bytes(File::open(owned).map_err(|error| error.kind())?);
    // A pipe or a slow disk may never answer.
    text_of(wait_for(read), &path.to_string_lossy())
}

/// Reads up to one byte past the limit, so that the caller can tell that a text is too long.
fn read_bytes(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn text_of(bytes: io::Result<Vec<u8>>, name: &str) -> Result<Text, InputError> {
    let text = match bytes {
        Ok(bytes) if bytes.len() > limits::FILE_BYTES => Err(FileError::TooLong),
        Ok(bytes) => decode(&bytes).ok_or(FileError::NoText),
        Err(error) => Err(FileError::Unreadable(error)),
    };
    text.map_err(|error| InputError::in_file(name, error))
}

#[derive(Debug, thiserror::Error)]
enum FileError {
    #[error(transparent)]
    Unreadable(io::Error),
    #[error("it is longer than the limit of {} MiB", limits::FILE_BYTES >> 20)]
    TooLong,
    #[error("it is not text; save it as plain text or CSV")]
    NoText,
}
