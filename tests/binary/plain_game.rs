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
