//! What each word of an expression stands for: the index, the delay, or the name of a stream.

use std::collections::HashSet;

use super::error::SyntaxError;
use super::token::{Token, TokenKind, inside};
use super::words::{DELAYS, starts_clause};
use crate::notation::input::{Flaw, limits};

/// The letters of an index. An expression in one of them is a formula.
pub const INDEX_LETTERS: [&str; 5] = ["n", "k", "m", "j", "i"];
const INEXACT: [&str; 9] = ["e", "pi", "π", "exp", "log", "ln", "sin", "cos", "tan"];

/// What the letters of an input stand for. Any other `i` is the square root of -1.
#[derive(Clone, Debug, Default)]
pub struct Letters<'a> {
    /// In an expression with no equals sign, this is its one letter.
    pub index: Option<&'a str>,
    pub delay: Option<&'a str>,
    /// A signal is known by its place here.
    pub names: Vec<&'a str>,
}

impl<'a> Letters<'a> {
    pub fn of_expression(tokens: &'a [Token]) -> Result<Self, Flaw> {
        let letters = tokens.iter().filter_map(Token::word).filter(|word| is_letter(word));
        Self { index: letters.min_by_key(|word| ["i", "e"].contains(word)), ..Self::default() }
            .checked(tokens)
    }

    pub fn of_equations(tokens: &'a [Token]) -> Result<Self, Flaw> {
        let places = || (0..tokens.len()).filter_map(|place| Some((place, tokens[place].word()?)));
        let is_marked = |&(place, word): &(usize, &str)| match tokens[place + 1].symbol {
            TokenKind::Prime | TokenKind::Underscore => true,
            TokenKind::Open(_) => {
                let [first, second, ..] = &tokens[place + 2..] else { return false };
                starts_clause(tokens, place)
                    && matches!(first.symbol, TokenKind::Number(_))
                    && matches!(second.symbol, TokenKind::Close(_))
            }
            TokenKind::Equals | TokenKind::Power => {
                starts_clause(tokens, place) && word != "n" && !counts(&tokens[place..])
            }
            _ => false,
        };
        let marked: HashSet<_> = places().filter(is_marked).map(|(_, word)| word).collect();
        let arguments = Vec::from_iter(
            places()
                .filter_map(|(place, _)| argument(&tokens[place..]))
                .filter(|(letter, _)| !marked.contains(letter)),
        );
        let first = arguments.first().map(|&(letter, _)| letter);
        // In `Y(z) = X(z) + z^-1 Y(z)`, the brackets hold the delay and no index.
        let is_transform = arguments.len() > 1
            && arguments
                .iter()
                .all(|&(letter, is_alone)| is_alone && letter != "t" && DELAYS.contains(&letter));
        let in_brackets = || {
            places()
                .filter_map(|(place, _)| {
                    inside(&tokens[place + 1..]).find_map(|(_, token)| token.word())
                })
                .find(|word| INDEX_LETTERS.contains(word))
        };
        let index = first
            .filter(|_| !is_transform)
            .or_else(in_brackets)
            .or(places().map(|(_, word)| word).find(|&word| word == "n"));
        let is_indexed = |&(place, _): &(usize, &str)| {
            inside(&tokens[place + 1..]).any(|(_, token)| index.is_some() && token.word() == index)
        };
        let known: HashSet<_> =
            places().filter(is_indexed).map(|(_, word)| word).chain(marked).collect();
        let has_whole_streams = index.is_none()
            || places().any(|(place, word)| {
                starts_clause(tokens, place)
                    && Some(word) != index
                    && matches!(tokens[place + 1].symbol, TokenKind::Prime | TokenKind::Equals)
            });
        let is_free = |delay: &&str| {
            has_whole_streams
                && !known.contains(delay)
                && Some(*delay) != index
                && places().any(|(_, word)| word == *delay)
        };
        let delay = first.filter(|_| is_transform).or(DELAYS.into_iter().find(is_free));
        let mut names = Vec::new();
        for (place, word) in places().filter(|&(_, word)| ![index, delay].contains(&Some(word))) {
            if ["head", "tail"].contains(&word)
                && tokens[place + 1].is_open()
                && index.is_none_or(|index| !INDEX_LETTERS.contains(&index))
            {
                return Err(Flaw::at(tokens[place].offset, SyntaxError::HeadAndTail));
            }
            let is_defined = starts_clause(tokens, place);
            let is_name = is_defined
                || names.contains(&word)
                || (known.contains(word) || has_whole_streams && word != "i")
                    && !INEXACT.contains(&word);
            if is_name && !names.contains(&word) {
                names.push(word);
            }
            if names.len() > limits::SIGNALS {
                return Err(Flaw::at(tokens[place].offset, SyntaxError::TooManyNames));
            }
        }
        Self { index, delay, names }.checked(tokens)
    }

