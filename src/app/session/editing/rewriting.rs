//! Work on a circuit in which rules are the only moves.

use super::{draft_of, placed};
use crate::app::session::Failure;
use crate::app::session::learned::learned;
use crate::math::algebra::Scalar;
use crate::math::model::PortError;
use crate::math::model::rewriting::{
    MOST_REGISTERS, Rewrite, Step, is_same_circuit, offers, proof, reduction,
};
use crate::math::model::{Circuit, Draft, Machine, Scenario, Source};

#[derive(Clone, Debug)]
pub struct Rewriting {
    pub start: Draft,
    /// The circuit to reach. If it is `None`, the goal is any circuit with the fewest registers.
    pub goal: Option<Draft>,
    /// The prover's way from the start.
    pub steps: Vec<Step>,
    /// The number of moves to beat.
    pub best: usize,
    /// The last way that was worked out from elsewhere. Hints keep to it, and so never go in a circle.
    detour: Option<(Draft, Vec<Step>)>,
}

impl Rewriting {
    /// Starts a rewriting. Both drafts must be finished.
    pub fn new(start: Draft, goal: Option<Draft>) -> Result<Self, Failure> {
        if let Some(registers) = [&start]
            .into_iter()
            .chain(&goal)
            .map(Draft::registers)
            .find(|&registers| registers > MOST_REGISTERS)
        {
            return Err(Failure::TooManyToProve(Some(registers)));
        }
        let (start, goal) = (placed(start)?, goal.map(placed).transpose()?);
        let steps = way(&start, goal.as_ref()).ok_or(Failure::NotEqual)?;
        Ok(Self { start, goal, best: steps.len(), steps, detour: None })
    }

    pub fn between(start: &Circuit, goal: &Circuit) -> Result<Self, Failure> {
        Self::new(Draft::of_circuit(start), Some(Draft::of_circuit(goal)))
    }

    /// Returns a scenario's own circuit. For a stream, that is its shift register.
    pub fn start_of(scenario: &Scenario) -> Result<Draft, Failure> {
        match scenario.machine() {
            Some(Machine::Circuit(circuit)) => Ok(Draft::of_circuit(circuit)),
            _ => draft_of(scenario, MOST_REGISTERS).map_err(|failure| too_many(failure, scenario)),
        }
    }

    /// Returns the circuit that the learner builds for a scenario.
    pub fn learned_of(scenario: &Scenario) -> Result<Draft, Failure> {
        let (answer, _) =
            learned(scenario, MOST_REGISTERS).map_err(|failure| too_many(failure, scenario))?;
        Ok(Draft::of_circuit(&answer.circuit().ok_or(PortError::SeveralLetters)?))
    }

    pub fn fewest_registers(&self) -> usize {
        self.steps.last().map_or(&self.start, |step| &step.draft).registers()
    }

    pub fn is_reached(&self, draft: &Draft) -> bool {
        self.goal.as_ref().map_or(draft.registers() == self.fewest_registers(), |goal| {
            is_same_circuit(draft, goal)
        })
    }

    /// Returns a good next move, unless the goal is reached.
    pub fn next_move(&mut self, draft: &Draft) -> Option<Rewrite> {
        let on_the_way = |start: &Draft, steps: &[Step]| {
            let befores = [start].into_iter().chain(steps.iter().map(|step| &step.draft));
            befores
                .zip(steps)
                .find(|(before, _)| before.is_wired_as(draft))
                .map(|(_, step)| step.rewrite.clone())
        };
        if self.is_reached(draft) {
            return None;
        }
        let detour = self.detour.as_ref().and_then(|(start, steps)| on_the_way(start, steps));
        on_the_way(&self.start, &self.steps).or(detour).or_else(|| {
            let (_, steps) = self.detour.insert((draft.clone(), way(draft, self.goal.as_ref())?));
            steps.first().map(|step| step.rewrite.clone())
        })
    }

    /// Returns the rules that apply at a part. The good next move is among them, wherever it applies.
    pub fn offers(&mut self, draft: &Draft, part: usize, factor: Option<&Scalar>) -> Vec<Rewrite> {
        let (mut offered, name) = (offers(draft, part, factor), draft.parts()[part].name.as_str());
        let is_here = |next: &Rewrite| {
            next.subjects().contains(&name)
                || matches!(next, Rewrite::Regroup(_) | Rewrite::Add(..))
        };
        offered.extend(
            self.next_move(draft)
                .filter(|next| factor.is_none() && is_here(next) && !offered.contains(next)),
        );
        offered
    }
}

fn way(start: &Draft, goal: Option<&Draft>) -> Option<Vec<Step>> {
    goal.map_or_else(|| Some(reduction(start)), |goal| proof(start, goal))
}

/// A list may have no answer for other reasons than its order.
fn too_many(failure: Failure, scenario: &Scenario) -> Failure {
    let is_short_list =
        matches!(&scenario.source, Source::Data(terms) if terms.len() <= 2 * MOST_REGISTERS);
    match failure {
        Failure::NoAnswer(_) if !is_short_list => Failure::TooManyToProve(None),
        other => other,
    }
}
