//! What is said and shown about a run, the same on the screen and in print.

pub mod algorithm;
pub mod costs;
pub mod definition;
pub mod elimination;
pub mod equations;
pub mod formulas;
pub mod glossary;
pub mod guess;
mod moment;
pub mod objection;
pub mod open;
pub mod queries;
pub mod sentences;
pub mod summary;
pub mod table;
mod tally;
pub mod tape;
pub mod transcript;
pub mod values;

pub use moment::Moment;
