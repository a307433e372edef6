//! The things that are learned: streams, circuits, automata and linear systems; and drafts.

mod automaton;
pub mod circuit;
pub mod draft;
mod linear_system;
mod machine;
mod port_names;
mod ported_automaton;
mod realisation;
mod stream;

pub use automaton::{Automaton, State, Transition};
pub use circuit::{Circuit, Joint, Kind, Node, Slot, Wire};
pub use draft::Draft;
pub use linear_system::LinearSystem;
pub use machine::{Machine, Tick};
pub use port_names::PortNames;
pub use ported_automaton::PortedAutomaton;
pub use realisation::Realisation;
pub use stream::{BinetForm, BinetPart, ClosedForm, Difference, Recurrence, Rule, Suspect};
