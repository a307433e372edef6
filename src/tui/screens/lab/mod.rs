//! The screen that shows a run on an open circuit, whether the circuit answers or the user does.

mod bindings;
mod drawing;
mod driver;
mod typing;

use std::time::Instant;

use driver::Driver;
use ratatui::layout::Rect;

use super::{Explorer, Page, SaveAs};
use crate::diagram::Diagram;
use crate::formats::{self, Feed, InputError, Scenario};
use crate::model::Machine;
use crate::narration::open::{OpenMoment, values};
use crate::run::OpenStage;
use crate::session::{OpenSeat, Simulation};
use crate::support::Progress;
use crate::text::{Line, Point};
use crate::tui::background::Background;
use crate::tui::frame::Frame;
use crate::tui::hidden::HiddenDiagram;
use crate::tui::keymap::{Action, Binding};
use crate::tui::playback::{Playback, step_after};
use crate::tui::screen::{Navigation, Options, Screen, Typing};
use crate::tui::widgets::{TextBox, Timeline};

pub struct Lab {
    options: Options,
    driver: Driver,
    scenario: Scenario,
    hidden: HiddenDiagram,
    /// While the run is still being worked out, this may lie beyond its last step.
    step: usize,
    playback: Playback,
    answer: TextBox,
    /// The box for a new `trial`, while it is open.
    input: Option<TextBox>,
    /// The user's own input, for the hidden circuit and the learned one.
    trial: Feed,
    notice: Option<Line>,
    scrolled: Option<Point>,
}

impl Lab {
    pub fn watching(
        scenario: Scenario,
        is_playing: bool,
        options: &Options,
    ) -> Result<Self, InputError> {
        let mut lab =
            Self::new(Driver::of_scenario(&scenario, options.settings)?, scenario, options);
        lab.playback.set_playing(is_playing);
        Ok(lab)
    }

    pub fn answering(seat: OpenSeat, options: &Options) -> Self {
        let scenario = seat.scenario().clone();
        Self { step: usize::MAX, ..Self::new(Driver::Person(Box::new(seat)), scenario, options) }
    }

    fn new(driver: Driver, scenario: Scenario, options: &Options) -> Self {
        let mut lab = Self {
            options: options.clone(),
            driver,
            hidden: HiddenDiagram::of(Some(&scenario), options.theme.charset),
            trial: Feed::steady(scenario.field),
            scenario,
            step: 0,
            playback: Playback::default(),
            answer: TextBox::default(),
            input: None,
            notice: None,
            scrolled: None,
        };
        lab.catch_up();
        lab
    }

    fn catch_up(&mut self) {
        self.hidden.catch_up();
        self.driver.catch_up();
    }

    fn moment(&self) -> OpenMoment<'_> {
        let latest = self.driver.latest();
        if self.step < latest.index { OpenMoment::new(latest.run, self.step) } else { latest }
    }

    fn is_at_end(&self) -> bool {
        self.driver.work().is_none() && self.step >= self.driver.latest().index
    }

    fn timeline(&self) -> Timeline {
        let latest = self.driver.latest();
        let steps = &latest.run.steps[..=latest.index];
        let round_starts = (0..steps.len())
            .filter(|&step| step == 0 || steps[step - 1].0 != steps[step].0)
            .collect();
        Timeline { here: self.moment().index, last: latest.index, round_starts }
    }

    fn go(&mut self, action: Action) {
        (self.step, self.notice, self.scrolled) =
            (step_after(action, &self.timeline()), None, None);
    }

    fn play(&mut self, is_playing: bool) {
        if is_playing {
            self.go(if self.is_at_end() { Action::First } else { Action::Next });
        }
        self.playback.set_playing(is_playing && !self.is_at_end());
    }

    fn save(&self) -> Option<Navigation> {
        let learned = Machine::Circuit(self.moment().guess()?.circuit());
        let scenario = formats::machine_scenario(&self.scenario.title, &learned);
        Some(Navigation::Open(Box::new(SaveAs::new(
            "circuit",
            scenario,
            "explore",
            self.options.theme,
        ))))
    }

    /// Signals run through the guess or, where there is none yet, through a person's own circuit.
    fn run_signals(&mut self) -> Option<Navigation> {
        self.playback.set_playing(false);
        let moment = self.moment();
        let diagram = moment
            .guess()
            .map(Diagram::open_circuit_of)
            .or_else(|| self.hidden.diagram().cloned())?;
        let mut simulation = Simulation::of_diagram(diagram, self.scenario.clone());
        match moment.stage() {
            OpenStage::Summary => simulation.set_feed(self.trial.clone()),
            OpenStage::Experiment(experiment) => {
                simulation.set_feed(Feed::of_terms(experiment.input(self.scenario.field, 1)))
            }
            _ => {}
        }
        Some(Navigation::Open(Box::new(Explorer::new(simulation, &self.options))))
    }
}

impl Screen for Lab {
    fn bindings(&self) -> Vec<Binding> {
        self.key_bindings()
    }

    fn act(&mut self, action: Action, area: Rect, progress: &Progress) -> Navigation {
        match action {
            Action::Back if self.input.is_some() => (self.input, self.notice) = (None, None),
            Action::Back if !self.answer.is_empty() => self.answer = TextBox::default(),
            Action::Back => return Navigation::Close,
            Action::Explore => return self.run_signals().unwrap_or(Navigation::Stay),
            Action::Values => {
                return Navigation::Open(Box::new(Page::values(
                    values::lines(self.moment(), self.options.theme.charset),
                    self.options.theme,
                )));
            }
            Action::Play => self.play(!self.playback.is_playing()),
            Action::Faster => self.playback.change_speed(1),
            Action::Slower => self.playback.change_speed(-1),
            Action::Scroll { right, down } => {
                self.scrolled = Some(self.scrolled_by(right, down, area))
            }
            Action::Feed => self.input = Some(TextBox::default()),
            Action::Write => return self.save().unwrap_or(Navigation::Stay),
            Action::Submit if self.input.is_some() => self.try_input(progress),
            Action::Submit if self.answer.is_empty() => {}
            Action::Submit | Action::Reply { .. } | Action::Undo => {
                self.tell_seat(action, progress)
            }
            _ => {
                self.playback.set_playing(false);
                self.go(action);
            }
        }
        Navigation::Stay
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        self.draw_all(frame, area);
    }

    fn is_typing(&self) -> bool {
        self.input.is_some() || self.answer.is_being_edited()
    }

    fn type_text(&mut self, typing: Typing, _: &Progress) {
        self.take_text(typing);
    }

    fn hear(&mut self, news: Line) {
        self.notice = Some(news);
    }

    fn next_wake(&self) -> Option<Instant> {
        self.playback.due()
    }

    fn work_due(&self) -> Option<Instant> {
        self.driver.work().and_then(Background::due).into_iter().chain(self.hidden.due()).min()
    }

    fn wake(&mut self, _: &Progress) -> Option<Navigation> {
        self.catch_up();
        if self.playback.is_due() {
            self.play(!self.is_at_end());
        }
        Some(Navigation::Stay)
    }
}
