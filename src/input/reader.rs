//! Tells what a STREAM is, and hands it to the reader for that.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::error::{Flaw, quoted, suggestion};
use super::expression::Form;
use super::{
    BUILTINS, Builtin, InputError, Scenario, Source, expression, file, limits, scenario, terms,
};
use crate::algebra::{Field, Scalar};

#[derive(Clone, Debug, Default)]
pub struct Reader {
    /// Overrides a scenario's own field.
    pub field: Option<Field>,
    /// The column of a table, by its heading or its number.
    pub column: Option<String>,
}

impl Reader {
    pub fn over(field: Field) -> Self {
        Self { field: Some(field), column: None }
    }

    /// Reads a STREAM from the command line, where `-` is standard input.
    pub fn argument(&self, argument: &str) -> Result<Scenario, InputError> {
        match argument {
            "-" => self.bytes(std::io::stdin(), "standard input", "standard input", false),
            _ => self.stream(argument),
        }
    }

    /// Reads a file, a built-in name, or the stream itself.
    pub fn stream(&self, argument: &str) -> Result<Scenario, InputError> {
        let text = file::normalised(argument.trim());
        let path = Path::new(&text);
        match Builtin::named(&text) {
            _ if path.exists() && !path.is_dir() => self.file(path),
            None if path.is_dir() => Err(not_found(path)),
            _ => self.typed(&text),
        }
    }

    /// Reads a built-in name or the stream itself, and never a file.
    pub fn typed(&self, text: &str) -> Result<Scenario, InputError> {
        match Builtin::named(text) {
            Some(builtin) => builtin.load(self.field),
            None if is_name(text) => Err(not_found(Path::new(text))),
            None => {
                let title: String = text
                    .split_whitespace()
                    .flat_map(|word| word.chars().chain([' ']))
                    .take(200)
                    .collect();
                self.text(text, title.trim_end(), false).map_err(|flaw| flaw.locate(text, None))
            }
        }
    }

    pub fn file(&self, path: &Path) -> Result<Scenario, InputError> {
        let title = path.file_stem().unwrap_or_default().to_string_lossy();
        let scenario = self.bytes(open(path)?, &path.to_string_lossy(), &title, is_toml(path))?;
        Ok(Scenario { path: Some(path.to_owned()), ..scenario })
    }

    fn bytes(
        &self,
        source: impl Read,
        name: &str,
        title: &str,
        is_toml: bool,
    ) -> Result<Scenario, InputError> {
        let file::Text { text, assumed } = file::read_text(source, name)?;
        let mut scenario =
            self.text(&text, title, is_toml).map_err(|flaw| flaw.locate(&text, Some(name)))?;
        scenario.reading.extend(assumed.map(|encoding| format!(", read as {encoding}")));
        Ok(scenario)
    }

    pub(super) fn text(&self, text: &str, title: &str, is_toml: bool) -> Result<Scenario, Flaw> {
        let field = self.field.unwrap_or_default();
        // What kind of text it is shows near its start.
        let start = &text[..text.floor_char_boundary(limits::DEFINITION_BYTES)];
        let is_only_digits =
            start.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'\n' | b' ' | b',' | b'-'));
        if is_toml || (!is_only_digits && is_scenario(start)) {
            if start.len() < text.len() {
                let limit = limits::DEFINITION_BYTES >> 20;
                return Err(Flaw::general(format!(
                    "a scenario may be at most {limit} MiB long; put more terms in a file of terms"
                )));
            }
            return scenario::read(text, title, self.field);
        }
        if is_only_digits || !is_expression(start) {
            let terms = terms::read(text, field, self.column.as_deref())?;
            let scenario =
                Scenario::new(title.to_owned(), field, Source::Data(terms.values.into()));
            return Ok(Scenario {
                reading: terms.reading,
                has_decimals: terms.has_decimals,
                ..scenario
            });
        }
        let defined = expression::read(text, None, field)?;
        let remark = match (defined.form, defined.first_index) {
            (Form::GeneratingFunction, _) if defined.rule.feedback().is_empty() => {
                " (for a formula, write n)".into()
            }
            (_, 0) => String::new(),
            (_, first) => format!(", from index {first}"),
        };
        let source = Source::Rule {
            rule: defined.rule,
            typed: Some((defined.form, text.trim().to_owned())),
        };
        Ok(Scenario {
            reading: source.summary() + &remark,
            ..Scenario::new(title.to_owned(), field, source)
        })
    }
}

