//! The man page and the shell completions, made from the same text as `--help`.

use std::io::{self, Write};

use clap::{ArgAction, Command};
use clap_complete::Shell;
use clap_mangen::Man;
use color_eyre::Result;

use super::arguments::Arguments;
use super::exit::Exit;

pub fn completions(shell: Shell) -> Result<Exit> {
    // The generator would panic if its reader had gone.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::with_help(), "sfg-tutor", &mut script);
    // For bash it spells our hyphen in one way where it names a command, and in another where it
    // looks that up.
    let script = String::from_utf8_lossy(&script).replace("sfg__subcmd__tutor", "sfg__tutor");
    io::stdout().write_all(script.as_bytes())?;
    Ok(Exit::Answer)
}

/// One page, with a section for each command.
pub fn page() -> Result<Exit> {
    let (command, out) = (Arguments::with_help(), &mut io::stdout().lock());
    let commands: Vec<_> = command.get_subcommands().cloned().collect();
    let usage = synopsis("sfg-tutor", &command);
    let page = Man::new(command);
    page.render_title(out)?;
    page.render_name_section(out)?;
    writeln!(out, ".SH SYNOPSIS\n{usage} [\\fICOMMAND\\fR]")?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    for command in commands {
        let mut command = command.disable_help_flag(true);
        // A command has none of its own options until it is built.
        command.build();
        writeln!(out, ".SH \"COMMAND {}\"", command.get_name().to_uppercase())?;
        let name = format!("sfg-tutor {}", command.get_name());
        writeln!(out, "{}", synopsis(&name, &command))?;
        let part = Man::new(command.bin_name(name));
        let mut text = Vec::new();

        part.render_description_section(&mut text)?;
        part.render_options_section(&mut text)?;
        part.render_extra_section(&mut text)?;
        // Its sections' headings become breaks between paragraphs.
        let text = String::from_utf8_lossy(&text);
        text.lines().try_for_each(|line| {
            writeln!(out, "{}", if line.starts_with(".SH") { ".PP" } else { line })
        })?;
    }
    page.render_extra_section(out)?;
    Ok(Exit::Answer)
}

/// Returns a command's synopsis in roff. The one from clap_mangen leaves out the options' values.
fn synopsis(name: &str, command: &Command) -> String {
    let mut words = vec![format!(r"\fB{name}\fR")];
    let shown = command.get_arguments().filter(|argument| !argument.is_hide_set());
    let (operands, options): (Vec<_>, Vec<_>) =
        shown.partition(|argument| argument.is_positional());
    let (shared, own): (Vec<_>, _) = options.into_iter().partition(|option| option.is_global_set());
    for argument in [own, shared, operands].concat() {
        let flag = argument.get_long().map(|long| format!(r"\fB--{long}\fR"));
        let names = argument.get_value_names().filter(|_| argument.get_action().takes_values());
        let values = names.unwrap_or_default().iter().map(|name| format!(r"\fI{name}\fR"));
        let word = Vec::from_iter(flag.into_iter().chain(values)).join(r"\ ");
        let more = if matches!(argument.get_action(), ArgAction::Append) { "..." } else { "" };
        words.push(if argument.is_required_set() {
            word + more
        } else {
            format!("[{word}]{more}")
        });
    }
    words.join(" ").replace('-', r"\-")
}
