//! The learners. Nothing here does I/O or can reach what the oracle hides.

mod behaviour;
mod experiment;
mod interface;
pub mod open;
pub mod paper;
mod settings;
mod table;

pub use behaviour::Behaviour;
pub use experiment::{Experiment, Membership, Outputs};
pub use interface::{Answer, Ending, Event, Learner, Prediction, Query};
pub use open::{OpenHypothesis, OpenLearner};
pub use paper::{Hypothesis, PaperLearner, Role};
pub use settings::{Settings, Strategy, TableShape};
pub use table::{Closedness, Contradiction, closedness, equations};
