//! What is said of a fit to rounded terms, and of a filter's stability.

use super::document::Block;
use super::formulas;
use crate::math::algebra::{Field, Scalar};
use crate::math::learner::Behaviour;
use crate::math::model::{Approximation, Recurrence};
use crate::math::run::{Outcome, Status};
use crate::notation::input::LoadedScenario;
use crate::notation::text::{Charset, Notation, count};

/// The test of stability is exact, and takes long above this order.
const HIGHEST_TESTED_ORDER: usize = 64;

pub const APPROXIMATE: &str = "This comes from a recurrence that was fitted to rounded terms. It \
                               gives those only approximately, and later terms could differ by \
                               more.";

/// Returns a number of a fit as a decimal.
pub fn decimal(number: &Scalar) -> String {
    in_decimals(Charset::Ascii).number(number)
}

/// Returns a term of a fit as a decimal of up to 12 significant digits. Its exact value gains digits
/// with every tick, and those digits mean nothing.
pub fn term(term: &Scalar) -> String {
    match format!("{:.11e}", term.to_float()).parse::<f64>() {
        Ok(short) if (1e-5..1e12).contains(&short.abs()) => short.to_string(),
        Ok(short) if short.is_normal() => format!("{short:e}"),
        _ if term.is_zero() => "0".into(),
        _ => Notation::in_full(Charset::Ascii).rounded(term).replace('~', ""),
    }
}

/// Returns the largest error, such as "0.00012" or "1.3e-16".
pub fn error(fit: &Approximation) -> String {
    match fit.largest_error.to_float() {
        size if size == 0.0 || (1e-5..1e6).contains(&size) => decimal(&fit.largest_error),
        size => format!("{size:e}"),
    }
}

/// "σ(n) ≈ 0.9·σ(n-1) fits all 20 terms to within 1e-16."
pub fn claim(fit: &Approximation, notation: Notation) -> String {
    let notation = Notation { entries: notation.entries, ..in_decimals(notation.charset) };
    let rule = match fit.stream.transient() {
        0 => formulas::rule(&fit.stream, notation),
        _ => formulas::rule_and_range(&fit.stream, notation),
    };
    let rule = rule.replacen('=', "≈", 1);
    format!("{rule} fits all {} to within {}.", count(fit.terms, "term"), error(fit))
}

/// Returns the claim of the fit that has taken the place of a list or a record.
pub fn of_reading(scenario: &LoadedScenario, notation: Notation) -> Option<String> {
    let fit = scenario.reading.fit.as_ref()?;
    Some(match scenario.reading.dialect.is_transfer_function {
        false => claim(fit, notation),
        true => format!(
            "Fed the input, the filter with the impulse response σ gives all {} of the output to \
             within {}.",
            count(fit.terms, "term"),
            error(fit)
        ),
    })
}

/// Returns the offer of a fit, for a list whose terms have been taken as exact.
pub fn offer(fit: &Approximation, charset: Charset) -> Vec<Block> {
    vec![
        Block::Heading(format!(
            "The terms look rounded: an approximate fit of order {}",
            fit.stream.order()
        )),
        Block::Paragraph(claim(fit, Notation::in_full(charset))),
        Block::Formula {
            name: "It starts with",
            text: in_decimals(charset).numbers(fit.stream.initial()),
        },
        Block::Paragraph(
            "To take this fit as the stream, add --tolerance=auto. The result below takes each \
             term as exact."
                .into(),
        ),
    ]
}

/// Returns the same offer in one paragraph, if there is a fit that has not been taken.
pub fn advice(scenario: &LoadedScenario) -> Option<String> {
    let fit = scenario.approximation().filter(|_| !scenario.is_approximate)?;
    let claim = claim(fit, Notation::brief(Charset::Unicode));
    Some(format!(
        "The terms look rounded. {claim} To take that as the stream, add --tolerance=auto."
    ))
}

/// Returns whether the answer is stable, if the answer is a filter over Q.
pub fn is_stable(scenario: &LoadedScenario, outcome: &Outcome) -> Option<bool> {
    let is_filter = scenario.reading.dialect.is_transfer_function || scenario.is_approximate;
    let response: &Recurrence = match outcome.answer.as_ref()? {
        Behaviour::Open(open) => &open.forced,
        Behaviour::Closed(stream) if is_filter => stream,
        _ => return None,
    };
    let is_tested = scenario.field == Field::Rationals
        && outcome.status != Status::Unconfirmed
        && response.order() <= HIGHEST_TESTED_ORDER;
    is_tested.then(|| response.is_stable())
}

pub const STABILITY_OF_FIT: &str =
    "That is true of the fit. The true filter may differ, above all if a root's size is near 1.";

pub fn stability(is_stable: bool) -> &'static str {
    match is_stable {
        true => {
            "The filter with this impulse response is stable: each root of the denominator \
             in x has a size above 1, so a bounded input gives a bounded output."
        }
        false => {
            "The filter with this impulse response is not stable: some root of the \
             denominator in x has a size of 1 or less, so some bounded input gives an unbounded \
             output."
        }
    }
}

fn in_decimals(charset: Charset) -> Notation {
    let mut notation = Notation::in_full(charset);
    notation.dialect.is_fitted = true;
    notation
}
