//! A question whose answer is one number that a lesson's author gave.

use super::{AnswerForm, Question, Rejection, typed};
use crate::app::course::error::CardError;
use crate::math::algebra::Scalar;

pub struct AnswerKey {
    pub right: Scalar,
    /// The right answer as its author wrote it.
    pub written: String,
    /// Wrong answers that the author expects, each with the reason against it.
    pub wrong: Vec<(Scalar, String)>,
}

/// `why` is the working, which is shown as the last hint and after a right answer.
pub fn number(key: AnswerKey, why: Option<String>) -> Result<Question, CardError> {
    let AnswerKey { right, written, wrong } = key;
    if wrong.iter().any(|(number, _)| *number == right) {
        return Err(CardError::RightAnswerCalledWrong);
    }
    let praise = why.unwrap_or_else(|| format!("The answer is {written}."));
    let hints = [
        "Read the text again, and work one step at a time.".into(),
        "The answer is one number. You may type it as a sum or a product, such as 2*3 + 1.".into(),
        format!("{praise} Type {written}."),
    ];
    let grader = move |text: &str| {
        let given = typed::numbers(text, right.field(), 1)?.remove(0);
        match wrong.iter().find(|(number, _)| *number == given) {
            Some((_, reason)) => Err(Rejection::Wrong(reason.clone())),
            None if given == right => Ok(praise.clone()),
            None => Err(Rejection::Wrong(format!("The answer is not {text}. Press h for a hint."))),
        }
    };
    let form = AnswerForm::Typed("Answer: ".into());
    Ok(Question::new("Which number is it?".into(), form, written, hints, grader))
}
