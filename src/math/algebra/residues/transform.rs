//! The number-theoretic transform: a polynomial's values at the roots of 1 modulo a prime.
//!
//! Polynomials are multiplied by multiplying their values. One stage of the transform splits each
//! remainder modulo x^2m - w² into the remainders modulo x^m - w and x^m + w, until all are numbers.
//!
//! Every stage reads the two halves of a list and writes its results in alternation (Pease, 1968).
//! So the loops are long at every stage, and the compiler vectorises them.

use std::mem::swap;

use multiversion::multiversion;

use super::narrow::{add_scaled, ratio, reduced, times, wide};
use super::{inverse, product};
use crate::math::algebra::Field;

/// The early stages have few roots. They are repeated to this length, to keep the loops long.
const SHORTEST_LOOP: usize = 256;

/// The transform of one size, modulo one prime below 2^31.
pub struct Transform {
    prime: u32,
    /// The roots w of each stage, and their inverses.
    stages: Vec<[Roots; 2]>,
    /// [`multiplied`] divides by 2^32, and each stage of the way back doubles. This factor undoes both.
    scale: u32,
}

/// Some roots, each with the ratio that [`times`] needs.
struct Roots {
    values: Vec<u32>,
    ratios: Vec<u32>,
}

impl Roots {
    /// Appends each root times the factor.
    fn double(&mut self, factor: u32, prime: u32) {
        let mut more = vec![0; self.values.len()];
        add_scaled(&mut more, &self.values, factor, prime);
        self.ratios.extend(more.iter().map(|&root| ratio(root, prime)));
        self.values.extend(more);
    }

    fn repeated(&self, times: usize) -> Self {
        Self { values: self.values.repeat(times), ratios: self.ratios.repeat(times) }
    }
}

impl Transform {
    /// The size must be a power of two that divides `prime - 1`.
    pub fn new(prime: u64, size: usize) -> Self {
        // A root of order 2^k is a power of any number that is not a square.
        let field = Field::Prime(prime);
        let power = |base, exponent| field.small(base).pow(exponent as i64)?.residue(prime);
        let no_square = (2..).find(|&number| power(number, prime / 2) != Some(1)).unwrap_or(0);
        let mut roots =
            [1, 1].map(|one| Roots { values: vec![one], ratios: vec![ratio(one, prime as u32)] });
        let mut stages = Vec::new();
        for count in (0..size.ilog2()).map(|stage| 1 << stage) {
            if count > 1 {
                let root = power(no_square, (prime - 1) / (2 * count as u64)).unwrap_or(1);
                roots[0].double(root as u32, prime as u32);
                roots[1].double(inverse(root, prime) as u32, prime as u32);
            }
            let length = count.max(SHORTEST_LOOP).min(size / 2);
            stages.push(roots.each_ref().map(|roots| roots.repeated(length / count)));
        }
        let scale = product((1 << 32) % prime, inverse(size as u64, prime), prime);
        Self { prime: prime as u32, stages, scale: scale as u32 }
    }

    /// Returns the values of a polynomial whose coefficients are below three times the prime.
    pub fn values(&self, polynomial: &[u32]) -> Vec<u32> {
        let (prime, size) = (self.prime, 1 << self.stages.len());
        let residues = polynomial.iter().map(|&n| reduced(reduced(n, prime), prime));
        let (mut list, mut next) = (Vec::from_iter(residues), vec![0; size]);
        list.resize(size, 0);
        for [roots, _] in &self.stages {
            split(prime, roots, &list, &mut next);
            swap(&mut list, &mut next);
        }
        list
    }

    /// Returns the coefficients of a·b + c·d, given the values of the four polynomials.
    pub fn sum_of_products(&self, factors: [&[u32]; 4]) -> Vec<u32> {
        let mut next = multiplied(self.prime, factors);
        let mut list = vec![0; next.len()];
        add_scaled(&mut list, &next, self.scale, self.prime);
        for [_, inverses] in self.stages.iter().rev() {
            join(self.prime, inverses, &list, &mut next);
            swap(&mut list, &mut next);
        }
        list
    }
}

/// Returns the sum and the difference of two residues.
#[inline(always)]
fn plus_and_minus(a: u32, b: u32, prime: u32) -> [u32; 2] {
    [reduced(a + b, prime), reduced(a + prime - b, prime)]
}

#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn split(prime: u32, roots: &Roots, list: &[u32], pairs: &mut [u32]) {
    let (half, length) = (list.len() / 2, roots.values.len());
    let (roots, ratios) = (&roots.values[..], &roots.ratios[..length]);
    for start in (0..half).step_by(length) {
        let (lows, highs) = (&list[start..][..length], &list[half + start..][..length]);
        let pairs = &mut pairs.as_chunks_mut().0[start..][..length];
        for i in 0..length {
            pairs[i] = plus_and_minus(lows[i], times(highs[i], roots[i], ratios[i], prime), prime);
        }
    }
}

/// Undoes [`split`], except that every number comes out doubled.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn join(prime: u32, inverses: &Roots, pairs: &[u32], list: &mut [u32]) {
    let (lows, highs) = list.split_at_mut(list.len() / 2);
    let length = inverses.values.len();
    let (inverses, ratios) = (&inverses.values[..], &inverses.ratios[..length]);
    for start in (0..lows.len()).step_by(length) {
        let (lows, highs) = (&mut lows[start..][..length], &mut highs[start..][..length]);
        let pairs = &pairs.as_chunks::<2>().0[start..][..length];
        for i in 0..length {
            let [sum, difference] = plus_and_minus(pairs[i][0], pairs[i][1], prime);
            (lows[i], highs[i]) = (sum, times(difference, inverses[i], ratios[i], prime));
        }
    }
}

/// Returns each (a·b + c·d) / 2^32, by Montgomery's method: a multiple of the prime is added, so that
/// the division is exact. A result may be up to twice the prime.
#[multiversion(targets("x86_64+avx512f", "x86_64+avx2"))]
fn multiplied(prime: u32, [a, b, c, d]: [&[u32]; 4]) -> Vec<u32> {
    let minus_inverse = (inverse(prime.into(), 1 << 32) as u32).wrapping_neg();
    let mut results = vec![0; a.len()];
    let (b, c, d) = (&b[..a.len()], &c[..a.len()], &d[..a.len()]);
    for i in 0..a.len() {
        let sum = wide(a[i], b[i]) + wide(c[i], d[i]);
        let multiple = (sum as u32).wrapping_mul(minus_inverse);
        results[i] = ((sum + wide(multiple, prime)) >> 32) as u32;
    }
    results
}
