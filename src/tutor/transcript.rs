//! A whole run as a document.

use super::narration::narrate;
use super::{Moment, definition, formulas, guess, summary, table};
use crate::input::Scenario;
use crate::run::{Run, Stage};
use crate::text::{Charset, Line, Notation, count};

pub enum Block {
    Heading(String),
    Paragraph(String),
    /// A line that must not be broken, so that it can be copied whole.
    Formula {
        name: &'static str,
        text: String,
    },
    Figure(Vec<Line>),
}

/// A bigger table would be wider than a page.
const LARGEST_TABLE: usize = 8;

pub fn transcript(scenario: &Scenario, run: &Run, charset: Charset) -> Vec<Block> {
    let mut blocks = vec![Block::Heading(scenario.title.clone())];
    blocks.extend(scenario.description.clone().map(Block::Paragraph));
    blocks.push(Block::Paragraph(definition::reading(scenario)));
    for moment in (0..run.last_step()).map(|index| Moment::new(run, index)) {
        blocks.extend(step(moment, Notation::brief(charset)));
    }
    blocks.extend(result(run, charset));
    blocks
}

fn step(moment: Moment, notation: Notation) -> Vec<Block> {
    let said = || Block::Paragraph(narrate(moment, notation).text);
    match moment.step.stage {
        Stage::Grow => vec![Block::Heading(format!(
            "Round {}: a table of {}",
            moment.step.round + 1,
            count(moment.step.size, "row")
        ))],
        Stage::Verdict => {
            let first = moment.terms_inherited();
            let asked = formulas::named_terms(first, &moment.terms()[first..], notation);
            let table = (moment.step.size <= LARGEST_TABLE)
                .then(|| Block::Figure(table::sheet(moment, notation).lines));
            [Block::Paragraph(format!("The learner asks, and learns {asked}."))]
                .into_iter()
                .chain(table)
                .chain([said()])
                .collect()
        }
        Stage::NoTerm | Stage::Shrink | Stage::Construct | Stage::Reply => vec![said()],
        _ => Vec::new(),
    }
}

/// The answer, with every number in full outside the drawing.
pub fn result(run: &Run, charset: Charset) -> Vec<Block> {
    let Some(outcome) = run.outcome() else { return Vec::new() };
    let notation = Notation::in_full(charset);
    let mut blocks = vec![
        Block::Heading(format!("Result: {}", summary::verdict(outcome))),
        Block::Paragraph(summary::sentence(run)),
    ];
    if let Some(answer) = &outcome.answer {
        blocks.push(Block::Formula { name: "Recurrence", text: formulas::rule(answer, notation) });
        if answer.order() > 0 {
            blocks.push(Block::Formula {
                name: "First terms",
                text: notation.numbers(answer.initial()),
            });
        }
        blocks.push(Block::Formula {
            name: "Generating function",
            text: formulas::quotient(answer, notation),
        });
    }
    blocks.push(Block::Figure(summary::costs(run, notation)));
    let circuit = outcome.hypothesis().map(|answer| {
        guess::circuit_sheet(&answer, Stage::Summary, Notation { digits: 20, ..notation })
    });
    blocks
        .extend(circuit.map(|sheet| {
            Block::Figure([sheet.lines, vec![Line::default()], sheet.notes].concat())
        }));
    blocks
}
