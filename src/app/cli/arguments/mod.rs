//! The command line as a whole, and the options that all commands share.

mod command;
mod help;
mod options;

use std::env;
use std::ffi::OsString;
use std::path::PathBuf;

use clap::builder::PossibleValue;
use clap::error::ErrorKind;
use clap::{CommandFactory, FromArgMatches, Parser, ValueEnum};
use color_eyre::eyre::{Result, ensure};
pub use command::Command;
pub use options::{
    AnswerFormat, Answering, Building, Drawing, DrawingFormat, MarkingFormat, Playing, Printing,
    Problem, Programmed, ProgressFormat, RunFormat, Stream, WorksheetFormat,
};

use super::console::Console;
use crate::app::store::Gradebook;
use crate::app::system::places;
use crate::math::algebra::Field;
use crate::math::learner::{Lateness, Settings, Strategy};
use crate::math::model::Alphabet;
use crate::notation::diagram::CircuitForm;
use crate::notation::equations::read_field;
use crate::notation::reader::Leeway;
use crate::notation::reader::Reader;
use crate::notation::text::Charset;

/// Find the circuit behind a stream of numbers, and learn how that is done.
///
/// With no command, the home screen opens.
#[derive(Clone, Debug, Parser)]
#[command(name = "sfg-tutor", version, after_help = EXIT_STATUS)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,

    /// Offer this folder's lessons, puzzles and scenarios on the home screen
    #[arg(long, value_name = "FOLDER")]
    pub folder: Option<PathBuf>,

    /// The numbers to work in: Q, or a prime below 2^63 such as 7, GF(7) or 1e9+7
    #[arg(long, global = true, value_parser = read_field, help_heading = "Common options")]
    pub field: Option<Field>,

    /// The column of a CSV or TSV file that holds the stream: its heading, or its number from 1
    #[arg(long, global = true, help_heading = "Common options")]
    column: Option<String>,

    /// The signal of a system of equations that is the result; or several, with commas between them
    #[arg(long, global = true, value_name = "NAME", help_heading = "Common options")]
    output: Option<String>,

    /// Read term n of a list as the weight of the digits of n in this base, from 2 to 8
    #[arg(long, global = true, value_name = "K", help_heading = "Common options")]
    #[arg(value_parser = clap::value_parser!(u8).range(2..=Alphabet::MOST_LETTERS as i64))]
    base: Option<u8>,

    /// Take the recurrence that fits a list to within E as the stream; `auto` is its last printed digit
    #[arg(long, global = true, value_name = "auto|E", value_parser = Leeway::read, help_heading = "Common options")]
    tolerance: Option<Leeway>,

    /// Which learner runs [default: linear; on several letters, counterexample]
    #[arg(long, global = true, value_enum, help_heading = "Common options")]
    strategy: Option<Strategy>,

    /// Have the oracle's counterexamples come N terms after the first wrong one
    #[arg(long, global = true, value_name = "N", help_heading = "Common options")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=1000))]
    late: Option<u16>,

    /// Give up on a stream of a higher order than this [default: 256; for solve, 20000]
    #[arg(long, global = true, value_name = "N", help_heading = "Common options")]
    #[arg(value_parser = Settings::read_max_order)]
    max_order: Option<usize>,

    /// Keep progress in this file, and not in the usual place
    #[arg(
        long,
        global = true,
        value_name = "FILE",
        env = "SFG_TUTOR_PROGRESS", value_hint = clap::ValueHint::FilePath,
        help_heading = "Common options"
    )]
    progress: Option<OsString>,

    /// Write 7-bit ASCII only, as in a locale that is not UTF-8
    #[arg(long, global = true, help_heading = "Common options")]
    ascii: bool,

    /// Leave the mouse to the terminal, so that it selects text without Shift
    #[arg(long, global = true, env = "SFG_TUTOR_NO_MOUSE", help_heading = "Common options")]
    #[arg(value_parser = clap::builder::FalseyValueParser::new())]
    pub no_mouse: bool,
    /// Show only the final picture of each step, with nothing moving
    #[arg(long, global = true, env = "SFG_TUTOR_NO_MOTION", help_heading = "Common options")]
    #[arg(value_parser = clap::builder::FalseyValueParser::new())]
    pub no_motion: bool,
}

const STRAY_LATE: &str = "--late goes with `compare`, or with a --strategy that takes \
                          counterexamples: counterexample, bergadano, beimel or deterministic";
const EXIT_STATUS: &str = "Exit status: 0 for an answer, 1 for none, 2 for bad input.";

