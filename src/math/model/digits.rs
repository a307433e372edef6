//! A list as a function of words: term n is the weight of the digits of n.
//!
//! The most significant digit comes first, and leading zeros change nothing. A sequence that a
//! weighted automaton computes in this way is called k-regular, where k is the base.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Alphabet, Automaton, State, Transition, Word};
use crate::math::algebra::{Field, Scalar, combinations, leading_basis};

/// A relation is sought in this many terms of a column. The result is checked on every term.
const LONGEST_COLUMN: usize = 4 * Automaton::MOST_STATES;

#[derive(Clone, Debug)]
pub struct Digits {
    pub base: usize,
    /// There is at least one.
    pub terms: Arc<Vec<Scalar>>,
}

pub enum DigitFit {
    /// The one automaton with the fewest states, and how many terms were not needed to find it.
    Found { automaton: Automaton, spare_terms: usize },
    /// No automaton with fewer states gives the terms, and none with so many was singled out.
    Needs(usize),
}

impl Digits {
    pub fn alphabet(&self) -> Alphabet {
        Alphabet::of_digits(self.base)
    }

    /// Returns the digits of a number. Those of 0 are the empty word.
    pub fn of_number(number: u128, base: usize) -> Word {
        let base = base as u128;
        let quotients = std::iter::successors(Some(number), |rest| Some(rest / base));
        let digits = quotients.take_while(|&rest| rest > 0).map(|rest| (rest % base) as usize);
        Vec::from_iter(digits).into_iter().rev().collect()
    }

    /// Returns the number that a word spells, unless that is vast.
    pub fn index(&self, word: &Word) -> Option<usize> {
        self.index_after(0, word)
    }

    /// Returns `None` if the list ends before that term.
    pub fn weight(&self, word: &Word) -> Option<&Scalar> {
        self.terms.get(self.index(word)?)
    }

    /// Returns a word of the list to which the automaton gives another weight.
    pub fn counterexample(&self, automaton: &Automaton) -> Option<Word> {
        let (edges, mut known) = (automaton.edges(), vec![automaton.start.clone()]);
        let padded = Automaton { start: edges.follow(&automaton.start, 0), ..automaton.clone() };
        for (n, term) in self.terms.iter().enumerate() {
            let weights = match n {
                0 => automaton.start.clone(),
                _ => edges.follow(&known[n / self.base], n % self.base),
            };
            if automaton.output(&weights) != *term {
                return Some(Self::of_number(n as u128, self.base));
            }
            if n > 0 && n * self.base < self.terms.len() {
                known.push(weights);
            }
        }
        let word = automaton.first_difference(&padded)?.after(0);
        self.weight(&word).map(|_| word)
    }

    /// Returns whether one small table already shows that so many states are too few.
    ///
    /// The table has a column for each of the shortest words, with the terms whose digits end in that
    /// word. Its rank is at most the number of states.
    pub fn plainly_needs_more_than(&self, states: usize) -> bool {
        // Over a small field, a random table needs a few spare rows and columns to reach that rank.
        let (rows, columns) = (states + 8, states + 4);
        let mut ends = vec![Word::EMPTY];
        for place in 0..columns - 1 {
            ends.push(ends[place / self.base].after(place % self.base));
        }
        let height = ends.iter().map(|end| self.height(end)).fold(rows, usize::min);
        let table = Vec::from_iter(ends.iter().map(|end| self.column(end, height)));
        leading_basis(self.field(), &table).len() > states
    }

