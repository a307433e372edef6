//! The last line: the keys that apply now, as many as fit.

use ratatui::Frame;
use ratatui::layout::Rect;

use super::{inset, spread};
use crate::text::{Ink, Line};
use crate::tui::Theme;
use crate::tui::keymap::Binding;

pub fn footer(frame: &mut Frame, area: Rect, own: &[Binding], common: &[Binding], theme: Theme) {
    let area = inset(area);
    let right = hints(common, area.width.into(), theme);
    let left = hints(own, usize::from(area.width).saturating_sub(right.width() + 2), theme);
    spread(frame, area, &left, &right, theme);
}

fn hints(bindings: &[Binding], width: usize, theme: Theme) -> Line {
    let mut line = Line::default();
    for binding in bindings.iter().filter(|binding| binding.is_active) {
        let Some(hint) = binding.hint else { continue };
        let gap = if line.width() == 0 { "" } else { "  " };
        let keys = Line::plain(gap).with(binding.key_names(theme.charset), Ink::Accent);
        let entry = keys.with(format!(" {hint}"), Ink::Plain);
        if line.width() + entry.width() <= width {
            line = line.then(entry);
        }
    }
    line
}
