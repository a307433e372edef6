//! What the keys do.

use crossterm::event::Event;

use super::{Options, User, ascii_options, options};
use crate::app::system::Load;
use crate::app::tui::Start;
use crate::math::learner::{Settings, Strategy};
use crate::math::oracle::KnownStream;
use crate::notation::reader::Reader;
use crate::notation::scenario_file::BUILTINS;

/// Every step's screen, from the first to the last.
fn walk(user: &mut User, mut look: impl FnMut(&mut User)) {
    let mut before = user.screen();
    loop {
        look(user);
        let after = user.press("Right").screen();
        if after == before {
            return;
        }
        before = after;
    }
}

#[test]
fn stepping_back_gives_exactly_the_earlier_screen() {
    for name in ["circle-regions", "catalan"] {
        let (mut user, mut trail) = (User::watching(name), Vec::new());
        walk(&mut user, |user| {
            trail.push(user.buffer());
            user.press("Down >");
        });
        assert!(trail.len() > 30);
        user.press("End");
        while let Some(earlier) = trail.pop() {
            assert_eq!(user.buffer(), earlier);
            user.press("Left");
        }
    }
}

#[test]
fn every_step_of_every_scenario_is_seven_bit_in_ascii_and_leaves_the_panes_still() {
    for (builtin, strategy) in BUILTINS
        .iter()
        .filter(|builtin| builtin.load(None).unwrap().ports() == (0, 1))
        .zip([Strategy::Linear, Strategy::Doubling].into_iter().cycle())
    {
        let options = Options {
            settings: Settings { strategy, is_strategy_open: true, ..Settings::default() },
            ..ascii_options()
        };
        walk(&mut User::watching_with(builtin.name, options), |user| {
            let screen = user.screen();
            assert!(screen.is_ascii(), "{screen}");
            let heading = screen.lines().nth(18).unwrap();
            assert!(heading.starts_with(" line") || heading.starts_with(" stopped"), "{screen}");
        });
    }
}

#[test]
fn long_numbers_leave_the_table_two_columns_and_the_circuit_is_one_key_away() {
    let stream = "a(n) = 123456789012a(n-1) - 987654321098a(n-3), a(0) = -555555555555, a(1) = \
                  1/7777777777777, a(2) = 1";
    User::watching(stream)
        .press("End Left")
        .sees("n0")
        .sees("m2")
        .sees("e=1")
        .press("z")
        .sees("(+)─►(out)")
        .sees("(out)")
        .sees("(×-987654321098)");
}

#[test]
fn the_tape_hides_what_was_not_asked() {
    User::watching("1000 + n").press("Right").sees("stream 1000 ? ?").does_not_see("1001");
}

#[test]
fn rounds_can_be_jumped_and_playing_stops_at_the_end() {
    let mut user = User::watching("squares");
    user.press("PgDn*2")
        .sees("round 3")
        .press("Right PgUp*2")
        .sees("round 2")
        .sees("Grow the table");
    user.press("+*9 Space").sees("playing 32x");
    while user.app.next_wake().is_some() {
        user.wait();
    }
    user.sees("proved, order 3").sees("paused");
}

#[test]
fn elimination_ends_in_the_verdict_and_leads_back() {
    let mut user = User::watching("circle-regions");
    let verdict = user.press("PgDn*2 Right*4").sees("Not closed").buffer();
    user.press("e").sees("0 row operations").press("End").sees("so the table is not closed");
    assert_eq!(user.press("Esc").buffer(), verdict);
    user.press("PgUp*2 Right*3 e End").sees("nothing fixes c₁").sees("cs = (4, 0)");
}

#[test]
fn a_shortened_number_can_be_read_in_full() {
    let number = "1234567890".repeat(12);
    User::watching(&format!("{number}*2^n"))
        .press("Right")
        .sees("…")
        .does_not_see(&number)
        .press("v")
        .sees(&number);
}

