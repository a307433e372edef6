//! Lays the wires one at a time, each along its cheapest way.

use std::collections::HashSet;

use unicode_width::UnicodeWidthStr;

use super::footprints::{Footprint, Lanes, Spacing, footprints};
use super::graph::{Forking, Link};
use super::grid::WireGrid;
use super::search::{Search, Step};
use super::{Graph, Slot};
use crate::math::work;
use crate::notation::diagram::Figure;
use crate::notation::diagram::figure::{Outline, Path};
use crate::notation::diagram::geometry::{Direction, Part, at};
use crate::notation::diagram::symbol::{Shape, shown_name};
use crate::notation::text::Point;

/// The gaps to try between slots, across and down. What the wires do not use is squeezed out.
const GAPS: [(usize, usize); 4] = [(6, 3), (10, 5), (16, 8), (28, 14)];

/// The same on a regular grid, whose first gaps show five columns and three rows at 80×24.
pub const REGULAR_GAPS: [(usize, usize); 6] = [(5, 3), (5, 4), (7, 5), (9, 6), (13, 8), (21, 12)];
/// How often the same gaps are tried, unless too many wires find no way.
const ATTEMPTS: usize = 12;
/// An attempt ends when this many wires have found no way.
const MOST_STUCK: usize = 30;
/// How many attempts are made before `MOST_STILL_STUCK` applies.
const EARLY_ATTEMPTS: usize = 3;
/// If a later attempt leaves more wires than this with no way, the same gaps seldom succeed.
const MOST_STILL_STUCK: usize = 12;
/// A board with more wires than this is crowded.
const CROWDED: usize = 90;
/// Outlines need room between the slots.
const NARROWEST_FOR_OUTLINES: (usize, usize) = (16, 9);

pub struct Routed {
    pub figure: Figure,
    pub crossings: usize,
    pub lanes: [Lanes; 2],
    pub ways: Ways,
}

/// The ways that the wires took, so that the next drawing can keep them.
#[derive(Clone, Debug, Default)]
pub struct Ways {
    /// The place of the gaps that were used.
    gaps: usize,
    /// The wires, in the order in which they were laid, so that a fork comes after its trunk.
    wires: Vec<LaidWire>,
}

#[derive(Clone, Debug)]
struct LaidWire {
    ends: [Slot; 2],
    /// The centre of its source, which it moves with if a column gets wider.
    origin: Point,
    steps: Vec<Step>,
}

/// Each wire keeps the way that it had in `earlier`, if that is still open. The wires that others have
/// walled in go first in the next attempt, and only the wires in their way are laid anew. If that
/// does not help, the gaps get wider.
pub fn route(
    graph: &Graph,
    slots: &[Slot],
    spacing: Spacing,
    earlier: Option<&Ways>,
) -> Option<Routed> {
    let all_gaps = if spacing == Spacing::Regular { &REGULAR_GAPS[..] } else { &GAPS };
    let Ways { gaps: first, wires: mut kept } = earlier.cloned().unwrap_or_default();
    for (place, &gaps) in all_gaps.iter().enumerate().skip(first) {
        let gaps = if graph.titles.is_some() { gaps.max(NARROWEST_FOR_OUTLINES) } else { gaps };
        let mut urgent = Vec::new();
        for attempt in 1..=ATTEMPTS {
            let mut wiring = Wiring::new(graph, slots, footprints(graph, slots, gaps, spacing));
            let stuck = wiring.lay_all(&urgent, &kept);
            let Wiring { figure, grid, lanes, laid, .. } = wiring;
            if stuck.is_empty() {
                let ways = Ways { gaps: place, wires: laid };
                return Some(Routed { figure, crossings: grid.crossings, lanes, ways });
            }
            let is_still_stuck = attempt > EARLY_ATTEMPTS && stuck.len() > MOST_STILL_STUCK;
            if stuck.len() == MOST_STUCK || is_still_stuck {
                break;
            }
            urgent.retain(|link| !stuck.contains(link));
            urgent.splice(..0, stuck);
            kept = laid;
        }
        kept.clear();
    }
    None
}

