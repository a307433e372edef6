//! One cost plotted against the order: a panel of bars for each strategy, with its bound.

use super::{contender, full_name};
use crate::run::cost::{Cost, Measure};
use crate::text::{Charset, Ink, Line, Point, Sheet, capitalised, grouped};

/// One for each panel, in the order of a comparison's costs.
const INKS: [Ink; 4] = [Ink::Output, Ink::Feedback, Ink::Good, Ink::Asked];
const EIGHTHS: [char; 9] = [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
/// For the numbers on the axis, and the names of the lines under it.
const MARGIN: usize = 5;
const GAP: usize = 2;

pub struct Chart<'a> {
    /// For each order from 1 up, the comparison's costs.
    pub survey: &'a [Vec<Cost>],
    pub measure: Measure,
    /// The order whose counts are written out.
    pub marked: Option<usize>,
    pub charset: Charset,
}

/// The most orders that a chart of this width has room for.
pub fn panel_width(width: usize) -> usize {
    (width.saturating_sub(MARGIN + 1 + GAP * (INKS.len() - 1)) / INKS.len()).max(1)
}

impl Chart<'_> {
    pub fn title(&self) -> String {
        capitalised(full_name(self.measure))
            + if self.is_logarithmic() { ", log scale" } else { "" }
    }

    /// In this many columns and lines, if they are enough.
    pub fn sheet(&self, size: Point) -> Sheet {
        if self.survey.is_empty() {
            return Sheet::default();
        }
        let bar_width = (panel_width(size.x) / self.survey.len()).max(1);
        let legend = self.legend(bar_width);
        let bars = self.bars(size.y.saturating_sub(legend.len()).max(2), bar_width);
        Sheet::figure([bars, legend].concat())
    }

    fn is_logarithmic(&self) -> bool {
        matches!(self.measure, Measure::Elimination | Measure::OnePass)
    }

    /// The count and the bound of each bar, panel by panel.
    fn panels(&self) -> Vec<Vec<(usize, usize)>> {
        let bar = |cost: &Cost, order| (self.measure.of(cost), self.measure.bound(cost, order).1);
        let panel = |place: usize| {
            self.survey.iter().zip(1..).map(|(costs, order)| bar(&costs[place], order)).collect()
        };
        (0..self.survey[0].len()).map(panel).collect()
    }

    fn bars(&self, height: usize, bar_width: usize) -> Vec<Line> {
        let panels = self.panels();
        let top = panels
            .iter()
            .flatten()
            .map(|&(count, bound)| count.max(bound))
            .max()
            .unwrap_or(0)
            .max(2);
        let top = top.next_multiple_of(10usize.pow(top.ilog10().max(2) - 1));
        let scale = |value: usize| {
            if self.is_logarithmic() { (value as f64).ln_1p() } else { value as f64 }
        };
        let eighths =
            |value| (scale(value) / scale(top) * (8 * (height - 1)) as f64).round() as usize;
        let line_of = |value| (eighths(value) + 4) / 8;
        let length =
            |count, bound| if count == bound { 8 * line_of(bound) } else { eighths(count) };
        let labels: Vec<_> = match self.is_logarithmic() {
            true => (1..=top.ilog10()).map(|power| 10usize.pow(power)).collect(),
            false => vec![top / 2, top],
        };
        // It lies at the foot of its cell, and so on top of a bar that reaches it. A bar that
        // passes it hides it.
        let rule = self.charset.pick('▁', '_');
        let line = |y: usize| {
            let label =
                labels.iter().rfind(|&&label| line_of(label) == y).map(|&label| rounded(label));
            let mut line = Line::faint(format!("{:>MARGIN$}│", label.unwrap_or_default()));
            for (place, (bars, ink)) in panels.iter().zip(&INKS).enumerate() {
                line = line.with(" ".repeat(place.min(1) * GAP), Ink::Plain);
                for &(count, bound) in bars {
                    let (sign, ink) = match line_of(bound) == y && length(count, bound) <= 8 * y + 4
                    {
                        true => (rule, Ink::Strong),
                        false => (EIGHTHS[length(count, bound).saturating_sub(8 * y).min(8)], *ink),
                    };
                    (0..bar_width).for_each(|_| line.push_char(sign, ink));
                }
            }
            line
        };
        (0..height).rev().map(line).collect()
    }

    /// The orders, and under them what each panel shows.
    fn legend(&self, bar_width: usize) -> Vec<Line> {
        let (orders, order) = (self.survey.len(), self.marked.unwrap_or(1));
        let width = orders * bar_width;
        let row = |name: &str, cell: &dyn Fn(&Cost, Ink) -> Line| {
            let mut line = Line::faint(format!("{name:>MARGIN$} "));
            for (place, (cost, &ink)) in self.survey[order - 1].iter().zip(&INKS).enumerate() {
                let gap = (MARGIN + 1 + place * (width + GAP))
                    .saturating_sub(line.width())
                    .max(place.min(1));
                line = line
                    .with(" ".repeat(gap), Ink::Plain)
                    .then(cell(cost, ink).adapted(self.charset));
            }
            line
        };
        let bound = |cost: &Cost| self.measure.bound(cost, order);
        let name =
            |cost: &Cost, ink| Line::new(contender(cost), ink).truncated(width, self.charset);
        // A late run has the formula of the run before it, which may need the room of both.
        let formula = |cost: &Cost, _| {
            let formula = Line::plain(bound(cost).0).adapted(self.charset);
            if cost.settings.lateness == 0 || formula.width() <= width {
                formula
            } else {
                Line::faint("both")
            }
        };
        let axis = |_: &Cost, _| match self.marked {
            Some(order) => Line::plain(" ".repeat(order * bar_width - bar_width.div_ceil(2)))
                .with("▲", Ink::Accent),
            None => Line::faint(format!("1{orders:>0$}", width - 1)),
        };
        let mut lines = vec![
            row(&self.marked.map_or("n".into(), |order| format!("n={order}")), &axis),
            row("", &name),
            row("bound", &formula),
        ];
        if self.marked.is_some() {
            lines.extend([
                row("=", &|cost, _| Line::plain(grouped(bound(cost).1))),
                row("count", &|cost, ink| Line::new(grouped(self.measure.of(cost)), ink)),
                row("m", &|cost, _| {
                    Line::faint(cost.longest_counterexample.map_or("-".into(), grouped))
                }),
            ]);
        }
        lines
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
