//! What the editor shows while rules are its only moves.

use super::rules::Rules;
use super::{Editor, Mode};
use crate::app::tui::widgets::good_news;
use crate::math::model::rewriting::{Rewrite, Step, has_same_equations};
use crate::math::model::{Kind, Machine, Slot};
use crate::notation::narration::rewriting::{equations, label, rule, sentences};
use crate::notation::text::motion::{self, Motion, Way};
use crate::notation::text::{Grid, Ink, Line, Link, Notation, Point, Sheet, count};

const TICKS: usize = 24;
/// How long a part takes to its new place.
const FLIGHT: usize = 600;

impl Editor {
    fn brief(&self) -> Notation {
        Notation { entries: usize::MAX, digits: 9, ..Notation::brief(self.options.theme.charset) }
    }

    /// Returns the stream of each port and each register. Each input is fed 1, 0, 0, ….
    pub(super) fn streams(&self, height: usize) -> Sheet {
        let mut grid = Grid::new(self.options.theme.charset, 1);
        let Some(circuit) = &self.editing.shown().assessment.circuit else { return grid.sheet(1) };
        let impulse = std::iter::once(vec![circuit.field().one(); circuit.inputs().len()]);
        let ticks = Vec::from_iter(Machine::Circuit(circuit.clone()).ticks(impulse).take(TICKS));
        let (touched, mut nodes) =
            (self.touched(), [circuit.inputs(), circuit.outputs(), circuit.registers()].concat());
        let is_touched = |node: usize| touched.contains(&circuit.label(node));
        // Where not all fit, the outputs stay, and so do the registers that have just changed.
        while nodes.len() > height
            && let Some(place) = nodes
                .iter()
                .rposition(|&node| !is_touched(node) && circuit.nodes()[node].kind != Kind::Output)
        {
            nodes.remove(place);
        }
        for node in nodes {
            let ink = match circuit.nodes()[node].kind {
                Kind::Output => Ink::Output,
                _ if is_touched(node) => Ink::Live,
                _ => Ink::Plain,
            };
            let cells =
                ticks.iter().map(|tick| Line::new(self.brief().number(&tick.signals[node]), ink));
            grid.named_row(Line::new(circuit.label(node), Ink::Strong), cells);
        }
        grid.sheet(1)
    }

    /// Returns the names of the parts that the latest rule is about, has changed or has made.
    pub(super) fn touched(&self) -> Vec<&str> {
        let Some((rewrite, before)) = self.rules.as_ref().and_then(|rules| rules.latest.as_ref())
        else {
            return Vec::new();
        };
        let changed =
            self.editing.shown().draft.parts().iter().filter(|part| !before.parts().contains(part));
        changed.map(|part| part.name.as_str()).chain(rewrite.subjects()).collect()
    }

    /// A part that has moved comes from its old place, and a new part from the part that the rule is about.
    /// A part that goes, or that is mixed in, travels to that part.
    pub(super) fn rule_motion(&self) -> Motion {
        let (mut motion, state) = (Motion::default(), self.editing.shown());
        let Some((rewrite, before)) = self.rules.as_ref().and_then(|rules| rules.latest.as_ref())
        else {
            return motion;
        };
        let old_slot = |name: &str| {
            before
                .parts()
                .iter()
                .position(|part| part.name == name)
                .map(|place| before.slots()[place])
        };
        let mut fly = |text: String, from: Slot, to: Slot| {
            let (from, to) = (state.board.centre(from), state.board.centre(to));
            let between = |axis: fn(Point) -> usize, step: usize| {
                (axis(from) * (20 - step) + axis(to) * step + 10) / 20
            };
            let cells = (0..=20).map(|step| Point {
                x: between(|point| point.x, step),
                y: between(|point| point.y, step),
            });
            motion.send(text, Way::Along(cells.collect()), 0..FLIGHT);
        };
        let (subject, mut arriving) = (rewrite.subjects().last().copied(), Vec::new());
        for (place, (part, &slot)) in
            state.draft.parts().iter().zip(state.draft.slots()).enumerate()
        {
            if let Some(origin) =
                old_slot(&part.name).or_else(|| old_slot(subject?)).filter(|&origin| origin != slot)
            {
                fly(state.board.caption(place), origin, slot);
                arriving.push(place);
            }
        }
        let is_left = |name: &str| state.draft.parts().iter().any(|part| part.name == name);
        let is_mixed_in = |name: &str| match rewrite {
            Rewrite::Change { register, holds } => register != name && holds.contains_key(name),
            _ => false,
        };
        for (part, &slot) in before
            .parts()
            .iter()
            .zip(before.slots())
            .filter(|(part, _)| part.kind.value().is_some())
        {
            if let Some(end) = subject
                .and_then(old_slot)
                .filter(|&end| end != slot && (!is_left(&part.name) || is_mixed_in(&part.name)))
            {
                fly(part.name.clone(), slot, end);
            }
        }
        for place in arriving {
            [motion::Kind::Node, motion::Kind::Value]
                .into_iter()
                .for_each(|kind| motion.hide(kind.of(place), FLIGHT));
        }
        motion
    }

