//! One cost plotted against the order: a line for each strategy, on one axis.

use super::{contender, full_name};
use crate::run::cost::{Cost, Measure};
use crate::text::{Charset, Grid, Ink, Line, Plot, Point, Sheet, capitalised, grouped};

/// The mark and the ink of each line, in the order of a comparison's costs.
const PENS: [(char, Ink); 4] =
    [('L', Ink::Output), ('D', Ink::Feedback), ('C', Ink::Good), ('+', Ink::Asked)];

pub struct Chart<'a> {
    /// For each order from 1 up, the comparison's costs.
    pub survey: &'a [Vec<Cost>],
    pub measure: Measure,
    /// The order whose counts are written out.
    pub marked: Option<usize>,
    pub charset: Charset,
}

impl Chart<'_> {
    pub fn title(&self) -> String {
        capitalised(full_name(self.measure))
            + if self.is_logarithmic() { ", log scale" } else { "" }
    }

    /// In this many columns and lines, if they are enough.
    pub fn sheet(&self, room: Point) -> Sheet {
        let Some(costs) = self.survey.get(self.marked.unwrap_or(1) - 1) else {
            return Sheet::default();
        };
        let key = self.key(costs);
        let is_beside = room.x > 2 * key[0].width();
        let mut lines = self.plot(match is_beside {
            true => Point { x: room.x - key[0].width() - 2, ..room },
            false => Point { y: room.y.saturating_sub(key.len()), ..room },
        });
        if is_beside {
            lines.iter_mut().zip(key).for_each(|(line, key)| {
                *line = std::mem::take(line).with("  ", Ink::Plain).then(key)
            });
        } else {
            lines.extend(key);
        }
        Sheet::figure(lines)
    }

    fn is_logarithmic(&self) -> bool {
        matches!(self.measure, Measure::Elimination | Measure::OnePass)
    }

    fn plot(&self, room: Point) -> Vec<Line> {
        let counts =
            |place: usize| self.survey.iter().map(move |costs| self.measure.of(&costs[place]));
        let top = (0..PENS.len()).flat_map(counts).max().unwrap_or(0).max(2);
        let top = top.next_multiple_of(2 * 10usize.pow(top.ilog10().max(2) - 2));
        let scale = |count: usize| {
            if self.is_logarithmic() { (count.max(1) as f64).ln() } else { count as f64 }
        };
        let height = |count| scale(count) / scale(top);
        let labels = match self.is_logarithmic() {
            true => (0..=top.ilog10()).map(|power| 10usize.pow(power)).collect(),
            false => vec![0, top, top / 2],
        };
        let labels = labels.into_iter().map(|count| (height(count), rounded(count))).collect();
        let orders = self.survey.len();
        let mut plot = Plot::new(1..=orders, labels, room, self.charset);
        for (place, (_, ink)) in PENS.into_iter().enumerate().rev() {
            plot.join(&Vec::from_iter(counts(place).map(height)), ink);
        }
        // Each line has its marks at orders of its own, so that none hides another's.
        for (place, (mark, ink)) in PENS.into_iter().enumerate() {
            for (count, order) in
                counts(place).zip(1..).filter(|&(_, order)| (orders - order) % PENS.len() == place)
            {
                plot.mark(order, height(count), mark, ink);
            }
        }
        plot.lines(self.marked)
    }

    /// Each line's strategy and bound, with their numbers at the marked order.
    fn key(&self, costs: &[Cost]) -> Vec<Line> {
        let mut grid = Grid::new(self.charset, 2);
        if let Some(order) = self.marked {
            grid.named_row(
                Line::new(format!("n = {order}"), Ink::Accent),
                ["bound", "", "count", "m"].map(Line::faint),
            );
        }
        for (cost, (mark, ink)) in costs.iter().zip(PENS) {
            let (formula, bound) = self.measure.bound(cost, self.marked.unwrap_or(1));
            let numbers = [
                Line::plain(format!("= {}", grouped(bound))),
                Line::new(grouped(self.measure.of(cost)), ink),
                Line::faint(cost.longest_counterexample.map_or("-".into(), grouped)),
            ];
            let formula = Line::plain(if self.marked.is_some() {
                formula.into()
            } else {
                format!("bound {formula}")
            });
            let numbers = numbers.into_iter().filter(|_| self.marked.is_some());
            grid.named_row(
                Line::new(format!("{mark} {}", contender(cost)), ink),
                [formula].into_iter().chain(numbers),
            );
        }
        grid.lines()
    }
}

/// "64", "12k" or "3M".
fn rounded(count: usize) -> String {
    match count {
        ..10_000 => count.to_string(),
        10_000..1_000_000 => format!("{}k", count / 1_000),
        _ => format!("{}M", count / 1_000_000),
    }
}
