//! The dialogue for an open circuit.

use std::io;

use super::Dialogue;
use crate::cli::Console;
use crate::diagram::Diagram;
use crate::narration::open::narration::{input_name, narrate};
use crate::narration::open::{OpenMoment, transcript};
use crate::narration::transcript::Block;
use crate::narration::{definition, formulas};
use crate::run::OpenStage;
use crate::session::{Answering, OpenSeat};
use crate::text::Notation;

pub struct ForOpenCircuit {
    seat: OpenSeat,
    /// The steps before this one have been told.
    told: usize,
}

impl ForOpenCircuit {
    pub fn new(seat: OpenSeat) -> Self {
        Self { seat, told: 0 }
    }
}

impl Dialogue for ForOpenCircuit {
    const INSTRUCTIONS: &str = "Answer an experiment with your circuit's outputs, and y or n to a \
                                guess. u undoes an answer, c draws the guess, and q quits.";

    fn seat(&mut self) -> &mut dyn Answering {
        &mut self.seat
    }

    fn introduce(&self, console: &mut Console) -> io::Result<()> {
        console.line(format!(
            "You are the oracle, over {}. {}",
            self.seat.run().field,
            Self::INSTRUCTIONS
        ))?;
        console.line("Your circuit:")?;
        console.figure(
            &definition::sheet(self.seat.scenario(), Notation::in_full(console.charset)).lines,
        )
    }

    fn tell_news(&mut self, console: &mut Console) -> io::Result<Option<String>> {
        let (latest, notation) = (self.seat.latest(), Notation::in_full(console.charset));
        for moment in (std::mem::replace(&mut self.told, latest.index)..latest.index)
            .map(|index| OpenMoment::new(latest.run, index))
        {
            match (moment.stage(), moment.guess()) {
                (OpenStage::Verdict, _) => {
                    console.line(narrate(moment, Notation::brief(console.charset)).text)?
                }
                (OpenStage::Guess, Some(guess)) => {
                    let [free, transfer] = [&guess.free, &guess.transfer()]
                        .map(|stream| formulas::quotient(stream, notation));
                    console.line(format!(
                        "Guess: the output is h·input + f, with h = {transfer} and f = {free}."
                    ))?;
                }
                _ => {}
            }
        }
        Ok(latest.awaiting.map(|given| match latest.stage() {
            OpenStage::Experiment(experiment) => format!(
                "Fed {}, what comes out at ticks {given} to {}? ",
                input_name(experiment),
                latest.ticks() - 1
            ),
            _ => "Does it behave like your circuit, y or n? ".into(),
        }))
    }

    fn show_more(&mut self, word: &str, console: &mut Console) -> io::Result<bool> {
        let Some(guess) = self.seat.latest().guess().filter(|_| ["c", "circuit"].contains(&word))
        else {
            return Ok(false);
        };
        console
            .figure(
                &Diagram::open_circuit_of(guess).sheet(Notation::in_full(console.charset)).lines,
            )
            .map(|()| true)
    }

    fn rewind(&mut self) {
        self.told = self.seat.latest().index - 1;
    }

    fn result(&self, console: &Console) -> Vec<Block> {
        transcript::result(self.seat.run(), console.charset)
    }
}
