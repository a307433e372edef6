//! The commonest long input, read in one pass: integers, all in quotes or none, with one
//! kind of mark between them.

use crate::math::algebra::{Field, Scalar};
use crate::notation::input::number::is_digits;
use crate::notation::input::{limits, read_number};

/// Longer numbers are left to the general readers, which can be stopped while they work.
const MOST_DIGITS: usize = 1_000;

/// Reads a plain list quickly. Returns `None` for any other text, and for a list that needs a
/// remark. The general readers then take or refuse that text.
pub fn read_plain(text: &str, field: Field) -> Option<Vec<Scalar>> {
    let text = text.trim_end();
    let unquoted = |word| match text.starts_with('"') {
        true => str::strip_prefix(word, '"')?.strip_suffix('"'),
        false => Some(word),
    };
    let mark = text
        .bytes()
        .find(|&byte| !byte.is_ascii_digit() && !b"-\"".contains(&byte))
        .filter(|mark| b"\n, ".contains(mark))?;
    let count = text.bytes().filter(|&byte| byte == mark).count() + 1;
    let first = unquoted(text.split(char::from(mark)).next()?)?;
    // These may be a string of bits, or the number of the lines that follow.
    let may_be_bits = first.len() > 1 && first.bytes().all(|byte| b"01".contains(&byte));
    let may_be_count = mark == b'\n' && first.parse() == Ok(count - 1);
    if count > limits::TERMS || may_be_bits || may_be_count {
        return None;
    }
    let value = |word| {
        let word = unquoted(word)?;
        if word.len() > 1 && word.starts_with('0') {
            return None;
        }
        let Ok(value) = word.parse::<i64>() else { return long_integer(word, field) };
        let is_unchanged = match field {
            Field::Rationals => true,
            Field::Prime(modulus) => (0..modulus as i64).contains(&value),
        };
        is_unchanged.then(|| field.small(value))
    };
    let mut terms = Vec::with_capacity(count);
    for word in text.split([char::from(mark)]) {
        terms.push(value(word)?);
    }
    Some(terms)
}

fn long_integer(word: &str, field: Field) -> Option<Scalar> {
    let digits = word.strip_prefix('-').unwrap_or(word);
    let is_plain = field == Field::Rationals && digits.len() <= MOST_DIGITS && is_digits(digits);
    is_plain.then(|| read_number(word, field).ok())?
}
