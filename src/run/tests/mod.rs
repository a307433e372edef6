mod contract;
mod interviews;
mod known_runs;
mod open;
mod properties;
mod traps;

use super::Run;
use crate::algebra::{Field, Scalar};
use crate::learner::{Settings, Strategy};
use crate::model::stream::Recurrence;
use crate::oracle::Oracle;
use crate::support::Progress;

const STRATEGIES: [Strategy; 3] = [Strategy::Linear, Strategy::Doubling, Strategy::Counterexample];

fn oracle_of(stream: &Recurrence) -> Oracle {
    Oracle::of_stream(stream.terms(), stream.order())
}

fn complete(field: Field, settings: Settings, oracle: Oracle) -> Run {
    Run::complete(field, settings, oracle, &Progress::default()).unwrap()
}

fn run_stream(stream: &Recurrence, strategy: Strategy) -> Run {
    complete(stream.field(), Settings { strategy, ..Settings::default() }, oracle_of(stream))
}

fn run_data(terms: &[Scalar], strategy: Strategy) -> Run {
    let settings = Settings { strategy, ..Settings::default() };
    complete(terms[0].field(), settings, Oracle::of_data(terms.to_vec()))
}