/// The nodes and their names, with no wires yet.
pub fn unwired(graph: &Graph, footprints: &[Footprint]) -> Figure {
    let mut figure = Figure::new(graph.charset);
    for (node, footprint) in graph.nodes.iter().zip(footprints) {
        figure.place(footprint.corner, node.symbol.clone());
        if let (Some(name), Some((_, corner)), Part::Node(place)) =
            (&node.name, footprint.name, node.symbol.part)
        {
            figure.label(corner, name, Part::Name(place));
        }
    }
    let titles = graph.titles.iter().flatten().enumerate();
    figure
        .outlines
        .extend(titles.filter_map(|(group, title)| outline(graph, footprints, group, title)));
    figure
}

fn outline(graph: &Graph, footprints: &[Footprint], group: usize, title: &str) -> Option<Outline> {
    let members = graph.nodes.iter().zip(footprints).filter(|(node, _)| node.group == Some(group));
    let points = members.flat_map(|(node, &Footprint { corner, size, name, .. })| {
        let name = name.zip(node.name.as_ref()).map(|((_, start), name)| {
            [start.x, start.x + name.width() - 1].map(|x| at(x, corner.y))
        });
        [corner, at(corner.x + size.x - 1, corner.y + size.y - 1)]
            .into_iter()
            .chain(name.into_iter().flatten())
    });
    let (xs, ys) = (points.clone().map(|point| point.x), points.map(|point| point.y));
    let near = at((xs.clone().min()? - 7).next_multiple_of(2), ys.clone().min()? - 4);
    let far = at((xs.max()? + 6).next_multiple_of(2), ys.max()? + 4);
    Some(Outline { corners: [near, far], title: shown_name(title, graph.charset) })
}

/// One attempt to lay all the wires.
struct Wiring<'a> {
    graph: &'a Graph,
    slots: &'a [Slot],
    footprints: Vec<Footprint>,
    lanes: [Lanes; 2],
    figure: Figure,
    grid: WireGrid,
    /// The places of the links still to lay, in order.
    left: Vec<usize>,
    laid: Vec<LaidWire>,
}

impl<'a> Wiring<'a> {
    fn new(
        graph: &'a Graph,
        slots: &'a [Slot],
        (footprints, lanes): (Vec<Footprint>, [Lanes; 2]),
    ) -> Self {
        let figure = unwired(graph, &footprints);
        let names =
            graph.nodes.iter().map(|node| node.name.as_ref().map_or(0, |name| name.width()));
        let mut grid = WireGrid::new(at(lanes[0].length, lanes[1].length), &footprints, names);
        figure.outlines.iter().for_each(|outline| grid.outline(outline.corners));
        let mut left = Vec::from_iter(0..graph.links.len());
        left.sort_by_key(|&place| {
            let link = &graph.links[place];
            let (from, to) = (slots[link.from], slots[link.to]);
            (from == to, from.column.abs_diff(to.column) + from.row.abs_diff(to.row), !link.is_main)
        });
        // A source's other wires fork from one another. If the longest goes first, it is a straight rail.
        let mut sources = HashSet::new();
        let (firsts, forks): (Vec<_>, Vec<_>) = left.into_iter().partition(|&place| {
            sources.insert(graph.links[place].from) || graph.forking != Forking::Always
        });
        let mut left = Vec::from_iter(firsts.into_iter().chain(forks.into_iter().rev()));
        left.sort_by_key(|&place| is_return(graph, slots, place));
        Self { graph, slots, footprints, lanes, figure, grid, left, laid: Vec::new() }
    }

    /// Returns the places of the links that find no way.
    fn lay_all(&mut self, urgent: &[usize], kept: &[LaidWire]) -> Vec<usize> {
        for &link in urgent {
            self.lay_cheapest(link);
        }
        // A new wire is laid together with the others of its source, since it may be the better trunk.
        let is_new = |&link: &usize| kept.iter().all(|wire| wire.ends != self.ends(link));
        let has_grown = (kept.len() + 1..CROWDED).contains(&self.graph.links.len());
        let forked = Vec::from_iter(
            self.left
                .iter()
                .copied()
                .filter(|link| has_grown && is_new(link))
                .map(|link| self.ends(link)[0]),
        );
        for wire in kept.iter().filter(|wire| !forked.contains(&wire.ends[0])) {
            let Some(&link) = self.left.iter().find(|&&link| self.ends(link) == wire.ends) else {
                continue;
            };
            let (old, new) = (wire.origin, self.footprints[self.graph.links[link].from].centre);
            let shifted = |&(cell, heading): &Step| {
                (
                    at(
                        (cell.x + new.x).saturating_sub(old.x),
                        (cell.y + new.y).saturating_sub(old.y),
                    ),
                    heading,
                )
            };
            let steps = Vec::from_iter(wire.steps.iter().map(shifted));
            if self.search(link).allows(&steps) {
                self.lay(link, steps);
            }
        }
        let left = self.left.clone();
        left.into_iter().filter(|&link| !self.lay_cheapest(link)).take(MOST_STUCK).collect()
    }

