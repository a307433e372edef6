//! Exact arithmetic: fields, polynomials, elimination and shortest recurrences.

mod elimination;
mod field;
mod polynomial;
mod rational;
mod scalar;
mod shortest;

pub use elimination::{Elimination, RowOperation, Solution};
pub use field::Field;
pub use polynomial::Polynomial;
pub use scalar::Scalar;
pub use shortest::ShortestRecurrence;
