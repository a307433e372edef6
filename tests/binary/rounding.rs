//! Fits to rounded numbers, filters from records, and stability.

use std::fs;

use serde_json::json;

use crate::support::{assert_contains, run, run_in, run_with_input};

fn powers() -> String {
    format!("{:?}", Vec::from_iter((0..20).map(|k| 0.9_f64.powf(k.into()))))
}

#[test]
fn the_fit_leads_and_the_exact_result_keeps_its_status() {
    let text = run(&["solve", &powers()]).out;
    let places =
        ["σ(n) ≈ 0.9·σ(n-1) fits all 20 terms", "Result: unconfirmed", "no evidence", "left out"]
            .map(|part| text.find(part).expect(part));
    assert!(places.is_sorted() && text.lines().all(|line| line.len() < 100), "{text}");
    for command in ["solve", "learn"] {
        let answer = run(&[command, &powers(), "--format", "json"]).json();
        assert_eq!((&answer["status"], &answer["order"]), (&json!("unconfirmed"), &json!(10)));
        assert_eq!(
            (&answer["approximate"]["signature"], &answer["approximate"]["initial"]),
            (&json!(["0.9"]), &json!(["1"]))
        );
    }
}

#[test]
fn whole_numbers_in_exponent_form_count_as_rounded() {
    let list = "2187 6561 19683 59049 1.7715e+05 5.3144e+05 1.5943e+06 4.783e+06";
    let fit = &run(&["solve", list, "--format", "json"]).json()["approximate"];
    assert_eq!((&fit["signature"], &fit["largest_error"]), (&json!(["3"]), &json!("31")));
}

#[test]
fn exact_decimals_get_no_fit() {
    for list in ["1 0.5 0.25 0.125 0.0625 0.03125", "1 1 2 3 5 8 13", "0.1 0.2 0.3 0.4 0.5 0.6"] {
        let answer = run(&["solve", list, "--tolerance", "auto", "--format", "json"]).json();
        assert_eq!(
            (&answer["status"], &answer["approximate"], &answer["note"]),
            (&json!("fits"), &json!(null), &json!(null))
        );
    }
}

#[test]
fn with_a_tolerance_the_fit_is_the_stream_and_its_caveat_is_saved() {
    let with = |arguments: &[&str]| run(&[arguments, &[&powers(), "--tolerance", "auto"]].concat());
    for command in ["solve", "learn"] {
        let answer = with(&[command, "--format", "json"]);
        assert_eq!(
            (answer.status, &answer.json()["status"], &answer.json()["signature"]),
            (0, &json!("approximate"), &json!(["9/10"]))
        );
    }
    assert_eq!(with(&["run", "--count", "3"]).out, "1\n0.9\n0.81\n");
    assert_eq!(with(&["run", "--from", "200", "--count", "1"]).out, "7.05507910866e-10\n");
    assert_eq!(with(&["run", "--from", "9000", "--count", "1"]).out, "1.52e-412\n");
    assert_contains(&with(&["draw"]).err, "fits all 20 terms to within");
    assert_contains(&with(&["equal", "0.9^n"]).out, "only approximately");
    let saved = with(&["compose", "--parallel", "2^n"]).out;
    for command in ["compare", "run", "draw"] {
        let answer = run_with_input(&[command, "-"], saved.clone());
        assert_eq!(answer.err.matches("only approximately").count(), 1, "{command}");
    }
    assert_eq!(
        run_with_input(&["solve", "-", "--format", "json"], saved).json()["status"],
        "approximate"
    );
    assert_contains(&run(&["solve", "1 2 3", "--tolerance", "0"]).err, "above 0");
    assert_contains(
        &run(&["solve", "1 2 3", "--tolerance", "1", "--field", "5"]).err,
        "over Q only",
    );
}

#[test]
fn noise_needs_a_tolerance_of_its_size() {
    let noisy =
        Vec::from_iter((0..30).map(|n| {
            format!("{:.4}", 10.0 * 0.8_f64.powi(n) + f64::from(n * n * n % 17 - 8) / 2e3)
        }))
        .join(" ");
    assert!(run(&["solve", &noisy, "--format", "json"]).json()["approximate"].is_null());
    assert_eq!(
        run(&["solve", &noisy, "--tolerance", "0.01", "--format", "json"]).json()["approximate"]["signature"],
        json!(["0.8"])
    );
    assert_contains(&run(&["solve", &noisy, "--tolerance", "auto"]).out, "taken as exact");
}

#[test]
fn a_person_and_a_program_are_offered_the_fit() {
    let dialogue = run_with_input(&["oracle", "--plain"], "1 0.333 0.111 0.037\nfit\n");
    assert_contains(&dialogue.out, "Your terms look rounded: σ(n) ≈ 0.333·σ(n-1)");
    assert_contains(&dialogue.out, "Result: approximate, order 1");
    assert_eq!(dialogue.status, 0);
    assert_contains(&dialogue.out, "cs = (0.333)");
    assert_contains(&dialogue.out, "0.012296370321, ≈4.09e-3");
    #[cfg(unix)]
    for (more, status) in [(&[][..], "fits"), (&["--tolerance", "auto"], "approximate")] {
        let program = r#"awk 'BEGIN { for (k = 0; k < 999; k++) printf "%.3f\n", 0.7^k }'"#;
        let answer =
            run(&[&["learn", "--program", program, "--format", "json"], more].concat()).json();
        assert_eq!(
            (&answer["status"], &answer["approximate"]["signature"]),
            (&json!(status), &json!(["0.7"]))
        );
    }
}

