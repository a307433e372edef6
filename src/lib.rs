//! A terminal tutor for *Learning Closed Signal Flow Graphs* (Piotrovskaya, Lobski and Zanasi).
//!
//! The product is the `sfg-tutor` command, and [`main`] is the whole public surface.

mod algebra;
mod automaton;
mod black_box;
mod circuit;
mod cli;
mod cost;
mod course;
mod diagram;
mod input;
mod journal;
mod learner;
mod machine;
mod oracle;
mod progress;
mod run;
mod store;
mod stream;
#[cfg(test)]
mod testing;
mod text;
mod tui;
mod tutor;

pub use cli::main;
