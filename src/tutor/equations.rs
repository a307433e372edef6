//! The closedness check: its equations, its verdict, and the elimination behind it.

use super::Moment;
use super::narration::Narration;
use crate::algebra::{Elimination, RowOperation, Scalar, Solution};
use crate::learner::{Closedness, Contradiction, Shape};
use crate::text::{Grid, Ink, Line, Notation, Point, Sheet, count, subscript};

/// The columns before the summands: an equation's weight or mark, and its name.
const HEADINGS: usize = 2;

pub fn unknown(s: usize) -> String {
    format!("c{}", subscript(s))
}

/// "srow = -7·row(0) + 4·row(1)".
pub fn combination(cs: &[Scalar], notation: Notation) -> String {
    match cs.iter().all(Scalar::is_zero) {
        true => "srow = 0·row(0)".into(),
        false => format!(
            "srow = {}",
            notation.sum(cs.iter().zip(0..).map(|(c, s)| (c, format!("row({s})"))))
        ),
    }
}

/// "eq1 - 2·eq0 cancels every unknown and leaves 0 = 1".
pub fn impossibility(contradiction: &Contradiction, notation: Notation) -> String {
    let summands = contradiction
        .weights
        .iter()
        .enumerate()
        .rev()
        .map(|(e, weight)| (weight, format!("eq{e}")));
    let (sum, residue) = (notation.sum(summands), notation.number(&contradiction.residue));
    match is_one_equation(contradiction) {
        true => format!("{sum} says that 0 = {residue}"),
        false => format!("{sum} cancels every unknown and leaves 0 = {residue}"),
    }
}

fn is_one_equation(contradiction: &Contradiction) -> bool {
    contradiction.weights.iter().filter(|weight| !weight.is_zero()).count() == 1
}

/// The equations of a full table and, once it is given, the verdict worked into them.
pub fn sheet(moment: Moment, notation: Notation) -> Sheet {
    sheet_of(moment.terms(), moment.step.shape, moment.closedness(), notation)
}

pub fn sheet_of(
    known: &[Scalar],
    shape: Shape,
    closedness: Option<&Closedness>,
    notation: Notation,
) -> Sheet {
    let Shape { rows: size, columns } = shape;
    let brief = Notation { entries: 4, ..notation };
    let terms: Vec<_> = known.iter().map(|term| Number::new(term, notation)).collect();
    let factors: Vec<_> = match closedness {
        Some(Closedness::Closed { cs, .. }) => cs.iter().map(|c| notation.operand(c)).collect(),
        _ => (0..size).map(unknown).collect(),
    };
    let weight_width = match closedness {
        Some(Closedness::NotClosed(proof)) => proof
            .weights
            .iter()
            .map(|weight| notation.number(weight).chars().count())
            .max()
            .unwrap_or(0),
        _ => 0,
    };
    let mut grid = Grid::new(notation.charset, HEADINGS);
    for e in 0..columns {
        let lead = match closedness {
            Some(Closedness::Closed { .. }) => Line::new("✓ ", Ink::Good),
            Some(Closedness::NotClosed(proof)) => match &proof.weights[e] {
                weight if weight.is_zero() => Line::default(),
                _ if is_one_equation(proof) => Line::new("✗ ", Ink::Bad),
                weight => {
                    Line::new(format!("{:>weight_width$} × ", notation.number(weight)), Ink::Bad)
                }
            },
            None => Line::default(),
        };
        grid.row(equation(lead, &format!("eq{e}"), &terms[e..=e + size], &factors, Ink::Plain));
    }
    let note = match closedness {
        Some(Closedness::Closed { cs, .. }) => Line::new(combination(cs, brief), Ink::Good),
        Some(Closedness::NotClosed(proof)) => {
            if !is_one_equation(proof) {
                let mut row = vec![Number::new(&proof.residue.field().zero(), notation); size];
                row.push(Number::new(&proof.residue, notation));
                grid.row(equation(Line::default(), "sum", &row, &factors, Ink::Bad));
            }
            Line::new(format!("0 = {} is impossible", notation.number(&proof.residue)), Ink::Bad)
        }
        None => Line::faint("One equation for each column of the table."),
    };
    let mut sheet = figure(grid, vec![note]);
    if sheet.lines.len() > columns {
        sheet.lines.insert(columns, Line::faint("─".repeat(sheet.width())));
        sheet.focus = Point { x: sheet.width(), y: columns + 1 };
    }
    sheet
}

