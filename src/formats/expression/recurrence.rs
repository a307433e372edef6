//! Turns a formula, or the equations of a recurrence, into a rule.

use std::collections::BTreeMap;

use super::budget::Budget;
use super::evaluate::{Affine, Value as _, affine, evaluate};
use super::linear::Linear;
use super::parser::{Clause, Expression, Syntax};
use crate::algebra::{Field, Polynomial, Scalar};
use crate::formats::error::Flaw;
use crate::formats::limits;
use crate::model::{ClosedForm, Rule};
use crate::text::{count, grouped};

pub fn formula(expression: &Expression, field: Field) -> Result<Rule, Flaw> {
    let value: Linear = evaluate(expression, field, &mut Budget::new())?;
    forced_rule(Vec::new(), &Polynomial::new(field, Vec::new()), value.rest, 0)
}

/// The rule, and the index of its first term.
pub fn rule(
    clauses: &[Clause],
    name: &str,
    field: Field,
    first_terms: &[Scalar],
) -> Result<(Rule, i64), Flaw> {
    let mut equations = Equations {
        name,
        field,
        budget: Budget::new(),
        given: BTreeMap::new(),
        law: None,
        from: None,
    };
    clauses.iter().try_for_each(|clause| equations.add(clause))?;
    equations.into_rule(first_terms)
}

struct Equations<'a> {
    name: &'a str,
    field: Field,
    budget: Budget,
    given: BTreeMap<i64, Scalar>,
    /// The general equation with everything on one side, and where it begins.
    law: Option<(Linear, usize)>,
    /// The least n that a condition allows.
    from: Option<i64>,
}

impl Equations<'_> {
    fn add(&mut self, clause: &Clause) -> Result<(), Flaw> {
        let sides = match clause {
            Clause::Equation(sides) => sides,
            Clause::Condition { bound, is_strict } => {
                let Affine { slope: 0, shift } = affine::<Linear>(bound, &mut self.budget)? else {
                    return Err(Flaw::at(bound.offset, "a condition compares n with a number"));
                };
                self.from = Some(shift + i64::from(*is_strict));
                return Ok(());
            }
        };
        let (value, targets) = (&sides[sides.len() - 1], &sides[..sides.len() - 1]);
        for target in targets {
            match self.fixed_index(target)? {
                Some(index) => self.give(index, value)?,
                None => self.set_law(target, value)?,
            }
        }
        Ok(())
    }

    fn fixed_index(&mut self, side: &Expression) -> Result<Option<i64>, Flaw> {
        let Syntax::Term(index) = &side.syntax else { return Ok(None) };
        let index = affine::<Linear>(index, &mut self.budget)?;
        Ok((index.slope == 0).then_some(index.shift))
    }

    fn give(&mut self, index: i64, value: &Expression) -> Result<(), Flaw> {
        let flaw =
            |problem: &str| Flaw::at(value.offset, format!("{}({index}) {problem}", self.name));
        let number = evaluate::<Linear>(value, self.field, &mut self.budget)?.as_constant();
        let number = number.ok_or_else(|| flaw("must be a number"))?;
        match self.given.insert(index, number.clone()) {
            Some(earlier) if earlier != number => Err(flaw("is given two different values")),
            _ => Ok(()),
        }
    }

    fn set_law(&mut self, left: &Expression, right: &Expression) -> Result<(), Flaw> {
        let offset = left.offset;
        if self.law.is_some() {
            return Err(Flaw::at(
                offset,
                "this is a second rule; give one rule, and the first terms",
            ));
        }
        let moved = Expression { syntax: Syntax::Negative(Box::new(right.clone())), offset };
        let law = Expression { syntax: Syntax::Sum(vec![left.clone(), moved]), offset };
        self.law = Some((evaluate(&law, self.field, &mut self.budget)?, offset));
        Ok(())
    }

    fn into_rule(mut self, first_terms: &[Scalar]) -> Result<(Rule, i64), Flaw> {
        let name = self.name;
        let (mut law, offset) = self.law.take().ok_or_else(|| {
            Flaw::general(format!(
                "there is no rule for the later terms, such as {name}(n) = 2{name}(n-1)"
            ))
        })?;
        let no_term = || {
            Flaw::at(
                offset,
                format!("the terms of {name} cancel out of this rule, so it defines none"),
            )
        };
        let (newest, weight) = law.terms.pop_last().ok_or_else(no_term)?;
        let scale = -&weight.inverse().ok_or_else(no_term)?;
        let reach = law.terms.first_key_value().map_or(0, |(oldest, _)| (newest - oldest) as usize);
        if reach > limits::DEGREE {
            return Err(Flaw::at(
                offset,
                format!("a rule may reach back at most {} terms", grouped(limits::DEGREE)),
            ));
        }
        let mut signature = self.field.zeros(reach);
        for (shift, weight) in &law.terms {
            signature[(newest - shift - 1) as usize] = weight * &scale;
        }
        let first_ruled = self.from.map(|n| n + newest);
        if self.given.is_empty() {
            let needed = first_ruled.unwrap_or(0).max(reach as i64);
            self.given.extend((0..needed).zip(first_terms.iter().cloned()));
        }
        let first = self.given.keys().next().copied().or(first_ruled).unwrap_or(0);
        self.check_first_terms(
            first,
            reach.max(first_ruled.map_or(0, |ruled| (ruled - first).max(0) as usize)),
        )?;
        for (base, _) in law.rest.parts() {
            self.budget
                .allow_power(base, first - newest)
                .map_err(|cause| Flaw::at(offset, cause))?;
        }
        let forcing = &law.rest * &ClosedForm::constant(scale);
        let initial = self.given.into_values().collect();
        Ok((
            forced_rule(initial, &Polynomial::new(self.field, signature), forcing, first - newest)?,
            first,
        ))
    }

    fn check_first_terms(&self, first: i64, needed: usize) -> Result<(), Flaw> {
        let span = needed.max(self.given.len()) as i64;
        let Some(missing) = (first..first + span).find(|index| !self.given.contains_key(index))
        else {
            return Ok(());
        };
        let missing = format!("{}({missing})", self.name);
        Err(Flaw::general(match self.given.len() {
            given if given < needed => {
                format!(
                    "too few initial terms: the rule needs {} and has {given}; add {missing} = …",
                    count(needed, "term")
                )
            }
            _ => format!("the initial terms have a gap; add {missing} = …"),
        }))
    }
}

fn forced_rule(
    initial: Vec<Scalar>,
    signature: &Polynomial,
    forcing: ClosedForm,
    offset: i64,
) -> Result<Rule, Flaw> {
    Rule::new(initial, signature, forcing, offset)
        .ok_or_else(|| Flaw::general("a negative power of zero divides by zero"))
}
