//! What a run of the paper's learner costs.

use super::{OracleRun, Outcome, Run, RunError};
use crate::algebra::{Field, Scalar, Solution};
use crate::learner::{PaperLearner, Settings, Strategy, TableShape, equations};
use crate::model::Recurrence;
use crate::oracle::{KnownOracle, KnownStream};
use crate::support::{Cancelled, Progress};

/// So large that a number vanishes in it by chance all but never.
const LARGE_FIELD: Field = Field::Prime((1 << 61) - 1);
/// How late a late counterexample is, unless the user says.
pub const USUAL_LATENESS: usize = 50;

pub struct Cost {
    pub settings: Settings,
    pub outcome: Option<Outcome>,
    pub membership: usize,
    pub equivalence: usize,
    pub last_table: TableShape,
    /// The paper's m.
    pub longest_counterexample: Option<usize>,
    /// Field operations to check every table afresh by elimination, as the paper does.
    pub by_elimination: usize,
    /// Field operations to check them all in one incremental pass.
    pub by_one_pass: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    Membership,
    Equivalence,
    Cells,
    Elimination,
    OnePass,
}

impl Measure {
    pub const ALL: [Self; 5] =
        [Self::Membership, Self::Equivalence, Self::Cells, Self::Elimination, Self::OnePass];

    pub fn of(self, cost: &Cost) -> usize {
        match self {
            Self::Membership => cost.membership,
            Self::Equivalence => cost.equivalence,
            Self::Cells => cost.last_table.rows * cost.last_table.columns,
            Self::Elimination => cost.by_elimination,
            Self::OnePass => cost.by_one_pass,
        }
    }

    /// The bound for a run on a stream of order n ≥ 1, with its formula. Those on operations are the
    /// paper's, which leave out a constant factor. It has none for one pass, which gets the same.
    pub fn bound(self, cost: &Cost, n: usize) -> (&'static str, usize) {
        use Strategy::{Counterexample, Doubling, Linear};
        let (strategy, m) = (cost.settings.strategy, cost.longest_counterexample.unwrap_or(0));
        let [terms, guesses, _] = strategy.bounds(n, m);
        match (self, strategy) {
            (Self::Membership, _) => terms,
            (Self::Equivalence, _) => guesses,
            (Self::Cells, Linear) => ("n²", n * n),
            (Self::Cells, Doubling) => ("4n²", 4 * n * n),
            (Self::Cells, Counterexample) => ("n(m+1)", n * (m + 1)),
            (_, Linear) => ("n⁴", n.pow(4)),
            (_, Doubling) => ("n³·log n", (n.pow(3) as f64 * (n as f64).log2()) as usize),
            (_, Counterexample) => ("n²m·min(n,m)", n * n * m * n.min(m)),
        }
    }
}

/// The costs of the three strategies, and then of the last again with late counterexamples.
pub fn compare(
    field: Field,
    settings: Settings,
    stream: &KnownStream,
    progress: &Progress,
) -> Result<Vec<Cost>, RunError> {
    use Strategy::{Counterexample, Doubling, Linear};
    let late = if settings.lateness == 0 { USUAL_LATENESS } else { settings.lateness };
    let cost = |(strategy, lateness)| {
        let settings = Settings { strategy, lateness, ..settings };
        let oracle = KnownOracle::from(stream.clone());
        let run = OracleRun::new(field, settings, oracle).complete(progress)?;
        Ok(Cost::of(&run, progress)?)
    };
    [(Linear, 0), (Doubling, 0), (Counterexample, 0), (Counterexample, late)]
        .into_iter()
        .map(cost)
        .collect()
}

/// The comparison on one random stream of each order from 1 up, the same streams every time.
pub fn survey(
    highest_order: usize,
    lateness: usize,
    progress: &Progress,
) -> Result<Vec<Vec<Cost>>, RunError> {
    let mut random = fastrand::Rng::with_seed(0);
    let at_order = |order: usize| {
        progress.report("orders", order, highest_order)?;
        let mut draw =
            || (0..order).map(|_| LARGE_FIELD.small(random.i64(1..))).collect::<Vec<_>>();
        let stream = Recurrence::continuing(LARGE_FIELD, &draw(), draw());
        compare(
            LARGE_FIELD,
            Settings { lateness, ..Settings::default() },
            &KnownStream::endless(stream.terms(), order),
            &Progress::default(),
        )
    };
    (1..=highest_order).map(at_order).collect()
}

