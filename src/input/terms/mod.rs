//! Finite data: lists and b-files.

mod bfile;
mod list;

use super::error::Flaw;
use super::limits;
use super::number::read_number;
use crate::algebra::{Field, Scalar};
use crate::text::{count, grouped};

/// A piece of the input, and the byte at which it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Word<'a> {
    text: &'a str,
    offset: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    pub values: Vec<Scalar>,
    pub reading: String,
}

pub fn read(text: &str, field: Field) -> Result<Terms, Flaw> {
    let (words, remark) = match bfile::values(text)? {
        Some((words, first)) => (words, format!(", from index {first}")),
        None => (list::words(text)?, String::new()),
    };
    let values = numbers(&words, field)?;
    Ok(Terms { reading: count(values.len(), "term") + &remark, values })
}

fn numbers(words: &[Word], field: Field) -> Result<Vec<Scalar>, Flaw> {
    if words.is_empty() {
        return Err(Flaw::general("there are no terms here"));
    }
    if words.len() > limits::TERMS {
        return Err(Flaw::general(format!(
            "there may be at most {} terms",
            grouped(limits::TERMS)
        )));
    }
    words
        .iter()
        .map(|word| read_number(word.text, field).map_err(|cause| Flaw::at(word.offset, cause)))
        .collect()
}

/// The lines that hold something, without their comments.
fn lines(text: &str) -> impl Iterator<Item = Word<'_>> {
    let lines = text.split('\n').map(|line| line.split('#').next().unwrap_or_default().trim());
    lines.filter(|line| !line.is_empty()).map(move |line| Word::within(text, line))
}

impl<'a> Word<'a> {
    /// `part` must be a slice of `whole`.
    fn within(whole: &str, part: &'a str) -> Self {
        Self { text: part, offset: part.as_ptr().addr() - whole.as_ptr().addr() }
    }
}
