//! The chart of what each strategy costs as the order grows.

use std::time::Instant;

use crossterm::event::KeyCode::{Down, Esc, Left, Right, Tab, Up};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::Page;
use crate::narration::costs::chart::Chart;
use crate::narration::costs::names;
use crate::run::cost::{self, Cost, Measure, USUAL_LATENESS};
use crate::support::Progress;
use crate::text::{Ink, Line, Link};
use crate::tui::background::Background;
use crate::tui::keymap::{self, Binding};
use crate::tui::widgets::{self, Pane, inset};
use crate::tui::{Controls, Frame, Gesture, Navigation, Pointer, Screen, Theme};

const HIGHEST_ORDER: usize = 16;
/// Not a power of two, which would flatter doubling.
const FIRST_MARKED: usize = 12;
/// In characters, with some to spare for wrapping.
const LONGEST_CAPTION: u16 = 220;
const LATEST: usize = 1_000;

pub struct CostChart {
    theme: Theme,
    survey: Vec<Vec<Cost>>,
    counting: Background<Option<Vec<Vec<Cost>>>>,
    measure: Measure,
    order: usize,
    lateness: usize,
}

impl CostChart {
    pub fn new(theme: Theme) -> Self {
        Self {
            theme,
            survey: Vec::new(),
            counting: count(USUAL_LATENESS),
            measure: Measure::Membership,
            order: FIRST_MARKED,
            lateness: USUAL_LATENESS,
        }
    }

    fn set_lateness(&mut self, lateness: usize) {
        self.lateness = lateness.clamp(1, LATEST);
        self.counting = count(self.lateness);
    }

    fn explanation(&self) -> &'static str {
        match self.measure {
            Measure::Membership => {
                "Each line is made of runs on a random stream of each order. Linear, Algorithm 1, asks \
                 for the fewest terms. With counterexamples the oracle decides: m is the first \
                 wrong term or, on the last line, a later one."
            }
            Measure::Equivalence => {
                "Algorithm 1 guesses once for each closed table, which here is every one. A \
                 counterexample tells more than a no, and a late one tells most."
            }
            Measure::Cells => {
                "Algorithm 1 ends with an n by n table. Doubling overshoots that, and a \
                 counterexample m adds the columns 0 to m."
            }
            Measure::Elimination => {
                "Each table is checked afresh, as in the paper. Its bounds leave out a constant \
                 factor, so a count may pass them: doubling's does at n = 9."
            }
            Measure::OnePass => {
                "The same verdicts from one incremental pass, as this app gets them. The work \
                 grows as n², far below the paper's bounds for elimination."
            }
        }
    }
}

fn count(lateness: usize) -> Background<Option<Vec<Vec<Cost>>>> {
    Background::start(move |progress| cost::survey(HIGHEST_ORDER, lateness, progress).ok())
}

#[derive(Clone, Copy)]
pub enum Action {
    /// The one at this place, counting round.
    Measure(usize),
    Order(usize),
    Later,
    Earlier,
    Glossary,
    Leave,
}

impl Controls for CostChart {
    type Action = Action;

    fn bindings(&self) -> Vec<Binding<Action>> {
        vec![
            Binding::key(Tab, Action::Measure(self.measure as usize + 1), "The next kind of cost")
                .hint("cost"),
            Binding::new(
                &[(Left, Action::Order(self.order - 1)), (Right, Action::Order(self.order + 1))],
                "Read the counts at another order",
            )
            .hint("order"),
            Binding::new(
                &[(Up, Action::Later), (Down, Action::Earlier)],
                "Make the late counterexamples later; earlier",
            )
            .hint("lateness"),
            Binding::key(Esc, Action::Leave, "Leave the chart").hint("leave"),
            keymap::glossary(Action::Glossary).hint("glossary"),
        ]
    }

    fn pointed(&self, pointer: Pointer, _: Rect) -> Option<Action> {
        match (pointer.gesture, pointer.link) {
            (Gesture::Wheel(by), _) => {
                Some(Action::Order(self.order.saturating_add_signed(by.sideways().right.signum())))
            }
            (Gesture::Press | Gesture::Drag, Some(Link::Step(order))) => Some(Action::Order(order)),
            (Gesture::Press, Some(Link::Tab(place))) => Some(Action::Measure(place)),
            _ => None,
        }
    }

    fn act(&mut self, action: Action, _: Rect, _: &Progress) -> Navigation {
        match action {
            Action::Leave => return Navigation::Close,
            Action::Measure(place) => self.measure = Measure::ALL[place % Measure::ALL.len()],
            Action::Order(order) => self.order = order.clamp(1, HIGHEST_ORDER),
            Action::Later => self.set_lateness(self.lateness * 2),
            Action::Earlier => self.set_lateness(self.lateness / 2),
            Action::Glossary => return Navigation::open(Page::glossary(self.theme)),
        }
        Navigation::Stay
    }
}

impl Screen for CostChart {
    fn draw(&self, frame: &mut Frame, area: Rect) {
        let theme = self.theme;
        let chart = Chart {
            survey: &self.survey,
            measure: self.measure,
            marked: Some(self.order),
            charset: theme.charset,
        };
        let caption_height = LONGEST_CAPTION.div_ceil(area.width);
        let [header, plot, caption] =
            Layout::vertical([Length(1), Fill(1), Length(caption_height)]).areas(area);
        let tabs =
            widgets::tabs(Measure::ALL.map(|measure| names(measure).0), self.measure as usize);
        let state =
            Line::faint(self.counting.due().map(|_| self.counting.describe()).unwrap_or_default());
        widgets::spread(
            frame,
            inset(header),
            &Line::new("Costs  ", Ink::Accent).then(tabs),
            &state,
            theme,
        );

        let title = Line::new(chart.title(), Ink::Strong)
            .with(format!(" at orders n = 1 to {HIGHEST_ORDER}"), Ink::Plain);
        Pane::new(title, &chart.sheet(Pane::room(plot))).draw(frame, plot, theme);
        widgets::prose(frame, inset(caption), &[Line::plain(self.explanation())], theme);
    }

    fn work_due(&self) -> Option<Instant> {
        self.counting.due()
    }

    fn wake(&mut self, _: &Progress) -> Option<Navigation> {
        if let Some(survey) = self.counting.news().flatten() {
            self.survey = survey;
        }
        Some(Navigation::Stay)
    }
}
