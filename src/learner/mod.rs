//! Algorithm 1 of the paper. Nothing here does I/O or can reach the hidden stream.

mod algorithm;
mod hypothesis;
mod open;
mod settings;
mod table;

pub use algorithm::{Answer, Ending, Event, Learner, Question};
pub use hypothesis::{Hypothesis, Role};
pub use open::{Experiment, OpenHypothesis, OpenLearner, OpenRole};
pub use settings::{Settings, Shape, Strategy};
pub use table::{Closedness, Contradiction, closedness, equations};
