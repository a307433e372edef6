//! Questions about a stream itself: its terms, its derivatives, and rules that give it.

use super::{AnswerForm, BRIEF, Blanks, Grade, IN_FULL, Question, Rejection, labels, typed};
use crate::app::course::error::CardError;
use crate::app::course::picture::Picture;
use crate::app::course::subject::{self, LOOK_AHEAD, Subject};
use crate::app::course::typed_rule;
use crate::app::store::Skill;
use crate::app::system::Load;
use crate::math::algebra::Scalar;
use crate::math::model::{Difference, Form, Recurrence, Scenario, Source};
use crate::notation::diagram::Diagram;
use crate::notation::input::{LoadedScenario, pattern};
use crate::notation::narration::{definition, formulas};
use crate::notation::reader::Reader;
use crate::notation::text::{count, phrases, term_name};

/// The terms after those on the tape: of the hypothesis if there is a table, and else of the stream.
/// With no picture, the rule is the student's to find, and only the hints give it away.
pub fn next_terms(
    subject: &Subject,
    number: usize,
    pictures: &[Picture],
) -> Result<Question, CardError> {
    let (field, indices) = (subject.field(), subject.shown..subject.shown + number);
    let (source, expected) = match subject.size {
        None => (
            Scenario::clone(&subject.scenario),
            subject.first_terms(indices.end)?[indices.start..].to_vec(),
        ),
        Some(_) => {
            let guess = subject.guess()?;
            (
                Scenario::of_recurrence(String::new(), guess.stream()),
                subject.guessed_terms()?.skip(indices.start).take(number).collect(),
            )
        }
    };
    let names = indices.clone().map(term_name).collect::<Vec<_>>().join(", ");
    let (first, verb) = (indices.start, if number == 1 { "is" } else { "are" });
    let prompt = match subject.size {
        Some(_) => format!("What does this circuit put out for {names}?"),
        None if subject.feed.is_some() => format!("What does it put out next, for {names}?"),
        None => format!("What {verb} {names}?"),
    };
    let nudge = match &source.source {
        _ if subject.size.is_some() => {
            "The feedback multipliers hold the coefficients of the recurrence. Multiply the latest \
             terms by them, the oldest term by n0, and add up."
        }
        Source::Machine(_) => "Go tick by tick, and write down what is held after each.",
        _ => "Terms count from 0. Put what you know into the stream's definition.",
    };
    let (shown, is_rule_hidden) = (pictures.iter().find_map(Picture::diagram), pictures.is_empty());
    let fed = subject.feed.clone().zip(shown.map(Diagram::machine).or(source.machine()).cloned());
    let working = move |index| match &fed {
        Some((feed, machine)) => definition::state_at(machine, feed.values(), 0, index, BRIEF),
        None => definition::derivation(&source, index, BRIEF),
    };
    // A hypothesis may be wrong, so its terms are not called the stream's.
    let whose = if subject.size.is_some() { "The circuit's " } else { "" };
    let answer = format!("{whose}{}", formulas::named_terms(first, &expected, BRIEF));
    let solution = IN_FULL.numbers(&expected);
    let hints = [
        nudge.into(),
        format!("For {}, {}.", term_name(first), working(first)),
        format!("{answer}. Type {solution}."),
    ];
    let grader = move |typed: &str| {
        let given = typed::numbers(typed, field, number)?;
        match given.iter().zip(&expected).position(|(given, right)| given != right) {
            None => Ok(format!("{answer}.")),
            Some(place) if is_rule_hidden => Err(Rejection::Wrong(format!(
                "{} is not {}. Try your pattern on each term of the tape, and check your \
                 arithmetic.",
                term_name(first + place),
                BRIEF.number(&given[place])
            ))),
            Some(place) => Err(Rejection::Wrong(format!(
                "{whose}{} is not {}: {}.",
                term_name(first + place),
                BRIEF.number(&given[place]),
                working(first + place)
            ))),
        }
    };
    let form = AnswerForm::Blanks(indices.clone().map(term_name).collect());
    let question = Question::new(prompt, form, solution, hints, grader);
    Ok(question.training(Skill::Predict).leaving(Blanks::Terms(indices)))
}

