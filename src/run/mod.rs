//! A run of the learner against an oracle or a person, recorded step by step.

mod interview;
mod open;
mod outcome;
mod record;
mod solve;
#[cfg(test)]
mod tests;

pub use interview::{Entry, Interview, LATEST_COUNTEREXAMPLE, Objection};
pub use open::{Inquiry, OpenRound, OpenRun, OpenStage};
pub use outcome::{Outcome, Status};
pub use record::{Reply, Round, Run, Stage, Step};
pub use solve::solve;
