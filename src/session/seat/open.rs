//! The seat of a person who answers for an open circuit. Every answer is checked, so the run is the
//! one that the circuit itself would give, and the answers only say how far it has come.

use super::{Answering, Autosave};
use crate::algebra::Scalar;
use crate::formats::saved_runs::{SavedAnswer, SavedRun};
use crate::formats::{self, InputError, Scenario};
use crate::learner::{Experiment, Settings};
use crate::model::Machine;
use crate::narration::definition;
use crate::narration::open::OpenMoment;
use crate::narration::open::narration::disagreement;
use crate::run::{Inquiry, OpenRun, OpenStage};
use crate::session::learned;
use crate::support::Progress;
use crate::text::{Charset, Notation, count};

#[derive(Clone)]
pub struct OpenSeat {
    inquiry: Inquiry,
    scenario: Scenario,
    /// The step that waits for an answer, and how many ticks of its experiment are given.
    place: (usize, usize),
    /// Each answer, with the place at which it was given.
    answers: Vec<(SavedAnswer, (usize, usize))>,
    autosave: Autosave,
    notation: Notation,
}

impl OpenSeat {
    pub fn new(
        scenario: Scenario,
        settings: Settings,
        charset: Charset,
        autosave: Autosave,
    ) -> Result<Self, InputError> {
        let inquiry = learned::inquiry(&scenario, settings)?;
        Ok(Self {
            inquiry,
            scenario,
            place: (1, 0),
            answers: Vec::new(),
            autosave,
            notation: Notation::brief(charset),
        })
    }

    pub fn run(&self) -> &OpenRun {
        self.inquiry.run()
    }

    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    pub fn has_answers(&self) -> bool {
        !self.answers.is_empty()
    }

    /// The open question, or the summary.
    pub fn latest(&self) -> OpenMoment<'_> {
        let moment = OpenMoment::new(self.run(), self.place.0);
        OpenMoment {
            awaiting: (moment.stage() != OpenStage::Summary).then_some(self.place.1),
            ..moment
        }
    }

    /// Passes over the steps that need no answer.
    fn go_on(&mut self) {
        loop {
            self.place.0 += 1;
            if self.place.0 == self.run().steps.len() {
                self.inquiry.advance();
            }
            let moment = OpenMoment::new(self.run(), self.place.0);
            if !matches!(moment.stage(), OpenStage::Verdict | OpenStage::Guess) {
                return self.place.1 = moment.ticks_inherited();
            }
        }
    }

    fn objection(&self, experiment: Experiment, tick: usize, given: &Scalar) -> String {
        let right = &self.run().output(experiment, tick + 1)[tick];
        let inputs = experiment.input(self.run().field, 1);
        let reason = self.scenario.machine().map(|machine| {
            definition::state_at(machine, [inputs].into_iter(), tick, self.notation)
        });
        format!(
            "The output is {}, not {}: {}.",
            self.notation.number(right),
            self.notation.number(given),
            reason.unwrap_or_default()
        )
    }
}

impl Answering for OpenSeat {
    /// The outputs from the first tick that is not known yet, or else the whole of them.
    fn give_numbers(&mut self, typed: &str) -> Result<(), String> {
        let moment = self.latest();
        let OpenStage::Experiment(experiment) = moment.stage() else {
            return Err("Answer y or n.".into());
        };
        let given = formats::read_answer(typed, self.run().field)
            .map_err(|error| error.headline() + ".")?;
        let (ticks, first) =
            (moment.ticks(), if given.len() == moment.ticks() { 0 } else { self.place.1 });
        let expected = self.run().output(experiment, ticks).get(first..first + given.len());
        let expected = expected.ok_or_else(|| {
            format!(
                "This experiment has only {} left, from tick {first}.",
                count(ticks - first, "tick")
            )
        })?;
        if let Some(place) = given.iter().zip(expected).position(|(given, right)| given != right) {
            return Err(self.objection(experiment, first + place, &given[place]));
        }
        self.answers.push((
            SavedAnswer::Terms(given.iter().map(ToString::to_string).collect()),
            self.place,
        ));
        self.place.1 = first + given.len();
        if self.place.1 == ticks {
            self.go_on();
        }
        Ok(())
    }

    fn give_reply(&mut self, is_yes: bool) -> Result<(), String> {
        let moment = self.latest();
        match (moment.stage(), &moment.round().difference, is_yes) {
            (OpenStage::Reply, Some((experiment, at)), true) => {
                return Err(format!("Not so: {}.", disagreement(*experiment, at, self.notation)));
            }
            (OpenStage::Reply, None, false) => {
                return Err("Look again: the guess agrees with your circuit on every input, so \
                            the answer is yes."
                    .into());
            }
            (OpenStage::Reply, ..) => {}
            _ => return Err("That is not the question now.".into()),
        }
        self.answers.push((SavedAnswer::Equivalent(is_yes), self.place));
        self.go_on();
        Ok(())
    }

    fn undo(&mut self, _: &Progress) -> Result<(), String> {
        self.place = self.answers.pop().ok_or("There is no answer to undo.")?.1;
        Ok(())
    }

    fn record(&self) -> Option<SavedRun> {
        let answers = self.answers.iter().map(|(answer, _)| answer.clone()).collect();
        (self.has_answers() && self.latest().awaiting.is_some()).then(|| {
            SavedRun::new(
                &self.scenario.title,
                self.run().field,
                self.run().settings,
                Some(formats::whole_scenario(&self.scenario)),
                answers,
            )
        })
    }

    fn result(&self) -> Option<String> {
        let answer = self.run().answer().filter(|_| self.latest().awaiting.is_none())?;
        Some(formats::machine_scenario(&self.scenario.title, &Machine::Circuit(answer.circuit())))
    }

    fn autosave(&mut self) -> &mut Autosave {
        &mut self.autosave
    }
}
