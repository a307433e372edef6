//! The result of a run, and what it is worth.

use super::automata;
use super::definition;
use super::evidence::{Chance, weakness};
use super::rounding;
use super::tally::{self, Tally};
use super::{Moment, Wording, formulas};
use crate::math::algebra::{Field, Scalar};
use crate::math::learner::{Behaviour, Settings};
use crate::math::model::{Machine, Recurrence, Scenario, Source, Suspect};
use crate::math::run::{Outcome, Run, Shortfall, Status, StoppedBy};
use crate::notation::input::LoadedScenario;
use crate::notation::text::{
    Charset, Grid, Ink, Line, Notation, Sheet, count, grouped, phrases, term_name,
};

const NEXT_TERMS: usize = 5;
/// A few unexplained terms at the start are usual, and this many are worth a note.
const LONG_TRANSIENT: usize = 6;
/// A wider table of queries could be wrapped at 80×24, so sentences take its place.
const NARROWEST_PANE: usize = 26;
/// Decimals with a rule no longer than this are taken to be exact.
const SHORT_ORDER: usize = 4;
const GUESSED: &str =
    "A part of this was guessed from a list of terms, which is evidence and not proof.";

/// Returns what a run's result means, and how it came from the last table.
pub fn sentence(run: &Run) -> String {
    let Some(outcome) = run.outcome() else { return String::new() };
    let is_cut_short = match outcome.status {
        Status::GaveUp { max_order } => run.latest().shape.rows < max_order && !outcome.is_of_words,
        _ => false,
    };
    let cut =
        is_cut_short.then(|| "A test modulo a prime shows this, so the run was cut short.".into());
    Vec::from_iter([worth(outcome)].into_iter().chain(cut.or_else(|| {
        Moment::latest(run).narrator().afterword().filter(|_| !run.has_settled_on_fit())
    })))
    .join(" ")
}

fn shortfall(Shortfall { stopped_by, order, never_repeats }: Shortfall) -> String {
    let circuit = format!("circuit of {}", count(order.unwrap_or(0), "register"));
    let stop = match stopped_by {
        StoppedBy::Proof => {
            return format!(
                "No deterministic automaton computes this stream, with any number of states: \
                 theirs repeat in the end, up to a factor, and this one never does. A {circuit} \
                 computes it, so over this field Algorithm 1 can learn streams that this learner \
                 cannot."
            );
        }
        StoppedBy::Limit(states) => format!(
            "No deterministic automaton of up to {} gives this stream.",
            count(states, "state")
        ),
        StoppedBy::Data(terms) => format!(
            "The data, with {}, ends before it settles on a deterministic automaton.",
            count(terms, "term")
        ),
    };
    match order {
        None => {
            format!("{stop} Those compute only streams that repeat in the end, up to a factor.")
        }
        Some(0) => format!("{stop} Every term so far is 0."),
        Some(_) if never_repeats => format!(
            "{stop} The terms fit a {circuit}, whose stream no deterministic automaton computes: \
             it never repeats up to a factor."
        ),
        Some(_) => format!(
            "{stop} The terms fit a {circuit}: one edge out of each state can take far more \
             states."
        ),
    }
}

