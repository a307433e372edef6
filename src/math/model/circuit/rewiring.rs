//! Takes nodes out of a graph, and keeps track of the way that each wire then goes.

use pathfinding::prelude::bfs_reach;

use super::{Circuit, Kind, Node, Wire};
use crate::math::algebra::{Field, Scalar};

pub struct Rewiring {
    /// One that is taken out leaves a gap, so that the others keep their places.
    nodes: Vec<Option<Node>>,
    routes: Vec<Vec<usize>>,
}

/// Where the nodes and wires of a smaller graph were in the whole one.
#[derive(Clone, Debug)]
pub struct Origins {
    pub nodes: Vec<usize>,
    /// For each wire its two ends, and between them the nodes that it now passes straight through.
    pub routes: Vec<Vec<usize>>,
}

impl Rewiring {
    pub fn new(nodes: impl IntoIterator<Item = Node>, wires: &[Wire]) -> Self {
        let routes = wires.iter().map(|wire| vec![wire.from, wire.to]).collect();
        Self { nodes: nodes.into_iter().map(Some).collect(), routes }
    }

    pub fn of(circuit: &Circuit) -> Self {
        Self::new(circuit.nodes().iter().cloned(), circuit.wires())
    }

    pub fn kind(&self, node: usize) -> Option<&Kind> {
        self.nodes[node].as_ref().map(|node| &node.kind)
    }

    /// The nodes that are left, and of a kind that passes this test.
    pub fn nodes_where(&self, test: impl Fn(&Kind) -> bool) -> Vec<usize> {
        (0..self.nodes.len()).filter(|&node| self.kind(node).is_some_and(&test)).collect()
    }

    pub fn sources(&self, node: usize) -> Vec<usize> {
        self.wires().filter(|wire| wire.to == node).map(|wire| wire.from).collect()
    }

    pub fn targets(&self, node: usize) -> Vec<usize> {
        self.wires().filter(|wire| wire.from == node).map(|wire| wire.to).collect()
    }

    pub fn remove(&mut self, node: usize) {
        self.nodes[node] = None;
        self.routes.retain(|route| ends(route).from != node && ends(route).to != node);
    }

    /// Removes what no output depends on.
    pub fn remove_idle(&mut self) {
        let mut is_needed = vec![false; self.nodes.len()];
        for output in self.nodes_where(|kind| *kind == Kind::Output) {
            bfs_reach(output, |&node| self.sources(node)).for_each(|node| is_needed[node] = true);
        }
        (0..self.nodes.len()).filter(|&node| !is_needed[node]).for_each(|node| self.remove(node));
    }

    /// Puts plain wire in the place of each node that passes the test, and has just one wire in.
    pub fn bypass(&mut self, test: impl Fn(&Self, usize, &Kind) -> bool) {
        for node in 0..self.nodes.len() {
            let is_bypassed = self.kind(node).is_some_and(|kind| test(self, node, kind));
            if is_bypassed && self.sources(node).len() == 1 {
                let lead_in = self.routes.iter().find(|route| ends(route).to == node);
                let lead_in = lead_in.cloned().unwrap_or_default();
                for route in self.routes.iter_mut().filter(|route| route[0] == node) {
                    route.splice(..1, lead_in.iter().copied());
                }
                self.remove(node);
            }
        }
    }

    pub fn without_copiers(mut self) -> Self {
        self.bypass(|_, _, kind| *kind == Kind::Copier);
        self
    }

    /// Returns the circuit without multipliers by 0 and 1, and what they leave idle. A multiplier
    /// by 0 stays where nothing else would feed its target, since every node needs its wire in.
    pub fn simplified(mut self) -> Self {
        let scales_by = |kind: &Kind, test: fn(&Scalar) -> bool| match kind {
            Kind::Multiplier(factor) => test(factor),
            _ => false,
        };
        for zero in self.nodes_where(|kind| scales_by(kind, Scalar::is_zero)) {
            if self.targets(zero).iter().all(|&target| self.sources(target).len() > 1) {
                self.remove(zero);
            }
        }
        self.remove_idle();
        self.bypass(|_, _, kind| scales_by(kind, Scalar::is_one));
        self.bypass_idle_joints();
        self
    }

    /// Bypasses each adder that has one wire in, and each copier that has one wire out.
    pub fn bypass_idle_joints(&mut self) {
        self.bypass(|graph, node, kind| match kind {
            Kind::Copier => graph.targets(node).len() == 1,
            _ => *kind == Kind::Adder,
        });
    }

    /// What is left must obey the rules.
    pub fn into_circuit(self, field: Field) -> (Circuit, Origins) {
        let (nodes, wires, origins) = self.finish();
        (Circuit::new(field, nodes, wires).expect("rewiring keeps the rules"), origins)
    }

    pub fn finish(self) -> (Vec<Node>, Vec<Wire>, Origins) {
        let kept = self.nodes_where(|_| true);
        let place = |node: usize| kept.partition_point(|&earlier| earlier < node);
        let wires =
            self.wires().map(|wire| Wire { from: place(wire.from), to: place(wire.to) }).collect();
        (
            self.nodes.into_iter().flatten().collect(),
            wires,
            Origins { nodes: kept, routes: self.routes },
        )
    }

    fn wires(&self) -> impl Iterator<Item = Wire> {
        self.routes.iter().map(|route| ends(route))
    }
}

fn ends(route: &[usize]) -> Wire {
    Wire { from: route[0], to: route[route.len() - 1] }
}
