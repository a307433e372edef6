//! Integers, fractions and decimals, all read exactly.

use num_bigint::BigInt;

use super::{Flaw, limits, quoted};
use crate::math::algebra::{Field, Scalar};
use crate::math::model::Precision;
use crate::notation::text::grouped;

pub const MINUS_SIGNS: [char; 4] = ['-', '−', '–', '‐'];

/// Why a text is no number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NumberError {
    #[error("{} is not a number; write an integer, a fraction or a decimal, like 7, -2/3 or 0.25", quoted(.0))]
    Malformed(String),
    #[error("{} divides by zero", quoted(.0))]
    ZeroDenominator(String),
    #[error("{} has no value in {}, where its denominator is zero", quoted(.0), .1)]
    NotInField(String, Field),
    #[error("a number may have at most {} digits", grouped(limits::DIGITS))]
    TooLong,
    #[error("the exponent of {} is past the limit of {}", quoted(.0), grouped(limits::DECIMAL_EXPONENT))]
    VastExponent(String),
    #[error(
        "the exponents so far add more than the limit of {} digits",
        grouped(limits::EXPANSION)
    )]
    VastExponents,
}

pub fn read_number(text: &str, field: Field) -> Result<Scalar, NumberError> {
    let text = text.trim();
    if let Ok(small) = text.parse::<i64>() {
        return Ok(field.small(small));
    }
    let value = match text.split_once(['/', '⁄']) {
        None => decimal(text, text)?,
        Some((above, below)) => decimal(above.trim(), text)?
            .divided_by(&decimal(below.trim(), text)?)
            .ok_or_else(|| NumberError::ZeroDenominator(text.into()))?,
    };
    embed(&value, field, text)
}

/// The position of a term: `9`, `s9`, `σ_9`, `σ₉` or `a(9)`.
pub fn read_index(text: &str) -> Option<usize> {
    let bare = text.trim().trim_start_matches(['σ', 's', 'a', '_']);
    let bare = bare.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(bare);
    let digit = |c| ('₀'..='₉').zip('0'..='9').find(|pair| pair.0 == c).map_or(c, |pair| pair.1);
    String::from_iter(bare.chars().map(digit)).parse().ok()
}

/// Looks over a whole text before any number in it is worked out: none may be too long, and
/// exponents may not spell out a vast input from a short one.
pub fn check_number_lengths(text: &str) -> Result<(), Flaw> {
    let mut runs = text.as_bytes().split(|byte| !byte.is_ascii_digit());
    if let Some(run) = runs.find(|run| run.len() > limits::DIGITS) {
        return Err(Flaw::at(run.as_ptr().addr() - text.as_ptr().addr(), NumberError::TooLong));
    }
    let mut added = 0;
    for (at, pair) in (1..).zip(text.as_bytes().windows(2)) {
        let [b'0'..=b'9' | b'.', b'e' | b'E'] = pair else { continue };
        let exponent = split_sign(&text[at + 1..]).1.chars().filter(|&c| c != '_');
        let digits = String::from_iter(exponent.take_while(char::is_ascii_digit));
        added += digits.parse().map_or(0, |size: usize| size.min(limits::DECIMAL_EXPONENT));
        if added > limits::EXPANSION {
            return Err(Flaw::at(at, NumberError::VastExponents));
        }
    }
    Ok(())
}

pub fn embed(value: &Scalar, field: Field, typed: &str) -> Result<Scalar, NumberError> {
    field.embed(value).ok_or_else(|| NumberError::NotInField(typed.into(), field))
}

fn decimal(text: &str, whole_text: &str) -> Result<Scalar, NumberError> {
    let not_a_number = || NumberError::Malformed(whole_text.into());
    let (is_negative, unsigned) = split_sign(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (exponent_is_negative, exponent) = split_sign(exponent);
    let digits = format!("{whole}{fraction}");
    if !is_digits(&digits) || !is_digits(exponent) {
        return Err(not_a_number());
    }
    if digits.len() > limits::DIGITS {
        return Err(NumberError::TooLong);
    }
    let exponent =
        exponent.parse::<u32>().ok().filter(|&size| size as usize <= limits::DECIMAL_EXPONENT);
    let exponent = i64::from(exponent.ok_or_else(|| NumberError::VastExponent(whole_text.into()))?);
    let size = Field::Rationals.integer(digits.parse::<BigInt>().map_err(|_| not_a_number())?);
    let size = match if exponent_is_negative { -exponent } else { exponent } - fraction.len() as i64
    {
        0 => size,
        places => &size * &Field::Rationals.integer(10).pow(places).ok_or_else(not_a_number)?,
    };
    Ok(if is_negative { -&size } else { size })
}

/// Returns the places and the significant digits of a decimal as it is written. A fraction has none.
pub fn precision_of(text: &str) -> Option<Precision> {
    let unsigned = split_sign(text.trim()).1;
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = Some(format!("{whole}{fraction}")).filter(|digits| is_digits(digits))?;
    let places =
        (fraction.len() as i32).checked_sub(exponent.replace(MINUS_SIGNS, "-").parse().ok()?)?;
    let digits = digits.trim_start_matches('0').len();
    // A zero such as 0.00e+00 says nothing of the places.
    (digits > 0).then_some(Precision { places, digits })
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(MINUS_SIGNS) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// Returns whether a word is meant as a number, though it may be a mistyped one.
pub fn looks_numeric(word: &str) -> bool {
    let unsigned = word.trim_start_matches(MINUS_SIGNS).trim_start_matches(['+', '.']);
    unsigned.starts_with(|c: char| c.is_ascii_digit())
}

/// Returns whether a program writes this word where it has no number. LibreOffice's `Err:502` has a word for
/// each language.
pub fn is_missing_value(word: &str) -> bool {
    let names = [
        "na",
        "n/a",
        "<na>",
        "nan",
        "none",
        "null",
        "nil",
        "undefined",
        "missing",
        "inf",
        "infinity",
    ];
    let is_error = |(name, code): (&str, &str)| {
        name.trim_end().chars().all(char::is_alphabetic)
            && code.len() == 3
            && code.starts_with('5')
            && is_digits(code)
    };
    names.iter().any(|name| name.eq_ignore_ascii_case(word.trim_start_matches('-')))
        || word.split_once(':').is_some_and(is_error)
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, NumberError> {
        read_number(text, Field::Rationals).map(|value| value.to_string())
    }

    #[test]
    fn reads_every_form_exactly() {
        let forms = [
            ("0.1", "1/10"),
            ("-.25", "-1/4"),
            ("+7.", "7"),
            ("−2/4", "-1/2"),
            ("1.5e3", "1500"),
            ("25E-2", "1/4"),
            ("1/-3", "-1/3"),
            ("0.5/0.25", "2"),
            ("18446744073709551617", "18446744073709551617"),
        ];
        for (text, value) in forms {
            assert_eq!(read(text), Ok(value.into()));
        }
    }

    #[test]
    fn says_why_something_is_no_number() {
        for text in ["", "-", ".", "1..2", "1e", "1/2/3", "1_000", "--1", "0x10", "１"] {
            assert_eq!(read(text), Err(NumberError::Malformed(text.into())));
        }
        assert_eq!(read("1/0").unwrap_err().to_string(), "`1/0` divides by zero");
        assert!(read("1e999999999").unwrap_err().to_string().contains("limit of 10,000"));
        assert!(
            read_number("0.2", Field::Prime(5))
                .unwrap_err()
                .to_string()
                .contains("no value in GF(5)")
        );
    }
}
