//! Tells a b-file, CSV or TSV from a wrapped list, and splits it into cells.

use super::word::{Word, lines, offset_in};
use super::{Found, column, list};
use crate::formats::error::Flaw;
use crate::text::count;

pub struct Table {
    pub headings: Option<Vec<Word>>,
    pub rows: Vec<Vec<Word>>,
    /// Lines above the headings that were taken for a title.
    pub title_lines: usize,
}

/// `None` if the text is nothing but a list.
pub fn read(text: &str, column: Option<&str>) -> Result<Option<Found>, Flaw> {
    let mut lines: Vec<_> =
        lines(text).filter(|line| !["...", "…"].contains(&line.trim())).collect();
    if lines.len() < 2 || lines[0].trim_start().starts_with(['[', '(', '{']) {
        return Ok(None);
    }
    let sample = &lines[lines.len() / 2..];
    let delimiter = [b'\t', b';', b',']
        .into_iter()
        .find(|&mark| sample.iter().any(|line| line.trim().as_bytes().contains(&mark)));
    lines.retain(|line| line.contains(|c: char| !c.is_whitespace() && !",;\"".contains(c)));
    let mut rows = cells(text, &lines, delimiter);
    // Between spaces, a title's words would pass for cells, so there data begins with a number.
    let leading_cells = if delimiter.is_some() { usize::MAX } else { 1 };
    let Some(first_data) =
        rows.iter().position(|row| row.iter().take(leading_cells).any(Word::is_numeric))
    else {
        return Ok(None);
    };
    let mut above: Vec<_> = rows.drain(..first_data).collect();
    let headings =
        above.pop_if(|last| last.len() == rows[0].len() || (delimiter.is_some() && last.len() > 1));
    let table = Table { headings, rows, title_lines: above.len() };
    if table.headings.is_some() || column.is_some() || table.looks_tabular(delimiter.is_some()) {
        return column::choose(table, column).map(Some);
    }
    if first_data == 0 {
        return Ok(None);
    }
    let mut found = list::read_lines(text, lines.split_off(first_data))?;
    found.remarks.push(table.title_remark());
    Ok(Some(found))
}

impl Table {
    pub fn title_remark(&self) -> String {
        format!("under {} of title", count(self.title_lines, "line"))
    }

    /// Whether most rows count on by one in this column. A gap in it is then a mistake.
    pub fn counts_up(&self, column: usize) -> bool {
        let indices: Vec<_> =
            self.rows.iter().map(|row| row.get(column).and_then(Word::integer)).collect();
        let steps = indices.windows(2).filter(|pair| {
            pair[1].is_some() && pair[0].and_then(|index| index.checked_add(1)) == pair[1]
        });
        self.rows.len() > 1 && 2 * steps.count() >= self.rows.len() - 1
    }

    /// A wrapped list has long lines, a short last one, or separators at the ends of its lines.
    fn looks_tabular(&self, is_delimited: bool) -> bool {
        let filled = |row: &Vec<Word>| row.iter().filter(|cell| !cell.text.is_empty()).count();
        let (width, height) = (filled(&self.rows[0]), self.rows.len());
        let is_even = self.rows.iter().all(|row| filled(row) == width);
        let runs_on = self.rows[0].last().is_some_and(|cell| cell.text.is_empty());
        let could_have_index = match width {
            2 => height > 2 || !runs_on,
            _ => is_even && !runs_on && height >= width,
        };
        let has_index = could_have_index && self.counts_up(0);
        width > 1
            && (has_index
                || (is_even && !runs_on && height > width && (is_delimited || width == 2)))
    }
}

fn cells(text: &str, lines: &[&str], delimiter: Option<u8>) -> Vec<Vec<Word>> {
    let split = |line: &&str| match delimiter {
        None => {
            line.split_whitespace().map(|cell| Word::within(text, cell.trim_matches('"'))).collect()
        }
        Some(delimiter) if line.contains('"') => {
            let mut builder = csv::ReaderBuilder::new();
            let reader = builder
                .delimiter(delimiter)
                .has_headers(false)
                .buffer_capacity(256)
                .from_reader(line.as_bytes());
            let record = reader.into_records().flatten().next().unwrap_or_default();
            let cell = |cell: &str| Word {
                text: cell.trim().trim_matches('"').trim().into(),
                offset: offset_in(text, line),
            };
            record.iter().map(cell).collect()
        }
        Some(delimiter) => {
            line.split(char::from(delimiter)).map(|cell| Word::within(text, cell.trim())).collect()
        }
    };
    lines.iter().map(split).collect()
}
