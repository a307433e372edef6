//! The first screen: a box to type a stream into, the oracle's seat, and the scenarios.

use std::path::PathBuf;

use crossterm::event::KeyCode;
use ratatui::Frame;
use ratatui::layout::{Constraint, Layout, Margin, Rect};

use super::{Explorer, Viewer};
use crate::input::{BUILTINS, Builtin, InputError};
use crate::journal;
use crate::text::{Ink, Line, Notation, Point, Sheet};
use crate::tui::keymap::{Action, Binding};
use crate::tui::screen::{Options, Screen, Transition, Typing};
use crate::tui::widgets::{self, Pane, TextBox};
use crate::tutor::{Bench, Seat};

enum Entry {
    TextBox,
    /// A run in the journal.
    Unfinished {
        path: PathBuf,
        label: String,
        details: String,
    },
    OwnStream,
    Scenario {
        builtin: Builtin,
        title: String,
        description: String,
        command: &'static str,
    },
}

pub struct Home {
    options: Options,
    entries: Vec<Entry>,
    chosen: usize,
    typed: TextBox,
    error: Option<InputError>,
}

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

impl Entry {
    fn unfinished(path: PathBuf) -> Self {
        let (label, details) = match journal::read(&path) {
            Err(problem) => ("Unreadable answers".into(), problem),
            Ok(record) => {
                let terms = record.terms().take(12).collect::<Vec<_>>().join(", ");
                (
                    format!("Resume: {terms}"),
                    format!(
                        "{}: you were the oracle, and your answers were kept. They begin {terms}.",
                        record.title
                    ),
                )
            }
        };
        Self::Unfinished { path, label, details }
    }
}

impl Home {
    pub fn new(options: Options) -> Self {
        let scenarios = BUILTINS.iter().filter_map(|&builtin| {
            let scenario = builtin.load(None).ok()?;
            let command = if scenario.oracle().is_ok() { "watch" } else { "explore" };
            Some(Entry::Scenario {
                builtin,
                title: scenario.title,
                description: scenario.description.unwrap_or_default(),
                command,
            })
        });
        let entries: Vec<_> =
            [Entry::TextBox, Entry::OwnStream].into_iter().chain(scenarios).collect();
        let chosen =
            entries.iter().position(|entry| matches!(entry, Entry::Scenario { .. })).unwrap_or(0);
        let mut home = Self { options, entries, chosen, typed: TextBox::default(), error: None };
        home.refresh();
        home
    }

    /// Lists the unfinished runs anew. A new one is the one chosen.
    pub fn refresh(&mut self) {
        let is_unfinished = |entry: &Entry| matches!(entry, Entry::Unfinished { .. });
        let listed = self.entries.iter().filter(|entry| is_unfinished(entry)).count();
        let paths = self.options.journal.paths();
        self.chosen = match self.chosen {
            _ if paths.len() > listed => 1,
            chosen if chosen > listed => chosen - listed + paths.len(),
            chosen => chosen.min(paths.len() + 1),
        };
        self.entries.splice(1..=listed, paths.into_iter().map(Entry::unfinished));
    }

    fn entry(&self) -> &Entry {
        &self.entries[self.chosen]
    }

    fn is_in_box(&self) -> bool {
        matches!(self.entry(), Entry::TextBox)
    }

    /// A circuit that cannot be learned opens on the bench.
    fn open(&self, action: Action) -> Result<Box<dyn Screen>, InputError> {
        let Options { reader, settings, theme, journal } = &self.options;
        let scenario = match self.entry() {
            Entry::TextBox => Some(reader.stream(self.typed.text())?),
            Entry::Unfinished { path, .. } => {
                let seat = Seat::resume(path, theme.charset).map_err(InputError::new)?;
                return Ok(Box::new(Viewer::answering(seat, &self.options)));
            }
            Entry::OwnStream => None,
            Entry::Scenario { builtin, .. } => Some(builtin.load(reader.field)?),
        };
        Ok(match (action, scenario) {
            (Action::Submit, Some(scenario)) if scenario.oracle().is_ok() => {
                Box::new(Viewer::watching(scenario, false, &self.options)?)
            }
            (Action::Submit | Action::Explore, Some(scenario)) => {
                let bench = Bench::of_scenario(scenario, *settings, Notation::brief(theme.charset));
                Box::new(
                    Explorer::new(
                        bench.map_err(|why| InputError::new(why.to_string()))?,
                        &self.options,
                    )
                    .following_its_file(),
                )
            }
            (_, scenario) => {
                let seat = Seat::new(
                    scenario,
                    reader.field.unwrap_or_default(),
                    *settings,
                    theme.charset,
                )?;
                Box::new(Viewer::answering(seat.kept_in(journal), &self.options))
            }
        })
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

impl Screen for Home {
    fn bindings(&self) -> Vec<Binding> {
        let down = |down| Action::Scroll { right: 0, down };
        let (is_own, has_choice) = (
            matches!(self.entry(), Entry::OwnStream | Entry::Unfinished { .. }),
            !self.is_in_box() || !self.typed.is_empty(),
        );
        vec![
            Binding::new(
                &[(KeyCode::Up, down(-1)), (KeyCode::Down, down(1))],
                "Choose; or just type a stream",
            )
            .hint("choose"),
            Binding::new(&[(KeyCode::Enter, Action::Submit)], "Open what is chosen or typed")
                .hint(match self.entry() {
                    Entry::Scenario { command, .. } => command,
                    Entry::Unfinished { .. } => "resume",
                    Entry::OwnStream => "start",
                    Entry::TextBox => "watch",
                })
                .when(has_choice),
            Binding::new(
                &[(KeyCode::Tab, Action::BeOracle)],
                "Be the oracle for it, and have your answers checked",
            )
            .hint("oracle")
            .when(has_choice && !is_own),
            Binding::new(
                &[(KeyCode::BackTab, Action::Explore)],
                "Run signals through its circuit, and change it",
            )
            .hint("explore")
            .when(has_choice && !is_own),
            Binding::new(
                &[(KeyCode::Delete, Action::Discard)],
                "Discard the unfinished run's answers",
            )
            .hint("discard")
            .when(matches!(self.entry(), Entry::Unfinished { .. })),
            Binding::new(&[(KeyCode::Esc, Action::Back)], "Empty the box")
                .hint("clear")
                .when(!self.typed.is_empty()),
            Binding::new(
                &[(KeyCode::PageUp, down(-10)), (KeyCode::PageDown, down(10))],
                "Move through the list faster",
            ),
        ]
    }

    fn act(&mut self, action: Action, _: Rect) -> Transition {
        self.error = None;
        match action {
            Action::Scroll { down, .. } => {
                self.chosen = self.chosen.saturating_add_signed(down).min(self.entries.len() - 1)
            }
            Action::Back => self.typed = TextBox::default(),
            Action::Discard => {
                if let Entry::Unfinished { path, .. } = self.entry() {
                    journal::remove(path);
                }
                self.refresh();
            }
            Action::Submit | Action::BeOracle | Action::Explore => match self.open(action) {
                Ok(screen) => return Transition::Open(screen),
                Err(error) => self.error = Some(error),
            },
            _ => {}
        }
        Transition::Stay
    }

    fn is_typing(&self) -> bool {
        self.is_in_box() && !self.typed.is_empty()
    }

    fn type_text(&mut self, typing: Typing) {
        if self.typed.take(typing) && !self.typed.is_empty() {
            self.chosen = 0;
        }
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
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
}
