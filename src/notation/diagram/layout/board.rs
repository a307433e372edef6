//! A draft on a regular grid of slots: its parts where they were put, and wires that find their
//! way.

use std::collections::BTreeSet;

use super::footprints::{Lanes, Spacing, footprints};
use super::routing::{self, REGULAR_GAPS, Routed, Ways};
use super::{Graph, GraphLayout, Room, placement};
use crate::math::model::{Draft, Slot};
use crate::notation::diagram::Part;
use crate::notation::diagram::geometry::at;
use crate::notation::diagram::symbol::Symbol;
use crate::notation::diagram::{Canvas, Figure};
use crate::notation::text::{Charset, Notation, Point};

/// A longer number would push the parts apart.
const DIGITS: usize = 9;

#[derive(Clone, Debug)]
pub struct Board {
    figure: Figure,
    lanes: [Lanes; 2],
    /// Whether the wires found a way. If they did not, none is drawn.
    pub is_wired: bool,
    wires: usize,
    ways: Ways,
}

impl Board {
    /// The wires keep the ways that they have on the `earlier` board, as far as they can.
    pub fn new(draft: &Draft, earlier: Option<&Self>, charset: Charset) -> Self {
        let graph = graph(draft, charset);
        // It takes seconds to find that the wires have no way, and one edit seldom changes that.
        let is_hopeless =
            earlier.is_some_and(|board| !board.is_wired && board.wires <= draft.wires().len());
        let ways = earlier.map(|board| &board.ways);
        let routed = if is_hopeless {
            None
        } else {
            routing::route(&graph, draft.slots(), Spacing::Regular, ways)
        };
        let wires = draft.wires().len();
        match routed {
            Some(Routed { figure, lanes, ways, .. }) => {
                Self { figure, lanes, is_wired: true, wires, ways }
            }
            None => {
                let (footprints, lanes) =
                    footprints(&graph, draft.slots(), REGULAR_GAPS[0], Spacing::Regular);
                Self {
                    figure: routing::unwired(&graph, &footprints),
                    lanes,
                    is_wired: false,
                    wires,
                    ways: Ways::default(),
                }
            }
        }
    }

    /// Slots that keep the wires short and apart, with no empty column or row between them.
    pub fn tidy_slots(draft: &Draft) -> Vec<Slot> {
        let graph = graph(draft, Charset::Unicode);
        let mut candidates = placement::candidates(&graph, Room::Board);
        // Candidates are compared by laying their wires, which a single candidate does not need.
        let best = match candidates.len() {
            1 => candidates.pop(),
            _ => GraphLayout::clearest(&graph, candidates, Room::Board).map(|layout| layout.slots),
        };
        let slots = best.as_deref().unwrap_or(draft.slots());
        let rank = |axis: fn(&Slot) -> i32, slot: &Slot| {
            BTreeSet::from_iter(slots.iter().map(axis)).range(..axis(slot)).count() as i32
        };
        slots
            .iter()
            .map(|slot| Slot {
                column: rank(|slot| slot.column, slot),
                row: rank(|slot| slot.row, slot),
            })
            .collect()
    }

    pub fn canvas(&self) -> Canvas {
        self.figure.canvas()
    }

    /// Returns the cells of a wire from its source on, with any trunk that it shares.
    pub fn cells_of(&self, wire: usize) -> Vec<Point> {
        let route = self.figure.routes().into_iter().find(|route| route.wire == Part::Edge(wire));
        route.map(|route| route.cells[1..].to_vec()).unwrap_or_default()
    }

    pub fn centre(&self, slot: Slot) -> Point {
        at(self.lanes[0].centre(slot.column), self.lanes[1].centre(slot.row))
    }

    pub fn slot_near(&self, point: Point) -> Slot {
        let nearest = |lanes: &Lanes, place: usize| {
            (0..Slot::EXTENT).min_by_key(|&lane| lanes.centre(lane).abs_diff(place)).unwrap_or(0)
        };
        Slot { column: nearest(&self.lanes[0], point.x), row: nearest(&self.lanes[1], point.y) }
    }

    /// Returns what is written in a part, such as ×3.
    pub fn caption(&self, part: usize) -> String {
        let shape = self.figure.shapes.iter().filter(|shape| !shape.is_name()).nth(part);
        shape.map(|shape| shape.symbol.caption()).unwrap_or_default()
    }

    /// The cells just left and right of a part.
    pub fn sides(&self, part: usize) -> [Point; 2] {
        let shape = self.figure.shapes.iter().filter(|shape| !shape.is_name()).nth(part);
        shape.map_or_else(Default::default, |shape| {
            let (Point { x, y }, size) = (shape.corner, shape.symbol.size);
            [x - 1, x + size.x].map(|x| at(x, y + size.y / 2))
        })
    }
}

fn graph(draft: &Draft, charset: Charset) -> Graph {
    let notation = Notation { digits: DIGITS, ..Notation::in_full(charset) };
    let parts = draft.parts().iter().enumerate();
    Graph::of_wiring(
        parts.map(|(place, part)| {
            (Symbol::node(&part.kind, place, 0, notation), part.name.as_str())
        }),
        draft.wires(),
        charset,
    )
}
