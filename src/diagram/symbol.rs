//! How each kind of node looks.

use unicode_width::UnicodeWidthStr;

use super::Canvas;
use super::geometry::{Part, at};
use crate::algebra::Scalar;
use crate::model::Kind;
use crate::text::{Charset, Line, Notation, Point};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outline {
    Square,
    Round,
    /// A box around the text, big enough for many wires.
    Frame,
    None,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbol {
    pub outline: Outline,
    pub size: Point,
    /// The part that the outline and the lead belong to.
    pub part: Part,
    /// The caption is the lead and then the number.
    pub lead: String,
    number: String,
    pub number_part: Part,
}

/// What the registers hold, or the weights on the states, in the middle of a run.
#[derive(Clone, Copy)]
pub struct Held<'a> {
    /// By node or by state.
    pub signals: &'a [Scalar],
    /// The room to keep for each number.
    pub digits: usize,
}

impl Held<'_> {
    pub fn weight_on(self, state: usize, notation: Notation) -> String {
        format!(
            "{:room$}",
            format!(" {{{}}}", notation.number(&self.signals[state])),
            room = self.digits + 3
        )
    }
}

/// Names longer than this are cut, so that one cannot stretch the whole drawing.
const LONGEST_NAME: usize = 24;

pub fn shown_name(name: &str, charset: Charset) -> String {
    Line::plain(name).truncated(LONGEST_NAME, charset).to_string()
}

impl Symbol {
    fn new(
        outline: Outline,
        lead: &str,
        number: String,
        parts: (Part, Part),
        charset: Charset,
    ) -> Self {
        let lead = charset.adapt(lead).into_owned();
        let caption = lead.width() + number.width();
        let size = match outline {
            Outline::Square | Outline::Round => at(caption + 2, 1),
            Outline::Frame => at(caption + 2, 3),
            Outline::None => at(caption, 1),
        };
        Self { outline, size, part: parts.0, lead, number, number_part: parts.1 }
    }

    /// A register's number takes at least `register_digits`, so that it can change in place.
    pub fn node(kind: &Kind, node: usize, register_digits: usize, notation: Notation) -> Self {
        let (outline, lead, number) = match kind {
            Kind::Register(held) => {
                (Outline::Square, "x=", format!("{:register_digits$}", notation.number(held)))
            }
            Kind::Multiplier(factor) => (Outline::Square, "×", notation.number(factor)),
            Kind::Adder => (Outline::Round, "+", String::new()),
            Kind::Copier => (Outline::Round, "c", String::new()),
            Kind::Input => (Outline::Round, "in", String::new()),
            Kind::Output => (Outline::Round, "out", String::new()),
        };
        Self::new(outline, lead, number, (Part::Node(node), Part::Value(node)), notation.charset)
    }

    pub fn state(
        outline: Outline,
        lead: &str,
        output: String,
        state: usize,
        charset: Charset,
    ) -> Self {
        Self::new(outline, lead, output, (Part::Node(state), Part::Value(state)), charset)
    }

    pub fn text(lead: &str, number: String, part: Part, charset: Charset) -> Self {
        Self::new(Outline::None, lead, number, (Part::Decoration, part), charset)
    }

    /// The same in a frame of this height, so that each of many wires has its own arrowhead.
    pub fn framed(self, height: usize) -> Self {
        Self { outline: Outline::Frame, size: at(self.size.x, height), ..self }
    }

    pub fn number(&self) -> &str {
        self.number.trim()
    }

    pub fn draw(&self, canvas: &mut Canvas, corner: Point, charset: Charset) {
        let [opening, closing] = match self.outline {
            Outline::Square => ["[", "]"],
            Outline::Round => ["(", ")"],
            Outline::Frame => {
                self.draw_frame(canvas, corner, charset);
                [charset.pick("║", "|"); 2]
            }
            Outline::None => [""; 2],
        };
        let pen = canvas.text(at(corner.x, corner.y + self.size.y / 2), opening, self.part);
        let pen = canvas.text(pen, &self.lead, self.part);
        let pen = canvas.text(pen, &self.number, self.number_part);
        canvas.text(pen, closing, self.part);
    }

    fn draw_frame(&self, canvas: &mut Canvas, corner: Point, charset: Charset) {
        let [top, side, bottom] = charset.pick(
            [["╔", "═", "╗"], ["║", " ", "║"], ["╚", "═", "╝"]],
            [["/", "=", "\\"], ["|", " ", "|"], ["\\", "=", "/"]],
        );
        for line in 0..self.size.y {
            let [left, fill, right] = match line {
                0 => top,
                _ if line == self.size.y - 1 => bottom,
                _ => side,
            };
            canvas.text(
                at(corner.x, corner.y + line),
                &[left, &fill.repeat(self.size.x - 2), right].concat(),
                self.part,
            );
        }
    }
}
