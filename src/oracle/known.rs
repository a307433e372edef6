//! The oracle for a stream, for finite data, or for a circuit with one input and one output.

use super::{Extent, KnownStream, Oracle, OracleError};
use crate::algebra::Scalar;
use crate::learner::Experiment;
use crate::model::Machine;
use crate::support::Sequence;

/// Its output is `h·input + f`.
#[derive(Clone)]
pub struct KnownOracle {
    pub free: KnownStream,
    /// The first term of `h`, and its derivative. With no input, `h` is 0.
    pub transfer: Option<(Scalar, KnownStream)>,
}

impl From<KnownStream> for KnownOracle {
    fn from(free: KnownStream) -> Self {
        Self { free, transfer: None }
    }
}

impl KnownOracle {
    pub fn of_open_circuit(machine: &Machine) -> Self {
        let known = |stream: fn(&Machine) -> Box<dyn Sequence<Item = Scalar>>| {
            KnownStream::endless(stream(machine), machine.memory())
                .with_images(machine.field(), |field| Some(stream(&machine.embedded(field)?)))
        };
        let forced = known(|machine| Box::new(transfer(machine).skip(1)));
        Self {
            free: known(|machine| Box::new(machine.terms())),
            transfer: transfer(machine).next().map(|direct| (direct, forced)),
        }
    }
}

fn transfer(machine: &Machine) -> impl Sequence<Item = Scalar> + Clone + use<> {
    let both = machine.response(vec![machine.field().one()]);
    both.zip(machine.terms()).map(|(both, free)| &both - &free)
}

impl Oracle for KnownOracle {
    /// An impulse is gone after one tick, so it adds at most 1 to the order.
    fn extent(&self) -> Extent {
        match (self.free.extent(), &self.transfer) {
            (Extent::Whole { order_bound }, Some(_)) => {
                Extent::Whole { order_bound: order_bound + 1 }
            }
            (extent, _) => extent,
        }
    }

    fn term(&mut self, experiment: Experiment, index: usize) -> Result<Scalar, OracleError> {
        let free = &self.free.first_terms(index + 1)?[index];
        Ok(match (experiment, &mut self.transfer, index) {
            (Experiment::Silence, ..) | (_, None, _) => free.clone(),
            (Experiment::Impulse, Some((direct, _)), 0) => free + direct,
            (Experiment::Impulse, Some((_, forced)), _) => {
                free + &forced.first_terms(index)?[index - 1]
            }
        })
    }

    fn list(&self) -> Option<&[Scalar]> {
        self.free.list()
    }

    fn surely_exceeds(&mut self, limit: usize) -> bool {
        self.free.surely_exceeds(limit)
            || self.transfer.as_mut().is_some_and(|(_, forced)| forced.surely_exceeds(limit))
    }
}
