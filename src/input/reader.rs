//! Tells what a STREAM is, and hands it to the reader for that.

use std::fs::File;
use std::path::Path;

use super::error::{Flaw, quoted, suggestion};
use super::{BUILTINS, Builtin, InputError, Scenario, Source, expression, file, scenario, terms};
use crate::algebra::{Field, Scalar};

#[derive(Clone, Debug, Default)]
pub struct Reader {
    /// Overrides a scenario's own field.
    pub field: Option<Field>,
}

impl Reader {
    pub fn over(field: Field) -> Self {
        Self { field: Some(field) }
    }

    /// Reads a STREAM from the command line, where `-` is standard input.
    pub fn argument(&self, argument: &str) -> Result<Scenario, InputError> {
        if argument == "-" { self.standard_input() } else { self.stream(argument) }
    }

    /// Reads a file, a built-in name, or the stream itself.
    pub fn stream(&self, argument: &str) -> Result<Scenario, InputError> {
        let argument = argument.trim();
        let path = Path::new(argument);
        match Builtin::named(argument) {
            _ if path.exists() && !path.is_dir() => self.file(path),
            Some(builtin) => builtin.load(self.field),
            None if path.is_dir() => {
                Err(InputError::in_file(argument, "it is a folder, not a file"))
            }
            None if is_name(argument) => Err(unknown_name(argument)),
            None => self.text(argument, argument).map_err(|flaw| flaw.locate(argument, None)),
        }
    }

    fn standard_input(&self) -> Result<Scenario, InputError> {
        let name = "standard input";
        let text = file::read_text(std::io::stdin(), name)?;
        self.text(&text, name).map_err(|flaw| flaw.locate(&text, Some(name)))
    }

    pub fn file(&self, path: &Path) -> Result<Scenario, InputError> {
        let name = path.to_string_lossy();
        let opened =
            File::open(path).map_err(|error| InputError::in_file(&name, error.to_string()))?;
        let text = file::read_text(opened, &name)?;
        let title = path.file_stem().unwrap_or_default().to_string_lossy();
        let scenario = match path.extension() {
            Some(extension) if extension.eq_ignore_ascii_case("toml") => {
                scenario::read(&text, &title, self.field)
            }
            _ => self.text(&text, &title),
        };
        let scenario = scenario.map_err(|flaw| flaw.locate(&text, Some(&name)))?;
        Ok(Scenario { path: Some(path.to_owned()), ..scenario })
    }

    fn text(&self, text: &str, title: &str) -> Result<Scenario, Flaw> {
        if is_scenario(text) {
            return scenario::read(text, title, self.field);
        }
        let field = self.field.unwrap_or_default();
        let (source, reading) = if is_expression(text) {
            let defined = expression::read(text, None, field)?;
            let source = Source::Rule {
                rule: defined.rule,
                typed: Some((defined.form, text.trim().to_owned())),
            };
            let reading = match defined.first_index {
                0 => source.summary(),
                first => format!("{}, from index {first}", source.summary()),
            };
            (source, reading)
        } else {
            let terms = terms::read(text, field)?;
            (Source::Data(terms.values), terms.reading)
        };
        Ok(Scenario { reading, ..Scenario::new(title.to_owned(), field, source) })
    }
}

/// Reads what a person answers to a membership query: a term, or a list of the next terms.
pub fn read_answer(text: &str, field: Field) -> Result<Vec<Scalar>, InputError> {
    terms::read(text, field).map(|terms| terms.values).map_err(|flaw| flaw.locate(text, None))
}

fn is_scenario(text: &str) -> bool {
    text.lines().any(|line| {
        ["[stream", "[circuit", "[automaton"]
            .iter()
            .any(|table| line.trim_start().starts_with(table))
    })
}

fn is_expression(text: &str) -> bool {
    let code = text.lines().flat_map(|line| line.split('#').next());
    code.flat_map(str::chars).any(|c| c == '=' || "nxzt".contains(c.to_ascii_lowercase()))
}

/// Whether the text is meant as the name of a scenario or a file.
fn is_name(text: &str) -> bool {
    let has_word = text.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
    has_word && !text.contains(['=', '(', '^', '*', '+', ',', '\n'])
}

fn unknown_name(name: &str) -> InputError {
    let near = suggestion(name, BUILTINS.iter().map(|builtin| builtin.name));
    InputError::new(format!("there is no file or built-in scenario called {}{near}", quoted(name)))
}
