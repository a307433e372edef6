//! What the player sees of a game: their terms, their table, and what they have asked.

use super::{Game, LAST_INDEX, Move};
use crate::notation::narration::table_frame::TableFrame;
use crate::notation::text::{Grid, Ink, Line, Link, Notation, Point, Sheet, term_name};

/// The tape is made this many terms at a time, around the one that is pointed at.
const TAPE: usize = 60;
/// A guess's terms are not worked out for the tape past this index, or past one of this many bits.
const FURTHEST_OUTPUT: usize = 200;
const LONGEST_OUTPUT: u64 = 2_000;

impl Game {
    pub fn index_near(index: usize, by: isize) -> usize {
        index.saturating_add_signed(by).min(LAST_INDEX)
    }

    /// The known terms, over those of the last guess.
    pub fn tape(&self, cursor: Option<usize>, notation: Notation) -> Sheet {
        let first = cursor.unwrap_or(0).saturating_sub(TAPE / 2);
        let indices = first..(first + TAPE).min(LAST_INDEX + 1);
        let mut grid = Grid::new(notation.charset, 1);
        grid.named_row(
            Line::default(),
            indices.clone().map(|index| Line::faint(term_name(index)).linked(Link::Term(index))),
        );
        let hidden = self.ending.iter().flat_map(|end| end.scenario.outputs(std::iter::empty()));
        let revealed = Vec::from_iter(hidden.flatten().take(indices.end));
        let cell = |index| {
            let (text, ink) = match (self.term(index), revealed.get(index)) {
                (Some(term), _) => (notation.number(term), Ink::Asked),
                (None, Some(term)) => (format!("‹{}›", notation.number(term)), Ink::Plain),
                (None, None) => ("?".into(), Ink::Faint),
            };
            let marked = if cursor == Some(index) {
                Line::new(format!("[{text}]"), Ink::Current)
            } else {
                Line::new(text, ink)
            };
            marked.linked(Link::Term(index))
        };
        grid.named_row(Line::new("stream", Ink::Strong), indices.clone().map(cell));
        let last = self.guesses().next_back();
        let output = last.into_iter().flat_map(|guess| guess.output.terms.clone());
        let output = output
            .take(indices.end.min(FURTHEST_OUTPUT))
            .take_while(|term| term.bits() <= LONGEST_OUTPUT);

        let mut has_differed = false;
        let guessed = output.enumerate().map(|(index, term)| {
            let differs =
                self.term(index).or(revealed.get(index)).is_some_and(|actual| *actual != term);
            match differs && !std::mem::replace(&mut has_differed, true) {
                true => Line::new(format!("✗ {}", notation.number(&term)), Ink::Bad),
                false => Line::new(notation.number(&term), Ink::Accent),
            }
        });
        grid.named_row(
            Line::new(if last.is_some() { "guess" } else { "" }, Ink::Strong),
            guessed.skip(first),
        );
        let focus = Point { x: grid.offset(cursor.unwrap_or(0) - first + 2), y: 0 };
        Sheet { focus, ..grid.sheet(1) }
    }

    /// A cell that is not known has the name of its term.
    pub fn table(&self, notation: Notation) -> Option<Sheet> {
        let cell = |s, e| {
            let cell = match self.term(s + e) {
                Some(term) => Line::plain(format!(" {} ", notation.number(term))),
                None => Line::faint(format!(" {}?", term_name(s + e))),
            };
            cell.linked(Link::Term(s + e))
        };
        let notes = vec![Line::faint("row s, column e: σ(s+e)")];
        (self.rows > 0)
            .then(|| Sheet { notes, ..TableFrame::square(self.rows).sheet(notation, &cell) })
    }

    /// Each query with its answer, in order.
    pub fn log(&self, notation: Notation) -> Vec<Line> {
        let mut number = 0;
        let line = |played: &Move| match played {
            &Move::Ask(index) => Line::faint(format!("{} = ", term_name(index)))
                .with(notation.number(&self.known[&index]), Ink::Plain),
            Move::Guess(guess) => {
                number += 1;
                let (reply, ink) =
                    if guess.is_right { ("yes", Ink::Good) } else { ("no", Ink::Bad) };
                let text = Line::plain(&guess.text).truncated(120, notation.charset);
                Line::faint(format!("guess {number}: "))
                    .then(text)
                    .with("? ", Ink::Plain)
                    .with(reply, ink)
            }
        };
        self.moves.iter().map(line).collect()
    }
}
