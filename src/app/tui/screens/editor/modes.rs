//! Placing, wiring, moving, cutting and typing: how each begins, goes on and ends.

use super::{Editor, Mode};
use crate::app::tui::Typing;
use crate::app::tui::widgets::{TextBox, problem};
use crate::math::model::draft::{Defect, Edit};
use crate::math::model::{Kind, Slot, Wire};
use crate::notation::input::read_number;
use crate::notation::text::Line;

impl Editor {
    /// Shows a new part at the cursor or near it, and takes the cursor there. With a wire, the part
    /// goes into that.
    pub(super) fn try_placing(&mut self, kind: Kind, wire: Option<usize>) {
        let edit = match wire.filter(|_| !matches!(kind, Kind::Input | Kind::Output)) {
            Some(wire) => Edit::Insert(kind, self.cursor, wire),
            None => Edit::Add(kind, self.cursor),
        };
        if self.try_out(edit) {
            self.cursor = self.editing.shown().draft.slots().last().copied().unwrap_or(self.cursor);
        }
    }

    /// The part at the cursor. If there is none, it says that one is needed to do this.
    pub(super) fn part_to(&mut self, deed: &str) -> Option<usize> {
        let part = self.part_at_cursor();
        self.notice = part.is_none().then(|| {
            problem(format!("First go to the part to {deed}, with the arrow keys or a click."))
        });
        part
    }

    /// Places a part at the cursor, or into the picked wire, half-way along it.
    pub(super) fn place(&mut self, kind: Kind) {
        let picked = if let Mode::Picking(wire) = self.mode { Some(wire) } else { None };
        if let Some(Wire { from, to }) = picked.map(|wire| self.editing.settled().wires()[wire]) {
            let [from, to] = [from, to].map(|part| self.editing.settled().slots()[part]);
            self.cursor =
                Slot { column: from.column.midpoint(to.column), row: from.row.midpoint(to.row) };
        }
        self.try_placing(kind, picked);
        self.settle();
    }

    /// The wire goes into the part at the cursor if that is all that the part lacks. A register is
    /// the exception: it is usually wired to the output first, and then to a second part.
    pub(super) fn begin_wire(&mut self) {
        let Some(part) = self.part_to("wire") else { return };
        let is_fed = match self.editing.settled().parts()[part].kind {
            Kind::Output => true,
            Kind::Register(_) => false,
            _ => self.lacks_only_input(part),
        };
        self.mode = if is_fed { Mode::Feeding(part) } else { Mode::Wiring(part) };
    }

    pub(super) fn lacks_only_input(&self, part: usize) -> bool {
        self.editing.shown().assessment.defects.iter().any(|defect| match *defect {
            Defect::Loose { part: loose, lacks_in, lacks_out, .. } => {
                loose == part && lacks_in && !lacks_out
            }
            _ => false,
        })
    }

    /// Returns the wire that `+` begins: the present one in the other direction, or else another from
    /// the source of the last one.
    pub(super) fn other_wire(&self) -> Option<Mode> {
        let draft = self.editing.settled();
        let kind = |part: usize| &draft.parts()[part].kind;
        match self.mode {
            Mode::Wiring(part) if *kind(part) != Kind::Input => Some(Mode::Feeding(part)),
            Mode::Feeding(part) if *kind(part) != Kind::Output => Some(Mode::Wiring(part)),
            Mode::Idle => draft.part_at(self.last_source?).map(Mode::Wiring),
            _ => None,
        }
    }

    pub(super) fn begin_other_wire(&mut self) {
        if let Some(mode @ (Mode::Wiring(part) | Mode::Feeding(part))) = self.other_wire() {
            self.mode = mode;
            self.go_to(self.editing.settled().slots()[part]);
        }
    }

    /// Returns the wires that can be picked: those of any loop with no register, and then those of the
    /// part at the cursor.
    fn wires_to_pick(&self) -> Vec<usize> {
        let (draft, defects) = (self.editing.settled(), &self.editing.shown().assessment.defects);
        let is_in_loop = |wire: &usize| {
            let Wire { from, to } = draft.wires()[*wire];
            defects.iter().any(|defect| match defect {
                Defect::Loop(parts) => parts.contains(&from) && parts.contains(&to),
                _ => false,
            })
        };
        let own = self.part_at_cursor().map(|part| draft.wires_at(part)).unwrap_or_default();
        let mut wires = Vec::from_iter(
            (0..draft.wires().len()).filter(|wire| is_in_loop(wire) || own.contains(wire)),
        );
        wires.sort_by_key(|wire| (!is_in_loop(wire), !own.contains(wire)));
        wires
    }

    pub(super) fn begin_cut(&mut self) {
        if let Some(&wire) = self.wires_to_pick().first() {
            self.mode = Mode::Picking(wire);
        } else if self.part_to("cut a wire at").is_some() {
            self.notice = Some(problem("This part has no wire to cut."));
        }
    }

    pub(super) fn begin_typing(&mut self) {
        let part = self.part_at_cursor();
        if let Some((part, value)) =
            part.and_then(|part| Some((part, self.editing.settled().parts()[part].kind.value()?)))
        {
            self.mode = Mode::Typing(part, TextBox::selected(value.to_string()));
        }
    }

