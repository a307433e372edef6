//! The screen that shows a scenario, and writes it under a name that the user types.

use std::path::Path;

use crossterm::event::KeyCode::{Enter, Esc};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use crate::formats::is_toml;
use crate::support::Progress;
use crate::support::files;
use crate::text::{Ink, Line, Point, Sheet};
use crate::tui::Theme;
use crate::tui::frame::Frame;
use crate::tui::keymap::{self, Action, Binding};
use crate::tui::screen::{Navigation, Screen, Typing};
use crate::tui::widgets::{self, Pane, TextBox, inset, notice};

const OTHER_FORMATS: &str = "For Markdown, SVG or TikZ, give the saved file to `sfg-tutor learn` or `sfg-tutor draw`, with --format.";
const WORDS_IN_NAME: usize = 5;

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
    /// It offers a name, made from `title`, which no file has yet.
    pub fn new(title: &str, scenario: String, command: &'static str, theme: Theme) -> Self {
        let stem = stem(title);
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

    fn write(&self) -> Result<String, String> {
        match self.name.text().trim() {
            "" => Err("Type a name for the file, or press Esc.".into()),
            name if Path::new(name).extension().is_some() && !is_toml(Path::new(name)) => {
                Err(format!("A scenario's name ends in .toml. {OTHER_FORMATS}"))
            }
            name => files::write_new(Path::new(name), &self.scenario).map(|()| {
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

impl Screen for SaveAs {
    fn bindings(&self) -> Vec<Binding> {
        let [up_and_down, _] = keymap::scrolling();
        vec![
            Binding::new(&[(Enter, Action::Submit)], "Write the file").hint("save"),
            Binding::new(&[(Esc, Action::Back)], "Back, without saving").hint("cancel"),
            up_and_down.hint("scroll"),
        ]
    }

    fn act(&mut self, action: Action, area: Rect, _: &Progress) -> Navigation {
        match action {
            Action::Back => return Navigation::Close,
            Action::Scroll { right, down } => {
                self.scrolled =
                    self.pane().viewport(rows(area)[0], self.theme.charset).moved(right, down)
            }
            _ => match self.write() {
                Ok(news) => return Navigation::CloseWith(notice(Ok(news))),
                Err(problem) => {
                    self.name.select();
                    self.problem = Some(problem);
                }
            },
        }
        Navigation::Stay
    }

    fn draw(&self, frame: &mut Frame, area: Rect) {
        let [scenario, remark, name] = rows(area);
        let said = match &self.problem {
            Some(problem) => notice(Err(problem.clone())),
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
