//! How the home screen looks.

use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::{Entry, Home};
use crate::text::{Ink, Line, Point, Sheet};
use crate::tui::widgets::{self, Pane};

const MENU_WIDTH: u16 = 34;

const EXAMPLES: [(&str, &str); 5] = [
    ("1 1 2 3 5 8", "terms"),
    ("1/(1-x-x^2)", "a generating function"),
    ("n^2 + 3*2^n", "a formula"),
    ("a(n) = 2a(n-1) + 1, a(0) = 0", "a recurrence"),
    ("notes/terms.txt", "a file"),
];

const GENERATORS: [(&str, &str); 4] = [
    ("[x=1]", "register    delays by one tick"),
    ("[×2] ", "multiplier  scales"),
    ("(+)  ", "adder       sums its inputs"),
    ("(c)  ", "copier      repeats its input"),
];

const WELCOME: &str = "An oracle hides a stream of numbers. A learner asks for terms, fills a table, \
    and guesses circuits until the oracle says yes.";

impl Home {
    pub(super) fn draw_all(&self, frame: &mut Frame, area: Rect) {
        let theme = self.options.theme;
        let welcome = [
            Line::new("sfg-tutor", Ink::Accent)
                .with("  Learning closed signal flow graphs", Ink::Strong),
            Line::plain(WELCOME),
        ];
        let welcome_height = widgets::wrap(&welcome, area.width - 2, theme.charset).len() as u16;
        let [top, text_box, rest] = Layout::vertical([
            Constraint::Length(welcome_height),
            Constraint::Length(3),
            Constraint::Fill(1),
        ])
        .areas(area);
        let [menu, details] =
            Layout::horizontal([Constraint::Length(MENU_WIDTH), Constraint::Fill(1)]).areas(rest);
        widgets::prose(frame, top.inner(Margin::new(1, 0)), &welcome, theme);

        let inside = widgets::frame_around(
            frame,
            text_box,
            &Line::new("Type a stream", Ink::Strong),
            self.is_in_box(),
            theme,
        );
        if self.typed.is_empty() {
            widgets::line(
                frame,
                inside,
                &Line::faint("  1 1 2 3 5 8   or   1/(1-x-x^2)   or   n^2   or a file"),
                theme,
            );
        }
        self.typed.draw(frame, inside, &Line::new("› ", Ink::Accent), self.is_in_box(), theme);

        let list = self.menu();
        Pane {
            is_focused: !self.is_in_box(),
            ..Pane::new(Line::new("Or choose", Ink::Strong), &list)
        }
        .draw(frame, menu, theme);
        let (title, lines) = self.details();
        let has_room = self.error.is_none() && !self.is_in_box() && details.height >= 14;
        let [details, legend] = Layout::vertical([
            Constraint::Fill(1),
            Constraint::Length(if has_room { 6 } else { 0 }),
        ])
        .areas(details);
        let generators = GENERATORS.map(|(symbol, meaning)| {
            Line::new(symbol, Ink::Strong).with(format!("  {meaning}"), Ink::Plain)
        });
        Pane::new(
            Line::new("What circuits are made of", Ink::Strong),
            &Sheet::figure(generators.into()),
        )
        .draw(frame, legend, theme);
        Pane::new(Line::new(title, Ink::Strong), &Sheet::prose(lines)).draw(frame, details, theme);
    }

    fn menu(&self) -> Sheet {
        let mut sheet = Sheet::default();
        let width = usize::from(MENU_WIDTH - Pane::SIDES) - 2;
        for (place, entry) in self.entries.iter().enumerate() {
            let name = match entry {
                Entry::TextBox => continue,
                Entry::Unfinished { label, .. } => label,
                Entry::OwnStream => "Be the oracle",
                Entry::Scenario { title, .. } => title,
            };
            if matches!(
                (entry, &self.entries[place - 1]),
                (Entry::Scenario { .. }, Entry::OwnStream)
            ) {
                sheet.lines.extend([Line::default(), Line::faint("Watch a run, easy to hard")]);
            }
            let (mark, ink) =
                if place == self.chosen { ("▸", Ink::Current) } else { (" ", Ink::Plain) };
            if place == self.chosen {
                sheet.focus = Point { x: 0, y: sheet.lines.len() };
            }
            sheet.lines.push(
                Line::new(format!("{mark} {name:width$}"), ink)
                    .truncated(width + 2, self.options.theme.charset),
            );
        }
        sheet
    }

    fn details(&self) -> (&str, Vec<Line>) {
        if let Some(error) = &self.error {
            let mut lines = error.lines(self.options.theme.charset).into_iter();
            let headline = lines
                .next()
                .map(|headline| [Line::new(format!("✗ {headline}"), Ink::Bad), Line::default()]);
            return (
                "That did not work",
                headline.into_iter().flatten().chain(lines.map(Line::plain)).collect(),
            );
        }
        match self.entry() {
            Entry::TextBox => {
                let example = |&(text, kind): &(&str, &str)| {
                    [Line::faint(kind), Line::new(format!("  {text}"), Ink::Accent)]
                };
                ("What you can type", EXAMPLES.iter().flat_map(example).collect())
            }
            Entry::Unfinished { details, .. } => ("An unfinished run", vec![Line::plain(details)]),
            Entry::OwnStream => {
                let text = "Think of a stream, and answer the learner's questions about it. \
                            If a circuit can compute your stream, the learner will find the smallest.";
                ("Be the oracle", vec![Line::plain(text)])
            }
            Entry::Scenario { builtin, title, description, command } => {
                let command = Line::faint(format!("sfg-tutor {command} {}", builtin.name));
                (title, vec![Line::plain(description), Line::default(), command])
            }
        }
    }
}
