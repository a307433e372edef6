//! Works out a tree in any kind of value that can be added, multiplied and inverted.

use super::budget::Budget;
use super::error::ValueError;
use super::parser::{Expression, Syntax};
use crate::algebra::{Field, Scalar};
use crate::formats::error::Flaw;
use crate::formats::limits;
use crate::formats::number::embed;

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
    fn as_affine(&self) -> Result<Affine, ValueError>;
    fn plus(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError>;
    fn times(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError>;
    fn inverse(&self) -> Result<Self, ValueError>;
    /// `base` to the power of the variable.
    fn exponential(base: Scalar) -> Result<Self, ValueError>;
    fn term(index: Affine, field: Field) -> Result<Self, ValueError>;
}

pub fn evaluate<V: Value>(
    expression: &Expression,
    field: Field,
    budget: &mut Budget,
) -> Result<V, Flaw> {
    let here = |cause: ValueError| Flaw::at(expression.offset, cause);
    let value = match &expression.syntax {
        Syntax::Number(number) => {
            embed(number, field, &number.to_string()).map(V::constant).map_err(ValueError::from)
        }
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

pub fn whole(number: &Scalar) -> Result<i64, ValueError> {
    if number.is_fraction() {
        return Err(ValueError::FractionalIndex);
    }
    let small = number.to_integer().filter(|size| size.unsigned_abs() <= limits::INDEX as u64);
    small.ok_or(ValueError::IndexLimit)
}

fn fold<V: Value>(
    parts: &[Expression],
    unit: Scalar,
    combine: fn(&V, &V, &mut Budget) -> Result<V, ValueError>,
    budget: &mut Budget,
) -> Result<V, Flaw> {
    let field = unit.field();
    parts.iter().try_fold(V::constant(unit), |so_far, part| {
        combine(&so_far, &evaluate(part, field, budget)?, budget)
            .map_err(|cause| Flaw::at(part.offset, cause))
    })
}

fn inverse<V: Value>(value: &V) -> Result<V, ValueError> {
    match value.as_constant() {
        Some(constant) => {
            constant.inverse().map(V::constant).ok_or_else(|| zero_divisor(constant.field()))
        }
        None => value.inverse(),
    }
}

fn zero_divisor(field: Field) -> ValueError {
    match field {
        Field::Rationals => ValueError::ZeroDivisor,
        Field::Prime(_) => ValueError::ZeroDivisorIn(field),
    }
}

fn power<V: Value>(
    base: V,
    exponent: Affine,
    field: Field,
    budget: &mut Budget,
) -> Result<V, ValueError> {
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
        return Err(ValueError::SelfPower);
    }
    let base = if exponent.shift < 0 { inverse(&base)? } else { base };
    let size = exponent.shift.unsigned_abs();
    (0..u64::BITS - size.leading_zeros()).rev().try_fold(V::constant(field.one()), |power, bit| {
        let square = power.times(&power, budget)?;
        if size >> bit & 1 == 1 { square.times(&base, budget) } else { Ok(square) }
    })
}

fn factorial<V: Value>(value: &V, field: Field) -> Result<V, ValueError> {
    let Some(constant) = value.as_constant() else {
        return Err(match field {
            Field::Rationals => ValueError::FactorialGrowth,
            Field::Prime(_) => ValueError::FactorialOfVariable,
        });
    };
    let count = constant.to_integer().filter(|count| (0..=1000).contains(count));
    let count = count.ok_or(ValueError::FactorialRange)?;
    Ok(V::constant((1..=count).fold(field.one(), |product, k| &product * &field.integer(k))))
}
