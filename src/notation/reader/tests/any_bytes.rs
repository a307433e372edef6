//! The one reader, on any bytes.

use proptest::prelude::*;

use crate::app::system::Load;
use crate::math::algebra::Field;
use crate::math::model::Source;
use crate::notation::reader::Reader;
use crate::notation::reader::encoding::decode;
use crate::notation::text::Charset;
use crate::testing::seeded;

#[test]
fn every_encoding_gives_the_same_text() {
    let text = "café …\n1\n";
    let saved = text.replace('\n', "\r\n");
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{saved}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let files = [
        (format!("\u{feff}{saved}").into_bytes(), None),
        (utf16("\u{feff}", u16::to_le_bytes), None),
        (utf16("\u{feff}", u16::to_be_bytes), None),
        (utf16("", u16::to_le_bytes), Some("UTF-16LE")),
        (utf16("", u16::to_be_bytes), Some("UTF-16BE")),
        (b"caf\xe9 \x85\r1\r".to_vec(), Some("windows-1252")),
    ];
    for (bytes, assumed) in files {
        let decoded = decode(&bytes).unwrap();
        assert_eq!((decoded.text.as_str(), decoded.assumed), (text, assumed));
    }
    assert_eq!(decode(b"\x7f\x80\x96\x9f\xa0\xff").unwrap().text, "\x7f€–Ÿ\u{a0}ÿ");
}

#[test]
fn bytes_that_are_no_text_are_refused() {
    let files: [(&str, &[u8]); 4] = [
        ("an archive", b"PK\x03\x04\0\0\0"),
        ("broken UTF-8 after its mark", b"\xef\xbb\xbf1\xff"),
        ("UTF-16 that ends in half a unit", b"\xff\xfe1\x002"),
        ("UTF-16 with half a surrogate pair", b"\xff\xfe1\0\0\xd8"),
    ];
    for (name, bytes) in files {
        assert!(decode(bytes).is_none(), "{name}");
    }
}

#[test]
fn terms_and_expressions_are_told_apart() {
    let is_data = |text| matches!(Reader::default().stream(text).unwrap().source, Source::Data(_));
    assert!(
        ["1e3 2e3", "(1, 2, 3)", "n,x\n0,1\n1,2", "total\n1\n2", "-1/2", "%S 1,2\n%F a(n) = n"]
            .into_iter()
            .all(is_data)
    );
    assert!(
        !["2n", "1 - x", "1/2 x", "2 * 3^n", "a(n) = 1/2 a(n-1),\na(0) = 1"]
            .into_iter()
            .any(is_data)
    );
    assert!(
        Reader::default().stream("1 2 x").unwrap_err().headline().contains("`x` is not a number")
    );
}

fn texts() -> impl Strategy<Value = String> {
    let pieces = "0|1|12|-|−|.|e|/|,|;|\t| \
                  |\n|\"|(|)|[|]|{|}|x|n|a|a(n)|a(n-1)|a(0)|=|+|*|^|²|ₙ|_|!|…|#|%S |é|for \
                  |>|[stream]\n|terms = |formula = |[circuit]\n|nodes = |\\frac|floor(| mod \
                  |sqrt(|'|z^-1|O(|y[n]|x[n]|0x|: |`|$|...|[1] |\u{a0}";
    let piece = prop::sample::select(pieces.split('|').collect::<Vec<_>>());
    prop_oneof![9 => prop::collection::vec(piece, 0..24).prop_map(|pieces| pieces.concat()), 1 => any::<String>()]
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn any_text_gives_a_stream_or_a_message(text in texts(), is_binary in any::<bool>()) {
        let reader = Reader::over(if is_binary { Field::Prime(2) } else { Field::Rationals });
        match reader.text(&text, "test", None, false) {
            Ok(scenario) => prop_assert!(scenario.outputs(std::iter::empty()).next().is_some()),
            Err(error) => prop_assert!(!error.lines(Charset::Ascii)[0].is_empty()),
        }
    }
}
