//! Turns slots into places on the grid of characters, with each name beside its node.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthStr;

use super::{Graph, Slot};
use crate::diagram::geometry::{Direction, at};
use crate::text::Point;

pub struct Footprint {
    /// Its column is even, as are those of all vertical wires, which keeps them apart.
    pub centre: Point,
    pub corner: Point,
    pub size: Point,
    /// The side that the name takes, which no wire may use, and where it begins.
    pub name: Option<(Direction, Point)>,
}

/// The footprints, and the size of the grid that holds them.
pub fn footprints(
    graph: &Graph,
    slots: &[Slot],
    (gap_across, gap_down): (usize, usize),
) -> (Vec<Footprint>, Point) {
    let name_width = |node: usize| graph.nodes[node].name.as_ref().map_or(0, |name| name.width());
    let sides: Vec<_> = (0..slots.len()).map(|node| name_side(graph, slots, node)).collect();
    let half_width = |node: usize| match (graph.nodes[node].symbol.size.x, sides[node]) {
        (width, Direction::Right) => width / 2 + 1 + name_width(node),
        (width, _) => width.max(name_width(node)) / 2,
    };
    let half_height = |node: usize| graph.nodes[node].symbol.size.y / 2;
    let (columns, width) = centres(
        slots.iter().enumerate().map(|(node, slot)| (slot.column, half_width(node))),
        gap_across,
        2,
    );
    let (rows, height) = centres(
        slots.iter().enumerate().map(|(node, slot)| (slot.row, half_height(node))),
        gap_down,
        1,
    );
    let footprint = |(node, slot): (usize, &Slot)| {
        let centre = at(columns[&slot.column], rows[&slot.row]);
        let size = graph.nodes[node].symbol.size;
        let corner = at(centre.x - size.x / 2, centre.y - size.y / 2);
        let name_corner = match sides[node] {
            Direction::Right => at(corner.x + size.x + 1, centre.y),
            side => side.from(at(centre.x - name_width(node) / 2, centre.y)),
        };
        Footprint {
            centre,
            corner,
            size,
            name: graph.nodes[node].name.as_ref().map(|_| (sides[node], name_corner)),
        }
    };
    (slots.iter().enumerate().map(footprint).collect(), at(width, height))
}

/// Above or below, whichever the wires want less; beside it, if they run straight through.
fn name_side(graph: &Graph, slots: &[Slot], node: usize) -> Direction {
    let here = slots[node];
    let ends = graph
        .links
        .iter()
        .filter(|link| link.from == node || link.to == node)
        .flat_map(|link| [link.from, link.to]);
    let pull = |sign: i32| -> usize {
        let that_way = ends
            .clone()
            .map(|end| slots[end])
            .filter(|slot| (slot.row - here.row).signum() == sign);
        that_way.map(|slot| if slot.column == here.column { 3 } else { 1 }).sum()
    };
    match (pull(-1), pull(1)) {
        (3.., 3..) => Direction::Right,
        (up, down) if up > down => Direction::Down,
        _ => Direction::Up,
    }
}

/// The middle of each column or row that is in use, and the length of them all.
fn centres(
    halves: impl Iterator<Item = (i32, usize)>,
    gap: usize,
    multiple: usize,
) -> (BTreeMap<i32, usize>, usize) {
    let mut lanes = BTreeMap::new();
    for (lane, half) in halves {
        let widest = lanes.entry(lane).or_insert(0);
        *widest = half.max(*widest);
    }
    let mut edge = 0;
    for half in lanes.values_mut() {
        let centre = (edge + gap + *half).next_multiple_of(multiple);
        edge = centre + *half + 1;
        *half = centre;
    }
    (lanes, edge + gap)
}
