//! The screen that shows a run, whether an oracle answers or the user does.

mod answers;
mod bindings;
mod chrome;
mod driver;
mod layout;
mod motion;
mod panes;
mod position;
mod quiz;

use std::time::Instant;

use driver::Driver;
use panes::{Shown, View};
use position::Position;
use ratatui::layout::Rect;

use super::{Explorer, Page, SaveAs};
use crate::formats::{self, InputError, Scenario};
use crate::narration::{Moment, values};
use crate::session::{Seat, Simulation};
use crate::support::Progress;
use crate::text::{Line, Point};
use crate::tui::background::Background;
use crate::tui::frame::Frame;
use crate::tui::hidden::HiddenDiagram;
use crate::tui::keymap::{Action, Binding};
use crate::tui::playback::Playback;
use crate::tui::screen::{Navigation, Options, Screen, Typing};
use crate::tui::widgets::TextBox;

pub struct Viewer {
    options: Options,
    hidden: HiddenDiagram,
    driver: Driver,
    position: Position,
    playback: Playback,
    view: View,
    /// The pane that the user picked. Without one, the focus goes where the action is.
    picked: Option<Shown>,
    is_zoomed: bool,
    /// The score, while the user is asked first.
    quiz: Option<quiz::Score>,
    transient: Transient,
    answer: TextBox,
}

/// What lasts only until the next step, so that coming back to a step shows it as it was.
#[derive(Default)]
struct Transient {
    scrolled: Option<Point>,
    requests_for_terms: usize,
    notice: Option<Line>,
}

impl Viewer {
    pub fn watching(
        scenario: Scenario,
        is_playing: bool,
        options: &Options,
    ) -> Result<Self, InputError> {
        let mut viewer = Self::new(Driver::of_scenario(scenario, options.settings)?, options);
        viewer.playback.set_playing(is_playing);
        viewer.work();
        Ok(viewer)
    }

    pub fn answering(seat: Seat, options: &Options) -> Self {
        let mut viewer = Self::new(Driver::Person(Box::new(seat)), options);
        viewer.go(Action::Last);
        viewer
    }

    fn new(driver: Driver, options: &Options) -> Self {
        Self {
            options: options.clone(),
            hidden: HiddenDiagram::of(driver.scenario(), options.theme.charset),
            driver,
            position: Position::default(),
            playback: Playback::default(),
            view: View::Circuit,
            picked: None,
            is_zoomed: false,
            quiz: None,
            transient: Transient::default(),
            answer: TextBox::default(),
        }
    }

    fn moment(&self) -> Moment<'_> {
        self.position.moment(self.driver.run())
    }

    fn go(&mut self, action: Action) {
        self.position.go(action, self.driver.run(), self.driver.work().is_some());
        self.transient = Transient::default();
        self.work();
    }

    fn back(&mut self) -> Navigation {
        match () {
            () if !self.answer.is_empty() => self.answer = TextBox::default(),
            () if self.is_zoomed => self.is_zoomed = false,
            () if self.picked.is_some() => self.picked = None,
            () if self.position.elimination().is_some() => self.go(Action::Eliminate),
            () => return Navigation::Close,
        }
        self.transient = Transient::default();
        Navigation::Stay
    }

    fn values_page(&self) -> Page {
        let requests = self.transient.requests_for_terms;
        let lines = values::lines(
            self.moment(),
            requests,
            self.position.elimination(),
            self.options.theme.charset,
        );
        Page::values(lines, self.options.theme)
    }

    fn save(&self) -> Option<Navigation> {
        let answer = self.driver.run().outcome()?.answer.as_ref()?;
        let scenario = formats::stream_scenario(self.driver.title(), answer);
        let title = self.driver.scenario().map_or("stream", |scenario| &scenario.title);
        Some(Navigation::Open(Box::new(SaveAs::new(title, scenario, "watch", self.options.theme))))
    }

    fn run_signals(&mut self) -> Navigation {
        self.playback.set_playing(false);
        let Some(guess) = self.moment().hypothesis() else { return Navigation::Stay };
        let simulation =
            Simulation::of_guess(&guess, self.view == View::Automaton, self.driver.target());
        Navigation::Open(Box::new(Explorer::new(simulation, &self.options)))
    }
}

impl Screen for Viewer {
    fn bindings(&self) -> Vec<Binding> {
        self.key_bindings()
    }

    fn act(&mut self, action: Action, area: Rect, progress: &Progress) -> Navigation {
        match action {
            Action::Back => return self.back(),
            Action::Explore => return self.run_signals(),
            Action::Values => return Navigation::Open(Box::new(self.values_page())),
            Action::Next | Action::Previous | Action::NextRound | Action::PreviousRound => {
                self.step_by_hand(action)
            }
            Action::First | Action::Last | Action::Eliminate => self.step_by_hand(action),
            Action::Play => self.toggle_playing(),
            Action::Faster => self.playback.change_speed(1),
            Action::Slower => self.playback.change_speed(-1),
            Action::NextView => (self.view, self.transient.scrolled) = (self.view.next(), None),
            Action::NextPane => {
                (self.picked, self.transient.scrolled) = (Some(self.pane_after_focus(area)), None)
            }
            Action::Zoom => (self.is_zoomed, self.transient.scrolled) = (!self.is_zoomed, None),
            Action::Scroll { right, down } => {
                self.transient.scrolled = self.scrolled_by(right, down, area)
            }
            Action::MoreTerms => self.transient.requests_for_terms += 1,
            Action::Quiz => self.toggle_quiz(),
            Action::Reply { is_yes } if self.prediction().is_some() => self.predict(is_yes),
            Action::Submit if self.answer.is_empty() => {}
            Action::Submit | Action::Reply { .. } | Action::Undo => {
                self.tell_seat(action, progress)
            }
            Action::Write => return self.save().unwrap_or(Navigation::Stay),
            _ => {}
        }
        Navigation::Stay
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let regions = self.regions(area);
        self.draw_header(frame, regions.header);
        self.draw_panes(frame, area, &regions);
        self.caption().draw(frame, regions.narration, self.options.theme);
        self.draw_status(frame, regions.status);
    }

    fn is_typing(&self) -> bool {
        self.answer.is_being_edited()
    }

    fn type_text(&mut self, typing: Typing, _: &Progress) {
        self.take_text(typing);
    }

    fn hear(&mut self, news: Line) {
        self.transient.notice = Some(news);
    }

    fn next_wake(&self) -> Option<Instant> {
        self.playback.due()
    }

    fn work_due(&self) -> Option<Instant> {
        let jobs = [self.driver.work().and_then(Background::due), self.hidden.due()];
        jobs.into_iter().flatten().chain(self.position.has_work().then(Instant::now)).min()
    }

    fn wake(&mut self, _: &Progress) -> Option<Navigation> {
        self.work();
        self.play_if_due();
        Some(Navigation::Stay)
    }
}
