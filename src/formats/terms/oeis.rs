//! An entry in the OEIS's internal format, whose lines begin with a tag such as `%S`.

use super::word::offset_in;
use super::{Found, list};
use crate::formats::error::Flaw;
use crate::formats::number::is_digits;

pub fn entry(text: &str) -> Result<Option<Found>, Flaw> {
    let unsigned = tagged(text, &["%S", "%T", "%U"]);
    if unsigned.is_empty() {
        return Ok(None);
    }
    if let Some(second) = tagged(text, &["%S"]).get(1) {
        return Err(Flaw::at(
            offset_in(text, second),
            "a second entry starts here; give one at a time",
        ));
    }
    // Older entries keep the signs on lines of their own.
    let signed = tagged(text, &["%V", "%W", "%X"]);
    let words = list::read_lines(text, if signed.is_empty() { unsigned } else { signed })?.words;
    let first_index = tagged(text, &["%O"])
        .first()
        .and_then(|line| line.split(',').next()?.trim().parse::<i64>().ok());
    let remarks = ["from an OEIS entry".to_owned()]
        .into_iter()
        .chain(first_index.map(|index| format!("from index {index}")));
    Ok(Some(Found { words, remarks: remarks.collect() }))
}

/// What follows the tag and the A-number on each line that has one of these tags.
fn tagged<'a>(text: &'a str, tags: &[&str]) -> Vec<&'a str> {
    let content = |line: &'a str| {
        let rest = tags.iter().find_map(|tag| line.trim_start().strip_prefix(tag))?.trim_start();
        let numbered = rest
            .split_once(' ')
            .filter(|(number, _)| number.strip_prefix('A').is_some_and(is_digits));
        Some(numbered.map_or(rest, |(_, terms)| terms))
    };
    text.lines().filter_map(content).collect()
}