/// Returns what a result means, in a sentence or two.
pub fn worth(outcome: &Outcome) -> String {
    if outcome.is_of_words {
        return automata::worth(outcome);
    }
    let order = outcome.order().unwrap_or(0);
    let circuit = match order {
        0 => "the zero stream, which has order 0, though the paper's circuit still has one \
              register"
            .to_owned(),
        _ => format!("a circuit of {}", count(order, "register")),
    };
    let least = if order > 0 { ", and none with fewer does" } else { "" };
    match outcome.status {
        Status::Proved if outcome.stream().is_none() => match &outcome.answer {
            Some(Behaviour::ManyPorts(system)) if system.ports.inputs.is_empty() && order == 0 => {
                "Proved: every output is 0. That is order 0, though a closed circuit still has one \
                 register."
                    .into()
            }
            Some(Behaviour::ManyPorts(system)) if system.ports.inputs.is_empty() => {
                format!("Proved: {circuit} gives every term of every output{least}.")
            }
            _ => format!(
                "Proved: a circuit of {} behaves like the hidden one on every input{least}.",
                count(order, "register")
            ),
        },
        Status::NoAutomatonFound(why) => shortfall(why),
        Status::TableTooLarge { .. } => automata::worth(outcome),
        Status::Proved if order == 0 => format!("The hidden stream is {circuit}."),
        Status::Proved => {
            format!("Proved: {circuit} gives every term of the hidden stream{least}.")
        }
        Status::Approximate => format!(
            "Approximate: the fit is {circuit}. It proves nothing about the true values behind \
             the rounded terms."
        ),
        Status::Accepted => format!(
            "You accepted {circuit}. Only you know the stream, so the result is as sure as your \
             yes."
        ),
        Status::Fits { spare_terms } => format!(
            "The {} {circuit}. It takes {} to single out its stream, which leaves {} as evidence; \
             later terms could still differ.{}",
            match 2 * order + spare_terms {
                1 => "one term fits".into(),
                terms => format!("{} fit", count(terms, "term")),
            },
            count(2 * order, "term"),
            count(spare_terms, "spare term"),
            Chance::of(outcome).map_or(String::new(), |chance| format!(" {}", chance.sentence())),
        ),
        Status::Unconfirmed => format!(
            "The {0} terms fit {circuit}, but so would {1} {0} numbers. With no spare term to \
             test it on, this is no evidence of a pattern.",
            grouped(2 * order),
            match Chance::of(outcome) {
                Some(chance) if chance.share() < 0.99 => "most lists of",
                _ => "almost any",
            },
        ),
        Status::Undetermined { least_order, terms } => format!(
            "Too few terms. A circuit that gives {} needs at least {}, and many of that size do. \
             It takes at least {} terms to single out a stream.",
            if terms == 1 { "this one".into() } else { format!("these {}", grouped(terms)) },
            count(least_order, "register"),
            grouped(2 * least_order),
        ),
        Status::GaveUp { max_order } => format!(
            "No circuit of up to {} does the same. If any circuit does, it has more{}.",
            count(max_order, "register"),
            if max_order < Settings::HIGHEST_MAX_ORDER {
                "; --max-order raises the limit"
            } else {
                ""
            },
        ),
    }
}

/// Returns what would follow a list, if spare terms speak for its rule.
pub fn next_terms(scenario: &Scenario, outcome: &Outcome) -> Option<Vec<Scalar>> {
    match (&scenario.source, outcome.status, outcome.answer.as_ref()?) {
        (Source::Data(terms), Status::Fits { .. }, Behaviour::Closed(stream)) => {
            Some(stream.terms_after(terms).take(NEXT_TERMS).collect())
        }
        (Source::Digits(digits), Status::Fits { .. }, Behaviour::Automaton(automaton)) => Some(
            automaton.weights_of_numbers(digits.terms.len() as u128).take(NEXT_TERMS).collect(),
        ),
        _ => None,
    }
}

/// Returns the caveat of a scenario that is guessed.
pub fn guess_behind(scenario: &Scenario) -> &'static str {
    if scenario.is_approximate { rounding::APPROXIMATE } else { GUESSED }
}

