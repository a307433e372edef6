//! `learn`, `list` and `check`.

use std::fs;

use serde_json::{Value, json};

use crate::support::{BINARY, assert_contains, run, run_in, run_with_input};

fn learned(stream: &[&str]) -> Value {
    run(&[&["learn"], stream, &["--format", "json"]].concat()).json()
}

#[test]
fn json_has_the_documented_shape() {
    let mut answer = learned(&["fibonacci"]);
    let circuit = answer.as_object_mut().unwrap().remove("circuit").unwrap();
    let expected = json!({
        "field": "Q", "status": "proved", "order": 2,
        "initial": ["1", "1"], "signature": ["1", "1"], "numerator": ["1"], "denominator": ["1", "-1", "-1"],
        "characteristic": ["-1", "-1", "1"],
        "closed_form": {
            "formula": "(5 + sqrt(5))*((1 + sqrt(5))/2)^n/10 + (5 - sqrt(5))*((1 - sqrt(5))/2)^n/10",
            "from": 0,
        },
        "queries": { "membership": 4, "equivalence": 2 },
        "rounds": [
            { "size": 1, "closed": true, "cs": ["1"], "accepted": false },
            { "size": 2, "closed": true, "cs": ["1", "1"], "accepted": true },
        ],
    });
    assert_eq!(answer, expected);
    assert_eq!(circuit["nodes"][0], json!({ "id": "r0", "kind": "register", "value": "1" }));
    assert_eq!(circuit["nodes"][1], json!({ "id": "q0", "kind": "copier" }));
    let edges = circuit["edges"].as_array().unwrap();
    assert_eq!(edges.len(), 13);
    assert!(
        [json!(["n1", "a0"]), json!(["n0", "r0"]), json!(["a_final", "o"])]
            .iter()
            .all(|edge| edges.contains(edge))
    );
    assert_eq!(learned(&["squares"])["rounds"][0], json!({ "size": 1, "closed": false }));
}

#[test]
fn each_status_has_its_exit_code_and_claims_no_more_than_it_may() {
    let cases: [(&[&str], _, _, _); 5] = [
        (&["n^2 + 3*2^n"], "proved", json!(4), 0),
        (&["1", "1", "2", "3", "5"], "fits", json!(2), 0),
        (&["primes"], "unconfirmed", json!(6), 0),
        (&["catalan"], "undetermined", json!(6), 1),
        (&["n^9", "--max-order", "9"], "gave-up", Value::Null, 1),
    ];
    for (stream, status, order, exit) in cases {
        let answer = learned(stream);
        assert_eq!((&answer["status"], &answer["order"]), (&json!(status), &order));
        assert_eq!(answer["signature"].is_array() && answer["circuit"].is_object(), exit == 0);
        let printed = run(&[&["learn"], stream].concat());
        assert_eq!(printed.status, exit);
        assert_contains(&printed.out, &format!("Result: {status}"));
    }
    assert_eq!(learned(&["1,1,2,3,5"])["spare_terms"], 1);
}

#[test]
fn a_leading_minus_is_no_flag_and_flags_may_follow() {
    for stream in
        [&["-1,1/2,-0.25,1/8"][..], &["-1", "1/2", "-.25"], &["-(-1/2)^n"], &["-2/(2", "+x)"]]
    {
        assert_eq!(learned(stream)["signature"], json!(["-1/2"]), "{stream:?}");
    }
    assert_eq!(learned(&["-x"])["initial"], json!(["0", "-1"]));
    assert_eq!(run(&["learn", "-f", "fibonacci"]).status, 2);
}

#[test]
fn options_change_the_field_and_the_growth() {
    assert_eq!(learned(&["lucas-mod-5"])["order"], 1);
    assert_eq!(learned(&["lucas-mod-5", "--field", "Q"])["order"], 2);
    assert_eq!(learned(&["(-1)^n", "--field", "GF(7)"])["signature"], json!(["6"]));
    let doubled = learned(&["squares", "--strategy", "doubling"]);
    assert_eq!(doubled["rounds"][2]["cs"], json!(["3", "-8", "6", "0"]));
    assert_eq!(doubled["signature"], json!(["3", "-3", "1"]));
}

#[test]
fn the_printed_run_reads_well() {
    insta::assert_snapshot!(run(&["learn", "squares"]).out);
}

#[test]
fn printed_formulas_can_be_typed_back_in() {
    for name in ["fractions", "slow-start", "silence"] {
        let printed = run(&["learn", name]).out;
        let quotient =
            printed.lines().find_map(|line| line.strip_prefix("Generating function: ")).unwrap();
        assert_eq!(
            learned(&[&format!("Generating function: {quotient}")]),
            learned(&[name]),
            "{quotient}"
        );
    }
}

