//! Berlekamp and Massey's method on machine words.

use crate::algebra::residues::{self, Job, Packing, Residues};
use crate::progress::{Cancelled, Progress};

const TERMS_PER_REPORT: usize = 1024;

pub struct Found {
    /// The last relation whose order is within the cap. The newest term's weight, 1, comes first.
    pub relation: Vec<u64>,
    /// The order that the terms go on to need, if they break that relation.
    pub outgrown_to: Option<usize>,
}

pub fn search(
    terms: impl Residues,
    modulus: u64,
    cap: usize,
    progress: &Progress,
) -> Result<Found, Cancelled> {
    residues::run(Search { count: terms.len(), modulus, cap, progress }, terms, modulus)
}

struct Search<'a> {
    count: usize,
    modulus: u64,
    cap: usize,
    progress: &'a Progress,
}

impl Job for Search<'_> {
    type Output = Result<Found, Cancelled>;

    fn run<P: Packing>(self, terms: P) -> Self::Output {
        let Self { count, modulus, cap, progress } = self;
        let mut relation = P::pack([1].into_iter());
        // The last shorter relation, the index after the one it failed at, and 1 over its error.
        let (mut outgrown, mut outgrown_at, mut scale) = (relation.clone(), 0, 1);
        let (mut order, mut outgrown_to, mut spare) = (0, None, Vec::new());
        for index in 0..count {
            if index % TERMS_PER_REPORT == TERMS_PER_REPORT - 1 {
                progress.report("searching", index, count)?;
            }
            let error = terms.weigh(&relation, index);
            if error == 0 {
                continue;
            }
            let needed = order.max(index + 1 - order);
            if needed > cap {
                outgrown_to = Some(needed);
                break;
            }
            if needed > order {
                spare.clone_from(&relation);
            }
            let factor = residues::product(modulus - error, scale, modulus);
            terms.add_multiple(&mut relation, &outgrown, index + 1 - outgrown_at, factor);
            if needed > order {
                std::mem::swap(&mut outgrown, &mut spare);
                (outgrown_at, scale) = (index + 1, residues::inverse(error, modulus));
                order = needed;
            }
        }
        Ok(Found {
            relation: (0..=order).map(|place| P::residue(&relation, place)).collect(),
            outgrown_to,
        })
    }
}
