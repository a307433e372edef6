//! A line of text whose pieces say what they are, so that a theme can colour them.

use std::borrow::Cow;
use std::fmt;

use compact_str::CompactString;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::{Anchor, Charset};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ink {
    #[default]
    Plain,
    Faint,
    Strong,
    /// What is new in this round, and keys to press.
    Accent,
    /// Terms that this round asked for.
    Asked,
    /// The one thing that this step changed.
    Current,
    /// The table's first column, and the multipliers and outputs that it becomes.
    Output,
    /// The coefficients, and the multipliers and transitions that they become.
    Feedback,
    /// A wire with a number on it.
    Live,
    Good,
    Bad,
}

/// What a piece of text stands for when it is clicked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    /// A binding by its place among the screen's, and one of its keys.
    Key(usize, usize),
    /// A place in a list.
    Entry(usize),
    /// An answer to choose, by its place.
    Choice(usize),
    Tab(usize),
    Step(usize),
    /// A term of the hidden stream, by its index.
    Term(usize),
    /// A row's first cell in the table, and what holds that number in the hypothesis.
    FirstCell(usize),
    /// A row's weight in `cs`, and what holds that number in the hypothesis.
    Weight(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    pub text: CompactString,
    pub ink: Ink,
    pub link: Option<Link>,
    pub anchor: Option<Anchor>,
}

impl Span {
    pub fn width(&self) -> usize {
        if self.text.is_ascii() { self.text.len() } else { self.text.width() }
    }
}

type Look = (Ink, Option<Link>, Option<Anchor>);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Line {
    spans: Vec<Span>,
}

impl Line {
    pub fn new(text: impl AsRef<str>, ink: Ink) -> Self {
        Self::default().with(text, ink)
    }

    pub fn plain(text: impl AsRef<str>) -> Self {
        Self::new(text, Ink::Plain)
    }

    pub fn faint(text: impl AsRef<str>) -> Self {
        Self::new(text, Ink::Faint)
    }

    pub fn with(mut self, text: impl AsRef<str>, ink: Ink) -> Self {
        self.push(text, ink);
        self
    }

    pub fn push(&mut self, text: impl AsRef<str>, ink: Ink) {
        self.push_look(text.as_ref(), (ink, None, None));
    }

    /// The whole line as one thing to click.
    pub fn linked(mut self, link: Link) -> Self {
        self.spans.iter_mut().for_each(|span| span.link = Some(link));
        self
    }

    /// The whole line as one piece for motion to start or end at.
    pub fn anchored(mut self, anchor: Anchor) -> Self {
        self.spans.iter_mut().for_each(|span| span.anchor = span.anchor.or(Some(anchor)));
        self
    }

    /// Marks what has this link, and gives the column after the last such piece.
    pub fn light_up(&mut self, link: Link) -> Option<usize> {
        let (mut column, mut end) = (0, None);
        for span in &mut self.spans {
            column += span.width();
            if span.link == Some(link) {
                (span.ink, end) = (Ink::Current, Some(column));
            }
        }
        end
    }