/// Returns what the status leaves unsaid: of a guessed part, or of terms that may be rounded or
/// reduced.
pub fn note(scenario: &LoadedScenario, outcome: &Outcome) -> Option<String> {
    if scenario.approximation().is_some() {
        let brief = Notation::brief(Charset::Unicode);
        return rounding::of_reading(scenario, brief).or_else(|| rounding::advice(scenario));
    }
    if scenario.is_guessed {
        return Some(guess_behind(scenario).into());
    }
    if outcome.is_of_words {
        return None;
    }
    if let Some(in_digits) = &outcome.in_digits {
        return automata::suggestion(in_digits);
    }
    let fitted = outcome.stream().filter(|_| matches!(outcome.status, Status::Fits { .. }));
    // Rounded values settle to zero, a constant or a cycle, and then always have some rule.
    let transient = fitted.map_or(0, Recurrence::transient);
    let least = if scenario.reading.has_decimals { 2 } else { LONG_TRANSIENT };
    if transient >= least && scenario.field == Field::Rationals && outcome.suspect.is_none() {
        let rounding = match scenario.reading.has_decimals || fitted.is_some_and(settles) {
            true => {
                " If they are values that settle, rounding may have caused the recurrence, and it \
                 says nothing of the true stream."
            }
            false => "",
        };
        let stored = count(transient, "term");
        return Some(format!(
            "This recurrence only stores the first {stored}, and does not explain them.{rounding}"
        ));
    }
    if scenario.reading.has_decimals && fitted.is_none_or(|stream| stream.order() > SHORT_ORDER) {
        return Some(
            "The decimals may be rounded, but no short recurrence was found that fits them to \
             their last digit with terms to spare. For noisy measurements, give the largest error \
             that a term may have, as in --tolerance=0.01."
                .into(),
        );
    }
    (fitted.is_none() && outcome.suspect.is_none() && may_be_remainders(scenario)).then(|| {
        "If the terms are bits, or remainders modulo a prime, give that prime with --field.".into()
    })
}

/// Returns whether the stored terms come from far away and close in on the next one. Digits never
/// do.
fn settles(stream: &Recurrence) -> bool {
    let mut stored = Vec::from_iter(stream.terms().take(stream.transient() + 1));
    let Some(end) = stored.pop() else { return false };
    let distances = Vec::from_iter(stored.iter().map(|term| (term - &end).bits().max(1)));
    let (farthest, near) = (distances.iter().max(), distances.iter().rev().take(3).max());
    farthest.zip(near).is_some_and(|(farthest, near)| *farthest >= near + 4)
}

/// Returns whether it is a list over Q of natural numbers that go down as well as up, again and
/// again.
fn may_be_remainders(scenario: &Scenario) -> bool {
    let (Source::Data(terms), Field::Rationals) = (&scenario.source, scenario.field) else {
        return false;
    };
    let falls = terms.windows(2).filter(|pair| (&pair[1] - &pair[0]).is_negative());
    terms.iter().all(|term| !term.is_negative() && !term.is_fraction())
        && falls.take(2).count() == 2
}

/// Returns how the input was read, if there is more to that than its kind, and then its cautions.
pub fn reading_notes(scenario: &LoadedScenario) -> impl Iterator<Item = String> {
    let is_stored_guess = scenario.is_guessed && scenario.reading.fit.is_none();
    let reading = scenario.has_remarks().then(|| format!("Read {}.", scenario.read_as()));
    let understood =
        scenario.reading.canonical.iter().flat_map(|_| definition::understood(scenario));
    reading
        .into_iter()
        .chain(understood.map(|(name, text)| format!("{name}: {text}")))
        .chain(rounding::of_reading(scenario, Notation::in_full(Charset::Unicode)))
        .chain(is_stored_guess.then(|| guess_behind(scenario).into()))
        .chain(scenario.reading.cautions.clone())
}

pub fn refused_before(round: usize) -> String {
    format!("You refused this same stream in round {}.", round + 1)
}

pub fn slip(suspect: &Suspect, notation: Notation) -> String {
    format!(
        "If {} were {}, a recurrence of order {} would fit all the rest.{}",
        term_name(suspect.index),
        notation.number(&suspect.value),
        suspect.stream.order(),
        if suspect.is_near_the_end() { " Or the pattern may simply end there." } else { "" }
    )
}

