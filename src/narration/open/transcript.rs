//! A whole open run as a document.

use super::OpenMoment;
use super::narration::{narrate, sentence};
use crate::diagram::Diagram;
use crate::formats::Scenario;
use crate::learner::{Experiment, TableSize};
use crate::narration::formulas;
use crate::narration::transcript::{self, Block, Detail, LARGEST_TABLE};
use crate::run::{OpenRun, OpenStage};
use crate::text::{Charset, Notation, count};

pub fn transcript(
    scenario: &Scenario,
    run: &OpenRun,
    detail: Detail,
    charset: Charset,
) -> Vec<Block> {
    let notation = detail.notation(charset);
    let mut blocks = transcript::opening(scenario);
    for moment in (0..run.steps.len() - 1).map(|index| OpenMoment::new(run, index)) {
        let size = moment.round().size;
        if moment.stage() == OpenStage::Experiment(Experiment::Silence) {
            blocks.push(Block::Heading(format!(
                "Round {}: two tables of {}",
                moment.round_number() + 1,
                count(size, "row")
            )));
        }
        match (moment.stage(), moment.guess()) {
            (OpenStage::Verdict, _) if size <= LARGEST_TABLE => {
                blocks.extend(moment.tables().map(|(name, terms)| {
                    transcript::table(name, &terms, TableSize::square(size), notation)
                }));
            }
            (OpenStage::Guess, _) if size > LARGEST_TABLE => continue,
            (OpenStage::Guess, Some(guess))
                if detail == Detail::WorkedSolution && moment.round().difference.is_some() =>
            {
                blocks.push(transcript::figure(Diagram::open_circuit_of(guess).sheet(notation)))
            }
            _ => {}
        }
        blocks.push(Block::Paragraph(narrate(moment, notation).text));
    }
    blocks.extend(result(run, charset));
    blocks
}

pub fn result(run: &OpenRun, charset: Charset) -> Vec<Block> {
    let (Some(status), notation) = (run.status, Notation::in_full(charset)) else {
        return Vec::new();
    };
    let order = run.answer().map(|answer| format!(", order {}", answer.registers()));
    let mut blocks =
        vec![Block::Heading(format!("Result: {}{}", status.name(), order.unwrap_or_default()))];
    if let Some(answer) = run.answer() {
        blocks.extend([
            transcript::figure(
                Diagram::open_circuit_of(answer).sheet(Notation { digits: 20, ..notation }),
            ),
            Block::Formula {
                name: "Free response f",
                text: formulas::quotient(&answer.free, notation),
            },
            Block::Formula {
                name: "Transfer stream h",
                text: formulas::quotient(&answer.transfer(), notation),
            },
        ]);
    }
    blocks.push(Block::Paragraph(sentence(run)));
    blocks
}
