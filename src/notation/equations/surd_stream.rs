//! A formula in n that is no sum of polynomials times rational powers, kept as its values.

use super::budget::Budget;
use super::error::ValueError;
use crate::math::algebra::{Field, Scalar, Surd};
use crate::math::model::Recurrence;

/// `plain + of_root·√radicand`, for n from `first_n` on. Each recurrence is its shortest.
#[derive(Clone)]
pub struct SurdStream {
    plain: Recurrence,
    of_root: Recurrence,
    radicand: Scalar,
    pub first_n: i64,
}

impl SurdStream {
    /// Returns the stream with these values. Both parts of the values must be streams of at most
    /// this order.
    pub fn of_values(
        values: impl Iterator<Item = Result<Surd, ValueError>>,
        order_bound: usize,
        first_n: i64,
        budget: &mut Budget,
    ) -> Result<Self, ValueError> {
        budget.allow_order(order_bound)?;
        let mut first_values = Vec::new();
        for value in values.take(2 * order_bound.max(1)) {
            let value = value?;
            budget.allow_number(value.bits())?;
            first_values.push(value);
        }
        Ok(Self::continuing(first_values, order_bound, first_n))
    }

    fn continuing(values: Vec<Surd>, order_bound: usize, first_n: i64) -> Self {
        let field = values[0].plain.field();
        let [plain, of_root] =
            [|value: &Surd| value.plain.clone(), |value: &Surd| value.of_root.clone()]
                .map(|part| Recurrence::of_bounded(field, values.iter().map(part), order_bound));
        let radicand =
            values.into_iter().find(Surd::has_root).map_or(field.zero(), |value| value.radicand);
        Self { plain, of_root, radicand, first_n }
    }

    pub fn constant(value: Surd, first_n: i64, budget: &mut Budget) -> Result<Self, ValueError> {
        Self::of_values(std::iter::repeat(Ok(value)), 1, first_n, budget)
    }

    pub fn values(&self) -> impl Iterator<Item = Surd> + use<> {
        let radicand = self.radicand.clone();
        let parts = self.plain.terms().zip(self.of_root.terms());
        parts.map(move |(plain, of_root)| Surd { plain, of_root, radicand: radicand.clone() })
    }

    pub fn rational(&self) -> Result<&Recurrence, ValueError> {
        if self.has_root() { Err(ValueError::Irrational) } else { Ok(&self.plain) }
    }

    pub fn as_constant(&self) -> Option<Surd> {
        let is_constant =
            |part: &Recurrence| part.order() <= 1 && part.coefficients().iter().all(Scalar::is_one);
        self.values().next().filter(|_| is_constant(&self.plain) && is_constant(&self.of_root))
    }

    /// Moves the values from Q into the stream's field.
    pub fn embedded(self, field: Field, budget: &mut Budget) -> Result<Self, ValueError> {
        if field == Field::Rationals {
            return Ok(self);
        }
        let stream = self.rational().map_err(|_| ValueError::RootIn(field))?;
        let image = stream.embedded(field).ok_or(ValueError::ZeroDivisorIn(field))?;
        Self::of_values(
            image.terms().map(|term| Ok(term.into())),
            image.order(),
            self.first_n,
            budget,
        )
    }

    pub fn plus(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError> {
        if self.has_other_root(other) {
            return Err(ValueError::TwoRoots);
        }
        let sums = self.values().zip(other.values()).map(|(a, b)| Ok(&a + &b));
        Self::of_values(sums, self.order() + other.order(), self.first_n, budget)
    }

    pub fn times(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError> {
        let pairs = self.values().zip(other.values());
        let bound =
            self.order() * other.order() * if self.has_root() && other.has_root() { 2 } else { 1 };
        if !self.has_other_root(other) {
            return Self::of_values(pairs.map(|(a, b)| Ok(&a * &b)), bound, self.first_n, budget);
        }
        // As in i·√3, two roots by themselves make one.
        if self.plain.order() + other.plain.order() > 0 {
            return Err(ValueError::TwoRoots);
        }
        let sign = if self.radicand.is_negative() && other.radicand.is_negative() { -1 } else { 1 };
        let root = budget
            .root_of(&(&self.radicand * &other.radicand))?
            .scaled(&Field::Rationals.small(sign));
        let products = pairs.map(|(a, b)| Ok(root.scaled(&(&a.of_root * &b.of_root))));
        Self::of_values(products, bound, self.first_n, budget)
    }

    /// Returns the inverse of a constant, or of a stream whose every term is a multiple of the one
    /// a fixed step back.
    pub fn inverse(&self, budget: &mut Budget) -> Result<Self, ValueError> {
        let has_one_weight =
            self.plain.transient() == 0 && self.plain.denominator().monomials().count() == 2;
        if self.as_constant().is_none() && (self.has_root() || !has_one_weight) {
            return Err(ValueError::VariableDivisor);
        }
        let inverses = self.values().map(|value| value.inverse().ok_or(ValueError::ZeroDivisor));
        Self::of_values(inverses, self.order(), self.first_n, budget)
    }

    fn order(&self) -> usize {
        self.plain.order().max(self.of_root.order())
    }

    fn has_root(&self) -> bool {
        self.of_root.order() > 0
    }

    fn has_other_root(&self, other: &Self) -> bool {
        self.has_root() && other.has_root() && self.radicand != other.radicand
    }
}
