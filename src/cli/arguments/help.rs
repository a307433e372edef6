//! What each command's help adds, and leaves out: examples, and options that it has no use for.

use clap::Command;

const EXAMPLES: [(&str, &[&str]); 21] = [
    (
        "sfg-tutor",
        &[
            "lesson",
            "build --puzzle 1",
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
    ("build", &["build", "build --puzzle 1", "build fibonacci", "build --target 'n^2'"]),
    ("play", &["play", "play --level 3 --seed 41", "play hanoi --plain"]),
    (
        "equal",
        &[
            "equal fibonacci '1/(1-x-x^2)'",
            "equal 'n^2' scenarios/squares.toml '0 1 4 9' --format csv",
        ],
    ),
    (
        "watch",
        &[
            "watch fibonacci",
            "watch 1 1 2 3 5 8 --play",
            "watch 'n^2' --strategy doubling",
            "watch figure-1",
            "watch mixer",
            "watch fibonacci --strategy bergadano",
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
            "learn --program 'sh examples/triangles.sh'",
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
    (
        "compare",
        &["compare coins", "compare fibonacci --all", "compare squares --late 100 --format json"],
    ),
    (
        "run",
        &[
            "run 1 1 2 3 5 8",
            "run fibonacci --count 20",
            "run figure-1 --input 1,0,0",
            "run fibonacci --field 1e9+7 --from 10^18 --count 1",
        ],
    ),
    (
        "draw",
        &[
            "draw squares",
            "draw fibonacci --form shift",
            "draw squares --automaton --format tikz",
            "draw figure-1 --learned --format svg",
            "draw squares --round 2 --table --format tikz --no-title",
        ],
    ),
    (
        "compose",
        &[
            "compose --series running-sum difference",
            "compose --parallel '2^n' fibonacci",
            "compose --feedback running-sum delay",
        ],
    ),
    (
        "worksheet",
        &[
            "worksheet --level 2 --seed 41",
            "worksheet --seed 41 --key --format latex",
            "worksheet hanoi --key",
        ],
    ),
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

/// The shared options are taken everywhere, but listed only where they do something.
pub fn with_useful_options(command: Command) -> Command {
    let shared: Vec<_> =
        command.get_arguments().filter(|option| option.is_global_set()).cloned().collect();
    command.mut_subcommands(|command| {
        let idle = Vec::from_iter(
            shared.iter().filter(|option| !is_useful(option.get_id().as_str(), command.get_name())),
        );
        command.args(idle.into_iter().map(|option| option.clone().hide(true)))
    })
}

fn is_useful(option: &str, command: &str) -> bool {
    let is_among = |commands: &str| commands.split(' ').any(|name| name == command);
    match option {
        "progress" => is_among("lesson practice build progress"),
        "strategy" => is_among("practice watch oracle learn draw"),
        "late" => is_among("watch learn compare draw"),
        "no_mouse" => is_among("lesson practice play build watch oracle explore"),
        "ascii" => !is_among("completions man"),
        "max_order" => !is_among("lesson equal worksheet list progress check completions man"),
        _ => !is_among("lesson list progress completions man"),
    }
}
