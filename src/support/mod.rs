//! What any layer may need: progress and cancelling, lazy values, parallel work, safe writing of
//! files, and a child process.

mod child;
mod claim;
mod deferred;
pub mod files;
mod lock;
pub mod parallel;
pub mod places;
mod progress;
mod sequence;
mod stopping;
mod temporary;

pub use child::{Child, ChildFault};
pub use claim::Claim;
pub use deferred::Deferred;
pub use lock::locked;
pub use progress::{Activity, Cancelled, Progress};
pub use sequence::Sequence;
pub use stopping::{checkpoint, checkpoint_at_length, in_current_work};
