//! An oracle for a circuit with one input and one output.

use crate::algebra::Scalar;
use crate::learner::{Experiment, OpenHypothesis};
use crate::model::Machine;
use crate::model::stream::Difference;
use crate::oracle::Oracle;
use crate::support::Sequence;

#[derive(Clone)]
pub struct BlackBox {
    machine: Machine,
    free: Oracle,
    /// Knows the derivative of the transfer stream.
    forced: Oracle,
}

impl BlackBox {
    pub fn new(machine: &Machine) -> Self {
        let oracle = |stream: fn(&Machine) -> Box<dyn Sequence<Item = Scalar>>| {
            Oracle::of_stream(stream(machine), machine.memory())
                .with_images(machine.field(), |field| Some(stream(&machine.embedded(field)?)))
        };
        let forced = oracle(|machine| {
            let both = machine.response(vec![machine.field().one()]);
            Box::new(both.zip(machine.terms()).skip(1).map(|(both, free)| &both - &free))
        });
        Self { machine: machine.clone(), free: oracle(|machine| Box::new(machine.terms())), forced }
    }

    pub fn memory(&self) -> usize {
        self.machine.memory()
    }

    /// Answers a membership query.
    pub fn respond(&self, input: &[Scalar]) -> Vec<Scalar> {
        self.machine.response(input.to_vec()).take(input.len()).collect()
    }

    /// Decides an equivalence query. Two circuits agree on every input if they agree on silence and
    /// on an impulse. The guess must have the right first term of `h`, as any from a table has.
    pub fn first_difference(
        &mut self,
        guess: &OpenHypothesis,
        size: usize,
    ) -> Option<(Experiment, Difference)> {
        let [free, forced] = [(&mut self.free, &guess.free), (&mut self.forced, &guess.forced)]
            .map(|(oracle, stream)| {
                let agreed: Vec<_> = (0..2 * size).map_while(|index| oracle.term(index)).collect();
                oracle.first_difference(stream, &agreed)
            });
        free.map(|at| (Experiment::Silence, at)).or_else(|| {
            let at = forced?;
            let free = self.free.term(at.index + 1)?;
            Some((
                Experiment::Impulse,
                Difference {
                    index: at.index + 1,
                    actual: &at.actual + &free,
                    guessed: &at.guessed + &free,
                },
            ))
        })
    }

    /// Whether one of its two streams certainly has an order above `limit`.
    pub fn surely_exceeds(&mut self, limit: usize) -> bool {
        self.memory() > limit
            && (self.free.surely_exceeds(limit) || self.forced.surely_exceeds(limit))
    }
}
