//! A run of the learner against an oracle or a person, recorded step by step.

mod interview;
mod open;
mod outcome;
mod record;
mod solve;
mod step;
#[cfg(test)]
mod tests;

pub use interview::{Entry, Interview, LATEST_COUNTEREXAMPLE, Objection};
pub use open::{Inquiry, OpenRound, OpenRun, OpenStage};
pub use outcome::{Outcome, Status};
pub use record::Run;
pub use solve::solve;
pub use step::{Reply, Round, Stage, Step};
