// Learns how many strings of n bits have no three 1s in a row, from an oracle that counts them.

use sfg_tutor::{Error, Field, Number, Oracle, Stream, learn};

struct Counter;

impl Oracle for Counter {
    fn term(&mut self, length: usize) -> Number {
        let has_no_run = |bits: &u64| bits & (bits >> 1) & (bits >> 2) == 0;
        Field::RATIONALS.integer((0..1 << length).filter(has_no_run).count() as i64)
    }

    /// A count needs only how many 1s a string ends in, so the order is at most 3. Two streams
    /// are equal once they agree on as many terms as their orders add up to.
    fn accepts(&mut self, guess: &Stream) -> bool {
        guess
            .terms()
            .take(3 + guess.order())
            .enumerate()
            .all(|(index, term)| term == self.term(index))
    }
}

fn main() -> Result<(), Error> {
    let stream = learn(Field::RATIONALS, 10, &mut Counter)?;
    assert_eq!(stream.signature(), [1, 1, 1].map(|weight| Field::RATIONALS.integer(weight)));
    if let Some(count) = stream.terms().nth(100) {
        println!("{count} strings of 100 bits have no three 1s in a row");
    }
    Ok(())
}
