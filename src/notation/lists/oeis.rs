//! An entry of the OEIS: in its internal format, whose lines begin with a tag such as `%S`, or
//! JSON.

use serde_json::Value;

use super::error::ListError;
use super::list;
use super::word::Word;
use crate::notation::input::number::is_digits;
use crate::notation::input::slices::{lines, offset_in};
use crate::notation::input::{Flaw, Reading, pattern};

pub fn is_entry(text: &str) -> bool {
    is_json(text) || !tagged(text, &["%S"]).is_empty()
}

fn after_tag<'a>(line: &'a str, tag: &str) -> Option<&'a str> {
    let is_word = |rest: &&str| rest.starts_with(char::is_alphabetic);
    line.trim_start().strip_prefix(tag).filter(|rest| !is_word(rest))
}

fn is_json(text: &str) -> bool {
    text.trim_start().starts_with(['[', '{'])
        && text.contains("\"number\"")
        && text.contains("\"data\"")
}

pub fn entry(text: &str, reading: &mut Reading) -> Result<Option<Vec<Word>>, Flaw> {
    if is_json(text) {
        return from_json(text, reading).map(Some);
    }
    let is_stripped = |line: &&str| line.starts_with('A') && pattern!(r"^A\d{6} ,").is_match(line);
    let mut stripped = lines(text).take_while(is_stripped);
    if let Some(second) = tagged(text, &["%S"]).get(1).copied().or_else(|| stripped.nth(1)) {
        return Err(Flaw::at(offset_in(text, second), ListError::SecondEntry));
    }
    let unsigned = tagged(text, &["%S", "%T", "%U"]);
    if unsigned.is_empty() {
        return Ok(None);
    }

    // Older entries keep the signs on lines of their own.
    let signed = tagged(text, &["%V", "%W", "%X"]);
    let words = list::split(text, if signed.is_empty() { &unsigned } else { &signed })?;
    note(tagged(text, &["%O"]).first().copied(), reading);
    Ok(Some(words))
}

/// A search gives an array of entries, which older replies have under `results`.
fn from_json(text: &str, reading: &mut Reading) -> Result<Vec<Word>, Flaw> {
    let whole: Value =
        serde_json::from_str(text).map_err(|error| Flaw::general(ListError::Json(error)))?;
    let entry = match whole.get("results").unwrap_or(&whole) {
        Value::Array(entries) if entries.len() > 1 => {
            return Err(Flaw::general(ListError::Entries(entries.len())));
        }
        Value::Array(entries) => entries.first().unwrap_or(&Value::Null),
        entry => entry,
    };
    let data = entry["data"].as_str().ok_or_else(|| Flaw::general(ListError::NoData))?;
    let start = text.find(data).unwrap_or(0);
    let mut words = list::split(data, &[data]).map_err(|flaw| flaw.shifted(start))?;
    words.iter_mut().for_each(|word| word.offset += start);
    note(entry["offset"].as_str(), reading);
    Ok(words)
}

fn note(offsets: Option<&str>, reading: &mut Reading) {
    let first = offsets.and_then(|offsets| offsets.split(',').next()?.trim().parse::<i64>().ok());
    reading.remark("from an OEIS entry");
    first.into_iter().for_each(|index| reading.starts_at(index));
}

/// Returns what follows the tag and the A-number on each line that has one of these tags.
fn tagged<'a>(text: &'a str, tags: &[&str]) -> Vec<&'a str> {
    if !text.contains('%') {
        return Vec::new();
    }
    let content = |line: &'a str| {
        let rest = tags.iter().find_map(|tag| after_tag(line, tag))?.trim_start();
        let numbered = rest
            .split_once(' ')
            .filter(|(number, _)| number.strip_prefix('A').is_some_and(is_digits));
        Some(numbered.map_or(rest, |(_, terms)| terms))
    };
    text.lines().filter_map(content).collect()
}
