//! Puts styled lines on the screen.

use ratatui::layout::Constraint::Length;
use ratatui::layout::{Margin, Rect};

use crate::app::tui::{Frame, Theme};
use crate::math::algebra::Field;
use crate::notation::text::{Charset, Ink, Line, Link};

/// The middle of a large window, since longer lines of text are hard to read.
pub fn page_area(area: Rect) -> Rect {
    area.centered(Length(110), Length(30))
}

/// An area less one column on each side.
pub fn inset(area: Rect) -> Rect {
    area.inner(Margin::new(1, 0))
}

/// Line `y` of an area, which is empty if the area has no such line.
pub fn row(area: Rect, y: usize) -> Rect {
    match u16::try_from(y) {
        Ok(y) if y < area.height => Rect { y: area.y + y, height: 1, ..area },
        _ => Rect { height: 0, ..area },
    }
}

/// Draws a line at the top left of `area`, cut visibly if it is too long.
pub fn line(frame: &mut Frame, area: Rect, line: &Line, theme: Theme) {
    let line = line.truncated(area.width.into(), theme.charset);
    let mut piece = Rect { width: 0, ..row(area, 0) };
    let seen = row(area, 0).intersection(frame.cells.area);
    for span in line.spans() {
        piece = Rect { x: piece.right(), width: span.width() as u16, ..piece };
        if seen.contains(piece.as_position()) {
            let room = usize::from(seen.right() - piece.x);
            frame.cells.set_stringn(piece.x, piece.y, &span.text, room, theme.style(span.ink));
        }
        frame.links.extend(span.link.map(|link| (piece, link)));
        if let Some(anchor) = span.anchor {
            frame.note_anchor(piece.intersection(frame.cells.area), anchor);
        }
    }
}

/// Draws two lines at the ends of one row. The left gives way to the right.
pub fn spread(frame: &mut Frame, area: Rect, left: &Line, right: &Line, theme: Theme) {
    let width = (right.adapted(theme.charset).width() as u16).min(area.width);
    line(frame, Rect { width: area.width.saturating_sub(width + 1), ..area }, left, theme);
    line(frame, Rect { x: area.right() - width, width, ..area }, right, theme);
}

/// A screen's first line: its title, and then the field, unless that is Q, and other facts.
pub fn header(
    frame: &mut Frame,
    area: Rect,
    title: &Line,
    field: Field,
    facts: Line,
    theme: Theme,
) {
    let field = if field == Field::Rationals { String::new() } else { format!("{field} • ") };
    spread(frame, area, title, &Line::faint(field).then(facts), theme);
}

pub fn wrap(lines: &[Line], width: u16, charset: Charset) -> Vec<Line> {
    lines.iter().flat_map(|line| line.wrapped(width.into(), charset)).collect()
}

/// Draws wrapped text. If the area is too low for it, the last line ends with an ellipsis.
pub fn prose(frame: &mut Frame, area: Rect, lines: &[Line], theme: Theme) {
    let (mut lines, height) = (wrap(lines, area.width, theme.charset), usize::from(area.height));
    if height > 0 && lines.len() > height {
        let last = lines[height - 1].clone().with(" …", Ink::Faint);
        lines[height - 1] = last.truncated(area.width.into(), theme.charset);
    }
    for (y, text) in lines.iter().enumerate() {
        line(frame, row(area, y), text, theme);
    }
}

/// Names in a row, with the chosen one in brackets.
pub fn tabs<'a>(names: impl IntoIterator<Item = &'a str>, chosen: usize) -> Line {
    names.into_iter().enumerate().fold(Line::default(), |line, (place, name)| {
        let line = line.with(if place == 0 { "" } else { " " }, Ink::Faint);
        let tab = if place == chosen {
            Line::new(format!("[{name}]"), Ink::Strong)
        } else {
            Line::faint(name)
        };
        line.then(tab.linked(Link::Tab(place)))
    })
}

/// Says how to see exact values, if any number on the screen is rounded. The note goes on the first
/// free stretch of the border above the caption.
pub fn explain_rounding(frame: &mut Frame, caption: Rect, theme: Theme) {
    if frame.cells.content.iter().all(|cell| cell.symbol() != "≈") {
        return;
    }
    let note = Line::faint(" ≈ is rounded; press ").with("v ", Ink::Accent);
    let (y, width) = (caption.y.saturating_sub(1), note.width() as u16);
    let is_border = |x| frame.cells.cell((x, y)).is_some_and(|cell| cell.symbol() == "─");
    let free = (caption.x + 1..caption.right()).find(|&x| (x..x + width).all(is_border));
    line(frame, Rect::new(free.unwrap_or(caption.x + 1), y, width, 1), &note, theme);
}