/// "proved, order 2".
pub fn status(outcome: &Outcome) -> String {
    let status = outcome.status.name();
    match (outcome.status, outcome.order()) {
        (Status::Undetermined { least_order, .. }, _) if outcome.is_of_words => {
            format!("{status}, at least {}", count(least_order, "state"))
        }
        (Status::Undetermined { least_order, .. }, _) => format!("{status}, order ≥ {least_order}"),
        (Status::NoAutomatonFound(why), _) if why.is_proved() => {
            format!("{status}, not deterministic")
        }
        (_, Some(states)) if outcome.is_of_words => format!("{status}, {}", count(states, "state")),
        (_, Some(order)) if weakness(outcome).is_some() => {
            format!("{status} weakly, order {order}")
        }
        (_, Some(order)) => format!("{status}, order {order}"),
        (_, None) => status.into(),
    }
}

pub fn headline(outcome: &Outcome) -> Line {
    let (mark, ink) = match outcome.status {
        _ if weakness(outcome).is_some() => ("?", Ink::Feedback),
        Status::Proved | Status::Accepted | Status::Fits { .. } => ("✓", Ink::Good),
        Status::Unconfirmed => ("?", Ink::Feedback),
        Status::Approximate => ("≈", Ink::Good),
        Status::Undetermined { .. }
        | Status::GaveUp { .. }
        | Status::TableTooLarge { .. }
        | Status::NoAutomatonFound(_) => ("✗", Ink::Bad),
    };
    Line::new(format!("{mark} {}", status(outcome)), ink)
}

/// The result of a run on a scenario's own machine, which is drawn beside the answer.
pub fn comparison(run: &Run, hidden: &Machine) -> Option<String> {
    let registers = run
        .outcome()
        .filter(|outcome| outcome.status == Status::Proved)?
        .answer
        .as_ref()?
        .circuit()?
        .registers()
        .len();
    let saving = match hidden.memory().saturating_sub(registers) {
        0 => String::new(),
        spared => format!(", {spared} fewer"),
    };
    let learned = count(registers, "register");
    Some(format!(
        "Proved: the oracle hid {}. The learner never saw its wiring, and built the same {} from \
         {learned}{saving}: the fewest possible. {}",
        phrases::of_machine(hidden),
        Wording::of(run).shared,
        tally::in_words(run),
    ))
}

pub fn sheet(run: &Run, outcome: &Outcome, notation: Notation) -> Sheet {
    let (mut lines, brief) = (vec![headline(outcome)], Notation { entries: 4, ..notation });
    match &outcome.answer {
        Some(Behaviour::Closed(stream)) => {
            lines.push(Line::new(formulas::rule_and_range(stream, brief), Ink::Feedback));
            let first = Line::new(formulas::named_terms(0, stream.initial(), brief), Ink::Output);
            lines.extend((stream.order() > 0).then_some(first));
        }
        Some(Behaviour::Open(open)) => {
            lines.extend(formulas::of_open(open, brief).map(|line| Line::new(line, Ink::Feedback)))
        }
        Some(Behaviour::ManyPorts(system)) => lines.extend(
            formulas::of_outputs(system, brief).iter().map(|line| Line::new(line, Ink::Feedback)),
        ),
        Some(Behaviour::Automaton(_)) | None => {}
    }
    let Tally { rows, key } = tally::of(run);
    lines.push(Line::default());
    match Grid::of_cells(&rows, notation.charset).lines() {
        table if table.iter().all(|line| line.width() <= NARROWEST_PANE) => lines.extend(table),
        _ => lines.push(Line::plain(tally::in_words(run))),
    }
    lines.extend(key.map(Line::faint));
    Sheet::prose(lines)
}

/// For an answer that rests on finite data, says how the data was read and what the answer is
/// worth.
pub fn caveat(scenario: &LoadedScenario, outcome: &Outcome) -> Option<String> {
    let notation = Notation::in_full(Charset::Unicode);
    (outcome.status != Status::Proved).then(|| {
        let mut sentences = vec![format!("Read {}.", scenario.read_as())];
        sentences.extend(scenario.reading.cautions.iter().cloned().chain([worth(outcome)]));
        sentences.extend(note(scenario, outcome));
        sentences.extend(outcome.suspect.as_ref().map(|suspect| slip(suspect, notation)));
        sentences.join(" ")
    })
}
