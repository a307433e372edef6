//! Inputs and outputs in rows, tick by tick.

use crate::algebra::Scalar;
use crate::formats::Feed;
use crate::learner::{Experiment, Learner};
use crate::model::Machine;
use crate::text::{Grid, Ink, Line, Notation, Point, Sheet};

/// How many ticks of a user's own input are shown.
const TRIAL_TICKS: usize = 40;
const HEIGHT: usize = 4;

pub type Row = (&'static str, Vec<Line>);

pub fn input_name(experiment: Experiment) -> &'static str {
    match experiment {
        Experiment::Silence => "0, 0, 0, …",
        Experiment::Impulse => "1, 0, 0, …",
    }
}

/// "fed 1, 0, 0, …, ", unless the learner has only one experiment.
pub fn fed<L: Learner>(experiment: Experiment) -> String {
    if L::EXPERIMENTS.len() > 1 {
        format!("fed {}, ", input_name(experiment))
    } else {
        String::new()
    }
}

pub fn cells(terms: &[Scalar], ink: impl Fn(usize) -> Ink, notation: Notation) -> Vec<Line> {
    terms
        .iter()
        .enumerate()
        .map(|(tick, term)| Line::new(notation.number(term), ink(tick)))
        .collect()
}

/// One input, run through the hidden circuit and through the learned one.
pub fn trial(feed: &Feed, [hidden, learned]: [&Machine; 2], notation: Notation) -> Sheet {
    let row = |terms: &mut dyn Iterator<Item = Scalar>, ink| {
        cells(&Vec::from_iter(terms.take(TRIAL_TICKS)), |_| ink, notation)
    };
    let outputs = |machine: &Machine| machine.ticks(feed.values()).flat_map(|tick| tick.outputs);
    let rows = vec![
        ("input", row(&mut feed.values().flatten(), Ink::Accent)),
        ("hidden", row(&mut outputs(hidden), Ink::Plain)),
        ("learned", row(&mut outputs(learned), Ink::Output)),
    ];
    sheet(rows, 0, notation)
}

/// The first `in_view` ticks are kept in view. Their numbers come first, if there is room.
pub fn sheet(rows: Vec<Row>, in_view: usize, notation: Notation) -> Sheet {
    let ticks = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let numbers = ("tick", (0..ticks).map(|tick| Line::faint(tick.to_string())).collect());
    let mut grid = Grid::new(notation.charset, 1);
    for (name, cells) in (rows.len() < HEIGHT).then_some(numbers).into_iter().chain(rows) {
        grid.named_row(Line::new(name, Ink::Strong), cells);
    }
    let mut sheet = Sheet { focus: Point { x: grid.offset(in_view + 1), y: 0 }, ..grid.sheet(1) };
    sheet.lines.resize(HEIGHT, Line::default());
    sheet
}
