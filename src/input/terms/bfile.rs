//! The OEIS's b-files: an index and a value on each line.

use super::{Word, lines};
use crate::input::error::Flaw;

/// The values and the first index, if every line is an index and a value.
pub fn values(text: &str) -> Result<Option<(Vec<Word<'_>>, i64)>, Flaw> {
    let pair = |line: Word<'_>| match line.text.split_whitespace().collect::<Vec<_>>()[..] {
        [index, value] => {
            Some((index.parse::<i64>().ok()?, Word::within(text, value).offset, value.len()))
        }
        _ => None,
    };
    let Some(rows) =
        lines(text).map(pair).collect::<Option<Vec<_>>>().filter(|rows| rows.len() > 1)
    else {
        return Ok(None);
    };
    if let Some(pair) = rows.windows(2).find(|pair| pair[0].0.checked_add(1) != Some(pair[1].0)) {
        return Err(Flaw::at(
            pair[1].1,
            format!("the index jumps from {} to {}", pair[0].0, pair[1].0),
        ));
    }
    let words = rows
        .iter()
        .map(|&(_, offset, length)| Word { text: &text[offset..offset + length], offset });
    Ok(Some((words.collect(), rows[0].0)))
}
