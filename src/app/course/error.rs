//! Why teaching material cannot be used.

use crate::app::session::Failure;
use crate::math::model::{MealyError, PortError};
use crate::notation::input::{InputError, quoted};
use crate::notation::text::count;

/// Why a lesson, a puzzle or a folder of them cannot be opened.
#[derive(Debug, thiserror::Error)]
pub enum MaterialError {
    #[error(
        "there is no lesson here; a lesson is TOML with [[screen]] tables, and `sfg-tutor check` \
         finds its faults"
    )]
    NoLesson,
    #[error("there is no [puzzle] here; --target makes one of a stream")]
    NoPuzzle,
    #[error("{0}")]
    Unreadable(std::io::ErrorKind),
    #[error("there is no such folder")]
    NoFolder,
    #[error("this folder has no puzzle that can be read; `sfg-tutor check` finds the faults")]
    NoPuzzles,
    #[error("this folder has no .toml file")]
    EmptyFolder,
    #[error(
        "there is no file or {kind} called {}, and the {kind}s go from 1 to {last}{near}",
        quoted(name)
    )]
    Unknown { kind: &'static str, name: String, last: usize, near: String },
    #[error("a lesson has from 1 to {0} of [[screen]]")]
    ScreenCount(usize),
    #[error(
        "a second screen is called {}; progress is kept by title, so each needs its own",
        quoted(.0)
    )]
    SameTitle(String),
    #[error("only a target with one input takes an `input`")]
    StrayInput,
    #[error(
        "its [solution] is unfinished, has too many registers, or does not behave as its target \
         does"
    )]
    WrongSolution,
    #[error("its `max_registers` cannot be met, since the target needs {}", count(*.0, "register"))]
    TooFewRegisters(usize),
    #[error("its [start] is solved already")]
    SolvedStart,
    #[error(
        "a puzzle needs a `target`; or else `rewrite = true` and a [start], and then it may have \
         `moves` but no `target` or `max_registers`"
    )]
    PuzzleKind,
    #[error(
        "a circuit that is rewritten must be finished, with no loose end and a register in every \
         loop"
    )]
    UnfinishedRewriting,
}

/// Why a screen of a lesson, or a round of practice, cannot be made.
#[derive(Debug, thiserror::Error)]
pub enum CardError {
    #[error(transparent)]
    Failed(#[from] Failure),
    #[error("`{0}` means nothing on this screen")]
    StrayKey(&'static str),
    #[error("`{key}` must be from 1 to {most}")]
    OutOfRange { key: &'static str, most: usize },
    #[error("this needs a `stream`, here or on an earlier screen")]
    NoStream,
    #[error("this needs `size`, the number of rows in the table")]
    NoSize,
    #[error("this needs `path`, a list of states")]
    NoPath,
    #[error("an open circuit needs an `input` on each screen, and takes no `size`")]
    NoInput,
    #[error("only a circuit with one input and one output takes an `input`")]
    StrayInput,
    #[error("this takes {}, and the list has only {has}; give more, or lower `terms` or `size`", count(*needs, "term"))]
    TooFewTerms { needs: usize, has: usize },
    #[error("`from` must be smaller than `size`")]
    NoGrowth,
    #[error("this table is not closed, so it has no cs and no hypothesis")]
    NotClosed,
    #[error("this hypothesis is right, so it has no first difference")]
    NoDifference,
    #[error("no one order is known for this stream")]
    NoOrder,
    #[error("`one-pass` is counted only for the strategies linear, doubling and counterexample")]
    NoOnePass,
    #[error("only a list of terms that a circuit fits has spare terms")]
    NoSpareTerms,
    #[error("this question needs the circuit to be shown")]
    CircuitNotShown,
    #[error("this needs a circuit with one output and no input")]
    NotClosedCircuit,
    #[error("this needs `register`, the name of one")]
    NoRegister,
    /// The register's name, and a suggestion if another name is near.
    #[error("the circuit has no register called {}{}", quoted(.0), .1)]
    UnknownRegister(String, String),
    #[error("Algorithm 1 has no such `lines`; give the first and the last, such as [4, 7]")]
    NoLines,
    #[error("the circuit has no value to set")]
    NoValues,
    /// The node's name, and a suggestion if another name is near.
    #[error("the circuit has no register or multiplier called {}{}", quoted(.0), .1)]
    UnknownNode(String, String),
    #[error("there is no state called {}", quoted(.0))]
    UnknownState(String),
    #[error("there is no edge from {} to {}", quoted(.0), quoted(.1))]
    UnknownEdge(String, String),
    #[error("a choice needs two or more `choices`, and `right`, the number of one of them")]
    BadChoices,
    #[error(
        "this needs a stream, or a circuit with one output and at most one input; a lesson can \
         only draw anything else"
    )]
    SeveralPorts,
    #[error("this needs `answer`, the number that is right")]
    NoAnswer,
    #[error("`wrong` lists the number that is the `answer`")]
    RightAnswerCalledWrong,
    #[error("a wiring can demand only the form `paper`")]
    WiringForm,
    #[error(transparent)]
    NoMealyMachine(#[from] MealyError),
    #[error("this question's own answer is not taken: {0}")]
    OwnAnswerRejected(super::question::Rejection),
}

impl From<InputError> for CardError {
    fn from(error: InputError) -> Self {
        Self::Failed(error.into())
    }
}

impl From<PortError> for CardError {
    fn from(error: PortError) -> Self {
        Self::Failed(error.into())
    }
}

impl From<CardError> for Failure {
    fn from(error: CardError) -> Self {
        match error {
            CardError::Failed(failure) => failure,
            _ => InputError::new(error).into(),
        }
    }
}
