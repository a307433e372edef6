//! A grid of characters in which every cell knows what it is a part of.

use std::collections::HashMap;
use std::ops::Range;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::geometry::{Direction, Part, at};
use crate::notation::text::{Anchor, Charset, Ink, Line, Link, Point};

const LONG_STRETCH: usize = 16;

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
    stretches: HashMap<Point, (Direction, Part, usize)>,
    /// The other rows stay blank.
    drawn_rows: Range<usize>,
}

impl Canvas {
    pub fn new(charset: Charset) -> Self {
        Self { charset, rows: Vec::new(), stretches: HashMap::new(), drawn_rows: 0..usize::MAX }
    }

    /// Returns a canvas that draws only these rows. It has its whole size from the start, so that
    /// it keeps its place in a pane that scrolls.
    pub fn only_in_rows(drawn_rows: Range<usize>, size: Point, charset: Charset) -> Self {
        let mut rows = vec![Vec::new(); size.y];
        rows[drawn_rows.start].resize(size.x, None);
        Self { rows, drawn_rows, ..Self::new(charset) }
    }

    /// Writes text, and gives the point just after it.
    pub fn text(&mut self, mut at: Point, text: &str, part: Part) -> Point {
        for c in self.charset.adapt(text).chars() {
            let halves = [Glyph::Char(c), Glyph::Covered];
            for glyph in halves.into_iter().take(c.width().unwrap_or(0)) {
                self.put(at, glyph, part);
                at.x += 1;
            }
        }
        at
    }

    /// Draws a wire through these corners, passing under any text. It starts in the node that it
    /// leaves, or on the wire that it branches from.
    pub fn wire(&mut self, corners: &[Point], has_arrowhead: bool, part: Part) {
        let mut heading = None;
        for pair in corners.windows(2).filter(|pair| pair[0] != pair[1]) {
            let direction = Direction::between(pair[0], pair[1]);
            heading = Some((pair[1], direction));
            if self.is_drawn(pair[0], pair[1], part) {
                continue;
            }
            let Some([mut at, end]) = self.near_drawn_rows([pair[0], pair[1]]) else { continue };
            while at != end {
                self.connect(at, direction, part);
                at = direction.from(at);
                self.connect(at, direction.opposite(), part);
            }
        }
        if let Some((at, direction)) = heading.filter(|_| has_arrowhead) {
            self.put(at, Glyph::Arrowhead(direction), part);
        }
    }

    /// Returns as much of a stretch as lies in the drawn rows or next to them.
    fn near_drawn_rows(&self, ends: [Point; 2]) -> Option<[Point; 2]> {
        let Range { start, end } = self.drawn_rows;
        let is_outside = ends.iter().all(|at| at.y < start) || ends.iter().all(|at| at.y >= end);
        (!is_outside)
            .then(|| ends.map(|Point { x, y }| at(x, y.clamp(start.saturating_sub(1), end))))
    }

    /// Returns whether a long stretch lies on the last that left this point. The wires from one
    /// copier share most of their way, and to draw each would take the square of the circuit's
    /// size.
    fn is_drawn(&mut self, from: Point, to: Point, part: Part) -> bool {
        let (length, direction) =
            (from.x.abs_diff(to.x) + from.y.abs_diff(to.y), Direction::between(from, to));
        let covers = |last: &(Direction, Part, usize)| {
            (last.0, last.1) == (direction, part) && last.2 >= length
        };
        let is_drawn = length > LONG_STRETCH && self.stretches.get(&from).is_some_and(covers);
        if length > LONG_STRETCH && !is_drawn {
            self.stretches.insert(from, (direction, part, length));
        }
        is_drawn
    }

    /// Writes a character, unless something is there already.
    pub fn fill(&mut self, at: Point, c: char, part: Part) {
        self.occupied(at, Glyph::Char(c), part);
    }

    /// Makes a cell belong to this part, whatever is in it.
    pub fn claim(&mut self, at: Point, part: Part) {
        if let Some((_, owner)) = self.occupied(at, Glyph::Char(' '), part) {
            *owner = part;
        }
    }

    pub fn part_at(&self, at: Point) -> Option<Part> {
        Some((*self.rows.get(at.y)?.get(at.x)?)?.1)
    }

    /// Puts a question mark in place of a part, and keeps its room.
    pub fn blank_out(&mut self, is_blank: impl Fn(Part) -> bool) {
        for row in &mut self.rows {
            let mut previous = None;
            let blanked = row
                .iter_mut()
                .flatten()
                .filter(|(glyph, part)| is_blank(*part) && *glyph != Glyph::Char(' '));
            for (glyph, part) in blanked {
                *glyph = Glyph::Char(if previous == Some(*part) { ' ' } else { '?' });
                previous = Some(*part);
            }
        }
    }

