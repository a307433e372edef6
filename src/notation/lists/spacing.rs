//! Spaces and commas that may stand between terms, or within one.

use std::borrow::Cow;

use super::error::ListError;
use super::marks::is_grouped;
use crate::notation::input::number::{MINUS_SIGNS, is_digits};
use crate::notation::input::slices::{offset_in, range_in, words};
use crate::notation::input::{Flaw, Reading, pattern, quoted};

/// The character that stands for a comma that separates nothing.
pub const HIDDEN_COMMA: char = '\u{1}';

/// A comma in a quoted number is part of it, unless the quotes are around the whole list.
pub fn with_quoted_commas_hidden(text: &str) -> Cow<'_, str> {
    let inside = text.trim().trim_matches('"');
    if !inside.contains('"') && inside.len() + 1 != text.trim().len() || !text.contains(',') {
        return text.into();
    }
    let hide =
        |number: &regex_lite::Captures| number[0].replace(',', HIDDEN_COMMA.encode_utf8(&mut [0]));
    pattern!(r#""-?\d[\d.]*,[\d.,]*\d""#).replace_all(text, hide)
}

/// Where single tabs separate cells, two in a row have an empty cell between them.
pub fn check_tabs(text: &str, line: &str) -> Result<(), Flaw> {
    let cells = || line.split('\t').map(str::trim);
    let has_single_tab = cells().zip(cells().skip(1)).any(|(a, b)| !a.is_empty() && !b.is_empty());
    match cells().find(|cell| cell.is_empty()).filter(|_| has_single_tab) {
        Some(empty) => Err(Flaw::at(offset_in(text, empty), ListError::MissingTerm)),
        None => Ok(()),
    }
}

/// Returns whether words with spaces between them could be one number: `1 000` or `1 1/2`.
pub fn may_be_one_number(item: &str) -> bool {
    let is_mixed = |(whole, fraction): (&str, &str)| {
        let parts =
            fraction.split_once('/').filter(|(above, below)| is_digits(above) && is_digits(below));
        let is_proper =
            parts.is_some_and(|(above, below)| (above.len(), above) < (below.len(), below));
        is_digits(whole.trim_start_matches(MINUS_SIGNS)) && is_proper
    };
    let whole = item.split(['.', ',']).next().unwrap_or(item);
    (is_grouped(whole, ' ') && !item[whole.len()..].contains(' '))
        || item.split_once(' ').is_some_and(is_mixed)
}

/// Looks at what stands between a list's separators. `lines` are slices of `text`.
pub fn check_spaces(
    text: &str,
    lines: &[&str],
    separator: char,
    reading: &mut Reading,
) -> Result<(), Flaw> {
    let items = || {
        let all = lines.iter().flat_map(|line| line.split(separator));
        all.map(str::trim).filter(|item| !item.is_empty())
    };
    let Some(spaced) = items().find(|item| item.contains(' ')) else { return Ok(()) };
    check_zeros(text, items(), ' ')?;
    let is_separated = items().nth(lines.len()).is_some();
    if items().nth(1).is_some()
        && items().all(|item| !item.contains(' ') || may_be_one_number(item))
    {
        // A list that is wrapped does not start with its shortest line.
        if is_separated || items().next() != Some(spaced) {
            return Err(one_or_two(text, spaced));
        }
        reading.caution(taken_apart(spaced));
    } else if is_separated && separator == ';' {
        reading.caution(
            "The rows between the semicolons were read as one list. If they are a matrix, give \
             the one row.",
        );
    } else if is_separated {
        reading.caution(format!(
            "{} was read as several terms, though commas separate the others.",
            quoted(spaced)
        ));
    }
    Ok(())
}

/// Nobody writes a term as `024`, unless all are as wide: after a short number, it is a group.
pub fn check_zeros<'a>(
    text: &str,
    items: impl Iterator<Item = &'a str> + Clone,
    mark: char,
) -> Result<(), Flaw> {
    if !text.contains(&format!("{mark}0")) {
        return Ok(());
    }
    let grouped_in = |item: &'a str| {
        let mut pairs = item.split(mark).zip(item.split(mark).skip(1));
        pairs.find_map(|(before, group)| {
            let pair = &item[offset_in(item, before)..range_in(item, group).end];
            (group.starts_with('0') && is_grouped(pair, mark)).then_some(pair)
        })
    };
    match items.clone().find_map(grouped_in) {
        Some(pair) if items.flat_map(words).any(|word| word.len() != 3) => {
            Err(one_or_two(text, pair))
        }
        _ => Ok(()),
    }
}

fn one_or_two(text: &str, item: &str) -> Flaw {
    let cause = if item.contains(' ') { ListError::UnclearSpace } else { ListError::UnclearComma };
    Flaw::at(offset_in(text, item), cause(item.into()))
}

pub fn taken_apart(item: &str) -> String {
    format!(
        "{} was read as more than one number. If it is one, write it as 1000, 1.5 or 3/2.",
        quoted(item)
    )
}

/// Looks at a line such as `1, 32, 1,024` or `0,5 0,25`, in which a comma may be part of a number.
pub fn check_commas(text: &str, line: &str, reading: &mut Reading) -> Result<(), Flaw> {
    let chunks = || {
        line.split_whitespace()
            .map(|chunk| chunk.trim_matches(','))
            .filter(|chunk| !chunk.is_empty())
    };
    let joined = || chunks().filter(|chunk| chunk.contains(','));
    let may_be_one = |chunk: &str| is_grouped(chunk, ',') || chunk.matches(',').count() == 1;
    let Some(first) =
        joined().next().filter(|_| chunks().nth(1).is_some() && joined().all(may_be_one))
    else {
        return Ok(());
    };
    // One such comma among many with spaces is more likely a space left out.
    let is_slip = line.contains(", ")
        && 2 * joined().count() < chunks().count()
        && !joined().any(|chunk| is_grouped(chunk, ','));
    if is_slip {
        if reading.cautions.is_empty() {
            reading.caution(taken_apart(first));
        }
        return Ok(());
    }
    Err(one_or_two(text, first))
}