#[test]
fn any_pane_can_be_picked_zoomed_and_scrolled() {
    let mut user = User::watching("coins");
    user.press("End Left").does_not_see("r7").press("Down*30").sees("r7");
    user.press("p*2")
        .sees("Algorithm 1")
        .press("p")
        .sees("Queries")
        .press("p z")
        .sees("Tape")
        .does_not_see("Table");
    user.press("p").sees("row(7)").sees("e=7").press("Esc*2").sees("[Circuit]");
}

#[test]
fn home_opens_what_is_chosen_or_typed_and_keeps_a_mistake() {
    let mut user = User::at_home();
    user.choose("Watch a run")
        .press("Enter Down*2 Enter")
        .sees("Fibonacci")
        .sees("line")
        .press("Esc Tab Down*2 Enter")
        .sees("You are the oracle")
        .press("Esc");
    user.enter("sqares").sees("mean `squares`?").sees("› sqares");
    user.press("Esc").enter("-1,1/2,-0.25,1/8").press("End").sees("fits, order 1");
    assert!(user.press("q").app.is_done());
}

#[test]
fn a_typo_is_explained_and_can_be_mended_or_typed_over() {
    let mut user = User::answering(None);
    user.enter("1/2x").sees("`1/2x` is not a number").sees("σ₀ = 1/2x");
    user.press("Backspace Enter").sees("What is σ₁?");
    user.enter("1/0").sees("divides by zero").enter("-0.25").sees("goes on 0.125, -0.0625");
}

#[test]
fn a_pasted_list_answers_several_queries_and_undo_takes_it_back() {
    let mut user = User::answering(None);
    let first = user.buffer();
    user.send(&Event::Paste("1\r\n1\r\n2\r\n3\r\n5\r\n".into()))
        .press("Enter")
        .sees("3 terms kept for later");
    user.press("y")
        .sees("your stream has 2")
        .press("n")
        .does_not_see("6765")
        .press("t*2")
        .sees("6765");
    user.press("y").sees("accepted, order 2");
    assert_eq!(user.press("u*3").buffer(), first);
}

#[test]
fn a_yes_to_a_refused_stream_is_noticed() {
    let mut user = User::answering(None);
    user.enter("1 2 4 8").press("n y").sees("the very stream that you refused in round 1");
    user.press("y").sees("accepted, order 1");
}

#[test]
fn a_wrong_answer_is_explained_from_the_streams_own_definition() {
    let cases = [
        ("hanoi", "0 2", "σ₁ is 1, not 2: the definition of σ gives 2·σ₀ + 1 = 2·0 + 1."),
        ("squares", "0 1 3", "σ₂ is 4, not 3: put n = 2 into the formula."),
        ("(1/3)^n", "1 0.333", "Type the exact fraction"),
        ("blinker", "1 0 0", "by the denominator gives σ₀ = 1·1."),
        (
            "counter-circuit",
            "1 3",
            "tick 1 starts with one = 1, total = 1, and the output is one + total.",
        ),
        ("counter-automaton", "1 3", "give 0·1 + 1·2."),
        ("primes", "1", "σ₀ is 2, not 1"),
    ];
    for (name, typed, reason) in cases {
        User::answering(Some(name)).enter(typed).sees(reason);
    }
    User::answering(Some("constant")).enter("5 5").press("n").sees("the answer is yes");
}

#[test]
fn the_result_is_saved_but_never_over_another_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let name = path.to_str().unwrap();
    User::answering(None).enter("3 3/2").press("y Ctrl-S").enter(name).sees("Saved as");
    User::watching_with("fibonacci", options())
        .press("End Ctrl-S")
        .enter(name)
        .sees("already exists");
    let mut saved = KnownStream::of(&Reader::default().file(&path).unwrap()).unwrap();
    assert_eq!(saved.first_terms(4).unwrap()[3].to_string(), "3/8");
}

