//! The dialogue for a stream.

use std::io;

use super::Dialogue;
use crate::cli::Console;
use crate::learner::{Hypothesis, Query};
use crate::narration::sentences::{extent, narrate};
use crate::narration::transcript::{Block, Detail};
use crate::narration::{Moment, definition, formulas, guess, transcript};
use crate::run::Stage;
use crate::session::{Answering, Seat};
use crate::text::{Notation, count, term_name};

pub struct ForStream {
    seat: Seat,
    /// The steps before this one have been told.
    told: usize,
    batches_told: usize,
}

impl ForStream {
    pub fn new(seat: Seat) -> Self {
        Self { seat, told: 0, batches_told: 0 }
    }

    fn describe(&mut self, guess: &Hypothesis, console: &mut Console) -> io::Result<()> {
        let notation = Notation::in_full(console.charset);
        console.line(format!(
            "Guess: a circuit of {}, with feedback multipliers {} and output multipliers {}. Its \
             rule is {}.",
            count(guess.size(), "register"),
            notation.numbers(guess.cs()),
            notation.numbers(guess.outputs()),
            formulas::rule(guess.stream(), notation),
        ))?;
        self.batches_told = 0;
        self.predict(guess, console)
    }

    fn predict(&mut self, guess: &Hypothesis, console: &mut Console) -> io::Result<()> {
        let known = Moment::latest(self.seat.run()).terms_in_table();
        let mut batches = guess::predictions(guess, known);
        let first = known.len() + batches.by_ref().take(self.batches_told).flatten().count();
        let terms = Notation::in_full(console.charset).numbers(&batches.next().unwrap_or_default());
        self.batches_told += 1;
        console.line(format!("From {} on it predicts {terms}.", term_name(first)))
    }
}

impl Dialogue for ForStream {
    const INSTRUCTIONS: &str = "Answer with a number or a list of numbers, and y or n to a guess. \
                                u undoes an answer, m predicts more terms, c draws the circuit, \
                                and q quits.";

    fn seat(&mut self) -> &mut dyn Answering {
        &mut self.seat
    }

    fn introduce(&self, console: &mut Console) -> io::Result<()> {
        console.line(format!(
            "You are the oracle, over {}. {}",
            self.seat.run().field(),
            Self::INSTRUCTIONS
        ))?;
        let Some(scenario) = self.seat.scenario() else { return Ok(()) };
        console.line("Your stream:")?;
        console.figure(&definition::sheet(scenario, Notation::in_full(console.charset)).lines)
    }

    fn tell_news(&mut self, console: &mut Console) -> io::Result<Option<String>> {
        let last = self.seat.run().last_step();
        for index in std::mem::replace(&mut self.told, last)..last {
            let moment = Moment::new(self.seat.run(), index);
            match (moment.step.stage, moment.hypothesis()) {
                (Stage::Verdict | Stage::NoTerm | Stage::Shrink, _) => {
                    let text = narrate(moment, Notation::brief(console.charset)).text;
                    console.line(format!("Table of {}. {text}", extent(moment.step.shape)))?;
                }
                (Stage::Construct, Some(guess)) => self.describe(&guess, console)?,
                _ => {}
            }
        }
        Ok(self.seat.run().open_question().map(|question| match question {
            Query::Membership { index } => format!("What is {}? ", term_name(index)),
            Query::Equivalence if self.seat.wants_counterexample() => {
                "Is this your stream? y, or where it is wrong (9 for σ₉): ".into()
            }
            Query::Equivalence => "Is this your stream, y or n? ".into(),
        }))
    }

    fn show_more(&mut self, word: &str, console: &mut Console) -> io::Result<bool> {
        let Some(guess) = Moment::latest(self.seat.run()).hypothesis() else { return Ok(false) };
        match word {
            "m" | "more" => self.predict(&guess, console)?,
            "c" | "circuit" => console.figure(
                &guess::circuit_sheet(
                    &guess,
                    Stage::AwaitReply,
                    Notation::in_full(console.charset),
                )
                .lines,
            )?,
            _ if word.starts_with(char::is_alphabetic) && !self.seat.wants_counterexample() => {
                console.line("Answer y or n; m predicts more terms.")?
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn rewind(&mut self) {
        let latest = Moment::latest(self.seat.run());
        self.told = latest.index - usize::from(latest.step.stage == Stage::AwaitReply);
    }

    fn result(&self, console: &Console) -> Vec<Block> {
        transcript::result(self.seat.run(), Detail::Report, console.charset)
    }
}
