//! What is said and shown about a run of Algorithm 1.

mod guess;
mod listing;
mod sentences;
mod table;
mod tape;

use super::tally::Bounds;
use super::transcript::{self, Block, Detail, fits_page};
use super::values::{Section, numbered};
use super::{Listing, Narrated, Narration, Prompt, View, Words, equations, formulas};
use crate::algebra::Scalar;
use crate::diagram::Diagram;
use crate::learner::{Behaviour, Closedness, Experiment, Hypothesis, Membership, PaperLearner};
use crate::run::{Run, Stage};
use crate::text::{Notation, Sheet, count, term_name};

type Moment<'a> = super::Moment<'a, PaperLearner>;

/// The steps in which a guess is built.
const OUTPUTS: Stage = Stage::Build(0);
const FEEDBACK: Stage = Stage::Build(1);

impl<'a> Moment<'a> {
    fn terms(self) -> &'a [Scalar] {
        &self.run.learner().terms()[..self.step.asked]
    }

    /// All that a guess is sure to give. A table that was cut back to the data may leave one out.
    fn terms_in_table(self) -> &'a [Scalar] {
        &self.terms()[..self.step.asked.min(self.step.shape.terms())]
    }

    /// The index of the term that this step asks for.
    fn term_in_question(self) -> Option<usize> {
        match self.step.stage {
            Stage::Terms => Some(self.step.asked - 1),
            Stage::AwaitTerms | Stage::NoTerm => Some(self.step.asked),
            _ => None,
        }
    }

    /// This round's guess, or at the end the answer with the fewest registers.
    fn hypothesis(self) -> Option<Hypothesis> {
        self.outcome().map_or_else(
            || self.guess().cloned(),
            |outcome| outcome.stream().cloned().map(Hypothesis::new),
        )
    }

    fn equations(self, notation: Notation) -> Sheet {
        equations::sheet(self.terms(), self.step.shape, self.verdict(), notation)
    }
}

impl Narrated for PaperLearner {
    const WORDS: Words = Words {
        hidden: "stream",
        shared: "stream",
        value_of: "",
        query: ["term", " asked"],
        tables: "a table",
        is_closed: "Is this table closed?",
        is_right: "Is this your stream",
        how_to_answer: "with a number or a list of numbers",
    };
    const VIEWS: &[View] =
        &[View::Circuit, View::Automaton, View::Formula, View::Matrices, View::Plot];

    fn narrate(moment: Moment, notation: Notation) -> Narration {
        sentences::narrate(moment, notation)
    }

    fn describe_guess(moment: Moment, notation: Notation) -> String {
        let Some(guess) = moment.guess() else { return String::new() };
        format!(
            "a circuit of {}, with feedback multipliers {} and output multipliers {}. Its rule is {}.",
            count(guess.size(), "register"),
            notation.numbers(guess.cs()),
            notation.numbers(guess.outputs()),
            formulas::rule_and_range(guess.stream(), notation),
        )
    }

    fn prompt(_: Membership, first: usize) -> Prompt {
        let name = term_name(first);
        Prompt { label: format!("{name} = "), question: format!("What is {name}? ") }
    }

    fn term_name(index: usize) -> String {
        term_name(index)
    }

    fn log_entry<'a>(moment: Moment<'a>) -> (String, &'a [Scalar]) {
        match moment.term_in_question() {
            Some(index) => (term_name(index), &moment.terms()[index..]),
            None => (count(moment.step.shape.rows, "register"), &[]),
        }
    }

    fn listing(moment: Moment) -> Listing {
        listing::of(moment)
    }

    fn bounds(run: &Run<Self>, answer: &Behaviour) -> Bounds {
        let (n, m) = (answer.order().max(1), run.longest_counterexample().unwrap_or(0));
        let least = if answer.order() == 0 { ", but at least 1" } else { "" };
        let more = match run.settings().wants_counterexamples() {
            true => ", and m the longest counterexample, or 0",
            false => "",
        };
        let key = format!("In a bound, n is the order{least}{more}.");
        Bounds { most: run.settings().strategy.bounds(n, m), key }
    }

    fn is_closed(verdict: &Closedness) -> bool {
        verdict.cs().is_some()
    }

    fn cs(verdict: &Closedness) -> Option<&[Scalar]> {
        verdict.cs()
    }

    fn tape(moment: Moment, more: usize, notation: Notation) -> Sheet {
        tape::sheet(moment, more, notation)
    }

    fn table_terms(moment: Moment, _: Experiment) -> Vec<Scalar> {
        moment.terms_in_table().to_vec()
    }

    fn table(moment: Moment, _: Experiment, notation: Notation) -> (&'static str, Sheet) {
        ("Table", table::sheet(moment, notation))
    }

    fn working(moment: Moment, notation: Notation) -> (&'static str, Sheet) {
        match moment.is_filling() {
            true => ("Which term goes where", table::index_sheet(moment, notation)),
            false => ("Equations", moment.equations(notation)),
        }
    }

    fn diagram(moment: Moment, view: View) -> Option<Diagram> {
        let draw =
            if view == View::Automaton { Diagram::automaton_of } else { Diagram::circuit_of };
        Some(draw(&moment.hypothesis()?))
    }

    fn picture(moment: Moment, view: View, notation: Notation) -> Option<Sheet> {
        let (hypothesis, stage) = (moment.hypothesis()?, moment.step.stage);
        Some(match view {
            View::Automaton => guess::automaton_sheet(&hypothesis, stage, notation),
            View::Formula => formulas::full_sheet(hypothesis.stream(), notation),
            _ => guess::circuit_sheet(&hypothesis, stage, notation),
        })
    }

    fn values(moment: Moment, notation: Notation) -> Vec<Section> {
        let verdict = moment.verdict().map(|verdict| match verdict {
            Closedness::Closed { cs, .. } => {
                ("The weights cs", numbered(cs, 0, equations::unknown))
            }
            Closedness::NotClosed(proof) => {
                ("The contradiction", vec![equations::impossibility(proof, notation)])
            }
        });
        let rule = moment.hypothesis().map(|guess| {
            let forms = [formulas::rule_and_range, formulas::quotient]
                .map(|form| form(guess.stream(), notation));
            ("The guess's recurrence and generating function", forms.into())
        });
        let asked = ("Terms asked for", numbered(moment.terms(), 0, term_name));
        verdict.into_iter().chain([asked]).chain(rule).collect()
    }

    fn report(moment: Moment, detail: Detail, notation: Notation) -> Vec<Block> {
        let (first, shape) = (moment.asked_before(), moment.step.shape);
        let asked = formulas::named_terms(first, &moment.terms()[first..], notation);
        let mut blocks = Vec::new();
        if !asked.is_empty() {
            blocks.push(Block::Paragraph(format!("The learner asks, and learns {asked}.")));
        }
        if fits_page(shape) {
            blocks.push(transcript::table("", moment.terms(), shape, notation));
        }
        if fits_page(shape) && detail == Detail::WorkedSolution {
            blocks.push(Block::Paragraph(moment.narrate(notation).text));
            blocks.push(Block::Figure(moment.equations(notation).lines));
        }
        blocks
    }
}
