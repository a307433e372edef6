//! The stream that a card is about, and the table of it that is under discussion.

use std::sync::{Arc, OnceLock};

use crate::algebra::{Field, Scalar};
use crate::diagram::{Diagram, Room};
use crate::formats::{Feed, Scenario, Source};
use crate::learner::{self, Closedness, Hypothesis, OpenHypothesis, Settings};
use crate::model::Machine;
use crate::model::stream::{Difference, Recurrence};
use crate::narration::summary;
use crate::run::Outcome;
use crate::session::learned::{learned_open, solved};
use crate::support::Progress;
use crate::text::{Charset, Notation, count};

const USUAL_TERMS: usize = 8;
/// How many terms past the shown ones a question may ask for.
pub const LOOK_AHEAD: usize = 12;

#[derive(Clone)]
pub struct Subject {
    pub scenario: Arc<Scenario>,
    /// What an open circuit is fed. Its stream is then its output.
    pub feed: Option<Feed>,
    /// The shown terms and some more, as far as the data goes.
    pub terms: Vec<Scalar>,
    /// How many terms are on the tape.
    pub shown: usize,
    /// The number of rows in the table.
    pub size: Option<usize>,
    /// On that table, once it is known.
    verdict: OnceLock<Closedness>,
}

impl Subject {
    /// Without `shown`, the tape has the terms that fill the table.
    pub fn new(
        scenario: Arc<Scenario>,
        size: Option<usize>,
        shown: Option<usize>,
    ) -> Result<Self, String> {
        Self::fed(scenario, None, size, shown)
    }

    pub fn fed(
        scenario: Arc<Scenario>,
        input: Option<Scenario>,
        size: Option<usize>,
        shown: Option<usize>,
    ) -> Result<Self, String> {
        let feed = match (scenario.machine().filter(|_| scenario.is_open()), input) {
            (Some(machine), Some(input)) if size.is_none() => {
                Some(Feed::new(machine, vec![input]).map_err(|error| error.headline())?)
            }
            (Some(_), _) => {
                return Err(
                    "an open circuit needs an `input` on each screen, and takes no `size`".into()
                );
            }
            (None, Some(_)) => {
                return Err("only a circuit with one input and one output takes an `input`".into());
            }
            (None, None) => None,
        };
        let needed = size.map(|size| 2 * size);
        let shown = shown.or(needed).unwrap_or(match &scenario.source {
            Source::Data(terms) => terms.len(),
            _ => USUAL_TERMS,
        });
        let wanted = shown.max(needed.unwrap_or(0)) + LOOK_AHEAD;
        let terms: Vec<_> = match scenario.machine().zip(feed.as_ref()) {
            Some((machine, feed)) => {
                machine.ticks(feed.values()).flat_map(|tick| tick.outputs).take(wanted).collect()
            }
            None => {
                let mut oracle = scenario.oracle().map_err(|error| error.headline())?;
                (0..wanted).map_while(|index| oracle.term(index)).collect()
            }
        };
        let subject = Self {
            scenario,
            feed,
            shown: shown.min(terms.len()),
            terms,
            size,
            verdict: OnceLock::new(),
        };
        subject.first_terms(needed.unwrap_or(0))?;
        Ok(subject)
    }

    /// With its table's verdict from a run, which spares working that out again.
    pub fn judged(self, verdict: Option<Closedness>) -> Self {
        Self { verdict: verdict.map(OnceLock::from).unwrap_or_default(), ..self }
    }

    pub fn field(&self) -> Field {
        self.scenario.field
    }

    pub fn first_terms(&self, number: usize) -> Result<&[Scalar], String> {
        self.terms.get(..number).ok_or_else(|| {
            format!(
                "this takes {}, and the list has only {}; give more, or lower `terms` or `size`",
                count(number, "term"),
                self.terms.len()
            )
        })
    }

    /// The table's size, and the terms that fill it.
    pub fn table(&self) -> Result<(usize, &[Scalar]), String> {
        let size = self.size.ok_or("this needs `size`, the number of rows in the table")?;
        Ok((size, self.first_terms(2 * size)?))
    }

    pub fn closedness(&self) -> Result<Closedness, String> {
        let (_, terms) = self.table()?;
        Ok(self.verdict.get_or_init(|| learner::closedness(self.field(), terms)).clone())
    }

    pub fn cs(&self) -> Result<Vec<Scalar>, String> {
        match self.closedness()? {
            Closedness::Closed { cs, .. } => Ok(cs),
            Closedness::NotClosed(_) => {
                Err("this table is not closed, so it has no cs and no guess".into())
            }
        }
    }

    /// The table's guess or, with no table, the answer with the fewest registers.
    pub fn guess(&self) -> Result<Hypothesis, String> {
        if self.size.is_some() {
            return Ok(Hypothesis::new(Recurrence::continuing(
                self.field(),
                &self.terms,
                self.cs()?,
            )));
        }
        let outcome = self.outcome()?;
        outcome.hypothesis().ok_or_else(|| summary::worth(&outcome))
    }

    /// What the table's guess puts out: the terms in the table, and then its predictions.
    pub fn guessed_terms(&self) -> Result<impl Iterator<Item = Scalar>, String> {
        let (_, known) = self.table()?;
        Ok(known.iter().cloned().chain(self.guess()?.stream().terms_after(known)))
    }

    pub fn outcome(&self) -> Result<Outcome, String> {
        solved(&self.scenario, Settings::DEFAULT_MAX_ORDER, &Progress::default())
            .map_err(|why| why.to_string())
    }

    /// Where the guess first departs from the stream.
    pub fn difference(&self) -> Result<Option<Difference>, String> {
        let (guess, mut oracle) =
            (self.guess()?, self.scenario.oracle().map_err(|error| error.headline())?);
        Ok(oracle.first_difference(guess.stream(), guess.outputs()))
    }

    /// The scenario's own circuit, unless there is a table to build one from.
    pub fn circuit(&self) -> Result<Diagram, String> {
        self.own(|machine| matches!(machine, Machine::Circuit(_)))
            .map_or_else(|| Ok(Diagram::circuit_of(&self.guess()?)), Ok)
    }

    /// The learner's circuit, whatever the scenario's own may be.
    pub fn learned(&self) -> Result<Diagram, String> {
        Ok(match self.feed {
            Some(_) => Diagram::open_circuit_of(&self.open_answer()?),
            None => Diagram::circuit_of(&self.guess()?),
        })
    }

    pub fn open_answer(&self) -> Result<OpenHypothesis, String> {
        learned_open(&self.scenario, Settings::default(), &Progress::default())
            .map_err(|why| why.to_string())
    }

    pub fn automaton(&self) -> Result<Diagram, String> {
        self.own(|machine| matches!(machine, Machine::Automaton(_)))
            .map_or_else(|| Ok(Diagram::automaton_of(&self.guess()?)), Ok)
    }

    fn own(&self, is_wanted: fn(&Machine) -> bool) -> Option<Diagram> {
        let machine =
            self.scenario.machine().filter(|machine| self.size.is_none() && is_wanted(machine))?;
        let notation = Notation::brief(Charset::Unicode);
        Diagram::as_wired(machine.clone(), Room::Narrow, notation, &Progress::default()).ok()
    }
}
