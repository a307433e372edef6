//! The log of all that the learner has asked and been told.

use super::Moment;
use crate::run::{Reply, Stage};
use crate::text::{Grid, Ink, Line, Notation, Point, Sheet, count, term_name};

pub fn sheet(now: Moment, notation: Notation) -> Sheet {
    let mut grid = Grid::new(notation.charset, 2);
    for moment in (0..=now.index).map(|index| Moment::new(now.run, index)) {
        let (question, answer) = match (moment.term_in_question(), moment.step.stage) {
            (Some(index), Stage::Term) => {
                (term_name(index), Line::plain(notation.number(&moment.terms()[index])))
            }
            (Some(index), Stage::NoTerm) => (term_name(index), Line::faint("no such term")),
            (_, Stage::Reply) => {
                let answer = match moment.reply() {
                    Some(Reply::Yes) => Line::new("yes", Ink::Good),
                    _ => Line::new("no", Ink::Bad).with(
                        moment
                            .round()
                            .counterexample
                            .map(|index| format!(", {}", term_name(index)))
                            .unwrap_or_default(),
                        Ink::Plain,
                    ),
                };
                (count(moment.step.shape.rows, "register"), answer)
            }
            _ => continue,
        };
        let ink = if moment.index == now.index { Ink::Accent } else { Ink::Faint };
        grid.row([Line::new(format!("{question}?  "), ink), answer]);
    }
    match grid.lines() {
        lines if lines.is_empty() => Sheet::prose(vec![Line::faint("Nothing asked yet.")]),
        lines => Sheet { focus: Point { x: 0, y: lines.len() }, ..Sheet::figure(lines) },
    }
}
