//! Styled text that knows nothing of terminals: what the screen and the printed reports share.

mod charset;
mod grid;
mod line;
mod notation;
mod plot;
mod sheet;
mod sight;

pub use charset::Charset;
pub use grid::Grid;
pub use line::{Ink, Line, Link};
pub use notation::{Notation, capitalised, count, grouped, subscript, superscript, term_name};
pub use plot::Plot;
pub use sheet::{Point, Sheet};
pub use sight::Sight;
