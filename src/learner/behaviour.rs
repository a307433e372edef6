//! What any learner ends with.

use super::open::OpenHypothesis;
use super::paper::Hypothesis;
use crate::model::{Circuit, Realisation, Recurrence};

/// All that a circuit does, at the least order.
#[derive(Clone, Debug)]
pub enum Behaviour {
    Closed(Recurrence),
    /// With one input and one output.
    Open(Box<OpenHypothesis>),
    ManyPorts(Box<Realisation>),
}

impl Behaviour {
    pub fn order(&self) -> usize {
        match self {
            Self::Closed(stream) => stream.order(),
            Self::Open(open) => open.registers(),
            Self::ManyPorts(system) => system.registers(),
        }
    }

    pub fn circuit(&self) -> Circuit {
        match self {
            Self::Closed(stream) => Hypothesis::new(stream.clone()).circuit(),
            Self::Open(open) => open.circuit(),
            Self::ManyPorts(system) => system.circuit(),
        }
    }

    pub fn stream(&self) -> Option<&Recurrence> {
        if let Self::Closed(stream) = self { Some(stream) } else { None }
    }

    pub fn open(&self) -> Option<&OpenHypothesis> {
        if let Self::Open(open) = self { Some(open) } else { None }
    }
}
