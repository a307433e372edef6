//! Reading and writing: expressions, files of terms, scenarios, and unfinished work.

mod builtin;
mod error;
mod expression;
mod feed;
mod file;
mod kind;
pub mod limits;
mod missing;
mod number;
mod reader;
pub mod saved_drafts;
pub mod saved_problems;
pub mod saved_runs;
mod scenario;
mod source;
mod store;
mod terms;
#[cfg(test)]
mod tests;
mod toml_file;

pub use builtin::{BUILTINS, Builtin};
pub use error::{Flaw, InputError, quoted, suggestion};
pub use expression::Form;
pub use feed::Feed;
pub use number::{read_index, read_number};
pub use reader::{Reader, is_toml, read_answer, read_file};
pub use scenario::{CircuitTable, read_draft, read_stored, with_circuit, write_scenario};
pub use source::{Scenario, Source};
pub use store::{Store, WorkKind};
pub use toml_file::{is_lesson, is_puzzle, read_toml};
