//! What any layer may need: progress and cancelling, lazy sequences, and safe writing of files.

pub mod files;
mod progress;
mod sequence;

pub use progress::{Activity, Cancelled, Progress};
pub use sequence::Sequence;