pub fn elimination_sheet(system: &Elimination, notation: Notation) -> Sheet {
    let factors: Vec<_> = (0..system.unknowns()).map(unknown).collect();
    let (changed, column) = match system.last_operation() {
        Some((RowOperation::Swap { row, with }, column)) => (vec![*row, *with], *column),
        Some((RowOperation::Divide { row, .. } | RowOperation::Subtract { row, .. }, column)) => {
            (vec![*row], *column)
        }
        None => (Vec::new(), 0),
    };
    let solution = system.solution();
    let mut grid = Grid::new(notation.charset, HEADINGS);
    for (e, row) in system.rows().iter().enumerate() {
        let (mark, ink) = match () {
            () if solution == Some(Solution::Impossible { row: e }) => ("✗ ", Ink::Bad),
            () if changed.contains(&e) => ("▸ ", Ink::Accent),
            () => ("  ", Ink::Plain),
        };
        let row: Vec<_> = row.iter().map(|entry| Number::new(entry, notation)).collect();
        grid.row(equation(Line::new(mark, ink), &format!("eq{e}"), &row, &factors, ink));
    }
    let note = match (system.last_operation(), &solution) {
        (Some((operation, _)), _) => Line::new(assignment(operation, notation), Ink::Accent),
        (None, _) => Line::faint("The equations as the table gives them."),
    };
    let focus = match solution {
        Some(Solution::Impossible { row }) => Point { x: grid.offset(usize::MAX), y: row },
        _ => Point {
            x: grid.offset(HEADINGS + 2 * column + 2),
            y: changed.first().copied().unwrap_or(0),
        },
    };
    Sheet { focus, ..figure(grid, vec![note]) }
}

pub fn narrate_elimination(system: &Elimination, notation: Notation) -> Narration {
    let doing = match system.last_operation() {
        None => format!(
            "Elimination clears one unknown at a time from all but one of the {}, by steps that \
             keep the solutions.",
            count(system.rows().len(), "equation"),
        ),
        Some((RowOperation::Swap { row, with }, column)) => {
            format!("eq{row} had no {}, so it has swapped places with eq{with}.", unknown(*column))
        }
        Some((RowOperation::Divide { row, by }, column)) => {
            format!(
                "Divide eq{row} by {}, so that it has {} just once.",
                notation.number(by),
                unknown(*column)
            )
        }
        Some((RowOperation::Subtract { row, times, source }, column)) => {
            let (verb, size, link) = if times.is_negative() {
                ("Add", -times, "to")
            } else {
                ("Take", times.clone(), "from")
            };
            let multiple = notation.sum([(&size, format!("eq{source}"))]);
            format!("{verb} {multiple} {link} eq{row}, which clears {} from it.", unknown(*column))
        }
    };
    let ending = match system.solution() {
        None => String::new(),
        Some(Solution::Impossible { row }) => {
            let residue = notation.numbers(&system.rows()[row][system.unknowns()..]);
            format!(" Done: eq{row} says 0 = {residue}, so the table is not closed.")
        }
        Some(Solution::Found { values, free }) if free.is_empty() => {
            format!(" Done: cs = ({}).", notation.numbers(&values))
        }
        Some(Solution::Found { values, free }) => {
            format!(
                " Done: nothing fixes {}, so with 0 there, cs = ({}).",
                notation.list(&free, |&s| unknown(s)),
                notation.numbers(&values)
            )
        }
    };
    Narration { title: "Elimination", text: doing + &ending }
}

fn assignment(operation: &RowOperation, notation: Notation) -> String {
    match operation {
        RowOperation::Swap { row, with } => format!("eq{row} ↔ eq{with}"),
        RowOperation::Divide { row, by } => format!("eq{row} ← eq{row} ÷ {}", notation.operand(by)),
        RowOperation::Subtract { row, times, source } => {
            let summands =
                [(&times.field().one(), format!("eq{row}")), (&-times, format!("eq{source}"))];
            format!("eq{row} ← {}", notation.sum(summands))
        }
    }
}

/// A number written once, for all the equations that it stands in.
#[derive(Clone)]
struct Number {
    signed: String,
    size: String,
    is_negative: bool,
    is_zero: bool,
}

impl Number {
    fn new(value: &Scalar, notation: Notation) -> Self {
        let signed = notation.number(value);
        let size = signed.trim_start_matches('-').to_owned();
        Self { signed, size, is_negative: value.is_negative(), is_zero: value.is_zero() }
    }
}

/// `row` has a number for each factor, and then the right-hand side.
fn equation(lead: Line, name: &str, row: &[Number], factors: &[String], ink: Ink) -> Vec<Line> {
    let mut cells = vec![lead, Line::faint(format!("{name}  "))];
    for (s, (number, factor)) in row.iter().zip(factors).enumerate() {
        let (sign, text) = match (s, number.is_negative) {
            (0, _) => ("", &number.signed),
            (_, true) => (" - ", &number.size),
            (_, false) => (" + ", &number.size),
        };
        let is_faint = number.is_zero && ink != Ink::Bad;
        let (ink, factor_ink) = match ink {
            _ if is_faint => (Ink::Faint, Ink::Faint),
            Ink::Plain => (ink, Ink::Feedback),
            _ => (ink, ink),
        };
        cells.extend([
            Line::new(sign, ink),
            Line::new(format!("{text}·"), ink).with(factor, factor_ink),
        ]);
    }
    cells.extend([Line::new(" = ", ink), Line::new(&row[factors.len()].signed, ink)]);
    cells
}

fn figure(grid: Grid, notes: Vec<Line>) -> Sheet {
    Sheet { notes, ..grid.sheet(2) }
}
