//! Works out a tree in any kind of value that can be added, multiplied and inverted.

use super::budget::Budget;
use super::parser::{Expression, Syntax};
use crate::algebra::{Field, Scalar};
use crate::formats::error::Flaw;
use crate::formats::limits;
use crate::formats::number::embed;
use crate::text::grouped;

/// A whole-number exponent or index: `slope`·n + `shift`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Affine {
    pub slope: i64,
    pub shift: i64,
}

/// Every error is the reason why the result would be no rational stream.
pub trait Value: Clone {
    fn constant(value: Scalar) -> Self;
    fn variable(field: Field) -> Self;
    fn as_constant(&self) -> Option<Scalar>;
    fn as_affine(&self) -> Result<Affine, String>;
    fn plus(&self, other: &Self, budget: &mut Budget) -> Result<Self, String>;
    fn times(&self, other: &Self, budget: &mut Budget) -> Result<Self, String>;
    fn inverse(&self) -> Result<Self, String>;
    /// `base` to the power of the variable.
    fn exponential(base: Scalar) -> Result<Self, String>;
    fn term(index: Affine, field: Field) -> Result<Self, String>;
}

pub fn evaluate<V: Value>(
    expression: &Expression,
    field: Field,
    budget: &mut Budget,
) -> Result<V, Flaw> {
    let here = |cause: String| Flaw::at(expression.offset, cause);
    let value = match &expression.syntax {
        Syntax::Number(number) => embed(number, field, &number.to_string()).map(V::constant),
        Syntax::Variable => Ok(V::variable(field)),
        Syntax::Term(index) => V::term(affine::<V>(index, budget)?, field),
        Syntax::Sum(summands) => return fold(summands, field.zero(), V::plus, budget),
        Syntax::Product(factors) => return fold(factors, field.one(), V::times, budget),
        Syntax::Negative(inner) => {
            evaluate::<V>(inner, field, budget)?.times(&V::constant(field.integer(-1)), budget)
        }
        Syntax::Reciprocal(inner) => inverse(&evaluate(inner, field, budget)?),
        Syntax::Power(base, exponent) => {
            power(evaluate(base, field, budget)?, affine::<V>(exponent, budget)?, field, budget)
        }
        Syntax::Factorial(inner) => factorial(&evaluate(inner, Field::Rationals, budget)?, field),
    };
    value.map_err(here)
}

/// Exponents and indices count, so they are whole numbers whatever the stream's field.
pub fn affine<V: Value>(expression: &Expression, budget: &mut Budget) -> Result<Affine, Flaw> {
    let value: V = evaluate(expression, Field::Rationals, budget)?;
    let affine = match value.as_constant() {
        Some(constant) => whole(&constant).map(|shift| Affine { slope: 0, shift }),
        None => value.as_affine(),
    };
    affine.map_err(|cause| Flaw::at(expression.offset, cause))
}

pub fn whole(number: &Scalar) -> Result<i64, String> {
    if number.is_fraction() {
        return Err("an exponent or index must be a whole number; roots are not exact".into());
    }
    let small = number.to_integer().filter(|size| size.unsigned_abs() <= limits::INDEX as u64);
    small.ok_or_else(|| {
        format!("this exponent or index is past the limit of {}", grouped(limits::INDEX))
    })
}

fn fold<V: Value>(
    parts: &[Expression],
    unit: Scalar,
    combine: fn(&V, &V, &mut Budget) -> Result<V, String>,
    budget: &mut Budget,
) -> Result<V, Flaw> {
    let field = unit.field();
    parts.iter().try_fold(V::constant(unit), |so_far, part| {
        combine(&so_far, &evaluate(part, field, budget)?, budget)
            .map_err(|cause| Flaw::at(part.offset, cause))
    })
}

fn inverse<V: Value>(value: &V) -> Result<V, String> {
    match value.as_constant() {
        Some(constant) => {
            constant.inverse().map(V::constant).ok_or_else(|| zero_divisor(constant.field()))
        }
        None => value.inverse(),
    }
}

fn zero_divisor(field: Field) -> String {
    match field {
        Field::Rationals => "this divides by zero".into(),
        Field::Prime(_) => format!("this denominator is zero in {field}"),
    }
}

fn power<V: Value>(
    base: V,
    exponent: Affine,
    field: Field,
    budget: &mut Budget,
) -> Result<V, String> {
    if let Some(constant) = base.as_constant() {
        let mut raised = |exponent| {
            budget.allow_power(&constant, exponent)?;
            constant.pow(exponent).ok_or_else(|| zero_divisor(field))
        };
        let (growth, factor) = (raised(exponent.slope)?, V::constant(raised(exponent.shift)?));
        return if exponent.slope == 0 {
            Ok(factor)
        } else {
            V::exponential(growth)?.times(&factor, budget)
        };
    }
    if exponent.slope != 0 {
        return Err(
            "with n in both the base and the exponent it outgrows every rational stream".into()
        );
    }
    let base = if exponent.shift < 0 { inverse(&base)? } else { base };
    let size = exponent.shift.unsigned_abs();
    (0..u64::BITS - size.leading_zeros()).rev().try_fold(V::constant(field.one()), |power, bit| {
        let square = power.times(&power, budget)?;
        if size >> bit & 1 == 1 { square.times(&base, budget) } else { Ok(square) }
    })
}

fn factorial<V: Value>(value: &V, field: Field) -> Result<V, String> {
    let Some(constant) = value.as_constant() else {
        return Err(match field {
            Field::Rationals => {
                "a factorial outgrows every power, so it is no rational stream".into()
            }
            Field::Prime(_) => {
                "only a number can take a factorial; give the terms as a list".to_owned()
            }
        });
    };
    let count = constant.to_integer().filter(|count| (0..=1000).contains(count));
    let count = count.ok_or("a factorial takes a whole number from 0 to 1,000")?;
    Ok(V::constant((1..=count).fold(field.one(), |product, k| &product * &field.integer(k))))
}
