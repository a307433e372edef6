//! Residues in 64 bits, for moduli whose products no vector instruction holds.

use super::Packing;

pub struct Wide {
    modulus: u64,
    backwards: Vec<u64>,
}

impl Wide {
    pub fn new(terms: &[u64], modulus: u64) -> Self {
        Self { modulus, backwards: terms.iter().rev().copied().collect() }
    }
}

impl Packing for Wide {
    type Word = u64;

    fn pack(residues: impl ExactSizeIterator<Item = u64>) -> Vec<u64> {
        residues.collect()
    }

    fn residue(words: &[u64], place: usize) -> u64 {
        words.get(place).copied().unwrap_or(0)
    }

    fn weigh(&self, weights: &[u64], index: usize) -> u64 {
        let terms = &self.backwards[self.backwards.len() - 1 - index..];
        let (mut high, mut low) = (0, 0);
        for (&a, &b) in weights.iter().zip(terms) {
            let product = u128::from(a) * u128::from(b);
            high += product >> 64;
            low += u128::from(product as u64);
        }
        let modulus = u128::from(self.modulus);
        ((((high % modulus) << 64) + low) % modulus) as u64
    }

    /// Shoup's multiplication, as for narrow words.
    fn add_multiple(&self, target: &mut Vec<u64>, source: &[u64], shift: usize, factor: u64) {
        target.resize(target.len().max(shift + source.len()), 0);
        let ratio = (u128::from(factor) << 64) / u128::from(self.modulus);
        let reduced = |value: u64| value.min(value.wrapping_sub(self.modulus));
        for (sum, &value) in target[shift..].iter_mut().zip(source) {
            let quotient = ((u128::from(value) * u128::from(ratio as u64)) >> 64) as u64;
            let product =
                value.wrapping_mul(factor).wrapping_sub(quotient.wrapping_mul(self.modulus));
            *sum = reduced(*sum + reduced(product));
        }
    }
}
