//! Finds the cheapest way for one wire.

use pathfinding::prelude::{astar, bfs_reach};

use super::footprints::Footprint;
use super::graph::Link;
use super::grid::{Cell, WireGrid};
use crate::notation::diagram::geometry::Direction;
use crate::notation::text::Point;

/// A line is about twice as tall as a column is wide.
const STEP_DOWN: usize = 2;
/// How much a hasty search overrates the way that is left.
const HASTE: usize = 12;
/// A hasty search gives up after it has looked at this many steps.
const MOST_LOOKS: usize = 20_000;
/// After looking at this many steps, a search checks whether its target is walled in. Most searches
/// end sooner, and so do not pay for the check.
const LOOKS_BEFORE_CHECK: usize = 1_000;
/// The check follows at most this many steps back from the target.
const MOST_STEPS_BACK: usize = 1_500;
const BEND: usize = 7;
const BRANCH: usize = 12;
const BLOCKING_A_PORT: usize = 6;
const CROSSING: usize = 36;
/// The cost for leaving on a side that does not face the goal, or arriving on a side that the
/// target needs.
const WRONG_SIDE: usize = 16;

/// A cell, and the direction in which the wire enters it.
pub type Step = (Point, Direction);

pub struct Search<'a> {
    pub grid: &'a WireGrid,
    pub link: &'a Link,
    pub target: &'a Footprint,
    pub may_take_port: bool,
    /// The sides of the source that face the target.
    pub facing: [bool; 4],
    /// The sides of the target by which it is best not entered.
    pub shunned: [bool; 4],
    /// On a crowded board, the search takes a good way at once and does not wait for the best.
    pub is_hasty: bool,
}

