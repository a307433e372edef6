//! Picks the column of a table that holds the stream.

use super::Found;
use super::table::Table;
use super::word::{Word, mend_decimal_commas};
use crate::formats::error::{Flaw, quoted, suggestion};
use crate::text::count;

/// A wider table's columns are not all named in a message.
const MOST_NAMED: usize = 12;

pub fn choose(table: Table, wanted: Option<&str>) -> Result<Found, Flaw> {
    let width = table.headings.iter().chain(&table.rows[..1]).map(Vec::len).max().unwrap_or(0);
    let is_numeric = |&column: &usize| {
        table.rows.iter().take(20).any(|row| row.get(column).is_some_and(Word::is_numeric))
    };
    let mut numeric: Vec<_> = (0..width).filter(is_numeric).collect();
    // A heading over nothing must not leave the index to pass for the stream.
    let is_blank = |column: usize| {
        table.rows.iter().all(|row| row.get(column).is_none_or(|cell| cell.text.is_empty()))
    };
    if numeric.len() == 1 && (is_named_index(&table, numeric[0]) || table.counts_up(numeric[0])) {
        numeric.extend((0..width).filter(|&column| {
            heading(&table, column).is_some_and(|name| !name.is_empty()) && is_blank(column)
        }));
    }
    let named_index = numeric.iter().copied().find(|&column| is_named_index(&table, column));
    let index = named_index
        .or(numeric.first().copied().filter(|&first| table.counts_up(first)))
        .filter(|_| numeric.len() > 1);
    let candidates: Vec<_> =
        numeric.iter().copied().filter(|&column| Some(column) != index).collect();
    let column = match (wanted, candidates.as_slice()) {
        (Some(wanted), _) => named(&table, wanted, width)?,
        (None, &[only]) => only,
        (None, _) => {
            let other_way = if table.headings.is_none() {
                ". If this is one list, end each line with a comma; if the commas are decimal, \
                 write points"
            } else {
                ""
            };
            let cause = format!(
                "several columns could be the stream: {}; choose one with --column{other_way}",
                names(&table, &candidates)
            );
            return Err(Flaw::general(cause));
        }
    };
    let mut remarks = Vec::new();
    if let Some(index) = index.filter(|&index| index != column) {
        remarks.push(format!("from index {}", first_index(&table, index)?));
    }
    if table.headings.is_some() || candidates.len() > 1 {
        remarks.push(format!("in column {}", names(&table, &[column])));
    }
    remarks.extend((table.title_lines > 0).then(|| table.title_remark()));
    let mut words =
        table.rows.iter().map(|row| cell(row, column, width)).collect::<Result<Vec<_>, _>>()?;
    remarks.extend(mend_decimal_commas(&mut words)?);
    Ok(Found { words, remarks })
}

fn heading(table: &Table, column: usize) -> Option<&str> {
    Some(table.headings.as_ref()?.get(column)?.text.as_str())
}

fn is_named_index(table: &Table, column: usize) -> bool {
    heading(table, column)
        .is_some_and(|name| ["n", "i", "k", "index"].contains(&name.to_lowercase().as_str()))
}

fn names(table: &Table, columns: &[usize]) -> String {
    let name = |&column: &usize| {
        heading(table, column)
            .filter(|name| !name.is_empty())
            .map_or((column + 1).to_string(), quoted)
    };
    let more = (columns.len() > MOST_NAMED).then(|| "…".to_owned());
    columns.iter().take(MOST_NAMED).map(name).chain(more).collect::<Vec<_>>().join(", ")
}

fn named(table: &Table, wanted: &str, width: usize) -> Result<usize, Flaw> {
    let is_wanted = |&column: &usize| {
        heading(table, column)
            .is_some_and(|name| name.to_lowercase() == wanted.trim().to_lowercase())
    };
    let by_number = wanted.parse::<usize>().ok().filter(|number| (1..=width).contains(number));
    match ((0..width).filter(is_wanted).collect::<Vec<_>>().as_slice(), by_number) {
        (&[column], _) => Ok(column),
        ([], Some(number)) => Ok(number - 1),
        ([], None) => {
            let near = suggestion(wanted, (0..width).filter_map(|column| heading(table, column)));
            Err(Flaw::general(format!(
                "there is no column {}, only {}{near}",
                quoted(wanted),
                names(table, &Vec::from_iter(0..width))
            )))
        }
        _ => Err(Flaw::general(format!(
            "several columns are called {}; give --column its number, from 1",
            quoted(wanted)
        ))),
    }
}

fn cell(row: &[Word], column: usize, width: usize) -> Result<Word, Flaw> {
    if let Some(extra) = row.iter().skip(width).find(|cell| !cell.text.is_empty()) {
        let cause = format!(
            "this row has more than {}; a number with a comma or a space in it must be written \
             without",
            count(width, "cell")
        );
        return Err(Flaw::at(extra.offset, cause));
    }
    let end = row.last().map_or(0, |last| last.offset + last.text.len());
    row.get(column)
        .filter(|cell| !cell.text.is_empty())
        .cloned()
        .ok_or_else(|| Flaw::at(end, "a term is missing here"))
}

/// The first index, once it is sure that none is skipped or repeated.
fn first_index(table: &Table, column: usize) -> Result<i64, Flaw> {
    let index = |row: &Vec<Word>| {
        let cell = row.get(column).unwrap_or(&row[0]);
        let not_an_index =
            || Flaw::at(cell.offset, format!("{} is not an index", quoted(&cell.text)));
        Ok((cell.integer().ok_or_else(not_an_index)?, cell.offset))
    };
    let indices = table.rows.iter().map(index).collect::<Result<Vec<_>, Flaw>>()?;
    match indices.windows(2).find(|pair| pair[0].0.checked_add(1) != Some(pair[1].0)) {
        Some(&[(before, _), (after, offset)]) => Err(Flaw::at(
            offset,
            format!(
                "the index goes from {before} to {after}; a stream needs every term, in order, \
                 with no gap"
            ),
        )),
        _ => Ok(indices[0].0),
    }
}
