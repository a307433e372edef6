//! Signal flow graphs: their parts, their rules, and how they run.

mod composition;
mod graph;
mod parts;
mod rules;

pub use composition::{ComposeError, Joint, compose};
pub use graph::Circuit;
pub use parts::{Kind, Node, Wire};
