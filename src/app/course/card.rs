//! One screen of a lesson or of practice.

use std::sync::Arc;

use regex_lite::Captures;

use super::picture::Picture;
use super::question::Question;
use super::subject::Subject;
use crate::math::learner::Settings;
use crate::notation::input::{LoadedScenario, pattern};
use crate::notation::text::{Ink, Line};

#[derive(Default)]
pub struct Card {
    pub title: String,
    /// Paragraphs, lists and fenced blocks, in which `**` encloses a new word. A round of practice has none.
    pub text: String,
    pub subject: Option<Subject>,
    /// A machine with several ports or letters, which stands in place of a subject.
    pub drawn: Option<Arc<LoadedScenario>>,
    pub pictures: Vec<Picture>,
    pub question: Option<Question>,
    /// Said under the pictures, once any question is answered.
    pub remark: Option<String>,
    /// The settings of the run that the card speaks of.
    pub settings: Settings,
}

impl Card {
    pub fn scenario(&self) -> Option<&Arc<LoadedScenario>> {
        self.subject.as_ref().map(|subject| &subject.scenario).or(self.drawn.as_ref())
    }

    pub fn prose(&self) -> Vec<Line> {
        let blocks =
            between_fences(&self.text).enumerate().flat_map(|(place, piece)| match place % 2 {
                0 => piece
                    .split("\n\n")
                    .map(str::trim)
                    .filter(|text| !text.is_empty())
                    .map(paragraph)
                    .collect(),
                _ => vec![
                    piece.lines().map(|line| Line::plain(line.replace('\t', "    "))).collect(),
                ],
            });
        Vec::from_iter(blocks).join(&Line::default())
    }
}

/// Returns the pieces of a text between its fences. Every second piece is a fenced block.
fn between_fences(text: &str) -> impl Iterator<Item = &str> {
    pattern!(r"(?m)^[ \t]*```.*\n?").split(text)
}

/// Returns a mark that the text opens and never closes.
pub fn unclosed_mark(text: &str) -> Option<&'static str> {
    let is_odd = |count: usize| count % 2 == 1;
    if is_odd(between_fences(text).count() - 1) {
        return Some("```");
    }
    let mut paragraphs = between_fences(text).step_by(2).flat_map(|piece| piece.split("\n\n"));
    paragraphs.any(|paragraph| is_odd(paragraph.matches("**").count())).then_some("**")
}

fn paragraph(text: &str) -> Vec<Line> {
    match text.lines().all(|line| line.starts_with("- ")) {
        true => text.lines().map(|item| reflowed(&item.replacen('-', "•", 1))).collect(),
        false => vec![reflowed(text)],
    }
}

fn reflowed(text: &str) -> Line {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    // A short row of numbers is not to be broken between lines.
    let rows = pattern!(r"\([-\d/]+(, [-\d/]+){1,4}\)");
    let text = rows.replace_all(&text, |row: &Captures| row[0].replace(' ', "\u{a0}"));
    let inks = [Ink::Plain, Ink::Accent].into_iter().cycle();
    text.split("**").zip(inks).fold(Line::default(), |line, (part, ink)| line.with(part, ink))
}
