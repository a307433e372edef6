//! What we print, given to the programs that it is for: bash, zsh, fish, tmux, Graphviz and
//! cmark-gfm. `.ci/run` installs them.

#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::time::{Duration, Instant};

use assert_cmd::Command;
use tempfile::TempDir;

const BINARY: &str = env!("CARGO_BIN_EXE_sfg-tutor");

/// What a program prints for this input. It must succeed, with nothing to complain of.
#[track_caller]
fn printed(program: &str, arguments: &[&str], input: &str) -> String {
    let mut command = Command::new(program);
    let finished = command.args(arguments).env("LC_ALL", "C.UTF-8").write_stdin(input).assert();
    String::from_utf8(finished.success().stderr("").get_output().stdout.clone()).unwrap()
}

/// A server of its own, in a folder of its own.
struct Tmux(TempDir);

impl Tmux {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn tell(&self, arguments: &[&str]) -> String {
        let socket = self.0.path().join("socket");
        printed(
            "tmux",
            &[&["-f", "/dev/null", "-S", socket.to_str().unwrap()], arguments].concat(),
            "",
        )
    }

    fn start(&self, command: &str) {
        let (home, folder) =
            (self.0.path().display(), Path::new(BINARY).parent().unwrap().display());
        let command = format!(
            "cd '{home}'; exec env -i TERM=screen HOME=. PATH='{folder}':\"$PATH\" {command}"
        );
        self.tell(&["new-session", "-d", "-x", "80", "-y", "24", &command]);
    }

    #[track_caller]
    fn press(&self, keys: &[&str], until: &str) {
        self.tell(&[&["send-keys", "--"], keys].concat());
        let deadline = Instant::now() + Duration::from_secs(30);
        while !self.tell(&["capture-pane", "-p"]).contains(until) {
            assert!(
                Instant::now() < deadline,
                "no {until:?} on\n{}",
                self.tell(&["capture-pane", "-p"])
            );
            std::thread::sleep(Duration::from_millis(20));
        }
    }
}

impl Drop for Tmux {
    fn drop(&mut self) {
        self.tell(&["kill-server"]);
    }
}

#[test]
fn each_shell_completes_a_command_its_option_and_that_options_value() {
    let shells = [
        ("bash", "--norc", ""),
        ("zsh", "-f", "autoload compinit; compinit -u; "),
        ("fish", "-N", ""),
    ];
    for (shell, bare, setup) in shells {
        let tmux = Tmux::new();
        fs::write(tmux.0.path().join("script"), printed(BINARY, &["completions", shell], ""))
            .unwrap();
        tmux.start(&format!("{shell} {bare}"));
        tmux.press(&[&format!("{setup}source ./script; echo rea''dy"), "Enter"], "ready");
        tmux.press(&["sfg-tutor lea", "Tab"], "sfg-tutor learn");
        tmux.press(&["--fo", "Tab"], "learn --format");
        tmux.press(&["mar", "Tab"], "markdown");
    }
}

#[test]
fn the_keypads_enter_works_under_tmux() {
    let tmux = Tmux::new();
    tmux.start("sfg-tutor");
    tmux.press(&[], "Start the course");
    tmux.press(&["KPEnter"], "Crack it");
}

#[test]
fn graphviz_takes_very_long_numbers_and_shows_them_whole() {
    let number = "7".repeat(20_000);
    let scenario = format!("[stream]\nsignature = ['{number}']\ninitial = ['{number}']");
    for kind in [&[][..], &["--automaton"]] {
        let dot = printed(BINARY, &[&["draw", "-", "--format", "dot"], kind].concat(), &scenario);
        let svg = printed("dot", &["-Tsvg"], &dot);
        let runs = svg.split(|c| c != '7').map(str::len).filter(|&length| length > 100);
        assert!(runs.sum::<usize>() >= 2 * number.len() - 100);
    }
}

#[test]
fn graphviz_reads_back_a_title_that_was_written_in_ascii() {
    let scenario = "title = 'Café “σ”'\n[stream]\nformula = 'n'";
    let dot = printed(BINARY, &["draw", "-", "--format", "dot", "--ascii"], scenario);
    assert!(dot.is_ascii() && printed("dot", &["-Tsvg"], &dot).contains("Café “σ”"));
}

#[test]
fn github_markdown_keeps_a_title_as_it_is_and_makes_no_link() {
    let title = "Café “www.a.org” (me@b.org), HTTP://c.org/_x_|y `d@e.org` mailto:f@g.org é@h.org";
    let scenario = format!("title = '{title}'\ndescription = '{title}'\n[stream]\nformula = 'n'");
    for option in [&[][..], &["--ascii"]] {
        let markdown =
            printed(BINARY, &[&["learn", "-", "--format", "markdown"], option].concat(), &scenario);
        let html = printed("cmark-gfm", &["-e", "autolink", "-e", "table"], &markdown);
        assert!(!html.contains("<a "), "{html}");
        assert_eq!(
            html.replace("<code>", "").replace("</code>", "").matches(title).count(),
            2,
            "{html}"
        );
    }
}
