//! Every number of a step, written out in full.

use super::{Moment, elimination, equations, formulas, tape};
use crate::algebra::{Elimination, Scalar};
use crate::learner::Closedness;
use crate::text::{Charset, Ink, Line, Notation, subscript, term_name};

pub fn lines(
    moment: Moment,
    requests: usize,
    elimination: Option<&Elimination>,
    charset: Charset,
) -> Vec<Line> {
    let notation = Notation::in_full(charset);
    let mut found = Vec::new();
    if let Some(system) = elimination {
        let rows = system
            .rows()
            .iter()
            .zip(0..)
            .map(|(row, e)| format!("eq{e}: {}", notation.numbers(row)));
        let step = elimination::narrate(system, notation).text;
        found.push((
            "Elimination: each equation's weights, then its right side",
            [step].into_iter().chain(rows).collect(),
        ));
    }
    if let Some(difference) = moment.difference() {
        let name = term_name(difference.index);
        let sides = [("stream", &difference.actual), ("guess", &difference.guessed)];
        found.push((
            "The first difference",
            sides.map(|(side, term)| format!("{side}: {name} = {term}")).into(),
        ));
    }
    match moment.closedness() {
        Some(Closedness::Closed { cs, .. }) => {
            found.push(("The weights cs", numbered(cs, 0, |s| format!("c{}", subscript(s)))))
        }
        Some(Closedness::NotClosed(proof)) => {
            found.push(("The contradiction", vec![equations::impossibility(proof, notation)]))
        }
        None => {}
    }
    found.push(("Terms asked for", numbered(moment.terms(), 0, term_name)));
    if let Some(output) = tape::output(moment, requests) {
        let first = output.indices.start.max(moment.terms_in_table().len());
        let predicted = &output.terms[first - output.indices.start..];
        found.push(("Terms that the guess predicts", numbered(predicted, first, term_name)));
    }
    if let Some(guess) = moment.hypothesis() {
        let formulas = vec![
            formulas::rule(guess.stream(), notation),
            formulas::quotient(guess.stream(), notation),
        ];
        found.push(("The guess's recurrence and generating function", formulas));
    }
    sections(found)
}

/// Entries under their titles.
pub fn sections(sections: Vec<(&str, Vec<String>)>) -> Vec<Line> {
    let section = |(title, entries): (&str, Vec<String>)| {
        let entries = if entries.is_empty() { vec!["none".into()] } else { entries };
        let entries = entries.into_iter().map(|entry| Line::plain(format!("  {entry}")));
        [Line::new(title, Ink::Strong)].into_iter().chain(entries).chain([Line::default()])
    };
    sections.into_iter().flat_map(section).collect()
}

pub fn numbered(values: &[Scalar], first: usize, name: impl Fn(usize) -> String) -> Vec<String> {
    (first..).zip(values).map(|(index, value)| format!("{} = {value}", name(index))).collect()
}
