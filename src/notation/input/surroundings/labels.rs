//! The words around an expression: a label, an OEIS contributor's signature, and a solver's call.

use super::{Bare, Edit, SurroundingsError};
use crate::math::algebra::Field;
use crate::notation::input::slices::{bracketed, lines, offset_in, range_in};
use crate::notation::input::{Flaw, limits, pattern, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    GeneratingFunction,
    ZTransform,
    /// A recurrence, a formula, or an expression that must show its own form.
    Expression,
}

pub fn take_off(bare: &mut Bare) -> Result<(), Flaw> {
    if bare.text.len() > limits::DEFINITION_BYTES {
        return Ok(());
    }
    if let Some(kept) = line_of_an_answer(&bare.text) {
        bare.keep(range_in(&bare.text, kept));
        bare.reading.remark("from that line of the answer only");
    }
    take_off_label(bare)?;
    take_off_signature(bare);
    take_off_solver(bare);
    Ok(())
}

/// What `solve` prints gives the stream several times over. This is the one line that is read.
fn line_of_an_answer(text: &str) -> Option<&str> {
    // The first test saves splitting a long list of terms into lines.
    if !text.contains("Recurrence:") || !lines(text).any(|line| line.starts_with("Recurrence:")) {
        return None;
    }
    lines(text).find(|line| line.starts_with("Generating function:"))
}

/// The prime field that a pasted answer says it is over.
pub fn field_of_an_answer(text: &str) -> Option<Field> {
    line_of_an_answer(text)?;
    pattern!(r"over\s+(GF\(\d+\))").captures(text)?[1].parse().ok()
}

fn take_off_label(bare: &mut Bare) -> Result<(), Flaw> {
    let pattern = pattern!(
        r"(?i)^(%F A\d+\s+)?((conjecture|empirical)s?\b[:.]?\s*)?(?:"
        r"(?<other>([edl]\.|dirichlet )g\.f\.)|"
        r"(?<series>(o\.)?g\.f\.\s*[:=]?|(o?gf|generating function|transfer stream h|impulse response h|free response f)(:|\n))|"
        r"(?<transform>z[- ]?transform:)|"
        r"(recurrence|closed form|formula|transfer function)(:|\n))?"
    );
    let text = bare.text.trim_start();
    let Some(found) = pattern.captures(text).filter(|found| !found[0].is_empty()) else {
        return Ok(());
    };
    let range = range_in(&bare.text, &text[..found[0].len()]);
    if let Some(other) = found.name("other") {
        let cause = SurroundingsError::OtherSeries(other.as_str().into());
        return Err(Flaw::at(range.start, cause));
    }
    // Such a word may as well be the heading of a column of terms.
    let rest = text[range.len()..].trim();
    if found[0].ends_with('\n') && rest.contains([' ', '\n']) && !rest.contains(char::is_alphabetic)
    {
        return Ok(());
    }
    let named = [("series", Label::GeneratingFunction), ("transform", Label::ZTransform)];
    let label = named.into_iter().find(|(name, _)| found.name(name).is_some());
    bare.label = Some(label.map_or(Label::Expression, |(_, label)| label));
    bare.blank([range]);
    Ok(())
}

fn take_off_signature(bare: &mut Bare) {
    let pattern = pattern!(
        r"(\.\s+-\s+[A-Z][^=+*/^()\n]{4,}?|\s-\s+_[^_\n]+_[^\d=\n]*?)"
        r"(\s[A-Z][a-z]{2}\s+\d{1,2},?\s+\d{4})?\.?(\s*\[[^\]\n]*\])?$"
        r"|\s\[(From|[Cc]orrected) [^\]\n]*\]\.?$|\s\(End\)$"
    );
    let is_formula = |line: &&str| line.len() < 10_000 && line.contains(['=', '^', '(', '*']);
    let last = lines(&bare.text).next_back().filter(is_formula);
    if let Some(signature) = last.and_then(|line| pattern.find(line)) {
        let range = range_in(&bare.text, signature.as_str());
        bare.blank([range]);
        bare.reading.remark("without its signature");
    }
}

/// Leaves the equations of `rsolve(…)` or `RSolve[…]`, and writes SymPy's `Eq(a, b)` as `(a = b)`.
fn take_off_solver(bare: &mut Bare) {
    let text = bare.text.trim_start();
    let call = pattern!(r"^(rsolve|RSolve(Value)?|RecurrenceTable)\s*").find(text);
    if let Some((arguments, rest)) = call.and_then(|name| bracketed(&text[name.end()..])) {
        let (first, end) = (offset_in(&bare.text, arguments[0]), offset_in(&bare.text, rest));
        let mut edits = vec![(0..first, String::new()), (end - 1..end, String::new())];
        // SymPy takes an expression by itself to be zero.
        let mut lacks_equals = !arguments[0].contains('=') && !arguments[0].contains("Eq(");
        for unknown in arguments[1..].iter().filter(|argument| !argument.contains(['=', ':'])) {
            let range = range_in(&bare.text, unknown);
            if unknown.contains(|c: char| c.is_ascii_digit()) {
                bare.reading.remark(format!("without {}", quoted(unknown.trim())));
            }
            let filler =
                if std::mem::take(&mut lacks_equals) && !unknown.is_empty() { "=0" } else { "" };
            edits.push((range.start - 1..range.end, filler.into()));
        }
        bare.edit(edits);
        bare.label = Some(Label::Expression);
    }
    let equation = |(at, _): (usize, &str)| -> Option<[Edit; 2]> {
        let [left, _] = bracketed(&bare.text[at + 2..])?.0[..] else { return None };
        let comma = range_in(&bare.text, left).end;
        Some([(at..at + 2, String::new()), (comma..comma + 1, "=".into())])
    };
    let equations = bare.text.match_indices("Eq(").take(limits::NESTING);
    bare.edit(Vec::from_iter(equations.filter_map(equation).flatten()));
}
