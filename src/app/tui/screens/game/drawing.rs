//! A game on the screen.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::{GameScreen, Mode};
use crate::app::course::Game;
use crate::app::tui::Frame;
use crate::app::tui::keymap::Scroll;
use crate::app::tui::widgets::{self, Panes, Viewport, good_news, inset};
use crate::notation::narration::document::Block;
use crate::notation::narration::elimination;
use crate::notation::text::{Ink, Line, Notation, Point, Sheet};

const RULES: &str = "The oracle hides a stream. Ask for any of its terms, and guess the whole of \
                     it when you like. To a guess it says only yes or no. The key ! gives up.";
const HOW_TO_GUESS: &str = "Type cs with c₀ first, such as  -1 3.  Or type the recurrence, with a \
                            for σ:  a(n) = 3a(n-1) - a(n-2).  Your first terms are added for you.";
const OTHER_GUESSES: &str = " A formula such as  n^2 + 1  or  1/(1-2x)  works too.";
const YOUR_EQUATIONS: &str = "Solve these equations yourself, with a pencil. If they have a \
                              solution, press = and type it. If they have none, + grows the table.";
const NO_TABLE: &str = "You have no table. If you want one, + adds a row and a column.";

/// The lines kept for what is said, so that the panes seldom move.
const USUAL_DIALOGUE: u16 = 3;

struct Scene {
    header: Rect,
    tape: Rect,
    panes: Panes,
    dialogue: (Rect, Vec<Line>),
    prompt: Rect,
}

impl GameScreen {
    pub(super) fn draw_all(&self, frame: &mut Frame, area: Rect) {
        let (theme, game) = (self.options.theme, &self.game);
        let Scene { header, tape, panes, dialogue, prompt } = self.scene(area);
        // In a lesson, the stream's title is often its whole definition, which does not fit.
        let title = if self.is_question { Game::TITLE.into() } else { game.title() };
        let (title, counts) = (Line::new(title, Ink::Strong), game.counts().join(" • "));
        widgets::header(frame, header, &title, game.field(), Line::faint(counts), theme);
        let sheet = game.tape((!game.is_over()).then_some(self.cursor), self.notation());
        Viewport::new(&sheet, tape, None, theme.charset).flush_left().draw(frame, theme);
        panes.draw(frame, theme);
        widgets::prose(frame, dialogue.0, &dialogue.1, theme);
        match &self.mode {
            Mode::Asking(typed) => {
                typed.draw(frame, prompt, "Ask for the term with index ", true, theme)
            }
            Mode::Guessing => self.rule.draw(frame, prompt, "Guess ", true, theme),
            _ => {}
        }
    }

    pub(super) fn scrolled_by(&self, by: Scroll, area: Rect) -> Point {
        self.scene(area).panes.moved(by, self.options.theme.charset)
    }

    fn scene(&self, area: Rect) -> Scene {
        let area = widgets::page_area(area);
        let dialogue = self.dialogue();
        let said =
            widgets::wrap(&dialogue, area.width.saturating_sub(2), self.options.theme.charset)
                .len();
        let said = (said.min(usize::from(area.height / 3)) as u16).max(USUAL_DIALOGUE);
        let rows = [Length(1), Length(3), Fill(1), Length(said), Length(1)];
        let [header, tape, body, said, prompt] = Layout::vertical(rows).areas(area);
        Scene {
            header: inset(header),
            tape: inset(tape),
            panes: Panes::new(body, self.panes(), self.scrolled),
            dialogue: (inset(said), dialogue),
            prompt: inset(prompt),
        }
    }

    fn panes(&self) -> Vec<(String, Sheet)> {
        let notation = Notation { digits: 9, ..self.notation() };
        let mut table =
            self.game.table(notation).unwrap_or_else(|| Sheet::prose(vec![Line::faint(NO_TABLE)]));
        // At 80 columns the footer has no room for this key.
        if self.game.rows() > 0 && matches!(self.mode, Mode::Idle) {
            table.notes.push(Line::new("e", Ink::Accent).with(" shows its equations", Ink::Faint));
        }
        let log = match self.game.log(self.notation()) {
            lines if lines.is_empty() => Sheet::prose(vec![Line::faint("Nothing asked yet.")]),
            lines => {
                Sheet { focus: Point { x: 0, y: usize::from(u16::MAX) }, ..Sheet::prose(lines) }
            }
        };
        let panes = match &self.mode {
            _ if self.game.is_over() => {
                [("You and Algorithm 1", self.review()), ("Your queries", log)]
            }
            Mode::Eliminating(system) => {
                [("Table", table), ("Equations", elimination::sheet(system, notation))]
            }
            _ => [("Table", table), ("Your queries", log)],
        };
        panes.map(|(title, sheet)| (title.into(), sheet)).into()
    }

    fn review(&self) -> Sheet {
        let spaced = |block: &Block| {
            [vec![Line::default()], block.lines(self.options.theme.charset)].concat()
        };
        Sheet::prose(self.game.review(self.notation()).iter().flat_map(spaced).skip(1).collect())
    }

    fn dialogue(&self) -> Vec<Line> {
        let standing = match &self.mode {
            _ if self.game.is_won() => Some(good_news(self.game.final_answer())),
            _ if self.game.is_over() => Some(Line::plain(self.game.final_answer())),
            Mode::GivingUp => Some(Line::new("Give up, and see the stream? (y/n)", Ink::Strong)),
            Mode::Guessing if self.is_question => Some(Line::faint(HOW_TO_GUESS)),
            Mode::Guessing => Some(Line::faint([HOW_TO_GUESS, OTHER_GUESSES].concat())),
            Mode::Asking(_) => {
                Some(Line::faint("The first term has index 0. For several, type 0 2 4 or 0-5."))
            }
            Mode::Eliminating(_) if self.is_question => Some(Line::plain(YOUR_EQUATIONS)),
            Mode::Eliminating(system) => {
                Some(Line::plain(elimination::narrate(system, None, self.notation()).text))
            }
            Mode::Idle => (!self.game.has_begun()).then(|| Line::plain(RULES)),
        };
        let hint = self.hint.clone().filter(|_| !self.game.is_over());
        [self.notice.clone(), hint, standing].into_iter().flatten().collect()
    }
}
