//! Generating functions, formulas in n, and recurrences.

mod budget;
mod error;
mod evaluate;
mod lexer;
mod linear;
mod parser;
mod recurrence;
mod series;
#[cfg(test)]
mod tests;

use lexer::{Token, TokenKind};
use parser::Parser;

use super::error::{Flaw, quoted};
use super::limits;
use super::number::check_sizes;
use crate::algebra::{Field, Scalar};
use crate::model::Rule;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    GeneratingFunction,
    Formula,
    Recurrence,
}

impl Form {
    pub fn name(self) -> &'static str {
        match self {
            Self::GeneratingFunction => "generating function",
            Self::Formula => "formula",
            Self::Recurrence => "recurrence",
        }
    }
}

/// A stream as an expression defines it.
#[derive(Clone, Debug)]
pub struct Defined {
    pub form: Form,
    pub rule: Rule,
    /// The index that the expression gives to the stream's first term.
    pub first_index: i64,
}

const SERIES_LETTERS: [&str; 3] = ["x", "z", "t"];

/// Reads an expression of the given form, or of the form that its letters show.
pub fn read(text: &str, form: Option<Form>, field: Field) -> Result<Defined, Flaw> {
    read_continuing(text, form, field, &[])
}

/// A recurrence that gives no first terms takes as many of these as it needs.
pub fn read_continuing(
    text: &str,
    form: Option<Form>,
    field: Field,
    first_terms: &[Scalar],
) -> Result<Defined, Flaw> {
    if text.len() > limits::DEFINITION_BYTES {
        return Err(Flaw::general(format!(
            "an expression may be at most {} MiB long",
            limits::DEFINITION_BYTES >> 20
        )));
    }
    check_sizes(text)?;
    let tokens = lexer::tokens(text)?;
    let (tokens, is_named_series) = without_series_name(&tokens);
    let has = |symbol: TokenKind| tokens.iter().any(|token| token.symbol == symbol);
    let has_series_letter =
        SERIES_LETTERS.iter().any(|&letter| has(TokenKind::Word(letter.into())));
    let form = form.unwrap_or(if has(TokenKind::Equals) {
        Form::Recurrence
    } else if is_named_series || has_series_letter {
        Form::GeneratingFunction
    } else {
        Form::Formula
    });
    let (rule, first_index) = match form {
        Form::GeneratingFunction => {
            let letter = variable(tokens, None, &SERIES_LETTERS)?;
            (series::rule(&Parser::new(tokens, None).whole()?, letter, field)?, 0)
        }
        Form::Formula if !has(TokenKind::Equals) => {
            variable(tokens, None, &["n"])?;
            (recurrence::formula(&Parser::new(tokens, None).whole()?, field)?, 0)
        }
        Form::Formula | Form::Recurrence => {
            let sequence = parser::sequence_name(tokens)?;
            variable(tokens, Some(sequence), &["n", "k", "i", "j", "m", "t"])?;
            recurrence::rule(
                &Parser::new(tokens, Some(sequence)).clauses()?,
                sequence,
                field,
                first_terms,
            )?
        }
    };
    Ok(Defined { form, rule, first_index })
}

/// Drops a leading `G(x) =`, unless more equations follow.
fn without_series_name(tokens: &[Token]) -> (&[Token], bool) {
    use TokenKind::{Close, Equals, Open, Word};
    let head: Vec<_> = tokens.iter().take(5).map(|token| &token.symbol).collect();
    match head[..] {
        [Word(_), Open(_), Word(letter), Close(_), Equals]
            if SERIES_LETTERS.contains(&letter.as_str())
                && tokens[5..].iter().all(|token| token.symbol != Equals) =>
        {
            (&tokens[5..], true)
        }
        _ => (tokens, false),
    }
}

/// The one letter that the expression varies in. Any other word is an error.
fn variable<'a>(
    tokens: &'a [Token],
    sequence: Option<&str>,
    allowed: &[&'a str],
) -> Result<&'a str, Flaw> {
    let mut found = None;
    for token in tokens {
        let TokenKind::Word(word) = &token.symbol else { continue };
        match found {
            _ if sequence == Some(word) => {}
            None if allowed.contains(&word.as_str()) => found = Some(word.as_str()),
            Some(letter) if letter == word => {}
            _ => {
                let letter = found.unwrap_or(allowed[0]);
                let word = quoted(word);
                let known =
                    sequence.map_or(letter.to_owned(), |name| format!("{letter}, {name}(…)"));
                let cause = format!(
                    "{word} is not known here; this expression may use {known}, numbers, brackets \
                     and + - * / ^"
                );
                return Err(Flaw::at(token.offset, cause));
            }
        }
    }
    Ok(found.unwrap_or(allowed[0]))
}
