//! Algorithm 1 of the paper. Nothing here does I/O or can reach the hidden stream.

mod algorithm;
mod hypothesis;
mod open;
mod settings;
mod table;

pub use algorithm::{Answer, Ending, Event, Learner, Query};
pub use hypothesis::{Hypothesis, Role};
pub use open::{Experiment, OpenHypothesis, OpenLearner, OpenRole};
pub use settings::{Settings, Strategy, TableSize};
pub use table::{Closedness, Contradiction, closedness, equations};
