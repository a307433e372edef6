//! The last line: the keys that apply now, as many as fit.

use std::time::Duration;

use ratatui::layout::Rect;
use ratatui::widgets::Clear;

use super::{inset, spread};
use crate::text::{Ink, Line};
use crate::tui::keymap::Binding;
use crate::tui::{Frame, Theme};

pub fn footer(
    frame: &mut Frame,
    area: Rect,
    own: &[Binding<()>],
    common: &[Binding<()>],
    theme: Theme,
) {
    let area = inset(area);
    let right = hints(common, area.width.into(), theme);
    let left = hints(own, usize::from(area.width).saturating_sub(right.width() + 2), theme);
    spread(frame, area, &left, &right, theme);
}

/// Takes the footer's place while the app is at work on a key.
pub fn working(frame: &mut Frame, state: &str, taken: Duration, can_stop: bool, theme: Theme) {
    let area = frame.cells.area.rows().next_back().unwrap_or_default();
    let seconds = Some(taken.as_secs())
        .filter(|&seconds| seconds > 0)
        .map(|seconds| format!(" • {seconds} s"));
    let state = Line::new(state, Ink::Feedback).with(seconds.unwrap_or_default(), Ink::Faint);
    let stop = if can_stop { key("Esc", "stop  ") } else { Line::default() };
    frame.cursor = None;
    frame.render_widget(Clear, area);
    spread(frame, inset(area), &state, &stop.then(key("Ctrl-C", "quit")), theme);
}

fn key(name: &str, hint: &str) -> Line {
    Line::new(name, Ink::Accent).with(format!(" {hint}"), Ink::Plain)
}

fn hints(bindings: &[Binding<()>], width: usize, theme: Theme) -> Line {
    let mut line = Line::default();
    for binding in bindings.iter().filter(|binding| binding.is_active) {
        let Some(hint) = binding.hint else { continue };
        let gap = if line.width() == 0 { "" } else { "  " };
        let entry = Line::plain(gap).then(key(&binding.key_names(theme.charset), hint));
        if line.width() + entry.width() <= width {
            line = line.then(entry);
        }
    }
    line
}
