//! The man page, made from the same text as `--help`.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;

/// One page, with a section for each command.
pub fn write(command: Command, out: &mut impl Write) -> io::Result<()> {
    let commands: Vec<_> = command.get_subcommands().cloned().collect();
    let page = Man::new(command);
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    for command in commands {
        writeln!(out, ".SH \"COMMAND {}\"", command.get_name().to_uppercase())?;
        let name = format!("sfg-tutor {}", command.get_name());
        let (part, mut text) =
            (Man::new(command.bin_name(name).disable_help_flag(true)), Vec::new());
        part.render_synopsis_section(&mut text)?;
        part.render_description_section(&mut text)?;
        part.render_options_section(&mut text)?;
        part.render_extra_section(&mut text)?;
        // Its sections' headings become breaks between paragraphs.
        let text = String::from_utf8_lossy(&text);
        text.lines().try_for_each(|line| {
            writeln!(out, "{}", if line.starts_with(".SH") { ".PP" } else { line })
        })?;
    }
    page.render_extra_section(out)
}
