//! What a learner must say and show, to have the run screen, the line dialogue and the reports.

use super::tally::Bounds;
use super::transcript::{Block, Detail};
use super::values::Section;
use super::{Listing, Moment};
use crate::algebra::Scalar;
use crate::diagram::Diagram;
use crate::learner::{Behaviour, Experiment, Learner, Membership};
use crate::run::Run;
use crate::text::{Notation, Sheet};

/// It has one table for each of its experiments.
pub trait Narrated: Learner {
    const WORDS: Words;
    /// The ways to look at its guess.
    const VIEWS: &[View];

    /// A sentence or two for any step but the last, in this run's numbers.
    fn narrate(moment: Moment<Self>, notation: Notation) -> Narration;

    /// The guess in one sentence, for those who do not see its drawing.
    fn describe_guess(moment: Moment<Self>, notation: Notation) -> String;

    /// What a person is asked, once they have given the terms before `first`.
    fn prompt(query: Membership, first: usize) -> Prompt;

    fn term_name(index: usize) -> String;

    /// What this step's query asked, in a word or two, and the terms that answered it.
    fn log_entry<'a>(moment: Moment<'a, Self>) -> (String, &'a [Scalar]);

    fn listing(moment: Moment<Self>) -> Listing;

    fn bounds(run: &Run<Self>, answer: &Behaviour) -> Bounds;

    fn is_closed(verdict: &Self::Verdict) -> bool;

    /// The weights that JSON gives for a round, if it gives any.
    fn cs(_verdict: &Self::Verdict) -> Option<&[Scalar]> {
        None
    }

    /// It has as many lines at every step. `more` is how often more terms have been asked for.
    fn tape(moment: Moment<Self>, more: usize, notation: Notation) -> Sheet;

    /// The terms that fill a table, as far as they are known.
    fn table_terms(moment: Moment<Self>, table: Experiment) -> Vec<Scalar>;

    /// With its title.
    fn table(moment: Moment<Self>, table: Experiment, notation: Notation) -> (&'static str, Sheet);

    /// What stands beside the first table, with its title.
    fn working(moment: Moment<Self>, notation: Notation) -> (&'static str, Sheet);

    /// The guess as a circuit, or for [`View::Automaton`] as an automaton.
    fn diagram(moment: Moment<Self>, view: View) -> Option<Diagram>;

    /// The guess as a circuit, an automaton or formulas. The other views are the same for all learners.
    fn picture(moment: Moment<Self>, view: View, notation: Notation) -> Option<Sheet>;

    /// Its own numbers at this step, in full.
    fn values(moment: Moment<Self>, notation: Notation) -> Vec<Section>;

    /// What a printed run has of a full table, before its verdict.
    fn report(moment: Moment<Self>, detail: Detail, notation: Notation) -> Vec<Block>;
}

/// The words in which the shared sentences differ.
pub struct Words {
    /// What the oracle hides: "stream".
    pub hidden: &'static str,
    /// What a right guess has in common with that.
    pub shared: &'static str,
    /// What stands before a term's name at the start of a sentence.
    pub value_of: &'static str,
    /// A membership query's noun, and what follows a count of them: "term", " asked".
    pub query: [&'static str; 2],
    /// All of a round's tables: "a table".
    pub tables: &'static str,
    pub is_closed: &'static str,
    /// The equivalence query to a person, with no question mark.
    pub is_right: &'static str,
    /// How a person answers a membership query: "with a number".
    pub how_to_answer: &'static str,
}

impl Words {
    pub fn counterexample_prompt(&self) -> String {
        format!("{}? y, or where it is wrong (9 for σ₉): ", self.is_right)
    }
}

pub struct Narration {
    pub title: &'static str,
    pub text: String,
}

pub struct Prompt {
    /// Before the box on the screen.
    pub label: String,
    /// For the line dialogue.
    pub question: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Circuit,
    Automaton,
    Formula,
    Matrices,
    Plot,
}

impl View {
    pub fn name(self) -> &'static str {
        match self {
            Self::Circuit => "Circuit",
            Self::Automaton => "Automaton",
            Self::Formula => "Formula",
            Self::Matrices => "Matrix",
            Self::Plot => "Plot",
        }
    }
}