    /// Returns whether there is a way.
    fn lay_cheapest(&mut self, link: usize) -> bool {
        work::report("laying wires", self.laid.len(), self.graph.links.len());
        let Some(steps) = self.search(link).cheapest() else { return false };
        self.lay(link, steps);
        true
    }

    fn lay(&mut self, place: usize, steps: Vec<Step>) {
        let &Link { from, has_arrowhead, part, copier, .. } = &self.graph.links[place];
        let copier = copier.filter(|_| self.grid.has_wires(from));
        self.grid.lay(from, &steps);
        self.figure.paths.push(Path { corners: corners(&steps), has_arrowhead, part, copier });
        self.laid.push(LaidWire {
            ends: self.ends(place),
            origin: self.footprints[from].centre,
            steps,
        });
        self.left.retain(|&link| link != place);
    }

    fn ends(&self, link: usize) -> [Slot; 2] {
        [self.graph.links[link].from, self.graph.links[link].to].map(|node| self.slots[node])
    }

    /// Returns, for each side of a link's source, whether the target lies that way. A multiplier
    /// keeps to its row where it can.
    fn facing(&self, link: usize) -> [bool; 4] {
        if is_return(self.graph, self.slots, link) {
            return Direction::ALL.map(|side| side == Direction::Left);
        }
        let [from, to] = self.ends(link);
        let is_multiplier =
            self.graph.nodes[self.graph.links[link].from].symbol.shape == Shape::Multiplier;
        let may_turn = !is_multiplier || to.column == from.column;
        [
            may_turn && to.row < from.row,
            may_turn && to.row > from.row,
            to.column < from.column,
            to.column > from.column,
        ]
    }

    fn search(&self, place: usize) -> Search<'_> {
        let (links, link) = (&self.graph.links, &self.graph.links[place]);
        let still_to_arrive =
            || self.left.iter().filter(|&&later| links[later].to == link.from).count();
        let may_take_port = !self.grid.has_wires(link.from)
            || self.graph.forking == Forking::WhereShorter
                && self.grid.free_ports(link.from).count() > still_to_arrive();
        // The target's own wire out needs the side that faces its goal. A multiplier is entered from
        // behind, as its triangle is in the exports.
        let onward = (0..links.len())
            .find(|&other| links[other].from == link.to)
            .map(|other| self.facing(other));
        let is_multiplier = self.graph.nodes[link.to].symbol.shape == Shape::Multiplier;
        let shunned = Direction::ALL.map(|side| {
            onward.is_some_and(|facing| {
                if is_multiplier {
                    !facing[side.opposite() as usize]
                } else {
                    facing[side as usize]
                }
            })
        });
        let (target, is_hasty) = (&self.footprints[link.to], links.len() > CROWDED);
        Search {
            grid: &self.grid,
            link,
            target,
            may_take_port,
            facing: self.facing(place),
            shunned,
            is_hasty,
        }
    }
}

/// Returns whether a link goes straight up or down to the register that feeds its source. It goes
/// round by the left, as a shift register's feedback does, and leaves the straight way to the
/// register's own wire.
fn is_return(graph: &Graph, slots: &[Slot], link: usize) -> bool {
    let Link { from, to, .. } = graph.links[link];
    graph.nodes[to].symbol.shape == Shape::Register
        && from != to
        && slots[from].column == slots[to].column
        && graph.links.iter().any(|other| (other.from, other.to) == (to, from))
}

/// Returns where a wire comes from, where it turns, and where it ends.
fn corners(steps: &[Step]) -> Vec<Point> {
    let origin = steps.first().map(|&(point, heading)| heading.opposite().from(point));
    let turns = steps.windows(2).filter(|pair| pair[0].1 != pair[1].1).map(|pair| pair[0].0);
    origin.into_iter().chain(turns).chain(steps.last().map(|&(point, _)| point)).collect()
}
