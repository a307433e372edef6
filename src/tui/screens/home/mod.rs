//! The first screen: the course, the other menus, and a box to type a stream into.

mod drawing;
mod entries;
mod menu;
mod opening;
mod streams;
mod typed;

use crossterm::event::KeyCode::{
    self, Delete, Down, End, Enter, Esc, Left, PageDown, PageUp, Right, Tab, Up,
};
use menu::{Choice, Entry, Menu, Way};
use opening::Opened;
use ratatui::layout::Rect;

use crate::formats::InputError;
use crate::formats::saved_runs;
use crate::support::{Cancelled, Progress};
use crate::text::Line;
use crate::tui::frame::Frame;
use crate::tui::keymap::{Action, Binding};
use crate::tui::screen::{Navigation, Options, Screen, Typing};
use crate::tui::widgets::TextBox;

pub struct Home {
    options: Options,
    menu: Menu,
    entries: Vec<Entry>,
    /// The place after the last entry is the box.
    chosen: usize,
    /// The menus that led here, and what was chosen in each.
    trail: Vec<(Menu, usize)>,
    typed: TextBox,
    /// What came of the last key, in place of the chosen entry's details.
    report: Option<Report>,
}

enum Report {
    Error(InputError),
    News(Line),
}

impl Home {
    pub fn new(options: Options) -> Self {
        let mut home = Self {
            options,
            menu: Menu::Main,
            entries: Vec::new(),
            chosen: 0,
            trail: Vec::new(),
            typed: TextBox::default(),
            report: None,
        };
        home.show(Menu::Main, 0);
        home
    }

    /// Lists the entries anew. A run that was just left unfinished is the one chosen.
    pub fn refresh(&mut self) {
        let is_unfinished = |entry: &Entry| matches!(entry.choice, Choice::Unfinished(_));
        let (listed, was_in_box) =
            (self.entries.iter().filter(|entry| is_unfinished(entry)).count(), self.is_in_box());
        self.show(self.menu.clone(), self.chosen);
        if self.entries.iter().filter(|entry| is_unfinished(entry)).count() > listed {
            self.chosen = self.entries.iter().position(is_unfinished).unwrap_or(0);
        } else if was_in_box {
            self.chosen = self.entries.len();
        }
    }

    fn show(&mut self, menu: Menu, chosen: usize) {
        self.entries = menu.entries(&self.options);
        (self.menu, self.chosen) = (menu, chosen.min(self.entries.len() - 1));
    }

    fn entry(&self) -> Option<&Entry> {
        self.entries.get(self.chosen)
    }

    fn is_in_box(&self) -> bool {
        self.entry().is_none()
    }

    fn choice(&mut self, progress: &Progress) -> Result<Choice, InputError> {
        if let Some(entry) = self.entry() {
            return Ok(entry.choice.clone());
        }
        let (menu, mut reader) = (self.menu.clone(), self.options.reader.clone());
        let typed =
            typed::take_options(self.typed.text(), &mut reader, &mut self.options.settings)?
                .to_owned();
        progress.wait_for("reading", move |_| typed::choice(&typed, menu, reader))?
    }

    fn take(&mut self, action: Action, progress: &Progress) -> Result<Navigation, InputError> {
        let menu = match (self.choice(progress)?, action) {
            (Choice::NextStrategy, _) => {
                self.options.settings.strategy = self.options.settings.strategy.next();
                self.refresh();
                return Ok(Navigation::Stay);
            }
            (Choice::Stream(scenario, _), Action::More) => Menu::Ways(scenario),
            (Choice::Problem(exercise, level, _), Action::More) => Menu::Problems(exercise, level),
            (choice, _) => {
                let options = self.options.clone();
                match progress.wait_for("opening", move |progress| {
                    opening::open(choice, &options, progress)
                })?? {
                    Opened::Menu(menu) => menu,
                    Opened::Screen(screen) => return Ok(Navigation::Open(screen)),
                    Opened::Nothing => return Ok(Navigation::Stay),
                }
            }
        };
        self.enter(menu);
        Ok(Navigation::Stay)
    }

    fn enter(&mut self, menu: Menu) {
        // The box would mean something else under the new menu.
        if menu.invitation() != self.menu.invitation() {
            self.typed = TextBox::default();
        }
        self.trail.push((self.menu.clone(), self.chosen));
        self.show(menu, 0);
    }

