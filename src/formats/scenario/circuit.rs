//! The `[circuit]` table.

use toml::Spanned;

use super::schema::{CircuitTable, check_count, look_up};
use crate::algebra::Field;
use crate::formats::error::{Flaw, quoted, suggestion};
use crate::formats::number::read_number;
use crate::formats::{Source, limits};
use crate::model::{Circuit, Kind, Machine, Node, Wire};

pub fn read(table: &Spanned<CircuitTable>, field: Field) -> Result<Source, Flaw> {
    let entries = table.get_ref().nodes.in_file_order();
    check_count(entries.len(), limits::NODES, "nodes", table.span().start)?;
    let node = |&(name, text): &(&str, &Spanned<String>)| {
        check_name(name, text.span().start)?;
        Ok(Node { name: name.to_owned(), kind: kind(text, field)? })
    };
    let nodes = entries.iter().map(node).collect::<Result<_, _>>()?;
    let names: Vec<_> = entries.iter().map(|&(name, _)| name).collect();
    let mut wires = Vec::new();
    for chain in &table.get_ref().wires {
        let offset = chain.span().start;
        let stops: Vec<_> = chain.get_ref().split("->").flat_map(|part| part.split('→')).collect();
        check_count(wires.len() + stops.len() - 1, limits::EDGES, "wires", offset)?;
        if stops.len() < 2 {
            return Err(Flaw::at(offset, "a wire joins two or more nodes, as in \"a -> b -> c\""));
        }
        let stops = stops.iter().map(|stop| look_up(stop.trim(), &names, "node", offset));
        let stops = stops.collect::<Result<Vec<_>, _>>()?;
        wires.extend(stops.windows(2).map(|pair| Wire { from: pair[0], to: pair[1] }));
    }
    Circuit::new(field, nodes, wires).map(Machine::Circuit).map(Source::Machine).map_err(|fault| {
        Flaw::at(fault.node().map_or(table.span(), |node| entries[node].1.span()).start, fault)
    })
}

fn check_name(name: &str, offset: usize) -> Result<(), Flaw> {
    if name.is_empty() || name.trim() != name || name.contains("->") || name.contains('→') {
        return Err(Flaw::at(
            offset,
            format!(
                "no wire could name {}: a name is not empty, has no arrow, and no space at its ends",
                quoted(name)
            ),
        ));
    }
    Ok(())
}

fn kind(text: &Spanned<String>, field: Field) -> Result<Kind, Flaw> {
    let (offset, text) = (text.span().start, text.get_ref().trim());
    let refuse = |cause: String| Err(Flaw::at(offset, cause));
    let (word, value) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    let word = word.to_lowercase();
    let valued = |kind: fn(_) -> Kind| match value {
        "" => refuse(format!("a {word} needs a value, as in \"{word} 1\"")),
        _ => read_number(value, field).map(kind).map_err(|error| Flaw::at(offset, error)),
    };
    let plain = |kind| match value {
        "" => Ok(kind),
        _ => refuse(format!("only registers and multipliers take a value; write \"{word}\"")),
    };
    match word.as_str() {
        "register" => valued(Kind::Register),
        "multiplier" => valued(Kind::Multiplier),
        "adder" => plain(Kind::Adder),
        "copier" => plain(Kind::Copier),
        "input" => plain(Kind::Input),
        "output" => plain(Kind::Output),
        _ => {
            let kinds = ["register", "multiplier", "adder", "copier", "input", "output"];
            refuse(format!(
                "{} is no kind of node, which are {}{}",
                quoted(&word),
                kinds.join(", "),
                suggestion(&word, kinds)
            ))
        }
    }
}
