//! Checks `learn` and `solve` against real sequences. The data is no part of the project, so this
//! is no part of `cargo test`: run `cargo test --release --test oeis -- FOLDER`.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::{Command, ExitCode};
use std::thread;

use num_bigint::BigInt;
use num_rational::BigRational;
use serde_json::Value;
use tempfile::NamedTempFile;

type Checked<T = ()> = Result<T, Box<dyn Error + Send + Sync>>;

const B_FILES: [(&str, usize); 4] =
    [("b000045", 2), ("b055278", 8), ("b055281", 30), ("b055287", 110)];

const RIVALS: [&str; 2] = ["bergadano", "beimel"];
const RIVALS_HIGHEST_ORDER: usize = 20;

fn main() -> Checked<ExitCode> {
    let folder = std::env::args().nth(1).ok_or("give the folder that holds linear.tsv")?;
    let folder = Path::new(&folder);
    let linear = rows(&folder.join("linear.tsv"))?;
    let share = linear.len().div_ceil(thread::available_parallelism()?.get());
    let mut results: Vec<_> = thread::scope(|scope| {
        let workers = linear.chunks(share).map(|rows| {
            scope.spawn(|| Vec::from_iter(rows.iter().flat_map(|row| check_linear(row))))
        });
        Vec::from_iter(workers)
            .into_iter()
            .flat_map(|worker| worker.join().expect("a check returns its fault"))
            .collect()
    });
    for row in rows(&folder.join("not_linear.tsv"))? {
        let [id, terms] = &row[..] else { return Err(format!("a bad row: {row:?}").into()) };
        results.push((id.clone(), is_not_claimed(terms)));
    }
    for row in rows(&folder.join("high_order.tsv"))? {
        let [id, signature, order, initial] = &row[..] else {
            return Err(format!("a bad row: {row:?}").into());
        };
        results.push((id.clone(), is_solved(signature, order.parse()?, initial)));
    }
    for (id, order) in B_FILES {
        let path = folder.join(format!("bfiles/{id}.txt"));
        let text = read(&path)?;
        let terms = text
            .lines()
            .filter(|line| !line.starts_with('#'))
            .filter_map(|line| line.split_whitespace().nth(1));
        results.push((id.into(), is_learned(&path.to_string_lossy(), order, terms.collect())));
    }
    let failures: Vec<_> =
        results.iter().filter_map(|(id, result)| Some((id, result.as_ref().err()?))).collect();
    failures.iter().for_each(|(id, error)| println!("{id}: {error}"));
    println!("oeis: {} passed, {} failed", results.len() - failures.len(), failures.len());
    Ok(if failures.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn check_linear(row: &[String]) -> Vec<(String, Checked)> {
    let ([id, signature, _, terms], Some(Ok(order))) = (row, row.get(2).map(|order| order.parse()))
    else {
        return vec![(format!("{row:?}"), Err("it is a bad row".into()))];
    };
    let rivals = RIVALS.into_iter().filter(|_| order <= RIVALS_HIGHEST_ORDER);
    let rivals = rivals.map(|strategy| {
        (format!("{id} by {strategy}"), is_learned_by(strategy, signature, order, terms))
    });
    [(id.clone(), is_learned(terms, order, terms.split(',').collect()))]
        .into_iter()
        .chain(rivals)
        .collect()
}

fn read(path: &Path) -> Checked<String> {
    Ok(fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?)
}

fn rows(path: &Path) -> Checked<Vec<Vec<String>>> {
    let rows: Vec<_> = read(path)?
        .lines()
        .skip(1)
        .map(|line| line.split('\t').map(String::from).collect())
        .collect();
    if rows.is_empty() { Err(format!("{} has no rows", path.display()).into()) } else { Ok(rows) }
}

fn answer(arguments: &[&str]) -> Checked<Value> {
    let output = Command::new(env!("CARGO_BIN_EXE_sfg-tutor"))
        .args(arguments)
        .args(["--format", "json"])
        .output()?;
    Ok(serde_json::from_slice(&output.stdout)
        .map_err(|_| String::from_utf8_lossy(&output.stderr).into_owned())?)
}

/// The answer of `learn`, if `solve` agrees with it.
fn learn(stream: &str) -> Checked<Value> {
    let (learned, solved) = (answer(&["learn", stream])?, answer(&["solve", stream])?);
    let keys =
        ["status", "order", "spare_terms", "initial", "signature", "numerator", "denominator"];
    match keys.into_iter().find(|&key| learned[key] != solved[key]) {
        Some(key) => Err(format!("learn and solve differ in {key}").into()),
        None => Ok(learned),
    }
}

/// `solve` finds the order from twice as many terms and ten more, which are computed here.
fn is_solved(signature: &str, order: usize, initial: &str) -> Checked {
    let file = continued(signature, initial, 2 * order + 10)?;
    has_order(&answer(&["solve", &file.path().to_string_lossy()])?, order)
}

/// A file of at least this many terms.
fn continued(signature: &str, terms: &str, count: usize) -> Checked<NamedTempFile> {
    let numbers = |list: &str| {
        list.split(',')
            .filter(|number| !number.is_empty())
            .map(str::parse)
            .collect::<Result<Vec<BigInt>, _>>()
    };
    let (signature, mut terms) = (numbers(signature)?, numbers(terms)?);
    while terms.len() < count {
        terms.push(
            signature.iter().zip(terms.iter().rev()).map(|(weight, term)| weight * term).sum(),
        );
    }
    let file = NamedTempFile::new()?;
    fs::write(&file, terms.iter().map(|term| format!("{term}\n")).collect::<String>())?;
    Ok(file)
}

/// On the published terms it has the order. Those can end before its method does, so on enough
/// terms its own last guess must be accepted, with as many states.
fn is_learned_by(strategy: &str, signature: &str, order: usize, terms: &str) -> Checked {
    has_order(&answer(&["learn", terms, "--strategy", strategy])?, order)?;
    let file = continued(signature, terms, 5 * order + 10)?;
    let answer = answer(&["learn", &file.path().to_string_lossy(), "--strategy", strategy])?;
    has_order(&answer, order)?;
    match answer["rounds"].as_array().and_then(|rounds| rounds.last()) {
        Some(last) if last["accepted"] == true && last["states"] == order.max(1) => Ok(()),
        last => Err(format!("its last round is {last:?}").into()),
    }
}

fn has_order(answer: &Value, order: usize) -> Checked {
    match answer["status"] == "fits" && answer["order"] == order {
        true => Ok(()),
        false => {
            Err(format!("{} with order {}, not {order}", answer["status"], answer["order"]).into())
        }
    }
}

/// The answer has this order, and its recurrence gives the terms by arithmetic done here.
fn is_learned(stream: &str, order: usize, terms: Vec<&str>) -> Checked {
    let answer = learn(stream)?;
    has_order(&answer, order)?;
    let numbers = |key: &str| -> Checked<Vec<BigRational>> {
        let list = answer[key]
            .as_array()
            .filter(|list| list.len() == order)
            .ok_or("a list of the wrong length")?;
        list.iter()
            .map(|number| Ok(number.as_str().ok_or("a number is no string")?.parse()?))
            .collect()
    };
    let (mut produced, signature) = (numbers("initial")?, numbers("signature")?);
    while produced.len() < terms.len() {
        produced.push(
            signature.iter().zip(produced.iter().rev()).map(|(weight, term)| weight * term).sum(),
        );
    }
    match produced.iter().zip(terms).position(|(ours, theirs)| ours.to_string() != theirs) {
        Some(index) => Err(format!("term {index} is not reproduced").into()),
        None => Ok(()),
    }
}

fn is_not_claimed(terms: &str) -> Checked {
    match learn(terms)?["status"].as_str() {
        Some("unconfirmed" | "undetermined") => Ok(()),
        status => Err(format!("it is called {status:?}").into()),
    }
}