impl Cost {
    fn of(run: &Run<PaperLearner>, progress: &Progress) -> Result<Self, Cancelled> {
        // Which operations an elimination does depends only on where its zeros are. Over Q those
        // are found on the terms' images, as fractions would take hours at a high order.
        let images = LARGE_FIELD
            .embed_all(run.learner().terms())
            .filter(|_| run.field() == Field::Rationals);
        let mut by_elimination = 0;
        for (done, round) in run.rounds().iter().enumerate() {
            progress.report("eliminating", done, run.rounds().len())?;
            let Some(verdict) = &round.verdict else { continue };
            let quick = images.as_ref().map(|images| eliminate(LARGE_FIELD, images, round.shape));
            let agrees = |(_, rank): &(usize, Option<usize>)| *rank == verdict.rank();
            by_elimination += quick
                .filter(agrees)
                .unwrap_or_else(|| eliminate(run.field(), run.learner().terms(), round.shape))
                .0;
        }
        let last_checked = run.rounds().iter().rfind(|round| round.verdict.is_some());
        Ok(Self {
            settings: run.settings(),
            outcome: run.outcome().cloned(),
            membership: run.learner().terms().len(),
            equivalence: run.latest().guesses,
            last_table: last_checked.map(|round| round.shape).unwrap_or_default(),
            longest_counterexample: run.longest_counterexample(),
            by_elimination,
            by_one_pass: run.learner().field_operations(),
        })
    }
}

/// The field operations that it takes, and the table's rank if it is closed.
fn eliminate(field: Field, terms: &[Scalar], shape: TableShape) -> (usize, Option<usize>) {
    let mut system = equations(field, terms, shape);
    while system.forward() {}
    let rank = match system.solution() {
        Some(Solution::Found { values, free }) => Some(values.len() - free.len()),
        _ => None,
    };
    (system.field_operations(), rank)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::numbers;

    fn costs(terms: Vec<Scalar>) -> Vec<Cost> {
        compare(
            Field::Rationals,
            Settings::default(),
            &KnownStream::of_data(terms),
            &Progress::default(),
        )
        .unwrap()
    }

    #[test]
    fn a_small_run_is_counted_as_by_hand() {
        // 2·c = 3 takes one division. The next table takes two divisions, a subtraction of two
        // products, one division, and a subtraction of one product: 2 + 4 + 1 + 2.
        let linear = &costs(numbers(Field::Rationals, "2 3 5 8 13 21"))[0];
        assert_eq!((linear.membership, linear.equivalence, linear.by_elimination), (4, 2, 1 + 9));
    }

    #[test]
    fn terms_that_vanish_in_the_large_field_cost_the_same() {
        let terms = numbers(Field::Rationals, "2 3 5 8 13 21");
        let scaled = terms.iter().map(|term| term * &Field::Rationals.integer((1u64 << 61) - 1));
        assert_eq!(costs(scaled.collect())[0].by_elimination, costs(terms)[0].by_elimination);
    }

    #[test]
    fn no_count_passes_a_bound_that_has_its_constant() {
        for (costs, order) in survey(20, 7, &Progress::default()).unwrap().iter().zip(1..) {
            for measure in [Measure::Membership, Measure::Equivalence, Measure::Cells] {
                assert!(costs.iter().all(|cost| measure.of(cost) <= measure.bound(cost, order).1));
                assert_eq!(measure.of(&costs[0]), measure.bound(&costs[0], order).1);
            }
        }
    }

    #[test]
    fn elimination_grows_as_the_fourth_power_and_the_pass_as_the_square() {
        let survey = survey(32, 20, &Progress::default()).unwrap();
        let growth = |measure: Measure| {
            measure.of(&survey[31][0]) as f64 / measure.of(&survey[15][0]) as f64
        };
        assert!((13.0..17.0).contains(&growth(Measure::Elimination)));
        assert!((3.5..4.5).contains(&growth(Measure::OnePass)));
    }
}
