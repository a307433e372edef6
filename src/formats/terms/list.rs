//! Terms one after another, over any number of lines.

use super::word::{Word, lines, mend_decimal_commas, offset_in};
use super::{Found, too_many};
use crate::formats::error::{Flaw, quoted};
use crate::formats::limits;
use crate::formats::number::is_digits;

pub fn read(text: &str) -> Result<Found, Flaw> {
    read_lines(text, lines(text).collect())
}

/// `lines` are slices of `text`.
pub fn read_lines(text: &str, mut lines: Vec<&str>) -> Result<Found, Flaw> {
    strip_wrapping(text, &mut lines)?;
    let separator = if lines.iter().any(|line| line.contains(';')) { ';' } else { ',' };
    let mut words = Vec::new();
    let mut wants_term = true;
    for line in &lines {
        check_commas(text, line, separator)?;
        for (place, item) in line.split(separator).enumerate() {
            if place > 0 && std::mem::replace(&mut wants_term, true) {
                return Err(Flaw::at(offset_in(text, item) - 1, "a term is missing here"));
            }
            for word in item.split_whitespace() {
                let bare = word.trim_end_matches(',').trim_matches(['"', '\'', '“', '”']);
                if word.contains("...") || word.contains('…') {
                    return Err(Flaw::at(
                        offset_in(text, word),
                        "terms are left out here; give every term up to the last",
                    ));
                }
                words.push(Word::within(text, bare));
                wants_term = false;
            }
        }
    }
    let mut remarks = Vec::from_iter(mend_decimal_commas(&mut words)?);
    if lines.len() > 1 && words.len() > lines.len() {
        remarks.push(format!("read across {} lines", lines.len()));
    }
    Ok(Found { words, remarks })
}

/// Takes off the brackets around the list, and the dots or the question mark at its end.
fn strip_wrapping(text: &str, lines: &mut Vec<&str>) -> Result<(), Flaw> {
    let strip_dots = |lines: &mut Vec<&str>| {
        lines.retain(|line| !line.trim().is_empty());
        if let Some(last) = lines.last_mut() {
            *last = last.trim_end_matches(|c: char| c.is_whitespace() || ".…?".contains(c));
        }
    };
    strip_dots(lines);
    let Some(first) = lines.first().map(|line| line.trim_start()) else { return Ok(()) };
    let Some((opener, closer)) = [('[', ']'), ('(', ')'), ('{', '}')]
        .into_iter()
        .find(|&(opener, _)| first.starts_with(opener))
    else {
        return Ok(());
    };
    lines[0] = &first[1..];
    let last = lines.len() - 1;
    let unclosed = || {
        Flaw::at(
            offset_in(text, first),
            format!("this `{opener}` is not closed at the end of the list"),
        )
    };
    lines[last] = lines[last].trim_end_matches(';').strip_suffix(closer).ok_or_else(unclosed)?;
    strip_dots(lines);
    Ok(())
}

/// Refuses a line such as `1, 32, 1,024` or `0,5 0,25`, in which a comma may be part of a number.
fn check_commas(text: &str, line: &str, separator: char) -> Result<(), Flaw> {
    if separator != ',' || line.split_whitespace().nth(1).is_none() {
        return Ok(());
    }
    let chunks = || {
        line.split_whitespace()
            .map(|chunk| chunk.trim_matches(','))
            .filter(|chunk| chunk.contains(','))
    };
    let spaces_separate =
        !line.split_whitespace().any(|chunk| chunk.ends_with(',') || chunk.starts_with(','));
    let is_one_number = |chunk: &&str| {
        Word::within(text, chunk).is_grouped(',')
            || (spaces_separate && chunk.matches(',').count() == 1)
    };
    match chunks().next().filter(|_| chunks().all(|chunk| is_one_number(&chunk))) {
        Some(chunk) => Err(Flaw::at(
            offset_in(text, chunk),
            format!(
                "{} may be one number or several; write numbers without commas, or put a space \
                 after each comma",
                quoted(chunk)
            ),
        )),
        None => Ok(()),
    }
}

/// Over GF(2), a run of 0s and 1s is that many terms.
pub fn split_bits(Found { words, mut remarks }: Found) -> Result<Found, Flaw> {
    let is_bits = |word: &Word| is_digits(&word.text) && word.text.bytes().all(|byte| byte <= b'1');
    if !words.iter().all(is_bits) || words.iter().all(|word| word.text.len() == 1) {
        return Ok(Found { words, remarks });
    }
    if words.iter().map(|word| word.text.len()).sum::<usize>() > limits::TERMS {
        return Err(too_many());
    }
    remarks.push("as a string of bits".into());
    let bits = words.iter().flat_map(|word| {
        word.text.chars().map(|bit| Word { text: [bit].iter().collect(), offset: word.offset })
    });
    Ok(Found { words: bits.collect(), remarks })
}
