//! The first screen: the course, the other menus, and a box to type a stream into.

mod controls;
mod drawing;
mod entries;
mod menu;
mod opening;
mod sample;
mod streams;
mod typed;
mod unfinished;

use std::time::{Duration, Instant};

use crossterm::event::KeyEvent;
use menu::{Choice, Entry, Menu};
use opening::Opened;
use ratatui::layout::Rect;
use sample::Sample;

use crate::app::session::Failure;
use crate::app::tui::widgets::TextBox;
use crate::app::tui::{Frame, Navigation, News, Options, Screen, Typing};
use crate::math::work::stoppable_as;
use crate::notation::input::InputError;
use crate::notation::text::{Line, Point};

/// How soon the second letter of a name that starts with `q` must come.
const QUITTING_DELAY: Duration = Duration::from_millis(700);

pub struct Home {
    options: Options,
    menu: Menu,
    entries: Vec<Entry>,
    /// How many runs, games and problems were unfinished at the last count.
    unfinished: usize,
    /// The place after the last entry is the box.
    chosen: usize,
    /// The menus that led here, and what was chosen in each. That counts from the end, since
    /// unfinished work may come or go above it.
    trail: Vec<(Menu, usize)>,
    typed: TextBox,
    /// How the text in the box would be read.
    preview: Option<Vec<Line>>,
    /// What came of the last key, in place of the chosen entry's details.
    report: Option<Report>,
    details_scrolled: Point,
    sample: Sample,
    /// When a lone `q` in the box comes to mean quit.
    quitting: Option<Instant>,
}

enum Report {
    Error(Failure),
    News(Line),
}

impl Home {
    pub fn shown(options: Options) -> Self {
        let mut home = Self::without_entries(options);
        home.show(Menu::Main, 0);
        home
    }

    /// The home screen under another screen. Listing the entries reads every lesson, so that waits
    /// for the first refresh.
    pub fn covered(options: Options) -> Self {
        Self { unfinished: unfinished::all(&options.store).len(), ..Self::without_entries(options) }
    }

    fn without_entries(options: Options) -> Self {
        Self {
            options,
            menu: Menu::Main,
            entries: Vec::new(),
            unfinished: 0,
            chosen: 0,
            trail: Vec::new(),
            typed: TextBox::default(),
            preview: None,
            report: None,
            details_scrolled: Point::default(),
            sample: Sample::fibonacci(),
            quitting: None,
        }
    }

    /// Lists the entries anew. A run that was just left unfinished is the one chosen.
    pub fn refresh(&mut self) {
        let listed = self.unfinished;
        let was_in_box = self.is_in_box() && !self.entries.is_empty();
        let was_open = self.entry().is_some_and(|entry| entry.aside.is_empty());
        self.show(self.menu.clone(), self.chosen);
        if self.unfinished > listed {
            self.chosen = self.entries.iter().position(Entry::is_unfinished).unwrap_or(0);
        } else if was_in_box {
            self.chosen = self.entries.len();
        } else if was_open {
            self.pass_solved_puzzles(self.chosen);
        }
    }

    /// The key that quits may also be the first letter of a name, so it goes into the box, and
    /// quits unless another key follows.
    pub fn take_quit(&mut self, key: KeyEvent) {
        self.typed = TextBox::default();
        self.type_text(Typing::Key(key));
        self.quitting = Some(Instant::now() + QUITTING_DELAY);
        self.report = Some(Report::News(Line::plain("Quitting, unless you go on typing.")));
    }

    fn stay(&mut self) {
        if self.quitting.take().is_some() {
            self.report = None;
        }
    }

    fn show(&mut self, menu: Menu, chosen: usize) {
        self.entries = menu.entries(&self.options);
        self.unfinished = self.entries.iter().filter(|entry| entry.is_unfinished()).count();
        (self.menu, self.chosen) = (menu, chosen.min(self.entries.len() - 1));
    }

    fn entry(&self) -> Option<&Entry> {
        self.entries.get(self.chosen)
    }

    /// Returns the number in the box, if the menu is a numbered list.
    fn typed_number(&self) -> Option<usize> {
        let is_numbered = self.entries.iter().any(|entry| entry.number.is_some());
        self.typed.text().trim().parse().ok().filter(|_| is_numbered && self.is_in_box())
    }

