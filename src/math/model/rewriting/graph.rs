//! A circuit while a rule is at work on it. Its parts go by their names.

use std::collections::{BTreeMap, HashSet};

use pathfinding::prelude::{bfs_reach, topological_sort};

use super::registers::{Register, Sum, TickEquations, add_to};
use crate::math::algebra::{Field, Scalar};
use crate::math::model::{Draft, Kind, Node, Slot, Wire};

/// So many columns and rows of slots are in sight on a small screen.
const IN_SIGHT: Slot = Slot { column: 5, row: 3 };

#[derive(Clone)]
pub struct Part {
    pub name: String,
    pub kind: Kind,
    /// A new part has none yet.
    slot: Option<Slot>,
    pub sources: Vec<String>,
}

impl Part {
    /// Returns whether it only computes, as a multiplier or an adder does.
    pub fn is_wiring(&self) -> bool {
        matches!(self.kind, Kind::Multiplier(_) | Kind::Adder)
    }

    pub fn factor(&self) -> Option<&Scalar> {
        self.kind.value().filter(|_| self.is_wiring())
    }
}

#[derive(Clone)]
pub struct Graph {
    pub field: Field,
    pub parts: Vec<Part>,
}

impl Graph {
    pub fn of(draft: &Draft) -> Self {
        let part = |(Node { name, kind }, &slot): (&Node, _)| Part {
            name: name.clone(),
            kind: kind.clone(),
            slot: Some(slot),
            sources: Vec::new(),
        };
        let mut parts = Vec::from_iter(draft.parts().iter().zip(draft.slots()).map(part));
        draft
            .wires()
            .iter()
            .for_each(|wire| parts[wire.to].sources.push(draft.parts()[wire.from].name.clone()));
        Self { field: draft.field(), parts }
    }

    pub fn part(&self, name: &str) -> Option<&Part> {
        self.parts.iter().find(|part| part.name == name)
    }

    pub fn part_mut(&mut self, name: &str) -> Option<&mut Part> {
        self.parts.iter_mut().find(|part| part.name == name)
    }

    pub fn readers<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Part> {
        self.parts.iter().filter(move |part| part.sources.iter().any(|source| source == name))
    }

    /// Returns the new part's name.
    pub fn add(&mut self, kind: Kind, sources: Vec<String>) -> String {
        let name = self.free_name(&kind.name()[..1], &[]);
        self.parts.push(Part { name: name.clone(), kind, slot: None, sources });
        name
    }

    /// Returns a part that gives `factor` times what `source` gives. It adds one only if there is none.
    pub fn scaled(&mut self, source: &str, factor: &Scalar) -> String {
        let known = self
            .readers(source)
            .find(|part| part.factor() == Some(factor))
            .map(|part| part.name.clone());
        match known {
            _ if factor.is_one() => source.into(),
            Some(name) => name,
            None => self.add(Kind::Multiplier(factor.clone()), vec![source.into()]),
        }
    }

    /// Whatever read one part now reads another.
    pub fn redirect(&mut self, old: &str, new: &str) {
        let sources = self.parts.iter_mut().flat_map(|part| &mut part.sources);
        sources.filter(|source| *source == old).for_each(|source| *source = new.into());
    }

    pub fn free_name(&self, letter: &str, taken: &[String]) -> String {
        let names: HashSet<_> = self.parts.iter().map(|part| &part.name).chain(taken).collect();
        (0..)
            .map(|number| format!("{letter}{number}"))
            .find(|name| !names.contains(name))
            .unwrap_or_default()
    }

    /// Gives parts new names, all at once. Any other part that has one of those names gets a free one.
    pub fn rename(&mut self, mut names: BTreeMap<String, String>) {
        for part in &self.parts {
            let taken = Vec::from_iter(names.values().cloned());
            if !names.contains_key(&part.name) && taken.contains(&part.name) {
                names.insert(part.name.clone(), self.free_name(&part.kind.name()[..1], &taken));
            }
        }
        for name in
            self.parts.iter_mut().flat_map(|part| part.sources.iter_mut().chain([&mut part.name]))
        {
            names.get(name).into_iter().for_each(|new| name.clone_from(new));
        }
    }

