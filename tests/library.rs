//! The public items, as another program uses them.

use sfg_tutor::{Error, Field, Number, Oracle, Stream, learn};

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
