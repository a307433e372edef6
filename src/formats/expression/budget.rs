//! Keeps a short expression from asking for a vast computation.

use super::error::ValueError;
use crate::algebra::{Polynomial, Scalar};
use crate::formats::limits;

/// The work that one expression may still cause, in rough multiplications of machine words.
pub struct Budget {
    left: u64,
}

/// What one operation on numbers costs before any of its digits.
const OVERHEAD: u64 = 150;
/// There are a little over 3.32 bits to a digit.
const MAX_BITS: u64 = limits::DIGITS as u64 * 333 / 100;

impl Budget {
    pub fn new() -> Self {
        Self { left: 250_000_000 }
    }

    pub fn allow_operations(&mut self, count: usize) -> Result<(), ValueError> {
        self.spend((count as u64).saturating_mul(OVERHEAD))
    }

    pub fn allow_copy(&mut self, polynomial: &Polynomial) -> Result<(), ValueError> {
        self.spend(polynomial.coefficients().iter().map(|c| OVERHEAD / 4 + words(c)).sum())
    }

    pub fn allow_product(&mut self, a: &Polynomial, b: &Polynomial) -> Result<(), ValueError> {
        let length = a.coefficients().len() + b.coefficients().len();
        if length > limits::DEGREE + 2 {
            return Err(ValueError::DegreeLimit);
        }
        let largest = |p: &Polynomial| p.monomials().map(|(_, c)| c.bits()).max().unwrap_or(0);
        check_size(largest(a) + largest(b))?;
        let size = |p: &Polynomial| p.monomials().map(|(_, c)| words(c)).sum::<u64>();
        self.allow_operations(a.monomials().count() * b.monomials().count() + length / 4)?;
        self.spend(size(a).saturating_mul(size(b)))
    }

    pub fn allow_power(&mut self, base: &Scalar, exponent: i64) -> Result<(), ValueError> {
        let bits = base.bits_of_power(exponent);
        check_size(bits)?;
        self.spend((bits / 64).pow(2))
    }

    fn spend(&mut self, cost: u64) -> Result<(), ValueError> {
        self.left = self.left.checked_sub(cost).ok_or(ValueError::WorkLimit)?;
        Ok(())
    }
}

fn check_size(bits: u64) -> Result<(), ValueError> {
    if bits > MAX_BITS {
        return Err(ValueError::DigitLimit);
    }
    Ok(())
}

/// A fraction counts for more, since every operation on it takes a gcd.
fn words(number: &Scalar) -> u64 {
    (number.bits() / 64 + 1) * if number.is_fraction() { 12 } else { 1 }
}
