//! What a person is in the middle of, and the work that it sets off.

pub mod composite;
pub mod learned;
mod seat;
mod simulation;

pub use seat::{Answering, Autosave, OpenSeat, Seat, Sitting};
pub use simulation::Simulation;
