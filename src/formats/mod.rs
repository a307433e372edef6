//! Reading and writing: expressions, files of terms, scenarios, and unfinished work.

mod builtin;
mod error;
mod expression;
mod feed;
mod file;
mod filter;
mod kind;
pub mod limits;
mod missing;
mod named_lists;
mod number;
mod reader;
mod reading;
pub mod saved_drafts;
pub mod saved_problems;
pub mod saved_runs;
mod scenario;
mod slices;
mod source;
mod store;
mod surroundings;
mod terms;
#[cfg(test)]
mod tests;
mod toml_file;

pub use builtin::{BUILTINS, Builtin};
pub use error::{Flaw, InputError, quoted, suggestion};
pub use expression::{Form, read_constant, read_far_index, read_field};
pub use feed::Feed;
#[cfg(feature = "fuzzing")]
pub use file::decode;
pub use number::{read_index, read_number};
pub use reader::{Reader, is_toml, read_answer, read_file};
pub use scenario::{CircuitTable, read_draft, read_stored, with_circuit, write_scenario};
pub(crate) use slices::pattern;
pub use source::{Scenario, Source};
pub use store::{Store, WorkKind};
pub use toml_file::{is_lesson, is_puzzle, read_toml};
