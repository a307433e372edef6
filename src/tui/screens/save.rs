//! The screen that shows a scenario, and writes it under a name that the user types.

use std::path::Path;

use crossterm::event::KeyCode::{Enter, Esc};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::formats::{Scenario, is_toml, write_scenario};
use crate::support::Progress;
use crate::support::files::{self, WriteError};
use crate::text::{Ink, Line, Point, Sheet};
use crate::tui::keymap::{self, Binding, Scroll};
use crate::tui::widgets::{self, Pane, TextBox, good_news, inset, problem};
use crate::tui::{Controls, Frame, Navigation, Screen, Theme, Typing};

const OTHER_FORMATS: &str = "For Markdown, SVG or TikZ, give the saved file to `sfg-tutor learn` or `sfg-tutor draw`, with --format.";
const WORDS_IN_NAME: usize = 5;

#[derive(Debug, thiserror::Error)]
enum SaveError {
    #[error("Type a name for the file, or press Esc.")]
    NoName,
    #[error("A scenario's name ends in .toml. {OTHER_FORMATS}")]
    NotToml,
    #[error(transparent)]
    Write(#[from] WriteError),
}

pub struct SaveAs {
    scenario: String,
    /// The command that opens the file again.
    command: &'static str,
    sheet: Sheet,
    scrolled: Point,
    name: TextBox,
    problem: Option<SaveError>,
    theme: Theme,
}

impl SaveAs {
    /// It offers a name, made from the title, which no file has yet.
    pub fn new(scenario: &Scenario, theme: Theme) -> Self {
        let command = if scenario.machine().is_some() { "explore" } else { "watch" };
        let (stem, scenario) = (stem(&scenario.title), write_scenario(scenario));
        let mut names = (1..1000)
            .map(|n| if n == 1 { format!("{stem}.toml") } else { format!("{stem}-{n}.toml") });
        Self {
            sheet: Sheet::prose(scenario.lines().map(Line::plain).collect()),
            scenario,
            command,
            scrolled: Point::default(),
            name: TextBox::selected(
                names.find(|name| !Path::new(name).exists()).unwrap_or_default(),
            ),
            problem: None,
            theme,
        }
    }

    fn write(&self) -> Result<&str, SaveError> {
        match self.name.text().trim() {
            "" => Err(SaveError::NoName),
            name if Path::new(name).extension().is_some() && !is_toml(Path::new(name)) => {
                Err(SaveError::NotToml)
            }
            name => Ok(files::write_new(Path::new(name), &self.scenario).map(|()| name)?),
        }
    }

    fn pane(&self) -> Pane<'_> {
        Pane {
            scrolled: Some(self.scrolled),
            ..Pane::new(Line::new("Save as a scenario", Ink::Strong), &self.sheet)
        }
    }
}

/// `my-2-n-plus-squares`. The prefix keeps it apart from the built-in names.
fn stem(title: &str) -> String {
    let words =
        title.split(|c: char| !c.is_alphanumeric()).filter(|word| (1..=20).contains(&word.len()));
    words
        .take(WORDS_IN_NAME)
        .fold("my".to_owned(), |stem, word| format!("{stem}-{}", word.to_lowercase()))
}

/// For the scenario, a remark, and the box.
fn rows(area: Rect) -> [Rect; 3] {
    Layout::vertical([Fill(1), Length(2), Length(1)]).areas(area)
}

#[derive(Clone, Copy)]
pub enum Action {
    Save,
    Cancel,
    Scroll(Scroll),
}

impl Controls for SaveAs {
    type Action = Action;

    fn bindings(&self) -> Vec<Binding<Action>> {
        let [up_and_down, _] = keymap::scrolling(Action::Scroll);
        vec![
            Binding::key(Enter, Action::Save, "Write the file").hint("save"),
            Binding::key(Esc, Action::Cancel, "Back, without saving").hint("cancel"),
            up_and_down.hint("scroll"),
        ]
    }

    fn act(&mut self, action: Action, area: Rect, _: &Progress) -> Navigation {
        match action {
            Action::Cancel => return Navigation::Close,
            Action::Scroll(by) => {
                self.scrolled = self.pane().viewport(rows(area)[0], self.theme.charset).moved(by)
            }
            Action::Save => match self.write() {
                Ok(name) => {
                    let news =
                        format!("Saved as {name}. To open it: sfg-tutor {} {name}", self.command);
                    return Navigation::CloseWith(good_news(news));
                }
                Err(problem) => {
                    self.name.select();
                    self.problem = Some(problem);
                }
            },
        }
        Navigation::Stay
    }
}

impl Screen for SaveAs {
    fn draw(&self, frame: &mut Frame, area: Rect) {
        let [scenario, remark, name] = rows(area);
        let said = match &self.problem {
            Some(error) => problem(error),
            None => Line::plain(format!("It is plain text, which you can edit. {OTHER_FORMATS}")),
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