    /// A number takes effect with every key. Text that is not yet a number leaves it as it was.
    pub(super) fn take_text(&mut self, typing: Typing) {
        if self.is_idle() && typing.starts_number() {
            self.begin_typing();
            self.notice = self.is_idle().then(|| {
                problem("Only a register or a multiplier has a number. Go to one, and then type.")
            });
        }
        let Mode::Typing(part, text) = &mut self.mode else { return };
        if text.take(typing) {
            self.notice = None;
            match (read_number(text.text(), self.editing.settled().field()), *part) {
                (Ok(value), part) => _ = self.try_out(Edit::SetValue(part, value)),
                (Err(_), _) => self.editing.drop_trial(),
            }
        }
    }

    /// An arrow key, or with no direction Tab.
    pub(super) fn step(&mut self, direction: Option<(i32, i32)>) {
        let (draft, wires) = (self.editing.settled(), self.wires_to_pick());
        if let Mode::Picking(wire) = &mut self.mode {
            let by = direction.map_or(1, |(right, down)| right + down);
            let place = wires
                .iter()
                .position(|known| known == wire)
                .map(|place| (place as i32 + by).rem_euclid(wires.len() as i32));
            return *wire = place.map_or(*wire, |place| wires[place as usize]);
        }
        let inside = |lane: i32| lane.clamp(0, Slot::EXTENT - 1);
        let reading_order = |slot: &&Slot| {
            (
                (slot.row, slot.column) <= (self.cursor.row, self.cursor.column),
                slot.row,
                slot.column,
            )
        };
        let slot = match direction {
            Some((right, down)) => Slot {
                column: inside(self.cursor.column + right),
                row: inside(self.cursor.row + down),
            },
            None => draft.slots().iter().min_by_key(reading_order).copied().unwrap_or(self.cursor),
        };
        if self.end_typing() {
            self.go_to(slot);
        }
    }

    /// What is under way follows the cursor.
    pub(super) fn go_to(&mut self, slot: Slot) {
        self.cursor = slot;
        self.editing.drop_trial();
        let edit = match (&mut self.mode, self.editing.settled().part_at(slot)) {
            (&mut Mode::Wiring(from), Some(to)) if to != from => Edit::Connect(Wire { from, to }),
            (&mut Mode::Feeding(to), Some(from)) if to != from => Edit::Connect(Wire { from, to }),
            (&mut Mode::Moving(part), _) => Edit::Move(part, slot),
            (Mode::Dragging { part, has_left, .. }, there) => {
                *has_left |= there != Some(*part);
                match there {
                    _ if !*has_left => return,
                    Some(to) => Edit::Connect(Wire { from: *part, to }),
                    None => Edit::Move(*part, slot),
                }
            }
            (Mode::Fetching(kind, wire), _) => {
                let (kind, wire) = (kind.clone(), *wire);
                return self.try_placing(kind, wire);
            }
            _ => return,
        };
        self.try_out(edit);
    }

    pub(super) fn finish(&mut self) {
        match (&self.mode, self.part_at_cursor()) {
            (
                &Mode::Wiring(from) | &Mode::Dragging { part: from, has_left: true, .. },
                Some(to),
            ) => self.connect(Wire { from, to }),
            (&Mode::Feeding(to), Some(from)) => self.connect(Wire { from, to }),
            (Mode::Wiring(_) | Mode::Feeding(_), None) => {
                self.notice = Some(problem("A wire ends at a part. Go to one, or press Esc."))
            }
            (Mode::Dragging { has_left: false, was_chosen: true, .. }, _) => {
                self.mode = Mode::Idle;
                self.begin_typing();
            }
            (&Mode::Picking(wire), _) => self.apply(Edit::Cut(wire)),
            (Mode::Typing(_, text), _) => {
                match read_number(text.text(), self.editing.settled().field()) {
                    Ok(_) => self.settle(),
                    Err(error) => self.notice = Some(problem(error)),
                }
            }
            _ => self.settle(),
        }
    }

    pub(super) fn cancel(&mut self) {
        if let Mode::Moving(part) = self.mode {
            self.cursor = self.editing.settled().slots()[part];
        }
        self.mode = Mode::Idle;
        self.editing.drop_trial();
    }

    fn connect(&mut self, wire: Wire) {
        let draft = self.editing.settled();
        self.notice = draft.displaced_by(wire).map(|old| {
            let (old, name) = (draft.wires()[old].from, self.name(wire.to));
            Line::faint(match old == wire.from {
                true => "That wire is there already.".into(),
                false => format!(
                    "The wire from {} to {name} is gone: only an adder takes two wires in. u \
                     undoes.",
                    self.name(old)
                ),
            })
        });

        self.last_source = Some(draft.slots()[wire.from]);
        // A wire that is refused stays in hand, so that Esc drops it and does not leave.
        if self.try_out(Edit::Connect(wire)) || !self.is_wiring() {
            self.settle();
        }
    }
}