pub fn is_toml(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
}

pub fn read_file(path: &Path) -> Result<String, InputError> {
    Ok(file::read_text(open(path)?, &path.to_string_lossy())?.text)
}

fn open(path: &Path) -> Result<File, InputError> {
    if !path.exists() || path.is_dir() {
        return Err(not_found(path));
    }
    File::open(path)
        .map_err(|error| InputError::in_file(&path.to_string_lossy(), error.kind().to_string()))
}

/// Reads what a person answers to a membership query: a term, or a list of the next terms.
pub fn read_answer(text: &str, field: Field) -> Result<Vec<Scalar>, InputError> {
    let text = file::normalised(text);
    terms::read(&text, field, None)
        .map(|terms| terms.values)
        .map_err(|flaw| flaw.locate(&text, None))
}

fn is_scenario(text: &str) -> bool {
    let tables = ["[stream", "[circuit", "[automaton"];
    text.lines().any(|line| tables.iter().any(|table| line.trim_start().starts_with(table)))
}

/// Terms have a line that starts with a number and goes on to another, or holds only numbers.
fn is_expression(text: &str) -> bool {
    let mut code = text.lines().map(|line| line.split('#').next().unwrap_or_default());
    let is_number = |word: &str| {
        word.contains(|c: char| c.is_ascii_digit())
            && word.chars().all(|c| c.is_ascii_digit() || "+-−./eE".contains(c))
    };
    let has_terms = |line: &str| {
        let mut words = line
            .split(|c: char| c.is_whitespace() || ",;\"[]{}".contains(c))
            .filter(|word| !word.is_empty());
        let first_two: Vec<_> = words.by_ref().take(2).collect();
        let is_row = line.contains([',', ';', '\t'])
            && !line.contains(['=', '('])
            && first_two.iter().copied().chain(words).any(is_number);
        line.starts_with('%')
            || is_row
            || (!first_two.is_empty()
                && first_two.into_iter().all(is_number)
                && !line.contains(['*', '^', '(']))
    };
    let has_sign = |line: &str| {
        line.contains(|c: char| "=^*!²³ⁿ".contains(c) || "nxzt".contains(c.to_ascii_lowercase()))
    };
    code.clone().any(has_sign) && !code.any(has_terms)
}

/// Whether the text is meant as the name of a scenario or a file.
fn is_name(text: &str) -> bool {
    let has_word = text.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
    let is_list =
        text.split_whitespace().nth(1).is_some() && text.starts_with(|c: char| c.is_ascii_digit());
    has_word && !is_list && !text.contains(['=', '(', '[', '^', '*', '+', ',', ';', '%', '\n'])
}

fn not_found(path: &Path) -> InputError {
    let name = path.to_string_lossy();
    if path.is_dir() {
        return InputError::in_file(&name, "it is a folder, not a file");
    }
    // The first part of the path that is missing is the one that was mistyped.
    let missing = path
        .ancestors()
        .take_while(|part| !part.as_os_str().is_empty() && !part.exists())
        .last()
        .unwrap_or(path);
    let (folder, rest) =
        (missing.parent().unwrap_or(Path::new("")), path.strip_prefix(missing).unwrap_or(path));
    let entries =
        Path::new(".").join(folder).read_dir().into_iter().flatten().flatten().take(10_000);
    let files = entries.map(|entry| {
        folder
            .join(entry.file_name())
            .join(rest)
            .components()
            .as_path()
            .to_string_lossy()
            .into_owned()
    });
    let near =
        suggestion(&name, BUILTINS.iter().map(|builtin| builtin.name.to_owned()).chain(files));
    let way_out = if near.is_empty() { "; `sfg-tutor list` has the names" } else { &near };
    InputError::new(format!(
        "there is no file or built-in scenario called {}{way_out}",
        quoted(&name)
    ))
}
