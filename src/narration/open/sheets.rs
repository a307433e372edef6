//! The tape and the tables of an open run.

use super::OpenMoment;
use crate::algebra::Scalar;
use crate::formats::Feed;
use crate::learner::{Closedness, Experiment, OpenHypothesis};
use crate::model::Machine;
use crate::narration::guess;
use crate::narration::table::{TableFrame, verdict_note};
use crate::run::OpenStage;
use crate::text::{Grid, Ink, Line, Notation, Point, Sheet};

/// How many ticks of a user's own input are shown.
pub const TRIAL_TICKS: usize = 40;

type Row = (&'static str, Vec<Line>);

pub fn tables(moment: OpenMoment, notation: Notation) -> [(String, Sheet); 2] {
    let mut verdicts = moment
        .round()
        .verdicts
        .iter()
        .filter(|_| !matches!(moment.stage(), OpenStage::Start | OpenStage::Experiment(_)));
    let mut experiments = Experiment::BOTH.into_iter();
    moment.tables().map(|(name, terms)| {
        let (verdict, experiment) = (verdicts.next(), experiments.next());
        let weights = match verdict {
            Some(Closedness::Closed { cs, .. }) => cs
                .iter()
                .map(|c| [Line::default(), Line::new(notation.number(c), Ink::Feedback)])
                .collect(),
            _ => Vec::new(),
        };
        let is_filling = experiment.map(OpenStage::Experiment) == Some(moment.stage());
        let first_new = moment
            .ticks_inherited()
            .saturating_sub(usize::from(experiment == Some(Experiment::Impulse)));
        let cell = |s: usize, e: usize| match terms.get(s + e).map(|term| notation.number(term)) {
            Some(term) if is_filling && s + e >= first_new => {
                Line::plain(" ").with(format!("[{term}]"), Ink::Asked)
            }
            Some(term) => Line::plain(format!("  {term} ")),
            None => Line::faint("  ? "),
        };
        let size = moment.round().size;
        let focus = if is_filling { (size, size - 1) } else { (0, 0) };
        let sheet =
            TableFrame { weights, focus, ..TableFrame::square(size) }.sheet(notation.charset, cell);
        (
            format!("Table of {name}"),
            Sheet { notes: verdict.map(verdict_note).into_iter().collect(), ..sheet },
        )
    })
}

/// What goes in and comes out in an experiment; later, what is known and what the guess predicts.
pub fn tape(moment: OpenMoment, notation: Notation) -> Sheet {
    let field = moment.run.field;
    let cells = |terms: &[Scalar], ink: &dyn Fn(usize) -> Ink| {
        Vec::from_iter(
            terms
                .iter()
                .enumerate()
                .map(|(tick, term)| Line::new(notation.number(term), ink(tick))),
        )
    };
    let plain = |terms: &[Scalar]| cells(terms, &|_| Ink::Plain);
    let rows = match (moment.stage(), moment.guess(), &moment.round().difference) {
        (OpenStage::Start, ..) => vec![("input", Vec::new()), ("output", Vec::new())],
        (OpenStage::Experiment(experiment), ..) => {
            let ink = |tick| if tick < moment.ticks_inherited() { Ink::Plain } else { Ink::Asked };
            let mut output = cells(moment.output(experiment), &ink);
            output.extend(moment.awaiting.map(|_| Line::new("?", Ink::Current)));
            output.resize(moment.ticks(), Line::faint("?"));
            let mut rows = vec![
                ("input", cells(&experiment.input(field, moment.ticks()), &|_| Ink::Accent)),
                ("output", output),
            ];
            rows.extend(
                (experiment == Experiment::Impulse)
                    .then(|| ("h = output - f", cells(&moment.transfer(), &ink))),
            );
            rows
        }
        (OpenStage::Reply, Some(guess), Some((experiment, at))) if moment.awaiting.is_none() => {
            let agreed: Vec<_> = response(guess, *experiment).take(at.index).collect();
            let [hidden, guessed] = [
                Line::new(notation.number(&at.actual), Ink::Current),
                Line::new(format!("✗ {}", notation.number(&at.guessed)), Ink::Bad),
            ]
            .map(|last| [plain(&agreed), vec![last]].concat());
            vec![
                ("input", cells(&experiment.input(field, at.index + 1), &|_| Ink::Accent)),
                ("hidden", hidden),
                ("guess", guessed),
            ]
        }
        (_, Some(guess), _) => {
            let predicted = |experiment| {
                let known = moment.output(experiment);
                let terms = [
                    known,
                    &guess::batch(&mut response(guess, experiment).skip(known.len()), known),
                ]
                .concat();
                cells(&terms, &|tick| if tick < known.len() { Ink::Plain } else { Ink::Accent })
            };
            vec![
                ("guess, fed 0 0 …", predicted(Experiment::Silence)),
                ("guess, fed 1 0 …", predicted(Experiment::Impulse)),
            ]
        }
        (_, None, _) => {
            vec![("f", plain(moment.output(Experiment::Silence))), ("h", plain(&moment.transfer()))]
        }
    };
    let action = moment
        .round()
        .difference
        .as_ref()
        .filter(|_| moment.stage() == OpenStage::Reply && moment.awaiting.is_none())
        .map_or(0, |(_, at)| at.index + 1);
    lay_out(rows, action.max(moment.ticks()), notation)
}

/// The guess's output, from its two rules.
fn response(
    guess: &OpenHypothesis,
    experiment: Experiment,
) -> impl Iterator<Item = Scalar> + use<> {
    let transfer = [guess.direct.clone()].into_iter().chain(guess.forced.terms());
    guess.free.terms().zip(transfer).map(move |(free, transfer)| {
        if experiment == Experiment::Impulse { &free + &transfer } else { free }
    })
}

/// One input, run through the hidden circuit and through the learned one.
pub fn trial(feed: &Feed, [hidden, learned]: [&Machine; 2], notation: Notation) -> Sheet {
    let row = |terms: &mut dyn Iterator<Item = Scalar>, ink| {
        Vec::from_iter(terms.take(TRIAL_TICKS).map(|term| Line::new(notation.number(&term), ink)))
    };
    let outputs = |machine: &Machine| machine.ticks(feed.values()).flat_map(|tick| tick.outputs);
    let rows = vec![
        ("input", row(&mut feed.values().flatten(), Ink::Accent)),
        ("hidden", row(&mut outputs(hidden), Ink::Plain)),
        ("learned", row(&mut outputs(learned), Ink::Output)),
    ];
    lay_out(rows, 0, notation)
}

/// The first `in_view` ticks are kept in view.
fn lay_out(rows: Vec<Row>, in_view: usize, notation: Notation) -> Sheet {
    let ticks = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let mut grid = Grid::new(notation.charset, 1);
    for (name, cells) in [("tick", (0..ticks).map(|tick| Line::faint(tick.to_string())).collect())]
        .into_iter()
        .chain(rows)
    {
        grid.named_row(Line::new(name, Ink::Strong), cells);
    }
    Sheet { focus: Point { x: grid.offset(in_view + 1), y: 0 }, ..grid.sheet(1) }
}
