//! The entries for runs, games and problems that were left unfinished.

use std::path::{Path, PathBuf};

use super::menu::{Choice, Entry};
use crate::app::course::Task;
use crate::app::store::{
    Saved, SavedGame, SavedMove, SavedPractice, SavedProblem, SavedRun, Store, WorkKind,
};
use crate::notation::input::InputError;
use crate::notation::text::count;

/// A name and details.
type Description = Result<[String; 2], InputError>;

pub fn all(store: &Store) -> Vec<(WorkKind, PathBuf)> {
    let of_kind = |kind| store.resumable(kind).into_iter().map(move |path| (kind, path));
    [WorkKind::Answers, WorkKind::Game, WorkKind::Practice].into_iter().flat_map(of_kind).collect()
}

pub fn entries(store: &Store) -> Vec<Entry> {
    let entry = |(kind, path): (WorkKind, PathBuf)| {
        let description = match kind {
            WorkKind::Game => game(&path),
            WorkKind::Practice => practice(&path),
            _ => run(&path),
        };
        let [label, details] = match description {
            Ok([name, details]) => [format!("Resume: {name}"), details],
            Err(error) => ["Unreadable answers".into(), format!("{error}. It is kept as it is.")],
        };
        Entry::new(label, &details, Choice::Unfinished(kind, path))
    };
    all(store).into_iter().map(entry).collect()
}

fn run(path: &Path) -> Description {
    let record = SavedRun::read(path)?;
    let terms = Vec::from_iter(record.terms().into_iter().take(12)).join(", ");
    let details = format!(
        "{}: you were the oracle, and your answers were kept. They begin {terms}.",
        record.title
    );
    Ok([if record.scenario.is_some() { record.title } else { terms }, details])
}

/// Describes a stored game, and says nothing of its hidden stream.
fn game(path: &Path) -> Description {
    let SavedProblem { stream, work: SavedGame { moves, .. }, .. } = SavedProblem::read(path)?;
    let asked = moves.iter().filter(|played| matches!(played, SavedMove::Ask(_))).count();
    let name = match stream.map(|stream| stream.level) {
        Some(Some(level)) => format!("black box, level {level}"),
        Some(None) => "black box".into(),
        None => "black box, a program".into(),
    };
    Ok([
        name,
        format!(
            "You have asked for {}, and made {}.",
            count(asked, "term"),
            count(moves.len() - asked, "guess")
        ),
    ])
}

fn practice(path: &Path) -> Description {
    let SavedProblem { stream, work: SavedPractice { attempts, .. }, .. } =
        SavedProblem::read(path)?;
    let title = stream
        .as_ref()
        .map(Task::of_saved)
        .transpose()?
        .map(|(_, scenario)| scenario.title.clone());
    let answered = attempts.iter().filter(|attempt| attempt.right_answer.is_some()).count();
    Ok([
        title.unwrap_or_default(),
        format!("A practice problem, in which you have answered {}.", count(answered, "question")),
    ])
}