#[test]
fn output_is_seven_bit_on_request_and_in_a_locale_that_is_not_utf8() {
    let requested = run(&["learn", "fractions", "--ascii"]).out;
    assert!(requested.is_ascii());
    let in_c_locale = std::process::Command::new(BINARY)
        .args(["learn", "fractions"])
        .env("LC_ALL", "C")
        .env("LANG", "en_GB.UTF-8")
        .output();
    assert_eq!(in_c_locale.unwrap().stdout, requested.as_bytes());
}

#[test]
fn terms_come_from_a_b_file_or_standard_input() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("b.txt"),
        "# cubes\n4 64\n5 125\n6 216\n\n7 343\n8 512\n9 729\n10 1000\n11 1331\n12 1728\n",
    )
    .unwrap();
    let printed = run_in(folder.path(), &["learn", "b.txt"], "").out;
    assert_contains(&printed, "9 terms, from index 4");
    assert_contains(&printed, "fits, order 4");
    assert_eq!(
        run_with_input(&["learn", "-", "--format", "json"], "2\n6\n18\n").json()["signature"],
        json!(["3"])
    );
}

#[test]
fn every_listed_name_runs() {
    let listed = run(&["list"]).out;
    assert!(listed.lines().count() >= 16);
    for name in listed.lines().flat_map(|line| line.split_whitespace().next()) {
        let checked = run(&["learn", name, "--format", "json"]);
        assert!(checked.out.contains("\"order\"") || checked.err.contains("has 1 input"), "{name}");
    }
}

#[test]
fn check_reports_on_every_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("good.toml"), "[stream]\nformula = 'n'").unwrap();
    fs::write(folder.path().join("bad.toml"), "[stream]\nformla = 'n'").unwrap();
    assert_eq!(run_in(folder.path(), &["check", "good.toml"], "").status, 0);
    let checked = run_in(folder.path(), &["check", "bad.toml", "good.toml"], "");
    assert_eq!((checked.status, checked.out.as_str()), (2, "good.toml: ok, a formula over Q\n"));
    assert_contains(&checked.err, "error: bad.toml:2: unknown key `formla`");
}

#[test]
fn without_a_terminal_the_app_points_to_what_works() {
    for command in [&[][..], &["watch", "fibonacci"], &["oracle"]] {
        let refused = run(command);
        assert_eq!((refused.status, refused.out.as_str()), (2, ""));
        assert_contains(
            &refused.err,
            "`sfg-tutor learn STREAM`, or `oracle` or `play` with --plain",
        );
    }
}

#[test]
fn solve_gives_the_answer_of_learn_and_nothing_else() {
    for stream in ["squares", "wasteful", "silence", "lucas-mod-5", "primes", "0 0 1", "1 1/2 0.25"]
    {
        let [learned, solved] =
            ["learn", "solve"].map(|command| run(&[command, stream, "--format", "json"]));
        let mut expected = learned.json();
        expected
            .as_object_mut()
            .unwrap()
            .retain(|key, _| !["queries", "rounds", "circuit"].contains(&key.as_str()));
        assert_eq!((solved.json(), solved.status), (expected, learned.status));
    }
    let printed = run(&["solve", "1 1 2 3 5 8"]).out;
    for part in ["fits, order 2", "1/(1 - x - x²)", "Read 6 terms, over Q", "leaves 2"] {
        assert_contains(&printed, part);
    }
}

#[test]
fn solve_goes_past_the_limit_of_the_step_by_step_commands() {
    assert_eq!(run(&["solve", "1/(1-x-x^900)", "--format", "json"]).json()["order"], 900);
}

#[test]
fn check_validates_a_folder_of_lessons_and_warns_of_a_screen_that_is_too_long() {
    let built_in = run(&["check", concat!(env!("CARGO_MANIFEST_DIR"), "/scenarios/lessons")]);
    assert_eq!((built_in.status, built_in.err.as_str()), (0, ""));
    assert_contains(&built_in.out, "closedness.toml: ok, a lesson of 6 screens with 5 questions");
    let folder = tempfile::tempdir().unwrap();
    let lesson = |keys: &str| format!("title = 'T'\n[[screen]]\ntitle = 'Long'\n{keys}");
    std::fs::write(
        folder.path().join("a.toml"),
        lesson(&format!("text = '{}'", "word ".repeat(400))),
    )
    .unwrap();
    std::fs::write(folder.path().join("b.toml"), lesson("text = ''\nask = 'order'")).unwrap();
    let checked = crate::support::run_in(folder.path(), &["check", "."], "");
    assert_eq!(checked.status, 2);
    assert_contains(&checked.err, "\"Long\" does not fit 80x24");
    assert_contains(&checked.err, "b.toml:2: this needs a `stream`");
}

#[test]
fn check_warns_of_a_mark_that_is_never_closed() {
    let folder = tempfile::tempdir().unwrap();
    let warnings = |text: &str| {
        let lesson = format!("title = 'T'\n[[screen]]\ntitle = 'S'\ntext = '''\n{text}'''");
        std::fs::write(folder.path().join("a.toml"), lesson).unwrap();
        crate::support::run_in(folder.path(), &["check", "a.toml"], "").err
    };
    assert_contains(&warnings("Look:\n```\n1 2\n"), "\"S\" opens a ``` and never closes it");
    assert_contains(&warnings("A **new\n\nword**."), "\"S\" opens a ** and never closes it");
    assert_eq!(warnings("A **new** word.\n```\n2**n\n```\n"), "");
}

