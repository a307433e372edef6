//! The groups of options that commands are made of.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::app::course::{LEVELS, Task};
use crate::app::system::{Load, Program, StartError};
use crate::math::algebra::Field;
use crate::math::model::{Alphabet, AlphabetError};
use crate::notation::diagram::CircuitForm;
use crate::notation::input::{InputError, LoadedScenario, read_number};
use crate::notation::reader::Reader;

#[derive(Clone, Debug, Args)]
pub struct Stream {
    /// A built-in name, a file, `-` for standard input, or the stream itself: terms, a generating
    /// function in x, a formula in n, or a recurrence
    #[arg(required = true, value_name = "STREAM")]
    words: Vec<String>,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum RunFormat {
    Text,
    Json,
    /// For a handout, with tables and drawings
    Markdown,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum AnswerFormat {
    Text,
    Json,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum MarkingFormat {
    Text,
    Json,
    /// A row for each, for a spreadsheet
    Csv,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum DrawingFormat {
    Text,
    Dot,
    Tikz,
    Svg,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum WorksheetFormat {
    Markdown,
    /// A whole document
    Latex,
}

#[derive(Clone, Debug, Args)]
pub struct Drawing {
    #[command(flatten)]
    pub stream: Stream,
    /// Draw the automaton instead: as given for an [automaton], and otherwise the learned one
    #[arg(long)]
    pub automaton: bool,
    /// Draw what the learner finds, even if the scenario has a circuit or automaton of its own
    #[arg(long)]
    pub learned: bool,
    /// Draw the learned circuit in this form
    #[arg(long, value_enum, conflicts_with = "automaton")]
    pub form: Option<CircuitForm>,
    /// Draw the Mealy machine of a circuit over a finite field, with up to 16 states
    #[arg(long, conflicts_with_all = ["automaton", "table"])]
    pub mealy: bool,
    /// Draw the hypothesis of this round, from 1, whether or not it was right
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..))]
    pub round: Option<u16>,
    /// Draw that round's table instead
    #[arg(long, requires = "round", conflicts_with_all = ["automaton", "form"])]
    pub table: bool,
    /// Leave the title out of the figure
    #[arg(long)]
    pub no_title: bool,
    /// What to write it as
    #[arg(long, value_enum, default_value = "text")]
    pub format: DrawingFormat,
}

#[derive(Clone, Debug, Args)]
#[command(mut_arg("words", |words| words.required(false)))]
pub struct Answering {
    #[command(flatten)]
    pub stream: Stream,
    /// Think of a function on the words of these letters, such as ab, in place of a stream
    #[arg(long, value_name = "LETTERS", value_parser = read_alphabet, conflicts_with_all = ["words", "resume"])]
    pub alphabet: Option<Alphabet>,
    /// Write the accepted stream to this new file, as a scenario
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// Ask line by line on standard input and output, for screen readers and scripts
    #[arg(long)]
    pub plain: bool,
    /// Go on with the run that you left last
    #[arg(long, conflicts_with = "words")]
    pub resume: bool,
}

#[derive(Clone, Debug, Args)]
#[command(mut_arg("words", |words| words.required(false)))]
pub struct Problem {
    #[command(flatten)]
    pub stream: Stream,
    /// With no STREAM, how hard a one to make, from 1 to 3
    #[arg(long, value_name = "N", default_value_t = 2, conflicts_with = "words")]
    #[arg(value_parser = clap::value_parser!(u8).range(i64::from(*LEVELS.start())..=i64::from(*LEVELS.end())))]
    pub level: u8,
    /// Make the same problem as everyone who gives this number and level
    #[arg(long, value_name = "N", conflicts_with = "words")]
    pub seed: Option<u64>,
    /// Start from the start, and drop the same one if you left it unfinished
    #[arg(long)]
    pub new: bool,
}

#[derive(Clone, Debug, Args)]
#[command(mut_arg("program", |program| program.conflicts_with_all(["level", "seed"])))]
pub struct Playing {
    #[command(flatten)]
    pub problem: Problem,
    #[command(flatten)]
    pub program: Programmed,
    /// Read the lines `ask N` and `guess STREAM`, for screen readers and scripts
    #[arg(long)]
    pub plain: bool,
}

#[derive(Clone, Debug, Args)]
#[command(mut_arg("new", |new| new.hide(true)))]
pub struct Printing {
    #[command(flatten)]
    pub problem: Problem,
    /// With no STREAM, how many problems
    #[arg(long, value_name = "N", default_value_t = 4, conflicts_with = "words")]
    #[arg(value_parser = clap::value_parser!(u8).range(1..=50))]
    pub count: u8,
    /// Add the worked answers, on pages of their own
    #[arg(long)]
    pub key: bool,
    /// Leave out the seed and the stream's name, with which a student could print the key
    #[arg(long)]
    pub no_seed: bool,
    /// What to print it as
    #[arg(long, value_enum, default_value = "markdown")]
    pub format: WorksheetFormat,
}

#[derive(Clone, Debug, Args)]
#[command(mut_arg("words", |words| words.required(false).required_unless_present("program")))]
pub struct StreamOrProgram {
    #[command(flatten)]
    pub stream: Stream,
    #[command(flatten)]
    pub program: Programmed,
}

#[derive(Clone, Debug, Args)]
pub struct Programmed {
    /// In place of a STREAM, run this with no shell: it gets an index on each line, and answers
    /// with a term on each line
    #[arg(long, value_name = "COMMAND", conflicts_with = "words")]
    program: Option<String>,
    /// How many further terms of the program a hypothesis is tested on
    #[arg(
        long,
        value_name = "N",
        default_value_t = 50,
        requires = "program",
        conflicts_with = "words"
    )]
    #[arg(value_parser = clap::value_parser!(u32).range(1..=100_000))]
    test_terms: u32,
}

