//! Makes the README's picture: it plays a real run on a pseudo-terminal, and writes each screen as
//! a frame of an SVG. Run `cargo run --example animation`.

mod svg;

use std::error::Error;
use std::io::{Read, Write};
use std::process::ExitCode;
use std::sync::mpsc;
use std::time::Duration;

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

const RUN: [&str; 2] = ["watch", "fibonacci"];
/// A screen is whole once nothing more has come for this long.
const QUIET: Duration = Duration::from_millis(400);
const RIGHT: &str = "\x1b[C";

fn main() -> Result<ExitCode, Box<dyn Error>> {
    // Started with arguments, this program is the app that it films.
    if std::env::args().len() > 1 {
        return Ok(sfg_tutor::main());
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/watch.svg");
    std::fs::write(path, svg::animation(&film()?))?;
    println!("wrote {path}");
    Ok(ExitCode::SUCCESS)
}

fn film() -> Result<Vec<vt100::Screen>, Box<dyn Error>> {
    let pair = native_pty_system().openpty(PtySize::default())?;
    let mut command = CommandBuilder::new(std::env::current_exe()?);
    command.args(RUN);
    command.env("LC_ALL", "C.UTF-8");
    command.env_remove("NO_COLOR");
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
        if !terminal.screen().contents().contains("→ next") {
            app.kill()?;
            return Ok(screens);
        }
        keys.write_all(RIGHT.as_bytes())?;
    }
}
