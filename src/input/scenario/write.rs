//! Writes scenarios.

use toml::Value;

use super::VERSION;
use crate::algebra::{Field, Scalar};
use crate::stream::Recurrence;

pub fn stream_scenario(title: &str, stream: &Recurrence) -> String {
    let (signature, initial) = (array(&stream.signature()), array(stream.initial()));
    format!(
        "{}\n[stream]\nsignature = {signature}\ninitial = {initial}\n",
        header(title, stream.field())
    )
}

fn header(title: &str, field: Field) -> String {
    format!("version = {VERSION}\ntitle = {}\nfield = \"{field}\"\n", Value::from(title))
}

fn array(numbers: &[Scalar]) -> Value {
    let value = |number: &Scalar| {
        number.to_integer().map_or_else(|| number.to_string().into(), Value::Integer)
    };
    Value::Array(numbers.iter().map(value).collect())
}
