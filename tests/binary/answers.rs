//! What `solve` and `run` say beside the rule: how the input was read, far terms, and evidence.

use serde_json::json;

use crate::support::{assert_contains, run};

fn solved(arguments: &[&str]) -> serde_json::Value {
    run(&[&["solve", "--format", "json"], arguments].concat()).json()
}

fn terms(arguments: &[&str]) -> String {
    let printed = run(&[&["run"], arguments].concat());
    assert_eq!(printed.status, 0, "{}", printed.err);
    Vec::from_iter(printed.out.lines()).join(", ")
}

#[test]
fn the_reading_and_its_cautions_come_before_the_answer() {
    for command in ["solve", "learn"] {
        let printed = run(&[command, "z/(z-2)"]).out;
        assert!(printed.find("z-transform:").unwrap() < printed.find("Result").unwrap());
    }
    assert_contains(solved(&["z/(z-2)"])["note"].as_str().unwrap(), "z-transform:");
    let others: [&[&str]; 5] = [
        &["run"],
        &["draw"],
        &["equal", "2^n"],
        &["compose", "--parallel", "2^n"],
        &["run", "figure-1", "--input"],
    ];
    for command in others {
        assert_contains(&run(&[command, &["z/(z-2)"]].concat()).err, "z-transform:");
    }
}

#[test]
fn equal_says_that_an_unquoted_list_is_several_streams() {
    assert_contains(&run(&["equal", "2^n", "1", "2", "4"]).err, "Put a list in quotes");
}

#[test]
fn each_form_of_a_list_in_the_manual_is_read() {
    let page = include_str!("../../docs/input.md");
    let rows = page.lines().skip_while(|line| !line.starts_with("| Form")).skip(2);
    let examples = rows
        .map_while(|row| row.split(" | ").nth(1))
        .flat_map(|cell| cell.split('`').skip(1).step_by(2));
    let examples = Vec::from_iter(examples.map(|example| example.replace(" ⏎ ", "\n")));
    assert!(examples.len() > 18);
    for example in examples {
        let (stream, field) = example.split_once(" --field ").unwrap_or((&example, "Q"));
        let printed = run(&["solve", "--field", field, stream]);
        assert!(printed.out.starts_with("Read "), "{example}: {}", printed.err);
    }
}

#[test]
fn a_closed_form_says_from_where_it_holds() {
    assert_eq!(
        solved(&["0 1 3 7 15 31"])["closed_form"],
        json!({ "formula": "2^n - 1", "from": 0 })
    );
    assert_eq!(
        solved(&["9 1 3 7 15 31 63"])["closed_form"],
        json!({ "formula": "2^n - 1", "from": 1 })
    );
    assert_eq!(solved(&["--field", "7", "2^n"]).get("closed_form"), None);
    assert_contains(
        &run(&["solve", "9 1 3 7 15 31 63"]).out,
        "σ(n) = 2ⁿ - 1 for n ≥ 1, with σ₀ = 9",
    );
}

#[test]
fn the_characteristic_polynomial_is_not_its_reciprocal() {
    let arguments = ["--field", "2", "1/(1 + x^2 + x^5)"];
    assert_eq!(solved(&arguments)["characteristic"], json!(["1", "0", "0", "1", "0", "1"]));
    let printed = run(&[&["solve"], &arguments[..]].concat()).out;
    assert_contains(
        &printed,
        "Characteristic polynomial: x⁵ + x³ + 1\nTaps, as steps back from σ(n): 2, 5\n",
    );
}

#[test]
fn a_far_term_takes_no_walk() {
    assert_eq!(
        terms(&[
            "0 1 1 2 3 5",
            "--field",
            "1e9+7",
            "--from",
            "1000000000000000000",
            "--count",
            "1"
        ]),
        "209783453"
    );
    assert_eq!(terms(&["n^2", "--from", "10^18", "--count", "1"]), format!("1{}", "0".repeat(36)));
    assert_eq!(
        terms(&["0 1 1 2 3 5", "--from", "90", "--count", "2"]),
        "2880067194370816120, 4660046610375530309"
    );
    assert_eq!(
        terms(&["running-sum", "--input", "n", "--from", "1e9", "--count", "1"]),
        "500000000500000000"
    );
    assert_eq!(terms(&["3 1 4 1 5", "--from", "3", "--count", "2"]), "1, 5");
    assert_eq!(terms(&["10^n", "--from", "99999", "--count", "1"]).len(), 100_000);
    let shifted = run(&["run", "f(n) = 2f(n-1), f(1) = 1", "--from", "10"]).err;
    assert_contains(&shifted, "the input's own index 11");
    for index in ["101000", "10^18"] {
        let refused = run(&["run", "10^n", "--from", index]);
        assert_eq!((refused.status, refused.out.as_str()), (2, ""));
        assert_contains(&refused.err, "limit of 100,000 digits");
    }
}

