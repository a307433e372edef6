//! Splits an expression into symbols, folding the many ways to type each into one.

use crate::algebra::{Field, Scalar};
use crate::formats::error::Flaw;
use crate::formats::number::{MINUS_SIGNS, read_number};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Number(Scalar),
    /// In lower case.
    Word(String),
    /// With the bracket that closes it.
    Open(char),
    Close(char),
    Plus,
    Minus,
    Times,
    Over,
    Power,
    Factorial,
    Underscore,
    Equals,
    Above,
    AtLeast,
    For,
    Separator,
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub symbol: TokenKind,
    pub offset: usize,
    pub follows_space: bool,
}

const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ";
const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₊₋ₙ";
const LEVEL: &str = "0123456789+-n";

/// The tokens of `text`. The last is always [`TokenKind::End`].
pub fn tokens(text: &str) -> Result<Vec<Token>, Flaw> {
    let text = text.trim_end().trim_end_matches('.');
    let mut tokens = Vec::new();
    let (mut offset, mut follows_space) = (0, false);
    while let Some(first) = text[offset..].chars().next() {
        let (symbols, length) =
            symbols(&text[offset..], first).map_err(|flaw| Flaw::at(offset, flaw.cause))?;
        let is_space = symbols.is_empty();
        tokens.extend(symbols.into_iter().map(|symbol| Token { symbol, offset, follows_space }));
        (offset, follows_space) = (offset + length, is_space);
    }
    tokens.push(Token { symbol: TokenKind::End, offset, follows_space });
    Ok(tokens)
}

/// The symbols that the start of `rest` stands for, and how many bytes they take.
fn symbols(rest: &str, first: char) -> Result<(Vec<TokenKind>, usize), Flaw> {
    let symbol = match first {
        '0'..='9' | '.' => {
            let digits = number_prefix(rest);
            return Ok((
                vec![TokenKind::Number(
                    read_number(digits, Field::Rationals).map_err(Flaw::general)?,
                )],
                digits.len(),
            ));
        }
        _ if RAISED.contains(first) => return script(rest, RAISED, TokenKind::Power),
        _ if LOWERED.contains(first) => return script(rest, LOWERED, TokenKind::Underscore),
        _ if first.is_alphabetic() => {
            let word =
                prefix(rest, |c| c.is_alphabetic() && !RAISED.contains(c) && !LOWERED.contains(c));
            let symbol = match word.to_lowercase().as_str() {
                "with" | "and" | "where" => TokenKind::Separator,
                "for" | "if" => TokenKind::For,
                lowered => TokenKind::Word(lowered.to_owned()),
            };
            return Ok((vec![symbol], word.len()));
        }
        '*' if rest.starts_with("**") => return Ok((vec![TokenKind::Power], 2)),
        '>' if rest.starts_with(">=") => return Ok((vec![TokenKind::AtLeast], 2)),
        // A line with an equals sign starts a new equation; any other goes on with the last.
        '\n' if prefix(&rest[1..], |c| c != '\n').contains('=') => TokenKind::Separator,
        _ if first.is_whitespace() => return Ok((Vec::new(), first.len_utf8())),
        _ if MINUS_SIGNS.contains(&first) => TokenKind::Minus,
        '+' => TokenKind::Plus,
        '*' | '×' | '·' | '⋅' | '∗' => TokenKind::Times,
        '/' | '÷' | '⁄' => TokenKind::Over,
        '^' => TokenKind::Power,
        '!' => TokenKind::Factorial,
        '_' => TokenKind::Underscore,
        '=' => TokenKind::Equals,
        '>' => TokenKind::Above,
        '≥' => TokenKind::AtLeast,
        ',' | ';' => TokenKind::Separator,
        '(' => TokenKind::Open(')'),
        '[' => TokenKind::Open(']'),
        '{' => TokenKind::Open('}'),
        ')' | ']' | '}' => TokenKind::Close(first),
        _ => return Err(Flaw::general(format!("`{first}` has no meaning in an expression"))),
    };
    Ok((vec![symbol], first.len_utf8()))
}

/// Reads `x²³` as `x^(23)`, and `aₙ₋₁` as `a_(n-1)`.
fn script(
    rest: &str,
    alphabet: &str,
    operator: TokenKind,
) -> Result<(Vec<TokenKind>, usize), Flaw> {
    let run = prefix(rest, |c| alphabet.contains(c));
    let lower = |c| alphabet.chars().zip(LEVEL.chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    let level: String = run.chars().filter_map(lower).collect();
    let inner = tokens(&level)?.into_iter().map(|token| token.symbol);
    let mut symbols = vec![operator, TokenKind::Open(')')];
    symbols.extend(inner.filter(|symbol| *symbol != TokenKind::End).chain([TokenKind::Close(')')]));
    Ok((symbols, run.len()))
}

fn number_prefix(text: &str) -> &str {
    let mantissa = prefix(text, |c| c.is_ascii_digit() || c == '.');
    let exponent = text[mantissa.len()..].strip_prefix(['e', 'E']).unwrap_or_default();
    let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    match prefix(unsigned, |c| c.is_ascii_digit()).len() {
        0 => mantissa,
        digits => &text[..text.len() - unsigned.len() + digits],
    }
}

fn prefix(text: &str, belongs: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !belongs(c)).unwrap_or(text.len())]
}
