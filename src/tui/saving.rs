//! Saving a scenario under a name that the user types.

use std::path::Path;

use super::widgets::TextBox;
use crate::store;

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
