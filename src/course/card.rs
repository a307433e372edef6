//! One screen of a lesson or of practice.

use super::picture::Picture;
use super::question::Question;
use super::subject::Subject;
use crate::learner::Strategy;
use crate::text::{Ink, Line};

pub struct Card {
    pub title: String,
    /// Paragraphs, in which `**` encloses a new word. Practice has none, and a second picture.
    pub text: String,
    pub subject: Option<Subject>,
    pub pictures: Vec<Picture>,
    pub question: Option<Question>,
    /// Said under the pictures, once any question is answered.
    pub remark: Option<String>,
    /// The one that the card speaks of.
    pub strategy: Strategy,
}

impl Card {
    pub fn prose(&self) -> Vec<Line> {
        let paragraph = |text: &str| {
            let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
            let inks = [Ink::Plain, Ink::Accent].into_iter().cycle();
            text.split("**")
                .zip(inks)
                .fold(Line::default(), |line, (part, ink)| line.with(part, ink))
        };
        let paragraphs = self.text.split("\n\n").filter(|text| !text.trim().is_empty());
        let mut lines: Vec<_> =
            paragraphs.flat_map(|text| [paragraph(text), Line::default()]).collect();
        lines.pop_if(|last| last.width() == 0);
        lines
    }
}
