//! What to practise, and how the choice leans toward a student's weak steps.

use std::sync::Arc;

use super::Practice;
use super::problem::generate;
use crate::algebra::Field;
use crate::course::Grades;
use crate::formats::{InputError, Scenario};
use crate::learner::Settings;

/// Among how many problems the one with the most weak steps is picked.
const CANDIDATES: usize = 8;
/// Short enough to read out to a class.
const SEEDS: u64 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exercise {
    /// Every step of the learner.
    Run,
    /// The values of the paper's circuit.
    Build,
}

#[derive(Clone)]
pub enum Task {
    Given(Arc<Scenario>),
    /// Without a seed, one is picked to suit the student.
    Generated {
        field: Field,
        level: u8,
        seed: Option<u64>,
    },
}

impl Task {
    pub(in crate::course) fn practice(
        &self,
        exercise: Exercise,
        settings: Settings,
        grades: &Grades,
        random: &mut fastrand::Rng,
    ) -> Result<Practice, InputError> {
        let (field, level, seed) = match self {
            Self::Given(scenario) => return Practice::new(scenario.clone(), exercise, settings),
            &Self::Generated { field, level, seed } => (field, level, seed),
        };
        let seeded = |seed: u64| {
            let stream = generate(field, level, seed)?;
            let scenario =
                Scenario::of_recurrence(format!("level {level}, problem {seed}"), &stream);
            Practice::new(Arc::new(scenario), exercise, Settings::default())
        };
        if let Some(seed) = seed {
            return seeded(seed);
        }
        let mut candidate =
            || seeded(random.u64(..SEEDS)).map(|practice| (practice.weak_share(grades), practice));
        let (mut highest, mut best) = candidate()?;
        for _ in 1..CANDIDATES {
            let (share, practice) = candidate()?;
            if share > highest {
                (highest, best) = (share, practice);
            }
        }
        Ok(best.sparing(grades))
    }

    /// The task that follows this one: another problem of the same level.
    pub(in crate::course) fn sequel(&self) -> Option<Self> {
        match *self {
            Self::Given(_) => None,
            Self::Generated { field, level, seed } => {
                Some(Self::Generated { field, level, seed: seed.map(|seed| seed.wrapping_add(1)) })
            }
        }
    }
}
