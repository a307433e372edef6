//! Residues modulo 2, sixty-four to a word.

use multiversion::multiversion;

use super::Packing;

const WIDTH: usize = u64::BITS as usize;

pub struct Bits {
    count: usize,
    /// The last term comes first, and a spare word of zeros follows the first.
    backwards: Vec<u64>,
}

impl Bits {
    pub fn new(terms: &[u64]) -> Self {
        let mut backwards = Self::pack(terms.iter().rev().copied());
        backwards.push(0);
        Self { count: terms.len(), backwards }
    }
}

impl Packing for Bits {
    type Word = u64;

    fn pack(residues: impl ExactSizeIterator<Item = u64>) -> Vec<u64> {
        let mut words = vec![0; residues.len().div_ceil(WIDTH)];
        residues
            .enumerate()
            .for_each(|(place, bit)| words[place / WIDTH] |= bit << (place % WIDTH));
        words
    }

    fn residue(words: &[u64], place: usize) -> u64 {
        words.get(place / WIDTH).map_or(0, |word| word >> (place % WIDTH) & 1)
    }

    fn weigh(&self, weights: &[u64], index: usize) -> u64 {
        let start = self.count - 1 - index;
        parity(weights, &self.backwards[start / WIDTH..], start % WIDTH)
    }

    /// The only factor that is ever needed is 1.
    fn add_multiple(&self, target: &mut Vec<u64>, source: &[u64], shift: usize, _: u64) {
        target.resize(target.len().max(shift / WIDTH + source.len() + 1), 0);
        add_shifted(&mut target[shift / WIDTH..], source, shift % WIDTH);
        while target.last() == Some(&0) {
            target.pop();
        }
    }
}

// Both loops shift by 64 - offset in two steps, because a shift by 64 overflows.

#[multiversion(targets("x86_64+avx2+popcnt"))]
fn parity(weights: &[u64], terms: &[u64], offset: usize) -> u64 {
    let aligned =
        terms.iter().zip(&terms[1..]).map(|(low, high)| low >> offset | high << 1 << (63 - offset));
    let sum = weights.iter().zip(aligned).fold(0, |sum, (weight, terms)| sum ^ weight & terms);
    u64::from(sum.count_ones() % 2)
}

#[multiversion(targets("x86_64+avx2"))]
fn add_shifted(target: &mut [u64], source: &[u64], offset: usize) {
    target.iter_mut().zip(source).for_each(|(word, low)| *word ^= low << offset);
    target[1..].iter_mut().zip(source).for_each(|(word, high)| *word ^= high >> 1 >> (63 - offset));
}
