//! The screen that shows a scenario, and writes it under a name that the user types.

use std::path::Path;

use crossterm::event::KeyCode::{Enter, Esc};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::progress::Progress;
use crate::store;
use crate::text::{Ink, Line, Point, Sheet};
use crate::tui::Theme;
use crate::tui::frame::Frame;
use crate::tui::keymap::{self, Action, Binding};
use crate::tui::screen::{Screen, Transition, Typing};
use crate::tui::widgets::{self, Pane, TextBox, inset, notice};

pub struct SaveAs {
    scenario: String,
    /// The command that opens the file again.
    command: &'static str,
    sheet: Sheet,
    scrolled: Point,
    name: TextBox,
    problem: Option<String>,
    theme: Theme,
}

impl SaveAs {
    /// It offers a name, made from `stem`, which no file has yet.
    pub fn open(stem: &str, scenario: String, command: &'static str, theme: Theme) -> Transition {
        let mut names = (1..1000)
            .map(|n| if n == 1 { format!("{stem}.toml") } else { format!("{stem}-{n}.toml") });
        Transition::Open(Box::new(Self {
            sheet: Sheet::prose(scenario.lines().map(Line::plain).collect()),
            scenario,
            command,
            scrolled: Point::default(),
            name: TextBox::selected(
                names.find(|name| !Path::new(name).exists()).unwrap_or_default(),
            ),
            problem: None,
            theme,
        }))
    }

    fn write(&self) -> Result<String, String> {
        match self.name.text().trim() {
            "" => Err("Type a name for the file, or press Esc.".into()),
            name => store::write_new(Path::new(name), &self.scenario).map(|()| {
                format!("Saved as {name}. To open it: sfg-tutor {} {name}", self.command)
            }),
        }
    }

    fn pane(&self) -> Pane<'_> {
        Pane {
            scrolled: Some(self.scrolled),
            ..Pane::new(Line::new("Save as a scenario", Ink::Strong), &self.sheet)
        }
    }
}

/// For the scenario, a remark, and the box.
fn rows(area: Rect) -> [Rect; 3] {
    Layout::vertical([Fill(1), Length(2), Length(1)]).areas(area)
}

impl Screen for SaveAs {
    fn bindings(&self) -> Vec<Binding> {
        let [up_and_down, _] = keymap::scrolling();
        vec![
            Binding::new(&[(Enter, Action::Submit)], "Write the file").hint("save"),
            Binding::new(&[(Esc, Action::Back)], "Back, without saving").hint("cancel"),
            up_and_down.hint("scroll"),
        ]
    }

    fn act(&mut self, action: Action, area: Rect, _: &Progress) -> Transition {
        match action {
            Action::Back => return Transition::Close,
            Action::Scroll { right, down } => {
                self.scrolled =
                    self.pane().viewport(rows(area)[0], self.theme.charset).moved(right, down)
            }
            _ => match self.write() {
                Ok(news) => return Transition::CloseWith(notice(Ok(news))),
                Err(problem) => self.problem = Some(problem),
            },
        }
        Transition::Stay
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let [scenario, remark, name] = rows(area);
        let said = match &self.problem {
            Some(problem) => notice(Err(problem.clone())),
            None => Line::plain(
                "The file is plain text, which you can edit. No other file is written over.",
            ),
        };
        self.pane().draw(frame, scenario, self.theme);
        widgets::prose(frame, inset(remark), &[said], self.theme);
        self.name.draw(frame, inset(name), "Save as ", true, self.theme);
    }

    fn is_typing(&self) -> bool {
        true
    }

    fn type_text(&mut self, typing: Typing, _: &Progress) {
        self.name.take(typing);
    }
}
