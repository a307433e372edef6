//! Lays out any graph: nodes go into the slots of a coarse grid, and wires find their way between.

mod board;
mod graph;
mod placement;
mod routing;
mod seating;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use graph::Graph;
use placement::Slot;

use super::Figure;

/// Past this, a drawing is slower to make and harder to read than a listing.
const MOST_NODES: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Room {
    /// A page, or a pane as wide as the screen.
    Wide,
    /// Half a screen.
    Narrow,
}

/// Where the nodes of one graph go. It stays good when only their values change.
#[derive(Clone, Debug)]
pub struct Layout {
    slots: Vec<Slot>,
    room: Room,
    /// The last drawing. Its wires stay good for as long as no symbol changes its size.
    routed: Arc<Mutex<Option<Figure>>>,
}

impl Layout {
    /// The clearest of a few attempts. It is the same every time.
    pub fn find(graph: &Graph, room: Room) -> Option<Self> {
        let attempts = match graph.nodes.len() {
            0..=14 => 10,
            15..=40 => 3,
            41..=MOST_NODES => 1,
            _ => 0,
        };
        let layouts = (0..attempts).map(|seed| Self {
            slots: placement::place(graph, room, seed),
            room,
            routed: Arc::default(),
        });
        let judged = layouts.filter_map(|layout| Some((layout.route(graph)?.1, layout)));
        judged.min_by_key(|(clutter, _)| *clutter).map(|(_, layout)| layout)
    }

    pub fn figure(&self, graph: &Graph) -> Option<Figure> {
        let symbols = graph.nodes.iter().map(|node| &node.symbol);
        let last = self.last_routed().clone().filter(|figure| figure.charset == graph.charset);
        last.and_then(|figure| figure.with_symbols(symbols))
            .or_else(|| self.route(graph).map(|(figure, _)| figure))
    }

    fn last_routed(&self) -> MutexGuard<'_, Option<Figure>> {
        self.routed.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The drawing, and a measure of how cluttered it is.
    fn route(&self, graph: &Graph) -> Option<(Figure, usize)> {
        let (mut figure, crossings) = routing::route(graph, &self.slots)?;
        let (columns, width) = match self.room {
            Room::Wide => (2, 74),
            Room::Narrow => (1, 35),
        };
        figure.squeeze(columns);
        let (size, bends) =
            (figure.size(), figure.paths.iter().map(|path| path.corners.len() - 2).sum::<usize>());
        let overflow = 3 * size.x.saturating_sub(width) + 12 * size.y.saturating_sub(12);
        let clutter = 40 * crossings
            + 5 * bends
            + size.y
            + overflow
            + placement::strain(graph, &self.slots) / 2;
        *self.last_routed() = Some(figure.clone());
        Some((figure, clutter))
    }
}
