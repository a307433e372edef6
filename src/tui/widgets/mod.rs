//! The pieces that screens are drawn from. None of them changes any state.

mod caption;
mod footer;
mod pane;
mod text;
mod text_box;
mod viewport;

pub use caption::{Caption, notice};
pub use footer::footer;
pub use pane::{Pane, frame_around, mark_edge};
pub use text::{line, prose, row, spread, tabs, wrap};
pub use text_box::TextBox;
pub use viewport::Viewport;
