//! The examples at the foot of each command's help.

use clap::Command;

const EXAMPLES: [(&str, &[&str]); 17] = [
    (
        "sfg-tutor",
        &[
            "lesson",
            "watch fibonacci",
            "solve 1 1 2 3 5 8",
            "learn squares --format markdown",
            "help solve",
        ],
    ),
    ("lesson", &["lesson", "lesson 6", "lesson closedness"]),
    (
        "practice",
        &["practice", "practice --level 3 --seed 41", "practice hanoi", "practice --build"],
    ),
    (
        "watch",
        &[
            "watch fibonacci",
            "watch 1 1 2 3 5 8 --play",
            "watch 'n^2' --strategy doubling",
            "watch figure-1",
        ],
    ),
    ("oracle", &["oracle", "oracle squares", "oracle --save mine.toml", "oracle --plain"]),
    ("explore", &["explore counter-automaton", "explore figure-1 --input '2^n'"]),
    (
        "learn",
        &[
            "learn 1 1 2 3 5 8",
            "learn '1/(1-x-x^2)' --format json",
            "learn squares --format markdown",
        ],
    ),
    (
        "solve",
        &[
            "solve 0 1 4 9 16 25 36",
            "solve 'a(n) = 2a(n-1) + 1, a(0) = 0'",
            "solve --field 2 1101011110001",
        ],
    ),
    ("compare", &["compare coins", "compare squares --late 100 --format json"]),
    ("run", &["run fibonacci --count 20", "run figure-1 --input 1,0,0"]),
    (
        "draw",
        &["draw squares", "draw squares --automaton --format tikz", "draw figure-1 --format svg"],
    ),
    ("compose", &["compose --series running-sum difference", "compose --parallel '2^n' fibonacci"]),
    ("list", &["list"]),
    ("progress", &["progress", "progress --reset"]),
    ("check", &["check scenarios/fibonacci.toml", "check scenarios/lessons"]),
    ("completions", &["completions bash", "completions fish"]),
    ("man", &["man"]),
];

pub fn with_examples(command: Command) -> Command {
    let examples = EXAMPLES
        .iter()
        .find(|(name, _)| *name == command.get_name())
        .map_or(&[][..], |(_, examples)| examples);
    let lines: String = examples.iter().map(|example| format!("\n  sfg-tutor {example}")).collect();
    let more = command.get_after_help().map(|more| format!("\n\n{more}")).unwrap_or_default();
    command.after_help(format!("Examples:{lines}{more}")).mut_subcommands(with_examples)
}
