//! The ways to learn that a user can choose between.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Strategy {
    /// One more row and column at a time, as in Algorithm 1.
    #[default]
    Linear,
    /// Twice the rows and columns, as in the paper's remark on complexity.
    Doubling,
    /// Van Heerdt's weighted L*: a row for a table that is not closed, and a column for each suffix
    /// of a counterexample.
    Counterexample,
    /// Bergadano and Varricchio's: a table must be consistent too, and a counterexample adds rows.
    Bergadano,
    /// Beimel et al.'s: an invertible table with gaps, which each counterexample makes larger by
    /// one.
    Beimel,
    /// A learner for deterministic automata, which are what Maletti's learner finds.
    Deterministic,
}

impl Strategy {
    pub const ALL: [Self; 6] = [
        Self::Linear,
        Self::Doubling,
        Self::Counterexample,
        Self::Bergadano,
        Self::Beimel,
        Self::Deterministic,
    ];
    /// The strategies that `compare` runs unless it is asked for all.
    pub const USUAL: [Self; 3] = [Self::Linear, Self::Doubling, Self::Counterexample];

    /// Returns whether it is one of the earlier learners, and not Algorithm 1.
    pub fn wants_counterexamples(self) -> bool {
        !matches!(self, Self::Linear | Self::Doubling)
    }

    /// The most terms, guesses and checks for a stream of order n ≥ 1, where m is the longest
    /// counterexample. For deterministic automata n counts the states. Each comes with its formula.
    pub fn bounds(self, n: usize, m: usize) -> [(&'static str, usize); 3] {
        let doublings = ("1+⌈log₂n⌉", n.next_power_of_two().ilog2() as usize + 1);
        match self {
            Self::Linear => [("2n", 2 * n), ("n", n), ("n", n)],
            Self::Doubling => [("4n", 4 * n), doublings, doublings],
            Self::Counterexample | Self::Deterministic => {
                [("n+m+1", n + m + 1), ("n+1", n + 1), ("2n", 2 * n)]
            }
            Self::Bergadano => [("2n+m", 2 * n + m), ("n+1", n + 1), ("2n+1", 2 * n + 1)],
            Self::Beimel => [("n+2m+1", n + 2 * m + 1), ("n+1", n + 1), ("n+1", n + 1)],
        }
    }

    /// The same as [`Self::bounds`], for n states on k ≥ 2 letters. Here m is at least 1.
    pub fn bounds_on_letters(self, n: usize, m: usize, k: usize) -> [(&'static str, usize); 3] {
        let [_, guesses, checks] = self.bounds(n, m);
        let power = |exponent: usize| k.saturating_pow(exponent as u32);
        let words = match self {
            Self::Linear => ("k²ⁿ", power(2 * n)),
            Self::Doubling => ("k⁴ⁿ", power(4 * n)),
            Self::Counterexample | Self::Deterministic => ("3kn²m", 3 * k * n * n * m),
            Self::Bergadano => ("7kn²m", 7 * k * n * n * m),
            Self::Beimel => ("n²(k+m+3)", n * n * (k + m + 3)),
        };
        [words, guesses, checks]
    }

    /// Returns whose learner it is, for a heading.
    pub fn title(self) -> &'static str {
        match self {
            Self::Linear => "Algorithm 1",
            Self::Doubling => "Algorithm 1, doubling",
            Self::Counterexample => "van Heerdt",
            Self::Bergadano => "Bergadano-Varricchio",
            Self::Beimel => "Beimel et al.",
            Self::Deterministic => "deterministic",
        }
    }

    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Linear => "Algorithm 1: the table grows by one row and column",
            Self::Doubling => "Algorithm 1 as in the paper's remark: the table doubles",
            Self::Counterexample => {
                "Van Heerdt's weighted L*, an earlier learner that needs counterexamples"
            }
            Self::Bergadano => "Bergadano and Varricchio's learner, which checks consistency too",
            Self::Beimel => "Beimel et al.'s learner, whose table has gaps",
            Self::Deterministic => "A learner of deterministic automata, close to Angluin's L*",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Linear => "linear",
            Self::Doubling => "doubling",
            Self::Counterexample => "counterexample",
            Self::Bergadano => "bergadano",
            Self::Beimel => "beimel",
            Self::Deterministic => "deterministic",
        }
    }
}
