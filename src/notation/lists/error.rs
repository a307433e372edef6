//! Why a text is not a list of terms, or a table of them.

use crate::notation::input::{Cause, limits, quoted};
use crate::notation::text::{count, grouped};

#[derive(Debug, thiserror::Error)]
pub enum ListError {
    #[error("it is empty: there are no terms")]
    NoTerms,
    #[error(
        "there may be at most {} terms, and {} cells in a table",
        grouped(limits::TERMS),
        grouped(limits::CELLS)
    )]
    TooLong,
    #[error("a term is missing here")]
    MissingTerm,
    #[error("a term is missing here: in one column, a blank line is an empty cell")]
    BlankLine,
    #[error("terms are left out here; give every term up to the last")]
    LeftOut,
    #[error("this `{opener}` is not closed at the end of the list")]
    Unclosed { opener: char },
    #[error("{} may lack zeros in front; write every word at the same full width", quoted(.0))]
    UnevenWidth(String),
    #[error("`{c}` in {} is no digit in base {radix}", quoted(word))]
    Digit { c: char, word: String, radix: u32 },
    #[error(
        "in {} the mark may be a decimal point or may group thousands; write decimals with a \
         point and no final 0, as in 1.5, and thousands with no mark, as in 1500",
        quoted(.0)
    )]
    UnclearMark(String),
    #[error(
        "{} may be one number or several; write one number with no space, as 1000 or 3/2, or put \
         a comma between two",
        quoted(.0)
    )]
    UnclearSpace(String),
    #[error(
        "{} may be one number or several; write decimals with a point and thousands with no \
         mark, or put a space after each comma",
        quoted(.0)
    )]
    UnclearComma(String),
    #[error("a second entry starts here; give one at a time")]
    SecondEntry,
    #[error("this JSON cannot be read: {0}")]
    Json(serde_json::Error),
    #[error("there are {0} OEIS entries here; give one at a time")]
    Entries(usize),
    #[error("this OEIS entry has no string of terms under `data`")]
    NoData,
    #[error("a quote on this line is not closed, and would hide the rows after it")]
    UnclosedQuote,
    #[error(
        "{} is not a number: a spreadsheet could not show that cell. For a comment, put a space \
         after the #",
        quoted(.0)
    )]
    FailedCell(String),
    #[error(
        "{} is not a number: it stands for a missing value, and a stream needs every term",
        quoted(.0)
    )]
    MissingValue(String),
    #[error(
        "{} is not a number: for remainders modulo a prime such as 7, give --field 7",
        quoted(.0)
    )]
    Modulus(String),
    #[error("{} is not a number: to read it as a string of bits, give --field 2", quoted(.0))]
    Bits(String),
    #[error(
        "{} is not a number: give one flat list of plain numbers, in one pair of brackets or \
         none",
        quoted(.0)
    )]
    Nested(String),
}

#[derive(Debug, thiserror::Error)]
pub enum TableError {
    #[error("no column of this table has numbers")]
    NoNumbers,
    #[error("several columns could be the stream: {0}; choose one with --column")]
    SeveralColumns(String),
    #[error(
        "{0}. If this is one list, end each line with a comma; if a line is one number, write it \
         with a decimal point and no spaces"
    )]
    MayBeList(Cause),
    #[error("{0}. If the commas are decimal, write points")]
    MayBeDecimals(Cause),
    #[error("there is no column {}, only {known}{near}", quoted(wanted))]
    NoColumn { wanted: String, known: String, near: String },
    #[error("several columns are called {}; give --column its number, from 1", quoted(.0))]
    SameName(String),
    #[error(
        "this row has more than {}; a number with a comma or a space in it must be written \
         without",
        count(*width, "cell")
    )]
    LongRow { width: usize },
    #[error("{} is not an index", quoted(.0))]
    NoIndex(String),
    #[error(
        "the index goes from {before} to {after}; a stream needs every term, in order, with no gap"
    )]
    Gap { before: i64, after: i64 },
    #[error("it is empty")]
    Empty,
}
