//! Residues in 32 bits. The loops have no division and no branch, so the compiler vectorises them.

use multiversion::multiversion;

use super::{Packing, Residues};

/// Twice a modulus must fit a word.
pub const MODULI_BELOW: u64 = 1 << 31;

pub struct Narrow {
    modulus: u32,
    terms: Vec<u32>,
}

impl Narrow {
    pub fn new(terms: impl Residues, modulus: u64) -> Self {
        Self { modulus: modulus as u32, terms: Self::pack(terms) }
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

    fn weigh(&self, weights: &[u32], start: usize) -> u64 {
        let sum = dot(weights, &self.terms[start..]);
        (sum % u128::from(self.modulus)) as u64
    }

    fn add_multiple(&self, target: &mut Vec<u32>, source: &[u32], shift: usize, factor: u64) {
        target.resize(target.len().max(shift + source.len()), 0);
        add_scaled(&mut target[shift..], source, factor as u32, self.modulus);
    }
}

/// Four products fit a word. They are taken a quarter of the length apart, since neighbours would
/// have to be shuffled between lanes. The sum's upper half is kept apart, so that its lower half
/// may wrap.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn dot(left: &[u32], right: &[u32]) -> u128 {
    let length = left.len().min(right.len());
    let quarter = length / 4;
    let ([a, b, c, d], [e, f, g, h]) = (quarters(left, quarter), quarters(right, quarter));
    let (mut high, mut wrapped) = (0, 0u64);
    for i in 0..quarter {
        let four = wide(a[i], e[i]) + wide(b[i], f[i]) + wide(c[i], g[i]) + wide(d[i], h[i]);
        high += four >> 32;
        wrapped = wrapped.wrapping_add(four);
    }
    let rest: u64 = (4 * quarter..length).map(|i| wide(left[i], right[i])).sum();
    (u128::from(high) << 32) + u128::from(wrapped.wrapping_sub(high << 32)) + u128::from(rest)
}

#[inline(always)]
fn quarters(list: &[u32], length: usize) -> [&[u32]; 4] {
    let part = |place: usize| &list[place * length..][..length];
    [part(0), part(1), part(2), part(3)]
}

#[inline(always)]
pub(super) fn wide(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

/// Returns the remainder of a number that is below twice the modulus.
#[inline(always)]
pub(super) fn reduced(number: u32, modulus: u32) -> u32 {
    number.min(number.wrapping_sub(modulus))
}

/// Returns factor / modulus, with 32 binary places.
pub(super) fn ratio(factor: u32, modulus: u32) -> u32 {
    ((u64::from(factor) << 32) / u64::from(modulus)) as u32
}

/// Shoup's multiplication: the factor's [`ratio`] gives the quotient to within 1, with no division.
#[inline(always)]
pub(super) fn times(number: u32, factor: u32, ratio: u32, modulus: u32) -> u32 {
    let quotient = (wide(number, ratio) >> 32) as u32;
    reduced(number.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(modulus)), modulus)
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
pub fn add_scaled(target: &mut [u32], source: &[u32], factor: u32, modulus: u32) {
    let ratio = ratio(factor, modulus);
    for i in 0..target.len().min(source.len()) {
        target[i] = reduced(target[i] + times(source[i], factor, ratio, modulus), modulus);
    }
}