#[test]
fn evidence_that_a_fluke_would_often_give_is_called_weak() {
    let bits = ["--field", "2", "000100110"];
    let answer = solved(&bits);
    assert_eq!((&answer["status"], &answer["order"]), (&json!("fits"), &json!(4)));
    assert!((answer["chance"].as_f64().unwrap() - 171.0 / 512.0).abs() < 1e-12);
    assert_contains(
        answer["note"].as_str().unwrap(),
        "about 1 in 3 has so short a recurrence, so this is weak",
    );
    assert_contains(&run(&[&["solve"], &bits[..]].concat()).out, "fits weakly, order 4");
    assert_eq!(solved(&["--field", "2", "000100110101111000100"]).get("note"), None);
    assert_eq!(solved(&["0 1 1 2 3"]).get("chance"), None);
}

#[test]
fn a_response_that_rounding_has_settled_gets_a_note() {
    let settled = |start: &str, end: &str| format!("{start}{}", format!(" {end}").repeat(20));
    let lists = [
        settled(
            "1.000 0.600 0.360 0.216 0.130 0.078 0.047 0.028 0.017 0.010 0.006 0.004 0.002 0.001 \
             0.001",
            "0.000",
        ),
        settled("0.00 0.70 0.91 0.97 0.99", "1.00"),
        settled("100 60 36 22 13 8 5 3 2 1 1", "0"),
    ];
    for list in lists {
        assert_contains(solved(&[&list])["note"].as_str().unwrap(), "round");
    }
    assert_eq!(solved(&["1 0.5 0.25 0.125"]).get("note"), None);
}

#[test]
fn filters_and_streams_take_an_input() {
    let fed = |input, stream| terms(&["--input", input, "--count", "5", stream]);
    assert_eq!(fed("1", "y[n] = x[n] + 0.25y[n-1]"), "1, 1/4, 1/16, 1/64, 1/256");
    assert_eq!(fed("1,1,1,1", "1/(1-0.5x)"), "1, 3/2, 7/4, 15/8, 15/16");
    assert_eq!(fed("1/(1-x)", "1/(1-z^-1)"), "1, 2, 3, 4, 5");
    assert_eq!(fed("1,1", "1, 2, 1"), "1, 3, 3, 1, 0");
    assert_eq!(
        solved(&["b = [1, 1]; a = [2, -1]"])["transfer"]["denominator"],
        json!(["1", "-1/2"])
    );
    for input in ["1, 1, 1, 1, ...", "1 0 0 1 0 0 …", "1 + x + O(x^2)"] {
        let refused = run(&["run", "running-sum", "--input", input]);
        assert_eq!(refused.status, 2);
        assert_contains(&refused.err, "ellipsis");
    }
}

#[test]
fn a_pattern_may_simply_end_and_whole_numbers_are_not_called_rounded() {
    let digit_sums =
        Vec::from_iter((0..=100).map(|n| (n % 10 + n / 10 % 10 + n / 100).to_string()));
    assert_contains(
        solved(&[&digit_sums.join(" ")])["note"].as_str().unwrap(),
        "may simply end there",
    );
    assert!(!run(&["solve", "0 1 4 9 16 26 36 49 64 81 100 121"]).out.contains("simply"));
    let digits = solved(&["3 1 4 1 5 9 2 6 0 0 0 0 0 0 0 0 0 0 0 0"]);
    let note = digits["note"].as_str().unwrap();
    assert!(note.contains("only stores the first 8 terms") && !note.contains("round"), "{note}");
}

#[test]
fn the_evidence_from_a_list_is_counted_in_whole_sentences() {
    let said = |terms| run(&["solve", terms]).out.replace('\n', " ");
    let unconfirmed =
        "The 4 terms fit a circuit of 2 registers, but so would almost any 4 numbers.";
    assert_contains(&said("1 1 2 3"), unconfirmed);
    assert_contains(
        &said("1 1 2 3 5"),
        "It takes 4 terms to single out its stream, which leaves 1",
    );
}
