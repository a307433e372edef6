//! Pieces of the input that remember where they stood.

use compact_str::CompactString;

use crate::formats::error::{Flaw, quoted};
use crate::formats::number::{MINUS_SIGNS, is_digits};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word {
    /// A short one takes no allocation.
    pub text: CompactString,
    pub offset: usize,
}

/// The byte of `whole` at which `part`, a slice of it, starts.
pub fn offset_in(whole: &str, part: &str) -> usize {
    part.as_ptr().addr() - whole.as_ptr().addr()
}

/// The lines that hold something, without their comments.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').map(without_comment).filter(|line| !line.trim().is_empty())
}

fn without_comment(line: &str) -> &str {
    let mut marks = line.match_indices('#').map(|(at, _)| at);
    &line[..marks.find(|&at| !starts_with_failed_cell(&line[at..])).unwrap_or(line.len())]
}

/// A spreadsheet writes `#N/A`, `#DIV/0!` and the like for a number that it could not work out.
/// Taken for a comment, that would drop a term unnoticed.
fn starts_with_failed_cell(text: &str) -> bool {
    let cell = text.split(|c: char| c.is_whitespace() || ",;\"".contains(c)).next();
    cell.and_then(|cell| cell.strip_prefix('#')).is_some_and(|name| {
        let is_shouted = name.contains(char::is_uppercase) && !name.contains(char::is_lowercase);
        (is_shouted && name.ends_with(['!', '?'])) || ["N/A", "N/D", "NV"].contains(&name)
    })
}

impl Word {
    pub fn within(whole: &str, part: &str) -> Self {
        Self { text: part.into(), offset: offset_in(whole, part) }
    }

    /// Whether it is meant as a number, though it may be a mistyped one.
    pub fn is_numeric(&self) -> bool {
        let unsigned = self.text.trim_start_matches(MINUS_SIGNS).trim_start_matches(['+', '.']);
        (unsigned.starts_with(|c: char| c.is_ascii_digit()) && !unsigned.contains(' '))
            || starts_with_failed_cell(&self.text)
    }

    pub fn integer(&self) -> Option<i64> {
        self.text.replacen(MINUS_SIGNS, "-", 1).trim_end_matches(".0").parse().ok()
    }

    /// Whether it could be a number in groups of three digits, such as `1,024`.
    pub fn is_grouped(&self, mark: char) -> bool {
        let mut groups = self.text.trim_start_matches(MINUS_SIGNS).split(mark);
        let leads = groups
            .next()
            .is_some_and(|first| is_digits(first) && first.len() <= 3 && !first.starts_with('0'));
        leads
            && self.text.contains(mark)
            && groups.all(|group| group.len() == 3 && is_digits(group))
    }
}

/// Turns decimal commas into points, unless they could as well be grouping thousands. Gives the
/// remark to make if there were any.
pub fn mend_decimal_commas(words: &mut [Word]) -> Result<Option<String>, Flaw> {
    let with_commas = || words.iter().filter(|word| word.text.contains(','));
    let Some(first) = with_commas().next() else { return Ok(None) };
    let unclear = words
        .iter()
        .find(|word| word.text.contains('.'))
        .or(with_commas().all(|word| word.is_grouped(',')).then_some(first));
    if let Some(word) = unclear {
        let cause = format!(
            "in {} the mark may be decimal or may group thousands; write decimals with a point, \
             and no groups",
            quoted(&word.text)
        );
        return Err(Flaw::at(word.offset, cause));
    }
    words.iter_mut().for_each(|word| word.text = word.text.replacen(',', ".", 1).into());
    Ok(Some("with decimal commas".into()))
}
