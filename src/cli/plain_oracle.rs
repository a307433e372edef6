//! The oracle's seat as a dialogue of lines, for screen readers and scripts.

use std::io::{self, BufRead, IsTerminal, Read};

use color_eyre::Result;
use color_eyre::eyre::{bail, eyre};

use super::{Console, report};
use crate::input::limits;
use crate::learner::{Hypothesis, Question};
use crate::run::Stage;
use crate::text::{Notation, count, term_name};
use crate::tutor::narration::narrate;
use crate::tutor::transcript::Detail;
use crate::tutor::{Moment, Seat, definition, formulas, guess, transcript};

const INSTRUCTIONS: &str = "Answer with a number or a list of numbers, and y or n to a guess. \
    u undoes an answer, m predicts more terms, c draws the circuit, and q quits.";

pub struct Dialogue<'a> {
    seat: &'a mut Seat,
    console: &'a mut Console,
    /// The steps before this one have been told.
    told: usize,
    batches_told: usize,
}

impl<'a> Dialogue<'a> {
    pub fn new(seat: &'a mut Seat, console: &'a mut Console) -> Self {
        Self { seat, console, told: 0, batches_told: 0 }
    }

    /// Asks until the run ends, the user quits, or the input does.
    pub fn hold(mut self) -> Result<()> {
        self.introduce()?;
        while let Some(question) = self.seat.run().open_question() {
            self.tell_news()?;
            self.console.prompt(&match question {
                Question::Membership { index } => format!("What is {}? ", term_name(index)),
                Question::Equivalence if self.seat.wants_counterexample() => {
                    "Is this your stream? y, or the number of a wrong term: ".into()
                }
                Question::Equivalence => "Is this your stream, y or n? ".into(),
            })?;
            let Some(line) = self.read_line()? else {
                self.console.note("The input ended before a guess was accepted.");
                return Ok(());
            };
            match line.trim_start_matches('\u{feff}').trim() {
                quit if ["q", "quit"].contains(&quit.to_lowercase().as_str()) => return Ok(()),
                answer => self.respond(answer, question)?,
            }
            self.seat.keep().iter().for_each(|warning| self.console.note(warning));
        }
        self.tell_news()?;
        self.console.line("")?;
        report::print(
            &transcript::result(self.seat.run(), Detail::Report, self.console.charset),
            self.console,
        )?;
        if let Some(saved) = self.seat.save_result() {
            self.console.note(&saved.map_err(|problem| eyre!(problem))?);
        }
        Ok(())
    }

    fn introduce(&mut self) -> io::Result<()> {
        self.console.line(format!(
            "You are the oracle, over {}. {INSTRUCTIONS}",
            self.seat.run().field()
        ))?;
        let Some(scenario) = self.seat.scenario() else { return Ok(()) };
        self.console.line("Your stream:")?;
        let lines = definition::sheet(scenario, self.in_full()).lines;
        lines.iter().try_for_each(|line| self.console.line(format!("  {line}")))
    }

    fn read_line(&mut self) -> Result<Option<String>> {
        let mut bytes = Vec::new();
        let length =
            io::stdin().lock().take(limits::FILE_BYTES as u64).read_until(b'\n', &mut bytes)?;
        if length == limits::FILE_BYTES {
            bail!("an answer is longer than the limit of {} MiB", limits::FILE_BYTES >> 20);
        }
        let line = String::from_utf8_lossy(&bytes);
        // A terminal has echoed the answer; without one, the transcript would lack it.
        if length == 0 || !io::stdin().is_terminal() {
            self.console.line(&line)?;
        }
        Ok((length > 0).then(|| line.into_owned()))
    }

    fn respond(&mut self, answer: &str, question: Question) -> io::Result<()> {
        let guess = Moment::latest(self.seat.run()).hypothesis();
        let taken = match (answer.to_lowercase().as_str(), guess) {
            ("", _) => Ok(()),
            ("?" | "h" | "help", _) => return self.console.line(INSTRUCTIONS),
            ("u" | "undo", _) => self.undo(),
            ("y" | "yes", Some(_)) => self.seat.give_reply(true),
            ("n" | "no", Some(_)) => self.seat.give_reply(false),
            ("m" | "more", Some(guess)) => return self.predict(&guess),
            ("c" | "circuit", Some(guess)) => {
                let lines = guess::circuit_sheet(&guess, Stage::AwaitReply, self.in_full()).lines;
                return lines.iter().try_for_each(|line| self.console.line(line.to_string()));
            }
            (word, _)
                if question == Question::Equivalence && word.starts_with(char::is_alphabetic) =>
            {
                Err("Answer y or n; m predicts more terms.".into())
            }
            _ => self.seat.give_numbers(answer),
        };
        taken.or_else(|objection| self.console.line(objection))
    }

    fn undo(&mut self) -> Result<(), String> {
        self.seat.undo()?;
        let latest = Moment::latest(self.seat.run());
        self.told = latest.index - usize::from(latest.step.stage == Stage::AwaitReply);
        Ok(())
    }

    fn tell_news(&mut self) -> io::Result<()> {
        let last = self.seat.run().last_step();
        for index in std::mem::replace(&mut self.told, last)..last {
            let moment = Moment::new(self.seat.run(), index);
            match (moment.step.stage, moment.hypothesis()) {
                (Stage::Verdict | Stage::NoTerm | Stage::Shrink, _) => {
                    let text = narrate(moment, Notation::brief(self.console.charset)).text;
                    self.console.line(format!(
                        "Table of {}. {text}",
                        count(moment.step.shape.rows, "row")
                    ))?;
                }
                (Stage::Construct, Some(guess)) => self.describe(&guess)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn describe(&mut self, guess: &Hypothesis) -> io::Result<()> {
        let notation = self.in_full();
        self.console.line(format!(
            "Guess: a circuit of {}, with feedback multipliers {} and output multipliers {}. Its rule is {}.",
            count(guess.size(), "register"),
            notation.numbers(guess.cs()),
            notation.numbers(guess.outputs()),
            formulas::rule(guess.stream(), notation),
        ))?;
        self.batches_told = 0;
        self.predict(guess)
    }

    fn predict(&mut self, guess: &Hypothesis) -> io::Result<()> {
        let known = Moment::latest(self.seat.run()).terms_in_table();
        let mut batches = guess::predictions(guess, known);
        let first = known.len() + batches.by_ref().take(self.batches_told).flatten().count();
        let terms = self.in_full().numbers(&batches.next().unwrap_or_default());
        self.batches_told += 1;
        self.console.line(format!("From {} on it predicts {terms}.", term_name(first)))
    }

    fn in_full(&self) -> Notation {
        Notation::in_full(self.console.charset)
    }
}
