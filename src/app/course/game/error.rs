//! Why a move of the game is refused.

use super::{Game, LAST_INDEX, named};
use crate::app::session::Failure;
use crate::notation::input::{InputError, quoted};
use crate::notation::text::{grouped, term_name};

#[derive(Debug, thiserror::Error)]
pub enum GameError {
    #[error("say which term, such as 0 for the first")]
    NoIndex,
    #[error(
        "{} is no index; terms count from 0, so ask for one such as 4, or for several as 0-3",
        quoted(.0)
    )]
    BadIndex(String),
    #[error("the oracle answers for the indices from 0 to {}", grouped(LAST_INDEX))]
    TooFar,
    #[error("the oracle has only a list, which ends with {}", term_name(terms - 1))]
    PastList { terms: usize },
    #[error("you have no table yet, so there are no equations; add a row first")]
    NoTable,
    #[error("the table has no equations until it is full; it lacks {}", named(.0))]
    TableNotFull(Vec<usize>),
    #[error("these coefficients continue the first terms, so first ask for {}", named(.0))]
    StartUnknown(Vec<usize>),
    #[error("that guess is over another field")]
    OtherField,
    #[error("the hidden stream needs a circuit with one output and no input")]
    Ports,
    #[error(
        "a list of terms says nothing about the terms after it; type the coefficients alone, as \
         in -1 3, or a recurrence such as a(n) = 2a(n-1)"
    )]
    GuessIsList,
    #[error(
        "this game is against a program, which only the command line can start; give `sfg-tutor \
         play` the same --program"
    )]
    NeedsProgram,
    #[error("a table has from 1 to {} rows", Game::MOST_ROWS)]
    Rows,
    #[error("a line starts with what to do, as in `ask 3` or `guess 2^n`, and `help` lists it all")]
    UnknownCommand,
    #[error("A guess has one output and no input.")]
    WiredPorts,
    #[error("A guess is a finished circuit. Wire or remove each marked part first.")]
    Unfinished,
}

impl From<GameError> for Failure {
    fn from(error: GameError) -> Self {
        InputError::new(error).into()
    }
}
