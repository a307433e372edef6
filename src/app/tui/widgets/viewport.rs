//! The part of a sheet that fits an area.

use std::borrow::Cow;

use ratatui::layout::{Position, Rect};

use super::{line, row, wrap};
use crate::app::tui::keymap::Scroll;
use crate::app::tui::{Frame, Theme};
use crate::notation::text::motion::{Motion, Way};
use crate::notation::text::{Charset, Ink, Line, Point, Sheet, Sight};

/// Returns what a pane within this area can show, at most.
pub fn sight(area: Rect, scrolled: Option<Point>) -> Sight {
    Sight {
        top: scrolled.map(|offset| offset.y),
        width: area.width.into(),
        height: area.height.into(),
    }
}

/// How one direction of a sheet lies in the room that it has.
#[derive(Clone, Copy)]
pub struct Axis<'a> {
    size: usize,
    room: usize,
    pinned: usize,
    /// The places where the view may begin and end, or none if it may anywhere.
    edges: &'a [usize],
    offset: usize,
}

impl<'a> Axis<'a> {
    fn new(size: usize, room: usize, pinned: usize, edges: &'a [usize]) -> Self {
        // Headings that would fill the room scroll away with the rest.
        let (pinned, edges) = if pinned * 4 <= room * 3 { (pinned, edges) } else { (0, &[][..]) };
        Self { size, room, pinned, edges, offset: 0 }
    }

    pub fn has_more_before(self) -> bool {
        self.offset > 0
    }

    pub fn has_more_after(self) -> bool {
        self.offset + self.room < self.size
    }

    fn scrolled_to(self, wanted: usize) -> Self {
        let wanted = wanted.min(self.size.saturating_sub(self.room));
        let starts = self.starts();
        Self {
            offset: starts
                .clone()
                .find(|&start| start >= wanted)
                .or(starts.max())
                .unwrap_or(wanted),
            ..self
        }
    }

    fn moved(self, by: isize) -> usize {
        let wanted = self.offset.saturating_add_signed(by);
        let earlier = self.starts().rfind(|&start| start <= wanted).filter(|_| by < 0);
        self.scrolled_to(earlier.unwrap_or(wanted)).offset
    }

    fn starts(self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        let starts = self.edges.split_last().map_or(&[][..], |(_, starts)| starts);
        starts.iter().map(move |edge| edge - self.pinned)
    }

    /// The start and the length of what is seen past the headings.
    fn window(self) -> (usize, usize) {
        let (start, limit) = (self.pinned + self.offset, self.room + self.offset);
        let end = self.edges.iter().copied().rfind(|&edge| start < edge && edge <= limit);
        (start, end.unwrap_or(limit) - start)
    }
}

pub struct Viewport<'a> {
    area: Rect,
    lines: Cow<'a, [Line]>,
    notes: Vec<Line>,
    motion: &'a Motion,
    is_centred: bool,
    pub across: Axis<'a>,
    pub down: Axis<'a>,
}

impl<'a> Viewport<'a> {
    /// Makes a view of a sheet. The view follows the sheet's focus, unless it has been scrolled by
    /// hand.
    pub fn new(sheet: &'a Sheet, area: Rect, scrolled: Option<Point>, charset: Charset) -> Self {
        let (lines, width) = match sheet.is_prose {
            true => (Cow::Owned(wrap(&sheet.lines, area.width, charset)), 0),
            false => (Cow::Borrowed(sheet.lines.as_slice()), sheet.width()),
        };
        let height = usize::from(area.height);
        let mut notes = wrap(&sheet.notes, area.width, charset);
        if lines.len() + notes.len() > height && (lines.len() <= height || notes.len() * 4 > height)
        {
            notes.clear();
        }
        let across = Axis::new(width, area.width.into(), sheet.pinned.x, &sheet.column_edges);
        let down = Axis::new(lines.len(), height - notes.len(), sheet.pinned.y, &[]);
        let following = Point {
            x: sheet.focus.x.saturating_sub(across.room),
            y: (sheet.focus.y + 3).saturating_sub(down.room),
        };
        let offset = scrolled.unwrap_or(following);
        let (across, down) = (across.scrolled_to(offset.x), down.scrolled_to(offset.y));
        Self {
            area,
            lines,
            notes,
            motion: &sheet.motion,
            is_centred: !sheet.is_prose,
            across,
            down,
        }
    }

    pub fn flush_left(self) -> Self {
        Self { is_centred: false, ..self }
    }

    /// Returns whether some of the sheet is out of sight.
    pub fn is_cut(&self) -> bool {
        [self.across, self.down].iter().any(|axis| axis.size > axis.room)
    }

    /// The offset after scrolling this much further. With no lines out of sight, down is to the
    /// right.
    pub fn moved(&self, by: Scroll) -> Point {
        let by = if self.down.size <= self.down.room { by.sideways() } else { by };
        Point { x: self.across.moved(by.right), y: self.down.moved(by.down) }
    }

    /// The point of a flush sheet that is at a place on the screen.
    pub fn point_at(&self, at: Position) -> Option<Point> {
        self.area.contains(at).then(|| Point {
            x: usize::from(at.x - self.area.x) + self.across.offset,
            y: usize::from(at.y - self.area.y) + self.down.offset,
        })
    }

    pub fn draw(&self, frame: &mut Frame, theme: Theme) {
        let Self { area, across, down, .. } = *self;
        let margin =
            |axis: Axis| if self.is_centred { axis.room.saturating_sub(axis.size) / 2 } else { 0 };
        let visible =
            self.lines.iter().take(down.pinned).chain(self.lines.iter().skip(down.window().0));
        for (y, text) in visible.take(down.room).enumerate() {
            let shown = Line::plain(" ".repeat(margin(across))).then(self.cut(text, theme.charset));
            line(frame, row(area, margin(down) + y), &shown, theme);
        }
        let on_screen = |Point { x, y }: Point| {
            let inside = |axis: Axis, place: usize| {
                Some(
                    margin(axis)
                        + place.checked_sub(axis.offset).filter(|&place| place < axis.room)?,
                )
            };
            Some(Point {
                x: usize::from(area.x) + inside(across, x)?,
                y: usize::from(area.y) + inside(down, y)?,
            })
        };
        for mut step in self.motion.moves.iter().cloned() {
            if let Way::Along(cells) = &mut step.way {
                *cells = cells.iter().copied().filter_map(on_screen).collect();
            }
            frame.motion.moves.push(step);
        }
        for (y, note) in self.notes.iter().enumerate() {
            let indent = " ".repeat(across.room.saturating_sub(note.width()) / 2);
            line(frame, row(area, down.room + y), &Line::plain(indent).then(note.clone()), theme);
        }
    }

    fn cut(&self, text: &Line, charset: Charset) -> Line {
        let (text, (start, length)) = (text.adapted(charset), self.across.window());
        if start == self.across.pinned && text.width() <= start + length {
            return text;
        }
        let shown =
            text.window(0, self.across.pinned, charset).then(text.window(start, length, charset));
        let goes_on = text.inked_width() > start + length;
        match goes_on && shown.width() + 2 <= self.across.room {
            true => shown.with(format!(" {}", charset.ellipsis()), Ink::Faint),
            false => shown,
        }
    }
}
