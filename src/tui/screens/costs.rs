//! The chart of what each strategy costs as the order grows.

use std::time::Instant;

use crossterm::event::KeyCode::{Down, Esc, Left, Right, Tab, Up};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::cost::{self, Cost, Measure, USUAL_LATENESS};
use crate::progress::Progress;
use crate::text::{Ink, Line, Point, Sheet};
use crate::tui::Theme;
use crate::tui::background::Background;
use crate::tui::frame::Frame;
use crate::tui::keymap::{self, Action, Binding};
use crate::tui::screen::{Screen, Transition};
use crate::tui::widgets::{self, Pane, inset};
use crate::tutor::costs::chart::Chart;
use crate::tutor::costs::names;

const HIGHEST_ORDER: usize = 20;
const LATEST: usize = 1_000;
const KEY_WIDTH: u16 = 29;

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
            order: HIGHEST_ORDER,
            lateness: USUAL_LATENESS,
        }
    }

    fn explanation(&self) -> &'static str {
        match self.measure {
            Measure::Membership => {
                "Algorithm 1 asks for 2n terms, the fewest that can fix the stream. With \
                 counterexamples the oracle decides: late enough, they cost any number of terms."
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
                "Each table is checked afresh, as in the paper. Its bounds leave out constant \
                 factors: n⁴ for Algorithm 1, n³·log n for doubling, and n²·m·min(n, m) with \
                 counterexamples up to m."
            }
            Measure::OnePass => {
                "The same verdicts from one incremental pass, as this app gets them. The work \
                 grows as n², far below the paper's bound."
            }
        }
    }
}

fn count(lateness: usize) -> Background<Option<Vec<Vec<Cost>>>> {
    Background::start(move |progress| cost::survey(HIGHEST_ORDER, lateness, progress).ok())
}

impl Screen for CostChart {
    fn bindings(&self) -> Vec<Binding> {
        let later = |down| Action::Scroll { right: 0, down };
        vec![
            Binding::new(&[(Tab, Action::NextView)], "The next kind of cost").hint("cost"),
            Binding::new(
                &[(Left, Action::Previous), (Right, Action::Next)],
                "Read the counts at another order",
            )
            .hint("order"),
            Binding::new(
                &[(Up, later(-1)), (Down, later(1))],
                "Make the late counterexamples later; earlier",
            )
            .hint("lateness"),
            Binding::new(&[(Esc, Action::Back)], "Back").hint("leave"),
            keymap::glossary().hint("glossary"),
        ]
    }

    fn act(&mut self, action: Action, _: Rect, _: &Progress) -> Transition {
        match action {
            Action::Back => return Transition::Close,
            Action::NextView => {
                self.measure = Measure::ALL[(self.measure as usize + 1) % Measure::ALL.len()]
            }
            Action::Previous => self.order = (self.order - 1).max(1),
            Action::Next => self.order = (self.order + 1).min(HIGHEST_ORDER),
            Action::Scroll { down, .. } => {
                self.lateness =
                    if down < 0 { self.lateness * 2 } else { self.lateness / 2 }.clamp(1, LATEST);
                self.counting = count(self.lateness);
            }
            _ => {}
        }
        Transition::Stay
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let (theme, chart) = (self.theme, Chart { survey: &self.survey, measure: self.measure });
        let [header, body, caption] = Layout::vertical([Length(1), Fill(1), Length(4)]).areas(area);
        let [plot, key] = Layout::horizontal([Fill(1), Length(KEY_WIDTH)]).areas(body);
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

        Pane::new(Line::new(chart.title(), Ink::Strong), &chart.plot(room, Some(self.order)))
            .draw(frame, plot, theme);
        let notes = vec![Line::faint("Counted on one random stream of each order n.")];
        let sheet = Sheet { notes, ..Sheet::figure(chart.key(Some(self.order))) };
        Pane::new(Line::new(format!("At order {}", self.order), Ink::Strong), &sheet)
            .draw(frame, key, theme);
        widgets::prose(frame, inset(caption), &[Line::plain(self.explanation())], theme);
    }

    fn work_due(&self) -> Option<Instant> {
        self.counting.due()
    }

    fn wake(&mut self, _: &Progress) -> Option<Transition> {
        if let Some(survey) = self.counting.news().flatten() {
            self.survey = survey;
        }
        Some(Transition::Stay)
    }
}
