//! A card on the screen.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::Classroom;
use crate::app::course::{AnswerForm, Mark};
use crate::app::tui::Frame;
use crate::app::tui::keymap::Scroll;
use crate::app::tui::widgets::{self, Panes, Viewport, good_news, inset};
use crate::notation::text::{Ink, Line, Link, Notation, Point, Sheet};

/// The lines kept for a question and what is said to it, so that the panes seldom move.
const USUAL_DIALOGUE: u16 = 4;

/// With at most this many blanks, the prompt also shows those before the cursor.
const FEW_BLANKS: usize = 4;

struct Scene {
    header: Rect,
    tape: (Rect, Sheet),
    panes: Panes,
    dialogue: (Rect, Vec<Line>),
    prompt: Rect,
}

impl Classroom {
    pub(super) fn draw_all(&self, frame: &mut Frame, area: Rect) {
        let theme = self.options.theme;
        let Scene { header, tape, panes, dialogue, prompt } = self.scene(area);

        let title = Line::new(self.study.title(), Ink::Strong);
        widgets::header(frame, header, &title, self.study.field(), self.whereabouts(), theme);
        Viewport::new(&tape.1, tape.0, None, theme.charset).flush_left().draw(frame, theme);
        panes.draw(frame, theme);
        widgets::prose(frame, dialogue.0, &dialogue.1, theme);
        let answer = &self.transient.answer;
        let invite =
            |frame, text| widgets::line(frame, prompt, &Line::new(text, Ink::Accent), theme);
        let label = match self.study.open_form() {
            Some(AnswerForm::Typed(label) | AnswerForm::Choice { label, .. }) => label.clone(),
            Some(AnswerForm::Blanks(names)) => {
                let before = names.iter().zip(answer.texts()).take(answer.cursor());
                let filled = before.filter(|_| names.len() <= FEW_BLANKS).map(|(name, text)| {
                    format!("{name} = {},  ", if text.is_empty() { "?" } else { text })
                });
                let label = format!("{} = ", names[answer.cursor()]);
                let whole = String::from_iter(filled) + &label;
                if whole.chars().count() <= usize::from(prompt.width / 2) { whole } else { label }
            }
            Some(AnswerForm::Expression) => String::new(),
            Some(AnswerForm::YesOrNo) => "y or n: ".into(),
            Some(AnswerForm::Wiring(_)) => return invite(frame, "Enter opens the editor."),
            Some(AnswerForm::Game(_)) => {
                return invite(frame, "Enter starts or resumes the game.");
            }
            None => return,
        };
        answer.draw(frame, prompt, &label, theme);
    }

    /// The titles of the screens on which, before anything is typed, something is out of sight.
    pub fn overflowing_screens(mut self, area: Rect) -> Vec<String> {
        let mut titles = Vec::new();
        for position in 0..self.study.marks().len() {
            self.turn_to(position);
            self.transient.message = None;
            titles.extend(
                self.scene(area)
                    .panes
                    .is_cut(self.options.theme.charset)
                    .then(|| self.study.card().title.clone()),
            );
        }
        titles
    }

    pub(super) fn scrolled_by(&self, by: Scroll, area: Rect) -> Point {
        self.scene(area).panes.moved(by, self.options.theme.charset)
    }

    /// A mark for each screen of the lesson.
    fn whereabouts(&self) -> Line {
        let mut line = Line::default();
        let marks = self.study.marks();
        for (position, mark) in marks.iter().enumerate() {
            let (symbol, ink) = match mark {
                Mark::Reading => ("•", Ink::Faint),
                Mark::Open => ("?", Ink::Faint),
                Mark::Answered => ("✓", Ink::Good),
            };
            let mark = Line::new(
                symbol,
                if position == self.study.position() { Ink::Current } else { ink },
            );
            line = line.then(mark.with(" ", Ink::Plain).linked(Link::Tab(position)));
        }
        match marks.len() {
            0 => line.with(&self.study.card().title, Ink::Accent),
            screens => line.with(format!(" {}/{screens}", self.study.position() + 1), Ink::Faint),
        }
    }

