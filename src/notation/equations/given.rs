//! The terms that are given by their values, such as σ(0) = 1.

use std::collections::{BTreeMap, HashSet};

use super::error::ValueError;
use super::quotient::Quotient;
use super::syntax::Signal;
use crate::math::algebra::{Field, Polynomial, Scalar};
use crate::notation::input::limits;

#[derive(Clone, Debug, Default)]
pub struct Given {
    pub values: BTreeMap<(Signal, i64), Scalar>,
    /// The index at which the streams start.
    pub origin: i64,
    /// Whether a term before the origin is 0 unless it is given, as in a filter. That never holds
    /// for a signal with some first terms, since it would hide that one of them is missing.
    pub is_at_rest: bool,
    /// The terms that an equation has needed.
    pub used: HashSet<(Signal, i64)>,
    /// The term that an equation needed and did not find.
    pub missing: Option<(Signal, i64)>,
}

impl Given {
    pub fn term(&mut self, signal: Signal, index: i64, field: Field) -> Result<Scalar, ValueError> {
        self.used.insert((signal, index));
        let at_rest = (self.is_at_rest && index < self.origin && self.end(signal) == self.origin)
            .then(|| field.zero());
        let value = self.values.get(&(signal, index)).cloned().or(at_rest);
        self.missing = value.is_none().then_some((signal, index));
        // An exponent or a function's argument is worked out over Q, and a stream cannot stand there.
        Some(value.ok_or(ValueError::MissingTerm)?)
            .filter(|value| value.field() == field)
            .ok_or(ValueError::NotLinear)
    }

    /// Returns the first index from the origin on at which a signal's term is not given.
    pub fn end(&self, signal: Signal) -> i64 {
        self.values
            .range((signal, self.origin)..=(signal, i64::MAX))
            .next_back()
            .map_or(self.origin, |(&(_, last), _)| last + 1)
    }

    /// Returns the stream s(first), s(first + 1), … in terms of the stream s itself.
    ///
    /// Every notation for a shift ends here. From the origin 0, both σ' and σ(n+1) are (σ - σ(0))/X, and
    /// σ(n-1) is σ(-1) + X·σ.
    pub fn terms_from(
        &mut self,
        signal: Signal,
        first: i64,
        field: Field,
    ) -> Result<Quotient, ValueError> {
        let shift = first.abs_diff(self.origin) as usize;
        if shift > limits::DEGREE {
            return Err(ValueError::DegreeLimit);
        }
        let between = (first.min(self.origin)..first.max(self.origin))
            .map(|index| self.term(signal, index, field));
        let between = Polynomial::new(field, between.collect::<Result<_, _>>()?);
        let one = Polynomial::constant(field.one());
        let (above, factor, below) = match first < self.origin {
            true => (between, one.raised(shift), one),
            false => (between.scaled(&field.small(-1)), one.clone(), one.raised(shift)),
        };
        Ok(Quotient { above, factors: [(signal, factor)].into(), below })
    }
}
