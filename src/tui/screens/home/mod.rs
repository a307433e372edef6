//! The first screen: a box to type a stream into, the oracle's seat, and the scenarios.

mod drawing;
mod entry;

use crossterm::event::KeyCode;
use entry::Entry;
use ratatui::Frame;
use ratatui::layout::Rect;

use super::{Explorer, Viewer};
use crate::input::{BUILTINS, InputError};
use crate::journal;
use crate::text::Notation;
use crate::tui::keymap::{Action, Binding};
use crate::tui::screen::{Options, Screen, Transition, Typing};
use crate::tui::widgets::TextBox;
use crate::tutor::{Bench, Seat};

pub struct Home {
    options: Options,
    entries: Vec<Entry>,
    chosen: usize,
    typed: TextBox,
    error: Option<InputError>,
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
        self.draw_all(frame, area);
    }
}
