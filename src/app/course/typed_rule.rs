//! Short ways in which a student may give a recurrence.

use std::borrow::Cow;

use super::question::labels;
use crate::notation::input::pattern;
use crate::notation::text::Charset;

/// Spells out `cs = 2 1`, and a right-hand side alone such as `2a(n-1)`. Any other text stays.
pub fn in_full(typed: &str) -> Cow<'_, str> {
    if let Some(cs) = coefficients(typed) {
        let summands = cs.rev().zip(1..).map(|(c, lag)| format!("({c})*a(n-{lag})"));
        return format!("a(n) = {}", Vec::from_iter(summands).join(" + ")).into();
    }
    match pattern!(r"(?:^|[^A-Za-z])([a-mo-wσ])\(n\s*-\s*\d")
        .captures(typed)
        .filter(|_| !typed.contains('='))
    {
        Some(found) => format!("{}(n) = {typed}", &found[1]).into(),
        None => typed.into(),
    }
}

/// Says from where on a recurrence holds, if it has no first terms and no range of its own.
///
/// `cs = 0 1 2` starts from three terms, although its oldest coefficient is 0. Without a range, the
/// reader would take only two.
pub fn with_range(typed: &str) -> Option<String> {
    let text = in_full(typed);
    let lags = pattern!(r"\(n\s*-\s*(\d+)\)").captures_iter(&text);
    let reach = lags.filter_map(|found| found[1].parse::<usize>().ok()).max()?;
    let is_bare = pattern!(r"^\s*[^\s(]+\(n\)\s*=[^,;=<>≥#\n]*$").is_match(&text);
    is_bare.then(|| format!("{text} for n >= {reach}"))
}

/// Returns how many numbers a text such as `cs = 2 1` has. Any other kind of text has none.
pub fn coefficient_count(typed: &str) -> usize {
    coefficients(typed).map_or(0, Iterator::count)
}

/// Returns `cs = 1 2` for `cs = 2 1`, and `None` for any other kind of text.
pub fn backwards(typed: &str) -> Option<String> {
    Some(format!("cs = {}", Vec::from_iter(coefficients(typed)?.rev()).join(" ")))
}

fn coefficients(typed: &str) -> Option<impl DoubleEndedIterator<Item = &str>> {
    let found = pattern!(r"^\s*cs\s*=\s*\(?([-\d/., ]+)\)?\s*$").captures(typed)?;
    Some(found.get(1)?.as_str().split([',', ' ']).filter(|word| !word.is_empty()))
}

/// Writes `cs = ` before bare numbers, so that the player sees how they were read. Numbers with
/// the names of the equations, as in `c1 = 3, c0 = -1`, are put in order first.
pub fn with_label(typed: &str) -> String {
    let named = pattern!(r"(?i)\bc_?[\d₀-₉]+\s*=").find_iter(typed).count();
    let blanks = Vec::from_iter((0..named).map(|place| format!("c{place}")));
    let sorted = (named > 0).then(|| labels::in_order(typed, &blanks).ok()).flatten();
    let typed = sorted.as_deref().unwrap_or(typed);
    let is_bare = pattern!(r"^\s*\(?-?[\d/.]+([, ]+-?[\d/.]+)*\)?\s*$").is_match(typed);
    if is_bare { format!("cs = {}", typed.trim()) } else { typed.into() }
}

/// Returns a formula as a student can type it.
pub fn as_typed(formula: &str) -> String {
    Charset::Ascii.adapt(&formula.replace('σ', "a")).into_owned()
}

#[cfg(test)]
mod tests {
    use super::{as_typed, in_full, with_label};

    #[test]
    fn coefficients_may_have_the_names_that_the_equations_give_them() {
        for typed in ["c0=2, c1=1, c2=0", "c₂ = 0, c₀ = 2, c₁ = 1", "C_0 = 2 1 0"] {
            assert_eq!(with_label(typed), "cs = 2 1 0");
        }
        for typed in ["c1=2, c2=1", "c0=1, c0=2", "c(n) = 2c(n-1), c0 = 1"] {
            assert_eq!(with_label(typed), typed);
        }
    }

    #[test]
    fn a_power_of_several_digits_is_typed_whole() {
        assert_eq!(as_typed("x²³/(1 - x¹²)"), "x^23/(1 - x^12)");
        assert_eq!(as_typed("σ(n) = 2·σ(n-1) for n ≥ 1"), "a(n) = 2*a(n-1) for n >= 1");
    }

    #[test]
    fn weights_and_a_right_hand_side_become_rules_and_formulas_stay() {
        assert_eq!(in_full("cs = (2, -1/2)"), "a(n) = (-1/2)*a(n-1) + (2)*a(n-2)");
        assert_eq!(in_full("2σ(n-1)+σ(n-2)"), "σ(n) = 2σ(n-1)+σ(n-2)");
        for text in ["n(n-1)/2", "floor(n-1)", "a(n) = a(n-1)", "2 1"] {
            assert_eq!(in_full(text), text);
        }
    }
}
