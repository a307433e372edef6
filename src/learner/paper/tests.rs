use std::cell::RefCell;

use proptest::prelude::{prop_assert_eq, proptest};

use super::specification::algorithm_1;
use super::*;
use crate::model::{Circuit, Machine};
use crate::testing::{recurrences, seeded};

/// A table that is not closed shows as more terms with no guess before them, and the `cs` of one
/// that is as its circuit's feedback multipliers.
#[derive(Debug, PartialEq)]
enum Asked {
    Term(usize),
    Guess(Circuit),
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn it_asks_and_guesses_as_the_specification_does(stream in recurrences(7)) {
        let (terms, log) = (Vec::from_iter(stream.terms().take(14)), RefCell::new(Vec::new()));
        let term = |index: usize| {
            log.borrow_mut().push(Asked::Term(index));
            terms[index].clone()
        };
        let is_right = |guess: &Circuit| {
            log.borrow_mut().push(Asked::Guess(guess.clone()));
            Machine::Circuit(guess.clone()).terms().take(14).eq(terms.iter().cloned())
        };
        algorithm_1(stream.field(), term, is_right);
        let specified = log.take();

        let mut learner = PaperLearner::new(stream.field(), Settings::default(), &PortNames::of_stream().into());
        let mut guess = None;
        loop {
            let answer = match learner.step() {
                Event::Asks(Query::Membership(query)) => Answer::Terms(query.indices().map(term).collect()),
                Event::Asks(Query::Equivalence) => Answer::Equivalent(is_right(&guess.take().unwrap())),
                Event::Constructed(hypothesis) => { guess = Some(hypothesis.circuit()); continue }
                Event::Ended(_) => break,
                _ => continue,
            };
            assert!(learner.answer(answer));
        }
        prop_assert_eq!(log.take(), specified);
    }
}
