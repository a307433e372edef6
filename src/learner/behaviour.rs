//! What any learner ends with.

use super::open::OpenHypothesis;
use super::paper::Hypothesis;
use crate::model::{Circuit, Recurrence};

/// All that a circuit does, at the least order.
#[derive(Clone, Debug)]
pub enum Behaviour {
    Closed(Recurrence),
    Open(Box<OpenHypothesis>),
}

impl Behaviour {
    pub fn order(&self) -> usize {
        match self {
            Self::Closed(stream) => stream.order(),
            Self::Open(open) => open.registers(),
        }
    }

    pub fn circuit(&self) -> Circuit {
        match self {
            Self::Closed(stream) => Hypothesis::new(stream.clone()).circuit(),
            Self::Open(open) => open.circuit(),
        }
    }

    /// What it puts out with no input.
    pub fn free(&self) -> &Recurrence {
        match self {
            Self::Closed(stream) => stream,
            Self::Open(open) => &open.free,
        }
    }

    pub fn stream(&self) -> Option<&Recurrence> {
        self.open().is_none().then(|| self.free())
    }

    pub fn open(&self) -> Option<&OpenHypothesis> {
        match self {
            Self::Closed(_) => None,
            Self::Open(open) => Some(open),
        }
    }
}
