//! Saving: a scenario under a name that the user types, and a person's answers as they come.

use std::path::Path;

use super::widgets::{TextBox, notice};
use crate::store;
use crate::text::Line;
use crate::tutor::Answering;

pub const SAVE_LABEL: &str = "Save as ";

/// A box that offers a name which no file has yet.
pub fn file_name_box(stem: &str) -> TextBox {
    let mut names =
        (1..1000).map(|n| if n == 1 { format!("{stem}.toml") } else { format!("{stem}-{n}.toml") });
    TextBox::selected(names.find(|name| !Path::new(name).exists()).unwrap_or_default())
}

/// Writes a new file, and says how that went. `command` is the one that opens it again.
pub fn save(name: &TextBox, scenario: &str, command: &str) -> Result<String, String> {
    match name.text().trim() {
        "" => Err("Type a name for the file, or press Esc.".into()),
        name => store::write_new(Path::new(name), scenario)
            .map(|()| format!("Saved as {name}. To open it: sfg-tutor {command} {name}")),
    }
}

/// Gives the seat an answer, and stores it. One that is not taken stays in the box, to be mended or
/// typed over. Returns whether it was taken, and anything to tell the user.
pub fn tell_and_keep(
    seat: &mut dyn Answering,
    typed: &mut TextBox,
    tell: impl FnOnce(&mut dyn Answering) -> Result<(), String>,
) -> (bool, Option<Line>) {
    if let Err(objection) = tell(seat) {
        typed.select();
        return (false, Some(notice(Err(objection))));
    }
    *typed = TextBox::default();
    (true, seat.save_result().or(seat.keep().map(Err)).map(notice))
}
