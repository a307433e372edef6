//! The paper's rules for a signal flow graph.

use std::ops::RangeInclusive;

use super::{Kind, Node, Wire};

/// A broken rule, and the node to look at.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct Fault {
    pub node: Option<usize>,
    pub cause: String,
}

/// Checks every rule, and gives an order of the nodes in which one tick can be computed.
pub fn check(nodes: &[Node], wires: &[Wire], sources: &[Vec<usize>]) -> Result<Vec<usize>, Fault> {
    let mut targets = vec![Vec::new(); nodes.len()];
    for wire in wires {
        targets[wire.from].push(wire.to);
    }
    for (index, node) in nodes.iter().enumerate() {
        check_degree(node, sources[index].len(), targets[index].len())
            .map_err(|cause| Fault { node: Some(index), cause })?;
    }
    let order = schedule(nodes, sources, &targets)?;
    if nodes.iter().all(|node| node.kind != Kind::Output) {
        return Err(Fault { node: None, cause: "the circuit has no output".into() });
    }
    Ok(order)
}

fn check_degree(node: &Node, wires_in: usize, wires_out: usize) -> Result<(), String> {
    const MANY: RangeInclusive<usize> = 2..=usize::MAX;
    let (allowed_in, allowed_out, rule) = match node.kind {
        Kind::Register(_) => (1..=1, 1..=1, "a register has one wire in and one out"),
        Kind::Multiplier(_) => (1..=1, 1..=1, "a multiplier has one wire in and one out"),
        Kind::Adder => (MANY, 1..=1, "an adder has two or more wires in and one out"),
        Kind::Copier => (1..=1, MANY, "a copier has one wire in and two or more out"),
        Kind::Input => (0..=0, 1..=1, "an input has no wire in and one out"),
        Kind::Output => (1..=1, 0..=0, "an output has one wire in and none out"),
    };
    if allowed_in.contains(&wires_in) && allowed_out.contains(&wires_out) {
        return Ok(());
    }
    let way_out = match node.kind {
        Kind::Output | Kind::Copier if wires_in <= 1 => "",
        _ if wires_in > 1 && allowed_in == (1..=1) => "; join wires with an adder",
        _ if wires_out > 1 => "; split a wire with a copier",
        _ => "",
    };
    Err(format!("`{}` has {wires_in} in and {wires_out} out, but {rule}{way_out}", node.name))
}

/// Registers and inputs come first, and every other node after all that feed it.
fn schedule(
    nodes: &[Node],
    sources: &[Vec<usize>],
    targets: &[Vec<usize>],
) -> Result<Vec<usize>, Fault> {
    let delays = |node: usize| nodes[node].kind.is_register();
    let mut waiting: Vec<_> =
        (0..nodes.len()).map(|node| if delays(node) { 0 } else { sources[node].len() }).collect();
    let mut order: Vec<_> = (0..nodes.len()).filter(|&node| waiting[node] == 0).collect();
    let mut done = 0;
    while let Some(&node) = order.get(done) {
        done += 1;
        for &target in targets[node].iter().filter(|&&target| !delays(target)) {
            waiting[target] -= 1;
            if waiting[target] == 0 {
                order.push(target);
            }
        }
    }
    match waiting.iter().position(|&count| count > 0) {
        None => Ok(order),
        Some(stuck) => Err(instant_loop(nodes, sources, &waiting, stuck)),
    }
}

/// Walks back from a node that never got its inputs until the walk meets itself.
fn instant_loop(nodes: &[Node], sources: &[Vec<usize>], waiting: &[usize], stuck: usize) -> Fault {
    let mut walk = vec![stuck];
    let mut node = stuck;
    while let Some(&source) = sources[node].iter().find(|&&source| waiting[source] > 0) {
        node = source;
        let seen = walk.iter().position(|&earlier| earlier == node);
        walk.push(node);
        if let Some(start) = seen {
            walk.drain(..start);
            break;
        }
    }
    let names: Vec<_> = walk.iter().rev().map(|&node| nodes[node].name.as_str()).collect();
    let cause =
        format!("the loop {} has no register, and every loop needs one", names.join(" -> "));
    Fault { node: Some(node), cause }
}
