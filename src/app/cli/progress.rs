//! The command `progress`, for one student or for a class.

use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};

use color_eyre::{Report, Result};

use super::Console;
use super::arguments::{Arguments, ProgressFormat};
use super::exit::{Exit, even_if_unread};
use super::spreadsheet::{as_text, write_csv};
use crate::app::course::{Course, Folder, Puzzles};
use crate::app::store::{Gradebook, Grades, Skill};

/// A progress file, with its grades or the reason why it cannot be read.
type Student = (PathBuf, Result<Grades>);

pub fn reset(gradebook: &Gradebook, console: Console) -> Result<Exit> {
    console.line(match gradebook.set_aside()? {
        Some(path) => format!("Progress is reset. The old file is kept as {}.", path.display()),
        None => "There is no progress to reset.".into(),
    })?;
    Ok(Exit::Answer)
}

pub fn show(paths: &[PathBuf], format: ProgressFormat, arguments: &Arguments) -> Result<Exit> {
    let (console, own) = (arguments.console(), arguments.gradebook());
    let students = match paths {
        [] => vec![(own.path()?.into(), Ok(own.read()?))],
        paths => paths.iter().flat_map(|path| students_at(path)).collect(),
    };
    let mut exit = Exit::Answer;
    for error in students.iter().filter_map(|(_, grades)| grades.as_ref().err()) {
        console.error(error);
        exit = Exit::BadInput;
    }
    even_if_unread(match format {
        ProgressFormat::Csv => write_csv(rows(&students)),
        ProgressFormat::Text => {
            let pages = students.iter().filter_map(|(path, grades)| {
                let source = format!("This progress is kept in {}.", path.display());
                Some([lines(grades.as_ref().ok()?), vec![String::new(), source]].concat())
            });
            Vec::from_iter(pages)
                .join(&String::new())
                .iter()
                .try_for_each(|line| console.line(line))
        }
    })?;
    Ok(exit)
}

fn students_at(path: &Path) -> Vec<Student> {
    let read = |file: PathBuf| (file.clone(), Gradebook::read_copy(&file).map_err(Report::from));
    match path.is_dir().then(|| Folder::files(path)) {
        None => vec![read(path.to_owned())],
        Some(Ok(files)) => files.into_iter().map(read).collect(),
        Some(Err(error)) => vec![(path.to_owned(), Err(error.into()))],
    }
}

fn lines(grades: &Grades) -> Vec<String> {
    let mut lines = Vec::new();
    for (lesson, number) in Course::built_in().lessons.iter().zip(1..) {
        let kind = if lesson.is_optional { " (optional)" } else { "" };
        lines.push(format!("{number:>2} {:32}{}{kind}", lesson.title, lesson.standing(grades)));
    }
    lines.extend(["", "   The steps of Algorithm 1"].map(String::from));
    lines.extend(
        Skill::ALL.map(|skill| format!("   {:32}{}", skill.name(), grades.standing(skill))),
    );
    let puzzles = Puzzles::built_in();
    let solved = format!("{} of {} solved", puzzles.solved(grades), puzzles.all.len());
    lines.extend([String::new(), format!("   {:32}{solved}", "puzzles")]);
    lines.extend(grades.of_folders().map(|(name, state)| format!("   {name:31} {state}")));
    lines
}

/// Returns the headings, and then a row for each student. A teacher's own lessons and puzzles have a
/// column if any student has worked on them.
fn rows(students: &[Student]) -> Vec<Vec<String>> {
    let (course, puzzles) = (Course::built_in(), Puzzles::built_in());
    let all_grades = students.iter().filter_map(|(_, grades)| grades.as_ref().ok());
    let own_material =
        BTreeSet::from_iter(all_grades.flat_map(Grades::of_folders).map(|(name, _)| name));
    let counts =
        ["file", "error", "core_done", "optional_done", "steps_mastered", "puzzles_solved"];
    let mut headings = Vec::from(counts.map(String::from));
    headings.extend(course.lessons.iter().map(|lesson| lesson.id.clone()));
    headings.extend(own_material.iter().map(|name| as_text(name)));

    let cells = |grades: &Grades| {
        let [(core, _), (optional, _)] = course.tally(grades);
        let mastered = Skill::ALL.into_iter().filter(|&skill| grades.is_mastered(skill)).count();
        let states: HashMap<_, _> = grades.of_folders().collect();
        let mut cells = vec![String::new()];
        cells.extend(
            [core, optional, mastered, puzzles.solved(grades)].map(|count| count.to_string()),
        );
        cells.extend(course.lessons.iter().map(|lesson| lesson.standing(grades)));
        cells.extend(own_material.iter().map(|name| states.get(name).cloned().unwrap_or_default()));
        cells
    };
    let width = headings.len();
    let row = |(path, grades): &Student| {
        let mut row = vec![as_text(&path.display().to_string())];
        row.extend(grades.as_ref().map_or_else(|error| vec![as_text(&error.to_string())], cells));
        row.resize(width, String::new());
        row
    };
    [headings].into_iter().chain(students.iter().map(row)).collect()
}
