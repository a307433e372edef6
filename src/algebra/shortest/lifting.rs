//! The shortest recurrence over Q, found modulo primes and checked exactly.
//!
//! The orders that a search passes through are the sizes k whose k×k table is invertible. A table
//! that is invertible modulo a prime is so over Q, which bounds the order from below. The exact
//! check bounds it from above. An unlucky prime hides an order, and then the check fails.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Fit, modular};
use crate::algebra::{Field, Scalar, residues};
use crate::support::{Cancelled, Progress};

const LARGEST_PRIME: u64 = (1 << 31) - 1;
/// Where [`exceeds_over_q`] takes its terms.
pub const TEST_FIELD: Field = Field::Prime(LARGEST_PRIME);

pub(super) fn primes() -> impl Iterator<Item = u64> {
    (2..=LARGEST_PRIME).rev().filter(|&number| primal_check::miller_rabin(number))
}

/// Whether rational terms with these images in [`TEST_FIELD`] surely need an order above `limit`.
pub fn exceeds_over_q(images: &[Scalar], limit: usize) -> bool {
    let fit = super::shortest_fit(TEST_FIELD, images, limit, &Progress::default());
    matches!(fit, Ok(Fit::Needs(order)) if order > limit && is_table_full(order, images))
}

fn is_table_full(size: usize, terms: &[Scalar]) -> bool {
    2 * size - 1 <= terms.len()
}

pub fn fit(terms: &[Scalar], cap: usize, progress: &Progress) -> Result<Fit, Cancelled> {
    for (prime, images) in images(terms) {
        let found = modular::search(images.into_iter(), prime, cap, progress)?;
        if let Some(order) = found.outgrown_to.filter(|&order| is_table_full(order, terms)) {
            return Ok(Fit::Needs(order));
        }
        let order = found.relation.len() - 1;
        let relation = lift(&terms[..2 * order], progress)?;
        match first_break(&relation, terms, 2 * order, progress)? {
            None => {
                let scale = -&relation[0].inverse().expect("the newest weight is a denominator");
                return Ok(Fit::Found(
                    relation[1..].iter().rev().map(|weight| weight * &scale).collect(),
                ));
            }
            Some(index) if index + 1 - order > cap => return Ok(Fit::Needs(index + 1 - order)),
            Some(_) => {}
        }
    }
    unreachable!("no input within the limits is unlucky for a hundred million primes")
}

/// The terms modulo each prime that divides no denominator.
fn images(terms: &[Scalar]) -> impl Iterator<Item = (u64, Vec<u64>)> {
    primes().filter_map(|prime| {
        Some((prime, terms.iter().map(|term| term.residue(prime)).collect::<Option<_>>()?))
    })
}

/// The relation of order k, in integers, of 2k terms whose table is invertible.
fn lift(terms: &[Scalar], progress: &Progress) -> Result<Vec<Scalar>, Cancelled> {
    let order = terms.len() / 2;
    let mut known = Remainders { modulus: BigInt::one(), values: vec![BigInt::zero(); order + 1] };
    let mut next_attempt = 0;
    for (used, (prime, images)) in images(terms).enumerate() {
        progress.report("combining primes", used, next_attempt + 1)?;
        let found = modular::search(images.into_iter(), prime, order, &Progress::default())?;
        if found.outgrown_to.is_some() || found.relation.len() <= order {
            continue;
        }
        known.include(&found.relation, prime);
        if used >= next_attempt {
            next_attempt = used + 1 + used / 4;
            if let Some(relation) = known.small_multiple()
                && first_break(&relation, terms, order, progress)?.is_none()
            {
                return Ok(relation);
            }
        }
    }
    unreachable!("the primes' product outgrows any weights within the limits")
}

/// The first index from `start` on whose term the relation does not give.
fn first_break(
    relation: &[Scalar],
    terms: &[Scalar],
    start: usize,
    progress: &Progress,
) -> Result<Option<usize>, Cancelled> {
    let (lags, weights): (Vec<_>, Vec<_>) =
        relation.iter().cloned().enumerate().filter(|(_, weight)| !weight.is_zero()).unzip();
    for index in start..terms.len() {
        progress.report("checking", index, terms.len())?;
        if !Field::Rationals.dot(&weights, lags.iter().map(|lag| &terms[index - lag])).is_zero() {
            return Ok(Some(index));
        }
    }
    Ok(None)
}

/// A vector of fractions, known modulo a product of primes.
struct Remainders {
    modulus: BigInt,
    values: Vec<BigInt>,
}

impl Remainders {
    /// The Chinese remainder theorem.
    fn include(&mut self, images: &[u64], prime: u64) {
        let scale = residues::inverse(residues::of_integer(&self.modulus, prime), prime);
        for (value, image) in self.values.iter_mut().zip(images) {
            let gap = image + prime - residues::of_integer(value, prime);
            *value += &self.modulus * residues::product(gap, scale, prime);
        }
        self.modulus *= prime;
    }

    /// The vector times a common denominator, if fractions below √modulus have these remainders.
    fn small_multiple(&self) -> Option<Vec<Scalar>> {
        let bound = (&self.modulus >> 1u8).sqrt();
        let mut denominator = BigInt::one();
        for value in &self.values {
            denominator *= self.denominator_of(value * &denominator % &self.modulus, &bound);
            if denominator > bound {
                return None;
            }
        }
        let nearest_zero =
            |value: &BigInt| (value * &denominator + &bound) % &self.modulus - &bound;
        Some(
            self.values.iter().map(|value| Field::Rationals.integer(nearest_zero(value))).collect(),
        )
    }

    /// Euclid's algorithm, stopped at the first remainder within the bound.
    fn denominator_of(&self, value: BigInt, bound: &BigInt) -> BigInt {
        let mut before = (self.modulus.clone(), BigInt::zero());
        let mut now = (value, BigInt::one());
        while now.0 > *bound {
            let (quotient, remainder) = before.0.div_rem(&now.0);
            let next = (remainder, before.1 - quotient * &now.1);
            (before, now) = (now, next);
        }
        now.1.abs()
    }
}
