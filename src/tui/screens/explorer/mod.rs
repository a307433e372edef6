//! The screen on which signals run through a circuit or automaton, and its numbers can be changed.

mod bindings;
mod drawing;
mod editing;
mod file_watch;
mod loading;

use std::time::Instant;

use editing::Prompt;
use file_watch::FileWatch;
use loading::Loaded;
use ratatui::Frame;
use ratatui::layout::Rect;

use super::Page;
use crate::text::{Line, Point};
use crate::tui::background::Background;
use crate::tui::keymap::{Action, Binding};
use crate::tui::playback::Playback;
use crate::tui::screen::{Options, Screen, Transition, Typing};

use crate::tutor::Bench;

pub struct Explorer {
    options: Options,
    bench: Bench,
    playback: Playback,
    prompt: Option<Prompt>,
    is_zoomed: bool,
    scrolled: Option<Point>,
    notice: Option<Line>,
    file: Option<FileWatch>,
    work: Option<Background<Loaded>>,
}

impl Explorer {
    pub fn new(bench: Bench, options: &Options) -> Self {
        Self {
            options: options.clone(),
            bench,
            playback: Playback::default(),
            prompt: None,
            is_zoomed: false,
            scrolled: None,
            notice: None,
            file: None,
            work: None,
        }
    }

    /// Follows the scenario's file, if it has one.
    pub fn following_its_file(self) -> Self {
        Self { file: self.bench.target().path.clone().map(FileWatch::new), ..self }
    }

    fn step(&mut self, action: Action) {
        let (here, per_tick) = (self.bench.position(), self.bench.steps_per_tick());
        match action {
            Action::Next => self.bench.go_to(here + 1),
            Action::Previous => self.bench.go_to(here.saturating_sub(1)),
            Action::NextRound => self.bench.go_to(here + per_tick),
            Action::PreviousRound => self.bench.go_to(here.saturating_sub(per_tick)),
            Action::First => self.bench.go_to(0),
            _ => self.bench.skip_ahead(),
        }
        self.scrolled = None;
    }

    fn play(&mut self, is_playing: bool) {
        if is_playing {
            self.step(Action::Next);
        }
        self.playback.set_playing(is_playing && !self.bench.is_at_end());
    }
}

impl Screen for Explorer {
    fn bindings(&self) -> Vec<Binding> {
        self.key_bindings()
    }

    fn act(&mut self, action: Action, area: Rect) -> Transition {
        self.notice = None;
        match action {
            Action::Back if self.work.is_some() => self.work = None,
            Action::Back if self.prompt.is_some() => self.cancel(),
            Action::Back if self.is_zoomed => self.is_zoomed = false,
            Action::Back => return Transition::Close,
            Action::Learn => {
                return Transition::Watch(
                    Box::new(self.bench.as_scenario()),
                    self.options.settings,
                );
            }
            Action::Values => {
                return Transition::Open(Box::new(Page::values(
                    self.bench.values(self.options.theme.charset),
                    self.options.theme,
                )));
            }
            Action::Play => self.play(!self.playback.is_playing()),
            Action::Faster => self.playback.change_speed(1),
            Action::Slower => self.playback.change_speed(-1),
            Action::Zoom => (self.is_zoomed, self.scrolled) = (!self.is_zoomed, None),
            Action::Scroll { down, .. } if self.is_choosing() && down != 0 => self.choose(down),
            Action::Scroll { right, down } => {
                self.scrolled = Some(self.scrolled_by(right, down, area))
            }
            Action::NextView => self.switch_kind(),
            Action::Submit => self.submit(),
            Action::Write | Action::Feed => self.open_prompt(action),
            _ => {
                self.playback.set_playing(false);
                self.step(action);
            }
        }
        Transition::Stay
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        self.draw_all(frame, area);
    }

    fn is_typing(&self) -> bool {
        self.prompt
            .as_ref()
            .is_some_and(|prompt| !self.is_choosing() || prompt.text.is_being_edited())
    }

    fn type_text(&mut self, typing: Typing) {
        self.take_text(typing);
    }

    fn next_wake(&self) -> Option<Instant> {
        self.playback.due().into_iter().chain(self.file.as_ref().map(FileWatch::due)).min()
    }

    fn work_due(&self) -> Option<Instant> {
        self.work.as_ref()?.due()
    }

    fn wake(&mut self) -> Option<Transition> {
        let is_due = self.playback.is_due();
        if is_due {
            self.notice = None;
            self.play(true);
        }
        self.look_at_file();
        (self.take_loaded() || is_due).then_some(Transition::Stay)
    }
}
