//! `check`: validates a teacher's scenarios, puzzles and lessons.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use color_eyre::Result;

use super::arguments::Arguments;
use super::exit::{Exit, even_if_unread};
use super::progress_bar::with_progress_bar;
use crate::app::course::{Course, Folder, Material, Study, Vocabulary};
use crate::app::session::Failure;
use crate::app::store::Gradebook;
use crate::app::tui;
use crate::notation::input::InputError;
use crate::notation::text::count;

pub fn check(paths: &[PathBuf], arguments: &Arguments) -> Result<Exit> {
    let console = arguments.console();
    let files = paths.iter().flat_map(|path| match path.is_dir().then(|| Folder::files(path)) {
        None => vec![Ok(path.clone())],
        Some(Ok(files)) => files.into_iter().map(Ok).collect(),
        Some(Err(error)) => vec![Err(error)],
    });
    for inner in paths.iter().flat_map(|path| path.read_dir().into_iter().flatten().flatten()) {
        if Folder::files(&inner.path()).is_ok() && !paths.contains(&inner.path()) {
            console.note(&format!(
                "warning: {} is not checked unless you name it",
                inner.path().display()
            ));
        }
    }
    let mut exit = Exit::Answer;
    // The lessons of one folder are one course.
    let mut courses = HashMap::<_, Vocabulary>::new();
    for file in files {
        let verdict = file.map_err(Failure::from).and_then(|file| {
            let vocabulary = courses.entry(file.parent().map(Path::to_owned)).or_default();
            check_file(&file, vocabulary, arguments)
        });
        match verdict {
            Ok(verdict) => even_if_unread(console.line(verdict))?,
            Err(error) => {
                console.error(&error.into());
                exit = Exit::BadInput;
            }
        }
    }
    Ok(exit)
}

fn check_file(
    file: &Path,
    vocabulary: &mut Vocabulary,
    arguments: &Arguments,
) -> Result<String, Failure> {
    let console = arguments.console();
    let lesson = match Material::read(file, &arguments.reader())? {
        Material::LoadedScenario(scenario) => {
            let (reading, field) = (scenario.read_as(), scenario.field);
            scenario.reading.cautions.iter().for_each(|caution| {
                console.note(&format!("warning: {}: {caution}", file.display()))
            });
            return Ok(format!("{}: ok, {reading} over {field}", file.display()));
        }
        Material::Puzzle(puzzle) => {
            let name = file.display().to_string();
            let fewest = with_progress_bar(|| puzzle.check())
                .map_err(|failure| InputError::in_file(&name, failure))?;
            if [&puzzle.task]
                .into_iter()
                .chain(&puzzle.hints)
                .any(|text| tui::is_cut_in_editor(text))
            {
                console.note(&format!(
                    "warning: {name}: its task or a hint does not fit 80x24, and will be cut"
                ));
            }
            return Ok(format!("{name}: ok, a puzzle that takes {}", count(fewest, "register")));
        }
        Material::Lesson(lesson) => *lesson,
    };
    let course = Course::of(lesson);
    let lesson = &course.lessons[0];
    let (screens, questions) = (lesson.screen_count(), lesson.score(&Default::default()).1);
    let study = with_progress_bar(|| Study::of_lesson(course.clone(), 0, &Gradebook::default()))?;
    let cards = study.cards().take(screens);
    for (title, words) in with_progress_bar(|| vocabulary.read(lesson, cards))? {
        console.note(&format!(
            "warning: {}: the screen \"{title}\" uses words that are not introduced yet: {}. Put \
             each between ** where it is explained, or name the built-in lesson that this one \
             `follows`",
            file.display(),
            words.join(", ")
        ));
    }
    for (title, mark) in lesson.unclosed_marks() {
        console.note(&format!(
            "warning: {}: the screen \"{title}\" opens a {mark} and never closes it",
            file.display()
        ));
    }
    for title in tui::overflowing_screens(study) {
        console.note(&format!(
            "warning: {}: the screen \"{title}\" does not fit 80x24, and will scroll",
            file.display()
        ));
    }
    Ok(format!(
        "{}: ok, a lesson of {} with {}",
        file.display(),
        count(screens, "screen"),
        count(questions, "question")
    ))
}