#[test]
fn a_record_gives_its_filter() {
    let solved =
        |output, input| run(&["solve", output, "--input", input, "--format", "json"]).json();
    let exact = solved("1 1.5 1.75 1.875 1.9375", "1/(1-x)");
    assert_eq!(
        (&exact["status"], &exact["denominator"], &exact["stable"]),
        (&json!("fits"), &json!(["1", "-1/2"]), &json!(true))
    );
    let whole = solved("x/(1-x)^2", "x/(1-x)");
    assert_eq!(
        (&whole["status"], &whole["denominator"], &whole["stable"]),
        (&json!("proved"), &json!(["1", "-1"]), &json!(false))
    );
    assert_eq!(solved("0 0 0 1 2", "0 0 0 1 0")["status"], "unconfirmed");
    assert_contains(
        &run(&["solve", "1 2 3", "--input", "0 0 0"]).err,
        "cannot determine the filter",
    );
    assert_contains(
        &run(&["solve", "1 2.5 3 4", "--input", "0 1 0 0"]).err,
        "before the input has begun",
    );

    let folder = tempfile::tempdir().unwrap();
    let row =
        |n: i32| format!("{n},{},{:.4}\n", i32::from(n > 1), 1.0 - 0.7_f64.powi((n - 1).max(0)));
    fs::write(
        folder.path().join("step.csv"),
        "n,u,y\n".to_owned() + &String::from_iter((0..25).map(row)),
    )
    .unwrap();
    let rounded = run_in(
        folder.path(),
        &["solve", "step.csv", "--column", "y", "--input-column", "u", "--format", "json"],
        "",
    )
    .json();
    assert_eq!(
        (&rounded["status"], &rounded["approximate"]["signature"], &rounded["initial"]),
        (&json!("approximate"), &json!(["0.7"]), &json!(["3/10"]))
    );
}

/// Solves a record whose two columns are both written in this format.
fn filter_of_record(
    seed: u64,
    [above, below]: [&[f64]; 2],
    format: fn(&f64) -> String,
    more: &[&str],
) -> serde_json::Value {
    let mut random = fastrand::Rng::with_seed(seed);
    let input = Vec::from_iter((0..40).map(|_| 2.0 * random.f64() - 1.0));
    let sum = |weights: &[f64], signal: &[f64]| -> f64 {
        weights.iter().zip(signal.iter().rev()).map(|(weight, term)| weight * term).sum()
    };
    let mut output = Vec::new();
    for n in 0..input.len() {
        output.push(sum(above, &input[..=n]) - sum(&below[1..], &output));
    }
    let [input, output] =
        [input, output].map(|terms| Vec::from_iter(terms.iter().map(format)).join(" "));
    run(&[&["solve", "--format", "json", &format!("--input={input}")], more, &["--", &output]]
        .concat())
    .json()
}

#[test]
fn the_rounding_of_an_input_does_not_raise_the_order() {
    let filter: [&[f64]; 2] = [&[0.2, 0.3], &[1.0, -1.2, 0.5]];
    for seed in 0..20 {
        let answer = filter_of_record(seed, filter, |term| format!("{term:.3}"), &[]);
        assert_eq!((&answer["order"], &answer["stable"]), (&json!(2), &json!(true)), "{seed}");
    }
    let strict = filter_of_record(0, filter, |term| format!("{term:.3}"), &["--tolerance", "1e-9"]);
    assert_eq!(strict["status"], "unconfirmed");
}

#[test]
fn a_moving_average_gets_no_poles() {
    let answer = filter_of_record(1, [&[1.0 / 3.0; 3], &[1.0]], f64::to_string, &[]);
    assert_eq!(answer["denominator"], json!(["1"]));
}

#[test]
fn a_wide_tolerance_keeps_a_close_fit() {
    let answer =
        run(&["solve", "1 0.333 0.111 0.037 0.012", "--tolerance", "0.1", "--format", "json"]);
    assert_eq!(answer.json()["status"], "approximate");
}

#[test]
fn a_first_term_of_zero_stays_zero() {
    let sines = Vec::from_iter((0..20).map(|n| (0.3 * f64::from(n)).sin().to_string())).join(" ");
    assert_eq!(
        run(&["solve", &sines, "--format", "json"]).json()["approximate"]["initial"][0],
        "0"
    );
}

#[test]
fn stability_is_decided_exactly() {
    let is_stable =
        |filter: &str| run(&["solve", filter, "--format", "json"]).json()["stable"].clone();
    assert_eq!(is_stable("low-pass"), json!(true));
    assert_eq!(is_stable("figure-1"), json!(false));
    assert_eq!(is_stable("y[n] = x[n] - y[n-2]"), json!(false));
    assert_eq!(is_stable("y[n] = x[n] - 0.99999999999999999999y[n-2]"), json!(true));
    assert_eq!((is_stable("scrambler"), is_stable("fibonacci")), (json!(null), json!(null)));
}

#[test]
fn run_and_draw_offer_the_fit_and_then_use_it_as_they_would_a_list() {
    let list = "1 0.333 0.111 0.037 0.012";
    assert_contains(&run(&["draw", list]).err, "--tolerance=auto");
    assert_eq!(run(&["run", list, "--tolerance", "auto"]).out.lines().count(), 15);
    let drawn = run(&["draw", list, "--tolerance", "auto"]);
    assert_contains(&drawn.out, "(×0.333)");
    assert_eq!(drawn.err.matches("fits all 5 terms").count(), 1, "{}", drawn.err);
    assert_contains(&run(&["solve", list, "--tolerance", "auto"]).out, "true of the fit");
}
