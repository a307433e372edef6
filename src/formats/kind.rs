//! Tells from its look what kind of input a text is.

pub fn is_scenario(text: &str) -> bool {
    let tables = ["[stream", "[circuit", "[automaton"];
    text.lines().any(|line| tables.iter().any(|table| line.trim_start().starts_with(table)))
}

/// Terms have a line that starts with a number and goes on to another, or holds only numbers.
pub fn is_expression(text: &str) -> bool {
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
pub fn is_name(text: &str) -> bool {
    let has_word = text.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_alphabetic));
    let is_list =
        text.split_whitespace().nth(1).is_some() && text.starts_with(|c: char| c.is_ascii_digit());
    let has_extension = [".toml", ".csv", ".tsv", ".txt"].iter().any(|end| text.ends_with(end));
    has_extension && !text.contains('\n')
        || has_word
            && !is_list
            && !text.contains(['=', '(', '[', '^', '*', '+', ',', ';', '%', '\n'])
}
