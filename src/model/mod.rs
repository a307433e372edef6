//! The things that are learned: streams, circuits, automata and linear systems.

mod automaton;
pub mod circuit;
mod linear_system;
mod machine;
mod stream;

pub use automaton::{Automaton, State, Transition};
pub use circuit::{Circuit, Joint, Kind, Node, Wire};
pub use linear_system::LinearSystem;
pub use machine::{Machine, Tick};
pub use stream::{ClosedForm, Difference, Recurrence, Rule};
