//! What is said and shown about a run, the same on the screen and in print.

pub mod algorithm;
mod bench;
pub mod composite;
pub mod costs;
pub mod definition;
pub mod elimination;
pub mod equations;
pub mod formulas;
pub mod glossary;
pub mod guess;
pub mod learned;
mod moment;
pub mod narration;
mod objection;
pub mod open;
pub mod queries;
mod seat;
pub mod summary;
pub mod table;
mod tally;
pub mod tape;
pub mod transcript;
pub mod values;

pub use bench::Bench;
pub use moment::Moment;
pub use seat::{Answering, Keeper, OpenSeat, Seat, Sitting};
