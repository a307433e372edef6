//! Circuits with several inputs or outputs.

use serde_json::json;

use crate::support::{assert_contains, run, run_in};

/// One input, copied to this many outputs.
fn splitter(outputs: usize) -> String {
    let nodes: String = (0..outputs).map(|k| format!(", y{k} = 'output'")).collect();
    let wires: String = (0..outputs).map(|k| format!(", 'c -> y{k}'")).collect();
    format!("[circuit]\nnodes = {{ i = 'input', c = 'copier'{nodes} }}\nwires = ['i -> c'{wires}]")
}

#[test]
fn each_scenario_is_learned_with_the_fewest_registers_and_its_own_port_names() {
    for (name, order, outputs) in [
        ("oscillator", 2, ["cos", "sin"]),
        ("encoder", 2, ["v1", "v2"]),
        ("mixer", 3, ["left", "right"]),
    ] {
        let answer = run(&["learn", name, "--format", "json"]).json();
        assert_eq!(
            (&answer["status"], &answer["order"], &answer["outputs"]),
            (&json!("proved"), &json!(order), &json!(outputs))
        );
        assert_eq!(run(&["solve", name, "--format", "json"]).json()["system"], answer["system"]);
    }
    let transfers = run(&["solve", "encoder", "--format", "json"]).json()["transfers"].clone();
    assert_eq!(
        [&transfers["v1"]["u"]["numerator"], &transfers["v2"]["u"]["numerator"]],
        [&json!(["1", "1", "1"]), &json!(["1", "0", "1"])]
    );
    insta::assert_snapshot!(run(&["learn", "mixer"]).out);
}

#[test]
fn eight_ports_are_learned_and_nine_get_a_clear_error() {
    assert_eq!(run(&["learn", &splitter(8), "--format", "json"]).json()["order"], 0);
    let cases: [(&[&str], &str); 4] = [
        (
            &["learn", &splitter(9)],
            "up to 8 inputs and 8 outputs; this one has 1 input and 9 outputs",
        ),
        (&["learn", "oscillator", "--strategy", "beimel"], "yes and no alone"),
        (&["compare", "oscillator"], "0 inputs and 2 outputs"),
        (&["draw", "mixer", "--form", "shift"], "closed circuit with one output"),
    ];
    for (arguments, cause) in cases {
        let refused = run(arguments);
        assert_contains(&refused.err, cause);
        assert_eq!(refused.status, 2);
    }
}

#[test]
fn ports_named_as_the_learners_own_parts_stay_apart_from_them() {
    let hidden = "[circuit]\nnodes = { r0 = 'input', m0 = 'input', s = 'adder', k = 'multiplier \
                  3', r = 'register 1', a0 = 'output' }\nwires = ['r0 -> s -> r -> a0', 'm0 -> k \
                  -> s']";
    assert_contains(&run(&["solve", hidden]).out, "next r0_ = r0 + 3·m0");
}

#[test]
fn a_person_answers_output_by_output_and_resumes_and_what_they_save_is_equal() {
    let folder = tempfile::tempdir().unwrap();
    let first = run_in(folder.path(), &["oracle", "oscillator", "--plain"], "1 0\n0 2\n0\n");
    assert_contains(&first.out, "The output at tick 1 of sin is 1, not 2");
    let second = run_in(
        folder.path(),
        &["oracle", "--plain", "--resume", "--save", "mine.toml"],
        "1\nn\n-1 0\n0 -1\nn\ny\n",
    );
    assert_contains(&second.out, "What comes out of sin at tick 1?");
    assert_contains(&second.out, "so the answer is yes");
    assert_eq!(run_in(folder.path(), &["equal", "oscillator", "mine.toml"], "").status, 0);
}

#[test]
fn the_learned_circuit_and_its_automaton_are_drawn_in_every_format() {
    for format in ["text", "dot", "tikz", "svg"] {
        for (flag, shown) in [("--learned", "right"), ("--automaton", "direct")] {
            assert_contains(&run(&["draw", "mixer", flag, "--format", format]).out, shown);
        }
    }
    insta::assert_snapshot!(
        run(&["draw", "encoder", "--automaton"]).out + &run(&["draw", "encoder", "--learned"]).out
    );
}

#[test]
fn equal_says_when_it_pairs_ports_in_order() {
    let renamed = splitter(2).replace("y0", "left");
    assert_contains(
        &run(&["equal", &splitter(2), &renamed]).out,
        "taken in order: left for y0, y1 for y1",
    );
    assert!(!run(&["equal", &splitter(2), &splitter(2)]).out.contains("in order"));
}

#[test]
fn backticks_in_the_name_of_a_port_stay_inside_markdown_code() {
    let circuit = "[circuit]\nnodes = { i = 'input', c = 'copier', y = 'output', '```<b>' = \
                   'output' }\nwires = ['i -> c', 'c -> y', 'c -> ```<b>']";
    let handout = run(&["learn", circuit, "--format", "markdown"]).out;
    assert_contains(&handout, ": ```` ```<b> = i ````\n");
    assert_contains(&handout, "\n````text\n");
}
