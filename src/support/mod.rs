//! What any layer may need: progress and cancelling, lazy sequences, safe writing of files, and
//! a child process.

mod child;
mod claim;
pub mod files;
mod lock;
mod progress;
mod sequence;
mod temporary;

pub use child::{Child, ChildFault};
pub use claim::Claim;
pub use lock::locked;
pub use progress::{Activity, Cancelled, Progress};
pub use sequence::Sequence;