    fn back(&mut self) {
        if self.is_in_box() || self.trail.is_empty() {
            (self.typed, self.chosen) = (TextBox::default(), 0);
        } else if let Some((menu, chosen)) = self.trail.pop() {
            self.show(menu, chosen);
            self.chosen = chosen.min(self.entries.len());
        }
    }
}

impl Screen for Home {
    fn bindings(&self) -> Vec<Binding> {
        let down = |down| Action::Scroll { right: 0, down };
        let choice = self.entry().map(|entry| &entry.choice);
        let takes_stream = !matches!(self.menu, Menu::Problems(..) | Menu::Partners(..));
        let is_stream = (self.is_typing() && takes_stream)
            || (matches!(choice, Some(Choice::Stream(..))) && !matches!(self.menu, Menu::Ways(_)));
        let is_level = matches!(choice, Some(Choice::Problem(.., None)));
        let verb = match choice {
            _ if matches!(self.menu, Menu::Partners(..)) => "join",
            None if takes_stream => "watch",
            Some(Choice::Stream(_, Way::Watch)) => "watch",
            Some(Choice::Stream(_, Way::Explore)) => "explore",
            Some(Choice::Unfinished(_)) => "resume",
            Some(Choice::NextStrategy) => "change",
            Some(Choice::Menu(_) | Choice::Glossary | Choice::Costs) => "open",
            _ => "start",
        };
        vec![
            Binding::new(
                &[(Up, down(-1)), (Down, down(1))],
                "Choose; or just type a stream, a file or a folder",
            )
            .hint("choose"),
            Binding::new(&[(Enter, Action::Submit)], "Open what is chosen or typed")
                .hint(verb)
                .when(self.is_typing() || !matches!(choice, None | Some(Choice::Nothing))),
            Binding::new(
                &[(Tab, Action::More)],
                "More to do with this stream; or a level's problems by number",
            )
            .hint(if is_level { "by number" } else { "answer, and more" })
            .when(is_stream || is_level),
            Binding::new(&[(Delete, Action::Discard)], "Discard the unfinished run's answers")
                .hint("discard")
                .when(matches!(choice, Some(Choice::Unfinished(_)))),
            Binding::new(&[(Esc, Action::Back)], "Empty the box, or go back a menu")
                .hint_if(!self.trail.is_empty(), "back")
                .hint_if(self.is_typing(), "clear"),
            Binding::new(&[(Right, Action::Submit)], "Into the chosen menu")
                .when(matches!(choice, Some(Choice::Menu(_)))),
            Binding::new(&[(Left, Action::Back)], "Back a menu")
                .when(!self.is_in_box() && !self.trail.is_empty()),
            Binding::new(
                &[(PageUp, down(-10)), (PageDown, down(10))],
                "Move through the list faster",
            ),
            Binding::new(
                &[(KeyCode::Home, down(isize::MIN)), (End, down(isize::MAX))],
                "The first entry; the last",
            )
            .when(!self.is_typing()),
        ]
    }

    fn act(&mut self, action: Action, _: Rect, progress: &Progress) -> Navigation {
        self.report = None;
        match action {
            Action::Scroll { down, .. } => {
                let last = self.entries.len() - usize::from(down > 1);
                self.chosen = self.chosen.saturating_add_signed(down).min(last);
            }
            Action::Back => self.back(),
            Action::Discard => {
                if let Some(Entry { choice: Choice::Unfinished(path), .. }) = self.entry() {
                    saved_runs::remove(path);
                }
                self.refresh();
            }
            _ => match self.take(action, progress) {
                Ok(navigation) => return navigation,
                Err(error) if error == Cancelled.into() => {
                    self.hear(Line::plain(Cancelled.to_string()))
                }
                Err(error) => self.report = Some(Report::Error(error)),
            },
        }
        Navigation::Stay
    }

    fn is_typing(&self) -> bool {
        self.is_in_box() && !self.typed.is_empty()
    }

    fn type_text(&mut self, typing: Typing, _: &Progress) {
        if let Some(&Entry { choice: Choice::Problem(exercise, level, None), .. }) = self.entry()
            && typing.is_digit()
        {
            self.enter(Menu::Problems(exercise, level));
        }
        if (self.is_in_box() || typing.is_text())
            && self.typed.take(typing)
            && !self.typed.is_empty()
        {
            self.chosen = self.entries.len();
        }
    }

    fn hear(&mut self, news: Line) {
        self.report = Some(Report::News(news));
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        self.draw_all(frame, area);
    }
}
