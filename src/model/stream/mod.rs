//! Rational streams.

mod closed_form;
mod recurrence;
mod rule;

pub use closed_form::ClosedForm;
pub use recurrence::{Difference, Recurrence};
pub use rule::Rule;
