//! The editor on the screen.

use crossterm::event::KeyCode::Delete;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use super::controls::KINDS;
use super::{Attempt, Editor, Mode};
use crate::app::session::editing::diagnosis;
use crate::app::tui::key::{Key, Shortcut};
use crate::app::tui::keymap::Scroll;
use crate::app::tui::widgets::TextBox;
use crate::app::tui::widgets::{self, Pane, Viewport, inset};
use crate::app::tui::{Controls, Frame};
use crate::notation::text::{Charset, Ink, Line, Link, Notation, Point, Sheet, count};

const LIST_WIDTH: u16 = 23;
/// Where the circuit would not be in sight anyway, its equations get more room.
const EQUATIONS_WIDTH: u16 = 38;
/// The task, the tape and a hint each take at most one in so many lines.
const SHARE_OF_HEIGHT: usize = 5;

/// The commands under the parts, row by row.
fn commands() -> [[(Key, &'static str); 2]; 5] {
    use Shortcut::{BackToStart, Cut, Drag, Form, Learn, Redo, Save, Undo, Wire};
    [
        [(Wire.into(), "wire  "), (Cut.into(), "cut wire")],
        [(Drag.into(), "drag  "), (Delete.into(), "remove")],
        [(Form.into(), "tidy  "), (BackToStart.into(), "restart")],
        [(Undo.into(), "undo  "), (Redo.into(), "redo")],
        [(Learn.into(), "learn "), (Save.into(), "save")],
    ]
}

/// Returns whether a puzzle's task or hint has more lines than it gets at 80×24.
pub fn is_cut_in_editor(text: &str) -> bool {
    let longest = Line::plain(format!("Hint 1 of 9: {text}"));
    longest.wrapped(78, Charset::Unicode).len() > 23 / SHARE_OF_HEIGHT
}

pub struct Scene {
    header: Rect,
    task: (Rect, Vec<Line>),
    hint: (Rect, Vec<Line>),
    pub tape: (Rect, Sheet),
    list: Rect,
    pub board: Rect,
    messages: Rect,
    prompt: Rect,
}

impl Editor {
    pub(super) fn scene(&self, area: Rect) -> Scene {
        let charset = self.options.theme.charset;
        let wrapped = |text: Option<Line>| {
            widgets::wrap(text.as_slice(), area.width.saturating_sub(2), charset)
        };
        let task = wrapped(self.attempt.as_ref().map(Attempt::task));
        let hint = wrapped(self.latest_hint().filter(|_| !self.is_solved() || !self.is_idle()));
        let tallest = usize::from(area.height) / SHARE_OF_HEIGHT;
        let (tape, list_width) = match &self.rules {
            Some(rules) if rules.has_long_equations || area.width >= 100 => {
                (self.streams(tallest + 1), EQUATIONS_WIDTH)
            }
            Some(_) => (self.streams(tallest + 1), LIST_WIDTH),
            None => (
                self.editing
                    .shown()
                    .assessment
                    .tape(tallest, Notation { digits: 11, ..Notation::in_full(charset) }),
                LIST_WIDTH,
            ),
        };
        let tape_height = tape.lines.len().min(tallest + usize::from(self.rules.is_some())) as u16;
        let most = |lines: usize| Length(lines.min(tallest) as u16);
        // A hint takes one line from the messages, if the first message can spare it.
        let fewest = area.height / 8;
        let needs_more = || wrapped(self.messages().into_iter().next()).len() > fewest.into();
        let said = Length(fewest + u16::from(hint.is_empty() || needs_more()));
        let rows =
            [Length(1), most(task.len()), Length(tape_height), Fill(1), most(hint.len()), said];
        let [header, task_area, tape_area, body, hint_area, below] =
            Layout::vertical(rows).areas(area);
        let [list, board] = Layout::horizontal([Length(list_width), Fill(1)]).areas(body);
        let has_prompt = matches!(self.mode, Mode::Typing(..)) || self.typed_factor().is_some();
        let [messages, prompt] =
            Layout::vertical([Fill(1), Length(has_prompt.into())]).areas(inset(below));
        Scene {
            header: inset(header),
            task: (inset(task_area), task),
            hint: (inset(hint_area), hint),
            tape: (inset(tape_area), tape),
            list,
            board,
            messages,
            prompt,
        }
    }

    pub(super) fn draw_all(&self, frame: &mut Frame, area: Rect) {
        let (theme, scene) = (self.options.theme, self.scene(area));
        let title = Line::new(&self.editing.title, Ink::Strong);
        widgets::header(
            frame,
            scene.header,
            &title,
            self.editing.settled().field(),
            self.score(),
            theme,
        );
        for (area, lines) in [&scene.task, &scene.hint] {
            widgets::prose(frame, *area, lines, theme);
        }
        self.tape(&scene).draw(frame, theme);
        let (title, list) = match &self.rules {
            Some(rules) => self.rule_pane(rules, Pane::room(scene.list).x),
            None => ("Parts".into(), self.list(Pane::room(scene.list).y)),
        };
        Pane { is_flush: true, ..Pane::new(Line::new(title, Ink::Strong), &list) }
            .draw(frame, scene.list, theme);
        self.draw_board(frame, scene.board);
        if let Some(whereabouts) = self.whereabouts() {
            let border =
                widgets::row(inset(scene.board), usize::from(scene.board.height).saturating_sub(1));
            widgets::line(frame, border, &whereabouts, theme);
        }
        widgets::prose(frame, scene.messages, &self.fitted_messages(scene.messages), theme);
        if let Some(factor) = self.typed_factor() {
            factor.draw(frame, scene.prompt, "factor = ", true, theme);
        }
        if let Mode::Typing(part, text) = &self.mode {
            let draft = self.editing.settled();
            let deed =
                match (draft.parts()[*part].kind.is_register(), diagnosis::term_of(draft, *part)) {
                    (true, Some(term)) => format!("starts with {term} ="),
                    (true, None) => "starts with".into(),
                    (false, Some(term)) => format!("multiplies {term} by"),
                    (false, None) => "multiplies by".into(),
                };
            text.draw(frame, scene.prompt, &format!("{} {deed} ", self.name(*part)), true, theme);
        }
    }

    pub(super) fn tape_scrolled_by(&self, by: Scroll, area: Rect) -> Point {
        self.tape(&self.scene(area)).moved(by)
    }

    fn tape<'a>(&self, scene: &'a Scene) -> Viewport<'a> {
        Viewport::new(&scene.tape.1, scene.tape.0, self.tape_scrolled, self.options.theme.charset)
            .flush_left()
    }

    /// Returns as many whole messages as fit.
    fn fitted_messages(&self, area: Rect) -> Vec<Line> {
        let (mut messages, height) = (self.messages(), usize::from(area.height));
        let lines = |messages: &[Line]| {
            widgets::wrap(messages, area.width, self.options.theme.charset).len()
        };
        if lines(&messages) > height {
            let more =
                Line::faint("There is more: go to a part that has a mark, to read about it.");
            let more = self.rules.is_none().then_some(more);
            let room = height.saturating_sub(more.iter().len());
            let kept = (1..messages.len()).rfind(|&kept| lines(&messages[..kept]) <= room);
            messages.truncate(kept.unwrap_or(1));
            messages.extend(more);
        }
        messages
    }

    fn typed_factor(&self) -> Option<&TextBox> {
        if let Mode::Choosing(choice) = &self.mode {
            Some(&choice.factor).filter(|factor| !factor.is_empty())
        } else {
            None
        }
    }

    fn score(&self) -> Line {
        if let Some(rules) = &self.rules {
            return self.rule_score(rules);
        }
        let mut facts = vec![count(self.editing.shown().draft.registers(), "register")];
        facts.extend(
            self.editing
                .target
                .as_ref()
                .and_then(|target| target.fewest_registers)
                .map(|fewest| format!("{fewest} needed")),
        );
        facts.extend(
            self.attempt
                .as_ref()
                .and_then(|attempt| attempt.best)
                .map(|best| format!("your best {best}")),
        );
        Line::faint(facts.join(" • "))
    }

    fn list(&self, height: usize) -> Sheet {
        let (bindings, charset) = (self.bindings(), self.options.theme.charset);
        let kind = |(place, (key, picture, _)): (usize, (Shortcut, &str, &str))| {
            let picture = Line::new(Key::from(key).name(charset), Ink::Accent)
                .with(format!(" {picture:^5} "), Ink::Strong);
            picture.with(self.kind(place).name(), Ink::Plain).linked(Link::Entry(place))
        };
        let command = |(key, word): (Key, &str)| {
            let line = |of_key, of_word| {
                Line::new(key.name(charset), of_key).with(format!(" {word}"), of_word)
            };
            match bindings.iter().position(|binding| binding.is_active && binding.starts_with(key))
            {
                Some(place) => line(Ink::Accent, Ink::Plain).linked(Link::Key(place, 0)),
                None => line(Ink::Faint, Ink::Faint),
            }
        };
        let rows = commands().map(|[left, right]| command(left).then(command(right)));
        let kinds = KINDS.into_iter().enumerate().map(kind);
        let gap = (height > KINDS.len() + rows.len()).then(Line::default);
        Sheet::figure(kinds.chain(gap).chain(rows).collect())
    }
}
