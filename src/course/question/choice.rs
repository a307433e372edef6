//! A choice between answers that a lesson's author wrote, each with its reason.

use super::{AnswerForm, Question, Rejection, typed};
use crate::course::error::CardError;

/// Each choice is a text and its reason. `right` counts from 1.
pub fn choice(choices: Vec<(String, String)>, right: usize) -> Result<Question, CardError> {
    if choices.len() < 2 || !(1..=choices.len()).contains(&right) {
        return Err(CardError::BadChoices);
    }
    let (texts, reasons): (Vec<_>, Vec<_>) = choices.into_iter().unzip();
    let ruled_out = if right == 1 { 2 } else { 1 };
    let hints = [
        "Try each answer against the text and the picture.".into(),
        format!("It is not {ruled_out}. {}", reasons[ruled_out - 1]),
        format!("It is {right}. {}", reasons[right - 1]),
    ];
    let label = format!("1 {} {}: ", if texts.len() == 2 { "or" } else { "to" }, texts.len());
    let grader = move |typed: &str| match typed::whole_number(typed) {
        Ok(given) if given == right => Ok(reasons[given - 1].clone()),
        Ok(given) if (1..=reasons.len()).contains(&given) => {
            Err(Rejection::Wrong(reasons[given - 1].clone()))
        }
        _ => Err(Rejection::Unreadable(format!("Type a number from 1 to {}.", reasons.len()))),
    };
    let question = Question::new(
        "Which is right?".into(),
        AnswerForm::Typed(label),
        right.to_string(),
        hints,
        grader,
    );
    Ok(Question { choices: texts, ..question })
}
