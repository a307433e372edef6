//! Hands a STREAM to the reader for its kind.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::error::Flaw;
use super::kind::{is_expression, is_name, is_scenario};
use super::missing::not_found;
use super::reading::Reading;
use super::surroundings::{Bare, field_of_an_answer, folded};
use super::{
    Builtin, InputError, Scenario, Source, expression, file, limits, named_lists, scenario, terms,
};
use crate::algebra::{Field, Scalar};
use crate::support::places::expand_home;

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
        let path = &expand_home(&text);
        match Builtin::named(&text) {
            _ if path.exists() && !path.is_dir() => self.file(path),
            None if path.is_dir() || path != Path::new(&text) => Err(not_found(path)),
            _ => self.typed(&text),
        }
    }

    /// Reads a built-in name or the stream itself, and never a file.
    pub fn typed(&self, text: &str) -> Result<Scenario, InputError> {
        match Builtin::named(text) {
            Some(builtin) => builtin.load(self.field),
            None if is_name(&folded(text)) => Err(not_found(Path::new(text))),
            None => {
                let title: String = text
                    .split_whitespace()
                    .flat_map(|word| word.chars().chain([' ']))
                    .take(200)
                    .collect();
                self.text(text, title.trim_end(), None, false)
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
        let mut scenario = Self { first_terms: Vec::new(), ..self.clone() }.text(
            &text,
            title,
            Some(name),
            is_toml,
        )?;
        scenario.reading.extend(assumed.map(|encoding| format!(", read as {encoding}")));
        Ok(scenario)
    }

    /// `file` is the name that an error gives it.
    pub fn text(
        &self,
        text: &str,
        title: &str,
        file: Option<&str>,
        is_toml: bool,
    ) -> Result<Scenario, InputError> {
        let field = self.field.unwrap_or(self.usual_field);
        if let Some(values) =
            terms::read_plain(text, field).filter(|_| !is_toml && self.column.is_none())
        {
            return Ok(Scenario::new(title.to_owned(), field, Source::Data(values.into())));
        }
        if is_toml || is_scenario(start_of(text)) {
            return self.scenario(text, title).map_err(|flaw| flaw.locate(text, file));
        }
        let text = folded(text);
        let field = self.field.or_else(|| field_of_an_answer(start_of(&text))).unwrap_or(field);
        let (source, reading) =
            self.source(&text, field).map_err(|flaw| flaw.locate(&text, file))?;
        Ok(Scenario::as_read(title.to_owned(), field, source, reading))
    }

    fn scenario(&self, text: &str, title: &str) -> Result<Scenario, Flaw> {
        if text.len() > limits::DEFINITION_BYTES {
            let limit = limits::DEFINITION_BYTES >> 20;
            return Err(Flaw::general(format!(
                "a scenario may be at most {limit} MiB long; put more terms in a file of terms"
            )));
        }
        // Folding would change a title too, so it waits until the text cannot be read as it is.
        scenario::read(text, title, self.field).or_else(|flaw| {
            scenario::read(&Bare::unfenced(&folded(text))?.text, title, self.field)
                .map_err(|_| flaw)
        })
    }

    fn source(&self, text: &str, field: Field) -> Result<(Source, Reading), Flaw> {
        terms::check_cell_count(text)?;
        let as_terms = |bare: &Bare| {
            let (values, reading) = terms::read(bare, field, self.column.as_deref())?;
            Ok((Source::Data(values.into()), reading))
        };
        if terms::is_entry(start_of(text)) {
            return as_terms(&Bare::unfenced(text)?);
        }
        let bare = Bare::of(text)?;
        if bare.label.is_none() {
            if let Some(found) = named_lists::read(&bare, field)? {
                return Ok(found);
            }
            if let Some(list) = bare.as_terms(field)? {
                return as_terms(&list);
            }
            if !is_expression(start_of(&bare.text)) {
                return as_terms(&bare);
            }
        }
        expression::read(&bare, None, field, &self.first_terms)
    }
}

/// As much of a text as it takes to tell its kind.
fn start_of(text: &str) -> &str {
    &text[..text.floor_char_boundary(limits::DEFINITION_BYTES)]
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
    let text = folded(&file::normalised(text)).into_owned();
    let read =
        || terms::check_cell_count(&text).and_then(|()| terms::read_list(&Bare::of(&text)?, field));
    read().map(|(values, _)| values).map_err(|flaw| flaw.locate(&text, None))
}
