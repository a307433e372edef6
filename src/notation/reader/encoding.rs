//! Gets the text of a file's bytes, in whatever encoding it was saved.

/// The characters of windows-1252 for the bytes from 0x80 to 0x9f. Any other byte is its own code
/// point.
const WINDOWS_SIGNS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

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
    let (text, assumed) = match (str::from_utf8(bytes), bytes) {
        (Ok(text), _) if !text.contains('\0') => return Some(Text::new(text, None)),
        // This is the mark of UTF-8, which the rest has just failed to be.
        (_, [0xef, 0xbb, 0xbf, ..]) => return None,
        (_, [0xfe, 0xff, rest @ ..]) => (utf_16(rest, u16::from_be_bytes)?, None),
        (_, [0xff, 0xfe, rest @ ..]) => (utf_16(rest, u16::from_le_bytes)?, None),
        (_, [0, 1..=255, ..]) => (utf_16(bytes, u16::from_be_bytes)?, Some("UTF-16BE")),
        (_, [1..=255, 0, ..]) => (utf_16(bytes, u16::from_le_bytes)?, Some("UTF-16LE")),
        _ => (bytes.iter().copied().map(windows_1252).collect(), Some("windows-1252")),
    };
    (!text.contains('\0')).then(|| Text::new(&text, assumed))
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else { return None };
    String::from_utf16(&Vec::from_iter(pairs.iter().copied().map(unit))).ok()
}

fn windows_1252(byte: u8) -> char {
    let sign = byte.checked_sub(0x80).and_then(|place| WINDOWS_SIGNS.chars().nth(place.into()));
    sign.unwrap_or(byte.into())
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
