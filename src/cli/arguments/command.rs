//! The commands, and the options that each has of its own.

use std::path::PathBuf;

use clap::{ArgAction, ArgGroup, Args, Subcommand, ValueEnum};

use crate::course::LEVELS;
use crate::diagram::CircuitForm;
use crate::formats::{InputError, Reader, Scenario};

const SCENARIO_EXAMPLE: &str = r#"A scenario is TOML with a [stream], a [circuit] or an [automaton], such as:

  title = "Doubling"
  [circuit]
  nodes = { r = "register 1", c = "copier", m = "multiplier 2", out = "output" }
  wires = ["r -> c -> m -> r", "c -> out"]"#;

#[derive(Clone, Debug, Subcommand)]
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
    /// Wire a circuit: from nothing, from a stream's circuit, or as a puzzle
    #[command(mut_arg("words", |words| words.required(false)))]
    Build(Building),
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
    /// Print only the recurrence and the next terms, by the fastest exact route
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
        format: RunFormat,
    },
    /// Print terms, one a line; after a list, the next ones
    Run {
        #[command(flatten)]
        stream: Stream,
        /// How many [default: 10; for a list, 10 more than it has]
        #[arg(long, value_name = "N")]
        count: Option<usize>,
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
        /// Draw what the learner finds, even if the scenario has a circuit or automaton of its own
        #[arg(long)]
        learned: bool,
        /// Draw the learned circuit in this form
        #[arg(long, value_enum, conflicts_with = "automaton")]
        form: Option<CircuitForm>,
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
    /// Validate scenarios, lessons and puzzles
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
pub enum DrawingFormat {
    Text,
    Dot,
    Tikz,
    Svg,
}

#[derive(Clone, Debug, Args)]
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
    /// Fill in the values of the paper's circuit, so that it gives the stream
    #[arg(long)]
    pub build: bool,
}

#[derive(Clone, Debug, Args)]
pub struct Building {
    #[command(flatten)]
    pub stream: Stream,
    /// A puzzle's number or name, or a file of your own
    #[arg(long, value_name = "N", conflicts_with_all = ["words", "target"])]
    pub puzzle: Option<String>,
    /// Make a puzzle of this stream or circuit, in one word or in quotes
    #[arg(long, value_name = "STREAM", conflicts_with = "words")]
    pub target: Option<String>,
}

#[derive(Clone, Debug, Args)]
pub struct Inputs {
    /// A stream to feed an open circuit, once for each of its inputs; a list goes on with zeros
    #[arg(long = "input", value_name = "STREAM")]
    pub streams: Vec<String>,
}

impl Command {
    /// Whether it opens the app on a stream that comes from standard input, where someone may be typing it.
    pub fn reads_standard_input(&self) -> bool {
        match self {
            Self::Explore { stream, inputs } => {
                stream.is_standard_input() || inputs.streams.iter().any(|input| input == "-")
            }
            Self::Build(Building { stream, target, .. }) => {
                stream.is_standard_input() || target.as_deref() == Some("-")
            }
            Self::Practice(Problem { stream, .. })
            | Self::Watch { stream, .. }
            | Self::Oracle { stream, .. } => stream.is_standard_input(),
            _ => false,
        }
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