#[test]
fn check_warns_of_a_word_that_a_course_uses_before_it_introduces_it() {
    let folder = tempfile::tempdir().unwrap();
    let warnings = |header: &str| {
        let texts = [
            ("1", "A **stream** has terms."),
            ("2", "The **terms** of streams fill srow."),
            ("3", "srow"),
        ];
        for (name, text) in texts {
            let lesson =
                format!("title = 'T'\n{header}\n[[screen]]\ntitle = 'S{name}'\ntext = '{text}'");
            std::fs::write(folder.path().join(format!("{name}.toml")), lesson).unwrap();
        }
        let checked = crate::support::run_in(folder.path(), &["check", "."], "");
        (checked.status, checked.err.split_whitespace().collect::<Vec<_>>().join(" "))
    };
    let (status, alone) = warnings("");
    assert_eq!((status, alone.matches("warning").count()), (0, 2));
    assert_contains(&alone, "\"S1\" uses words that are not introduced yet: term.");
    assert_contains(&alone, "\"S2\" uses words that are not introduced yet: srow.");
    assert_contains(&warnings("follows = 'circuits'").1, "yet: srow.");
    assert_eq!(warnings("follows = 'queries'"), (0, String::new()));
    assert_contains(&warnings("follows = 'querys'").1, "1.toml:2");
}

#[test]
fn progress_is_shown_from_where_it_was_moved_and_can_be_reset() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mine.toml"), "version = 1\nlessons.streams.done = true")
        .unwrap();
    let progress = |more: &[&str]| {
        crate::support::run_in(
            folder.path(),
            &[&["progress", "--progress", "mine.toml"], more].concat(),
            "",
        )
        .out
    };
    assert!(progress(&[]).lines().next().unwrap().ends_with("done"));
    assert_contains(&progress(&["--reset"]), "kept as mine.toml.old-1");
    assert!(progress(&[]).lines().next().unwrap().ends_with("0 of 3 answered"));
}

#[test]
fn the_advice_for_a_damaged_progress_file_is_to_reset_that_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("bad.toml"), "[[").unwrap();
    let shown = crate::support::run_in(folder.path(), &["progress", "--progress", "bad.toml"], "");
    assert_contains(&shown.err, "--reset`, with the same --progress, sets it aside");
}

#[test]
fn compare_counts_each_strategy() {
    let compared = run(&["compare", "squares", "--late", "10", "--format", "json"]).json();
    let counts = |entry: &serde_json::Value| {
        (
            entry["order"].as_u64(),
            entry["queries"]["membership"].as_u64(),
            entry["queries"]["equivalence"].as_u64(),
        )
    };
    let strategies = compared["strategies"].as_array().unwrap();
    assert_eq!(
        strategies.iter().map(|entry| entry["name"].as_str().unwrap()).collect::<Vec<_>>(),
        ["linear", "doubling", "counterexample"]
    );
    let expected = [(6, 2), (8, 2), (7, 2), (17, 2)]
        .map(|(terms, guesses)| (Some(3), Some(terms), Some(guesses)));
    assert_eq!(
        strategies.iter().chain([&strategies[2]["late"]]).map(counts).collect::<Vec<_>>(),
        expected
    );
    assert_contains(&run(&["compare", "squares"]).out, "Fewest terms (6): Algorithm 1.");
}

#[test]
fn a_list_gets_its_next_terms_only_if_spare_terms_speak_for_its_rule() {
    let next = |list| run(&["solve", list, "--format", "json"]).json()["next_terms"].clone();
    assert_eq!(next("1, 2, 4, 8, ?"), json!(["16", "32", "64", "128", "256"]));
    assert!(next("1 2").is_null());
    assert_eq!(run(&["run", "1 2 4"]).out.lines().last(), Some("4096"));
}

#[test]
fn the_learned_circuit_of_a_circuit_can_be_drawn() {
    for (name, part) in [("wasteful", "m₁"), ("figure-1", "b₁")] {
        assert!(!run(&["draw", name, "--format", "svg"]).out.contains(part));
        assert_contains(&run(&["draw", name, "--learned", "--format", "svg"]).out, part);
    }
}

#[test]
fn help_lists_only_the_options_that_a_command_has_use_for() {
    assert!(
        run(&["watch", "--help"]).out.contains("--late")
            && !run(&["solve", "--help"]).out.contains("--late")
    );
    assert_eq!(run(&["--strategy", "doubling", "solve", "n", "--strategy", "doubling"]).status, 0);
    assert_contains(&run(&["learn", "n", "--late", "3"]).err, "--late goes with");
}
