//! The commands, and the options that each has of its own.

use std::path::PathBuf;

use clap::{ArgAction, ArgGroup, Subcommand};
use ratatui::layout::Size;

use super::options::{
    AnswerFormat, Answering, Building, Drawing, Inputs, MarkingFormat, Playing, Printing, Problem,
    Programmed, ProgressFormat, RunFormat, Stream, StreamOrProgram,
};
use crate::app::tui::Recording;
use crate::notation::equations::read_far_index;

const SCENARIO_EXAMPLE: &str = r#"A scenario is TOML with a [stream], a [circuit] or an [automaton], such as:

  title = "Doubling"
  [circuit]
  nodes = { r = "register 1", c = "copier", m = "multiplier 2", out = "output" }
  wires = ["r -> c -> m -> r", "c -> out"]"#;

// With `defer`, clap builds only the chosen command's options, so the program starts sooner. A
// variant's attributes are applied before its options exist, so `mut_arg` belongs on the structs.
#[derive(Clone, Debug, Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Take a lesson; with none named, continue the course
    Lesson {
        /// A lesson's number or name, or a file or folder of your own
        #[arg(value_name = "LESSON")]
        name: Option<String>,
    },
    /// Take the learner's steps yourself, and have them graded
    Practice {
        #[command(flatten)]
        problem: Problem,
        /// Fill in the values of the paper's circuit, so that it gives the stream
        #[arg(long)]
        build: bool,
    },
    /// Wire a circuit: from nothing, from a stream's, or as a puzzle
    Build(Building),
    /// Crack a black box: ask for any terms, and guess when you like
    Play(Playing),
    /// Animate the run, one step at a time
    Watch {
        #[command(flatten)]
        source: StreamOrProgram,
        /// Start playing at once
        #[arg(long)]
        play: bool,
        /// Name nothing, and show only the terms that the learner asks for, until the result
        #[arg(long)]
        hide: bool,
        /// Write the whole run to a new file: an animated .svg, or an asciicast .cast
        #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
        record: Option<PathBuf>,
        /// The columns and lines of the recording
        #[arg(long, value_name = "COLUMNSxLINES", default_value = "80x24", requires = "record")]
        #[arg(value_parser = Recording::read_size)]
        size: Size,
    },
    /// Answer the learner's queries; with a STREAM, you are checked
    Oracle(Answering),
    /// Run signals through a circuit or automaton, and change it
    Explore {
        #[command(flatten)]
        stream: Stream,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Print the run, then the circuit
    Learn {
        #[command(flatten)]
        source: StreamOrProgram,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: RunFormat,
    },
    /// Print only the result, without the run
    Solve {
        #[command(flatten)]
        stream: Stream,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: AnswerFormat,
        /// Show how the circuit gives its rational function, by its equations and by Mason's rule
        #[arg(long)]
        steps: bool,
        /// Take STREAM as the output of a filter that was fed this stream, and find the filter
        #[arg(long, value_name = "STREAM")]
        input: Option<String>,
        /// The column that holds the input: of the --input file, or else of STREAM's own file
        #[arg(long, value_name = "COLUMN")]
        input_column: Option<String>,
    },
    /// Rewrite one circuit into another that is equal, rule by rule
    #[command(after_help = "To see the rules move on the screen, or to choose them yourself, use \
                            `sfg-tutor build A --rewrite`.")]
    Prove {
        /// A circuit of up to 8 registers; a STREAM stands for its shift register
        #[arg(value_name = "A")]
        first: String,
        /// The circuit to reach; a STREAM stands for the paper's circuit [default: A's learned circuit]
        #[arg(value_name = "B")]
        second: Option<String>,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: RunFormat,
    },
    /// Print what each learner costs on a stream or an automaton
    #[command(after_help = "For a chart of these, open the home screen, and choose Watch a run \
                            and then Costs.")]
    Compare {
        #[command(flatten)]
        stream: Stream,
        /// Add the other earlier learners: bergadano, beimel and deterministic
        #[arg(long)]
        all: bool,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: RunFormat,
    },
    /// Tell whether streams or circuits behave alike, or where not
    #[command(after_help = "Exit status: 0 if all do, 1 if one does not, 2 if one cannot be read.")]
    Equal {
        /// The reference: a STREAM in one word or in quotes, any circuit, or a puzzle's file
        #[arg(value_name = "A")]
        reference: String,
        /// Those to compare with it; a folder stands for its files
        #[arg(required = true, value_name = "B")]
        others: Vec<String>,
        /// What to print it as
        #[arg(long, value_enum, default_value = "text")]
        format: MarkingFormat,
    },
    /// Print the terms of a stream or a circuit, one a line
    Run {
        #[command(flatten)]
        stream: Stream,
        /// How many [default: 10; for a list, 10 more than it has]
        #[arg(long, value_name = "N")]
        count: Option<usize>,
        /// The index of the first term to print, such as 100 or 10^18
        #[arg(long, value_name = "N", default_value_t = 0, value_parser = read_far_index)]
        from: u128,
        /// Print the weight of this word in an automaton; '' is the empty word. It may be repeated
        #[arg(long = "word", value_name = "WORD", allow_hyphen_values = true, conflicts_with_all = ["count", "from", "streams"])]
        weighed: Vec<String>,
        #[command(flatten)]
        inputs: Inputs,
    },
    /// Draw a scenario's own circuit, or else the learned one
    Draw(Drawing),
    /// Print problems with blank tables, and with --key their answers
    Worksheet(Printing),
    /// Join two streams or circuits, and print that as a scenario
    #[command(group = ArgGroup::new("joint").required(true))]
    Compose {
        /// Plug the first's output into the second's input
        #[arg(long, group = "joint")]
        series: bool,
        /// Add the two outputs, and share the input if there is one
        #[arg(long, group = "joint")]
        parallel: bool,
        /// Feed the first's output through the second, and add that to the first's input
        #[arg(long, group = "joint")]
        feedback: bool,
        /// The two parts: each a STREAM in one word or in quotes, or an open circuit
        #[arg(required = true, num_args = 2, action = ArgAction::Set, value_names = ["A", "B"])]
        parts: Vec<String>,
    },
    /// List the built-in scenarios
    List,
    /// Show your progress in the course, or that of many students
    Progress {
        /// Students' progress files, or folders of them [default: your own]
        #[arg(value_name = "FILE", conflicts_with = "reset")]
        files: Vec<PathBuf>,
        /// What to print it as; CSV has one row for each file
        #[arg(long, value_enum, default_value = "text", conflicts_with = "reset")]
        format: ProgressFormat,
        /// Start again; the old file is kept under another name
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
    /// Print a script that completes commands in your shell
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
    /// Print the man page
    Man,
}

impl Command {
    pub fn programmed(&self) -> Option<&Programmed> {
        match self {
            Self::Learn { source, .. } | Self::Watch { source, .. } => Some(&source.program),
            Self::Play(playing) => Some(&playing.program),
            _ => None,
        }
    }

    /// Returns whether it can work on a function of words on several letters.
    pub fn takes_alphabets(&self) -> bool {
        !matches!(
            self,
            Self::Practice { .. }
                | Self::Build(_)
                | Self::Play(_)
                | Self::Prove { .. }
                | Self::Worksheet(_)
                | Self::Compose { .. }
        )
    }

    pub fn starts_anew(&self) -> bool {
        matches!(self, Self::Practice { problem, .. } | Self::Play(Playing { problem, .. }) if problem.new)
    }

    /// Returns whether it opens the app on a stream that comes from standard input, where someone
    /// may be typing it.
    pub fn reads_standard_input(&self) -> bool {
        match self {
            Self::Explore { stream, inputs } => {
                stream.is_standard_input() || inputs.streams.iter().any(|input| input == "-")
            }
            Self::Build(Building { stream, target, .. }) => {
                stream.is_standard_input() || target.as_deref() == Some("-")
            }
            Self::Practice { problem: Problem { stream, .. }, .. }
            | Self::Play(Playing { problem: Problem { stream, .. }, .. })
            | Self::Watch { source: StreamOrProgram { stream, .. }, .. }
            | Self::Oracle(Answering { stream, .. }) => stream.is_standard_input(),
            _ => false,
        }
    }
}
