//! The chart of what each strategy costs as the order grows.

use std::time::Instant;

use crossterm::event::KeyCode::{Down, Esc, Left, Right, Tab, Up};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::Page;
use crate::narration::costs::chart::{Chart, panel_width};
use crate::narration::costs::names;
use crate::run::cost::{self, Cost, Measure, USUAL_LATENESS};
use crate::support::Progress;
use crate::text::{Ink, Line, Point};
use crate::tui::background::Background;
use crate::tui::keymap::{self, Binding};
use crate::tui::widgets::{self, Pane, inset};
use crate::tui::{Controls, Frame, Navigation, Screen, Theme};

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
                "Each bar is a run on a random stream, and the line is its bound. Algorithm 1 asks \
                 for the fewest terms. With counterexamples the oracle decides: m is the first \
                 wrong term or, in the last panel, a later one."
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

/// How many orders the chart has room for.
fn orders_in(area: Rect) -> usize {
    panel_width(area.width.saturating_sub(Pane::SIDES).into()).min(HIGHEST_ORDER)
}

fn count(lateness: usize) -> Background<Option<Vec<Vec<Cost>>>> {
    Background::start(move |progress| cost::survey(HIGHEST_ORDER, lateness, progress).ok())
}

#[derive(Clone, Copy)]
pub enum Action {
    NextMeasure,
    LowerOrder,
    HigherOrder,
    Later,
    Earlier,
    Glossary,
    Leave,
}

impl Controls for CostChart {
    type Action = Action;

    fn bindings(&self) -> Vec<Binding<Action>> {
        vec![
            Binding::key(Tab, Action::NextMeasure, "The next kind of cost").hint("cost"),
            Binding::new(
                &[(Left, Action::LowerOrder), (Right, Action::HigherOrder)],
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

    fn act(&mut self, action: Action, area: Rect, _: &Progress) -> Navigation {
        match action {
            Action::Leave => return Navigation::Close,
            Action::NextMeasure => {
                self.measure = Measure::ALL[(self.measure as usize + 1) % Measure::ALL.len()]
            }
            Action::LowerOrder => self.order = (self.order.min(orders_in(area)) - 1).max(1),
            Action::HigherOrder => self.order = (self.order + 1).min(orders_in(area)),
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
        let orders = orders_in(area);
        let survey = &self.survey[..orders.min(self.survey.len())];
        let chart = Chart {
            survey,
            measure: self.measure,
            marked: Some(self.order.min(orders)),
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

        let room = Point {
            x: plot.width.saturating_sub(Pane::SIDES).into(),
            y: plot.height.saturating_sub(2).into(),
        };
        let title = Line::new(chart.title(), Ink::Strong)
            .with(format!(" at orders n = 1 to {orders}"), Ink::Plain);
        Pane::new(title, &chart.sheet(room)).draw(frame, plot, theme);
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
