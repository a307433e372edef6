//! The command line.

mod arguments;
mod commands;
mod console;
mod json;
mod plain_oracle;
mod report;

use std::io;
use std::process::ExitCode;

use arguments::Arguments;
use commands::Exit;
use console::Console;

/// Runs the `sfg-tutor` command with this process's arguments, and gives its exit status.
pub fn main() -> ExitCode {
    // It fails only if the calling program has a report handler of its own, which will do.
    let _ = color_eyre::config::HookBuilder::blank().display_env_section(false).install();
    let arguments = Arguments::from_process();
    let mut console = Console::new(arguments.charset());
    let exit = commands::run(arguments, &mut console).unwrap_or_else(|error| {
        if error
            .downcast_ref::<io::Error>()
            .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
        {
            return Exit::Answer;
        }
        console.error(&error);
        Exit::BadInput
    });
    ExitCode::from(exit as u8)
}
