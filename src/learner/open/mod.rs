//! Learning a circuit with one input and one output. This is ours, not the paper's.
//!
//! Its output is `h·input + f`. Two of the paper's tables grow in step: one for `f`, and one for
//! the derivative of `h`.

mod hypothesis;

pub use hypothesis::{OpenHypothesis, OpenRole};

use super::table::Table;
use super::{Closedness, TableSize};
use crate::algebra::{Field, Scalar};

/// A membership query: an input to feed the black box from its starting state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Experiment {
    /// 0, 0, …, whose output is `f`.
    Silence,
    /// 1, 0, 0, …, whose output is `h + f`.
    Impulse,
}

impl Experiment {
    pub const BOTH: [Self; 2] = [Self::Silence, Self::Impulse];

    /// How long each lasts for tables of this size: the derivative of `h` starts at tick 1.
    pub fn ticks(size: usize) -> usize {
        2 * size + 1
    }

    pub fn input(self, field: Field, ticks: usize) -> Vec<Scalar> {
        (0..ticks).map(|tick| field.small((tick == 0 && self == Self::Impulse).into())).collect()
    }
}

#[derive(Clone, Debug)]
pub struct OpenLearner {
    free: Table,
    /// Of the derivative of `h`.
    forced: Table,
    /// The first term of `h`, which passes through no register.
    direct: Scalar,
}

impl OpenLearner {
    pub fn new(field: Field) -> Self {
        Self { free: Table::new(field), forced: Table::new(field), direct: field.zero() }
    }

    /// Takes one round at this size: two experiments and two checks. There is a guess if both
    /// tables are closed.
    pub fn round(
        &mut self,
        size: usize,
        mut black_box: impl FnMut(Experiment, &[Scalar]) -> Vec<Scalar>,
    ) -> ([Closedness; 2], Option<OpenHypothesis>) {
        let field = self.direct.field();
        let [free, both] = Experiment::BOTH.map(|experiment| {
            black_box(experiment, &experiment.input(field, Experiment::ticks(size)))
        });
        let transfer: Vec<_> = both.iter().zip(&free).map(|(both, free)| both - free).collect();
        self.direct = transfer[0].clone();
        let verdicts = [(&mut self.free, &free[..]), (&mut self.forced, &transfer[1..])].map(
            |(table, terms)| {
                table.shape = TableSize::square(size);
                while let Some(index) = table.missing_term() {
                    table.record(terms[index].clone());
                }
                table.closedness()
            },
        );
        let guess = verdicts
            .iter()
            .all(|verdict| matches!(verdict, Closedness::Closed { .. }))
            .then(|| {
                let [free, forced] = [&mut self.free, &mut self.forced]
                    .map(|table| table.shortest_recurrence(2 * size));
                OpenHypothesis::new(free, self.direct.clone(), forced)
            });
        (verdicts, guess)
    }
}
