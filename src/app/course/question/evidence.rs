//! Questions about what is known: whether a hypothesis is right, the order, what data is worth, and what
//! a run costs.

use super::{BRIEF, Blanks, Question};
use crate::app::course::error::CardError;
use crate::app::course::subject::Subject;
use crate::app::session::Failure;
use crate::math::learner::{Behaviour, OpenHypothesis, Settings};
use crate::math::model::Difference;
use crate::math::oracle::KnownStream;
use crate::math::run::Status;
use crate::math::run::cost::{Cost, Measure};
use crate::notation::narration::{costs, formulas, table_frame};
use crate::notation::text::{count, term_name};

fn disagreement(at: &Difference) -> String {
    format!("The hypothesis gives {}.", formulas::disagreement(at, "the stream", BRIEF))
}

fn guess_hints(subject: &Subject) -> Result<[String; 2], CardError> {
    Ok([
        "The hypothesis gives every term in the table. What does it give after those?".into(),
        format!(
            "The circuit obeys the recurrence {}.",
            formulas::rule(subject.guess()?.stream(), BRIEF)
        ),
    ])
}

pub fn equivalent(subject: &Subject) -> Result<Question, CardError> {
    let difference = subject.difference()?;
    let (if_right, if_wrong) = match &difference {
        Some(at) => {
            (disagreement(at), format!("{} One wrong term makes the answer no.", disagreement(at)))
        }
        None => (
            "The circuit gives every term that the stream has.".into(),
            "There is no term in which the circuit and the stream differ.".into(),
        ),
    };
    let prompt = "Does this circuit give the whole stream?";
    Ok(Question::yes_or_no(prompt, difference.is_none(), guess_hints(subject)?, if_right, if_wrong)
        .leaving(Blanks::Predictions))
}

pub fn first_difference(subject: &Subject) -> Result<Question, CardError> {
    let at = subject.difference()?.ok_or(CardError::NoDifference)?;
    let (terms, if_right, answer) = (subject.terms.clone(), disagreement(&at), at.index);
    let objection = move |given: usize| match terms.get(given).filter(|_| given < answer) {
        Some(term) => {
            format!("At {} they still agree: both have {}.", term_name(given), BRIEF.number(term))
        }
        None if given < answer => format!("At {} they still agree.", term_name(given)),
        None => format!("The circuit is wrong already before {}.", term_name(given)),
    };
    let prompt = "Which term does the circuit first get wrong? Type its index, such as 9 for σ₉.";
    Ok(Question::whole_number(prompt, "index ", answer, guess_hints(subject)?, if_right, objection)
        .leaving(Blanks::Predictions))
}

fn registers(answer: &OpenHypothesis) -> Question {
    let [free, transfer] =
        [&answer.free, &answer.transfer()].map(|stream| formulas::quotient(stream, BRIEF));
    let (registers, streams) = (answer.registers(), format!("Here f = {free} and h = {transfer}."));
    let orders =
        format!("f has order {}, and h' has order {}.", answer.free.order(), answer.forced.order());
    let hints = [
        "Find f and h. Which is the shortest recurrence that f and h' both obey?".into(),
        format!("{streams} So {orders}"),
    ];
    let if_right = format!("{orders} Both obey one recurrence of order {registers}.");
    let objection = move |given| {
        format!(
            "{streams} {}",
            if given < registers {
                "That many registers are not enough."
            } else {
                "Fewer registers are enough."
            }
        )
    };
    Question::whole_number(
        "What is the fewest registers with which a circuit can behave like this one?",
        "registers = ",
        registers,
        hints,
        if_right,
        objection,
    )
}