    /// Looks for the automaton with the fewest states that gives every term.
    ///
    /// The column of a word e has the terms whose digits end in e. If each column ae is a linear
    /// combination of the columns so far, then the coefficients are the edges of an automaton.
    pub fn fit(&self, most_states: usize) -> DigitFit {
        let (mut ends, mut transitions) = (Vec::<Word>::new(), Vec::new());
        let mut waiting = BTreeSet::from([Word::EMPTY]);
        while let Some(word) = waiting.pop_first() {
            let height = ends.iter().chain([&word]).map(|end| self.height(end)).min().unwrap_or(0);
            let known = Vec::from_iter(ends.iter().map(|end| self.column(end, height)));
            if ends.len() > most_states || leading_basis(self.field(), &known).len() < ends.len() {
                return DigitFit::Needs(ends.len());
            }
            let solved = combinations(self.field(), &known, &[self.column(&word, height)]);
            let coefficients = solved.map(|mut all| all.remove(0)).unwrap_or_else(|_| {
                waiting.extend((0..self.base).map(|digit| word.after(digit)));
                ends.push(word.clone());
                self.field().unit_vector(ends.len(), ends.len() - 1)
            });
            if word.length() > 0 {
                let to = ends.partition_point(|end| *end < word.suffix(1));
                let edge = |(from, weight)| Transition { from, letter: word.letter(0), to, weight };
                transitions.extend(coefficients.into_iter().enumerate().map(edge));
            }
        }
        let automaton = self.automaton_of(&ends, transitions).minimal();
        match self.spare_terms(&automaton, &ends) {
            Some(spare_terms) if self.counterexample(&automaton).is_none() => {
                DigitFit::Found { automaton, spare_terms }
            }
            _ => DigitFit::Needs(ends.len()),
        }
    }

    /// Returns the automaton with a state for each column.
    fn automaton_of(&self, ends: &[Word], transitions: Vec<Transition>) -> Automaton {
        let state = |output| State { name: String::new(), output };
        Automaton {
            field: self.field(),
            alphabet: self.alphabet(),
            states: self.field().unit_vector(ends.len(), 0).into_iter().map(state).collect(),
            transitions,
            start: ends.iter().flat_map(|end| self.column(end, 1)).collect(),
        }
    }

    /// An automaton of d states is fixed by an invertible d by d table, and by the same table with
    /// each digit between row and column. Returns how many terms are in none of those cells, or
    /// `None` if the list lacks a cell.
    fn spare_terms(&self, automaton: &Automaton, ends: &[Word]) -> Option<usize> {
        let mut needed = BTreeSet::new();
        for row in automaton.basis_words() {
            for start in (0..self.base).map(|digit| row.then(digit)).chain([row.clone()]) {
                for end in ends {
                    needed.insert(self.index(&start.joined(end))?);
                }
            }
        }
        let is_complete = needed.last().is_none_or(|&last| last < self.terms.len());
        (is_complete && automaton.states.len() == ends.len())
            .then(|| self.terms.len() - needed.len())
    }

    fn field(&self) -> Field {
        self.terms[0].field()
    }

    /// Returns the number whose digits are those of `number` and then those of `end`.
    fn index_after(&self, number: usize, end: &Word) -> Option<usize> {
        end.letters().try_fold(number, |sum, digit| sum.checked_mul(self.base)?.checked_add(digit))
    }

    fn cell(&self, number: usize, end: &Word) -> Option<&Scalar> {
        self.terms.get(self.index_after(number, end)?)
    }

    fn height(&self, end: &Word) -> usize {
        (0..LONGEST_COLUMN).take_while(|&number| self.cell(number, end).is_some()).count()
    }

    fn column(&self, end: &Word, height: usize) -> Vec<Scalar> {
        (0..height).filter_map(|number| self.cell(number, end).cloned()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_table_rules_out_random_terms_and_never_a_regular_sequence() {
        let in_base_2 = |term: &mut dyn FnMut(i64) -> i64| {
            let terms = (0..100).map(|n| Field::Rationals.small(term(n)));
            Digits { base: 2, terms: Arc::new(terms.collect()) }
        };
        let ones = in_base_2(&mut |n| n.count_ones().into());
        assert!(ones.plainly_needs_more_than(1) && !ones.plainly_needs_more_than(2));
        let mut random = fastrand::Rng::with_seed(1);
        assert!(in_base_2(&mut |_| random.i64(0..2)).plainly_needs_more_than(8));
    }
}
