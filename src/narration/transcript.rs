//! A whole run as a document.

use super::sentences::{extent, narrate};
use super::table::row_name;
use super::{Moment, definition, equations, formulas, guess, summary, tally};
use crate::algebra::Scalar;
use crate::formats::Scenario;
use crate::learner::{Hypothesis, TableSize};
use crate::run::{Outcome, Run, Stage, Status};
use crate::text::{Charset, Grid, Ink, Line, Notation, Sheet};

/// Only headings, paragraphs and tables may hold text from a scenario.
pub enum Block {
    Heading(String),
    Paragraph(String),
    /// A line that must not be broken, so that it can be copied whole.
    Formula {
        name: &'static str,
        text: String,
    },
    /// The first row has the headings.
    Table(Vec<Vec<String>>),
    Figure(Vec<Line>),
}

impl Block {
    pub fn lines(&self, charset: Charset) -> Vec<Line> {
        match self {
            Self::Heading(text) => vec![Line::new(text, Ink::Strong)],
            Self::Paragraph(text) => text.lines().map(Line::plain).collect(),
            Self::Formula { name, text } => vec![Line::plain(format!("{name}: {text}"))],
            Self::Table(rows) => Grid::of_cells(rows, charset).lines(),
            Self::Figure(lines) => lines.clone(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// Each round's table and its verdicts.
    Report,
    /// Also each round's equations and circuit, and the answer's automaton.
    WorkedSolution,
}

impl Detail {
    pub fn notation(self, charset: Charset) -> Notation {
        match self {
            Self::Report => Notation::brief(charset),
            Self::WorkedSolution => Notation { digits: 40, entries: LARGEST_TABLE, charset },
        }
    }
}

/// A bigger table would be wider than a page.
pub const LARGEST_TABLE: usize = 8;
/// In bits, of a rule that no spare term speaks for. That of random numbers can take megabytes.
const LONGEST_IDLE_RULE: u64 = 10_000;

pub fn transcript(scenario: &Scenario, run: &Run, detail: Detail, charset: Charset) -> Vec<Block> {
    let (mut blocks, notation) = (opening(scenario), detail.notation(charset));
    for moment in (0..run.last_step()).map(|index| Moment::new(run, index)) {
        blocks.extend(step(moment, detail, notation));
    }
    blocks.extend(result(run, detail, charset));
    blocks.extend(run.outcome().and_then(|outcome| next_terms(scenario, outcome, charset)));
    blocks.extend(run.outcome().and_then(|outcome| note(scenario, outcome)));
    blocks
}

pub fn opening(scenario: &Scenario) -> Vec<Block> {
    let description = scenario.description.clone().map(Block::Paragraph);
    [Block::Heading(scenario.title.clone())]
        .into_iter()
        .chain(description)
        .chain([Block::Paragraph(definition::reading(scenario))])
        .collect()
}

/// Only the answer, and what it is worth.
pub fn solution(scenario: &Scenario, outcome: &Outcome, charset: Charset) -> Vec<Block> {
    let mut blocks = vec![heading(outcome)];
    blocks.extend(answer_formulas(outcome, charset));
    blocks.extend(next_terms(scenario, outcome, charset));
    blocks.push(Block::Paragraph(format!(
        "Read {}, over {}. The first term is σ₀.",
        scenario.reading, scenario.field
    )));
    blocks.push(Block::Paragraph(summary::worth(outcome)));
    blocks.extend(note(scenario, outcome));
    blocks
}

fn next_terms(scenario: &Scenario, outcome: &Outcome, charset: Charset) -> Option<Block> {
    let terms = summary::next_terms(scenario, outcome)?;
    Some(Block::Formula {
        name: "Next terms, if the rule holds",
        text: Notation::in_full(charset).numbers(&terms),
    })
}

fn heading(outcome: &Outcome) -> Block {
    Block::Heading(format!("Result: {}", summary::verdict(outcome)))
}

fn note(scenario: &Scenario, outcome: &Outcome) -> Option<Block> {
    summary::note(scenario, outcome).map(|hint| Block::Paragraph(hint.into()))
}

fn answer_formulas(outcome: &Outcome, charset: Charset) -> Vec<Block> {
    let Some(answer) = &outcome.answer else { return Vec::new() };
    let bits: u64 = answer.coefficients().iter().map(Scalar::bits).sum();
    if outcome.status == Status::Unconfirmed && bits > LONGEST_IDLE_RULE {
        let why =
            "Its rule would fill pages, so it is left out here; `solve --format json` has it.";
        return vec![Block::Paragraph(why.into())];
    }
    let notation = Notation::in_full(charset);
    let formulas = [
        ("Recurrence", formulas::rule_and_range(answer, notation)),
        ("First terms", notation.numbers(answer.initial())),
        ("Generating function", formulas::quotient(answer, notation)),
    ];
    formulas
        .into_iter()
        .filter(|(_, text)| !text.is_empty())
        .map(|(name, text)| Block::Formula { name, text })
        .collect()
}

fn step(moment: Moment, detail: Detail, notation: Notation) -> Vec<Block> {
    let said = || Block::Paragraph(narrate(moment, notation).text);
    let (size, is_worked) =
        (moment.step.shape.rows.max(moment.step.shape.columns), detail == Detail::WorkedSolution);
    let is_shown_in_full = is_worked && size <= LARGEST_TABLE;
    match moment.step.stage {
        Stage::Grow => {
            let heading = Block::Heading(format!(
                "Round {}: a table of {}",
                moment.step.round + 1,
                extent(moment.step.shape)
            ));
            [heading].into_iter().chain(is_worked.then(said)).collect()
        }
        Stage::Equations => {
            let first = moment.terms_inherited();
            let asked = formulas::named_terms(first, &moment.terms()[first..], notation);
            let mut blocks = Vec::from_iter(
                (!asked.is_empty())
                    .then(|| Block::Paragraph(format!("The learner asks, and learns {asked}."))),
            );
            blocks.extend(
                (size <= LARGEST_TABLE)
                    .then(|| table("", moment.terms(), moment.step.shape, notation)),
            );
            blocks.extend(
                is_shown_in_full
                    .then(|| [said(), Block::Figure(equations::sheet(moment, notation).lines)])
                    .into_iter()
                    .flatten(),
            );
            blocks
        }
        Stage::Outputs | Stage::Feedback if is_worked => vec![said()],
        Stage::Construct if is_shown_in_full && !is_the_answer(moment) => moment
            .hypothesis()
            .map(|guess| circuit(&guess, notation))
            .into_iter()
            .chain([said()])
            .collect(),
        Stage::NoTerm | Stage::Shrink | Stage::Verdict | Stage::Construct | Stage::Reply => {
            vec![said()]
        }
        _ => Vec::new(),
    }
}

/// Whether this step's guess is the circuit that the result draws.
fn is_the_answer(moment: Moment) -> bool {
    let answer = moment.run.outcome().and_then(Outcome::hypothesis);
    moment.step.round + 1 == moment.run.rounds().len()
        && answer
            .zip(moment.hypothesis())
            .is_some_and(|(answer, guess)| answer.stream() == guess.stream())
}

pub fn table(name: &str, terms: &[Scalar], shape: TableSize, notation: Notation) -> Block {
    let TableSize { rows: size, columns } = shape;
    let headings = [name.to_owned()].into_iter().chain((0..columns).map(|e| format!("e={e}")));
    let rows = terms.windows(columns).take(size + 1).enumerate().map(|(s, row)| {
        [row_name(s, size)]
            .into_iter()
            .chain(row.iter().map(|term| notation.number(term)))
            .collect()
    });
    Block::Table([headings.collect()].into_iter().chain(rows).collect())
}

pub fn figure(sheet: Sheet) -> Block {
    Block::Figure([sheet.lines, vec![Line::default()], sheet.notes].concat())
}

fn circuit(guess: &Hypothesis, notation: Notation) -> Block {
    figure(guess::circuit_sheet(guess, Stage::Summary, notation))
}

/// The answer, with every number in full outside the drawings. What it is worth comes last, where
/// it cannot scroll out of sight.
pub fn result(run: &Run, detail: Detail, charset: Charset) -> Vec<Block> {
    let Some(outcome) = run.outcome() else { return Vec::new() };
    let notation = Notation::in_full(charset);
    let mut blocks = vec![heading(outcome)];
    if let Some(answer) = outcome.hypothesis() {
        let drawn = Notation { digits: 20, ..notation };
        blocks.push(circuit(&answer, drawn));
        if detail == Detail::WorkedSolution {
            blocks.push(Block::Paragraph("The same stream as an automaton:".into()));
            blocks.push(figure(guess::automaton_sheet(&answer, Stage::Summary, drawn)));
        }
    }
    let tally = tally::of(run);
    blocks.push(Block::Table(tally.rows));
    blocks.extend(tally.key.map(Block::Paragraph));
    blocks.extend(answer_formulas(outcome, charset));
    blocks.push(Block::Paragraph(summary::sentence(run)));
    blocks
}