#[derive(Clone, Debug, Args)]
#[command(mut_arg("words", |words| words.required(false)))]
pub struct Building {
    #[command(flatten)]
    pub stream: Stream,
    /// A puzzle's number or name, or a file of your own
    #[arg(long, value_name = "N", conflicts_with_all = ["words", "target"])]
    pub puzzle: Option<String>,
    /// Make a puzzle of this stream or circuit, in one word or in quotes. With --rewrite, it is the goal
    #[arg(long, value_name = "STREAM")]
    pub target: Option<String>,
    /// Change the circuit only by rules that keep its output
    #[arg(long, requires = "words", conflicts_with = "puzzle")]
    pub rewrite: bool,
}

#[derive(Clone, Debug, Args)]
pub struct Inputs {
    /// A stream to feed an open circuit, once for each of its inputs; a list goes on with zeros.
    /// A STREAM that is fed acts as a transfer function
    #[arg(long = "input", value_name = "STREAM")]
    pub streams: Vec<String>,
}

/// Commas and spaces may stand between the letters.
fn read_alphabet(text: &str) -> Result<Alphabet, AlphabetError> {
    Alphabet::new(text.chars().filter(|&c| c != ',' && c != ' ').collect())
}

impl Stream {
    pub fn is_given(&self) -> bool {
        !self.words.is_empty()
    }

    pub fn is_standard_input(&self) -> bool {
        self.words == ["-"]
    }

    pub fn read(&self, reader: &Reader) -> Result<LoadedScenario, InputError> {
        reader.argument(&self.words.iter().map(|word| word.trim()).collect::<Vec<_>>().join(" "))
    }
}

impl Problem {
    pub fn task(&self, reader: &Reader) -> Result<Task, InputError> {
        Ok(match self.stream.is_given() {
            true => Task::Given(self.stream.read(reader)?.into()),
            false => Task::Generated {
                field: reader.field.unwrap_or_default(),
                level: self.level,
                seed: self.seed,
            },
        })
    }
}

impl Programmed {
    pub fn is_given(&self) -> bool {
        self.program.is_some()
    }

    /// The one place where a program is started.
    pub fn start(&self, field: Field) -> Result<Option<Program>, StartError> {
        let read = |line: &str, field| read_number(line, field).ok();
        let start =
            |command: &String| Program::start(command, field, self.test_terms as usize, read);
        self.program.as_ref().map(start).transpose()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum ProgressFormat {
    Text,
    Csv,
}
