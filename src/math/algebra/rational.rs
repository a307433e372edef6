//! Operations on rationals that take few, fast gcds.
//!
//! num-rational reduces after every operation with a binary gcd, whose cost is quadratic in the
//! bits even when one side is 1. That cost would be nearly all of a run.

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::math::work::{checkpoint, checkpoint_at_length};

pub fn add(a: &BigRational, b: &BigRational) -> BigRational {
    let (numerator, denominator) = add_unreduced((a.numer(), a.denom()), (b.numer(), b.denom()));
    lowest_terms(numerator, denominator)
}

pub fn multiply(a: &BigRational, b: &BigRational) -> BigRational {
    if a.is_integer() && b.is_integer() {
        return BigRational::from_integer(a.numer() * b.numer());
    }
    // Each is in lowest terms, so only a numerator and the other's denominator can share a factor.
    let (first, second) = (gcd(a.numer(), b.denom()), gcd(b.numer(), a.denom()));
    BigRational::new_raw(
        (a.numer() / &first) * (b.numer() / &second),
        (a.denom() / second) * (b.denom() / first),
    )
}

pub fn sum_of_products<'a>(
    pairs: impl Iterator<Item = (&'a BigRational, &'a BigRational)>,
) -> BigRational {
    let (mut sum, mut small_sum) = ((BigInt::zero(), BigInt::one()), 0);
    for (a, b) in pairs {
        match add_small_product(small_sum, a, b) {
            Some(total) => small_sum = total,
            None => add_product(&mut sum, a, b),
        }
    }
    checkpoint();
    let (mut numerator, denominator) = sum;
    if small_sum != 0 {
        numerator += &denominator * small_sum;
    }
    lowest_terms(numerator, denominator)
}

/// Adds `a·b` to a fraction, and leaves the fraction unreduced.
fn add_product((numerator, denominator): &mut (BigInt, BigInt), a: &BigRational, b: &BigRational) {
    checkpoint();
    let product = a.numer() * b.numer();
    if denominator.is_one() && a.is_integer() && b.is_integer() {
        *numerator += product;
    } else {
        (*numerator, *denominator) =
            add_unreduced((numerator, denominator), (&product, &(a.denom() * b.denom())));
    }
}

/// Returns `sum + a·b`, if machine integers can hold it. Most streams are of small integers.
fn add_small_product(sum: i128, a: &BigRational, b: &BigRational) -> Option<i128> {
    let small = |ratio: &BigRational| ratio.numer().to_i64().filter(|_| ratio.is_integer());
    sum.checked_add(i128::from(small(a)?) * i128::from(small(b)?))
}

/// The multiple of a vector whose entries are integers with no common factor.
pub fn coprime_multiple(vector: &[&BigRational]) -> Vec<BigInt> {
    let (integers, _) = over_one_denominator(vector);
    let content = integers.iter().fold(BigInt::zero(), |content, x| gcd(&content, x));
    if content <= BigInt::one() {
        return integers;
    }
    integers.into_iter().map(|x| x / &content).collect()
}

pub fn convolution(
    weights: &[&BigRational],
    terms: &[&BigRational],
) -> impl Iterator<Item = BigRational> + use<> {
    let ((weights, below), (terms, scale)) =
        (over_one_denominator(weights), over_one_denominator(terms));
    let denominator = below * scale;
    let weights =
        Vec::from_iter(weights.into_iter().enumerate().filter(|(_, weight)| !weight.is_zero()));
    (0..terms.len()).map(move |index| {
        checkpoint();
        let reaching = weights.iter().take_while(|&&(lag, _)| lag <= index);
        let sum = reaching.map(|(lag, weight)| weight * &terms[index - lag]).sum();
        lowest_terms(sum, denominator.clone())
    })
}

/// The numerators over the least common denominator, and that denominator.
fn over_one_denominator(vector: &[&BigRational]) -> (Vec<BigInt>, BigInt) {
    if vector.iter().all(|x| x.is_integer()) {
        return (vector.iter().map(|x| x.numer().clone()).collect(), BigInt::one());
    }
    let common = vector.iter().fold(BigInt::one(), |lcm, x| x.denom() / gcd(&lcm, x.denom()) * lcm);
    (vector.iter().map(|x| x.numer() * (&common / x.denom())).collect(), common)
}

