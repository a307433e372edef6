//! Terms one after another.

use super::{Word, lines};
use crate::input::error::Flaw;

pub fn words(text: &str) -> Result<Vec<Word<'_>>, Flaw> {
    let mut words = Vec::new();
    for line in lines(text) {
        let items = line
            .text
            .trim_matches(['[', ']'])
            .trim_end_matches(['.', '…'])
            .trim_end()
            .trim_end_matches(',');
        for item in items.split(',') {
            if item.trim().is_empty() {
                return Err(Flaw::at(Word::within(text, item).offset, "a term is missing here"));
            }
            words.extend(item.split_whitespace().map(|word| Word::within(text, word)));
        }
    }
    Ok(words)
}
