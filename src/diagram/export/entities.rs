//! Text as XML has it, which Graphviz follows in its labels.

use crate::text::Charset;

/// XML has no way to write U+FFFE or U+FFFF.
pub fn escape(text: &str, charset: Charset) -> String {
    let text = charset.adapt(text).replace(['\u{fffe}', '\u{ffff}'], "?");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
