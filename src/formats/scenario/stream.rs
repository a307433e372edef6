//! The `[stream]` table.

use toml::Spanned;

use super::schema::{Number, Numbers, StreamTable};
use crate::algebra::Polynomial;
use crate::formats::Source;
use crate::formats::error::Flaw;
use crate::formats::expression::{self, Form};
use crate::model::Rule;
use crate::text::count;

enum Definition<'a> {
    Signature(&'a Spanned<Vec<Number>>),
    Expression(Form, &'a Spanned<String>),
    Terms(&'a Spanned<Vec<Number>>),
}

pub fn read(table: &Spanned<StreamTable>, numbers: Numbers) -> Result<Source, Flaw> {
    let keys = table.get_ref();
    let definitions = [
        keys.signature.as_ref().map(Definition::Signature),
        keys.generating_function
            .as_ref()
            .map(|text| Definition::Expression(Form::GeneratingFunction, text)),
        keys.formula.as_ref().map(|text| Definition::Expression(Form::Formula, text)),
        keys.recurrence.as_ref().map(|text| Definition::Expression(Form::Recurrence, text)),
        keys.terms.as_ref().map(Definition::Terms),
    ];
    let definitions: Vec<_> = definitions.into_iter().flatten().collect();
    match (definitions.as_slice(), &keys.initial) {
        ([Definition::Signature(signature)], Some(initial)) => {
            from_signature(signature, initial, numbers)
        }
        ([Definition::Signature(signature)], None) => Err(Flaw::at(
            signature.span().start,
            "`signature` needs `initial`, the stream's first terms",
        )),
        ([] | [_], Some(initial)) => {
            Err(Flaw::at(initial.span().start, "`initial` goes with `signature` only"))
        }
        ([Definition::Expression(form, text)], None) => from_expression(*form, text, numbers),
        ([Definition::Terms(terms)], None) if terms.get_ref().is_empty() => {
            Err(Flaw::at(terms.span().start, "`terms` is empty"))
        }
        ([Definition::Terms(terms)], None) => Ok(Source::Data(numbers.all(terms)?.into())),
        _ => Err(Flaw::at(
            table.span().start,
            "[stream] needs exactly one of `signature`, `generating_function`, `formula`, \
             `recurrence` and `terms`",
        )),
    }
}

fn from_signature(
    signature: &Spanned<Vec<Number>>,
    initial: &Spanned<Vec<Number>>,
    numbers: Numbers,
) -> Result<Source, Flaw> {
    let (needed, given) = (signature.get_ref().len(), initial.get_ref().len());
    if given < needed {
        let cause = format!(
            "too few initial terms: the signature needs {} and has {given}",
            count(needed, "term")
        );
        return Err(Flaw::at(initial.span().start, cause));
    }
    let signature = Polynomial::new(numbers.field, numbers.all(signature)?);
    Ok(Source::Rule { rule: Rule::homogeneous(numbers.all(initial)?, &signature), typed: None })
}

fn from_expression(form: Form, text: &Spanned<String>, numbers: Numbers) -> Result<Source, Flaw> {
    let typed = text.get_ref();
    let defined = expression::read(typed, Some(form), numbers.field).map_err(|flaw| {
        // Escapes make the string differ from the file, and then only its start is certain.
        match numbers.text.get(text.span()).and_then(|literal| literal.find(typed)) {
            Some(quotes) => flaw.shifted(text.span().start + quotes),
            None => Flaw::at(text.span().start, flaw.cause),
        }
    })?;
    Ok(Source::Rule { rule: defined.rule, typed: Some((form, typed.clone())) })
}