    /// Returns the title and the content of the pane beside the circuit.
    pub(super) fn rule_pane(&self, rules: &Rules, width: usize) -> (String, Sheet) {
        // A line that goes on is indented.
        let wrapped = |mark: &str, text: String, ink: Ink| {
            let lines =
                Line::new(text, ink).wrapped(width.saturating_sub(2), self.options.theme.charset);
            let marks = [mark].into_iter().chain(std::iter::repeat("  "));
            Vec::from_iter(marks.zip(lines).map(|(mark, line)| Line::new(mark, ink).then(line)))
        };
        let Mode::Choosing(choice) = &self.mode else {
            let listed = |lines: Vec<String>, ink| {
                lines.into_iter().flat_map(move |line| wrapped("", line, ink))
            };
            let mut lines =
                Vec::from_iter(listed(equations(self.editing.settled(), self.brief()), Ink::Plain));
            if let Some(goal) = self.other_equations(rules) {
                lines.extend([Line::default(), Line::new("The goal", Ink::Strong)]);
                lines.extend(listed(goal, Ink::Faint));
            }
            return ("In each tick".into(), Sheet::figure(lines));
        };
        let (mut lines, mut focus) = (Vec::new(), Point::default());
        for (place, rewrite) in choice.offered.iter().enumerate() {
            let (mark, ink) =
                if place == choice.place { ("▸ ", Ink::Current) } else { ("  ", Ink::Plain) };
            lines.extend(
                wrapped(mark, label(rewrite, self.brief()), ink)
                    .into_iter()
                    .map(|line| line.linked(Link::Entry(place))),
            );
            focus.y = if place == choice.place { lines.len() - 1 } else { focus.y };
        }
        if self.editing.settled().parts()[choice.part].kind.is_register()
            && choice.factor.is_empty()
        {
            lines.push(Line::faint("Type a factor to"));
            lines.push(Line::faint("scale or mix it."));
        }
        let notes = choice.offered.get(choice.place).map(|rewrite| {
            let [before, after] = rule(rewrite).picture;
            vec![Line::faint(before), Line::faint(format!("= {after}"))]
        });
        let sheet = Sheet { focus, notes: notes.unwrap_or_default(), ..Sheet::figure(lines) };
        (format!("Rules for {}", self.name_in(self.editing.settled(), choice.part)), sheet)
    }

    /// Returns the goal's equations, unless the circuit has them already. The proof's last step has the goal
    /// with the names that its registers have here.
    fn other_equations(&self, Rules { rewriting, .. }: &Rules) -> Option<Vec<String>> {
        let goal = &rewriting.goal.as_ref().and(rewriting.steps.last())?.draft;
        (!has_same_equations(self.editing.settled(), goal)).then(|| equations(goal, self.brief()))
    }

    pub(super) fn rule_score(&self, Rules { rewriting, .. }: &Rules) -> Line {
        let (draft, goal) = (&self.editing.shown().draft, rewriting.goal.as_ref());
        let size = match goal.filter(|goal| {
            goal.registers() == rewriting.start.registers()
                && goal.parts().len() < rewriting.start.parts().len()
        }) {
            Some(goal) => {
                format!("{} (goal {})", count(draft.parts().len(), "part"), goal.parts().len())
            }
            None => format!(
                "{} (goal {})",
                count(draft.registers(), "register"),
                rewriting.fewest_registers()
            ),
        };
        let moves = match self.attempt {
            Some(_) => format!("{} (best {})", count(self.editing.moves(), "move"), rewriting.best),
            None => format!("step {} of {}", self.editing.moves(), rewriting.best),
        };
        Line::faint(format!("{size} • {moves}"))
    }

    pub(super) fn rule_messages(&self, rules: &Rules) -> Vec<Line> {
        let Rules { rewriting, latest, .. } = rules;
        let lead = Line::new(if self.is_idle() { "" } else { "Preview: " }, Ink::Feedback);
        let said = latest.as_ref().map(|(rewrite, before)| {
            lead.with(sentences(rewrite, before, self.brief()), Ink::Plain)
        });
        let moves = self.editing.moves();
        let lacks_only_wiring = rewriting.goal.is_some() && self.other_equations(rules).is_none();
        let may_regroup =
            matches!(rewriting.steps.last(), Some(Step { rewrite: Rewrite::Regroup(_), .. }));
        let next = match &self.mode {
            Mode::Choosing(choice) if choice.offered.is_empty() => {
                Some(Line::plain("Type a number other than 0, such as 2 or -1/3."))
            }
            Mode::Choosing(_) => None,
            _ if self.is_solved() && moves > rewriting.best => Some(good_news(format!(
                "Solved in {moves} moves. It can be done in {}.",
                rewriting.best
            ))),
            _ if self.is_solved() => Some(good_news(format!(
                "Solved in {}, and the output never changed.",
                count(moves, "move")
            ))),
            _ if self.is_goal_reached() && rewriting.goal.is_none() => {
                Some(good_news("No circuit with this output has fewer registers."))
            }
            _ if self.is_goal_reached() => {
                Some(good_news("This is the goal, and no step has changed the output."))
            }
            _ if self.is_question() => {
                Some(Line::new("Press Space for the next step.", Ink::Accent))
            }
            _ if lacks_only_wiring && may_regroup && self.attempt.is_some() => Some(Line::new(
                "These are the goal's equations. Press Enter, and choose Regroup the wires.",
                Ink::Accent,
            )),
            _ if said.is_some() => None,
            _ if self.attempt.is_none() => Some(Line::plain(
                "The tape has the stream that each register holds. Press Space for the next step \
                 of the proof, or Enter on a part to choose a rule yourself.",
            )),
            _ => Some(Line::plain(
                "Go to a part, and press Enter to see the rules that apply to it.",
            )),
        };
        self.notice.clone().into_iter().chain(said).chain(next).collect()
    }
}