impl ValueEnum for Strategy {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let alias = (*self == Self::Counterexample).then_some("van-heerdt");
        Some(PossibleValue::new(self.name()).aliases(alias).help(self.summary()))
    }
}

impl ValueEnum for CircuitForm {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Self::Paper => ("paper", "The paper's construction"),
            Self::Simple => ("simple", "The same without needless multipliers by 0 and 1"),
            Self::Shift => {
                ("shift", "The shift register, whose registers start with the first terms")
            }
        };
        Some(PossibleValue::new(name).help(help))
    }
}

impl Arguments {
    pub fn from_process() -> Self {
        let words = || env::args_os().map(shield_minus);
        let matches = Self::command().try_get_matches_from(words()).unwrap_or_else(|error| {
            // The help takes a while to put together, so that waits until it or an error is to be
            // shown. An error repeats the argument, so this reading gets arguments that are safe to show.
            let safe =
                |word: OsString| Charset::Unicode.adapt(&word.to_string_lossy()).into_owned();
            Self::with_help().get_matches_from(words().map(safe));
            clap::Error::new(error.kind()).exit()
        });
        let arguments = Self::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
        // With no --strategy, it depends on the input whether there are counterexamples.
        let may_have_letters = arguments.strategy.is_none()
            && matches!(
                arguments.command,
                Some(Command::Learn { .. } | Command::Watch { .. } | Command::Draw(_))
            );
        let has_counterexamples = arguments.settings().wants_counterexamples()
            || matches!(arguments.command, Some(Command::Compare { .. }));
        if arguments.late.is_some() && !has_counterexamples && !may_have_letters {
            Self::command().error(ErrorKind::ArgumentConflict, STRAY_LATE).exit();
        }
        arguments
    }

    /// Refuses `--late` where the learner of this alphabet takes no counterexamples.
    pub fn check_lateness(&self, alphabet: &Alphabet) -> Result<()> {
        let is_used = self.settings().on(alphabet).wants_counterexamples()
            || matches!(self.command, Some(Command::Compare { .. }));
        ensure!(self.late.is_none() || is_used, STRAY_LATE);
        Ok(())
    }

    pub fn with_help() -> clap::Command {
        help::with_groups(help::with_examples(help::with_useful_options(Self::command())))
    }

    pub fn settings(&self) -> Settings {
        let usual = match self.command {
            Some(Command::Solve { .. }) => Settings::HIGHEST_MAX_ORDER,
            _ => Settings::DEFAULT_MAX_ORDER,
        };
        Settings {
            strategy: self.strategy.unwrap_or_default(),
            is_strategy_open: self.strategy.is_none(),
            max_order: self.max_order.unwrap_or(usual),
            lateness: self.late.map_or(Lateness::First, |terms| Lateness::After(terms.into())),
        }
    }

    /// An empty name is how a variable is often unset.
    pub fn gradebook(&self) -> Gradebook {
        let name = self.progress.as_ref().filter(|name| !name.is_empty());
        Gradebook::new(name.map(places::expand_home))
    }

    pub fn reader(&self) -> Reader {
        Reader {
            field: self.field,
            column: self.column.clone(),
            output: self.output.clone(),
            base: self.base.map(usize::from),
            leeway: self.tolerance.clone(),
            takes_alphabets: self.command.as_ref().is_none_or(Command::takes_alphabets),
            ..Reader::default()
        }
    }

    pub fn console(&self) -> Console {
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .filter_map(env::var_os)
            .find(|value| !value.is_empty());
        let is_utf8 = locale.map_or(cfg!(windows), |name| {
            let name = name.to_string_lossy().to_lowercase().replace('-', "");
            // A locale such as en_IN names no encoding, and is UTF-8.
            name.contains("utf8") || (name.contains('_') && !name.contains(['.', '@']))
        });
        Console { charset: if is_utf8 && !self.ascii { Charset::Unicode } else { Charset::Ascii } }
    }
}

/// Puts a space before a stream that starts with a minus sign, so that it is not taken for a flag.
/// clap's own `allow_hyphen_values` would swallow every real flag after the stream.
fn shield_minus(word: OsString) -> OsString {
    let Some(rest) = word.to_str().and_then(|word| word.strip_prefix('-')) else { return word };
    let is_variable = rest.len() == 1 && "xztnkmji".contains(&rest.to_lowercase());
    let is_flag = rest.starts_with('-')
        || (rest.bytes().all(|byte| byte.is_ascii_alphabetic()) && !is_variable);
    if is_flag { word } else { format!(" -{rest}").into() }
}