pub fn order(subject: &Subject) -> Result<Question, CardError> {
    let answer = match subject.outcome()?.answer.ok_or(CardError::NoOrder)? {
        Behaviour::Closed(stream) => stream,
        Behaviour::Open(open) => return Ok(registers(&open)),
        Behaviour::ManyPorts(_) | Behaviour::Automaton(_) => return Err(CardError::NoOrder),
    };
    let (order, rule) = (answer.order(), formulas::rule_and_range(&answer, BRIEF));
    let subject = subject.clone();
    let objection = move |given: usize| {
        let smaller = (1..order)
            .contains(&given)
            .then(|| Subject::new(subject.scenario.clone(), Some(given), None));
        let failure = |smaller: Subject| {
            Some((
                formulas::rule(smaller.guess().ok()?.stream(), BRIEF),
                smaller.difference().ok()??,
            ))
        };
        match smaller.and_then(|smaller| failure(smaller.ok()?)) {
            Some((forced, at)) => format!(
                "The first {} would need {forced}. That gives {}. So order {given} is not enough.",
                count(2 * given, "term"),
                formulas::disagreement(&at, "the stream", BRIEF)
            ),
            None if given < order => format!(
                "No recurrence of order {given} fits even the first {}.",
                count((2 * given).max(order), "term")
            ),
            None => format!(
                "A recurrence that starts from {} would work, but fewer are enough. The order is \
                 the smallest such number.",
                count(given, "first term")
            ),
        }
    };
    let hints = [
        "Try a recurrence that looks back one term. If none fits, try two terms, and so on.".into(),
        format!("The shortest recurrence is {rule}."),
    ];
    let if_right = format!("The shortest recurrence is {rule}.");
    Ok(Question::whole_number(
        "What is the order of this stream?",
        "order = ",
        order,
        hints,
        if_right,
        objection,
    ))
}

pub fn spare_terms(subject: &Subject) -> Result<Question, CardError> {
    let outcome = subject.outcome()?;
    let (spare, order) = match (outcome.status, outcome.order()) {
        (Status::Fits { spare_terms }, Some(order)) => (spare_terms, order),
        (Status::Unconfirmed, Some(order)) => (0, order),
        _ => return Err(CardError::NoSpareTerms),
    };
    let terms = spare + 2 * order;
    let cost = format!(
        "It takes {} terms to single out a stream, among those of order {order} at most.",
        2 * order
    );
    let hints = [
        "The terms that fill the table cannot test the hypothesis: it was made to fit them.".into(),
        cost.clone(),
    ];
    let if_right = format!(
        "There are {terms} terms, and {} of them single out the stream. That leaves {spare}.",
        2 * order
    );
    let objection = move |given: usize| match terms.checked_sub(given) {
        Some(used) => {
            format!("That would leave {used} of the {terms} terms to single out the stream. {cost}")
        }
        None => format!("There are only {terms} terms."),
    };
    Ok(Question::whole_number(
        "How many of these terms are spare?",
        "spare terms = ",
        spare,
        hints,
        if_right,
        objection,
    ))
}

pub fn cost(
    subject: &Subject,
    measure: Measure,
    settings: Settings,
) -> Result<Question, CardError> {
    let (strategy, stream) = (settings.strategy, KnownStream::of(&subject.scenario)?);
    let cost = &Cost::of(subject.field(), settings, &stream.into()).map_err(Failure::from)?;
    let (answer, what) = (measure.of(cost).ok_or(CardError::NoOnePass)?, costs::names(measure).1);
    let last_table = format!("The last table has {}.", table_frame::extent(cost.last_table));
    let (working, [if_more, if_fewer]) = match measure {
        Measure::Equivalence => (
            format!(
                "The closed tables have {}.",
                BRIEF.list(&cost.guessed_at, |&rows| count(rows, "row"))
            ),
            [
                "Each closed table gives a hypothesis, and the wrong ones count too.",
                "A table that is not closed gives no hypothesis. Check each table.",
            ],
        ),
        _ => (
            last_table,
            ["Work out the size of the last table, and which term is in its last cell."; 2],
        ),
    };
    let hints = [
        "Which tables does this strategy go through, and at which does it stop?".into(),
        working.clone(),
    ];
    let prompt =
        format!("How many {what} does the {} strategy take on this stream?", strategy.name());
    let if_right = format!("{working} The run takes {answer} {what}.");
    let objection = move |given: usize| match given < answer {
        true => format!("It takes more than {given}. {if_more}"),
        false => format!("It takes fewer than {given}. {if_fewer}"),
    };
    Ok(Question::whole_number(&prompt, "count = ", answer, hints, if_right, objection))
}
