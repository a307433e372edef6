//! Spellings that the grammar reads one way, and that their writer may have meant another.

use super::token::{Token, TokenKind, inside};
use crate::formats::reading::Reading;

/// For a formula or a recurrence.
pub fn note(tokens: &[Token], reading: &mut Reading) {
    if (0..tokens.len()).any(|place| may_be_floor(tokens, place)) {
        reading
            .caution("Square brackets were read as plain brackets. To round down, write floor(…).");
    }
    let may_be_exponent = |four: &[Token]| {
        matches!(
            [&four[0].symbol, &four[1].symbol, &four[2].symbol],
            [TokenKind::Number(_), TokenKind::Power, TokenKind::Number(_)]
        ) && four[3].word().is_some()
            && !four[3].follows_space
    };
    if tokens.windows(4).any(may_be_exponent) {
        reading.caution(
            "An exponent ends at its number, so 2^3n was read as 8n. For more, write 2^(3n).",
        );
    }
}

/// Older books and OEIS entries write `[n/2]` for the whole part.
fn may_be_floor(tokens: &[Token], place: usize) -> bool {
    let takes_argument =
        |before: &Token| matches!(before.symbol, TokenKind::Word(_) | TokenKind::Function(_));
    tokens[place].symbol == TokenKind::Open(']')
        && !tokens[..place].last().is_some_and(takes_argument)
        && inside(&tokens[place..]).any(|(_, token)| token.symbol == TokenKind::Over)
}
