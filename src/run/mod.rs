//! A run of the learner against an oracle or a person, recorded step by step.

pub mod cost;
mod interview;
mod open;
mod outcome;
mod record;
mod solve;
mod step;
#[cfg(test)]
mod tests;

pub use interview::{Entry, LATEST_COUNTEREXAMPLE, Objection, PersonRun};
pub use open::{Inquiry, OpenRound, OpenRun, OpenStage};
pub use outcome::{Outcome, Status};
pub use record::Run;
pub use solve::solve;
pub use step::{Reply, Round, Stage, Step};
