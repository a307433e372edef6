//! A sentence or two for each step of an open run.

use super::OpenMoment;
use crate::learner::{Closedness, Experiment};
use crate::model::stream::Difference;
use crate::narration::sentences::Narration;
use crate::narration::summary;
use crate::run::{OpenRun, OpenStage, Outcome, Status};
use crate::text::{Notation, count};

const START: &str = "The oracle hides a circuit with an input. Its output is h·input + f: the \
                     free response f comes from what the registers start with, and the transfer \
                     stream h from the input. The learner feeds it inputs to find both.";

pub fn narrate(moment: OpenMoment, notation: Notation) -> Narration {
    let (title, text) = match moment.stage() {
        OpenStage::Start => ("Start", START.into()),
        OpenStage::Experiment(experiment) => ("Experiment", trial(moment, experiment, notation)),
        OpenStage::Verdict => ("Are the tables closed?", verdict(moment, notation)),
        OpenStage::Guess => ("The guess", construction(moment, notation)),
        OpenStage::Reply => ("Equivalence query", reply(moment, notation)),
        OpenStage::Summary => ("The result", sentence(moment.run)),
    };
    Narration { title, text }
}

pub fn input_name(experiment: Experiment) -> &'static str {
    match experiment {
        Experiment::Silence => "0, 0, 0, …",
        Experiment::Impulse => "1, 0, 0, …",
    }
}

fn trial(moment: OpenMoment, experiment: Experiment, notation: Notation) -> String {
    let growth = match (moment.round_number(), experiment) {
        (1.., Experiment::Silence) => format!("The tables grow to {} rows. ", moment.round().size),
        _ => String::new(),
    };
    let feeding = format!(
        "{growth}The learner feeds in {} for {} ticks, from the starting state.",
        input_name(experiment),
        moment.ticks()
    );
    let output = notation.numbers(moment.output(experiment));
    match (moment.awaiting, experiment) {
        (Some(given), _) => format!(
            "{feeding} What does your circuit put out, from tick {given} on? Type one number or \
             several."
        ),
        (None, Experiment::Silence) => format!(
            "{feeding} Out comes {output}: the free response f, which fills the first table."
        ),
        (None, Experiment::Impulse) => format!(
            "{feeding} Out comes {output}. Less f, that is h = {}. Its first term needs no \
             register, so the second table takes the rest, h'.",
            notation.numbers(&moment.transfer())
        ),
    }
}

fn verdict(moment: OpenMoment, notation: Notation) -> String {
    let verdicts =
        moment.tables().into_iter().zip(&moment.round().verdicts).map(|((name, _), verdict)| {
            match verdict {
                Closedness::Closed { cs, .. } => {
                    format!("The table of {name} is closed, with cs = ({}).", notation.numbers(cs))
                }
                Closedness::NotClosed(_) => format!("The table of {name} is not closed."),
            }
        });
    let ending = if moment.round().guess.is_some() {
        "So there is a rule for each stream."
    } else {
        "A guess takes both, so both grow."
    };
    verdicts.chain([ending.into()]).collect::<Vec<_>>().join(" ")
}

fn construction(moment: OpenMoment, notation: Notation) -> String {
    let Some(guess) = moment.guess() else { return String::new() };
    let direct = notation.number(&guess.direct);
    match guess.registers() {
        0 => format!(
            "Both f and h' are 0 so far, so the guess needs no register: it multiplies by h's \
             first term, {direct}."
        ),
        registers => format!(
            "f has order {} and h' has order {}. The shortest rule that both obey takes {}, and \
             goes in the n multipliers. The starting values make f, the b multipliers make h', \
             and d is h's first term, {direct}.",
            guess.free.order(),
            guess.forced.order(),
            count(registers, "register"),
        ),
    }
}

fn reply(moment: OpenMoment, notation: Notation) -> String {
    match (&moment.round().difference, moment.awaiting) {
        (_, Some(_)) => "Does this guess behave like your circuit on every input? It does if both \
                         of its outputs on the tape are right for ever."
            .into(),
        (Some((experiment, at)), None) => format!(
            "The oracle says no: {}. All that the learner hears is \"no\".",
            disagreement(*experiment, at, notation)
        ),
        (None, None) => "The oracle says yes. The two circuits have the same f and the same h, so \
                         they agree on every input."
            .into(),
    }
}

pub fn disagreement(experiment: Experiment, at: &Difference, notation: Notation) -> String {
    format!(
        "fed {}, the guess gives {} at tick {}, and the hidden circuit {}",
        input_name(experiment),
        notation.number(&at.guessed),
        at.index,
        notation.number(&at.actual)
    )
}

/// What the result means.
pub fn sentence(run: &OpenRun) -> String {
    match (run.answer(), run.status) {
        (Some(answer), _) => {
            let [membership, equivalence] = run.queries(usize::MAX);
            format!(
                "Proved: a circuit of {} behaves like the hidden one on every input, and none \
                 with fewer does. It took {} and {}.",
                count(answer.registers(), "register"),
                count(membership, "experiment"),
                count(equivalence, "guess"),
            )
        }
        (None, Some(Status::GaveUp { max_order })) => summary::worth(&Outcome::gave_up(max_order)),
        _ => String::new(),
    }
}