pub fn derivative(subject: &Subject, times: usize, number: usize) -> Result<Question, CardError> {
    let (field, terms) = (subject.field(), subject.terms.clone());
    let expected = subject.first_terms(times + number)?[times..].to_vec();
    let (name, solution) = (formulas::derivative_name(times), IN_FULL.numbers(&expected));
    let reason = format!(
        "{name} is σ without its first {}, so it starts at {}.",
        count(times, "term"),
        term_name(times)
    );
    let hints = [
        "Each derivative drops one term from the front. Nothing is subtracted.".into(),
        reason.clone(),
        format!("Read the tape from {} on: type {solution}.", term_name(times)),
    ];
    let grader = move |typed: &str| {
        let given = typed::numbers(typed, field, number)?;
        let differences =
            |terms: Vec<Scalar>, _| terms.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        let Some(place) = given.iter().zip(&expected).position(|(given, right)| given != right)
        else {
            return Ok(reason.clone());
        };
        Err(Rejection::Wrong(match terms.windows(number).position(|window| window == given) {
            Some(start) => format!("Your terms start at {}. {reason}", term_name(start)),
            None if (0..times).fold(terms.clone(), differences).starts_with(&given) => {
                format!("Those are differences, as in calculus. Here {reason}")
            }
            None => format!(
                "Term {place} of the derivative is {}, which is not {}.",
                term_name(times + place),
                BRIEF.number(&given[place])
            ),
        }))
    };
    Ok(Question::new(
        format!("What are the first {} of {name}?", count(number, "term")),
        AnswerForm::Blanks((0..number).map(|place| format!("term {place} of {name}")).collect()),
        solution,
        hints,
        grader,
    )
    .leaving(Blanks::Derivative { times, terms: number }))
}

/// Asks for any definition of this form that gives the stream.
pub fn definition(subject: &Subject, form: Form) -> Result<Question, CardError> {
    Ok(definition_of(subject.guess()?.stream().clone(), "the stream".into(), form))
}

pub(super) fn definition_of(stream: Recurrence, name: String, form: Form) -> Question {
    let (nudge, working, solution) = match form {
        Form::GeneratingFunction => (
            "Find the recurrence first. If σ(n) = a·σ(n-1) + b·σ(n-2), the denominator is 1 - ax \
             - bx².",
            format!(
                "The denominator is {}. Multiply σ₀ + σ₁x + … by it: what does not cancel is the \
                 numerator.",
                BRIEF.polynomial(&stream.generating_function().1)
            ),
            typed_rule::as_typed(&formulas::quotient(&stream, IN_FULL)),
        ),
        _ => (
            "Look for a way to make each term from the ones just before it. ",
            format!("The recurrence is {}.", formulas::rule(&stream, BRIEF)),
            typed_recurrence(&stream),
        ),
    };
    let hints = [nudge.into(), working, format!("Type {solution}")];
    let grader = move |typed: &str| {
        if let (Form::Recurrence, Some(weights)) =
            (form, typed::bare_numbers(typed, stream.field()))
        {
            return by_weights(&weights, &stream);
        }
        let given = read_rule(without_own_name(typed, &name)?, &stream)?;
        if !matches!(&given.source, Source::Rule { typed: Some((given, _)), .. } if *given == form)
        {
            return Err(Rejection::Unreadable(format!(
                "That is {}; this asks for a {}.",
                given.read_as(),
                phrases::of_form(form)
            )));
        }
        match departure(&given, &stream)? {
            None => Ok(format!("That gives every term of {name}.")),
            Some(at) => {
                Err(Rejection::Wrong(as_read(&given).unwrap_or_default() + &mismatch(&at, &name)))
            }
        }
    };
    Question::new(
        format!(
            "Give a {} for this stream{}.",
            phrases::of_form(form),
            if form == Form::Recurrence {
                ": in full, or just its coefficients, starting with that of σ(n-1)"
            } else {
                ""
            }
        ),
        AnswerForm::Expression,
        solution,
        hints,
        grader,
    )
}

/// The weights of a recurrence of the stream's own order.
pub fn rule_weights(subject: &Subject) -> Result<Question, CardError> {
    let stream = subject.guess()?.stream().clone();
    let (order, weights) = (stream.order(), stream.signature());
    if order == 0 {
        return Err(CardError::NoOrder);
    }
    let (terms, solution) =
        (Vec::from_iter(stream.terms().take(2 * order)), IN_FULL.numbers(&weights));
    let equation = |&index: &usize| {
        let earlier = terms[index - order..index]
            .iter()
            .rev()
            .map(|term| format!("?·{}", BRIEF.operand(term)));
        format!("{} = {}", BRIEF.number(&terms[index]), Vec::from_iter(earlier).join(" + "))
    };
    let hints = [
        "The same coefficients must work at every place in the stream.".into(),
        format!(
            "They must fit {}.",
            BRIEF.list(&Vec::from_iter(order..2 * order), equation).replace(", ", " and ")
        ),
        format!("{}. Type {solution}.", formulas::rule(&stream, BRIEF)),
    ];
    let form =
        AnswerForm::Blanks((1..=order).map(|lag| format!("coefficient of σ(n-{lag})")).collect());
    let grader =
        move |typed: &str| by_weights(&typed::numbers(typed, stream.field(), order)?, &stream);
    Ok(Question::new(
        "Find the coefficients of its recurrence.".into(),
        form,
        solution,
        hints,
        grader,
    )
    .leaving(Blanks::Rule))
}

