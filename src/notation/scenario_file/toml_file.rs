//! What scenario files and lesson files share: a format version, and errors that suggest a key.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue, Deserializer};

use crate::notation::input::number::check_number_lengths;
use crate::notation::input::{Flaw, limits, suggestion};

#[derive(Debug, thiserror::Error)]
enum TomlError {
    #[error("it is longer than the limit of {} MiB", limits::DEFINITION_BYTES >> 20)]
    TooLong,
    #[error("this is format version {version}, and this sfg-tutor reads up to version {newest}")]
    Version { version: i64, newest: i64 },
    #[error("{}", explained(.0))]
    Malformed(toml::de::Error),
}

#[derive(Deserialize)]
struct Header {
    version: Option<Spanned<i64>>,
}

/// `newest` is the latest format version that the caller reads.
pub fn read_toml<T: DeserializeOwned>(text: &str, newest: i64) -> Result<T, Flaw> {
    if text.len() > limits::DEFINITION_BYTES {
        return Err(Flaw::general(TomlError::TooLong));
    }
    check_number_lengths(text)?;
    let table = DeTable::parse(text).map_err(toml_flaw)?;
    check_version(&table, newest)?;
    T::deserialize(Deserializer::from(table)).map_err(toml_flaw)
}

pub fn is_lesson(text: &str) -> bool {
    has_key(text, "screen", DeValue::is_array)
}

pub fn is_puzzle(text: &str) -> bool {
    has_key(text, "puzzle", DeValue::is_table)
}

/// Returns whether the text has this key at its top level, as far as it is valid TOML.
fn has_key<'a>(text: &'a str, key: &str, is_its_type: fn(&DeValue<'a>) -> bool) -> bool {
    let is_worth_parsing = text.len() <= limits::DEFINITION_BYTES && text.contains(key);
    is_worth_parsing
        && DeTable::parse_recoverable(text)
            .0
            .get_ref()
            .get(key)
            .is_some_and(|value| is_its_type(value.get_ref()))
}

/// Comes first, because a newer format's keys would be taken for typos.
fn check_version(table: &Spanned<DeTable>, newest: i64) -> Result<(), Flaw> {
    let mut only_version = DeTable::new();
    if let Some((key, value)) = table.get_ref().get_key_value("version") {
        only_version.insert(key.clone(), value.clone());
    }
    let only_version = Deserializer::from(Spanned::new(table.span(), only_version));
    let header = Header::deserialize(only_version).map_err(toml_flaw)?;
    match header.version {
        Some(version) if !(1..=newest).contains(version.get_ref()) => Err(Flaw::at(
            version.span().start,
            TomlError::Version { version: *version.get_ref(), newest },
        )),
        _ => Ok(()),
    }
}

fn toml_flaw(error: toml::de::Error) -> Flaw {
    Flaw {
        offset: error.span().map(|span| span.start),
        ..Flaw::general(TomlError::Malformed(error))
    }
}

/// Returns the parser's message in the words of the manual, with a way out where one is known.
fn explained(error: &toml::de::Error) -> String {
    let message = error.message().trim();
    match message
        .strip_prefix("unknown field ")
        .map(|rest| ("key", rest))
        .or(message.strip_prefix("unknown variant ").map(|rest| ("value", rest)))
    {
        Some((kind, rest)) => {
            let mut names = rest.split('`').skip(1).step_by(2);
            let typed = names.next().unwrap_or_default();
            let help = match (kind, typed) {
                ("key", "screen") => "; each screen of a lesson is headed [[screen]]".into(),
                ("key", "target" | "task") => "; in a puzzle this goes under [puzzle]".into(),
                _ => suggestion(typed, names),
            };
            format!("unknown {kind} {rest}{help}")
        }
        None if message.contains("overflow") => {
            format!("{message}; put a number this long in quotes")
        }
        None if message.ends_with("expected a string") => format!("{message}; put it in quotes"),
        None => message.to_owned(),
    }
}
