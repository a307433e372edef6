//! The commonest long input, read in one pass: small integers with one kind of mark between them.

use crate::algebra::{Field, Scalar};
use crate::input::limits;

/// `None` for anything else, which the general readers then take or refuse.
pub fn read(text: &str, field: Field) -> Option<Vec<Scalar>> {
    let text = text.trim_end();
    let mark = text
        .bytes()
        .find(|&byte| !byte.is_ascii_digit() && byte != b'-')
        .filter(|mark| b"\n, ".contains(mark))?;
    let count = text.bytes().filter(|&byte| byte == mark).count() + 1;
    // Over GF(2), a longer word may be a string of bits.
    if count > limits::TERMS || (field == Field::Prime(2) && text.len() != 2 * count - 1) {
        return None;
    }
    let mut terms = Vec::with_capacity(count);
    for word in text.split([char::from(mark)]) {
        terms.push(field.small(word.parse().ok()?));
    }
    Some(terms)
}
