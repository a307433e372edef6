//! Filters, which are read as open circuits.

use super::error::Flaw;
use super::{InputError, Scenario, Source, limits};
use crate::algebra::Polynomial;
use crate::model::{Circuit, Machine, Recurrence, circuit};

/// Each step back takes two multipliers, an adder and a register.
const MOST_DELAYS: usize = limits::NODES / 4 - 2;

/// The circuit of `a·y = b·x + held`, where x and y are its input and output as power series.
pub fn circuit(b: &Polynomial, a: &Polynomial, held: &Polynomial) -> Result<Circuit, Flaw> {
    let scale = a.coefficient(0).inverse().ok_or_else(|| {
        Flaw::general(
            "a filter's first coefficient in `a` may not be zero, since the output is divided by \
             it",
        )
    })?;
    if b.is_zero() {
        return Err(Flaw::general("this filter makes no use of its input"));
    }
    check_reach(b.coefficients().len().max(a.coefficients().len()) - 1)?;
    Ok(circuit::filter(&b.scaled(&scale), &a.scaled(&scale), &held.scaled(&scale)))
}

pub fn check_reach(delays: usize) -> Result<(), Flaw> {
    match delays > MOST_DELAYS {
        true => Err(Flaw::general(format!("a filter may reach back at most {MOST_DELAYS} steps"))),
        false => Ok(()),
    }
}

impl Scenario {
    /// The open circuit that has this stream as its transfer function. A circuit stays as it is.
    pub fn into_filter(self) -> Result<Self, InputError> {
        self.check_ends()?;
        let field = self.field;
        let (above, below, remark) = match &self.source {
            Source::Machine(_) => return Ok(self),
            Source::Data(terms) => {
                let one = Polynomial::constant(field.one());
                (
                    Polynomial::new(field, terms.to_vec()),
                    one,
                    "with zeros after them, as an impulse response",
                )
            }
            Source::Rule { rule, .. } => {
                check_reach(rule.order_bound().saturating_sub(1))
                    .map_err(|flaw| InputError::new(flaw.cause))?;
                let stream = Recurrence::of_bounded(field, rule.terms(), rule.order_bound());
                let (above, below) = stream.generating_function();
                (above, below, "as a transfer function")
            }
        };
        let built = circuit(&above, &below, &Polynomial::new(field, Vec::new()));
        let circuit = built.map_err(|flaw| InputError::new(flaw.cause))?;
        let reading = format!("{}, {remark}", self.reading);
        Ok(Self { source: Source::Machine(Machine::Circuit(circuit)), reading, ..self })
    }
}
