//! Reads a student's answer, with whatever brackets and names they put around its numbers.

use super::Rejection;
use crate::algebra::{Field, Scalar};
use crate::formats::{quoted, read_index, read_number};
use crate::text::count;

/// So that a typed range stays small.
const LARGEST_INDEX: usize = 65_535;

/// `(c0 = 1, c1 = -2)` has the words `1` and `-2`.
pub fn words(typed: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (place, side) in typed.split('=').enumerate() {
        if place > 0 {
            words.pop();
        }
        words.extend(
            side.split(|c: char| c.is_whitespace() || ",;()[]{}".contains(c))
                .filter(|word| !word.is_empty()),
        );
    }
    words
}

/// If the answer is one or more numbers, and nothing else.
pub fn bare_numbers(typed: &str, field: Field) -> Option<Vec<Scalar>> {
    let is_list = !typed.contains('=') && !words(typed).is_empty();
    numbers(typed, field, words(typed).len()).ok().filter(|_| is_list)
}

pub fn numbers(typed: &str, field: Field, wanted: usize) -> Result<Vec<Scalar>, Rejection> {
    let numbers = words(typed)
        .into_iter()
        .map(|word| read_number(word, field))
        .collect::<Result<Vec<_>, _>>();
    match numbers.map_err(|cause| Rejection::Unreadable(format!("{cause}.")))? {
        numbers if numbers.len() == wanted => Ok(numbers),
        numbers => Err(Rejection::Unreadable(format!(
            "This takes {}{}, and you gave {}.",
            count(wanted, "number"),
            if wanted > 1 { " with spaces between them" } else { "" },
            numbers.len()
        ))),
    }
}

/// The numbers of an answer that is still being typed.
pub fn leading_numbers(typed: &str, field: Field) -> Vec<Scalar> {
    words(typed).into_iter().map_while(|word| read_number(word, field).ok()).collect()
}

pub fn whole_number(typed: &str) -> Result<usize, Rejection> {
    match indices(typed)?[..] {
        [number] => Ok(number),
        _ => Err(Rejection::Unreadable("This takes one whole number.".into())),
    }
}

/// Indices such as `2 3`, `σ2, σ3` or `2-5`, in order and each once.
pub fn indices(typed: &str) -> Result<Vec<usize>, Rejection> {
    let index = |word: &str| {
        read_index(word).filter(|&index| index <= LARGEST_INDEX).ok_or_else(|| {
            Rejection::Unreadable(format!("{} is no whole number from 0 up.", quoted(typed)))
        })
    };
    let typed = typed.replace(" to ", "-").replace("..", "-").replace(" and ", " ");
    let mut indices = std::collections::BTreeSet::new();
    for word in words(&typed) {
        let (first, last) = word.split_once('-').unwrap_or((word, word));
        indices.extend(index(first)?..=index(last)?);
    }
    Ok(indices.into_iter().collect())
}