fn add_unreduced(a: (&BigInt, &BigInt), b: (&BigInt, &BigInt)) -> (BigInt, BigInt) {
    if a.1 == b.1 {
        return (a.0 + b.0, a.1.clone());
    }
    let shared = gcd(a.1, b.1);
    let (scale_a, scale_b) = (b.1 / &shared, a.1 / &shared);
    (a.0 * &scale_a + b.0 * scale_b, a.1 * scale_a)
}

fn lowest_terms(numerator: BigInt, positive_denominator: BigInt) -> BigRational {
    if positive_denominator.is_one() {
        return BigRational::from_integer(numerator);
    }
    let shared = gcd(&numerator, &positive_denominator);
    BigRational::new_raw(numerator / &shared, positive_denominator / shared)
}

/// Lehmer's gcd: Euclid's steps are found on the leading words and applied many at a time.
fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (mut a, mut b) = (a.abs(), b.abs());
    if a < b {
        std::mem::swap(&mut a, &mut b);
    }
    while !b.is_zero() {
        if let Some((a, b)) = a.to_u64().zip(b.to_u64()) {
            return a.gcd(&b).into();
        }
        checkpoint_at_length(b.bits());
        (a, b) = match certain_steps(&a, &b) {
            Some([p, q, r, s]) => (&a * p + &b * q, a * r + b * s),
            None => {
                let rest = a % &b;
                (b, rest)
            }
        };
    }
    a
}

/// The matrix of those Euclid steps that the leading bits decide, if they decide any. `a` is the
/// larger, and longer than a word.
pub fn certain_steps(a: &BigInt, b: &BigInt) -> Option<[i64; 4]> {
    let (mut x, mut y) = (bits_from(a, a.bits() - 62), bits_from(b, a.bits() - 62));
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
    while y + r != 0 && y + s != 0 {
        let quotient = (x + p) / (y + r);
        if quotient != (x + q) / (y + s) {
            break;
        }
        [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
        (x, y) = (y, x - quotient * y);
    }
    (q != 0).then_some([p, q, r, s])
}

/// Returns `number >> start`, which must fit a word, without copying the number.
fn bits_from(number: &BigInt, start: u64) -> i64 {
    let mut words = number.iter_u64_digits();
    let low = words.nth(start as usize / 64).unwrap_or(0);
    ((u128::from(words.next().unwrap_or(0)) << 64 | u128::from(low)) >> (start % 64)) as i64
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn big() -> impl Strategy<Value = BigInt> {
        prop::collection::vec(prop_oneof![any::<u8>(), Just(0), Just(255)], 0..60)
            .prop_map(|bytes| BigInt::from_signed_bytes_le(&bytes))
    }

    fn ratio() -> impl Strategy<Value = BigRational> {
        (big(), big()).prop_map(|(n, d)| BigRational::new(n, d.abs() + 1))
    }

    #[test]
    fn a_sum_of_small_products_may_outgrow_machine_integers() {
        let least = BigRational::from_integer(i64::MIN.into());
        let third = BigRational::new(1.into(), 3.into());
        let pairs = [(&least, &least); 5].into_iter().chain([(&third, &least)]);
        assert_eq!(sum_of_products(pairs.clone()), pairs.map(|(a, b)| a * b).sum());
    }

    proptest! {
        #![proptest_config(seeded(400))]

        #[test]
        fn gcd_agrees_with_the_library(a in big(), b in big(), shared in big()) {
            let (a, b) = (a * &shared, b * &shared);
            prop_assert_eq!(gcd(&a, &b), a.gcd(&b));
        }

        #[test]
        fn arithmetic_agrees_with_the_library(a in ratio(), b in ratio(), c in ratio()) {
            prop_assert_eq!(add(&a, &b).into_raw(), (&a + &b).into_raw());
            prop_assert_eq!(multiply(&a, &b).into_raw(), (&a * &b).into_raw());
            let sum = sum_of_products([(&a, &b), (&b, &c)].into_iter());
            prop_assert_eq!(sum.into_raw(), (&a * &b + &b * &c).into_raw());
        }
    }
}
