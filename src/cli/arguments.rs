//! The commands and their options.

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{
    ArgAction, ArgGroup, Args, CommandFactory, FromArgMatches, Parser, Subcommand, ValueEnum,
};

use super::examples::with_examples;
use crate::algebra::Field;
use crate::course::LEVELS;
use crate::input::{InputError, Reader, Scenario};
use crate::learner::{Settings, Strategy};
use crate::text::Charset;

/// Find the circuit behind a stream of numbers, and learn how that is done.
///
/// With no command, the home screen opens.
#[derive(Debug, Parser)]
#[command(name = "sfg-tutor", version, after_help = EXIT_STATUS)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Offer this folder's lessons and scenarios on the home screen
    #[arg(long, value_name = "FOLDER")]
    pub folder: Option<PathBuf>,

    /// The numbers to work in: Q, or a prime below 2^63 as P or GF(P)
    #[arg(long, global = true, help_heading = "Common options")]
    pub field: Option<Field>,

    /// The column of a CSV or TSV file that holds the stream: its heading, or its number from 1
    #[arg(long, global = true, help_heading = "Common options")]
    column: Option<String>,

    /// How the table grows
    #[arg(
        long,
        global = true,
        value_enum,
        default_value = "linear",
        help_heading = "Common options"
    )]
    strategy: Growth,

    /// Have the oracle's counterexamples come N terms after the first wrong one
    #[arg(long, global = true, value_name = "N", help_heading = "Common options", value_parser = clap::value_parser!(u16).range(..=1000))]
    late: Option<u16>,
    /// Give up on a stream that needs more registers than this [default: 256; for solve, 20000]
    #[arg(long, global = true, value_name = "N", help_heading = "Common options")]
    #[arg(value_parser = max_order)]
    max_order: Option<usize>,

    /// Keep progress in this file, and not in the usual place
    #[arg(
        long,
        global = true,
        value_name = "FILE",
        env = "SFG_TUTOR_PROGRESS",
        help_heading = "Common options"
    )]
    pub progress: Option<PathBuf>,
    /// Write 7-bit ASCII only, as in a locale that is not UTF-8
    #[arg(long, global = true, help_heading = "Common options")]
    ascii: bool,
}

const EXIT_STATUS: &str = "Exit status: 0 for an answer, 1 for none, 2 for bad input.";

