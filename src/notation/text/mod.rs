//! Styled text that the screen and the printed reports share.
//!
//! Start with [`Line`], which is text in inks. A [`Sheet`] is the lines of one pane or figure, and
//! [`Notation`] says how numbers are written in it.

mod charset;
mod dialect;
mod names;
pub mod phrases;
mod words;

pub use charset::Charset;
pub use dialect::Dialect;
pub use names::{earlier_term, subscript, superscript, term_name};
pub use words::{capitalised, count, grouped, listed};

#[cfg(feature = "app")]
mod grid;
#[cfg(feature = "app")]
mod line;
#[cfg(feature = "app")]
pub mod motion;
#[cfg(feature = "app")]
mod notation;
#[cfg(feature = "app")]
mod plot;
#[cfg(feature = "app")]
mod sheet;
#[cfg(feature = "app")]
mod sight;

#[cfg(feature = "app")]
pub use {
    grid::Grid,
    line::{Ink, Line, Link},
    motion::{Anchor, Motion},
    notation::Notation,
    plot::Plot,
    sheet::{Point, Sheet},
    sight::Sight,
};
