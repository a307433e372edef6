//! A figure as lines and boxes, measured in half cells so that a cell's middle is a whole number.

use unicode_width::UnicodeWidthStr;

use crate::diagram::figure::{Figure, Path, PlacedSymbol};
use crate::diagram::geometry::{Direction, Part, at};
use crate::diagram::symbol::Outline;
use crate::text::{Ink, Point, Sheet};

pub struct Picture {
    pub size: Point,
    pub wires: Vec<Wire>,
    /// Where a wire forks. Wires that only cross have no dot.
    pub dots: Vec<Point>,
    pub boxes: Vec<Caption>,
}

pub struct Wire {
    pub points: Vec<Point>,
    pub has_arrowhead: bool,
}

pub struct Caption {
    pub corner: Point,
    pub size: Point,
    pub outline: Outline,
    pub text: String,
    pub is_faint: bool,
}

impl Caption {
    pub fn centre(&self) -> Point {
        at(self.corner.x + self.size.x / 2, self.corner.y + self.size.y / 2)
    }
}

fn middle(cell: Point) -> Point {
    at(2 * cell.x + 1, 2 * cell.y + 1)
}

fn doubled(point: Point) -> Point {
    at(2 * point.x, 2 * point.y)
}

impl Picture {
    pub fn of_figure(figure: &Figure) -> Self {
        let starts = figure.paths.iter().map(|path| path.corners[0]);
        let forks =
            starts.filter(|&start| !figure.shapes.iter().any(|shape| shape.contains(start)));
        Self {
            size: doubled(figure.size()),
            wires: figure.paths.iter().map(wire).collect(),
            dots: forks.map(middle).collect(),
            boxes: figure
                .shapes
                .iter()
                .filter(|shape| shape.symbol.size.x > 0)
                .map(caption)
                .collect(),
        }
    }

    /// A listing, with each word where it is on the screen.
    pub fn of_listing(sheet: &Sheet) -> Self {
        let mut boxes = Vec::new();
        for (y, line) in sheet.lines.iter().enumerate() {
            let mut x = 0;
            for span in line.spans() {
                for word in span.text.split_inclusive(' ') {
                    let (text, is_faint) = (word.trim_end().to_owned(), span.ink == Ink::Faint);
                    let (corner, size) = (doubled(at(x, y)), doubled(at(text.width(), 1)));
                    boxes.extend((!text.is_empty()).then_some(Caption {
                        corner,
                        size,
                        outline: Outline::None,
                        text,
                        is_faint,
                    }));
                    x += word.width();
                }
            }
        }
        Self {
            size: doubled(at(sheet.width(), sheet.lines.len())),
            wires: Vec::new(),
            dots: Vec::new(),
            boxes,
        }
    }
}

/// A wire runs on to the far edge of its last cell, where it touches its shape.
fn wire(path: &Path) -> Wire {
    let mut points: Vec<_> = path.corners.iter().copied().map(middle).collect();
    if let [.., before, end] = &mut points[..] {
        *end = Direction::between(*before, *end).from(*end);
    }
    Wire { points, has_arrowhead: path.has_arrowhead }
}

fn caption(PlacedSymbol { corner, symbol }: &PlacedSymbol) -> Caption {
    Caption {
        corner: doubled(*corner),
        size: doubled(symbol.size),
        outline: symbol.outline,
        text: format!("{}{}", symbol.lead, symbol.number()).trim().to_owned(),
        is_faint: matches!(symbol.number_part, Part::Name(_)),
    }
}
