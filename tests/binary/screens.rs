//! Whole runs on a real pseudo-terminal.

use serde_json::json;

use crate::pty::{END, Pty, RIGHT};
use crate::support::run_in;

#[test]
fn a_whole_watch_by_hand() {
    let folder = tempfile::tempdir().unwrap();
    let mut pty = Pty::start(folder.path(), &["watch", "fibonacci"]);
    pty.wait_for("The oracle hides a stream");
    let round = [
        "asks for σ",
        "table is full",
        "closed if srow",
        "Closed: srow",
        "The outputs",
        "The feedback",
        "predicts σ",
    ];
    let steps = [
        &round[..],
        &["The oracle says no", "Grow the table"],
        &round,
        &["The oracle says yes", "proved, order 2"],
    ];
    for step in steps.concat() {
        pty.press(RIGHT).wait_for(step);
    }
    pty.press("\t").wait_for("[Automaton]").press("\t").wait_for("1 - x - x²");
    assert!(pty.press("q").finish().success());
}

#[test]
fn a_whole_watch_playing() {
    let folder = tempfile::tempdir().unwrap();
    let mut pty = Pty::start(folder.path(), &["watch", "--play", "1", "2", "4"]);
    pty.wait_for("playing").press("+++++").wait_for("fits, order 1").wait_for("paused");
    assert!(pty.press("\x03").finish().success());
}

#[test]
fn a_whole_oracle_run_with_a_typo_a_paste_and_an_undo() {
    let folder = tempfile::tempdir().unwrap();
    let mut pty = Pty::start(folder.path(), &["oracle", "--save", "mine.toml"]);
    pty.wait_for("first term").press("o\r").wait_for("is not a number");
    pty.press("0.5\r").wait_for("What is σ₁?").press("9\r").wait_for("Is this your stream?");
    pty.press("u")
        .wait_for("What is σ₁?")
        .press("\x1b[200~1/2, 1\n3/2\x1b[201~\r")
        .wait_for("2 terms kept");
    pty.press("n").wait_for("2.5, 4, 6.5").press("y").wait_for("Saved as mine.toml");
    assert!(pty.press("q").finish().success());
    let saved = run_in(folder.path(), &["learn", "mine.toml", "--format", "json"], "").json();
    assert_eq!(
        (&saved["initial"], &saved["signature"]),
        (&json!(["1/2", "1/2"]), &json!(["1", "1"]))
    );
}

#[test]
fn home_leads_to_a_typed_stream() {
    let folder = tempfile::tempdir().unwrap();
    let mut pty = Pty::start(folder.path(), &[]);
    pty.wait_for("type a stream")
        .press("n^2\r")
        .wait_for("round 1")
        .press(END)
        .wait_for("proved, order 3");
    assert!(pty.press("q").finish().success());
}

#[test]
fn an_open_file_is_drawn_anew_when_it_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    let save = |factor: &str| {
        let nodes = format!("{{ r = 'register 1', c = 'copier', m = '{factor}', out = 'output' }}");
        let draft = folder.path().join("draft");
        std::fs::write(
            &draft,
            format!("[circuit]\nnodes = {nodes}\nwires = ['r -> c -> m -> r', 'c -> out']"),
        )
        .unwrap();
        std::fs::rename(draft, folder.path().join("loop.toml")).unwrap();
    };
    save("multiplier 2");
    let mut pty = Pty::start(folder.path(), &["explore", "loop.toml"]);
    pty.wait_for("1/(1 - 2x)");
    save("adder");
    pty.wait_for("loop.toml:2: `m` has 1 in").wait_for("(×2)");
    save("multiplier 31");
    pty.wait_for("1/(1 - 31x)");
    assert!(pty.press("q").finish().success());
}

#[test]
fn long_work_on_the_command_line_shows_a_bar_on_a_terminal() {
    let folder = tempfile::tempdir().unwrap();
    let mut pty = Pty::start(folder.path(), &["solve", "n^1000"]);
    pty.wait_for("=> ").press("\x03").wait_for_end();
}
