//! The commonest long input, read in one pass: small integers with one kind of mark between them.

use crate::algebra::{Field, Scalar};
use crate::formats::limits;

/// `None` for anything else, which the general readers then take or refuse.
pub fn read(text: &str, field: Field) -> Option<Vec<Scalar>> {
    let text = text.trim_end();
    let mark = text
        .bytes()
        .find(|&byte| !byte.is_ascii_digit() && byte != b'-')
        .filter(|mark| b"\n, ".contains(mark))?;
    single_digits(text.as_bytes(), mark, field).or_else(|| integers(text, mark, field))
}

fn single_digits(text: &[u8], mark: u8, field: Field) -> Option<Vec<Scalar>> {
    let is_term =
        |pair: &[u8]| pair[0].is_ascii_digit() && pair.get(1).is_none_or(|&next| next == mark);
    let (terms, is_whole) = (text.chunks(2), text.len() % 2 == 1);
    let fits = is_whole && terms.len() <= limits::TERMS && terms.clone().all(is_term);
    fits.then(|| terms.map(|pair| field.small((pair[0] - b'0').into())).collect())
}

fn integers(text: &str, mark: u8, field: Field) -> Option<Vec<Scalar>> {
    let count = text.bytes().filter(|&byte| byte == mark).count() + 1;
    // Over GF(2), a longer word may be a string of bits.
    if count > limits::TERMS || field == Field::Prime(2) {
        return None;
    }
    let mut terms = Vec::with_capacity(count);
    for word in text.split([char::from(mark)]) {
        terms.push(field.small(word.parse().ok()?));
    }
    Some(terms)
}
