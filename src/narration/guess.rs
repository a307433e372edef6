//! A guess as a circuit and as an automaton, and what it predicts.

use crate::algebra::Scalar;
use crate::diagram::{Diagram, Part};
use crate::learner::{Hypothesis, Role};
use crate::run::Stage;
use crate::text::{Ink, Notation, Sheet};

/// How many terms a guess predicts at a time.
const BATCH: usize = 8;

/// The terms that follow `known`, a batch at a time.
pub fn predictions<'a>(
    guess: &Hypothesis,
    known: &'a [Scalar],
) -> impl Iterator<Item = Vec<Scalar>> + use<'a> {
    let mut terms = guess.stream().terms_after(known);
    std::iter::repeat_with(move || batch(&mut terms, known))
}

/// A wrong guess's fractions can grow vast, so a batch ends with the first term that is far longer
/// than any known one.
pub fn batch(terms: &mut impl Iterator<Item = Scalar>, known: &[Scalar]) -> Vec<Scalar> {
    let tolerable = 2_000 + 2 * known.iter().map(Scalar::bits).max().unwrap_or(0);
    let mut batch: Vec<Scalar> = Vec::new();
    while batch.len() < BATCH && batch.last().is_none_or(|last| last.bits() <= tolerable) {
        batch.extend(terms.next());
    }
    batch
}

fn output_ink(stage: Stage) -> Ink {
    if stage == Stage::Outputs { Ink::Current } else { Ink::Output }
}

fn feedback_ink(stage: Stage) -> Ink {
    match stage {
        Stage::Outputs => Ink::Faint,
        Stage::Feedback => Ink::Current,
        _ => Ink::Feedback,
    }
}

/// The circuit as far as it is built at this stage.
pub fn circuit_sheet(guess: &Hypothesis, stage: Stage, notation: Notation) -> Sheet {
    let roles = Role::all(guess.size());
    let look = |part| match part {
        Part::Node(node) | Part::Value(node) => {
            let (ink, is_set) = match roles[node] {
                Role::OutputMultiplier(_) => (output_ink(stage), true),
                Role::FeedbackMultiplier(_) => (feedback_ink(stage), stage >= Stage::Feedback),
                Role::Register(_) if stage == Stage::Construct => (Ink::Current, true),
                _ => (Ink::Strong, stage >= Stage::Construct),
            };
            (ink, is_set || part == Part::Node(node))
        }
        _ => (part.ink(), true),
    };
    let first_output = roles.iter().position(|&role| role == Role::OutputMultiplier(0));
    Diagram::circuit_of(guess).painted(
        look,
        first_output.filter(|_| stage == Stage::Outputs).map(Part::Node),
        notation,
    )
}

pub fn automaton_sheet(guess: &Hypothesis, stage: Stage, notation: Notation) -> Sheet {
    let (transitions, last) = (guess.automaton().transitions, guess.size() - 1);
    let look = |part| match part {
        Part::Value(_) => (output_ink(stage), true),
        Part::Node(_) => (Ink::Strong, true),
        Part::Weight(edge) if transitions[edge].from == last => {
            (feedback_ink(stage), stage >= Stage::Feedback)
        }
        _ => (Ink::Plain, true),
    };
    Diagram::automaton_of(guess).painted(look, None, notation)
}
