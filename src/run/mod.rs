//! A run of any learner, recorded step by step, and answered by an oracle or by a person.

mod conclusion;
pub mod cost;
mod objection;
mod oracle_run;
mod outcome;
mod person_run;
mod record;
mod shortfall;
mod solve;
mod step;
#[cfg(test)]
mod tests;

pub use objection::{LATEST_COUNTEREXAMPLE, Objection};
pub use oracle_run::{OracleRun, RunError};
pub use outcome::{Outcome, Status};
pub use person_run::{GivenAnswer, Judgement, PersonRun};
pub use record::Run;
pub use shortfall::{Shortfall, StoppedBy};
pub use solve::solve;
pub use step::{Reply, Round, Stage, Step};
