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
    let count = text.bytes().filter(|&byte| byte == mark).count() + 1;
    // Over GF(2), a longer word may be a string of bits.
    if count > limits::TERMS || (field == Field::Prime(2) && text.len() != 2 * count - 1) {
        return None;
    }
    text.split([char::from(mark)]).map(|word| Some(field.small(word.parse().ok()?))).collect()
}
