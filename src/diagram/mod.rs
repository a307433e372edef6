//! Circuits and automata drawn in characters.

mod canvas;
mod ladder;
mod symbols;

pub use canvas::{Canvas, Part};
pub use ladder::{automaton_ladder, circuit_ladder};
