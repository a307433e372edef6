//! Numbers with one square root in them.

use std::ops::{Add, Mul, Sub};

use super::{Field, Scalar};

/// `plain + of_root·√radicand`. Two that meet have the same radicand, unless one has no root.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Surd {
    pub plain: Scalar,
    pub of_root: Scalar,
    pub radicand: Scalar,
}

/// Square factors are looked for up to the square of this.
const TRIAL_DIVISORS: i64 = 1_000;

impl Surd {
    /// The square root of a rational number. Its radicand is an integer with no small square
    /// factor.
    pub fn root_of(number: &Scalar) -> Self {
        let (field, below) = (Field::Rationals, number.denominator());
        let mut radicand = &(number * &below) * &below;
        let mut of_root = below.inverse().expect("no denominator is zero");
        let size = if number.is_negative() { -&radicand } else { radicand.clone() };
        let whole_root = size.whole_root().filter(|root| !root.is_zero());
        for factor in whole_root.into_iter().chain((2..=TRIAL_DIVISORS).map(|k| field.small(k))) {
            let square = &factor * &factor;
            if square.bits() > radicand.bits() {
                break;
            }
            while !square.is_one() && !radicand.is_zero() && square.divides(&radicand) {
                radicand = radicand.divided_by(&square).expect("the factor is not zero");
                of_root = &of_root * &factor;
            }
        }
        match radicand.is_one() || radicand.is_zero() {
            true => Self::from(&of_root * &radicand),
            false => Self { plain: field.zero(), of_root, radicand },
        }
    }

    pub fn has_root(&self) -> bool {
        !self.of_root.is_zero()
    }

    pub fn is_zero(&self) -> bool {
        self.plain.is_zero() && !self.has_root()
    }

    pub fn conjugate(&self) -> Self {
        Self { of_root: -&self.of_root, ..self.clone() }
    }

    pub fn scaled(&self, factor: &Scalar) -> Self {
        self * &Self::from(factor.clone())
    }

    pub fn inverse(&self) -> Option<Self> {
        let conjugate = self.conjugate();
        Some(conjugate.scaled(&(self * &conjugate).plain.inverse()?))
    }

    /// The power, or `None` for a negative power of zero.
    pub fn pow(&self, exponent: i64) -> Option<Self> {
        let base = if exponent < 0 { self.inverse()? } else { self.clone() };
        let exponent = exponent.unsigned_abs();
        let bits = (0..u64::BITS - exponent.leading_zeros()).rev();
        Some(bits.fold(Self::from(self.plain.field().one()), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { &square * &base } else { square }
        }))
    }

    pub fn bits(&self) -> u64 {
        self.plain.bits() + self.of_root.bits() + self.radicand.bits() / 2
    }

    fn with_root_of(&self, other: &Self, plain: Scalar, of_root: Scalar) -> Self {
        let radicand = if self.has_root() { &self.radicand } else { &other.radicand };
        Self { plain, of_root, radicand: radicand.clone() }
    }
}

impl From<Scalar> for Surd {
    fn from(plain: Scalar) -> Self {
        let zero = plain.field().zero();
        Self { plain, of_root: zero.clone(), radicand: zero }
    }
}

impl Add for &Surd {
    type Output = Surd;

    fn add(self, other: Self) -> Surd {
        self.with_root_of(other, &self.plain + &other.plain, &self.of_root + &other.of_root)
    }
}

impl Sub for &Surd {
    type Output = Surd;

    fn sub(self, other: Self) -> Surd {
        self.with_root_of(other, &self.plain - &other.plain, &self.of_root - &other.of_root)
    }
}

impl Mul for &Surd {
    type Output = Surd;

    fn mul(self, other: Self) -> Surd {
        if !self.has_root() && !other.has_root() {
            return Surd { plain: &self.plain * &other.plain, ..self.clone() };
        }
        let dot = |left: [&Scalar; 2], right| self.plain.field().dot(left, right);
        let scaled_root = &self.of_root * &self.radicand;
        self.with_root_of(
            other,
            dot([&self.plain, &scaled_root], [&other.plain, &other.of_root]),
            dot([&self.plain, &self.of_root], [&other.of_root, &other.plain]),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::numbers;

    #[test]
    fn a_root_sheds_its_square_factors() {
        let cases = [
            ("0", "0 0 0"),
            ("1", "1 0 0"),
            ("9/4", "3/2 0 0"),
            ("1018081", "1009 0 0"),
            ("-4", "0 2 -1"),
            ("72", "0 6 2"),
            ("-1/3", "0 1/3 -3"),
        ];
        for (number, parts) in cases {
            let Surd { plain, of_root, radicand } =
                Surd::root_of(&numbers(Field::Rationals, number)[0]);
            assert_eq!(vec![plain, of_root, radicand], numbers(Field::Rationals, parts));
        }
    }
}