    /// Writes text in the blank space nearest to a point, unless there is none close by.
    pub fn tag(&mut self, near: Point, text: &str, part: Part) {
        if !self.drawn_rows.contains(&near.y) {
            return;
        }
        let width = self.charset.adapt(text).width();
        let is_text =
            |x: usize, y| matches!(self.glyph(at(x, y)), Some(Glyph::Char(_) | Glyph::Covered));
        let is_free = |&Point { x, y }: &Point| {
            (x..x + width).all(|x| self.glyph(at(x, y)).is_none())
                && !is_text(x.wrapping_sub(1), y)
                && !is_text(x + width, y)
        };
        let columns = near.x.saturating_sub(width + 2)..=near.x + 3;
        let spots = (near.y.saturating_sub(1)..=near.y + 2)
            .flat_map(|y| columns.clone().map(move |x| at(x, y)));
        let distance = |spot: &Point| {
            (2 * spot.x + width).abs_diff(2 * near.x + 1) + 3 * spot.y.abs_diff(near.y)
        };
        if let Some(spot) = spots.filter(is_free).min_by_key(distance) {
            self.text(spot, text, part);
        }
    }

    /// Returns the cells in which wires leave in this many directions: 3 at a fork, and 4 at a crossing.
    pub fn junctions(&self, directions: usize) -> impl Iterator<Item = Point> {
        let cells =
            self.rows.iter().enumerate().flat_map(|(y, row)| (0..row.len()).map(move |x| at(x, y)));
        let count = |ways: [bool; 4]| ways.iter().filter(|&&way| way).count();
        cells.filter(move |&cell| match self.glyph(cell) {
            Some(Glyph::Wire(ways)) => count(ways) == directions,
            _ => false,
        })
    }

    /// The last cell of a part, reading from the top left.
    pub fn locate(&self, part: Part) -> Option<Point> {
        self.rows.iter().enumerate().rev().find_map(|(y, row)| {
            let x = row.iter().rposition(|cell| cell.is_some_and(|(_, found)| found == part))?;
            Some(Point { x, y })
        })
    }

    pub fn lines(
        &self,
        ink: impl Fn(Part) -> Ink,
        link: impl Fn(Part) -> Option<Link>,
    ) -> Vec<Line> {
        self.anchored_lines(&ink, &link, &|_| None)
    }

    pub fn anchored_lines(
        &self,
        ink: &dyn Fn(Part) -> Ink,
        link: &dyn Fn(Part) -> Option<Link>,
        anchor: &dyn Fn(Part) -> Option<Anchor>,
    ) -> Vec<Line> {
        let line = |row: &Vec<Option<(Glyph, Part)>>| {
            let mut line = Line::default();
            for cell in row {
                let Some((glyph, part)) = *cell else {
                    line.push_char(' ', Ink::Plain);
                    continue;
                };
                let c = match glyph {
                    Glyph::Covered => continue,
                    Glyph::Char(c) => c,
                    Glyph::Wire(ways) => wire_char(ways, ink(part) == Ink::Live, self.charset),
                    Glyph::Arrowhead(to) => {
                        self.charset.pick(['▲', '▼', '◄', '►'], ['^', 'v', '<', '>'])[to as usize]
                    }
                };
                line.push_cell(c, (ink(part), link(part), anchor(part)));
            }
            line
        };
        self.rows.iter().map(line).collect()
    }

    fn connect(&mut self, at: Point, direction: Direction, part: Part) {
        if let Some((Glyph::Wire(ways), owner)) = self.occupied(at, Glyph::Wire([false; 4]), part) {
            ways[direction as usize] = true;
            // At a crossing, the vertical wire is the one that shows.
            if direction.is_vertical() {
                *owner = part;
            }
        }
    }

    fn glyph(&self, at: Point) -> Option<Glyph> {
        Some((*self.rows.get(at.y)?.get(at.x)?)?.0)
    }

    fn put(&mut self, at: Point, glyph: Glyph, part: Part) {
        if let Some(cell) = self.occupied(at, glyph, part) {
            *cell = (glyph, part);
        }
    }

    /// Returns what a cell of a drawn row holds. An empty one is first given this glyph.
    fn occupied(&mut self, at: Point, glyph: Glyph, part: Part) -> Option<&mut (Glyph, Part)> {
        if !self.drawn_rows.contains(&at.y) {
            return None;
        }
        if self.rows.len() <= at.y {
            self.rows.resize(at.y + 1, Vec::new());
        }
        let row = &mut self.rows[at.y];
        if row.len() <= at.x {
            row.resize(at.x + 1, None);
        }
        Some(row[at.x].get_or_insert((glyph, part)))
    }
}

/// Wires meet only at a fork, which has a dot. Where two cross, one is drawn whole and the other has a gap.
fn wire_char([up, down, left, right]: [bool; 4], is_live: bool, charset: Charset) -> char {
    let [thin, thick, ascii] = match (up, down, left, right) {
        (_, _, false, false) | (true, true, true, true) => ['│', '┃', '|'],
        (false, false, _, _) => ['─', '━', if is_live { '=' } else { '-' }],
        (false, true, false, true) => ['┌', '┏', '.'],
        (false, true, true, false) => ['┐', '┓', '.'],
        (true, false, false, true) => ['└', '┗', '\''],
        (true, false, true, false) => ['┘', '┛', '\''],
        _ => ['•', '•', '+'],
    };
    charset.pick(if is_live { thick } else { thin }, ascii)
}