    /// Returns the multipliers and the adders, each after its sources.
    pub fn wiring_in_order(&self) -> Vec<&Part> {
        let wiring = BTreeMap::from_iter(
            self.parts.iter().filter(|part| part.is_wiring()).map(|part| (&part.name, part)),
        );
        let sources = |name: &&String| {
            wiring[name].sources.iter().filter(|source| wiring.contains_key(source))
        };
        let order =
            topological_sort(&Vec::from_iter(wiring.keys().copied()), sources).unwrap_or_default();
        order.into_iter().rev().map(|name| wiring[name]).collect()
    }

    /// Returns what each part gives, in terms of the registers and the inputs.
    fn sums(&self) -> BTreeMap<String, Sum> {
        let (one, held) = (
            self.field.one(),
            self.parts.iter().filter(|part| part.kind.is_register() || part.kind == Kind::Input),
        );
        let mut sums = BTreeMap::from_iter(
            held.map(|part| (part.name.clone(), Sum::from([(part.name.clone(), one.clone())]))),
        );
        for part in self.wiring_in_order() {
            let mut sum = Sum::new();
            part.sources
                .iter()
                .filter_map(|source| sums.get(source))
                .for_each(|other| add_to(&mut sum, part.factor().unwrap_or(&one), other));
            sums.insert(part.name.clone(), sum);
        }
        sums
    }

    pub fn equations(&self) -> TickEquations {
        let sums = self.sums();
        let arriving = |part: &Part| {
            part.sources.first().and_then(|source| sums.get(source)).cloned().unwrap_or_default()
        };
        let mut equations = TickEquations {
            field: self.field,
            inputs: Vec::new(),
            registers: Vec::new(),
            outputs: Vec::new(),
        };
        for part in &self.parts {
            let name = part.name.clone();
            match &part.kind {
                Kind::Input => equations.inputs.push(name),
                Kind::Output => equations.outputs.push((name, arriving(part))),
                Kind::Register(start) => equations.registers.push(Register {
                    name,
                    start: start.clone(),
                    next: arriving(part),
                }),
                _ => {}
            }
        }
        equations
    }

    /// Gives the graph these equations. It keeps each multiplier and adder that is still of use.
    pub fn follow(&mut self, equations: &TickEquations) {
        let old =
            self.parts.iter().filter(|part| part.kind.is_register()).map(|part| part.name.clone());
        let gone = Vec::from_iter(old.filter(|name| equations.register(name).is_none()));
        let wiring_after = |name: &String| {
            Vec::from_iter(
                self.readers(name).filter(|part| part.is_wiring()).map(|part| part.name.clone()),
            )
        };
        let gone: HashSet<_> =
            gone.into_iter().flat_map(|name| bfs_reach(name, wiring_after)).collect();
        self.parts.retain(|part| !gone.contains(&part.name));
        self.parts.iter_mut().for_each(|part| part.sources.retain(|source| !gone.contains(source)));
        for Register { name, start, .. } in &equations.registers {
            if self.part(name).is_some_and(Part::is_wiring) {
                self.rename([(name.clone(), self.free_name("m", &equations.names()))].into());
            }
            match self.part_mut(name) {
                Some(part) => part.kind.set_value(start.clone()),
                None => self.parts.push(Part {
                    name: name.clone(),
                    kind: Kind::Register(start.clone()),
                    slot: None,
                    sources: Vec::new(),
                }),
            }
        }
        let nexts = equations.registers.iter().map(|register| (&register.name, &register.next));
        for (name, sum) in nexts.chain(equations.outputs.iter().map(|(name, sum)| (name, sum))) {
            let source = self.giving(sum, name);
            self.part_mut(name)
                .into_iter()
                .for_each(|part| part.sources = Vec::from_iter(source.clone()));
        }
    }

    /// Returns a part that gives this sum to `reader`. Its present source comes first.
    fn giving(&mut self, sum: &Sum, reader: &str) -> Option<String> {
        let sums = self.sums();
        let present = self.part(reader)?.sources.iter();
        let plain = sum.keys().filter(|_| sum.len() == 1);
        if let Some(known) =
            present.chain(plain).chain(sums.keys()).find(|name| sums.get(*name) == Some(sum))
        {
            return Some(known.clone());
        }
        let mut terms =
            Vec::from_iter(sum.iter().map(|(source, factor)| self.scaled(source, factor)));
        match terms.len() {
            0 => {
                let is_source = |part: &&Part| part.kind.is_register() || part.kind == Kind::Input;
                let source = self
                    .part(reader)
                    .filter(is_source)
                    .or(self.parts.iter().find(is_source))?
                    .name
                    .clone();
                Some(self.scaled(&source, &self.field.zero()))
            }
            1 => terms.pop(),
            _ => Some(self.add(Kind::Adder, terms)),
        }
    }

