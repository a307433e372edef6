//! The screen on which a student takes a lesson or works a problem.

mod controls;
mod drawing;

use std::time::Instant;

use ratatui::layout::Rect;

use super::{Editor, Page, Work};
use crate::course::{AnswerForm, Puzzle, Puzzles, Study};
use crate::session::Simulation;
use crate::support::Progress;
use crate::text::{Ink, Line, Point};
use crate::tui::playback::Playback;
use crate::tui::widgets::{TextBox, problem};
use crate::tui::{Frame, Navigation, News, Options, Screen, Typing};

pub struct Classroom {
    options: Options,
    study: Study,
    playback: Playback,
    transient: Transient,
}

/// What lasts only while one card is shown.
#[derive(Default)]
struct Transient {
    answer: TextBox,
    /// The latest hint, or the reason against the latest answer.
    message: Option<Line>,
    /// The card's circuit or automaton, once it has been set running.
    simulation: Option<Simulation>,
    scrolled: Option<Point>,
}

impl Classroom {
    pub fn new(study: Study, options: &Options) -> Self {
        let message = study.is_mid_problem().then(|| Line::faint("This is where you stopped."));
        Self {
            options: options.clone(),
            study,
            playback: Playback::default(),
            transient: Transient { message, ..Transient::default() },
        }
    }

    fn turn_to(&mut self, position: usize) {
        self.study.go_to(position);
        self.start_card();
    }

    fn go_on(&mut self, progress: &Progress) -> Navigation {
        match self.study.go_on(progress) {
            Ok(true) => self.start_card(),
            Ok(false) => return Navigation::Close,
            Err(error) => self.transient.message = Some(problem(error)),
        }
        Navigation::Stay
    }

    fn start_card(&mut self) {
        self.playback.set_playing(false);
        let message = self
            .study
            .take_warning()
            .map(|error| problem(format!("Your progress is not being saved: {error}.")));
        self.transient = Transient { message, ..Transient::default() };
    }

    /// An answer that is not right stays in the box, to be mended or typed over.
    fn answer(&mut self, typed: &str, progress: &Progress) {
        self.transient.message = match self.study.answer(typed, progress) {
            Ok(rejection) => rejection.map(problem),
            Err(stopped) => Some(problem(stopped)),
        };
        match self.transient.message {
            Some(_) => self.transient.answer.select(),
            None => self.transient.answer = TextBox::default(),
        }
    }

    fn open_editor(&mut self, progress: &Progress) -> Navigation {
        let Some(AnswerForm::Wiring(puzzle)) = self.study.open_form() else {
            return Navigation::Stay;
        };
        let mut puzzle = Puzzle::clone(puzzle);
        puzzle.title.clone_from(&self.study.card().title);
        let work = Work::Question(Puzzles::of(puzzle));
        Editor::open_stoppably(work, &self.options, progress).map(Navigation::open).unwrap_or_else(
            |failure| {
                self.transient.message = Some(problem(failure));
                Navigation::Stay
            },
        )
    }

    fn hint(&mut self) -> Navigation {
        if let Some(hint) = self.study.next_hint() {
            self.transient.message = Some(hint);
            return Navigation::Stay;
        }
        let hints = self
            .study
            .card()
            .question
            .iter()
            .flat_map(|question| (0..).map_while(|place| question.hint(place)));
        let lines = hints.flat_map(|hint| [hint, Line::default()]).collect();
        Navigation::open(Page::hints(lines, self.options.theme))
    }

    fn play(&mut self, is_playing: bool) {
        match &mut self.transient.simulation {
            Some(simulation) if is_playing => simulation.go_to(simulation.position() + 1),
            Some(_) => {}
            None => self.transient.simulation = self.study.simulation(),
        }
        self.transient.message = None;
        self.playback.set_playing(
            is_playing
                && self
                    .transient
                    .simulation
                    .as_ref()
                    .is_some_and(|simulation| !simulation.is_at_end()),
        );
    }
}

impl Screen for Classroom {
    fn draw(&self, frame: &mut Frame, area: Rect) {
        self.draw_all(frame, area);
    }

    fn lets_go(&mut self) -> bool {
        let Some(cause) = self.study.take_loss() else { return true };
        let warning =
            format!("Your answers will not be kept: {cause}. Press the key again to leave anyway.");
        self.transient.message = Some(Line::new(warning, Ink::Feedback));
        false
    }

    fn is_typing(&self) -> bool {
        matches!(self.study.open_form(), Some(AnswerForm::Expression | AnswerForm::Choice { .. }))
            && self.transient.answer.is_being_edited()
    }

    fn type_text(&mut self, typing: Typing, _: &Progress) {
        if matches!(
            self.study.open_form(),
            Some(AnswerForm::Typed(_) | AnswerForm::Expression | AnswerForm::Choice { .. })
        ) && self.transient.answer.take(typing)
        {
            (self.transient.scrolled, self.transient.simulation) = (None, None);
            self.playback.set_playing(false);
        }
    }

    fn hear(&mut self, news: News, progress: &Progress) {
        if let News::Wired(circuit) = news {
            self.answer(&circuit, progress);
        }
    }

    fn next_wake(&self) -> Option<Instant> {
        self.playback.due()
    }

    fn wake(&mut self, _: &Progress) -> Option<Navigation> {
        self.play(true);
        Some(Navigation::Stay)
    }
}
