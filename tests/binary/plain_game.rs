//! The black box game in lines.

use crate::support::{assert_contains, run_in, run_with_input};

#[test]
fn a_badly_played_game_reads_well() {
    let lines = "2^n\nask x\nask 0\nguess 1 3 7\nguess 2^n\n1-3\nequations\ntable \
                 2\neliminate\nguess 2^n + 1\nhint\nask 40\nguess a(n) = 3a(n-1) - 2a(n-2)\n";
    let played = run_with_input(&["play", "hanoi", "--plain"], lines);
    assert_eq!(played.status, 0);
    insta::assert_snapshot!(played.out);
}

#[test]
fn a_game_goes_on_after_a_quit_unless_a_new_one_is_asked_for() {
    let folder = tempfile::tempdir().unwrap();
    let play = |flags: &[&str], lines: &str| {
        run_in(folder.path(), &[&["play", "3^n", "--plain"], flags].concat(), lines)
    };
    assert_eq!(play(&[], "ask 4\nquit\n").status, 1);
    assert_contains(&play(&[], "").out, "σ₄ = 81");
    assert!(!play(&["--new"], "").out.contains("81"));
    let given_up = play(&[], "give up\n");
    assert_eq!(given_up.status, 1);
    assert_contains(&given_up.out, "order 1");
}

#[test]
fn a_new_game_that_cannot_open_leaves_the_stored_one() {
    let folder = tempfile::tempdir().unwrap();
    let play = |flag, lines| crate::support::run_in(folder.path(), &["play", "hanoi", flag], lines);
    play("--plain", "ask 7\n");
    assert_contains(&play("--new", "").err, "needs a terminal");
    assert_contains(&play("--plain", "").out, "127");
}

#[test]
fn coefficients_alone_need_the_first_terms_and_the_error_names_them() {
    let lines = "ask 1\nguess -2 3\nask 0\nguess -2 3\n";
    let played = run_with_input(&["play", "hanoi", "--plain"], lines);
    assert_contains(&played.out, "so first ask for σ₀.");
    assert_eq!(played.status, 0);
}

#[test]
fn a_game_opens_again_after_every_kind_of_guess() {
    for guess in ["1", "cs = 0 1", "2a(n-1)", "a(n) = a(n-1)", "n + 1", "1/(1-x)", "rule.txt"] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("rule.txt"), "a(n) = 2a(n-1), a(0) = 1").unwrap();
        let play = |lines: &str| run_in(folder.path(), &["play", "fibonacci", "--plain"], lines);
        let first = play(&format!("ask 0-1\nguess {guess}\nquit\n"));
        assert!(!first.out.contains("not taken"), "{guess}: {}", first.out);
        let second = play("guess 1 1\n");
        assert_eq!(second.status, 0, "{guess}: {}", second.err);
    }
}

#[test]
fn a_stored_guess_without_its_first_terms_takes_them_from_the_game() {
    let folder = tempfile::tempdir().unwrap();
    let play = |lines: &str| run_in(folder.path(), &["play", "fibonacci", "--plain"], lines);
    play("ask 0-1\nguess 1\nquit\n");
    let games = std::fs::read_dir(folder.path().join(".local/state/sfg-tutor/games")).unwrap();
    let mut paths = games.map(|entry| entry.unwrap().path());
    let path = paths.find(|path| path.extension() == Some("json".as_ref())).unwrap();
    let mut game: serde_json::Value =
        serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
    game["work"]["moves"][2]["guess"]["scenario"] =
        "version = 1\n[stream]\nrecurrence = 'a(n) = (1)*a(n-1) for n >= 1'".into();
    std::fs::write(&path, game.to_string()).unwrap();
    assert_contains(&play("log\n").out, "cs = 1");
}
