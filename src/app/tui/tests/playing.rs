//! The black box game.

use super::{Options, Start, User, options, options_in};
use crate::app::course::{Game, Hidden, Task};
use crate::app::system::Load;
use crate::notation::reader::Reader;

impl User {
    pub(super) fn playing(stream: &str, options: Options) -> Self {
        let hidden = Hidden::Task(Task::Given(Reader::default().stream(stream).unwrap().into()));
        let game = Game::open(hidden, 256, &options.store).unwrap();
        Self::new(Start::Play(game.into()), options)
    }
}

#[test]
fn nothing_tells_the_stream_before_the_end() {
    let mut user = User::playing("fibonacci", options());
    user.enter("9").sees("σ₉ = 55").does_not_see("Fibonacci").does_not_see("34");
    user.press("! n").does_not_see("Fibonacci");
    user.press("! y").sees("Fibonacci").sees("You gave up");
}

#[test]
fn a_table_is_grown_filled_and_eliminated() {
    let mut user = User::playing("fibonacci", options());
    user.press("e").sees("no table yet");
    user.press("+ +").sees("e shows its equations").sees("! gives up");
    user.press("Enter Enter e").sees("it lacks σ₂");
    user.enter("2-3").press("e").sees("1·c₀ + 2·c₁ = 3");
    user.press("Right*9").sees("cs = (1, 1)");
}

#[test]
fn a_circuit_from_the_editor_is_a_guess() {
    let mut user = User::playing("1^n", options());
    user.press("w r 1 Enter w Enter w Tab Enter =")
        .sees("Yes. Your guess gives every term")
        .sees("guess 1: a circuit");
}

#[test]
fn leaving_a_command_chooses_its_game_on_the_home_screen_and_not_an_older_game() {
    let folder = tempfile::tempdir().unwrap();
    let open = |stream| User::playing(stream, options_in(folder.path()));
    open("3^n").enter("0").press("Esc").sees("▸ Resume: black box");
    open("2^n").press("Esc").sees("Resume: black box").sees("▸ Start the course");
}

#[test]
fn a_game_is_resumed_from_the_home_screen_and_leaves_nothing_once_it_is_won() {
    let folder = tempfile::tempdir().unwrap();
    let open = || User::playing("3^n", options_in(folder.path()));
    open().enter("0-2").press("+ =").enter("2^n");

    let mut user = User::new(Start::Home, options_in(folder.path()));
    user.choose("Resume").press("Enter").sees("3 terms asked • 1 guess").sees("srow");
    user.press("=").enter("3^n").sees("Yes.");
    drop(user);
    open().sees("0 terms asked");
}

#[test]
fn a_minus_sign_and_an_abandoned_guess_cost_no_query() {
    let mut user = User::playing("3^n", options());
    user.enter("-3").sees("`-3` is no index").sees("0 terms asked").press("Esc");
    user.press("= 1 0 Esc =").enter("2^n").sees("guess 1: 2^n? no");
}

#[test]
fn giving_up_shows_the_terms_and_the_menu_keeps_its_place() {
    User::playing("3^n", options()).press("Enter ! y").sees("1 ‹3› ‹9›");
    let folder = tempfile::tempdir().unwrap();
    let mut user = User::new(Start::Home, options_in(folder.path()));
    user.choose("Crack a black box").press("Enter Enter Enter Esc Esc").sees("▸ Crack a black box");
}

#[test]
fn a_rule_that_is_typed_as_an_index_is_offered_as_a_guess() {
    let mut user = User::playing("3^n", options());
    user.enter("3^n").sees("0 guesses").sees("makes it your guess").press("Enter").sees("Yes.");
}