    pub fn signal(&self, word: &str) -> Option<usize> {
        self.names.iter().position(|&name| name == word)
    }

    /// A formula with a range, such as `2^n, n > 1`, names no stream.
    pub fn name(&self, signal: usize) -> &'a str {
        self.names.get(signal).unwrap_or(&"a")
    }

    fn checked(self, tokens: &[Token]) -> Result<Self, Flaw> {
        let is_known = |word| {
            [self.index, self.delay, Some("i")].contains(&Some(word)) || self.signal(word).is_some()
        };
        let unknown = tokens
            .iter()
            .find_map(|token| Some((token.offset, token.word().filter(|&word| !is_known(word))?)));
        match unknown {
            None => Ok(self),
            Some((offset, word)) if INEXACT.contains(&word) => {
                Err(Flaw::at(offset, SyntaxError::Inexact(word.into())))
            }
            Some((offset, word))
                if ["r", "d", "z", "q"].contains(&word) && !self.names.is_empty() =>
            {
                Err(Flaw::at(offset, SyntaxError::DelayOfTerm(word.into())))
            }
            Some((offset, word)) => {
                let streams = self.names.iter().take(3).map(|name| format!(", {name}(…)"));
                let known =
                    String::from(self.index.unwrap_or("one letter")) + &String::from_iter(streams);
                Err(Flaw::at(offset, SyntaxError::UnknownWord { word: word.into(), known }))
            }
        }
    }
}

pub fn is_letter(word: &str) -> bool {
    word.chars().count() == 1
}

/// Returns whether the tokens start as the range `k = 0, 1, …` does.
fn counts(tokens: &[Token]) -> bool {
    let is_listed =
        |token: &&Token| matches!(token.symbol, TokenKind::Number(_) | TokenKind::Separator);
    tokens[2..]
        .iter()
        .find(|token| !is_listed(token))
        .is_some_and(|token| token.symbol == TokenKind::Ellipsis)
}

/// For `a(k)`, `a_k` or `a[k-1]` at the start, returns `k`, and whether it stands alone in brackets.
fn argument(tokens: &[Token]) -> Option<(&str, bool)> {
    use TokenKind::{Close, Minus, Number, Open, Plus, Underscore, Word};
    let after = tokens[1..]
        .iter()
        .map(|token| &token.symbol)
        .skip_while(|&symbol| *symbol == TokenKind::Prime);
    let (letter, is_alone) = match Vec::from_iter(after.take(5))[..] {
        [Open(_), Word(letter), Close(_), ..] => (letter, true),
        [Open(_), Word(letter), Plus | Minus, Number(_), ..]
        | [Underscore, Open(_), Word(letter), ..]
        | [Underscore, Word(letter), ..] => (letter, false),
        _ => return None,
    };
    (is_letter(letter)
        && !["σ", "τ"].contains(&letter.as_str())
        && tokens[0].word() != Some(letter))
    .then_some((letter, is_alone))
}

/// Drops labels such as `G(x) =`, `σ =` or `H(z) = Y(z)/X(z) =` from an expression in one letter. Returns
/// the expression and the labels.
pub fn without_labels(tokens: &[Token]) -> (&[Token], &[Token]) {
    let start = tokens
        .iter()
        .rposition(|token| token.symbol == TokenKind::Equals)
        .map_or(0, |equals| equals + 1);
    let (labels, expression) = tokens.split_at(start);
    let mut letters =
        expression.iter().filter_map(Token::word).filter(|word| !["i", "o"].contains(word));
    let letter = letters.next();
    let is_name = |name: &Token| {
        name.word().is_some_and(|name| expression.iter().all(|token| token.word() != Some(name)))
    };
    let is_label = |label: &[Token]| match label {
        [name] => is_name(name),
        [name, brackets @ ..]
            if brackets.len() > 2 && inside(brackets).count() + 2 == brackets.len() =>
        {
            let is_series_letter = |word| {
                is_letter(word)
                    && !INDEX_LETTERS.contains(&word)
                    && letter.is_none_or(|letter| letter == word)
            };
            is_name(name) && brackets[1].word().is_some_and(is_series_letter)
        }
        _ => false,
    };
    let mut names = labels[..start.saturating_sub(1)]
        .split(|token| matches!(token.symbol, TokenKind::Equals | TokenKind::Over));
    let is_expression = letter.is_none_or(is_letter)
        && letters.all(|other| Some(other) == letter)
        && !expression.iter().any(Token::is_comparison);
    if is_expression && names.all(is_label) { (expression, labels) } else { (tokens, &[]) }
}
