//! The one list of the learners, and which of them takes a scenario.

use crate::formats::{InputError, Scenario};
use crate::learner::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LearnerKind {
    Paper,
    Open,
}

impl LearnerKind {
    /// With no scenario, a person has a stream in mind.
    pub fn choose(scenario: Option<&Scenario>, settings: Settings) -> Result<Self, InputError> {
        match scenario.is_some_and(Scenario::is_open) {
            false => Ok(Self::Paper),
            true if settings.wants_counterexamples() => Err(InputError::new(
                "an open circuit is learned from yes and no alone; choose the linear or the \
                 doubling strategy",
            )),
            true => Ok(Self::Open),
        }
    }
}

/// `with_learner!(kind, L => work::<L>())` does the work with the learner of that kind as `L`.
macro_rules! with_learner {
    ($kind:expr, $learner:ident => $work:expr) => {
        match $kind {
            $crate::narration::LearnerKind::Paper => {
                type $learner = $crate::learner::PaperLearner;
                $work
            }
            $crate::narration::LearnerKind::Open => {
                type $learner = $crate::learner::OpenLearner;
                $work
            }
        }
    };
}

pub(crate) use with_learner;