    /// Tidies up, so that the circuit is legal. Returns `None` if an output has nothing to come from.
    pub fn into_draft(mut self) -> Option<Draft> {
        while let Some(lone) =
            self.parts.iter().position(|part| part.kind == Kind::Adder && part.sources.len() == 1)
        {
            let adder = self.parts.remove(lone);
            self.redirect(&adder.name, &adder.sources[0]);
        }
        while let Some(idle) = self
            .parts
            .iter()
            .position(|part| part.is_wiring() && self.readers(&part.name).next().is_none())
        {
            self.parts.remove(idle);
        }
        self.read_every_source()?;
        self.place_new_parts()?;
        let place = |name: &String| self.parts.iter().position(|part| part.name == *name);
        let wires = self.parts.iter().enumerate().flat_map(|(to, part)| {
            part.sources.iter().map(move |source| Some(Wire { from: place(source)?, to }))
        });
        let wires = wires.collect::<Option<Vec<_>>>()?;
        let slots = self.parts.iter().map(|part| part.slot).collect();
        let nodes =
            self.parts.into_iter().map(|Part { name, kind, .. }| Node { name, kind }).collect();
        Draft::new(self.field, nodes, &wires, slots).ok()
    }

    /// Every register and input needs a wire out. One that has none is added to an output, times 0.
    fn read_every_source(&mut self) -> Option<()> {
        let is_unread =
            |part: &&Part| part.kind != Kind::Output && self.readers(&part.name).next().is_none();
        let unread =
            Vec::from_iter(self.parts.iter().filter(is_unread).map(|part| part.name.clone()));
        let mut zeros =
            Vec::from_iter(unread.iter().map(|name| self.scaled(name, &self.field.zero())));
        let output = self
            .parts
            .iter()
            .position(|part| part.kind == Kind::Output && !part.sources.is_empty())?;
        if !zeros.is_empty() {
            zeros.append(&mut self.parts[output].sources);
            self.parts[output].sources = vec![self.add(Kind::Adder, zeros)];
        }
        Some(())
    }

    /// Puts each new part as near as it can be to the parts that it is wired to. The adders come first.
    fn place_new_parts(&mut self) -> Option<()> {
        let mut new =
            Vec::from_iter((0..self.parts.len()).filter(|&place| self.parts[place].slot.is_none()));
        new.sort_by_key(|&place| self.parts[place].factor().is_some());
        for place in new {
            let part = &self.parts[place];
            let neighbours = part
                .sources
                .iter()
                .filter_map(|source| self.part(source))
                .chain(self.readers(&part.name));
            let neighbours = Vec::from_iter(neighbours.filter_map(|other| other.slot));
            let slots = self.parts.iter().filter_map(|other| other.slot);
            let taken: HashSet<_> = slots.map(|slot| (slot.column, slot.row)).collect();
            let distance = |slot: &Slot| {
                let out_of_sight = (slot.column + 1 - IN_SIGHT.column).max(0)
                    + (slot.row + 1 - IN_SIGHT.row).max(0);
                3 * out_of_sight
                    + neighbours
                        .iter()
                        .map(|other| {
                            (other.column - slot.column).pow(2) + (other.row - slot.row).pow(2)
                        })
                        .sum::<i32>()
            };
            let corner = taken.iter().fold((0, 0), |(right, bottom), &(column, row)| {
                (column.max(right), row.max(bottom))
            });
            let is_free = |slot: &Slot| {
                slot.column <= corner.0 + 1 && !taken.contains(&(slot.column, slot.row))
            };
            self.parts[place].slot = Some(
                Slot::all()
                    .take_while(|slot| slot.row <= corner.1 + 1)
                    .filter(is_free)
                    .min_by_key(distance)?,
            );
        }
        Some(())
    }
}
