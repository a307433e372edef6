//! Reads a system of linear equations over named streams. A formula or a generating function is the case
//! of one equation whose left side is left out.
//!
//! Start with [`read`] below, and with the grammar at the top of `parser.rs`. `evaluate.rs` computes the
//! value of a tree, `solver.rs` solves the equations, and `system.rs` makes a stream or a circuit of them.
//!
//! A formula with `floor`, `mod` or a root is kept as its first values: each operation bounds the order of
//! its result, and twice that many values give its recurrence exactly.

mod budget;
mod canonical;
mod clauses;
mod constant;
mod doubts;
mod error;
mod evaluate;
pub mod filter;
mod form;
mod formula;
mod functions;
mod given;
mod latex;
mod laws;
mod letters;
mod lexer;
mod linear;
mod matrices;
pub mod named_lists;
mod operands;
mod parser;
mod quotient;
mod recurrence;
mod series;
mod solver;
mod surd_stream;
mod syntax;
mod system;
#[cfg(test)]
mod tests;
mod token;
mod words;

use self::canonical::Writer;
pub use constant::{read_constant, read_far_index, read_field};
pub use error::stranger_in;
use evaluate::{Scope, evaluate};
use form::form_shown;
use laws::Equations;
use letters::Letters;
pub use lexer::is_bar;
pub use matrices::may_be_matrix;
use parser::Parser;
use quotient::Quotient;
use series::{Cut, Series};
use token::{Token, TokenKind};

use crate::math::algebra::{Field, Polynomial, Scalar};
use crate::math::model::{Circuit, Form, Machine, Rule, Source};
use crate::notation::equations::error::{DefinitionError, SyntaxError};
use crate::notation::input::number::check_number_lengths;
use crate::notation::input::slices::has_decimals;
use crate::notation::input::surroundings::{Bare, Label};
use crate::notation::input::{Flaw, Reading, limits};
use crate::notation::text::{Charset, Notation};

/// A longer input is not written back to the user.
const MOST_TOKENS_SHOWN: usize = 400;

/// What an expression stands for.
enum Defined {
    Rule(Form, Rule),
    Terms(Vec<Scalar>),
    Circuit(Circuit),
}

/// What the caller knows of an input, beyond its text.
#[derive(Clone, Copy, Default)]
pub struct Wishes<'a> {
    /// The form that is expected. If it is `None`, the input must show its form.
    pub form: Option<Form>,
    /// A recurrence that gives no first terms takes as many of these as it needs.
    pub first_terms: &'a [Scalar],
    /// The signals that are the result, with commas between them.
    pub output: Option<&'a str>,
}

pub fn read(bare: &Bare, field: Field, mut wishes: Wishes) -> Result<(Source, Reading), Flaw> {
    let (mut reading, mut tokens, mut label) = (bare.reading.clone(), tokens(bare)?, bare.label);
    let radius = series::take_off_region(&mut tokens)?;
    doubts::check_lists(&tokens)?;
    if words::settle(&mut tokens) {
        reading.remark("with u as the unit step");
    }
    doubts::note_signals(&tokens, &mut reading);
    let is_ratio =
        letters::without_labels(&tokens).1.iter().any(|token| token.symbol == TokenKind::Over);
    if radius.is_some() || is_ratio && tokens.iter().any(|token| token.word() == Some("z")) {
        label = Some(Label::ZTransform);
    }
    if matches!(label, Some(Label::GeneratingFunction | Label::ZTransform)) {
        wishes.form = Some(Form::GeneratingFunction);
    }
    reading.dialect.has_decimals = has_decimals(&bare.text);
    let (expression, labels) = letters::without_labels(&tokens);
    let is_clause = |token: &Token| token.symbol == TokenKind::Equals || token.is_comparison();
    let defined = if expression.iter().any(is_clause) {
        from_clauses(&tokens, field, wishes, &mut reading)?
    } else {
        reading.dialect.is_transfer_function = labels.iter().any(|token| {
            token.symbol == TokenKind::Over
                || token.word().is_some_and(|name| name.starts_with('h'))
        });
        from_one_side(
            expression.to_vec(),
            !labels.is_empty(),
            wishes.form,
            label,
            field,
            &mut reading,
        )?
    };
    if let (Defined::Rule(_, rule), Some(radius)) = (&defined, &radius) {
        series::check_region(rule, radius, &mut reading)?;
    }
    if matches!(defined, Defined::Rule(Form::Formula | Form::Recurrence, _)) {
        doubts::note(&tokens, &mut reading);
    }
    let source = match defined {
        Defined::Rule(form, rule) => {
            Source::Rule { rule, typed: Some((form, bare.original.trim().to_owned())) }
        }
        Defined::Terms(terms) => Source::Data(terms.into()),
        Defined::Circuit(circuit) => Source::Machine(Machine::Circuit(circuit)),
    };
    Ok((source, reading))
}

