//! Which characters may reach the terminal.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    Ascii,
}

pub(super) const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

impl Charset {
    pub fn pick<T>(self, unicode: T, ascii: T) -> T {
        match self {
            Self::Unicode => unicode,
            Self::Ascii => ascii,
        }
    }

    /// The mark that stands in one column for something left out.
    pub fn ellipsis(self) -> char {
        self.pick('…', '~')
    }

    /// Makes one line of text safe to show: nothing in it can steer a terminal, and under
    /// [`Self::Ascii`] it is 7-bit.
    pub fn adapt(self, text: &str) -> Cow<'_, str> {
        let is_fine = |c: char| !steers(c) && (c.is_ascii() || self == Self::Unicode);
        if text.chars().all(is_fine) {
            return Cow::Borrowed(text);
        }
        let mut adapted = String::new();
        let mut was_raised = false;
        for c in text.chars() {
            let is_raised = SUPERSCRIPTS.contains(c) || "⁻ⁿ".contains(c);
            match c {
                _ if is_fine(c) => adapted.push(c),
                '\t' | '\n' | '\r' => adapted.push(' '),
                _ if steers(c) => adapted.push(self.pick('�', '?')),
                _ => {
                    adapted.extend((is_raised && !was_raised).then_some('^'));
                    adapted.extend(spelled_out(c).chars().filter(|c| !c.is_control()));
                }
            }
            was_raised = is_raised;
        }
        Cow::Owned(adapted)
    }
}

/// Control characters, and those that break lines or reorder the text around them.
fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn spelled_out(c: char) -> &'static str {
    match c {
        'σ' => "s",
        'Σ' => "sum",
        '·' | '×' => "*",
        '•' | '─' => "-",
        '│' => "|",
        '━' | '═' => "=",
        '▁'..='▃' => ".",
        '▄'..='█' => "#",
        '●' => "O",
        '…' | '⋯' => "...",
        '→' => "->",
        '←' => "<-",
        '⇒' => "=>",
        '↔' => "<->",
        '►' | '›' | '▸' => ">",
        '◄' | '‹' => "<",
        '▲' | '↑' => "^",
        '▼' | '↓' | '▾' => "v",
        '✓' | '┼' => "+",
        '✗' => "x",
        '≠' => "!=",
        '≤' => "<=",
        '≥' => ">=",
        '÷' => "/",
        '§' => "S",
        'τ' => "tau",
        'υ' => "u",
        '⊥' => "none",
        '∪' => "+",
        '∈' => "in",
        '⌈' => "ceil(",
        '⌉' => ")",
        _ => deunicode::deunicode_char(c).unwrap_or("?"),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    #[test]
    fn mathematics_stays_readable_in_ascii() {
        assert_eq!(Charset::Ascii.adapt("σ₁₂ = 2·x¹⁰ + x², café"), "s12 = 2*x^10 + x^2, cafe");
    }

    #[test]
    fn an_escape_sequence_becomes_visible_text() {
        assert_eq!(Charset::Unicode.adapt("a\x1b[2J\u{9b}\u{202e}b"), "a�[2J��b");
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn any_text_becomes_printable_ascii(text in any::<Vec<char>>()) {
            let text = String::from_iter(text);
            prop_assert!(Charset::Ascii.adapt(&text).bytes().all(|byte| (b' '..=b'~').contains(&byte)));
        }
    }
}
