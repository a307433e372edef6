//! Makes the README's picture: it wires a circuit and plays a run on a pseudo-terminal, and writes
//! each screen as a frame of an SVG. Run `cargo run --example animation`.

mod svg;

use std::error::Error;
use std::io::{Read, Write};
use std::process::ExitCode;
use std::sync::mpsc;
use std::time::Duration;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

const EDITOR: [&str; 3] = ["build", "--puzzle", "fibonacci-two"];
/// The keys between one frame and the next, where `<`, `>`, `^` and `v` are the arrows.
const EDITS: [&str; 6] = [">r1\r>r1\r", "w>\r<<w>\r", "<va", "^>w<v\r", "^wv\r", "w^\r"];
const RUN: [&str; 2] = ["watch", "fibonacci"];
/// A screen is whole once nothing more has come for this long.
const QUIET: Duration = Duration::from_millis(400);

fn main() -> Result<ExitCode, Box<dyn Error>> {
    // Started with arguments, this program is the app that it films.
    if std::env::args().len() > 1 {
        return Ok(sfg_tutor::main());
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/watch.svg");
    let mut edits = EDITS.into_iter().map(with_arrows);
    let editing = film(&EDITOR, |_| edits.next())?;
    let watching =
        film(&RUN, |screen| screen.contents().contains("→ next").then(|| with_arrows(">")))?;
    std::fs::write(path, svg::animation(&[editing, watching].concat()))?;
    println!("wrote {path}");
    Ok(ExitCode::SUCCESS)
}

fn with_arrows(keys: &str) -> String {
    let arrows = [('^', 'A'), ('v', 'B'), ('>', 'C'), ('<', 'D')];
    arrows
        .iter()
        .fold(keys.into(), |keys, (sign, code)| keys.replace(*sign, &format!("\x1b[{code}")))
}

/// `next_keys` gives what to press on each screen, or `None` to end there.
fn film(
    arguments: &[&str],
    mut next_keys: impl FnMut(&vt100::Screen) -> Option<String>,
) -> Result<Vec<vt100::Screen>, Box<dyn Error>> {
    let home = tempfile::tempdir()?;
    let pair = native_pty_system().openpty(PtySize::default())?;
    let mut command = CommandBuilder::new(std::env::current_exe()?);
    command.args(arguments);
    command.env_clear();
    command.env("HOME", home.path());
    command.env("LC_ALL", "C.UTF-8");

    let mut app = pair.slave.spawn_command(command)?;
    let (mut keys, mut output) = (pair.master.take_writer()?, pair.master.try_clone_reader()?);
    let (sender, chunks) = mpsc::channel();
    std::thread::spawn(move || {
        let mut buffer = [0; 4096];
        while let Ok(length @ 1..) = output.read(&mut buffer) {
            _ = sender.send(buffer[..length].to_vec());
        }
    });

    let (mut terminal, mut screens) = (vt100::Parser::default(), Vec::new());
    loop {
        terminal.process(&chunks.recv_timeout(25 * QUIET)?);
        while let Ok(chunk) = chunks.recv_timeout(QUIET) {
            terminal.process(&chunk);
        }
        screens.push(terminal.screen().clone());
        let Some(pressed) = next_keys(terminal.screen()) else {
            app.kill()?;
            return Ok(screens);
        };
        keys.write_all(pressed.as_bytes())?;
    }
}
