//! The oracle's seat as a dialogue of lines, for screen readers and scripts.

mod closed;
mod open;

use std::io::{self, BufRead, IsTerminal, Read};

use color_eyre::Result;
use color_eyre::eyre::{bail, eyre};

use super::exit::Exit;
use super::progress_bar::with_progress_bar;
use super::{Console, report};
use crate::formats::limits;
use crate::narration::transcript::Block;
use crate::session::{Answering, Sitting};

/// What differs between the dialogue for a stream and that for an open circuit.
trait Dialogue {
    const INSTRUCTIONS: &str;

    fn seat(&mut self) -> &mut dyn Answering;

    fn introduce(&self, console: &mut Console) -> io::Result<()>;

    /// Tells what has happened since the last question, and gives the next if there is one.
    fn tell_news(&mut self, console: &mut Console) -> io::Result<Option<String>>;

    /// Returns whether the word was a request to see more of the guess.
    fn show_more(&mut self, word: &str, console: &mut Console) -> io::Result<bool>;

    /// After an undo, the question that is open again must be told again.
    fn rewind(&mut self);

    fn result(&self, console: &Console) -> Vec<Block>;
}

/// Asks until the run ends, the user quits, or the input does.
pub fn hold(sitting: Sitting, console: &mut Console) -> Result<Exit> {
    match sitting {
        Sitting::Closed(seat) => converse(closed::ForStream::new(*seat), console),
        Sitting::Open(seat) => converse(open::ForOpenCircuit::new(*seat), console),
    }
}

fn converse<D: Dialogue>(mut dialogue: D, console: &mut Console) -> Result<Exit> {
    dialogue.introduce(console)?;
    while let Some(question) = dialogue.tell_news(console)? {
        console.prompt(&question)?;
        let Some(line) = read_line(console)? else {
            console.note("The input ended before a guess was accepted.");
            return Ok(Exit::NoAnswer);
        };
        let answer = line.trim_start_matches('\u{feff}').trim();
        let taken = match answer.to_lowercase().as_str() {
            "" => Ok(()),
            "q" | "quit" => return Ok(Exit::NoAnswer),
            "?" | "h" | "help" => Err(D::INSTRUCTIONS.into()),
            "u" | "undo" => with_progress_bar(|progress| dialogue.seat().undo(progress))
                .map(|()| dialogue.rewind()),
            "y" | "yes" => dialogue.seat().give_reply(true),
            "n" | "no" => dialogue.seat().give_reply(false),
            word if dialogue.show_more(word, console)? => Ok(()),
            _ => dialogue.seat().give_numbers(answer),
        };
        taken.or_else(|objection| console.line(objection))?;
        dialogue.seat().keep().iter().for_each(|warning| console.note(warning));
    }
    console.line("")?;
    report::print(&dialogue.result(console), console)?;
    if let Some(saved) = dialogue.seat().save_result() {
        console.note(&saved.map_err(|problem| eyre!(problem))?);
    }
    Ok(if dialogue.seat().result().is_some() { Exit::Answer } else { Exit::NoAnswer })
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