impl Search<'_> {
    pub fn cheapest(&self) -> Option<Vec<Step>> {
        let starts = self.first_steps();
        // A wire from a node to itself must not end where it began, so each start is tried alone.
        let together = if self.link.from == self.link.to { 1 } else { starts.len().max(1) };
        let ways = starts.chunks(together).filter_map(|starts| self.cheapest_from(starts));
        ways.min_by_key(|&(_, cost)| cost).map(|(steps, _)| steps)
    }

    /// Returns whether the wire may still take a way that it had in an earlier drawing.
    pub fn allows(&self, steps: &[Step]) -> bool {
        self.first_steps().iter().any(|(step, _)| Some(step) == steps.first())
            && steps.windows(2).all(|pair| self.follows(pair[0], pair[1]))
            && steps.last().is_some_and(|&step| self.arrives(step))
    }

    fn cheapest_from(&self, starts: &[(Step, usize)]) -> Option<(Vec<Step>, usize)> {
        let is_return = |(point, _): Step| self.link.from == self.link.to && point == starts[0].0.0;
        let (mut looks, mut has_given_up) = (0, false);
        // The state before the first step is `None`.
        let successors = |state: &Option<Step>| {
            looks += 1;
            has_given_up |= self.is_hasty && looks == MOST_LOOKS;
            has_given_up |= looks == LOOKS_BEFORE_CHECK && self.is_walled_in(starts);
            let steps = match *state {
                _ if has_given_up => Vec::new(),
                None => starts.to_vec(),
                Some(step) => self.next_steps(step).filter(|&(next, _)| !is_return(next)).collect(),
            };
            steps.into_iter().map(|(step, cost)| (Some(step), cost))
        };
        let distance = |state: &Option<Step>| {
            state.map_or(0, |(point, _)| {
                self.distance(point) * if self.is_hasty { HASTE } else { 1 }
            })
        };
        let (states, cost) = astar(&None, successors, distance, |state| {
            state.is_some_and(|step| self.arrives(step))
        })?;
        Some((states.into_iter().flatten().collect(), cost))
    }

    /// Returns whether only a few steps lead to the target, and none of them is a start. Without
    /// this check, a search for such a target would look at the whole board before giving up.
    fn is_walled_in(&self, starts: &[(Step, usize)]) -> bool {
        let ports = self.grid.free_ports(self.link.to);
        let arrivals = ports.map(|(point, outward)| (point, outward.opposite()));
        let mut leading_in =
            arrivals.flat_map(|arrival| bfs_reach(arrival, |&step| self.steps_before(step)));
        let nearest = Vec::from_iter(leading_in.by_ref().take(MOST_STEPS_BACK));
        leading_in.next().is_none() && starts.iter().all(|(start, _)| !nearest.contains(start))
    }

    fn steps_before(&self, step @ (point, heading): Step) -> impl Iterator<Item = Step> {
        let candidates = Direction::ALL.map(|way| (heading.opposite().from(point), way));
        candidates.into_iter().filter(move |&before| self.follows(before, step))
    }

    fn follows(&self, before: Step, step: Step) -> bool {
        self.next_steps(before).any(|(next, _)| next == step)
    }

    fn first_steps(&self) -> Vec<(Step, usize)> {
        let ports = self
            .grid
            .free_ports(self.link.from)
            .filter(|_| self.may_take_port)
            .map(|port| (port, if self.facing[port.1 as usize] { 1 } else { WRONG_SIDE }));
        let forks = self
            .grid
            .branch_points(self.link.from)
            .flat_map(|point| Direction::ALL.map(|way| (way.from(point), way)));
        ports.chain(forks.filter_map(|step| Some((step, BRANCH + self.cost(step)?)))).collect()
    }

    fn next_steps(&self, (point, heading): Step) -> impl Iterator<Item = (Step, usize)> {
        // A corner before a port would shut it for good, where a straight wire can be crossed.
        let may_turn = point.x % 2 == 0
            && match self.grid.get(point) {
                Cell::BeforePort(node) => self.is_own(node),
                cell => cell == Cell::Free,
            };
        let ways = Direction::ALL
            .into_iter()
            .filter(move |&way| way == heading || (may_turn && way != heading.opposite()));
        let step = move |way: Direction| {
            let step = (way.from(point), way);
            Some((step, self.cost(step)? + if way == heading { 0 } else { BEND }))
        };
        ways.filter_map(step)
    }

    /// Returns what it costs to take a step, if it may be taken.
    fn cost(&self, step @ (point, heading): Step) -> Option<usize> {
        let extra = match self.grid.get(point) {
            Cell::BeforePort(node) if !self.is_own(node) => BLOCKING_A_PORT,
            Cell::Free | Cell::BeforePort(_) => 0,
            Cell::Straight { source, is_vertical }
                if source != self.link.from && is_vertical != heading.is_vertical() =>
            {
                CROSSING
            }
            _ if self.arrives(step) => {
                WRONG_SIDE * usize::from(self.shunned[heading.opposite() as usize])
            }
            _ => return None,
        };
        Some(extra + if heading.is_vertical() { STEP_DOWN } else { 1 })
    }

    fn is_own(&self, node: usize) -> bool {
        node == self.link.from || node == self.link.to
    }

    fn arrives(&self, (point, heading): Step) -> bool {
        self.grid.get(point) == Cell::Port { node: self.link.to, outward: heading.opposite() }
    }

    fn distance(&self, point: Point) -> usize {
        let gap = |at: usize, start: usize, length: usize| {
            (start - 1).saturating_sub(at) + at.saturating_sub(start + length)
        };
        let Footprint { corner, size, .. } = self.target;
        gap(point.x, corner.x, size.x) + STEP_DOWN * gap(point.y, corner.y, size.y)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::notation::diagram::geometry::{Part, at};

    const SIZE: Point = Point { x: 80, y: 40 };
    const SOURCE: usize = 0;
    const TARGET: usize = 1;

    /// Searches on a board where a wall surrounds the target. The wall is open at `holes`. Returns
    /// whether the target counts as walled in, and whether a way is found.
    fn search_past_wall(source: Point, holes: &[Point]) -> (bool, bool) {
        let node = |centre| Footprint { centre, corner: centre, size: at(1, 1), name: None };
        let footprints = [source, at(60, 20)].map(node);
        let mut grid = WireGrid::new(SIZE, &footprints, [0; 2].into_iter());
        let across = (48..=66).flat_map(|x| [16, 24].map(|y| at(x, y)));
        let down = (17..24).flat_map(|y| [48, 66].map(|x| at(x, y)));
        for cell in across.chain(down).filter(|cell| !holes.contains(cell)) {
            grid.outline([cell, cell]);
        }
        let link = Link {
            from: SOURCE,
            to: TARGET,
            has_arrowhead: true,
            is_main: false,
            is_in_chain: false,
            part: Part::Edge(0),
            copier: None,
        };
        let search = Search {
            grid: &grid,
            link: &link,
            target: &footprints[TARGET],
            may_take_port: true,
            facing: [true; 4],
            shunned: [false; 4],
            is_hasty: false,
        };
        (search.is_walled_in(&search.first_steps()), search.cheapest().is_some())
    }

    #[test]
    fn a_target_is_walled_in_only_if_no_way_leads_to_it() {
        let (outside, inside) = (at(10, 20), at(52, 20));
        assert_eq!(search_past_wall(outside, &[]), (true, false));
        assert_eq!(search_past_wall(outside, &[at(66, 18)]), (false, true));
        assert_eq!(search_past_wall(inside, &[]), (false, true));
    }
}
