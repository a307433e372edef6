//! Long work: showing how far it has come, cancelling it, putting it off, and sharing it out.
//!
//! Start with `stopping.rs`, which explains how any computation in the crate is cancelled.

mod deferred;
mod lock;
pub mod parallel;
mod progress;
mod sequence;
mod stopping;

pub use deferred::Deferred;
pub use lock::locked;
pub use progress::{Activity, Progress};
pub use sequence::Sequence;
pub use stopping::{
    Cancelled, change, checkpoint, checkpoint_at_length, report, stoppable, stoppable_as, substep,
    wait_for,
};