/// A polynomial in any one letter.
pub fn read_polynomial(bare: &Bare, field: Field) -> Result<Polynomial, Flaw> {
    let tokens = tokens(bare)?;
    let expression = Parser::new(&tokens, &Letters::of_expression(&tokens)?).whole()?;
    let quotient: Quotient = evaluate(&expression, field, &mut Scope::new(0))?;
    quotient
        .as_polynomial()
        .ok_or_else(|| Flaw::at(expression.offset, DefinitionError::NoPolynomial))
}

fn tokens(bare: &Bare) -> Result<Vec<Token>, Flaw> {
    if bare.text.len() > limits::DEFINITION_BYTES {
        return Err(Flaw::general(SyntaxError::TooLong));
    }
    check_number_lengths(&bare.text)?;
    lexer::tokens(&bare.text)
}

fn writer<'a>(tokens: &'a [Token], letters: &'a Letters, reading: &Reading) -> Option<Writer<'a>> {
    let notation =
        Notation { dialect: reading.dialect, digits: 40, ..Notation::in_full(Charset::Unicode) };
    (tokens.len() <= MOST_TOKENS_SHOWN).then_some(Writer {
        tokens,
        letters,
        notation,
        is_of_streams: false,
    })
}

fn from_clauses(
    tokens: &[Token],
    field: Field,
    wishes: Wishes,
    reading: &mut Reading,
) -> Result<Defined, Flaw> {
    let has_equals = tokens.iter().any(|token| token.symbol == TokenKind::Equals);
    let letters =
        if has_equals { Letters::of_equations(tokens)? } else { Letters::of_expression(tokens)? };
    let clauses = Parser::new(tokens, &letters).clauses(&TokenKind::End)?;
    reading.canonical = writer(tokens, &letters, reading).map(|writer| writer.clauses(&clauses));
    system::read(Equations::of(&clauses, &letters, field)?, wishes, reading)
}

fn from_one_side(
    mut tokens: Vec<Token>,
    is_named: bool,
    form: Option<Form>,
    label: Option<Label>,
    field: Field,
    reading: &mut Reading,
) -> Result<Defined, Flaw> {
    let cut = Cut::take_off(&mut tokens);
    let letters = Letters::of_expression(&tokens)?;
    let expression = Parser::new(&tokens, &letters).whole()?;
    reading.canonical = writer(&tokens, &letters, reading)
        .filter(|_| cut.is_none())
        .map(|writer| writer.expression(&expression));
    let shown = match (form, &cut) {
        (_, Some(_)) => Form::GeneratingFunction,
        (Some(Form::Recurrence), _) => return Err(Flaw::general(DefinitionError::NoEquation)),
        (Some(form), _) => form,
        (None, _) => form_shown(&expression, letters.index, is_named)?,
    };
    if shown == Form::Formula {
        return recurrence::formula(&expression, field).map(|rule| Defined::Rule(shown, rule));
    }
    let defined = Series { expression, letter: letters.index.unwrap_or("x"), cut, label }
        .read(field, reading)?;
    let is_polynomial = match &defined {
        Defined::Rule(Form::GeneratingFunction, rule) => rule.feedback().is_empty(),
        _ => false,
    };
    if form.is_none()
        && letters.index.is_some()
        && is_polynomial
        && !(is_named && reading.dialect.is_transfer_function)
    {
        reading.caution(
            "A polynomial's coefficients were read as the terms, with zeros after them. For a \
             formula, write n. For a feedback polynomial, write 1/(…) around it.",
        );
    }
    Ok(defined)
}
