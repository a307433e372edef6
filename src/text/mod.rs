//! Styled text that the screen and the printed reports share. Nothing here does I/O.

mod charset;
mod grid;
mod line;
mod notation;
mod plot;
mod sheet;
mod sight;
mod words;

pub use charset::Charset;
pub use grid::Grid;
pub use line::{Ink, Line, Link};
pub use notation::{Notation, subscript, superscript, term_name};
pub use plot::Plot;
pub use sheet::{Point, Sheet};
pub use sight::Sight;
pub use words::{capitalised, count, grouped};
