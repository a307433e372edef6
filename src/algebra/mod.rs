//! Exact arithmetic: fields, polynomials, elimination and shortest recurrences.

mod elimination;
mod field;
mod polynomial;
mod rational;
mod residues;
mod scalar;
mod shortest;

pub use elimination::{Elimination, RowOperation, Solution};
pub use field::Field;
pub use polynomial::Polynomial;
pub use scalar::Scalar;
pub use shortest::{Fit, ShortestRecurrence, TEST_FIELD, exceeds_over_q, shortest_fit};
