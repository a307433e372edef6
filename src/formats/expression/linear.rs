//! The values of formulas and recurrences: a closed form in n, plus multiples of terms.

use std::collections::BTreeMap;

use super::budget::Budget;
use super::error::ValueError;
use super::evaluate::{Affine, Value, whole};
use crate::algebra::{Field, Polynomial, Scalar};
use crate::model::ClosedForm;

#[derive(Clone)]
pub struct Linear {
    /// The weight of a(n + shift), by shift. None is zero.
    pub terms: BTreeMap<i64, Scalar>,
    pub rest: ClosedForm,
}

impl Linear {
    fn of(rest: ClosedForm) -> Self {
        Self { terms: BTreeMap::new(), rest }
    }

    fn formula(&self) -> Option<&ClosedForm> {
        self.terms.is_empty().then_some(&self.rest)
    }
}

impl Value for Linear {
    fn constant(value: Scalar) -> Self {
        Self::of(ClosedForm::constant(value))
    }

    fn variable(field: Field) -> Self {
        Self::of(ClosedForm::part(field.one(), Polynomial::variable(field)))
    }

    fn as_constant(&self) -> Option<Scalar> {
        self.formula()?.as_constant()
    }

    fn as_affine(&self) -> Result<Affine, ValueError> {
        let line = self
            .formula()
            .and_then(ClosedForm::as_polynomial)
            .filter(|p| p.coefficients().len() <= 2);
        let line = line.ok_or(ValueError::NonlinearIndex)?;
        Ok(Affine { slope: whole(&line.coefficient(1))?, shift: whole(&line.coefficient(0))? })
    }

    fn plus(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError> {
        budget.allow_operations(
            self.terms.len() / 4 + self.rest.parts().len() * other.rest.parts().len(),
        )?;
        self.rest.parts().iter().try_for_each(|(_, polynomial)| budget.allow_copy(polynomial))?;
        let mut terms = self.terms.clone();
        for (&shift, weight) in &other.terms {
            let sum = terms.remove(&shift).map_or_else(|| weight.clone(), |known| &known + weight);
            terms.extend((!sum.is_zero()).then_some((shift, sum)));
        }
        Ok(Self { terms, rest: &self.rest + &other.rest })
    }

    fn times(&self, other: &Self, budget: &mut Budget) -> Result<Self, ValueError> {
        let (scaled, factor) = if other.terms.is_empty() { (self, other) } else { (other, self) };
        let mut terms = BTreeMap::new();
        for (&shift, weight) in &scaled.terms {
            let factor = factor.as_constant().ok_or(ValueError::NotLinear)?;
            budget.allow_product(
                &Polynomial::constant(weight.clone()),
                &Polynomial::constant(factor.clone()),
            )?;
            terms.extend((!factor.is_zero()).then(|| (shift, weight * &factor)));
        }
        let pairs = self.rest.parts().len() * other.rest.parts().len();
        budget.allow_operations(pairs.saturating_mul(pairs) / 32)?;
        for (a, p) in self.rest.parts() {
            for (b, q) in other.rest.parts() {
                budget.allow_product(
                    &Polynomial::constant(a.clone()),
                    &Polynomial::constant(b.clone()),
                )?;
                budget.allow_product(p, q)?;
            }
        }
        Ok(Self { terms, rest: &self.rest * &other.rest })
    }

    fn inverse(&self) -> Result<Self, ValueError> {
        let inverse = self
            .formula()
            .ok_or(ValueError::NotLinear)?
            .inverse()
            .ok_or(ValueError::VariableDivisor)?;
        Ok(Self::of(inverse))
    }

    fn exponential(base: Scalar) -> Result<Self, ValueError> {
        let one = Polynomial::constant(base.field().one());
        Ok(Self::of(ClosedForm::part(base, one)))
    }

    fn term(index: Affine, field: Field) -> Result<Self, ValueError> {
        if index.slope != 1 {
            return Err(ValueError::ScaledIndex);
        }
        Ok(Self {
            terms: BTreeMap::from([(index.shift, field.one())]),
            rest: ClosedForm::zero(field),
        })
    }
}
