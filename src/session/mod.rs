//! What a person is in the middle of, and the work that it sets off.

mod autosave;
pub mod composite;
pub mod editing;
pub mod equality;
mod failure;
pub mod learned;
mod oracle_session;
mod simulation;

pub use autosave::Autosave;
pub use failure::Failure;
pub use oracle_session::{OracleSession, OracleSetup, Refusal, Said};
pub use simulation::Simulation;
