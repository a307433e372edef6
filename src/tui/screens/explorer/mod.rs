//! The screen on which signals run through a circuit or automaton, and its numbers can be changed.

mod bindings;
mod drawing;
mod editing;
mod file_watch;
mod loading;

use std::time::Instant;

use editing::Prompt;
use file_watch::FileWatch;
use ratatui::layout::Rect;

use super::{Page, SaveAs};
use crate::input;
use crate::progress::Progress;
use crate::text::{Line, Point};
use crate::tui::frame::Frame;
use crate::tui::keymap::{Action, Binding};
use crate::tui::playback::Playback;
use crate::tui::screen::{Options, Screen, Transition, Typing};
use crate::tui::widgets::notice;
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
        }
    }

    /// Follows the scenario's file, if it has one.
    pub fn following_its_file(self) -> Self {
        Self { file: self.bench.target().path.clone().map(FileWatch::new), ..self }
    }

    /// Changes the bench, unless that fails or is stopped. Returns whether it did.
    fn change(
        &mut self,
        progress: &Progress,
        work: impl FnOnce(&mut Bench, &Progress) -> Result<(), String> + Send + 'static,
    ) -> bool {
        let (mut bench, notation) = (self.bench.clone(), self.notation());
        let changed = progress.wait_for("running the signals", move |progress| {
            work(&mut bench, progress)?;
            bench.route(notation, progress)?;
            Ok(bench)
        });
        match changed.map_err(String::from).flatten() {
            Ok(bench) => (self.bench, self.scrolled) = (bench, None),
            Err(problem) => {
                self.notice = Some(notice(Err(problem)));
                return false;
            }
        }
        true
    }

    fn step(&mut self, action: Action, progress: &Progress) -> bool {
        self.change(progress, move |bench, _| {
            let (here, per_tick) = (bench.position(), bench.steps_per_tick());
            match action {
                Action::Next => bench.go_to(here + 1),
                Action::Previous => bench.go_to(here.saturating_sub(1)),
                Action::NextRound => bench.go_to(here + per_tick),
                Action::PreviousRound => bench.go_to(here.saturating_sub(per_tick)),
                Action::First => bench.go_to(0),
                _ => bench.skip_ahead(),
            }
            Ok(())
        })
    }

    fn play(&mut self, is_playing: bool, progress: &Progress) {
        let has_stepped = is_playing && self.step(Action::Next, progress);
        self.playback.set_playing(has_stepped && !self.bench.is_at_end());
    }

    /// Zooming shows more digits, so the wires may have to be laid anew.
    fn toggle_zoom(&mut self, progress: &Progress) {
        self.is_zoomed ^= true;
        self.is_zoomed ^= !self.change(progress, |_, _| Ok(()));
    }

    fn switch_kind(&mut self, progress: &Progress) {
        let max_order = self.options.settings.max_order;
        self.change(progress, move |bench, progress| {
            bench.switch_kind(max_order, progress).map_err(|why| why.to_string())
        });
    }

    fn save(&mut self) -> Transition {
        self.playback.set_playing(false);
        let machine = self.bench.machine();
        let scenario = input::machine_scenario(&self.bench.title(), machine);
        Transition::Open(Box::new(SaveAs::new(
            machine.kind(),
            scenario,
            "explore",
            self.options.theme,
        )))
    }
}

impl Screen for Explorer {
    fn bindings(&self) -> Vec<Binding> {
        self.key_bindings()
    }

    fn act(&mut self, action: Action, area: Rect, progress: &Progress) -> Transition {
        self.notice = None;
        match action {
            Action::Back if self.prompt.is_some() => self.cancel(progress),
            Action::Back if self.is_zoomed => self.toggle_zoom(progress),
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
            Action::Play => self.play(!self.playback.is_playing(), progress),
            Action::Faster => self.playback.change_speed(1),
            Action::Slower => self.playback.change_speed(-1),
            Action::Zoom => self.toggle_zoom(progress),
            Action::Scroll { down, .. } if self.is_choosing() && down != 0 => self.choose(down),
            Action::Scroll { right, down } => {
                self.scrolled = Some(self.scrolled_by(right, down, area))
            }
            Action::NextView => self.switch_kind(progress),
            Action::Submit => self.submit(progress),
            Action::Feed => self.ask_for_inputs(),
            Action::Write => return self.save(),
            _ => {
                self.playback.set_playing(false);
                self.step(action, progress);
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

    fn type_text(&mut self, typing: Typing, progress: &Progress) {
        self.take_text(typing, progress);
    }

    fn hear(&mut self, news: Line) {
        self.notice = Some(news);
    }

    fn next_wake(&self) -> Option<Instant> {
        self.playback.due().into_iter().chain(self.file.as_ref().map(FileWatch::due)).min()
    }

    fn wake(&mut self, progress: &Progress) -> Option<Transition> {
        let is_due = self.playback.is_due();
        if is_due {
            self.notice = None;
            self.play(true, progress);
        }
        (self.look_at_file(progress) || is_due).then_some(Transition::Stay)
    }
}
