use crate::math::algebra::{Field, Scalar};
use crate::math::model::Source;
use crate::notation::input::InputError;
use crate::notation::input::surroundings::Bare;
use crate::notation::reader::Reader;
use crate::testing::numbers;

#[derive(Debug)]
struct Terms {
    values: Vec<Scalar>,
    reading: String,
}

fn read(text: &str, field: Field, column: Option<&str>) -> Result<Terms, InputError> {
    let reader = Reader { column: column.map(String::from), ..Reader::over(field) };
    let scenario = reader.text(text, "", None, false)?;
    let Source::Data(values) = &scenario.source else { panic!("{text:?} is not read as terms") };
    Ok(Terms { values: values.to_vec(), reading: scenario.read_as() })
}

#[track_caller]
fn assert_reads(text: &str, column: Option<&str>, terms: &str, reading: &str) {
    let found =
        read(text, Field::Rationals, column).unwrap_or_else(|flaw| panic!("{text:?}: {flaw:?}"));
    assert_eq!(found.values, numbers(Field::Rationals, terms), "{text:?}");
    assert!(found.reading.contains(reading), "{text:?}: {}", found.reading);
}

#[test]
fn every_layout_gives_the_same_terms() {
    let layouts = [
        ("2,-3,5,8,13", "5 terms"),
        ("2; −3; 5; 8; 13;", "5 terms"),
        (" 2  -3\t5\u{a0}8 13 ", "5 terms"),
        ("2\n-3\n\n5\n8\n13\n...\n", "5 terms"),
        ("2, -3,\n5, 8,\n13, ...", "across 3 lines"),
        ("2 -3 5\n8 13…", "across 2 lines"),
        ("2,-3,5\n,8,13.", "across 2 lines"),
        ("{2, -3, 5, 8, 13, …}", "5 terms"),
        ("[\n  2,\n  \"-3\",\n  5.0,\n  8,\n  1.3e1\n]\n", "5 terms"),
        ("My sequence of 2026\n2, -3, 5,\n8, 13", "under 1 line of title"),
        (
            "%I A000001\n%S A000001 2,-3,\n%T A000001 5,8,\n%U A000001 13\n%N A000001 a(n) = \
             x.\n%O A000001 1,2",
            "OEIS entry, from index 1",
        ),
        ("%S 2,3,5,8,13\n%V 2,-3,5,8,13", "OEIS entry"),
        ("# b-file\n\n-1 2\n0 -3 # note\n1 5\n2  8\n3 13\n", "5 terms, from index -1"),
        ("4\t2\n5\t-3\n6\t5\n7\t8\n8\t13", "from index 4"),
        (
            "Counts,\n,\n\"n\",\"a(n), signed\"\n0,\"2\"\n1,-3\n2,5\n3,8\n4,13\n,\n",
            "under 1 line of title, from index 0, in column `a(n), signed`",
        ),
        ("a,N\n2,7\n-3,8\n5,9\n8,10\n13,11", "from index 7, in column `a`"),
        ("value\n2\n-3\n5\n8\n13", "in column `value`"),
        ("day;count\nMon;2\nTue;-3\nWed;5\nThu;8\nFri;13", "in column `count`"),
    ];
    for (text, reading) in layouts {
        assert_reads(text, None, "2 -3 5 8 13", reading);
    }
}

#[test]
fn a_wrapped_list_whose_lines_happen_to_count_up_is_still_a_list() {
    for text in ["0,1,1,0,\n1,0,0,1,\n2,0,1,1,", "0 1 1 0\n1 0 0 1\n2 0 1 1"] {
        assert_reads(text, None, "0 1 1 0 1 0 0 1 2 0 1 1", "across 3 lines");
    }
}

#[test]
fn semicolons_allow_decimal_commas() {
    assert_reads("0,5; 0,25; 1", None, "1/2 1/4 1", "with decimal commas");
    assert_reads("n;wert\n1;1,5\n2;1,125\n3;2", None, "3/2 9/8 2", "with decimal commas");
}

#[test]
fn a_column_is_chosen_by_heading_or_number() {
    let table = "n,square,cube\n1,1,1\n2,4,8\n3,9,27";
    assert_reads(table, Some("Cube"), "1 8 27", "from index 1, in column `cube`");
    assert_reads(table, Some("2"), "1 4 9", "in column `square`");
    assert_reads(table, Some("n"), "1 2 3", "in column `n`");
    assert!(
        read(table, Field::Rationals, Some("cub"))
            .unwrap_err()
            .headline()
            .contains("did you mean `cube`?")
    );
}

