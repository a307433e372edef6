//! Gets the text of a file's bytes, in whatever encoding it was saved.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub struct Text {
    pub text: String,
    /// The encoding, if it was inferred and not marked.
    pub assumed: Option<&'static str>,
    /// Whether its lines ended as they do on Windows.
    pub has_crlf: bool,
}

impl Text {
    fn new(text: &str, assumed: Option<&'static str>) -> Self {
        let has_crlf = text.split_once('\n').is_some_and(|(first, _)| first.ends_with('\r'));
        Self { text: normalised(text), assumed, has_crlf }
    }
}

/// Decodes a file's bytes, or returns `None` if they are not text.
pub fn decode(bytes: &[u8]) -> Option<Text> {
    // The usual case is spared the decoder, which is slow to start.
    if let Some(text) = str::from_utf8(bytes).ok().filter(|text| !text.contains('\0')) {
        return Some(Text::new(text, None));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [0, 1..=255, ..] => (UTF_16BE, 0),
        [1..=255, 0, ..] => (UTF_16LE, 0),
        _ => (WINDOWS_1252, 0),
    });
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
        .filter(|text| !text.contains('\0'))?;
    Some(Text::new(&text, (mark == 0).then(|| encoding.name())))
}

/// One kind of line end, and none of the marks that copying leaves behind.
pub fn normalised(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.to_owned()
    }
}
