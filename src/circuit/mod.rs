//! Signal flow graphs: their parts, their rules, and how they run.

mod graph;
mod parts;
mod rules;

pub use graph::Circuit;
pub use parts::{Kind, Node, Wire};