const SCENARIO_EXAMPLE: &str = r#"A scenario is TOML with a [stream], a [circuit] or an [automaton], such as:

  title = "Doubling"
  [circuit]
  nodes = { r = "register 1", c = "copier", m = "multiplier 2", out = "output" }
  wires = ["r -> c -> m -> r", "c -> out"]"#;

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Take a lesson; with none named, continue the course
    Lesson {
        /// A lesson's number or name, or a file or folder of your own
        #[arg(value_name = "LESSON")]
        name: Option<String>,
    },
    /// Take the learner's steps yourself, and have them graded
    #[command(mut_arg("words", |words| words.required(false)))]
    Practice(Problem),
    /// Animate the run, one step at a time
    Watch {
        #[command(flatten)]
        stream: Stream,
        /// Start playing at once
        #[arg(long)]
        play: bool,
    },
    /// Answer the learner's queries yourself; with a STREAM, your answers are checked
    #[command(mut_arg("words", |words| words.required(false)))]
    Oracle {
        #[command(flatten)]
        stream: Stream,
        /// Write the accepted stream to this new file, as a scenario
        #[arg(long, value_name = "FILE")]
        save: Option<PathBuf>,
        /// Ask line by line on standard input and output, for screen readers and scripts
        #[arg(long)]
        plain: bool,
    },
    /// Run signals through a circuit or automaton, and change its values
    Explore {
        #[command(flatten)]
        stream: Stream,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Print the run, then the circuit
    Learn {
        #[command(flatten)]
        stream: Stream,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: RunFormat,
    },
    /// Print only the answer, by the fastest exact route
    Solve {
        #[command(flatten)]
        stream: Stream,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: AnswerFormat,
    },
    /// Print what each strategy costs on a stream
    Compare {
        #[command(flatten)]
        stream: Stream,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: AnswerFormat,
    },
    /// Print terms, one a line
    Run {
        #[command(flatten)]
        stream: Stream,
        /// How many
        #[arg(long, value_name = "N", default_value_t = 10)]
        count: usize,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Draw the circuit: as wired for a [circuit], and otherwise the learned one
    Draw {
        #[command(flatten)]
        stream: Stream,
        /// Draw the automaton instead: as given for an [automaton], and otherwise the learned one
        #[arg(long)]
        automaton: bool,
        /// What to write it as
        #[arg(long, value_enum, default_value = "text")]
        format: DrawingFormat,
    },
    /// Join two streams or circuits, and print the composite as a scenario
    #[command(group = ArgGroup::new("joint").required(true))]
    Compose {
        /// Plug the first's output into the second's input
        #[arg(long, group = "joint")]
        series: bool,
        /// Add the two outputs, and share the input if there is one
        #[arg(long, group = "joint")]
        parallel: bool,
        /// The two parts: each a STREAM in one word or in quotes, or an open circuit
        #[arg(required = true, num_args = 2, action = ArgAction::Set, value_names = ["A", "B"])]
        parts: Vec<String>,
    },
    /// List the built-in scenarios
    List,
    /// Show your progress in the course, and where it is kept
    Progress {
        /// Start afresh; the old file is kept under another name
        #[arg(long)]
        reset: bool,
    },
    /// Validate scenarios and lessons
    #[command(after_help = SCENARIO_EXAMPLE)]
    Check {
        /// The files, or folders of them
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Print a script that completes commands and options in your shell
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
    /// Print the man page
    Man,
}

#[derive(Debug, Args)]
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
    /// A worked solution, with tables and drawings
    Markdown,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum AnswerFormat {
    Text,
    Json,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum DrawingFormat {
    Text,
    Dot,
    Tikz,
    Svg,
}

#[derive(Debug, Args)]
pub struct Problem {
    #[command(flatten)]
    pub stream: Stream,
    /// With no STREAM, the order of the problem to make
    #[arg(long, value_name = "N", default_value_t = 2, conflicts_with = "words")]
    #[arg(value_parser = clap::value_parser!(u8).range(i64::from(*LEVELS.start())..=i64::from(*LEVELS.end())))]
    pub level: u8,
    /// Make the same problem as everyone who gives this number and level
    #[arg(long, value_name = "N", conflicts_with = "words")]
    pub seed: Option<u64>,
    /// A "build it" puzzle: set a blank circuit's values so that it gives the stream
    #[arg(long)]
    pub build: bool,
}

#[derive(Debug, Args)]
pub struct Inputs {
    /// A stream to feed an open circuit, once for each of its inputs; a list goes on with zeros
    #[arg(long = "input", value_name = "STREAM")]
    pub streams: Vec<String>,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Growth {
    /// By one row and column, as in Algorithm 1
    Linear,
    /// To twice the size, as in the paper's remark
    Doubling,
    /// By a row, or by the columns up to a counterexample, as in van Heerdt's weighted L*
    Counterexample,
}

impl Arguments {
    pub fn from_process() -> Self {
        let matches = Self::with_help().get_matches_from(env::args_os().map(shield_minus));
        let arguments = Self::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
        let has_counterexamples = matches!(arguments.strategy, Growth::Counterexample)
            || matches!(arguments.command, Some(Command::Compare { .. }));
        if arguments.late.is_some() && !has_counterexamples {
            Self::command()
                .error(
                    ErrorKind::ArgumentConflict,
                    "--late goes with `compare`, or with --strategy counterexample",
                )
                .exit();
        }
        arguments
    }

    pub fn with_help() -> clap::Command {
        with_examples(Self::command())
    }

    pub fn settings(&self) -> Settings {
        let strategy = match self.strategy {
            Growth::Linear => Strategy::Linear,
            Growth::Doubling => Strategy::Doubling,
            Growth::Counterexample => Strategy::Counterexample,
        };
        let usual = match self.command {
            Some(Command::Solve { .. }) => Settings::HIGHEST_MAX_ORDER,
            _ => Settings::DEFAULT_MAX_ORDER,
        };
        Settings {
            strategy,
            max_order: self.max_order.unwrap_or(usual),
            lateness: self.late.map_or(0, usize::from),
        }
    }

    pub fn reader(&self) -> Reader {
        Reader { field: self.field, column: self.column.clone() }
    }

    pub fn charset(&self) -> Charset {
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .filter_map(env::var_os)
            .find(|value| !value.is_empty());
        let is_utf8 = locale.map_or(cfg!(windows), |name| {
            name.to_string_lossy().to_lowercase().replace('-', "").contains("utf8")
        });
        if is_utf8 && !self.ascii { Charset::Unicode } else { Charset::Ascii }
    }
}

impl Stream {
    pub fn is_given(&self) -> bool {
        !self.words.is_empty()
    }

    pub fn is_standard_input(&self) -> bool {
        self.words == ["-"]
    }

    pub fn read(&self, reader: &Reader) -> Result<Scenario, InputError> {
        reader.argument(&self.words.iter().map(|word| word.trim()).collect::<Vec<_>>().join(" "))
    }
}

/// Puts a space before a stream that starts with a minus sign, so that it is not taken for a flag.
/// clap's own `allow_hyphen_values` would swallow every real flag after the stream.
fn shield_minus(word: OsString) -> OsString {
    let Some(rest) = word.to_str().and_then(|word| word.strip_prefix('-')) else { return word };
    let is_variable = ["x", "z", "t", "n"].iter().any(|letter| letter.eq_ignore_ascii_case(rest));
    let is_flag = rest.starts_with('-')
        || (rest.bytes().all(|byte| byte.is_ascii_alphabetic()) && !is_variable);
    if is_flag { word } else { format!(" -{rest}").into() }
}

fn max_order(text: &str) -> Result<usize, &'static str> {
    text.parse()
        .ok()
        .filter(|order| (1..=Settings::HIGHEST_MAX_ORDER).contains(order))
        .ok_or("it must be a whole number from 1 to 20000")
}