    fn numbered_entry(&self) -> Option<&Entry> {
        let number = self.typed_number()?;
        self.entries.iter().find(|entry| entry.number == Some(number))
    }

    fn is_in_box(&self) -> bool {
        self.entry().is_none()
    }

    fn choice(&mut self) -> Result<Choice, Failure> {
        if let Some(entry) = self.entry() {
            return Ok(entry.choice.clone());
        }
        if let Some(number) = self.typed_number() {
            let place = self.entries.iter().position(|entry| entry.number == Some(number));
            self.chosen =
                place.ok_or_else(|| InputError::new(typed::TypedError::NotListed(number)))?;
            self.typed = TextBox::default();
            return self.choice();
        }
        let (menu, mut reader) = (self.menu.clone(), self.options.reader.clone());
        let typed = match menu {
            Menu::Problems(..) => self.typed.text().trim().into(),
            _ => typed::take_options(self.typed.text(), &mut reader, &mut self.options.settings)?,
        };
        Ok(stoppable_as("reading", || typed::choice(&typed, menu, reader))??)
    }

    fn open(&mut self, wants_more: bool) -> Navigation {
        self.take(wants_more).unwrap_or_else(|failure| {
            self.report = Some(match failure {
                Failure::Cancelled(stopped) => Report::News(Line::plain(stopped.to_string())),
                _ => Report::Error(failure),
            });
            Navigation::Stay
        })
    }

    fn take(&mut self, wants_more: bool) -> Result<Navigation, Failure> {
        let menu = match (self.choice()?, wants_more) {
            (Choice::NextStrategy, _) => {
                let settings = &mut self.options.settings;
                (settings.strategy, settings.is_strategy_open) = (settings.strategy.next(), false);
                self.refresh();
                return Ok(Navigation::Stay);
            }
            (Choice::Stream(scenario, _), true) => Menu::Ways(scenario),
            (Choice::Problem(exercise, level, _), true) => Menu::Problems(exercise, level),
            (choice, _) => {
                match stoppable_as("opening", || opening::open(choice, &self.options))?? {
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
        self.trail.push((self.menu.clone(), self.entries.len() - self.chosen));
        self.show(menu, 0);
        self.pass_solved_puzzles(1);
        if matches!(self.menu, Menu::Scenarios) {
            let is_stream = |entry: &Entry| matches!(entry.choice, Choice::Stream(..));
            self.chosen = self.entries.iter().position(is_stream).unwrap_or(0);
        }
    }

    fn pass_solved_puzzles(&mut self, first: usize) {
        let is_open = |&place: &usize| self.entries[place].aside.is_empty();
        if matches!(self.menu, Menu::Puzzles) {
            self.chosen = (first..self.entries.len()).find(is_open).unwrap_or(self.chosen);
        }
    }

    fn back(&mut self) {
        if self.is_in_box() || self.trail.is_empty() {
            (self.typed, self.chosen) = (TextBox::default(), 0);
        } else if let Some((menu, from_end)) = self.trail.pop() {
            self.show(menu, 0);
            self.chosen = self.entries.len().saturating_sub(from_end);
        }
    }
}

impl Screen for Home {
    fn is_typing(&self) -> bool {
        self.is_in_box() && !self.typed.is_empty()
    }

    fn type_text(&mut self, typing: Typing) {
        self.stay();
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
            self.preview = match self.typed_number() {
                Some(number) => {
                    Some(vec![Line::faint(format!("This list has no number {number}."))])
                }
                None => typed::preview(self.typed.text(), &self.options),
            };
        }
    }

    fn hear(&mut self, news: News) {
        self.report = news.line().map(Report::News);
    }

    fn next_wake(&self) -> Option<Instant> {
        self.quitting.or(self.sample.due())
    }

    fn wake(&mut self) -> Option<Navigation> {
        if self.quitting.is_some() {
            return Some(Navigation::Quit);
        }
        self.sample.tick();
        Some(Navigation::Stay)
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        self.draw_all(frame, area);
    }
}
