//! How each generator is written.

use super::{Canvas, Part};
use crate::circuit::Kind;
use crate::text::{Charset, Notation, Point};

/// A node on one line: the text before its number, the number, and the text after.
pub struct Symbol {
    opening: &'static str,
    value: String,
    closing: &'static str,
}

impl Symbol {
    pub fn of(kind: &Kind, notation: Notation) -> Self {
        let (opening, closing) = match kind {
            Kind::Register(_) => ("[x=", "]"),
            Kind::Multiplier(_) => ("[×", "]"),
            Kind::Adder => ("(+)", ""),
            Kind::Copier => ("(c)", ""),
            Kind::Input => ("(in)", ""),
            Kind::Output => ("(out)", ""),
        };
        let value = kind.value().map(|value| notation.number(value)).unwrap_or_default();
        Self { opening, value, closing }
    }

    pub fn width(&self) -> usize {
        [self.opening, &self.value, self.closing].iter().map(|text| text.chars().count()).sum()
    }

    /// Draws it, and gives its last cell.
    pub fn draw(&self, canvas: &mut Canvas, at: Point, node: usize) -> Point {
        let at = canvas.text(at, self.opening, Part::Node(node));
        let at = canvas.text(at, &self.value, Part::Value(node));
        let end = canvas.text(at, self.closing, Part::Node(node));
        Point { x: end.x - 1, ..end }
    }
}

/// An adder stretched to `height` lines, so that each of its wires has an arrowhead of its own.
pub fn tall_adder(canvas: &mut Canvas, at: Point, height: usize, node: usize, charset: Charset) {
    let [top, side, middle, bottom] =
        charset.pick(["╔═╗", "║ ║", "║+║", "╚═╝"], ["/=\\", "| |", "|+|", "\\=/"]);
    for line in 0..height {
        let text = match line {
            0 => top,
            _ if line == height - 1 => bottom,
            _ if line == height / 2 => middle,
            _ => side,
        };
        canvas.text(Point { y: at.y + line, ..at }, text, Part::Node(node));
    }
}
