//! Teaching: lessons, practice, questions and their grading, and the student's progress.

mod card;
mod deck;
mod error;
mod gradebook;
mod grades;
mod lesson;
mod picture;
mod practice;
mod question;
mod study;
mod subject;
#[cfg(test)]
mod tests;

pub use gradebook::{Gradebook, GradebookError};
pub use grades::{Grades, Skill};
pub use lesson::{Course, Folder, Lesson, Material};
pub use picture::generators;
pub use practice::{Exercise, LEVELS, Task};
pub use question::AnswerForm;
pub use study::{Mark, Study};
