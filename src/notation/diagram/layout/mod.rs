//! Lays out any graph: nodes go into the slots of a coarse grid, and wires find their way between.

mod board;
mod footprints;
mod graph;
mod grid;
mod placement;
mod routing;
mod search;
mod zones;

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard};

pub use board::Board;
use footprints::Spacing;
pub use graph::Graph;

use super::Figure;
use crate::math::model::Slot;
use crate::math::work::locked;

/// Past this, a drawing is slower to make and harder to read than a listing.
const MOST_NODES: usize = 300;
const DRAWINGS_KEPT: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Room {
    /// A page, or a pane as wide as the screen.
    Wide,
    /// Half a screen.
    Narrow,
    /// The editor's pane.
    Board,
}

/// Where the nodes of one graph go. It stays good when only their values change.
#[derive(Clone, Debug)]
pub struct GraphLayout {
    slots: Vec<Slot>,
    room: Room,
    /// The drawings so far, the newest first. The wires of each are good for any symbols of its
    /// sizes.
    routed: Arc<Mutex<VecDeque<Figure>>>,
}

impl GraphLayout {
    /// Finds a layout with the given slots, or else takes the clearest of a few attempts. It is the
    /// same every time.
    pub fn find(graph: &Graph, given: Option<&[Slot]>, room: Room) -> Option<Self> {
        if let Some(slots) = given.filter(|slots| slots.len() <= MOST_NODES) {
            let layout = Self { slots: slots.to_vec(), room, routed: Arc::default() };
            return layout.route(graph).map(|_| layout);
        }
        Self::clearest(graph, placement::candidates(graph, room), room)
    }

    fn clearest(graph: &Graph, candidates: Vec<Vec<Slot>>, room: Room) -> Option<Self> {
        let mut judged = Vec::new();
        for slots in candidates {
            let layout = Self { slots, room, routed: Arc::default() };
            judged.extend(layout.route(graph).map(|(_, clutter)| (clutter, layout)));
        }
        judged.into_iter().min_by_key(|(clutter, _)| *clutter).map(|(_, layout)| layout)
    }

    pub fn figure(&self, graph: &Graph) -> Option<Figure> {
        let symbols = graph.nodes.iter().map(|node| &node.symbol);
        let adapt = |figure: &Figure| figure.with_symbols(graph.charset, symbols.clone());
        let known = self.routed().iter().find_map(adapt);
        match known {
            Some(figure) => Some(figure),
            None => self.route(graph).map(|(figure, _)| figure),
        }
    }

    fn routed(&self) -> MutexGuard<'_, VecDeque<Figure>> {
        locked(&self.routed)
    }

    /// The drawing, and a measure of how cluttered it is.
    fn route(&self, graph: &Graph) -> Option<(Figure, usize)> {
        let routing::Routed { mut figure, crossings, .. } =
            routing::route(graph, &self.slots, Spacing::Loose, None)?;
        let (columns, width) = match self.room {
            Room::Wide => (2, 74),
            Room::Narrow => (1, 35),
            Room::Board => (2, 54),
        };
        figure.squeeze(columns);
        let size = figure.size();
        let bends = figure.paths.iter().map(|path| path.corners.len() - 2).sum::<usize>();
        let overflow = 3 * size.x.saturating_sub(width) + 12 * size.y.saturating_sub(12);
        let clutter = 40 * crossings
            + 5 * bends
            + size.y
            + overflow
            + placement::strain(graph, &self.slots) / 2;
        let mut routed = self.routed();
        routed.push_front(figure.clone());
        routed.truncate(DRAWINGS_KEPT);
        Some((figure, clutter))
    }
}
