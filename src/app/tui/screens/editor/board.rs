//! The pane with the circuit: its marks, the cursor, and how far it is scrolled.

use ratatui::layout::{Position, Rect};

use super::{Editor, Mode};
use crate::app::tui::Frame;
use crate::app::tui::keymap::Scroll;
use crate::app::tui::widgets::Pane;
use crate::math::model::Slot;
use crate::math::model::draft::Defect;
use crate::notation::diagram::{Canvas, Part};
use crate::notation::text::motion;
use crate::notation::text::{Ink, Line, Notation, Point, Sheet};

/// How much stays in sight around the cursor.
const MARGIN: Point = Point { x: 6, y: 2 };

impl Editor {
    pub(super) fn draw_board(&self, frame: &mut Frame, area: Rect) {
        self.pane(&self.sheet(area), area).draw(frame, area, self.options.theme);
    }

    /// The point of the drawing that is at a place on the screen.
    pub(super) fn board_point(&self, at: Position, area: Rect) -> Option<Point> {
        self.pane(&self.sheet(area), area).viewport(area, self.options.theme.charset).point_at(at)
    }

    pub(super) fn scroll_board(&mut self, by: Scroll, area: Rect) {
        let area = self.scene(area).board;
        self.scrolled =
            self.pane(&self.sheet(area), area).viewport(area, self.options.theme.charset).moved(by);
    }

    pub(super) fn scroll_to_cursor(&mut self, area: Rect) {
        let (room, centre) =
            (Pane::room(self.scene(area).board), self.editing.shown().board.centre(self.cursor));
        let follow = |axis: fn(Point) -> usize| {
            axis(self.scrolled)
                .max((axis(centre) + axis(MARGIN) + 1).saturating_sub(axis(room)))
                .min(axis(centre).saturating_sub(axis(MARGIN)))
        };
        self.scrolled = Point { x: follow(|point| point.x), y: follow(|point| point.y) };
    }

    fn pane<'a>(&self, sheet: &'a Sheet, area: Rect) -> Pane<'a> {
        let (assessment, charset) = (&self.editing.shown().assessment, self.options.theme.charset);
        let formulas = match assessment
            .generating_functions(Notation { entries: 7, ..Notation::brief(charset) })
        {
            // A lesson may not have taught what they mean.
            _ if self.is_question() => Line::default(),
            Some(formulas) => Line::new(formulas.join(";  "), Ink::Output),
            None if assessment.circuit.is_some() => Line::faint("too large for a formula here"),
            None => Line::default(),
        };
        let title = match formulas.width() {
            0 => Line::new("Circuit", Ink::Strong),
            width if width + 9 > Pane::room(area).x => formulas,
            _ => Line::new("Circuit  ", Ink::Strong).then(formulas),
        };
        Pane { scrolled: Some(self.scrolled), is_flush: true, ..Pane::new(title, sheet) }
    }

    fn sheet(&self, area: Rect) -> Sheet {
        let state = self.editing.shown();
        let mut canvas = state.board.canvas();
        if let Mode::Picking(wire) = self.mode {
            state
                .board
                .cells_of(wire)
                .into_iter()
                .for_each(|cell| canvas.claim(cell, Part::Edge(wire)));
        }
        self.mark_defects(&mut canvas);
        self.mark_free_slots(&mut canvas, Pane::room(area));
        let (chosen, wires) = (state.draft.part_at(self.cursor), state.draft.wires());
        let loops =
            state.assessment.defects.iter().filter(|defect| matches!(defect, Defect::Loop(_)));
        let is_in_loop = |parts: &[usize]| {
            loops.clone().any(|defect| parts.iter().all(|part| defect.parts().contains(part)))
        };
        let is_new = |wire: usize| !self.editing.settled().wires().contains(&wires[wire]);
        let touched = self.touched();
        let ink = |part| match (part, &self.mode) {
            (Part::Node(node) | Part::Value(node), _)
                if touched.contains(&state.draft.parts()[node].name.as_str())
                    && chosen != Some(node) =>
            {
                Ink::Live
            }
            (Part::Edge(wire), _) if self.rules.is_some() => {
                if [wires[wire].from, wires[wire].to]
                    .iter()
                    .any(|&end| touched.contains(&state.draft.parts()[end].name.as_str()))
                {
                    Ink::Live
                } else {
                    part.ink()
                }
            }
            (Part::Edge(wire), &Mode::Picking(picked)) if wire == picked => Ink::Live,
            (Part::Edge(wire), _) if is_new(wire) => Ink::Live,
            (Part::Edge(wire), _) if is_in_loop(&[wires[wire].from, wires[wire].to]) => Ink::Bad,
            (Part::Cursor, _) => Ink::Current,
            (Part::Node(node) | Part::Value(node), _) if chosen == Some(node) => Ink::Current,
            (Part::Node(node) | Part::Value(node), &(Mode::Wiring(from) | Mode::Feeding(from)))
                if node == from =>
            {
                Ink::Live
            }
            (Part::Node(node) | Part::Value(node), _) if is_in_loop(&[node]) => Ink::Bad,
            (Part::Defect, _) => Ink::Bad,
            (Part::Decoration, _) => Ink::Faint,
            _ => part.ink(),
        };
        let anchor = |part| match part {
            Part::Node(node) => Some(motion::Kind::Node.of(node)),
            Part::Value(node) => Some(motion::Kind::Value.of(node)),
            _ => None,
        };
        Sheet {
            motion: self.rule_motion(),
            ..Sheet::figure(canvas.anchored_lines(&ink, &|_| None, &anchor))
        }
    }

    fn mark_defects(&self, canvas: &mut Canvas) {
        let state = self.editing.shown();
        for defect in &state.assessment.defects {
            let (mark, sides) = match *defect {
                Defect::Loose { lacks_in, lacks_out, .. } => ("?", [lacks_in, lacks_out]),
                _ => ("!", [true, false]),
            };
            let spots = defect
                .parts()
                .iter()
                .flat_map(|&part| state.board.sides(part).into_iter().zip(sides));
            for (spot, _) in spots.filter(|&(_, is_marked)| is_marked) {
                match canvas.part_at(spot) {
                    None => _ = canvas.text(spot, mark, Part::Defect),
                    Some(_) => canvas.tag(spot, mark, Part::Defect),
                }
            }
        }
    }

    /// A dot for each, as far as the pane and the parts go.
    fn mark_free_slots(&self, canvas: &mut Canvas, room: Point) {
        let state = self.editing.shown();
        let used =
            state.draft.slots().iter().chain([&self.cursor]).map(|&slot| state.board.centre(slot));
        let reach = |axis: fn(Point) -> usize| {
            used.clone().map(axis).fold(axis(room).saturating_sub(2), usize::max)
        };
        let (right, bottom) = (reach(|point| point.x), reach(|point| point.y));
        let dot = self.options.theme.charset.pick('·', '`');
        for slot in Slot::all().take_while(|&slot| state.board.centre(slot).y <= bottom) {
            let centre = state.board.centre(slot);
            if centre.x <= right {
                canvas.fill(centre, dot, Part::Decoration);
            }
        }
        if state.draft.part_at(self.cursor).is_none() && !matches!(self.mode, Mode::Choosing(_)) {
            let centre = state.board.centre(self.cursor);
            (centre.x - 2..=centre.x + 2)
                .for_each(|x| canvas.claim(Point { x, ..centre }, Part::Cursor));
        }
    }
}
