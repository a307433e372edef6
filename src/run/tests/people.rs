//! A person as the oracle.

use crate::algebra::{Field, Scalar};
use crate::learner::{PaperLearner, Settings};
use crate::oracle::KnownStream;
use crate::run::person_run::QUICK_UNDOS;
use crate::run::{Objection, PersonRun, Status};
use crate::testing::numbers;

fn terms(text: &str) -> Vec<Scalar> {
    numbers(Field::Rationals, text)
}

fn person_with(data: Option<&str>) -> PersonRun<PaperLearner> {
    let oracle = data.map(|data| KnownStream::of_data(terms(data)).into());
    PersonRun::new(Field::Rationals, Settings::default(), oracle)
}

#[test]
fn a_list_answers_later_queries_too_but_the_learner_gets_only_what_it_asks() {
    let mut person = person_with(None);
    person.give_terms(terms("1 1 2 3 5 8")).unwrap();
    assert_eq!(person.run().learner().terms(), terms("1 1"));
    assert!(
        matches!(person.give_reply(true), Err(Objection::WrongYes(at)) if at.difference.index == 2)
    );
    person.give_reply(false).unwrap();
    person.give_reply(true).unwrap();
    assert_eq!(person.run().learner().terms(), terms("1 1 2 3"));
    assert_eq!(person.run().outcome().unwrap().status, Status::Accepted);
}

#[test]
fn undo_returns_to_each_earlier_state_whether_kept_or_replayed() {
    undoes_each_answer(0);
    undoes_each_answer(QUICK_UNDOS);
}

/// Terms given ahead leave the run as it is, but push out the states that are kept.
fn undoes_each_answer(terms_ahead: usize) {
    let mut person = person_with(None);
    let mut trail = Vec::new();
    let ahead = (5..5 + terms_ahead).map(|term| term.to_string()).collect::<Vec<_>>();
    let answers = ["1", "2", "no", "3 4"].into_iter().chain(ahead.iter().map(String::as_str));
    for answer in answers.chain(["yes"]) {
        trail.push(person.run().steps().to_vec());
        match answer {
            "yes" | "no" => person.give_reply(answer == "yes").unwrap(),
            list => person.give_terms(terms(list)).unwrap(),
        }
    }
    while let Some(steps) = trail.pop() {
        assert!(person.undo(&Default::default()).unwrap());
        assert_eq!(person.run().steps(), steps);
    }
    assert!(!person.undo(&Default::default()).unwrap());
}

#[test]
fn a_yes_to_a_refused_stream_is_questioned_once() {
    let mut person = person_with(None);
    person.give_terms(terms("1 2 4 8")).unwrap();
    person.give_reply(false).unwrap();
    assert_eq!(person.give_reply(true), Err(Objection::RefusedBefore { round: 0 }));
    person.give_reply(true).unwrap();
    assert_eq!(person.run().outcome().unwrap().order(), Some(1));
}

#[test]
fn answers_are_checked_against_a_given_stream() {
    let mut person = person_with(Some("3 6 12"));
    assert_eq!(person.give_reply(true), Err(Objection::NotAsked));
    assert!(
        matches!(person.give_terms(terms("3 7")), Err(Objection::WrongTerm(_, at)) if at.index == 1)
    );
    assert_eq!((person.run().latest().asked, person.answers()), (0, &[][..]));
    assert_eq!(person.give_terms(terms("3 6 12 24")), Err(Objection::BeyondTheData { terms: 3 }));
    person.give_terms(terms("3 6")).unwrap();
    assert_eq!(person.give_reply(false), Err(Objection::WrongNo));
    person.give_reply(true).unwrap();
    assert_eq!(person.run().outcome().unwrap().status, Status::Fits { spare_terms: 1 });
}

#[test]
fn an_undo_brings_back_the_doubt_about_a_yes() {
    let mut person = person_with(None);
    person.give_terms(terms("1 2 4 8")).unwrap();
    person.give_reply(false).unwrap();
    person.give_terms(terms("16")).unwrap();
    let doubt = Err(Objection::RefusedBefore { round: 0 });
    assert_eq!(person.give_reply(true), doubt);
    person.undo(&Default::default()).unwrap();
    assert_eq!(person.give_reply(true), doubt);
}
