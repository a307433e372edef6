//! Being the oracle in a dialogue of lines, for screen readers and scripts.

use std::io::{self, BufRead, IsTerminal, Read};

use color_eyre::Result;
use color_eyre::eyre::bail;

use super::exit::Exit;
use super::progress_bar::with_progress_bar;
use super::{Console, report};
use crate::formats::limits;
use crate::narration::table_frame::extent;
use crate::narration::ticks::fed;
use crate::narration::transcript::{self, Detail};
use crate::narration::{Moment, Narrated, View, Words, definition, with_learner};
use crate::run::Stage;
use crate::session::{OracleSession, OracleSetup, Said};
use crate::text::{Notation, capitalised};

/// Asks until the run ends, the user quits, or the input does.
pub fn hold(setup: OracleSetup, console: &mut Console) -> Result<Exit> {
    with_learner!(setup.learner()?, L => {
        let session = with_progress_bar(|progress| OracleSession::<L>::start(setup, progress))?;
        Dialogue { session, console, steps_told: 0, batches_told: 0 }.hold()
    })
}

struct Dialogue<'a, L: Narrated> {
    session: OracleSession<L>,
    console: &'a mut Console,
    steps_told: usize,
    /// Of the latest guess's predictions.
    batches_told: usize,
}

impl<L: Narrated> Dialogue<'_, L> {
    fn hold(mut self) -> Result<Exit> {
        self.introduce()?;
        while let Some(question) = self.tell_news()? {
            self.console.prompt(&question)?;
            let Some(line) = read_line(self.console)? else {
                self.console.note("The input ended before a guess was accepted.");
                return Ok(Exit::NoAnswer);
            };
            let answer = line.trim_start_matches('\u{feff}').trim();
            let has_guess = self.session.latest().guess().is_some();
            match answer.to_lowercase().as_str() {
                "" => {}
                "q" | "quit" => return Ok(Exit::NoAnswer),
                "?" | "h" | "help" => self.console.line(instructions(&L::WORDS))?,
                "m" | "more" if has_guess => self.predict(self.session.latest().index)?,
                "c" | "circuit" if has_guess => self.draw()?,
                "u" | "undo" => self.take(&Said::Undo)?,
                "y" | "yes" => self.take(&Said::Reply { is_yes: true })?,
                "n" | "no" => self.take(&Said::Reply { is_yes: false })?,
                _ => self.take(&Said::Numbers(answer.into()))?,
            }
        }
        self.console.line("")?;
        let result = transcript::result(self.session.run(), Detail::Report, self.console.charset);
        report::print(&result, self.console)?;
        if let Some(path) = self.session.save_result()? {
            self.console.note(&format!("Saved as {}.", path.display()));
        }
        Ok(Exit::after(self.session.run().outcome()))
    }

    fn introduce(&mut self) -> io::Result<()> {
        let (field, how) = (self.session.run().field(), instructions(&L::WORDS));
        self.console.line(format!("You are the oracle, over {field}. {how}"))?;
        let Some(scenario) = self.session.scenario() else { return Ok(()) };
        self.console.line(format!("Your {}:", L::WORDS.hidden))?;
        self.console.figure(&definition::sheet(scenario, self.in_full()).lines)
    }

    fn take(&mut self, said: &Said) -> io::Result<()> {
        if let Err(refusal) = with_progress_bar(|progress| self.session.take(said, progress)) {
            let reason = self.session.explain(&refusal, Notation::brief(self.console.charset));
            return self.console.line(reason);
        }
        // A guess that is open again is told again.
        if let Said::Undo = said {
            let latest = self.session.latest();
            self.steps_told = latest.index - usize::from(latest.step.stage == Stage::AwaitReply);
        }
        if let Some(warning) = self.session.keep() {
            self.console.note(&warning.to_string());
        }
        Ok(())
    }

    /// Tells what has happened since the last question, and gives the next if there is one.
    fn tell_news(&mut self) -> io::Result<Option<String>> {
        let last = self.session.run().last_step();
        for index in std::mem::replace(&mut self.steps_told, last)..last {
            let moment = Moment::new(self.session.run(), index);
            match moment.step.stage {
                Stage::Verdict | Stage::NoTerm | Stage::Shrink => {
                    let text = moment.narrate(Notation::brief(self.console.charset)).text;
                    let (tables, size) = (capitalised(L::WORDS.tables), extent(moment.step.shape));
                    self.console.line(format!("{tables} of {size}. {text}"))?;
                }
                Stage::Construct => {
                    self.console
                        .line(format!("Guess: {}", L::describe_guess(moment, self.in_full())))?;
                    self.batches_told = 0;
                    self.predict(index)?;
                }
                _ => {}
            }
        }
        Ok(self.session.run().open_query().map(|_| match self.session.prompt() {
            Some(prompt) => prompt.question,
            None if self.session.person().wants_counterexample() => {
                L::WORDS.counterexample_prompt()
            }
            None => format!("{}, y or n? ", L::WORDS.is_right),
        }))
    }

    fn predict(&mut self, step: usize) -> io::Result<()> {
        let moment = Moment::new(self.session.run(), step);
        for &experiment in L::EXPERIMENTS {
            let [(first, told), (_, all)] = [self.batches_told, self.batches_told + 1]
                .map(|batches| moment.predictions(experiment, batches).unwrap_or_default());
            self.console.line(capitalised(&format!(
                "{}from {} on it predicts {}.",
                fed::<L>(experiment),
                L::term_name(first + told.len()),
                self.in_full().numbers(&all[told.len()..])
            )))?;
        }
        self.batches_told += 1;
        Ok(())
    }

    fn draw(&mut self) -> io::Result<()> {
        let circuit = self.session.latest().picture(View::Circuit, self.in_full());
        self.console.figure(&circuit.unwrap_or_default().lines)
    }

    fn in_full(&self) -> Notation {
        Notation::in_full(self.console.charset)
    }
}

fn instructions(words: &Words) -> String {
    format!(
        "Answer {}, and y or n to a guess. u undoes an answer, m predicts more terms, c draws the \
         circuit, and q quits.",
        words.how_to_answer
    )
}

fn read_line(console: &mut Console) -> Result<Option<String>> {
    let mut bytes = Vec::new();
    let length =
        io::stdin().lock().take(limits::FILE_BYTES as u64).read_until(b'\n', &mut bytes)?;
    if length == limits::FILE_BYTES {
        bail!("an answer is longer than the limit of {} MiB", limits::FILE_BYTES >> 20);
    }
    let line = String::from_utf8_lossy(&bytes);
    // A terminal has echoed the answer; without one, the transcript would lack it.
    if length == 0 || !io::stdin().is_terminal() {
        console.line(&line)?;
    }
    Ok((length > 0).then(|| line.into_owned()))
}