/// The previous term's weight comes first, and the first terms are the stream's own.
fn by_weights(weights: &[Scalar], stream: &Recurrence) -> Grade {
    let first = Vec::from_iter(stream.terms().take(weights.len()));
    let rule = |cs: Vec<Scalar>| Recurrence::continuing(stream.field(), &first, cs);
    let departure = |rule: &Recurrence| {
        rule.first_difference(stream.terms().take(rule.order() + stream.order()))
    };
    let given = rule(weights.iter().rev().cloned().collect());
    let meaning = formulas::rule(&given, BRIEF);
    match departure(&given) {
        None => Ok(format!("{meaning} gives every term of the stream.")),
        Some(_) if departure(&rule(weights.to_vec())).is_none() => Err(Rejection::Wrong(format!(
            "These coefficients mean {meaning}. They are the right numbers, but backwards."
        ))),
        Some(at) => Err(Rejection::Wrong(format!(
            "These coefficients mean {meaning}, which gives {}.",
            formulas::disagreement(&at, "the stream", BRIEF)
        ))),
    }
}

/// Asks for any other stream that begins with the terms on the tape.
pub fn rival(subject: &Subject) -> Result<Question, CardError> {
    let (stream, shown) = (subject.guess()?.stream().clone(), subject.shown);
    let solution =
        format!("{} + x^{shown}", typed_rule::as_typed(&formulas::quotient(&stream, IN_FULL)));
    let hints = [
        "You are free to do anything after the last term on the tape.".into(),
        format!(
            "Adding x^{shown} to a generating function changes {}, and no other term.",
            term_name(shown)
        ),
        format!("One answer of many: type {solution}"),
    ];
    let grader = move |typed: &str| match departure(&read_rule(typed, &stream)?.scenario, &stream)?
    {
        None => Err(Rejection::Wrong("That is the very same stream, in every term.".into())),
        Some(at) if at.index < shown => Err(Rejection::Wrong(mismatch(&at, "the stream"))),
        Some(at) => Ok(format!(
            "Yours agrees on {}, and then has {} in place of {}.",
            count(at.index, "term"),
            BRIEF.number(&at.actual),
            BRIEF.number(&at.guessed)
        )),
    };
    let prompt = format!(
        "Give another stream that starts with these {}: a formula in n, a generating function or \
         a recurrence.",
        count(shown, "term")
    );
    Ok(Question::new(prompt, AnswerForm::Expression, solution, hints, grader))
}

fn typed_recurrence(stream: &Recurrence) -> String {
    let first =
        stream.initial().iter().enumerate().map(|(index, term)| format!(", a({index}) = {term}"));
    typed_rule::as_typed(&formulas::rule(stream, IN_FULL)) + &String::from_iter(first)
}

/// Drops the `τ⁰ =` from an answer about the register's stream τ⁰.
fn without_own_name<'a>(typed: &'a str, name: &str) -> Result<&'a str, Rejection> {
    let Some((left, right)) = typed.split_once('=').filter(|_| name.starts_with('τ')) else {
        return Ok(typed);
    };
    let given = labels::key(&left.replace("(x)", ""));
    if given == labels::key(name) {
        Ok(right.trim())
    } else if pattern!(r"^t\d+$").is_match(&given) {
        Err(Rejection::Unreadable(format!("This asks for {name}, and not for {}.", left.trim())))
    } else {
        Ok(typed)
    }
}

/// A recurrence with no first terms of its own starts as `stream` does.
fn read_rule(typed: &str, stream: &Recurrence) -> Result<LoadedScenario, Rejection> {
    if typed.contains(['\'', '′']) {
        return Err(Rejection::Unreadable(
            "Write it with terms in place of derivatives: a(n), a(n-1) and so on.".into(),
        ));
    }
    let first_terms = stream.terms().take(LOOK_AHEAD + stream.order()).collect();
    let reader = Reader { first_terms, ..Reader::over(stream.field()) };
    let text = typed_rule::with_range(typed).unwrap_or_else(|| typed_rule::in_full(typed).into());
    match reader.inline(&text).map_err(|error| Rejection::Unreadable(error.headline()))? {
        list if matches!(list.source, Source::Data(_)) => Err(Rejection::Unreadable(
            "A list stops, and a stream does not: give a recurrence or a formula for all its \
             terms."
                .into(),
        )),
        scenario => Ok(scenario),
    }
}

/// Returns where the student's stream first differs. In that difference, `actual` is the student's
/// term.
fn departure(given: &Scenario, stream: &Recurrence) -> Result<Option<Difference>, Rejection> {
    subject::departure(given, stream).map_err(|failure| Rejection::Unreadable(failure.to_string()))
}

/// A fraction in its usual form, which shows up a missing bracket.
fn as_read(given: &Scenario) -> Option<String> {
    let Source::Rule { rule, typed: Some((Form::GeneratingFunction, _)) } = &given.source else {
        return None;
    };
    let bound = Some(rule.order_bound()).filter(|&bound| bound <= LOOK_AHEAD)?;
    let stream = Recurrence::of_bounded(given.field, rule.terms(), bound);
    Some(format!("That comes to {}. ", formulas::quotient(&stream, BRIEF)))
}

fn mismatch(at: &Difference, wanted: &str) -> String {
    let [own, right] = [&at.actual, &at.guessed].map(|term| BRIEF.number(term));
    format!("Its term {} is {own}, but {wanted} has {right} there.", at.index)
}
