//! What every learner must do, whatever it learns. A new one needs a line at the end.

use proptest::prelude::{Strategy as _, proptest};

use crate::algebra::Scalar;
use crate::formats::Scenario;
use crate::learner::{
    Answer, Event, Experiment, OpenLearner, PaperLearner, Query, Settings, Strategy,
};
use crate::model::{LinearSystem, Machine};
use crate::narration::{Moment, Narrated, View};
use crate::oracle::Oracle;
use crate::run::{Judgement, OracleRun, PersonRun, Reply, Run, Status};
use crate::support::Progress;
use crate::testing::{circuits_with_ports, fields, seeded};
use crate::text::{Charset, Notation};

const TICKS: usize = 40;

fn output(machine: &Machine, experiment: Experiment) -> Vec<Scalar> {
    machine.response(experiment.input(machine.field(), 1)).take(TICKS).collect()
}

fn keeps_the_contract<L: Narrated>(hidden: Machine, strategy: Strategy) {
    let settings = Settings { strategy, ..Settings::default() };
    let scenario = Scenario::of_machine(String::new(), hidden.clone());
    let learning = OracleRun::<L>::new(scenario.field, settings, scenario.oracle().unwrap());
    let run = learning.complete(&Progress::default()).unwrap();
    let outcome = run.outcome().unwrap();
    assert_eq!(outcome.status, Status::Proved);
    assert_eq!(outcome.order(), Some(LinearSystem::of(&hidden).least_order()));
    let learned = Machine::Circuit(outcome.answer.as_ref().unwrap().circuit());
    assert!(L::EXPERIMENTS.iter().all(|&fed| output(&learned, fed) == output(&hidden, fed)));
    guesses_are_judged_by_what_they_put_out(&run, &hidden);
    a_person_with_the_same_answers_has_the_same_run(&run, &scenario);
    it_waits_at_a_query_and_takes_only_its_answer(L::new(scenario.field, settings));
    its_tape_keeps_its_height_and_its_sentences_are_whole(&run);
}

fn guesses_are_judged_by_what_they_put_out<L: Narrated>(run: &Run<L>, hidden: &Machine) {
    for moment in (0..run.rounds().len()).filter_map(|round| Moment::of_reply(run, round)) {
        let guess = L::diagram(moment, View::Circuit).unwrap();
        let mut is_right = true;
        for &fed in L::EXPERIMENTS {
            let (guessed, actual) = (output(guess.machine(), fed), output(hidden, fed));
            let prediction = run.prediction(moment.step.round, fed).unwrap();
            let fitted = actual[..prediction.start].iter().cloned();
            assert_eq!(Vec::from_iter(fitted.chain(prediction.terms).take(TICKS)), guessed);
            is_right &= guessed == actual;
        }
        assert_eq!(moment.reply() == Some(&Reply::Yes), is_right);
    }
}

fn a_person_with_the_same_answers_has_the_same_run<L: Narrated>(run: &Run<L>, scenario: &Scenario) {
    let mut oracle = scenario.oracle().unwrap();
    let mut person = PersonRun::<L>::new(run.field(), run.settings(), Some(oracle.clone()));
    let (first, progress) = (person.run().steps().to_vec(), Progress::default());
    while let Some(query) = person.run().open_query() {
        let round = &run.rounds()[person.run().latest().round];
        let taken = match query {
            Query::Membership(query) => {
                let index = person.given()[query.experiment].len();
                person.give_terms(vec![oracle.term(query.experiment, index).unwrap()], &progress)
            }
            Query::Equivalence => {
                person.give_reply(Judgement::of(round.reply.as_ref().unwrap()), &progress)
            }
        };
        assert_eq!(taken, Ok(()));
    }
    assert_eq!(person.run().steps(), run.steps());
    while person.undo(&progress).is_ok() {}
    assert_eq!(person.run().steps(), first);
}

fn it_waits_at_a_query_and_takes_only_its_answer<L: Narrated>(mut learner: L) {
    assert!(!learner.answer(Answer::Terms(Vec::new())));
    assert!(matches!(learner.step(), Event::Grew(_)));
    let Event::Asks(query) = learner.step() else { panic!("it knows nothing yet") };
    assert!(
        !learner.answer(Answer::Equivalent(true)) && !learner.answer(Answer::Terms(Vec::new()))
    );
    assert!(matches!(learner.step(), Event::Asks(again) if again == query));
}

fn its_tape_keeps_its_height_and_its_sentences_are_whole<L: Narrated>(run: &Run<L>) {
    let notation = Notation::brief(Charset::Unicode);
    let height = |index| L::tape(Moment::new(run, index), 0, notation).lines.len();
    for index in 0..=run.last_step() {
        assert_eq!(height(index), height(0));
        assert!(Moment::new(run, index).narrate(notation).text.ends_with('.'));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_learner_keeps_the_contract(
        (closed, open) in fields().prop_flat_map(|field| (circuits_with_ports(field, 0, 1), circuits_with_ports(field, 1, 1))),
    ) {
        for strategy in Strategy::ALL {
            keeps_the_contract::<PaperLearner>(Machine::Circuit(closed.clone()), strategy);
        }
        for strategy in [Strategy::Linear, Strategy::Doubling] {
            keeps_the_contract::<OpenLearner>(Machine::Circuit(open.clone()), strategy);
        }
    }
}
