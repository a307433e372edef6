//! What the editor says under the board: what is under way, what is loose, or how it compares.

use super::{Editor, Mode};
use crate::app::session::editing::diagnosis;
use crate::app::tui::widgets::good_news;
use crate::math::model::Draft;
use crate::math::model::Kind;
use crate::math::model::draft::Defect;
use crate::math::model::equality::Likeness;
use crate::notation::text::{Ink, Line, Notation, count, phrases};

impl Editor {
    /// The most needed first.
    pub(super) fn messages(&self) -> Vec<Line> {
        if let Some(rules) = &self.rules {
            return self.rule_messages(rules);
        }
        let state = self.editing.shown();
        let said = self.notice.clone().into_iter();
        if let Some(guidance) = self.guidance() {
            return said.chain([Line::new(guidance, Ink::Accent)]).collect();
        }
        let (mut defects, here) =
            (state.assessment.defects.clone(), state.draft.part_at(self.cursor));
        defects.sort_by_key(|defect| {
            !matches!(defect, Defect::Loop(_))
                && here.is_none_or(|part| !defect.parts().contains(&part))
        });
        let crowded = (!state.board.is_wired).then(|| {
            Line::new(
                "There is no room for the wires, so they are not drawn. Press f to tidy up.",
                Ink::Bad,
            )
        });
        let is_empty =
            state.draft.parts().iter().all(|part| matches!(part.kind, Kind::Input | Kind::Output));
        let start = (is_empty && state.draft.wires().is_empty()).then(|| {
            Line::plain(
                "Place a part at the cursor with its key, such as r, or drag it from the list.",
            )
        });
        let defects = defects.iter().map(|defect| self.advice(defect));
        let guess = (self.is_guess && state.assessment.is_finished())
            .then(|| Line::new("Press = to make this circuit your guess.", Ink::Accent));
        said.chain(crowded).chain(start).chain(defects).chain(self.verdict()).chain(guess).collect()
    }

    /// Returns a line that says where the cursor has stayed after a wire.
    pub(super) fn whereabouts(&self) -> Option<Line> {
        let here = self.part_at_cursor().filter(|_| self.is_idle())?;
        let Some(Mode::Wiring(source)) = self.other_wire() else { return None };
        let line = Line::faint(" The cursor is on ")
            .with(self.name(here), Ink::Current)
            .with(". ", Ink::Faint);
        Some(line.with("+", Ink::Accent).with(
            if source == here {
                " starts a wire from it ".into()
            } else {
                format!(" another wire from {} ", self.name(source))
            },
            Ink::Faint,
        ))
    }

    /// An adder has no name on the board.
    pub(super) fn name(&self, part: usize) -> String {
        self.name_in(&self.editing.shown().draft, part)
    }

    pub(super) fn name_in(&self, draft: &Draft, part: usize) -> String {
        let part = &draft.parts()[part];
        if part.kind == Kind::Adder {
            "an adder".into()
        } else {
            Line::plain(&part.name).truncated(12, self.options.theme.charset).to_string()
        }
    }

    /// Says what the wire that is being drawn would do.
    fn connecting(&self, from: usize, to: usize) -> String {
        let draft = self.editing.settled();
        let mut text = format!("Enter connects {} to {}.", self.name(from), self.name(to));
        let replaced = draft.wires().iter().find(|wire| wire.to == to && wire.from != from);
        if let Some(old) = replaced.filter(|_| draft.parts()[to].kind != Kind::Adder) {
            text += &format!(" That replaces the wire from {}.", self.name(old.from));
        }
        if self.other_wire().is_some() {
            text += " For a wire in the other direction, press +.";
        }
        text
    }

    fn guidance(&self) -> Option<String> {
        let there = self.part_at_cursor();
        Some(match self.mode {
            Mode::Wiring(from) if there == Some(from) => format!(
                "A wire from {}: go to the part that it should feed, and press Enter. Enter right \
                 here wires it to itself.{}",
                self.name(from),
                if self.lacks_only_input(from) {
                    " For a wire into it instead, press +."
                } else {
                    ""
                }
            ),
            Mode::Wiring(from) => {
                match there.filter(|&to| self.editing.settled().parts()[to].kind != Kind::Input) {
                    Some(to) => self.connecting(from, to),
                    None => format!(
                        "A wire from {}: go to the part that it should feed, or click it.",
                        self.name(from)
                    ),
                }
            }
            Mode::Feeding(to) => match there.filter(|&from| {
                from != to && self.editing.settled().parts()[from].kind != Kind::Output
            }) {
                Some(from) => self.connecting(from, to),
                None => format!(
                    "What should feed {}? Go to that part, and press Enter.{}",
                    self.name(to),
                    if self.other_wire().is_some() {
                        " For a wire out of it instead, press +."
                    } else {
                        ""
                    }
                ),
            },
            Mode::Dragging { part, has_left: true, .. } => match there {
                Some(to) if to == part => format!("Let go to wire {} to itself.", self.name(part)),
                Some(to) => format!("Let go to wire {} to {}.", self.name(part), self.name(to)),
                None => format!(
                    "Let go to put {} here. To wire it, go on to another part, or back to itself.",
                    self.name(part)
                ),
            },
            Mode::Moving(part) => {
                format!("The arrow keys now drag {}; or click where it should go.", self.name(part))
            }
            Mode::Picking(wire) => {
                let wire = self.editing.settled().wires()[wire];
                format!(
                    "Enter or a second click cuts the wire from {} to {}. r, m or a puts a new \
                     part into it.",
                    self.name(wire.from),
                    self.name(wire.to)
                )
            }
            Mode::Typing(..) => "Type a number, such as 3, -1 or 1/2. The output follows.".into(),
            Mode::Fetching(_, Some(_)) => "Let go to put it into this wire.".into(),
            Mode::Idle | Mode::Choosing(_) | Mode::Dragging { .. } | Mode::Fetching(..) => {
                return None;
            }
        })
    }

