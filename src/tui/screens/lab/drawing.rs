//! An open run on the screen.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::Lab;
use crate::diagram::Diagram;
use crate::narration::definition;
use crate::narration::open::narration::narrate;
use crate::narration::open::sheets;
use crate::run::OpenStage;
use crate::text::{Ink, Line, Notation, Point, Sheet, count};
use crate::tui::background::Background;
use crate::tui::frame::Frame;
use crate::tui::widgets::{self, Caption, Panes, Viewport, inset};

const TAPE_HEIGHT: u16 = 4;
/// About how many characters a step's sentences take.
const USUAL_CAPTION: usize = 220;

struct Scene {
    header: Rect,
    tape: (Rect, Sheet),
    panes: Panes,
    caption: (Rect, Caption),
    status: Rect,
}

impl Lab {
    pub(super) fn draw_all(&self, frame: &mut Frame, area: Rect) {
        let (theme, moment) = (self.options.theme, self.moment());
        let Scene { header, tape, panes, caption, status } = self.scene(area);
        let [experiments, guesses] = moment.queries();
        let facts =
            Line::faint([count(experiments, "experiment"), count(guesses, "guess")].join(" • "));
        let title = Line::new(&self.scenario.title, Ink::Strong);
        widgets::header(frame, header, &title, moment.run.field, facts, theme);
        Viewport::new(&tape.1, tape.0, self.scrolled, theme.charset)
            .flush_left()
            .draw(frame, theme);
        panes.draw(frame, theme);
        caption.1.draw(frame, caption.0, theme);
        let (text, label) = match (&self.input, moment.awaiting) {
            (Some(text), _) => (text, "input = ".into()),
            (None, Some(tick)) if self.is_asked_for_outputs() => {
                (&self.answer, format!("output from tick {tick} = "))
            }
            (None, Some(_)) => (&self.answer, "Does it behave like your circuit? (y/n) ".into()),
            (None, None) => {
                return self.timeline().draw(
                    frame,
                    status,
                    &self
                        .driver
                        .work()
                        .map_or_else(|| self.playback.describe(), Background::describe),
                    theme,
                );
            }
        };
        text.draw(frame, status, &label, true, theme);
    }

    /// The tape scrolls with the panes.
    pub(super) fn scrolled_by(&self, right: isize, down: isize, area: Rect) -> Point {
        let (Scene { tape, panes, .. }, charset) = (self.scene(area), self.options.theme.charset);
        let moved = panes.moved(right, down, charset);
        Point {
            x: moved
                .x
                .max(Viewport::new(&tape.1, tape.0, self.scrolled, charset).moved(right, 0).x),
            ..moved
        }
    }

    fn scene(&self, area: Rect) -> Scene {
        let (charset, caption) = (self.options.theme.charset, self.caption());
        let caption_height = caption
            .height(area.width.saturating_sub(2), USUAL_CAPTION, charset)
            .min(area.height / 3);
        let rows = [Length(1), Length(TAPE_HEIGHT), Fill(1), Length(caption_height), Length(1)];
        let [header, tape_area, body, caption_area, status] = Layout::vertical(rows).areas(area);
        let (tape, contents) = self.contents(Notation { digits: 11, ..Notation::in_full(charset) });
        Scene {
            header: inset(header),
            tape: (inset(tape_area), tape),
            panes: Panes::new(body, contents, self.scrolled),
            caption: (inset(caption_area), caption),
            status: inset(status),
        }
    }

    /// The tape, and the panes with their titles.
    fn contents(&self, notation: Notation) -> (Sheet, Vec<(String, Sheet)>) {
        let moment = self.moment();
        let hidden = |title: &str| {
            (title.to_owned(), Sheet { notes: Vec::new(), ..self.hidden.sheet(notation) })
        };
        let (guess, tables) = (moment.guess().map(Diagram::open_circuit_of), || {
            Vec::from(sheets::tables(moment, notation))
        });
        let panes = match (moment.stage(), &guess, moment.awaiting) {
            (OpenStage::Start, ..) => vec![("Scenario".into(), definition::about(&self.scenario))],
            (OpenStage::Summary, Some(answer), _) => vec![
                hidden("What the oracle hid"),
                ("What was learned".into(), answer.sheet(notation)),
            ],
            (_, Some(guess), Some(_)) => {
                vec![hidden("Your circuit"), ("The guess".into(), guess.sheet(notation))]
            }
            (_, Some(guess), None) => vec![("The guess".into(), guess.sheet(notation))],
            (OpenStage::Experiment(experiment), None, Some(_)) => {
                vec![hidden("Your circuit"), tables().swap_remove(experiment as usize)]
            }
            _ => tables(),
        };
        let tape = match (moment.stage(), &guess, self.scenario.machine()) {
            (OpenStage::Summary, Some(answer), Some(hidden)) => {
                sheets::trial(&self.trial, [hidden, answer.machine()], notation)
            }
            _ => sheets::tape(moment, notation),
        };
        (tape, panes)
    }

    fn caption(&self) -> Caption {
        let moment = self.moment();
        let told = narrate(moment, Notation::brief(self.options.theme.charset));
        let (phase, more) = match moment.stage() {
            OpenStage::Start | OpenStage::Experiment(_) => (Some(0), ""),
            OpenStage::Verdict => (Some(1), ""),
            OpenStage::Guess => (Some(2), ""),
            OpenStage::Reply => (Some(3), ""),
            OpenStage::Summary if moment.guess().is_some() => (
                None,
                " The tape feeds one input to both; press i to type your own, such as 3 1 4 or \
                 n^2.",
            ),
            OpenStage::Summary => (None, ""),
        };
        Caption {
            place: format!("round {}", moment.round_number() + 1),
            title: told.title.into(),
            aside: widgets::phases(phase),
            text: self.notice.clone().unwrap_or_else(|| Line::plain(told.text + more)),
        }
    }
}
