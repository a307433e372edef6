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
    let (roles, diagram) = (Role::all(guess.size()), Diagram::circuit_of(guess));
    let Some(mut canvas) = diagram.figure(notation).map(|figure| figure.canvas()) else {
        return diagram.sheet(notation);
    };
    canvas.blank_out(|part| match part {
        Part::Value(node) => match roles[node] {
            Role::FeedbackMultiplier(_) => stage < Stage::Feedback,
            Role::Register(_) => stage < Stage::Construct,
            _ => false,
        },
        _ => false,
    });
    let lines = canvas.lines(|part| match part {
        Part::Node(node) | Part::Value(node) => match roles[node] {
            Role::OutputMultiplier(_) => output_ink(stage),
            Role::FeedbackMultiplier(_) => feedback_ink(stage),
            Role::Register(_) if stage == Stage::Construct => Ink::Current,
            _ => Ink::Strong,
        },
        Part::Name(_) => Ink::Faint,
        _ => Ink::Plain,
    });
    let first_output = roles.iter().position(|&role| role == Role::OutputMultiplier(0));
    let focus = first_output
        .filter(|_| stage == Stage::Outputs)
        .and_then(|node| canvas.locate(Part::Node(node)));
    let notes = vec![diagram.legend()];
    Sheet { focus: focus.unwrap_or_default(), notes, ..Sheet::figure(lines) }
}

pub fn automaton_sheet(guess: &Hypothesis, stage: Stage, notation: Notation) -> Sheet {
    let (transitions, last) = (guess.automaton().transitions, guess.size() - 1);
    let is_feedback = |part| matches!(part, Part::Weight(edge) if transitions[edge].from == last);
    let diagram = Diagram::automaton_of(guess);
    let Some(mut canvas) = diagram.figure(notation).map(|figure| figure.canvas()) else {
        return diagram.sheet(notation);
    };
    canvas.blank_out(|part| stage < Stage::Feedback && is_feedback(part));
    let lines = canvas.lines(|part| match part {
        Part::Value(_) => output_ink(stage),
        Part::Node(_) => Ink::Strong,
        _ if is_feedback(part) => feedback_ink(stage),
        _ => Ink::Plain,
    });
    let notes = vec![diagram.legend()];
    Sheet { notes, ..Sheet::figure(lines) }
}
