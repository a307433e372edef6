//! What the user types on the bench: a new value, a stream for the inputs, or a file's name.

use super::Explorer;
use crate::algebra::Scalar;
use crate::diagram::Part;
use crate::input::{self, Feed, Reader};
use crate::tui::keymap::Action;
use crate::tui::saving;
use crate::tui::screen::Typing;
use crate::tui::widgets::{TextBox, notice};

pub struct Prompt {
    pub purpose: Purpose,
    pub text: TextBox,
}

pub enum Purpose {
    /// The value at this place among the diagram's, and what it was before the typing began.
    Value {
        place: usize,
        part: Part,
        name: String,
        before: Scalar,
    },
    Inputs,
    FileName,
}

impl Explorer {
    pub(super) fn chosen(&self) -> Option<Part> {
        match self.prompt.as_ref()?.purpose {
            Purpose::Value { part, .. } => Some(part),
            _ => None,
        }
    }

    pub(super) fn is_choosing(&self) -> bool {
        self.chosen().is_some()
    }

    pub(super) fn open_prompt(&mut self, action: Action) {
        self.playback.set_playing(false);
        self.prompt = Some(match action {
            Action::Feed => Prompt { purpose: Purpose::Inputs, text: TextBox::default() },
            _ => Prompt {
                purpose: Purpose::FileName,
                text: saving::file_name_box(&format!("my-{}", self.bench.machine().kind())),
            },
        });
    }

    /// Moves on to another value. What was typed for this one stands.
    pub(super) fn choose(&mut self, by: isize) {
        self.playback.set_playing(false);
        let values = self.bench.diagram().values();
        let place = match &self.prompt {
            Some(Prompt { purpose: Purpose::Value { place, .. }, .. }) => {
                (*place as isize + by).rem_euclid(values.len() as isize) as usize
            }
            _ => 0,
        };
        self.prompt = values.into_iter().nth(place).map(|(part, name, value)| Prompt {
            purpose: Purpose::Value { place, part, name, before: value.clone() },
            text: TextBox::selected(value.to_string()),
        });
        self.scrolled = None;
    }

    /// A value takes effect with every key. Text that is not yet a number leaves it as it was.
    pub(super) fn take_text(&mut self, typing: Typing) {
        let Some(prompt) = &mut self.prompt else { return };
        if !prompt.text.take(typing) {
            return;
        }
        self.notice = None;
        if let Purpose::Value { part, before, .. } = &prompt.purpose {
            let typed = input::read_number(prompt.text.text(), before.field());
            self.bench.set_value(*part, typed.unwrap_or_else(|_| before.clone()));
        }
    }

    pub(super) fn cancel(&mut self) {
        if let Some(Prompt { purpose: Purpose::Value { part, before, .. }, .. }) =
            self.prompt.take()
        {
            self.bench.set_value(part, before);
        }
    }

    pub(super) fn submit(&mut self) {
        let Some(Prompt { purpose, text }) = &self.prompt else { return self.choose(0) };
        let done = match purpose {
            Purpose::Value { before, .. } => {
                input::read_number(text.text(), before.field()).map(|_| None)
            }
            Purpose::Inputs => self.feed(text.text()).map(|feed| {
                self.bench.set_feed(feed);
                self.bench.go_to(0);
                None
            }),
            Purpose::FileName => {
                let scenario =
                    input::machine_scenario(&self.bench.as_scenario().title, self.bench.machine());
                saving::save(text, &scenario, "explore").map(Some)
            }
        };
        self.prompt.take_if(|_| done.is_ok());
        self.notice = done.transpose().map(notice);
    }

    fn feed(&self, typed: &str) -> Result<Feed, String> {
        let machine = self.bench.machine();
        let (reader, wanted) = (Reader::over(machine.field()), machine.input_names().len());
        if typed.split('|').count() != wanted {
            return Err(format!(
                "Give one stream for each of {}, with | between them.",
                machine.input_names().join(", ")
            ));
        }
        let streams =
            typed.split('|').map(|stream| reader.stream(stream)).collect::<Result<_, _>>();
        streams.and_then(|streams| Feed::new(machine, streams)).map_err(|error| error.headline())
    }
}
