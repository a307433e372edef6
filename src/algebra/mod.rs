//! Exact arithmetic: fields, polynomials, matrices, elimination and shortest recurrences.

mod elimination;
mod field;
mod matrix;
mod polynomial;
mod rational;
mod residues;
mod row_basis;
mod scalar;
mod shortest;

pub use elimination::{Elimination, RowOperation, Solution};
pub use field::Field;
pub use matrix::Matrix;
pub use polynomial::Polynomial;
pub use row_basis::RowBasis;
pub use scalar::Scalar;
pub use shortest::{Fit, ShortestRecurrence, TEST_FIELD, exceeds_over_q, shortest_fit};
