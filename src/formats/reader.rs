//! Hands a STREAM to the reader for its kind.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::error::Flaw;
use super::expression::Form;
use super::kind::{is_expression, is_name, is_scenario};
use super::missing::not_found;
use super::{Builtin, InputError, Scenario, Source, expression, file, limits, scenario, terms};
use crate::algebra::{Field, Scalar};

#[derive(Clone, Debug, Default)]
pub struct Reader {
    /// Overrides a scenario's own field.
    pub field: Option<Field>,
    /// The column of a table, by its heading or its number.
    pub column: Option<String>,
    /// For a list or an expression, where no field is chosen.
    pub usual_field: Field,
    /// For a recurrence that is typed with no first terms of its own.
    pub first_terms: Vec<Scalar>,
}

impl Reader {
    pub fn over(field: Field) -> Self {
        Self { field: Some(field), ..Self::default() }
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
        let mut scenario = Self { first_terms: Vec::new(), ..self.clone() }
            .text(&text, title, is_toml)
            .map_err(|flaw| flaw.locate(&text, Some(name)))?;
        scenario.reading.extend(assumed.map(|encoding| format!(", read as {encoding}")));
        Ok(scenario)
    }

    pub(super) fn text(&self, text: &str, title: &str, is_toml: bool) -> Result<Scenario, Flaw> {
        let field = self.field.unwrap_or(self.usual_field);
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
        let defined = expression::read_continuing(text, None, field, &self.first_terms)?;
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
    File::open(path).map_err(|error| InputError::at_path(path, error.kind().to_string()))
}

/// Reads what a person answers to a membership query: a term, or a list of the next terms.
pub fn read_answer(text: &str, field: Field) -> Result<Vec<Scalar>, InputError> {
    let text = file::normalised(text);
    terms::read(&text, field, None)
        .map(|terms| terms.values)
        .map_err(|flaw| flaw.locate(&text, None))
}
