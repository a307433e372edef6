//! What a person is in the middle of, and the work that it sets off.

pub mod composite;
pub mod editing;
pub mod equality;
mod failure;
mod kept_file;
pub mod learned;
pub mod marking;
mod oracle_session;
mod simulation;

pub use failure::Failure;
pub use kept_file::{KeptFile, NotKept};
pub use oracle_session::{AnswerPlace, OracleSession, OracleSetup, Said};
pub use simulation::Simulation;
