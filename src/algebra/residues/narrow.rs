//! Residues in 32 bits. The loops have no division and no branch, so the compiler vectorises them.

use multiversion::multiversion;

use super::{Packing, Residues};

/// Twice a modulus must fit a word.
pub const MODULI_BELOW: u64 = 1 << 31;

pub struct Narrow {
    modulus: u32,
    backwards: Vec<u32>,
}

impl Narrow {
    pub fn new(terms: impl Residues, modulus: u64) -> Self {
        Self { modulus: modulus as u32, backwards: Self::pack(terms.rev()) }
    }
}

impl Packing for Narrow {
    type Word = u32;

    fn pack(residues: impl Residues) -> Vec<u32> {
        residues.map(|residue| residue as u32).collect()
    }

    fn residue(words: &[u32], place: usize) -> u64 {
        words.get(place).map_or(0, |&word| word.into())
    }

    fn weigh(&self, weights: &[u32], index: usize) -> u64 {
        let sum = dot(weights, &self.backwards[self.backwards.len() - 1 - index..]);
        (sum % u128::from(self.modulus)) as u64
    }

    fn add_multiple(&self, target: &mut Vec<u32>, source: &[u32], shift: usize, factor: u64) {
        target.resize(target.len().max(shift + source.len()), 0);
        add_scaled(&mut target[shift..], source, factor as u32, self.modulus);
    }
}

/// Two products fit a word. The sum's upper half is kept apart, so that its lower half may wrap.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn dot(left: &[u32], right: &[u32]) -> u128 {
    let length = left.len().min(right.len());
    let [(left, odd_left), (right, odd_right)] =
        [left, right].map(|side| side[..length].as_chunks::<2>());
    let product = |a: u32, b: u32| u64::from(a) * u64::from(b);
    let (mut high, mut wrapped) = (0, 0u64);
    for (a, b) in left.iter().zip(right) {
        let pair = product(a[0], b[0]) + product(a[1], b[1]);
        high += pair >> 32;
        wrapped = wrapped.wrapping_add(pair);
    }
    let odd: u64 = odd_left.iter().zip(odd_right).map(|(&a, &b)| product(a, b)).sum();
    (u128::from(high) << 32) + u128::from(wrapped.wrapping_sub(high << 32)) + u128::from(odd)
}

/// Shoup's multiplication: one division for the factor gives each quotient to within 1.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn add_scaled(target: &mut [u32], source: &[u32], factor: u32, modulus: u32) {
    let ratio = ((u64::from(factor) << 32) / u64::from(modulus)) as u32;
    let reduced = |value: u32| value.min(value.wrapping_sub(modulus));
    for (sum, &value) in target.iter_mut().zip(source) {
        let quotient = ((u64::from(value) * u64::from(ratio)) >> 32) as u32;
        let product = value.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(modulus));
        *sum = reduced(*sum + reduced(product));
    }
}
