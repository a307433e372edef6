//! What each pane shows at the present step.

use super::Viewer;
use crate::algebra::Scalar;
use crate::formats::Source;
use crate::model::Machine;
use crate::narration::{
    Moment, algorithm, definition, elimination, equations, formulas, guess, queries, summary,
    table, tape,
};
use crate::run::Stage;
use crate::session::Seat;
use crate::text::{Ink, Line, Notation, Sheet};
use crate::tui::widgets;

/// Far more than a tape is ever scrolled.
const TERMS_AHEAD: usize = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Circuit,
    Automaton,
    Formula,
}

impl View {
    const ALL: [(Self, &str); 3] =
        [(Self::Circuit, "Circuit"), (Self::Automaton, "Automaton"), (Self::Formula, "Formula")];

    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()].0
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    Tape,
    Table,
    /// Whatever goes with the table at this step: most often its equations.
    Working,
    Guess,
    /// The view of the guess that comes after the chosen one.
    NextView,
    /// The scenario's own circuit or automaton, at the end.
    Hidden,
    Algorithm,
    Queries,
}

impl Viewer {
    /// The two panes that matter at this step, and the one of them where the action is.
    pub(super) fn main_panes(&self) -> ([Shown; 2], Shown) {
        use Shown::{Guess, Table, Working};
        let moment = self.moment();
        match moment.step.stage {
            _ if moment.is_filling() => ([Table, Working], Table),
            _ if self.position.elimination().is_some() => ([Table, Working], Working),
            Stage::Equations | Stage::Verdict => ([Table, Working], Working),
            Stage::Summary if self.revealed().is_some() => ([Shown::Hidden, Guess], Guess),
            Stage::Summary if moment.hypothesis().is_none() => ([Working, Table], Working),
            Stage::Summary => ([Working, Guess], Guess),
            _ if self.shows_definition() => ([Working, Guess], Guess),
            _ => ([Table, Guess], Guess),
        }
    }

    /// The lower row of a roomy screen.
    pub(super) fn lower_panes(&self) -> [Shown; 2] {
        if self.revealed().is_some() {
            [Shown::Hidden, Shown::Guess]
        } else {
            [Shown::Guess, Shown::NextView]
        }
    }

    /// The scenario's own machine, once there is an answer to set beside it.
    pub(super) fn revealed(&self) -> Option<&Machine> {
        self.moment().outcome()?.answer.as_ref()?;
        self.driver.scenario()?.machine()
    }

    pub(super) fn content(&self, shown: Shown, notation: Notation) -> (Line, Sheet) {
        let moment = self.moment();
        let (title, sheet) = match shown {
            Shown::Tape => {
                let notation = Notation { digits: notation.digits.max(15), ..notation };
                let given = self
                    .driver
                    .seat()
                    .filter(|_| self.question().is_some())
                    .map_or_else(|| self.terms_shown_ahead(), Seat::given_terms);
                ("Tape", tape::sheet(moment, self.transient.requests_for_terms, &given, notation))
            }
            Shown::Table => ("Table", table::sheet(moment, notation)),
            Shown::Working => self.working(notation),
            Shown::Guess => return guess_content(moment, self.view, true, notation),
            Shown::NextView => return guess_content(moment, self.view.next(), false, notation),
            Shown::Hidden => {
                ("What the oracle hid", Sheet { notes: Vec::new(), ..self.hidden.sheet(notation) })
            }
            Shown::Algorithm => ("Algorithm 1", algorithm::sheet(moment)),
            Shown::Queries => ("Queries", queries::sheet(moment, notation)),
        };
        (Line::new(title, Ink::Strong), sheet)
    }

    /// At the end of a run on a list, the terms that were never asked for are its evidence.
    fn terms_shown_ahead(&self) -> Vec<Scalar> {
        match (self.moment().outcome(), self.driver.scenario().map(|scenario| &scenario.source)) {
            (Some(_), Some(Source::Data(terms))) => {
                terms.iter().take(self.moment().step.terms_asked + TERMS_AHEAD).cloned().collect()
            }
            _ => self.terms_to_predict_from(),
        }
    }

    fn shows_definition(&self) -> bool {
        self.question().is_some() && self.driver.scenario().is_some()
    }

    fn working(&self, notation: Notation) -> (&'static str, Sheet) {
        let moment = self.moment();
        match (self.position.elimination(), moment.outcome(), self.driver.scenario()) {
            (Some(system), ..) => ("Elimination", elimination::sheet(system, notation)),
            (_, Some(outcome), _) => ("Result", summary::sheet(moment.run, outcome, notation)),
            (.., Some(scenario)) if self.shows_definition() => {
                let drawn = scenario.machine().map(|_| self.hidden.sheet(notation));
                ("Your stream", drawn.unwrap_or_else(|| definition::sheet(scenario, notation)))
            }
            (.., Some(scenario)) if moment.index == 0 => ("Scenario", definition::about(scenario)),
            _ if moment.is_filling() => {
                ("Which term goes where", table::index_sheet(moment, notation))
            }
            _ => ("Equations", equations::sheet(moment, notation)),
        }
    }
}

/// Until a round has a guess, the last refused one stays to be looked at.
fn guess_content(now: Moment, view: View, has_tabs: bool, notation: Notation) -> (Line, Sheet) {
    let moment = now.last_refusal().filter(|_| now.hypothesis().is_none()).unwrap_or(now);
    let names = View::ALL.map(|(_, name)| name);
    let title = if has_tabs {
        widgets::tabs(names, view as usize)
    } else {
        Line::new(names[view as usize], Ink::Strong)
    };
    let Some(hypothesis) = moment.hypothesis() else {
        return (
            title,
            Sheet::figure(vec![Line::faint("No guess yet: that takes a closed table.")]),
        );
    };
    let mut sheet = match view {
        View::Circuit => guess::circuit_sheet(&hypothesis, moment.step.stage, notation),
        View::Automaton => guess::automaton_sheet(&hypothesis, moment.step.stage, notation),
        View::Formula => formulas::sheet(hypothesis.stream(), notation),
    };
    if moment.index != now.index {
        sheet.lines = sheet.lines.iter().map(|line| Line::faint(line.to_string())).collect();
        sheet.notes = vec![Line::faint(format!(
            "This guess was refused in round {}.",
            moment.step.round + 1
        ))];
    }
    (title, sheet)
}
