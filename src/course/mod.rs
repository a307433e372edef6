//! Teaching: lessons, practice, puzzles, the game, worksheets, questions and their grading, and the
//! student's progress.

mod card;
mod deck;
mod embedded;
mod error;
mod folder;
mod game;
mod gradebook;
mod grades;
mod lesson;
mod named_stream;
mod picture;
mod practice;
mod puzzle;
mod question;
mod registers;
mod study;
mod subject;
#[cfg(test)]
mod tests;
mod typed_rule;
mod worksheet;

pub use folder::{Folder, Material};
pub use game::{Game, Hidden, Proposal, read_indices};
pub use gradebook::{Gradebook, GradebookError};
pub use grades::{Grades, Skill};
pub use lesson::{Course, Lesson, Vocabulary};
pub use practice::{Exercise, LEVELS, SEEDS, Task};
pub use puzzle::{Puzzle, Puzzles};
pub use question::AnswerForm;

pub use study::{Mark, Study};
pub use worksheet::Worksheet;