#[test]
fn bits_are_terms_only_over_gf_2() {
    let bits = read("1101 01\n0", Field::Prime(2), None).unwrap();
    assert_eq!(bits.values, numbers(Field::Prime(2), "1 1 0 1 0 1 0"));
    assert!(bits.reading.contains("string of bits"));
    assert_eq!(read("10 21", Field::Prime(2), None).unwrap().values.len(), 2);
    assert_reads("1101", None, "1101", "1 term");
}

#[test]
fn what_is_missing_or_unclear_is_refused_with_its_cause() {
    let (many, vast) = ("1,".repeat(1_000_001), "1e9999 ".repeat(2_000));
    let long = "7".repeat(100_001);
    let cases = [
        (" \n# nothing\n", "empty"),
        ("1,2,,4", "a term is missing"),
        (",1,2", "a term is missing"),
        ("1,2,\n,4", "a term is missing"),
        ("1, 2, ..., 9", "left out"),
        ("[1, 2", "not closed"),
        ("1, 32, 1,024", "one number or several"),
        ("0,5 0,25", "one number or several"),
        ("1; 1,024; 32,768", "may group thousands"),
        ("1.024; 0,5", "may group thousands"),
        ("0 1\n1 1\n2 2\n4 5\n5 8", "from 2 to 4"),
        ("0 1\n1 1\n1 2\n2 5", "from 1 to 1"),
        ("0 1\n1 1\n2\n3 3", "a term is missing"),
        ("0 1\n1 1 200\n2 2\n3 3", "more than 2 cells"),
        ("n,a\n0,1\n5,2\n10,3", "from 0 to 5"),
        ("n,a\n0,1\n1,\n2,3", "a term is missing"),
        ("n,a,b\n0,1,2\n1,3,4", "`a`, `b`; choose one with --column"),
        ("n,a\n0,\n1,\n2,", "a term is missing"),
        ("0 1\n2 1\n4 2\n6 3", "several columns"),
        ("%S A1 1,2\n%S A2 3,4", "second entry"),
        (&many, "at most 1,000,000 terms"),
        (&vast, "exponents"),
        (&long, "100,000 digits"),
    ];
    for (text, cause) in cases {
        let found = read(text, Field::Rationals, None).map(|terms| terms.reading);
        assert!(
            found.as_ref().is_err_and(|flaw| flaw.headline().contains(cause)),
            "{cause}: {found:?}"
        );
    }
}

proptest::proptest! {
    #![proptest_config(crate::testing::seeded(2000))]

    #[test]
    fn the_one_pass_reader_agrees_with_the_general_ones(
        text in "((-?[0-9]{1,3}\n){1,6}|(-?[0-9]{17,22}[,\n ]){1,3}|([01]{1,2},){1,5}[01]|(-?[0-9]{1,3},){1,5}[0-9]{1,3}|([0-2+-]{1,2} ){1,6}|(\"-?[0-9]{1,3}\"[,\n]){1,5}\"[0-9]\")[ ,\n1]?",
        field in crate::testing::fields(),
    ) {
        if let Some(values) = super::read_plain(&text, field) {
            let general = super::read(&Bare::of(&text).unwrap(), field, None);
            proptest::prop_assert_eq!(general.ok(), Some((values, Default::default())));
        }
    }
}

#[test]
fn a_spreadsheets_error_is_refused_and_not_taken_for_a_comment() {
    for (text, cell) in [
        ("1\n2\n#N/A\n8", "#N/A"),
        ("value\n#DIV/0!\n2\n4", "#DIV/0!"),
        ("n,value\n#REF!,1\n1,2\n2,4", "#REF!"),
        ("n;Wert\n0;1\n1;2\n2;#WERT!", "#WERT!"),
        ("1, 2, #NAME?, 8", "#NAME?"),
    ] {
        let cause = read(text, Field::Rationals, None).unwrap_err().headline();
        assert!(cause.starts_with(&format!("`{cell}` is not")), "{cause}");
    }
    let commented = read("#! A000079\n#Look!\n1\n2 # DONE!\n#note\n4", Field::Rationals, None);
    assert_eq!(commented.unwrap().reading, "3 terms");
}
