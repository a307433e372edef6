//! What the text in the home screen's box stands for, which depends on the menu above it.

use std::path::Path;
use std::sync::Arc;

use super::menu::{Choice, Menu, Way};
use crate::course::{Course, Folder, Material};
use crate::input::{InputError, Reader, quoted};

/// A table's column is chosen as on the command line.
pub fn choice(typed: &str, menu: Menu, reader: &Reader) -> Result<Choice, InputError> {
    let (typed, column) =
        typed.rsplit_once("--column").map_or((typed, reader.column.clone()), |(typed, column)| {
            (typed.trim(), Some(column.trim_matches([' ', '=', '\'', '"', '`']).into()))
        });
    match menu {
        Menu::Problems(exercise, level) => match typed.parse() {
            Ok(seed) => Ok(Choice::Problem(exercise, level, Some(seed))),
            Err(_) => Err(InputError::new(format!(
                "{} is no problem's number; type a whole one, such as 41",
                quoted(typed)
            ))),
        },
        Menu::Partners(first, joint) => {
            let second = Reader { field: Some(first.field), column }.stream(typed)?;
            Ok(Choice::Composite(joint, [first, Arc::new(second)]))
        }
        _ => material(typed, &Reader { column, ..*reader }),
    }
}

/// A stream, the file of a lesson, or a folder.
fn material(typed: &str, reader: &Reader) -> Result<Choice, InputError> {
    let material = match Path::new(typed) {
        path if path.is_dir() => {
            return Ok(Choice::Menu(Menu::Folder(Arc::new(Folder::read(path, reader)?))));
        }
        path if path.is_file() => Material::read(path, reader)?,
        _ => Material::Scenario(reader.stream(typed)?),
    };
    Ok(match material {
        Material::Lesson(lesson) => Choice::Lesson(Course::of(lesson), 0),
        Material::Scenario(scenario) => {
            let way = Way::usual_for(&scenario);
            Choice::Stream(Arc::new(scenario), way)
        }
    })
}
