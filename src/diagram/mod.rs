//! Circuits and automata as drawings: in characters, DOT, TikZ and SVG.

mod canvas;
mod chain;
pub mod export;
mod figure;
mod geometry;
mod ladder;
mod layout;
mod listing;
mod machine;
mod symbol;
#[cfg(test)]
mod tests;

pub use canvas::Canvas;
pub use figure::Figure;
pub use geometry::Part;
pub use layout::Room;
pub use listing::listing;
pub use machine::Diagram;
pub use symbol::Held;
