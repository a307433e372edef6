//! Generating functions: quotients of polynomials in x.

use super::budget::Budget;
use super::error::ValueError;
use super::evaluate::{Affine, Value, evaluate};
use super::parser::Expression;
use crate::algebra::{Field, Polynomial, Scalar};
use crate::formats::error::Flaw;
use crate::model::Rule;

pub fn rule(expression: &Expression, letter: &str, field: Field) -> Result<Rule, Flaw> {
    let quotient: Quotient = evaluate(expression, field, &mut Budget::new())?;
    Rule::from_quotient(&quotient.above, &quotient.below).ok_or_else(|| {
        Flaw::general(format!(
            "the denominator is zero at {letter} = 0 in {field}, so this has no power series and \
             is no stream"
        ))
    })
}

/// Not in lowest terms: a common factor costs the oracle a few terms, and a gcd would cost more.
#[derive(Clone)]
struct Quotient {
    above: Polynomial,
    below: Polynomial,
}

impl Quotient {
    fn of(above: Polynomial) -> Self {
        Self { below: Polynomial::constant(above.field().one()), above }
    }
}

fn product(a: &Polynomial, b: &Polynomial, budget: &mut Budget) -> Result<Polynomial, ValueError> {
    budget.allow_product(a, b)?;
    Ok(a * b)
}

impl Value for Quotient {
    fn constant(value: Scalar) -> Self {
        Self::of(Polynomial::constant(value))
    }

    fn variable(field: Field) -> Self {
        Self::of(Polynomial::variable(field))
    }

    fn as_constant(&self) -> Option<Scalar> {
        match (self.above.coefficients(), self.below.coefficients()) {
            ([], _) => Some(self.above.field().zero()),
            ([above], [below]) => above.divided_by(below),
            _ => None,
        }
    }

    fn as_affine(&self) -> Result<Affine, ValueError> {
        Err(ValueError::VariableExponent)
    }

    fn plus(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError> {
        budget.allow_copy(&self.above)?;
        budget.allow_copy(&self.below)?;
        if self.below == other.below {
            return Ok(Self { above: &self.above + &other.above, below: self.below.clone() });
        }
        let above = &product(&self.above, &other.below, budget)?
            + &product(&other.above, &self.below, budget)?;
        Ok(Self { above, below: product(&self.below, &other.below, budget)? })
    }

    fn times(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError> {
        let above = product(&self.above, &other.above, budget)?;
        Ok(Self { above, below: product(&self.below, &other.below, budget)? })
    }

    fn inverse(&self) -> Result<Self, ValueError> {
        Ok(Self { above: self.below.clone(), below: self.above.clone() })
    }

    fn exponential(_: Scalar) -> Result<Self, ValueError> {
        Err(ValueError::VariableExponent)
    }

    fn term(_: Affine, _: Field) -> Result<Self, ValueError> {
        Err(ValueError::TermInSeries)
    }
}