#[test]
fn a_table_cut_back_to_the_data_claims_only_its_own_terms() {
    let mut options = super::options();
    options.settings.strategy = crate::math::learner::Strategy::Doubling;
    User::watching_with("0 1 4 9 16 25 99", options)
        .press("End Left*4")
        .sees("gives all 6 terms in the table, and predicts σ₆ = 36");
}

#[test]
fn home_gives_just_the_answer_for_a_column_of_a_pasted_table() {
    let mut user = User::at_home();
    user.send(&Event::Paste("a,b\n1,7\n3,5\n9,4\n27,9".into())).press("Enter").sees("--column");
    user.write(" --column a").press("Tab Enter").sees("if the pattern holds: 81, 243");
    User::watching("3 5 9 17 33 65").press("End").sees("17 ‹33› ‹65› end");
}

#[test]
fn the_strategy_can_be_chosen_at_home_and_a_lesson_keeps_its_own() {
    let mut user = User::at_home();
    user.does_not_see("Strategy").choose("Watch a run").press("Enter Up*2").sees("▸ Strategy");
    user.press("Enter Enter").enter("n^2").sees("van Heerdt • round 1").press("Esc Esc Esc Home");
    user.press("Down Enter Down*14 Enter Right")
        .enter("16")
        .press("l End")
        .sees("doubling")
        .sees("16 terms asked");
}

#[test]
fn a_tall_table_and_its_equations_have_every_row_wherever_they_are_scrolled() {
    let mut user = User::watching("1/(1-x-x^60)");
    user.press("End Left*5").sees("Closed");
    let rows = regex_lite::Regex::new(r"│ row\(\d+\) +\d.* ✓ eq\d+ +\d").unwrap();
    let scrolls =
        [("p Down*25", "eq30"), ("Down*70", "eq59"), ("p*4 Up*25", "row(30)"), ("Up*70", "row(0)")];
    for (keys, in_sight) in scrolls {
        let screen = user.press(keys).sees(in_sight).screen();
        assert!(rows.find_iter(&screen).count() >= 8, "{screen}");
    }
}

#[test]
fn long_formulas_can_be_scrolled_to_their_end() {
    let order = crate::testing::share_of(200).max(30);
    let mut user = User::watching(&format!("1/(1-3x)^{order}"));
    user.press("End Tab*2").sees("Recurrence").does_not_see("Generating function");
    user.press("z");
    let mut seen = Vec::new();
    for _ in 0..order * 3 / 10 {
        seen.push(user.press("Down*8").screen());
    }
    for heading in ["Generating function", "Characteristic polynomial"] {
        assert!(seen.iter().any(|screen| screen.contains(heading)), "{heading}");
    }
}

/// The event loop draws only after an event, or after `wake` has said that something changed.
#[test]
fn an_idle_app_draws_nothing() {
    assert_eq!(User::watching("n").app.next_wake(), None);

    let folder = tempfile::tempdir().unwrap();
    let mut home = User::new(Start::Home, super::options_in(folder.path()));
    (0..7).for_each(|_| assert!(home.app.wake()));
    assert_eq!(home.sees("13 21 …").app.next_wake(), None);

    let path = folder.path().join("s.toml");
    std::fs::write(&path, "[stream]\nformula = 'n'").unwrap();
    let mut explorer = User::exploring(path.to_str().unwrap());
    std::thread::sleep(explorer.app.next_wake().unwrap() - std::time::Instant::now());
    assert!(!explorer.app.wake());
}

#[test]
fn long_work_shows_how_many_seconds_it_has_taken() {
    let mut frame = User::at_home().app.frame();
    let taken = std::time::Duration::from_millis(1_200);
    crate::app::tui::widgets::working(&mut frame, "working", taken, false, options().theme);
    let text = String::from_iter(frame.cells.content.iter().map(|cell| cell.symbol()));
    assert!(text.contains("working • 1 s"), "{text}");
}
