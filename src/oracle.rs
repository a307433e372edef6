//! An oracle that has the answers: a fully known stream, or finite data.

use crate::algebra::{Field, Scalar, ShortestRecurrence};
use crate::stream::{Difference, Recurrence};

pub struct Oracle {
    computed: Vec<Scalar>,
    rest: Box<dyn Iterator<Item = Scalar>>,
    extent: Extent,
}

/// How much of the stream an oracle knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// All of it, and its order is at most this.
    Whole {
        order_bound: usize,
    },
    Finite {
        terms: usize,
    },
}

impl Oracle {
    /// `terms` is an endless stream whose order is at most `order_bound`.
    pub fn of_stream(terms: impl Iterator<Item = Scalar> + 'static, order_bound: usize) -> Self {
        Self { computed: Vec::new(), rest: Box::new(terms), extent: Extent::Whole { order_bound } }
    }

    pub fn of_data(terms: Vec<Scalar>) -> Self {
        let extent = Extent::Finite { terms: terms.len() };
        Self { computed: terms, rest: Box::new(std::iter::empty()), extent }
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    /// The terms up to the last that any query has touched, or further.
    pub fn computed(&self) -> &[Scalar] {
        &self.computed
    }

    pub fn term(&mut self, index: usize) -> Option<Scalar> {
        let missing = (index + 1).saturating_sub(self.computed.len());
        self.computed.extend(self.rest.by_ref().take(missing));
        self.computed.get(index).cloned()
    }

    /// Whether a stream over Q certainly has an order above `limit`, by a test that takes no long numbers. If the
    /// shortest recurrence modulo a prime passes through order k, the k×k table is invertible
    /// modulo that prime, and so over Q too. An unlucky prime can only make this say no.
    pub fn surely_exceeds(&mut self, limit: usize) -> bool {
        const MODULO: Field = Field::Prime((1 << 61) - 1);
        let residues: Vec<_> =
            (0..2 * limit + 64).map_while(|index| MODULO.embed(&self.term(index)?)).collect();
        let (available, mut shortest) = (residues.len(), ShortestRecurrence::new(MODULO));
        residues.into_iter().any(|residue| {
            shortest.push(residue);
            shortest.order() > limit && 2 * shortest.order() - 1 <= available
        })
    }

    /// Decides an equivalence query. Two streams of orders at most a and b are equal once their
    /// first a + b terms are, because their difference has order at most a + b.
    pub fn first_difference(&mut self, guess: &Recurrence) -> Option<Difference> {
        let decisive = match self.extent {
            Extent::Whole { order_bound } => order_bound + guess.order(),
            Extent::Finite { terms } => terms,
        };
        guess.first_difference((0..decisive).map_while(|index| self.term(index)))
    }
}
