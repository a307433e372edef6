//! The public items, as another program uses them.

use sfg_tutor::{Error, FallibleOracle, Field, Number, Oracle, Stream, learn, try_learn};

/// The squares, which have order 3 over Q.
struct Squares {
    field: Field,
    asked: Vec<usize>,
}

impl Squares {
    fn square(&self, index: usize) -> Number {
        self.field.parse(&index.pow(2).to_string()).unwrap()
    }
}

impl Oracle for Squares {
    fn term(&mut self, index: usize) -> Number {
        self.asked.push(index);
        self.square(index)
    }

    fn accepts(&mut self, guess: &Stream) -> bool {
        guess.terms().take(10).eq((0..10).map(|index| self.square(index)))
    }
}

fn squares(field: Field) -> Squares {
    Squares { field, asked: Vec::new() }
}

#[test]
fn a_stream_is_learned_from_twice_as_many_terms_as_its_order() {
    for (field, signature) in [(Field::RATIONALS, "3 -3 1"), (Field::prime(2).unwrap(), "0 1")] {
        let mut oracle = squares(field);
        let stream = learn(field, 9, &mut oracle).unwrap();
        assert_eq!(
            stream.signature().iter().map(Number::to_string).collect::<Vec<_>>().join(" "),
            signature
        );
        assert_eq!(oracle.asked, Vec::from_iter(0..2 * stream.order()));
    }
}

#[test]
fn what_goes_wrong_is_an_error() {
    let seven = Field::prime(7).unwrap();
    assert_eq!(learn(seven, 2, &mut squares(seven)).unwrap_err(), Error::OrderLimit(2));
    assert_eq!(learn(Field::RATIONALS, 9, &mut squares(seven)).unwrap_err(), Error::WrongField(0));
    assert!(Field::prime(6).unwrap_err().to_string().contains("not prime"));
    assert!(seven.parse("1/7").unwrap_err().to_string().contains("denominator"));
    assert_eq!(seven.parse("1/2"), Ok(seven.integer(-3)));
}

/// A program written against release 0.1 must still compile.
#[test]
fn the_released_items_keep_their_types() {
    fn is_value<T: Clone + std::fmt::Debug + Eq + Send + Sync>() {}
    fn is_error<T: std::error::Error + 'static>() {}
    fn is_copy<T: Copy>() {}
    let _ = (is_value::<Field>, is_value::<Number>, is_value::<Error>, is_error::<Error>);
    let _ = (is_copy::<Field>, Stream::clone, None::<&mut dyn Oracle>);
    let _: fn() -> std::process::ExitCode = sfg_tutor::main;
    let prime: fn(u64) -> Result<Field, Error> = Field::prime;
    let parse: fn(Field, &str) -> Result<Number, Error> = Field::parse;
    let integer: fn(Field, i64) -> Number = Field::integer;
    let learn: fn(Field, usize, &mut Squares) -> Result<Stream, Error> = learn;
    let seven = prime(7).unwrap();
    assert!(matches!(parse(seven, "x"), Err(Error::Invalid(reason)) if reason.contains("`x`")));
    let terms: Vec<Number> =
        learn(seven, 3, &mut squares(seven)).unwrap().terms().take(4).collect();
    assert_eq!(terms, [0, 1, 4, 9].map(|term| integer(seven, term)));
}

/// The squares, with no answer from this index on.
struct FailingAt(usize, Squares);

impl FallibleOracle for FailingAt {
    type Error = usize;

    fn try_term(&mut self, index: usize) -> Result<Number, usize> {
        if index < self.0 { Ok(self.1.term(index)) } else { Err(index) }
    }

    fn try_accepts(&mut self, guess: &Stream) -> Result<bool, usize> {
        Ok(self.1.accepts(guess))
    }
}

#[test]
fn an_oracles_failure_ends_the_run_with_its_own_error() {
    let field = Field::RATIONALS;
    let learned = |index| try_learn(field, 9, &mut FailingAt(index, squares(field)));
    assert_eq!(learned(3).err(), Some(3));
    assert_eq!(learned(6).unwrap().unwrap().order(), 3);
}
