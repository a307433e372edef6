//! Finite data: lists, OEIS entries, b-files and tables.

mod column;
mod list;
mod oeis;
mod plain;
mod table;
#[cfg(test)]
mod tests;
mod word;

use word::Word;

use super::error::Flaw;
use super::limits;
use super::number::{check_sizes, read_number};
use crate::algebra::{Field, Scalar};
use crate::text::{count, grouped};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    pub values: Vec<Scalar>,
    pub reading: String,
    /// Whether any was written with decimal places, and so may have been rounded.
    pub has_decimals: bool,
}

/// The terms as they were written, and what was made of their layout.
struct Found {
    words: Vec<Word>,
    remarks: Vec<String>,
}

/// `column` picks one of a table's columns, by its heading or its number.
pub fn read(text: &str, field: Field, column: Option<&str>) -> Result<Terms, Flaw> {
    match plain::read(text, field).filter(|_| column.is_none()) {
        Some(values) => {
            Ok(Terms { reading: count(values.len(), "term"), values, has_decimals: false })
        }
        None => read_any_layout(text, field, column),
    }
}

fn read_any_layout(text: &str, field: Field, column: Option<&str>) -> Result<Terms, Flaw> {
    check_count(text)?;
    check_sizes(text)?;
    let found = match oeis::entry(text)? {
        Some(found) => found,
        None => table::read(text, column)?.map_or_else(|| list::read(text), Ok)?,
    };
    let Found { words, remarks } =
        if field == Field::Prime(2) { list::split_bits(found)? } else { found };
    let values = numbers(&words, field)?;
    let reading =
        [count(values.len(), "term")].into_iter().chain(remarks).collect::<Vec<_>>().join(", ");
    Ok(Terms { values, reading, has_decimals: words.iter().any(|word| word.text.contains('.')) })
}

/// Room for a title and headings above the most terms.
const TITLE_LINES: usize = 20;

/// A quick count, so that far too many terms are refused before any is stored.
fn check_count(text: &str) -> Result<(), Flaw> {
    let is_separator = |byte: &u8| b",;\t\n ".contains(byte);
    let cells = text
        .as_bytes()
        .windows(2)
        .filter(|pair| is_separator(&pair[1]) && (pair[1] != b' ' || !is_separator(&pair[0])));
    let has_too_many_rows = || {
        text.len() > limits::TERMS && word::lines(text).nth(limits::TERMS + TITLE_LINES).is_some()
    };
    if cells.take(limits::CELLS + 1).count() > limits::CELLS || has_too_many_rows() {
        Err(too_many())
    } else {
        Ok(())
    }
}

fn too_many() -> Flaw {
    Flaw::general(format!(
        "there may be at most {} terms, and {} cells in a table",
        grouped(limits::TERMS),
        grouped(limits::CELLS)
    ))
}

fn numbers(words: &[Word], field: Field) -> Result<Vec<Scalar>, Flaw> {
    if words.is_empty() {
        return Err(Flaw::general("it is empty: there are no terms"));
    }
    if words.len() > limits::TERMS {
        return Err(too_many());
    }
    let mut values = Vec::with_capacity(words.len());
    for word in words {
        values.push(read_number(&word.text, field).map_err(|cause| Flaw::at(word.offset, cause))?);
    }
    Ok(values)
}
