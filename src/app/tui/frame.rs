//! One picture of the whole screen. It is drawn on one thread, and shown from another.

use std::collections::BTreeMap;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::widgets::Widget;

use super::animation::Clock;
use crate::notation::text::{Anchor, Link, Motion};

#[derive(Clone, Default)]
pub struct Frame {
    pub cells: Buffer,
    /// The place of the cursor, which is hidden unless a box takes text.
    pub cursor: Option<Position>,
    /// What can be clicked, and where it was drawn.
    pub links: Vec<(Rect, Link)>,
    /// Where motion starts and ends, what moves, and since when.
    pub anchors: Vec<(Rect, Anchor)>,
    pub motion: Motion,
    pub clock: Option<Clock>,
}

impl Frame {
    pub fn blank(area: Rect) -> Self {
        Self { cells: Buffer::empty(area), ..Self::default() }
    }

    pub fn render_widget(&mut self, widget: impl Widget, area: Rect) {
        widget.render(area, &mut self.cells);
    }

    /// Pieces side by side with the same anchor are one piece.
    pub fn note_anchor(&mut self, area: Rect, anchor: Anchor) {
        match self.anchors.last_mut() {
            Some((last, known))
                if *known == anchor && (last.right(), last.y) == (area.x, area.y) =>
            {
                last.width += area.width
            }
            _ if area.is_empty() => {}
            _ => self.anchors.push((area, anchor)),
        }
    }

    pub fn link_at(&self, place: Position) -> Option<Link> {
        self.links.iter().rfind(|(area, _)| area.contains(place)).map(|&(_, link)| link)
    }

    /// Returns the text above the footer. Panes that stand side by side follow one another, so that a
    /// phrase stays whole where its line breaks.
    pub fn text_by_panes(&self) -> String {
        let area = self.cells.area;
        let mut panes = BTreeMap::<u16, String>::new();
        for y in area.top()..area.bottom().saturating_sub(1) {
            let mut left = 0;
            for x in area.left()..area.right() {
                match self.cells[(x, y)].symbol() {
                    "│" | "|" => left = x + 1,
                    symbol => panes.entry(left).or_default().push_str(symbol),
                }
            }
        }
        Vec::from_iter(panes.into_values()).join(" ")
    }

    /// Returns the same picture in a window that may have changed its size.
    pub fn fitted(self, area: Rect) -> Self {
        if area == self.cells.area {
            return self;
        }
        let mut fitted = Self { cursor: self.cursor, ..Self::blank(area) };
        for place in area.intersection(self.cells.area).positions() {
            fitted.cells[place].clone_from(&self.cells[place]);
        }
        fitted
    }
}
