//! Products of long polynomials modulo a narrow prime, by transforms modulo three other primes.

use std::collections::HashMap;

use super::inverse;
use super::transform::Transform;

/// Their product is above any coefficient of a product, and each is 1 modulo 2^20.
const PRIMES: [u64; 3] = [1_053_818_881, 1_051_721_729, 1_045_430_273];

/// Two polynomials, from the constant term up.
pub type Pair = [Vec<u32>; 2];

pub struct Transforms {
    modulus: u64,
    by_size: HashMap<usize, [Transform; 3]>,
}

impl Transforms {
    pub fn new(modulus: u64) -> Self {
        Self { modulus, by_size: HashMap::new() }
    }

    /// Returns, for each column, `row[0]·column[0] + row[1]·column[1]` of each row. Coefficients
    /// from `size` on wrap round, and spoil as many of the lowest. `size` may be up to 2^19.
    pub fn products(
        &mut self,
        rows: &[Pair; 2],
        columns: &[[&[u32]; 2]],
        size: usize,
    ) -> Vec<Pair> {
        let size = size.next_power_of_two();
        let transforms = &*(self.by_size.entry(size))
            .or_insert_with(|| PRIMES.map(|prime| Transform::new(prime, size)));
        let values = |polynomial: &[u32]| transforms.each_ref().map(|each| each.values(polynomial));
        let rows = rows.each_ref().map(|row| row.each_ref().map(|entry| values(entry)));
        let of_column = |column: &[&[u32]; 2]| {
            let [top, bottom] = column.map(values);
            rows.each_ref().map(|[left, right]| {
                let images = [0, 1, 2].map(|prime| {
                    let factors = [left, &top, right, &bottom].map(|entry| &entry[prime][..]);
                    transforms[prime].sum_of_products(factors)
                });
                combined(&images, self.modulus)
            })
        };
        columns.iter().map(of_column).collect()
    }
}

/// Returns the product of two polynomials, with zeros after it. Their lengths may add up to 2^19.
pub fn product_of(left: &[u32], right: &[u32], modulus: u64) -> Vec<u32> {
    let size = (left.len() + right.len()).next_power_of_two();
    let image = |prime| {
        let (transform, zero) = (Transform::new(prime, size), vec![0; size]);
        transform.sum_of_products([&transform.values(left), &transform.values(right), &zero, &zero])
    };
    combined(&PRIMES.map(image), modulus)
}

/// Garner's form of the Chinese remainder theorem.
fn combined([first, second, third]: &[Vec<u32>; 3], modulus: u64) -> Vec<u32> {
    const P: u64 = PRIMES[0];
    const Q: u64 = PRIMES[1];
    const R: u64 = PRIMES[2];
    let (over_p, over_pq, pq) = (inverse(P % Q, Q), inverse(P * Q % R, R), P * Q % modulus);
    let value = |i: usize| {
        let (a, b, c) = (u64::from(first[i]), u64::from(second[i]), u64::from(third[i]));
        let low = a + P * ((b + 2 * Q - a) * over_p % Q);
        ((low + pq * ((c + R - low % R) * over_pq % R)) % modulus) as u32
    };
    (0..first.len()).map(value).collect()
}

#[cfg(test)]
mod tests {
    use super::super::convolution;
    use super::*;

    #[test]
    fn a_long_convolution_has_the_coefficients_of_its_definition() {
        let (modulus, mut random) = (2_147_483_647, fastrand::Rng::with_seed(25));
        let mut residues = |count| Vec::from_iter((0..count).map(|_| random.u64(..modulus)));
        let (weights, terms) = (residues(4_100), residues(4_500));
        let found = convolution(weights.iter().copied(), terms.iter().copied(), modulus);
        assert_eq!(found.len(), terms.len());
        for index in [0, 1, 4_099, 4_100, 4_499] {
            let pairs = weights.iter().zip(terms[..=index].iter().rev());
            assert_eq!(found[index], pairs.map(|(a, b)| a * b % modulus).sum::<u64>() % modulus);
        }
    }

    #[test]
    fn a_product_of_any_size_is_the_schoolbook_product() {
        let (modulus, mut random) = (2_147_483_647, fastrand::Rng::with_seed(25));
        for length in [1, 2, 3, 16, 100, 700] {
            // The largest residues are the ones that could overflow.
            let mut polynomial = || Vec::from_iter((0..length).map(|_| modulus - random.u32(1..4)));
            let (a, b, size) = (polynomial(), polynomial(), 2 * length - 1);
            let rows = [[a.clone(), vec![]], [vec![], a.clone()]];
            let found = Transforms::new(modulus.into()).products(&rows, &[[&b, &b]], size);
            let padded = (0..size).map(|place| b.get(place).map_or(0, |&number| number.into()));
            let expected =
                convolution(a.iter().map(|&number| number.into()), padded, modulus.into());
            for product in &found[0] {
                assert_eq!(Vec::from_iter(product[..size].iter().map(|&n| u64::from(n))), expected);
            }
        }
    }
}
