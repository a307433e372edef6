//! One cost plotted against the order, beside the paper's bound.

use super::{contender, names};
use crate::cost::{Cost, Measure};
use crate::text::{Ink, Line, Point, Sheet, grouped};

/// In the order of a comparison's costs. Signs, so that nothing is told by colour alone.
const MARKS: [(char, Ink); 4] =
    [('L', Ink::Output), ('D', Ink::Feedback), ('C', Ink::Good), ('*', Ink::Asked)];
const SHARED: (char, Ink) = ('#', Ink::Strong);
const BOUND: (char, Ink) = ('.', Ink::Faint);
const AXIS_LINES: usize = 2;

pub struct Chart<'a> {
    /// For each order from 1 up, the comparison's costs.
    pub survey: &'a [Vec<Cost>],
    pub measure: Measure,
}

impl Chart<'_> {
    /// The paper's bound for Algorithm 1. It has none for the one pass, which is set against n⁴ too.
    fn bound(&self) -> (&'static str, fn(f64) -> f64) {
        match self.measure {
            Measure::Membership => ("2n", |n| 2.0 * n),
            Measure::Equivalence => ("n", |n| n),
            Measure::Cells => ("n²", |n| n * n),
            Measure::Elimination | Measure::OnePass => ("n⁴", |n| n.powi(4)),
        }
    }

    pub fn title(&self) -> String {
        format!(
            "{}{}",
            names(self.measure).1,
            if self.is_logarithmic() { ", log scale" } else { "" }
        )
    }

    fn is_logarithmic(&self) -> bool {
        self.measure == Measure::OnePass
    }

    /// The plot in this many columns and lines, with one order marked on its axis.
    pub fn plot(&self, size: Point, marked: Option<usize>) -> Sheet {
        let (orders, bound) = (self.survey.len(), self.bound().1);
        let counts = self.survey.iter().flatten().map(|cost| self.measure.of(cost));
        let top = counts.max().unwrap_or(0).max(bound(orders as f64) as usize).max(2);
        let margin = 4;
        let step = (size.x.saturating_sub(margin + 2) / orders.max(1)).max(1);
        let (width, height) = (step * orders + 1, size.y.saturating_sub(AXIS_LINES).max(2));
        let scale = |value: f64| if self.is_logarithmic() { value.max(1.0).ln() } else { value };
        let level = |value: f64| {
            ((scale(value) / scale(top as f64) * (height - 1) as f64).round() as usize)
                .min(height - 1)
        };

        let mut cells = vec![vec![(' ', Ink::Plain); width]; height];
        for x in step - 1..step * orders {
            cells[level(bound((x + 1) as f64 / step as f64))][x] = BOUND;
        }
        for (costs, order) in self.survey.iter().zip(1..) {
            let levels: Vec<_> =
                costs.iter().map(|cost| level(self.measure.of(cost) as f64)).collect();
            for &y in &levels {
                // Two marks that meet stand side by side, if there is room.
                let met: Vec<_> = levels
                    .iter()
                    .zip(MARKS)
                    .filter(|&(&other, _)| other == y)
                    .map(|(_, mark)| mark)
                    .collect();
                let marks = if met.len() <= step.min(2) { met } else { vec![SHARED] };
                cells[y][step * order - marks.len()..step * order].copy_from_slice(&marks);
            }
        }

        let labels = match self.is_logarithmic() {
            true => (0..=top.ilog10()).map(|power| 10usize.pow(power)).collect(),
            false => vec![0, top / 2, top],
        };
        let line = |(y, row): (usize, Vec<(char, Ink)>)| {
            let label = labels
                .iter()
                .rfind(|&&label| level(label as f64) == y)
                .map(|&label| rounded(label));
            let mut line = Line::faint(format!("{:>margin$}│", label.unwrap_or_default()));
            row.into_iter().for_each(|(mark, ink)| line.push_char(mark, ink));
            line
        };
        let mut lines: Vec<_> = cells.into_iter().enumerate().rev().map(line).collect();
        let under = |x: usize| {
            if marked.is_some_and(|order| step * order - 1 == x) {
                ("▲", Ink::Accent)
            } else {
                ("─", Ink::Faint)
            }
        };
        lines.push(
            (0..width)
                .map(under)
                .fold(Line::faint(" ".repeat(margin) + "┼"), |line, (mark, ink)| {
                    line.with(mark, ink)
                }),
        );
        let numbers: String =
            (1..=orders / 4).map(|group| format!("{:>1$}", 4 * group, 4 * step)).collect();
        lines.push(Line::faint(format!("{:>margin$} {numbers}", "n")));
        Sheet::figure(lines)
    }

    /// What each mark stands for and, with an order, its count there.
    pub fn key(&self, order: Option<usize>) -> Vec<Line> {
        let (name, bound) = self.bound();
        let costs = self.survey.get(order.unwrap_or(1) - 1).into_iter().flatten();
        let entries =
            costs.zip(MARKS).map(|(cost, mark)| (mark, contender(cost), self.measure.of(cost)));
        let entries = entries.chain([(
            BOUND,
            format!("the paper's {name}"),
            bound(order.unwrap_or(1) as f64) as usize,
        )]);
        let entry = |((mark, ink), name, count): ((char, Ink), String, usize)| match order {
            Some(_) => Line::new(mark.to_string(), ink)
                .with(format!(" {name:15}{:>8}", grouped(count)), Ink::Plain),
            None => Line::new(mark.to_string(), ink)
                .with(format!("\u{a0}{}", name.replace(' ', "\u{a0}")), Ink::Faint),
        };
        let shared = Line::new(SHARED.0.to_string(), SHARED.1).with("\u{a0}overlap", Ink::Faint);
        entries.map(entry).chain([shared]).collect()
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
