//! Long vectors of residues in machine words, with the two loops that take all the time.
//!
//! The inner loops here count an index, and use no `zip`, `sum` or `fold`. The release build is
//! compiled in several units side by side, and such an adaptor may land in another unit. The
//! compiler then cannot vectorise the loop, which makes it several times slower.

mod bits;
mod long_products;
mod narrow;
mod transform;
mod wide;

pub use long_products::{Pair, Transforms};
pub use narrow::{MODULI_BELOW as NARROW_BELOW, add_scaled};

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

/// Residues on their way into a packing. They may be very many, so no list of them is made.
pub trait Residues: ExactSizeIterator<Item = u64> + DoubleEndedIterator + Clone {}

impl<I: ExactSizeIterator<Item = u64> + DoubleEndedIterator + Clone> Residues for I {}

/// A list of terms modulo a prime, and the vectors of weights that are laid against it.
pub trait Packing {
    type Word: Clone;

    fn pack(residues: impl Residues) -> Vec<Self::Word>;

    fn residue(words: &[Self::Word], place: usize) -> u64;

    /// The sum of `weights[j]·terms[start + j]`, where terms after the last are zero.
    fn weigh(&self, weights: &[Self::Word], start: usize) -> u64;

    /// Adds `factor·source[j]` to `target[shift + j]`, and lengthens the target if need be.
    fn add_multiple(
        &self,
        target: &mut Vec<Self::Word>,
        source: &[Self::Word],
        shift: usize,
        factor: u64,
    );
}

/// Work that can be done in any packing.
pub trait Job {
    type Output;

    fn run<P: Packing>(self, terms: P) -> Self::Output;
}

/// Does a job on terms in the tightest packing that their modulus allows.
pub fn run<J: Job>(job: J, terms: impl Residues, modulus: u64) -> J::Output {
    match modulus {
        2 => job.run(bits::Bits::new(terms)),
        ..narrow::MODULI_BELOW => job.run(narrow::Narrow::new(terms, modulus)),
        _ => job.run(wide::Wide::new(terms, modulus)),
    }
}

/// Factors of these lengths are multiplied by transforms.
const LONG_FACTORS: RangeInclusive<usize> = 4_096..=1 << 18;

/// The first `terms.len()` coefficients of a product of two power series.
pub fn convolution(weights: impl Residues, terms: impl Residues, modulus: u64) -> Vec<u64> {
    struct Convolution<W>(W, usize);

    impl<W: Residues> Job for Convolution<W> {
        type Output = Vec<u64>;

        fn run<P: Packing>(self, backwards: P) -> Vec<u64> {
            let weights = P::pack(self.0);
            (0..self.1).rev().map(|start| backwards.weigh(&weights, start)).collect()
        }
    }

    let are_long = [weights.len(), terms.len()].iter().all(|n| LONG_FACTORS.contains(n));
    if are_long && (3..NARROW_BELOW).contains(&modulus) {
        let (weights, terms) = (narrow::Narrow::pack(weights), narrow::Narrow::pack(terms));
        let product = long_products::product_of(&weights, &terms, modulus);
        return product[..terms.len()].iter().map(|&value| value.into()).collect();
    }
    run(Convolution(weights, terms.len()), terms.rev(), modulus)
}

pub fn of_integer(integer: &BigInt, modulus: u64) -> u64 {
    let size = match integer.magnitude().to_u64() {
        Some(small) => small % modulus,
        // The library's own remainder would copy the number first.
        None => integer.iter_u64_digits().rev().fold(0, |rest, digit| {
            ((u128::from(rest) << 64 | u128::from(digit)) % u128::from(modulus)) as u64
        }),
    };
    if integer.is_negative() { (modulus - size) % modulus } else { size }
}

pub fn product(a: u64, b: u64, modulus: u64) -> u64 {
    match a.checked_mul(b) {
        Some(small) if small < modulus => small,
        Some(small) => small % modulus,
        None => (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64,
    }
}

/// The residue must not be zero. A modulus is below 2^63, so it fits an `i64`.
pub fn inverse(residue: u64, modulus: u64) -> u64 {
    match residue {
        1 => 1,
        _ => (residue as i64).extended_gcd(&(modulus as i64)).x.rem_euclid(modulus as i64) as u64,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(120))]

        #[test]
        fn every_packing_multiplies_as_schoolbook_arithmetic_does(
            modulus in prop::sample::select(vec![2, 3, 2147483647, 2147483659, 9223372036854775783]),
            numbers in prop::collection::vec(prop_oneof![Just(0), any::<u64>()], 2..400),
        ) {
            let residues: Vec<_> = numbers.iter().map(|n| modulus - 1 - n % modulus).collect();
            let (weights, terms) = residues.split_at(residues.len() / 3);
            let coefficient = |index: usize| {
                let pairs = weights.iter().zip(terms[..=index].iter().rev());
                pairs.fold(0, |sum, (&a, &b)| (sum + product(a, b, modulus)) % modulus)
            };
            let expected: Vec<_> = (0..terms.len()).map(coefficient).collect();
            prop_assert_eq!(
                convolution(weights.iter().copied(), terms.iter().copied(), modulus),
                expected
            );
        }
    }
}