    pub fn then(mut self, other: Self) -> Self {
        if self.spans.is_empty() {
            return other;
        }
        self.spans.extend(other.spans);
        self
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    pub fn width(&self) -> usize {
        self.spans.iter().map(Span::width).sum()
    }

    /// Returns the line's width without the spaces at its end.
    pub fn inked_width(&self) -> usize {
        let characters = self.spans.iter().rev().flat_map(|span| span.text.chars().rev());
        self.width() - characters.take_while(|&c| c == ' ').count()
    }

    pub fn adapted(&self, charset: Charset) -> Self {
        self.clone().into_adapted(charset)
    }

    pub fn into_adapted(mut self, charset: Charset) -> Self {
        for span in &mut self.spans {
            if let Cow::Owned(text) = charset.adapt(&span.text) {
                span.text = text.into();
            }
        }
        self
    }

    /// The columns `start..start + width`. A number that is cut shows it, so that part of a number
    /// is never taken for the whole.
    pub fn window(&self, start: usize, width: usize, charset: Charset) -> Self {
        let end = start.saturating_add(width);
        let is_numeric = |c: char| c.is_numeric() || "-/σ".contains(c) || c == charset.ellipsis();
        let mut window = Self::default();
        let mut cells = self.cells().peekable();
        let (mut column, mut before) = (0, ' ');
        while let Some((c, look)) = cells.next().filter(|_| column < end) {
            let next_column = column + c.width().unwrap_or(0);
            let after = cells.peek().map_or(' ', |&(next, _)| next);
            // Two dashes side by side are a rule or a wire.
            let joins =
                |other: char| is_numeric(c) && is_numeric(other) && (c, other) != ('-', '-');
            let is_cut = (column == start && joins(before)) || (next_column == end && joins(after));
            if column >= start && next_column <= end {
                window.push_cell(if is_cut { charset.ellipsis() } else { c }, look);
            } else if next_column > start {
                window.push_char(' ', Ink::Plain);
            }
            (column, before) = (next_column, c);
        }
        window
    }

    /// The line cut to `width`, with a mark if anything was lost.
    pub fn truncated(&self, width: usize, charset: Charset) -> Self {
        let line = self.adapted(charset);
        if line.width() <= width {
            return line;
        }
        let mut kept = line.window(0, width.saturating_sub(1), charset);
        if width > 0 && !kept.to_string().ends_with(charset.ellipsis()) {
            kept.push_char(charset.ellipsis(), Ink::Faint);
        }
        kept
    }

    /// Breaks the line at spaces, or inside a word that is longer than `width`. The rest of an
    /// indented line, or of a list's item, is indented as far.
    pub fn wrapped(&self, width: usize, charset: Charset) -> Vec<Self> {
        let cells: Vec<_> = self.adapted(charset).cells().collect();
        let is_item = self.spans.first().is_some_and(|span| span.text.starts_with("• "));
        let spaces = cells.iter().take_while(|&&(c, _)| c == ' ').count();
        let indent = if is_item { 2 } else { spaces }.min(width / 2);
        let mut lines = Vec::new();
        let mut rest = cells.as_slice();
        while lines.is_empty() || !rest.is_empty() {
            let margin = if lines.is_empty() { 0 } else { indent };
            let (taken, remainder) = rest.split_at(break_point(rest, width - margin));
            let mut line = Self::plain(" ".repeat(margin));
            taken.iter().for_each(|&(c, look)| line.push_cell(c, look));
            lines.push(line);
            rest = &remainder[remainder.iter().take_while(|&&(c, _)| c == ' ').count()..];
        }
        lines
    }

    pub fn push_char(&mut self, c: char, ink: Ink) {
        self.push_cell(c, (ink, None, None));
    }

    pub fn push_cell(&mut self, c: char, look: Look) {
        self.push_look(c.encode_utf8(&mut [0; 4]), look);
    }

    fn push_look(&mut self, text: &str, (ink, link, anchor): Look) {
        match self.spans.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if (last.ink, last.link, last.anchor) == (ink, link, anchor) => {
                last.text.push_str(text)
            }
            _ => self.spans.push(Span { text: text.into(), ink, link, anchor }),
        }
    }

    fn cells(&self) -> impl Iterator<Item = (char, Look)> {
        self.spans
            .iter()
            .flat_map(|span| span.text.chars().map(|c| (c, (span.ink, span.link, span.anchor))))
    }
}

/// A line is cut short by up to this much, to keep a formula whole.
const SHORT_FORMULA: usize = 12;

/// Returns how many cells go on a line. A short formula is kept whole, and no line ends on a sign.
fn break_point(cells: &[(char, Look)], width: usize) -> usize {
    let mut used = 0;
    let overflow = cells.iter().position(|&(c, _)| {
        used += c.width().unwrap_or(0);
        used > width
    });
    let Some(overflow) = overflow else { return cells.len() };
    let is_sign = |at: usize| {
        let is_space = |at: usize| cells.get(at).is_some_and(|&(c, _)| c == ' ');
        (at == 0 || is_space(at - 1)) && is_space(at + 1) && "+-=≥".contains(cells[at].0)
    };
    let gaps = (1..=overflow)
        .rev()
        .filter(|&at| cells[at].0 == ' ' && cells[at - 1].0 != ' ' && !is_sign(at - 1));
    let outside_formula =
        gaps.clone().take_while(|at| at + SHORT_FORMULA >= overflow).find(|at| !is_sign(at + 1));
    outside_formula.or(gaps.clone().next()).unwrap_or(overflow.max(1))
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.spans.iter().try_for_each(|span| f.write_str(&span.text))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wrapped(text: &str, width: usize) -> Vec<String> {
        Line::plain(text).wrapped(width, Charset::Unicode).iter().map(Line::to_string).collect()
    }

    #[test]
    fn a_sum_breaks_before_its_signs() {
        assert_eq!(wrapped("  y = 10·a + 20·b - 3·c", 13), ["  y = 10·a", "  + 20·b", "  - 3·c"]);
    }

    #[test]
    fn a_long_number_is_broken_and_nothing_is_lost() {
        assert_eq!(wrapped("1234567", 3), ["123", "456", "7"]);
        assert_eq!(wrapped("12", 0), ["1", "2"]);
        assert_eq!(wrapped("", 5), [""]);
    }

    #[test]
    fn a_window_marks_the_numbers_that_it_cuts() {
        let window = |start, width| {
            Line::plain("123 -45 678").window(start, width, Charset::Unicode).to_string()
        };
        assert_eq!(window(1, 9), "…3 -45 6…");
        assert_eq!(window(4, 3), "-45");
        assert_eq!(window(5, 2), "…5");
        assert_eq!(Line::plain("-----").window(1, 3, Charset::Ascii).to_string(), "---");
    }
}
