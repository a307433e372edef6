//! Rational streams.

mod closed_form;
mod recurrence;
mod rule;
mod suspect;

pub use closed_form::ClosedForm;
pub use recurrence::{Difference, Recurrence};
pub use rule::Rule;
pub use suspect::Suspect;
