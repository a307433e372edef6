//! A grid of characters in which every cell knows what it is a part of.

use unicode_width::UnicodeWidthChar;

use crate::text::{Charset, Ink, Line, Point};

/// What a cell belongs to. Nodes, states and transitions go by their places in their lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A circuit's node, or an automaton's state.
    Node(usize),
    /// A multiplier's or register's number, or a state's output.
    Value(usize),
    Name(usize),
    /// The wires that leave this node.
    Wire(usize),
    /// A transition's weight.
    Weight(usize),
    Decoration,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
}

use Direction::{Down, Left, Right, Up};

impl Direction {
    pub fn opposite(self) -> Self {
        match self {
            Up => Down,
            Down => Up,
            Left => Right,
            Right => Left,
        }
    }

    pub fn from(self, Point { x, y }: Point) -> Point {
        match self {
            Up => Point { x, y: y - 1 },
            Down => Point { x, y: y + 1 },
            Left => Point { x: x - 1, y },
            Right => Point { x: x + 1, y },
        }
    }

    fn between(from: Point, to: Point) -> Self {
        match (to.x.cmp(&from.x), to.y > from.y) {
            (std::cmp::Ordering::Less, _) => Left,
            (std::cmp::Ordering::Greater, _) => Right,
            (_, true) => Down,
            (_, false) => Up,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Glyph {
    Char(char),
    /// The right half of a wide character.
    Covered,
    /// Whether a wire leaves the cell in each [`Direction`].
    Wire([bool; 4]),
    Arrowhead(Direction),
}

#[derive(Clone, Debug)]
pub struct Canvas {
    charset: Charset,
    rows: Vec<Vec<Option<(Glyph, Part)>>>,
}

impl Canvas {
    pub fn new(charset: Charset) -> Self {
        Self { charset, rows: Vec::new() }
    }

    /// Writes text, and gives the point just after it.
    pub fn text(&mut self, mut at: Point, text: &str, part: Part) -> Point {
        for c in self.charset.adapt(text).chars() {
            let halves = [Glyph::Char(c), Glyph::Covered];
            for glyph in halves.into_iter().take(c.width().unwrap_or(0)) {
                *self.cell(at) = Some((glyph, part));
                at.x += 1;
            }
        }
        at
    }

    /// Draws a wire through these corners, with an arrowhead in the last cell. It starts in the
    /// node that it leaves, or on the wire that it branches from.
    pub fn arrow(&mut self, corners: &[Point], part: Part) {
        let mut heading = None;
        for pair in corners.windows(2) {
            let (mut at, direction) = (pair[0], Direction::between(pair[0], pair[1]));
            while at != pair[1] {
                self.connect(at, direction, part);
                at = direction.from(at);
                self.connect(at, direction.opposite(), part);
                heading = Some((at, direction));
            }
        }
        if let Some((at, direction)) = heading {
            *self.cell(at) = Some((Glyph::Arrowhead(direction), part));
        }
    }

    /// Puts a question mark in place of a part, and keeps its room.
    pub fn blank_out(&mut self, is_blank: impl Fn(Part) -> bool) {
        for row in &mut self.rows {
            let mut previous = None;
            for (glyph, part) in row.iter_mut().flatten().filter(|(_, part)| is_blank(*part)) {
                *glyph = Glyph::Char(if previous == Some(*part) { ' ' } else { '?' });
                previous = Some(*part);
            }
        }
    }

    /// The last cell of a part, reading from the top left.
    pub fn locate(&self, part: Part) -> Option<Point> {
        self.rows.iter().enumerate().rev().find_map(|(y, row)| {
            let x = row.iter().rposition(|cell| cell.is_some_and(|(_, found)| found == part))?;
            Some(Point { x, y })
        })
    }

    pub fn lines(&self, ink: impl Fn(Part) -> Ink) -> Vec<Line> {
        let line = |row: &Vec<Option<(Glyph, Part)>>| {
            let mut line = Line::default();
            for cell in row {
                match *cell {
                    None => line.push_char(' ', Ink::Plain),
                    Some((Glyph::Covered, _)) => {}
                    Some((Glyph::Char(c), part)) => line.push_char(c, ink(part)),
                    Some((Glyph::Wire(ways), part)) => {
                        line.push_char(wire_char(ways, self.charset), ink(part))
                    }
                    Some((Glyph::Arrowhead(to), part)) => {
                        let heads = self.charset.pick(['▲', '▼', '◄', '►'], ['^', 'v', '<', '>']);
                        line.push_char(heads[to as usize], ink(part));
                    }
                }
            }
            line
        };
        self.rows.iter().map(line).collect()
    }

    fn connect(&mut self, at: Point, direction: Direction, part: Part) {
        if let (Glyph::Wire(ways), _) = self.cell(at).get_or_insert((Glyph::Wire([false; 4]), part))
        {
            ways[direction as usize] = true;
        }
    }

    fn cell(&mut self, at: Point) -> &mut Option<(Glyph, Part)> {
        self.rows.resize(self.rows.len().max(at.y + 1), Vec::new());
        let row = &mut self.rows[at.y];
        row.resize(row.len().max(at.x + 1), None);
        &mut row[at.x]
    }
}

fn wire_char([up, down, left, right]: [bool; 4], charset: Charset) -> char {
    let (unicode, ascii) = match (up, down, left, right) {
        (_, _, false, false) => ('│', '|'),
        (false, false, _, _) => ('─', '-'),
        (false, true, false, true) => ('┌', '.'),
        (false, true, true, false) => ('┐', '.'),
        (true, false, false, true) => ('└', '\''),
        (true, false, true, false) => ('┘', '\''),
        (true, true, false, true) => ('├', '+'),
        (true, true, true, false) => ('┤', '+'),
        (false, true, true, true) => ('┬', '+'),
        (true, false, true, true) => ('┴', '+'),
        (true, true, true, true) => ('┼', '+'),
    };
    charset.pick(unicode, ascii)
}
