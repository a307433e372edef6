//! The things that are learned: streams, circuits and automata.

pub mod automaton;
pub mod circuit;
mod machine;
pub mod stream;

pub use machine::{Machine, Tick};
