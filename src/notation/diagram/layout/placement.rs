//! Finds slots for the nodes that keep links short, straight and apart, by threshold accepting:
//! random moves are kept unless they make things worse by more than a shrinking allowance.

use super::graph::Link;
use super::zones::zones;
use super::{Graph, MOST_NODES, Room};
use crate::math::model::Slot;
use crate::math::work;

const MOVES_PER_NODE: usize = 700;
const FIRST_ALLOWANCE: usize = 36;
/// The costs of two links that cross, and of a node that lies on a link.
const CROSSING: usize = 24;
const OBSTACLE: usize = 16;
/// Counting crossings takes time quadratic in the links.
const MOST_LINKS_TO_UNCROSS: usize = 90;

/// Returns a few placements to choose from. A larger graph gets fewer, since each takes longer.
pub fn candidates(graph: &Graph, room: Room) -> Vec<Vec<Slot>> {
    let count = match graph.nodes.len() {
        0..=14 => 10,
        15..=40 => 3,
        41..=MOST_NODES => 1,
        _ => 0,
    };
    (0..count).map(|seed| place(graph, room, seed)).collect()
}

fn place(graph: &Graph, room: Room, seed: u64) -> Vec<Slot> {
    let (count, zones) = (graph.nodes.len(), zones(graph, room, seed));
    let first_slot = |node: usize| {
        zones[node].slot(2 * zones[..node].iter().filter(|&zone| *zone == zones[node]).count())
    };
    let mut placing = Placing::new(graph, (0..count).map(first_slot).collect());
    let mut random = fastrand::Rng::with_seed(seed);
    let moves = if graph.links.is_empty() { 0 } else { MOVES_PER_NODE * count };
    for done in 0..moves {
        if done % MOVES_PER_NODE == 0 {
            work::report("placing nodes", done / MOVES_PER_NODE, count);
        }
        let node = random.u32(..count as u32) as usize;
        let link = &graph.links
            [placing.links_of[node][random.u32(..placing.links_of[node].len() as u32) as usize]];
        let near = placing.slots[if random.bool() { link.from } else { link.to }];
        let reach = if random.u8(..4) == 0 { 2 } else { 1 };
        let to = Slot {
            column: near.column + random.i32(-reach..=reach),
            row: near.row + random.i32(-reach..=reach),
        };
        if zones[node].contains(to) {
            placing.try_move(node, to, FIRST_ALLOWANCE * (moves - done) / moves);
        }
    }
    placing.slots
}

/// Returns how far a placement is from having every link short, straight and the right way round.
pub fn strain(graph: &Graph, slots: &[Slot]) -> usize {
    graph.links.iter().map(|link| stretch(link, slots)).sum()
}

struct Placing<'a> {
    graph: &'a Graph,
    slots: Vec<Slot>,
    links_of: Vec<Vec<usize>>,
    /// The cost of each node, where that has been counted since the last move.
    costs: Vec<Option<usize>>,
}

impl<'a> Placing<'a> {
    fn new(graph: &'a Graph, slots: Vec<Slot>) -> Self {
        let mut links_of = vec![Vec::new(); slots.len()];
        for (place, link) in graph.links.iter().enumerate() {
            links_of[link.from].push(place);
            links_of[link.to].push(place);
        }
        // A node may have no link. It then moves beside any link, at no cost.
        links_of.iter_mut().filter(|links| links.is_empty()).for_each(|links| links.push(0));
        Self { graph, costs: vec![None; slots.len()], slots, links_of }
    }

    /// Moves a node, and swaps it with any node that is there, unless that costs too much more.
    fn try_move(&mut self, node: usize, to: Slot, allowance: usize) {
        let from = self.slots[node];
        if from == to {
            return;
        }
        let displaced = self.slots.iter().position(|&slot| slot == to);
        let most =
            allowance + self.cost_of(node) + displaced.map_or(0, |other| self.cost_of(other));
        let put = |slots: &mut [Slot], here, there| {
            displaced.into_iter().for_each(|other| slots[other] = there);
            slots[node] = here;
        };
        put(&mut self.slots, to, from);
        if self.cost_up_to(most, [Some(node), displaced]) > most {
            put(&mut self.slots, from, to);
        } else {
            self.costs.fill(None);
        }
    }

    fn cost_of(&mut self, node: usize) -> usize {
        let cost =
            self.costs[node].unwrap_or_else(|| self.cost_up_to(usize::MAX, [Some(node), None]));
        *self.costs[node].insert(cost)
    }

    /// Adds up the cost of one or two nodes, and stops once it is above `most`. Most moves fail by
    /// the lengths of their links alone, so those come first.
    fn cost_up_to(&self, most: usize, nodes: [Option<usize>; 2]) -> usize {
        let nodes = nodes.into_iter().flatten();
        let links = nodes.clone().flat_map(|node| &self.links_of[node]);
        let links = links.map(|&link| &self.graph.links[link]);
        let mut cost = links.clone().map(|link| stretch(link, &self.slots)).sum();
        if cost > most || self.graph.links.len() > MOST_LINKS_TO_UNCROSS {
            return cost;
        }
        let of_links = links.map(|link| self.clutter_on(link));
        for clutter in of_links.chain(nodes.map(|node| self.clutter_at(node))) {
            cost += clutter;
            if cost > most {
                break;
            }
        }
        cost
    }

    /// Weighs the links that cross this link, and the nodes that lie on it.
    fn clutter_on(&self, link: &Link) -> usize {
        let ends = self.ends(link);
        let crossings = self.graph.links.iter().filter(|other| crosses(ends, self.ends(other)));
        let obstacles = self.slots.iter().filter(|&&slot| is_between(slot, ends));
        CROSSING * crossings.count() + OBSTACLE * obstacles.count()
    }

    /// Weighs the links that this node lies on.
    fn clutter_at(&self, node: usize) -> usize {
        let is_obstructed = |link: &&Link| is_between(self.slots[node], self.ends(link));
        OBSTACLE * self.graph.links.iter().filter(is_obstructed).count()
    }

    fn ends(&self, link: &Link) -> [Slot; 2] {
        [self.slots[link.from], self.slots[link.to]]
    }
}

fn stretch(link: &Link, slots: &[Slot]) -> usize {
    let (from, to) = (slots[link.from], slots[link.to]);
    let (across, down) = (to.column - from.column, to.row - from.row);
    let bend = if across != 0 && down != 0 { 3 } else { 0 };
    let against_reading =
        if link.is_main { 10 * (1 - across.signum()) + 18 * down.abs().signum() } else { 0 };
    let out_of_row = if link.is_in_chain && down != 0 { 40 } else { 0 };
    (9 * across.abs() + 11 * down.abs() + bend + against_reading + out_of_row) as usize
}

/// Positive on one side of the line through `a` and `b`, and negative on the other.
fn side([a, b]: [Slot; 2], slot: Slot) -> i32 {
    (b.column - a.column) * (slot.row - a.row) - (b.row - a.row) * (slot.column - a.column)
}

fn crosses(one: [Slot; 2], other: [Slot; 2]) -> bool {
    side(one, other[0]) * side(one, other[1]) < 0 && side(other, one[0]) * side(other, one[1]) < 0
}

fn is_between(slot: Slot, [a, b]: [Slot; 2]) -> bool {
    let is_inside = |axis: fn(Slot) -> i32| (axis(slot) - axis(a)) * (axis(slot) - axis(b)) < 0;
    side([a, b], slot) == 0 && (is_inside(|slot| slot.column) || is_inside(|slot| slot.row))
}