    fn scene(&self, area: Rect) -> Scene {
        let area = widgets::page_area(area);
        let charset = self.options.theme.charset;
        let notation = Notation { digits: 11, ..Notation::in_full(charset) };
        let (tape, contents) = self.sheets(notation);

        let (dialogue, is_open) =
            (self.dialogue(area.width.saturating_sub(2).into()), self.study.open_form().is_some());
        let said = widgets::wrap(&dialogue, area.width.saturating_sub(2), charset)
            .len()
            .min(usize::from(area.height / 2)) as u16;
        let tape_height = if tape.lines.is_empty() { 0 } else { tape.lines.len().max(3) as u16 };
        let is_silent = dialogue.is_empty() && self.study.diagram().is_none();
        let least = if is_silent { 0 } else { USUAL_DIALOGUE + 1 };
        let rows = [
            Length(1),
            Length(tape_height),
            Fill(1),
            Length((said + u16::from(is_open)).max(least)),
        ];
        let [header, tape_area, body, below] = Layout::vertical(rows).areas(area);
        let [dialogue_area, prompt] =
            Layout::vertical([Fill(1), Length(is_open.into())]).areas(below);
        let mut panes = Panes::new(body, contents, self.transient.scrolled);
        if self.study.diagram().is_some() {
            panes.refill_last(|room| self.sheets(Notation { room, ..notation }).1.pop());
        }
        Scene {
            header: inset(header),
            tape: (inset(tape_area), tape),
            panes,
            dialogue: (inset(dialogue_area), dialogue),
            prompt: inset(prompt),
        }
    }

    /// Returns the tape, and the title and the sheet of each pane.
    fn sheets(&self, notation: Notation) -> (Sheet, Vec<(String, Sheet)>) {
        let (answer, card) = (&self.transient.answer, self.study.card());
        let (mut tape, mut pictures) =
            self.study.sheets(&answer.texts(), answer.cursor(), notation);
        if let (Some(simulation), Some(last)) = (&self.transient.simulation, pictures.last_mut()) {
            (tape, last.1) = (simulation.tape(false, notation), simulation.picture(notation));
        }
        let prose = Some(card.prose()).filter(|lines| !lines.is_empty());
        let prose = prose.map(|lines| (card.title.clone(), Sheet::prose(lines)));
        (tape, prose.into_iter().chain(pictures).collect())
    }

    /// The question and the latest thing said to it; or else what a running circuit is doing.
    fn dialogue(&self, width: usize) -> Vec<Line> {
        if let (Some(simulation), None) = (&self.transient.simulation, &self.transient.message) {
            let told = simulation.narrate(Notation::brief(self.options.theme.charset));
            let heading = Line::new(format!("tick {}  ", simulation.tick()), Ink::Accent)
                .with(told.title, Ink::Strong);
            return vec![
                heading.with(format!("  {}", self.playback.describe()), Ink::Faint),
                Line::plain(told.text),
            ];
        }
        let card = self.study.card();
        let question =
            card.question.as_ref().map(|question| Line::new(&question.prompt, Ink::Strong));
        let praise =
            self.study.praise().map(|praise| good_news("Right. ").with(praise, Ink::Plain));
        let remark =
            card.remark.as_ref().filter(|_| self.study.open_form().is_none()).map(Line::plain);
        let after =
            [praise, remark, self.study.tally().map(Line::plain), self.transient.message.clone()];
        question.into_iter().chain(self.choices(width)).chain(after.into_iter().flatten()).collect()
    }

    /// Side by side, if they fit.
    fn choices(&self, width: usize) -> Vec<Line> {
        let choices = self.study.open_form().map(AnswerForm::choices).unwrap_or_default();
        let line = |(place, (name, text)): (usize, (String, &str))| {
            Line::plain("  ").then(
                Line::new(format!("{name}) "), Ink::Accent)
                    .with(text, Ink::Plain)
                    .linked(Link::Choice(place)),
            )
        };
        let lines = Vec::from_iter(choices.into_iter().enumerate().map(line));
        let joined =
            lines.iter().cloned().reduce(|all, next| all.with("  ", Ink::Plain).then(next));
        joined
            .filter(|all| all.adapted(self.options.theme.charset).width() <= width)
            .map_or(lines, |all| vec![all])
    }
}
