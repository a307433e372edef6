//! A terminal tutor for *Learning Closed Signal Flow Graphs* (Piotrovskaya, Lobski and Zanasi).
//!
//! The product is the `sfg-tutor` command, which [`main`] runs. Other programs can [`learn`] a
//! [`Stream`] from an [`Oracle`] of their own:
//!
//! ```
#![doc = include_str!("../examples/custom_oracle.rs")]
//! ```

#![warn(missing_docs)]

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
mod library;
mod machine;
mod oracle;
mod progress;
mod run;
mod sequence;
mod store;
mod stream;
#[cfg(test)]
mod testing;
mod text;
mod tui;
mod tutor;

pub use cli::main;
pub use library::{Error, Field, Number, Oracle, Stream, learn};