    fn advice(&self, defect: &Defect) -> Line {
        let (mark, text) = match *defect {
            Defect::NoOutput => ("?", "There is no output. Press o to place one.".into()),
            Defect::Loop(ref parts) => {
                let mut names = Notation::brief(self.options.theme.charset)
                    .list(parts, |&part| self.name(part));
                names
                    .rfind(", ")
                    .into_iter()
                    .for_each(|last| names.replace_range(last..=last, " and"));
                (
                    "!",
                    format!(
                        "The loop through {names} has no register. Pick one of its wires with x \
                         or a click; then r puts a register in, or Enter cuts it."
                    ),
                )
            }
            Defect::Loose { part, wires_in, lacks_in, lacks_out } => {
                let kind = &self.editing.shown().draft.parts()[part].kind;
                let advice = match (lacks_in, lacks_out, kind) {
                    (true, true, _) if wires_in == 0 => {
                        "has no wire in and none out. Press w on it to start one."
                    }
                    (true, true, _) => {
                        "needs a second wire in, and one out. Press w on it to start the wire out."
                    }
                    (false, ..) => {
                        "has no wire out. Press w on it, and go to the part it should feed."
                    }
                    (.., Kind::Adder) => {
                        "needs two wires in or more. Press w on a part that should send a number."
                    }
                    (.., Kind::Register(_)) => {
                        "has no wire in, and gets 0. Press w on the part that should send the \
                         number, which may be the register itself."
                    }
                    _ => "has no wire in. Press w on the part that should send the number.",
                };
                (
                    "?",
                    format!(
                        "{} {advice}",
                        if *kind == Kind::Adder { "An adder".into() } else { self.name(part) }
                    ),
                )
            }
        };
        Line::new(format!("{mark} "), Ink::Bad).with(text, Ink::Plain)
    }

    fn verdict(&self) -> Option<Line> {
        let (state, notation) = (self.editing.shown(), Notation::brief(self.options.theme.charset));
        let is_finished = state.assessment.is_finished();
        let Some(target) = &self.editing.target else {
            return is_finished.then(|| {
                good_news("A finished circuit. ")
                    .with("Space runs signals through it, and Ctrl-S saves it.", Ink::Plain)
            });
        };
        let is_open = target.scenario.ports().0 > 0;
        let agreement = match state.assessment.likeness.as_ref()? {
            Likeness::Equal if self.attempt.is_none() => {
                "It behaves as it did when you opened it, which is the target here.".into()
            }
            Likeness::Fits(terms) if self.is_guess => {
                format!("It gives your first {}.", count(*terms, "term"))
            }
            Likeness::Equal if is_open => "It behaves as the target does, on every input.".into(),
            Likeness::Equal => "It gives every term of the target.".into(),
            Likeness::Fits(terms) => format!("It gives the list's {}.", count(*terms, "term")),
            Likeness::OtherPorts | Likeness::OtherAlphabet => {
                let ports = phrases::of_ports(target.scenario.ports());
                let text = format!(
                    "The target has {ports}, and yours must use as many: an input counts once it \
                     reaches an output."
                );
                return Some(Line::new("✗ ", Ink::Bad).with(text, Ink::Plain));
            }
            Likeness::Differs(_) => {
                let (tick, output, numbers) = state.assessment.first_difference()?;
                let [yours, wanted] = numbers.map(|number| notation.number(number));
                let place = state.assessment.of_output(output);
                let mut text = format!(
                    "The first difference is at tick {tick}{place}: yours gives {yours}, and the \
                     target {wanted}."
                );
                if let Some(reversal) = diagnosis::reversal(state, target, notation) {
                    text = format!("{text} {reversal}");
                }
                return Some(Line::new("✗ ", Ink::Bad).with(text, Ink::Plain));
            }
        };
        if let Some(demand) = state.assessment.unmet_demand.as_ref().filter(|_| is_finished) {
            return Some(Line::new("✗ ", Ink::Bad).with(demand, Ink::Plain));
        }
        let registers = state.draft.registers();
        Some(match target.fewest_registers {
            _ if !is_finished => Line::plain(
                "The output is right already. Wire each marked part, or remove it with Del.",
            ),
            None => good_news(agreement),
            Some(fewest) if registers > fewest => good_news("Solved. ").with(
                format!(
                    "{agreement} You used {}, and it can be done with {fewest}.",
                    count(registers, "register")
                ),
                Ink::Plain,
            ),
            Some(_) => good_news("Solved, with the fewest registers. ").with(agreement, Ink::Plain),
        })
    }
}
