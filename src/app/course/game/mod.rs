//! The black box game: the player is the learner, and nothing says what to do next.

mod error;
mod guess;
mod hidden;
mod hints;
mod review;
mod sheets;
mod storing;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub use error::GameError;
use guess::Guess;
pub use guess::Proposal;
use hidden::GameOracle;
pub use hidden::Hidden;
use review::Ending;

use crate::app::session::Failure;
use crate::app::store::{Record, SavedGame, SavedProblem};
use crate::math::algebra::{Elimination, Field, Scalar};
use crate::math::learner::{Response, TableShape, equations};
use crate::math::oracle::{Extent, Oracle};
use crate::math::work;
use crate::notation::input::{LoadedScenario, read_index};
use crate::notation::text::{Charset, Notation, count, term_name};

/// Every term before one is worked out on the way to it.
const LAST_INDEX: usize = 10_000;

#[derive(Clone)]
pub struct Game {
    hidden: Hidden,
    oracle: GameOracle,
    /// The order limit for the run of Algorithm 1 that the player is compared with.
    max_order: usize,
    known: BTreeMap<usize, Scalar>,
    moves: Vec<Move>,
    /// The number of rows in the player's table. There is none at first.
    rows: usize,
    hints_taken: usize,
    /// How many of them since the last move.
    hints_in_a_row: usize,
    ending: Option<Ending>,
    file: Record<SavedProblem<SavedGame>>,
}

#[derive(Clone)]
enum Move {
    Ask(usize),
    Guess(Box<Guess>),
}

impl Game {
    pub const TITLE: &str = "Black box";

    pub const MOST_ROWS: usize = 50;

    pub fn hidden(&self) -> &Hidden {
        &self.hidden
    }

    pub fn field(&self) -> Field {
        self.hidden.field()
    }

    /// A scenario's own title may give its stream away, so that waits for the end.
    pub fn title(&self) -> String {
        let is_told =
            self.is_over() || matches!(self.hidden, Hidden::Task(super::Task::Generated { .. }));
        match self.oracle.scenario().filter(|_| is_told) {
            Some(scenario) => format!("{}: {}", Self::TITLE, scenario.title),
            None => Self::TITLE.into(),
        }
    }

    /// "3 terms asked" and "1 guess".
    pub fn counts(&self) -> [String; 2] {
        [count(self.known.len(), "term") + " asked", count(self.guesses().count(), "guess")]
    }

    pub fn hints_taken(&self) -> usize {
        self.hints_taken
    }

    pub fn has_begun(&self) -> bool {
        !self.moves.is_empty()
    }

    pub fn is_over(&self) -> bool {
        self.ending.is_some()
    }

    pub fn is_won(&self) -> bool {
        self.guesses().any(|guess| guess.is_right)
    }

    /// Returns what was hidden, once the game is over.
    pub fn revealed(&self) -> Option<LoadedScenario> {
        self.ending.as_ref().map(|ending| ending.scenario.clone())
    }

    pub fn term(&self, index: usize) -> Option<&Scalar> {
        self.known.get(&index)
    }

    /// The known terms, as far as they have no gap.
    pub fn first_terms(&self) -> Vec<Scalar> {
        (0..).map_while(|index| self.term(index).cloned()).collect()
    }

    /// A term that is known already is not asked for, or counted, again.
    pub fn ask(&mut self, indices: &[usize]) -> Result<(), Failure> {
        for &index in indices {
            match self.oracle.extent() {
                _ if index > LAST_INDEX => return Err(GameError::TooFar.into()),
                Extent::Finite { terms } if index >= terms => {
                    return Err(GameError::PastList { terms }.into());
                }
                _ => {}
            }
        }
        for &index in indices {
            if self.known.contains_key(&index) {
                continue;
            }
            let reached = self.known.last_key_value().map_or(0, |(&last, _)| last);
            for earlier in reached..index {
                work::report("computing terms", earlier, index);
                self.oracle.term(Response::STREAM, earlier)?;
            }
            self.known.insert(index, self.oracle.term(Response::STREAM, index)?);
            self.note(Move::Ask(index));
        }
        Ok(())
    }

    /// Gives the oracle's yes or no. A yes ends the game.
    pub fn guess(&mut self, proposal: Proposal) -> Result<bool, Failure> {
        let guess = self.judge(proposal)?;
        let is_right = guess.is_right;
        if is_right {
            self.end()?;
        }
        self.note(Move::Guess(guess.into()));
        Ok(is_right)
    }

    /// Ends the game. If no guess was right, the player has given up.
    pub fn end(&mut self) -> Result<(), Failure> {
        self.ending = Some(Ending::of(self)?);
        Ok(())
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn set_rows(&mut self, rows: usize) {
        self.rows = rows.min(Self::MOST_ROWS);
    }

    /// Returns the equations of the table, if the table is full.
    pub fn equations(&self) -> Result<Elimination, GameError> {
        match &self.missing(self.rows)[..] {
            _ if self.rows == 0 => Err(GameError::NoTable),
            [] => Ok(equations(self.field(), &self.first_terms(), TableShape::square(self.rows))),
            missing => Err(GameError::TableNotFull(missing.to_vec())),
        }
    }

    /// The terms that a table of this many rows needs, and that are not known.
    fn missing(&self, rows: usize) -> Vec<usize> {
        (0..2 * rows).filter(|index| !self.known.contains_key(index)).collect()
    }

    fn guesses(&self) -> impl DoubleEndedIterator<Item = &Guess> {
        self.moves.iter().filter_map(|played| match played {
            Move::Guess(guess) => Some(&**guess),
            Move::Ask(_) => None,
        })
    }

    fn note(&mut self, played: Move) {
        self.moves.push(played);
        self.hints_in_a_row = 0;
    }
}

/// Reads the terms to ask for: `4`, `0 1 2`, or `0-5`.
pub fn read_indices(text: &str) -> Result<Vec<usize>, GameError> {
    let mut indices = Vec::new();
    for word in text.split([' ', ',', '\t', '\n']).filter(|word| !word.is_empty()) {
        let (first, last) = word.split_once("..").or(word.split_once('-')).unwrap_or((word, word));
        match read_index(first).zip(read_index(last)) {
            Some((_, last)) if last > LAST_INDEX => return Err(GameError::TooFar),
            Some((first, last)) if first <= last => indices.extend(first..=last),
            _ => {
                return Err(GameError::BadIndex(word.into()));
            }
        }
        if indices.len() > LAST_INDEX + 1 {
            return Err(GameError::TooFar);
        }
    }
    indices.dedup();
    if indices.is_empty() { Err(GameError::NoIndex) } else { Ok(indices) }
}

fn named(indices: &[usize]) -> String {
    Notation::brief(Charset::Unicode).list(indices, |&index| term_name(index))
}
