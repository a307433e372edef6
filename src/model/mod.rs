//! The things that are learned: streams, circuits, automata and linear systems.

pub mod automaton;
pub mod circuit;
mod linear_system;
mod machine;
pub mod stream;

pub use linear_system::LinearSystem;
pub use machine::{Machine, Tick};
