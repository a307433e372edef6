//! Finds the words of the glossary that a course uses before it introduces them.

use std::collections::HashSet;

use super::{Course, Lesson};
use crate::app::course::AnswerForm;
use crate::app::course::card::Card;
use crate::app::session::Failure;
use crate::notation::narration::glossary::words_in;

/// The words that a student has met so far.
#[derive(Default)]
pub struct Vocabulary {
    known: HashSet<&'static str>,
}

impl Vocabulary {
    /// Takes the next lesson of a course, with its cards. Returns the title of each screen that has
    /// words which no screen so far has put between `**`, with those words. No word is returned twice.
    pub fn read<'a>(
        &mut self,
        lesson: &Lesson,
        cards: impl Iterator<Item = &'a Card>,
    ) -> Result<Vec<(&'a str, Vec<&'static str>)>, Failure> {
        if let Some(last) = lesson.follows {
            for earlier in &Course::built_in().lessons[..=last] {
                earlier.cards()?.iter().for_each(|card| _ = self.new_words(card));
            }
        }
        let found = cards.map(|card| (card.title.as_str(), self.new_words(card)));
        Ok(found.filter(|(_, words)| !words.is_empty()).collect())
    }

    fn new_words(&mut self, card: &Card) -> Vec<&'static str> {
        self.known.extend(card.text.split("**").skip(1).step_by(2).flat_map(words_in));
        let words = texts(card).into_iter().flat_map(words_in);
        words.filter(|word| self.known.insert(word)).collect()
    }
}

/// All that a student may read on a card, but for its pictures and what is said to an answer.
fn texts(card: &Card) -> Vec<&str> {
    let mut texts = Vec::from_iter([&card.title, &card.text].into_iter().chain(&card.remark));
    if let Some(question) = &card.question {
        texts.extend([&question.prompt].into_iter().chain(&question.hints));
        if let AnswerForm::Choice { choices, .. } = &question.form {
            texts.extend(choices);
        }
    }
    texts.into_iter().map(String::as_str).collect()
}
