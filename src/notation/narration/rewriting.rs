//! What is said about each rule of rewriting, and a whole proof as a document.

use super::document::Block;
use crate::math::model::rewriting::{Idle, Rewrite, Step, Sum, TickEquations, undoing};
use crate::math::model::{Draft, Kind, Machine};
use crate::notation::diagram::{Diagram, Room};
use crate::notation::text::{Line, Notation, count, listed};

/// A larger circuit is clearer as its equations alone.
const MOST_PARTS_DRAWN: usize = 20;

/// A rule as such, whichever parts it is used on.
pub struct Rule {
    /// The rule's name in JSON.
    pub id: &'static str,
    pub name: &'static str,
    /// The pictures of before and after.
    pub picture: [&'static str; 2],
    pub why: &'static str,
}

pub fn rule(rewrite: &Rewrite) -> Rule {
    let (id, name, picture, why) = match rewrite {
        Rewrite::Series(_) => (
            "series",
            "Multiply in series",
            ["►(×2)►(×3)►", "►(×6)►"],
            "To multiply twice is to multiply once by the product.",
        ),
        Rewrite::Parallel(_) => (
            "parallel",
            "Add parallel paths",
            ["(×2)►(+)◄(×3)", "►(×5)►"],
            "Two multiples of the same number add up to one multiple of it.",
        ),
        Rewrite::Distribute(_) => (
            "distribute",
            "Move before adder",
            ["►(+)►(×2)", "(×2)►(+)◄(×2)"],
            "To multiply a sum is to multiply each of its terms.",
        ),
        Rewrite::Factor(_) => (
            "factor",
            "Take out a factor",
            ["(×2)►(+)◄(×2)", "►(+)►(×2)"],
            "To multiply each term of a sum is to multiply the sum.",
        ),
        Rewrite::JoinAdders(_) => (
            "join",
            "Join the adders",
            ["►(+)►(+)►", "►(+)►"],
            "It does not matter in which order numbers are added.",
        ),
        Rewrite::Trivial(_) => (
            "trivial",
            "Remove ×1 or ×0",
            ["►(×1)►", "────►"],
            "Multiplying by 1 changes nothing, and adding 0 changes nothing.",
        ),
        Rewrite::Regroup(_) => (
            "regroup",
            "Regroup the wires",
            ["►(+)►(×2)►(×3)", "(×6)►(+)◄(×6)"],
            "Each register and each output still gets the same linear combination.",
        ),
        Rewrite::Change { holds, .. } if holds.len() == 1 => (
            "scale",
            "Scale a register",
            ["►[ 1 ]►(×3)►", "►(×3)►[ 3 ]►"],
            "It is the same to multiply a number before or after it is stored.",
        ),
        Rewrite::Change { .. } => (
            "mix",
            "Mix registers",
            ["[ r ] [ q ]", "[r+q] [ q ]"],
            "Nothing is lost, since the old number can be worked out from the new one.",
        ),
        Rewrite::Merge { .. } => (
            "merge",
            "Merge two registers",
            ["[ 2 ] [ 2 ]", "[ 2 ]►●"],
            "They start equal and get the same number in each tick, so they always agree.",
        ),
        Rewrite::Drop(Idle::Zero, _) => (
            "drop-zeros",
            "Drop what stays 0",
            ["[ 0 ]►(+)►", "────►"],
            "Registers that start at 0, and are fed only by each other, hold 0 for ever.",
        ),
        Rewrite::Drop(Idle::Unread, _) => (
            "drop-unread",
            "Drop what nothing reads",
            ["►●►[ 5 ]", "────►"],
            "What these registers hold never reaches an output.",
        ),
        Rewrite::Add(Idle::Zero, ..) => (
            "add-zeros",
            "Add what stays 0",
            ["────►", "[ 0 ]►(+)►"],
            "Registers that start at 0, and are fed only by each other, hold 0 for ever.",
        ),
        Rewrite::Add(Idle::Unread, ..) => (
            "add-unread",
            "Add what nothing reads",
            ["────►", "►●►[ 5 ]"],
            "What these registers hold never reaches an output.",
        ),
    };
    Rule { id, name, picture, why }
}

/// Returns a few words for a list of rules, such as "Merge r1 into r0". They fit a narrow pane.
pub fn label(rewrite: &Rewrite, notation: Notation) -> String {
    match rewrite {
        Rewrite::Change { register, holds } => {
            format!("New {register} = {}", holding("", register, holds, notation))
        }
        Rewrite::Merge { gone, kept } => format!("Merge {gone} into {kept}"),
        Rewrite::Drop(_, names) => format!("Drop {}", names.join(", ")),
        Rewrite::Add(_, names, _) => format!("Add {}", names.join(", ")),
        _ => rule(rewrite).name.into(),
    }
}

/// Says what a rule does to this circuit, and why the output stays the same.
pub fn sentences(rewrite: &Rewrite, before: &Draft, notation: Notation) -> String {
    let part = |name: &str| match before.parts().iter().find(|part| part.name == name) {
        Some(part) if part.kind == Kind::Adder => "an adder".into(),
        _ => name.to_owned(),
    };
    let deed = match rewrite {
        Rewrite::Series(name) => {
            format!("The multiplier {name} takes in the multiplier before it.")
        }
        Rewrite::Parallel(name) => {
            format!("The paths from one part into {} become one path.", part(name))
        }
        Rewrite::Distribute(name) => {
            format!("The multiplier {name} moves to each wire into its adder.")
        }
        Rewrite::Factor(name) => {
            format!("The equal multipliers before {} become one after it.", part(name))
        }
        Rewrite::JoinAdders(_) => "Adders that feed one another become one adder.".into(),
        Rewrite::Trivial(name) => format!("The multiplier {name} goes."),
        Rewrite::Regroup(_) => "The multipliers and the adders are arranged as in the goal.".into(),
        Rewrite::Change { register, holds } => format!(
            "Now new {register} = {}. So each part that needs the old {register} gets {}.",
            holding("old ", register, holds, notation),
            holding("new ", register, &undoing(register, holds).unwrap_or_default(), notation),
        ),
        Rewrite::Merge { gone, kept } => {
            format!("Each part that {gone} fed is now fed by {kept}, and {gone} goes.")
        }
        Rewrite::Drop(_, names) => format!("We drop {}.", listed(names)),
        Rewrite::Add(_, names, _) => format!("We add {}.", listed(names)),
    };
    let why = match rewrite {
        Rewrite::Drop(Idle::Zero, names) | Rewrite::Add(Idle::Zero, names, _)
            if names.len() == 1 =>
        {
            "It starts at 0 and nothing else feeds it, so it holds 0 for ever."
        }
        Rewrite::Drop(Idle::Unread, names) | Rewrite::Add(Idle::Unread, names, _)
            if names.len() == 1 =>
        {
            "What it holds never reaches an output."
        }
        _ => rule(rewrite).why,
    };
    format!("{deed} {why}")
}

/// Writes a sum in which the register's own term comes first, with `prefix` before its name.
fn holding(prefix: &str, register: &str, sum: &Sum, notation: Notation) -> String {
    let mut terms = Vec::from_iter(sum.iter().map(|(name, factor)| (factor, name.clone())));
    terms.sort_by_key(|(_, name)| name != register);
    if let Some((_, own)) = terms.first_mut().filter(|(_, name)| name == register) {
        own.insert_str(0, prefix);
    }
    notation.sum(terms)
}

/// Returns "r0 [1] ← r0 + r1" for each register with its starting value, and then "out = r0" for each output.
pub fn equations(draft: &Draft, notation: Notation) -> Vec<String> {
    let TickEquations { registers, outputs, .. } = TickEquations::of(draft);
    let written = |sum| holding("", "", sum, notation);
    let registers = registers.iter().map(|register| {
        format!(
            "{} [{}] ← {}",
            register.name,
            notation.number(&register.start),
            written(&register.next)
        )
    });
    registers
        .chain(outputs.iter().map(|(name, sum)| format!("{name} = {}", written(sum))))
        .collect()
}

pub fn document(title: String, start: &Draft, steps: &[Step], notation: Notation) -> Vec<Block> {
    let shown = |draft: &Draft| {
        let circuit = draft.circuit().filter(|_| draft.parts().len() <= MOST_PARTS_DRAWN);
        let drawing = circuit.map(|circuit| {
            Diagram::as_wired(Machine::Circuit(circuit), Room::Wide, notation).sheet(notation).lines
        });
        let lines = equations(draft, notation).into_iter().map(Line::plain);
        Block::Figure(
            drawing
                .into_iter()
                .flat_map(|lines| lines.into_iter().chain([Line::default()]))
                .chain(lines)
                .collect(),
        )
    };
    let key = "Under each circuit, a line such as r0 [1] ← r0 + r1 says that r0 starts with 1, \
               and holds r0 + r1 in the next tick.";
    let mut blocks = vec![Block::Heading(title), Block::Paragraph(key.into()), shown(start)];
    if let Some(last) = steps.last() {
        let goal = equations(&last.draft, notation).into_iter().map(Line::plain).collect();
        blocks.extend([
            Block::Paragraph("The goal has these equations.".into()),
            Block::Figure(goal),
        ]);
    }
    let befores = [start].into_iter().chain(steps.iter().map(|step| &step.draft));
    for (number, (Step { rewrite, draft }, before)) in (1..).zip(steps.iter().zip(befores)) {
        blocks.push(Block::Subheading(format!("Step {number}: {}", rule(rewrite).name)));
        blocks.extend([Block::Paragraph(sentences(rewrite, before, notation)), shown(draft)]);
    }
    blocks.push(Block::Paragraph(match steps.len() {
        0 => "The two circuits are wired alike, so no rule is needed.".into(),
        steps => format!(
            "This is the goal, up to the names of its parts. It took {}, and no step changed the \
             output.",
            count(steps, "step")
        ),
    }));
    blocks
}
