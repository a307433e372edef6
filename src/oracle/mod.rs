//! An oracle that has the answers: a fully known stream, or finite data.

mod black_box;

pub use black_box::BlackBox;
use std::sync::Arc;

use crate::algebra::{Field, Fit, Scalar, TEST_FIELD, exceeds_over_q, shortest_fit};
use crate::model::stream::{Difference, Recurrence};
use crate::support::Progress;
use crate::support::Sequence;

type Terms = Box<dyn Sequence<Item = Scalar>>;

/// The test of the order limit looks this far past the limit for an invertible table.
const TEST_MARGIN: usize = 64;

#[derive(Clone)]
pub struct Oracle {
    /// Shared, because data may be long.
    computed: Arc<Vec<Scalar>>,
    rest: Terms,
    /// The terms' images in the test field, where those come cheaper than the terms.
    images: Option<Terms>,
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
    pub fn of_stream(terms: impl Sequence<Item = Scalar>, order_bound: usize) -> Self {
        Self {
            computed: Arc::default(),
            rest: Box::new(terms),
            images: None,
            extent: Extent::Whole { order_bound },
        }
    }

    pub fn of_data(terms: impl Into<Arc<Vec<Scalar>>>) -> Self {
        let terms = terms.into();
        let extent = Extent::Finite { terms: terms.len() };
        Self { computed: terms, rest: Box::new(std::iter::empty()), images: None, extent }
    }

    /// `embed` gives the stream in another field.
    pub fn with_images<I>(self, field: Field, embed: impl FnOnce(Field) -> Option<I>) -> Self
    where
        I: Sequence<Item = Scalar>,
    {
        let images = (field == Field::Rationals).then(|| embed(TEST_FIELD)).flatten();
        Self { images: images.map(|images| Box::new(images) as Terms), ..self }
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    /// The terms up to the last that any query has touched, or further.
    pub fn computed(&self) -> &[Scalar] {
        &self.computed
    }

    pub fn term(&mut self, index: usize) -> Option<Scalar> {
        while self.computed.len() <= index {
            let term = self.rest.next()?;
            Arc::make_mut(&mut self.computed).push(term);
        }
        self.computed.get(index).cloned()
    }

    /// Whether the stream is over Q and certainly has an order above `limit`, by a test that takes
    /// no long numbers. An unlucky prime can only make this say no.
    pub fn surely_exceeds(&mut self, limit: usize) -> bool {
        if let (Some(images), Extent::Whole { order_bound }) = (self.images.take(), self.extent) {
            // Where every term has an image, so has the shortest recurrence, by Gauss's lemma.
            let images: Vec<_> = images.take(order_bound.max(limit) + limit).collect();
            return matches!(
                shortest_fit(TEST_FIELD, &images, limit, &Progress::default()),
                Ok(Fit::Needs(_))
            );
        }
        let terms = (0..2 * limit + TEST_MARGIN)
            .map_while(|index| self.term(index).filter(|term| term.field() == Field::Rationals));
        exceeds_over_q(&Vec::from_iter(terms.map_while(|term| TEST_FIELD.embed(&term))), limit)
    }

    /// Decides an equivalence query. Two streams of orders at most a and b are equal once their
    /// first a + b terms are, because their difference has order at most a + b.
    /// The guess is known to give the first terms, `agreed`, which are at least its order.
    pub fn first_difference(
        &mut self,
        guess: &Recurrence,
        agreed: &[Scalar],
    ) -> Option<Difference> {
        self.differences(guess, agreed, 0).next()
    }

    /// The first difference that lies `lateness` terms or more after `first`, or else the last one.
    pub fn late_difference(
        &mut self,
        guess: &Recurrence,
        agreed: &[Scalar],
        first: Difference,
        lateness: usize,
    ) -> Difference {
        let (wanted, mut latest) = (first.index + lateness, first);
        let mut differences = self.differences(guess, agreed, wanted);
        while latest.index < wanted
            && let Some(later) = differences.next()
        {
            latest = later;
        }
        latest
    }

    /// As far as it takes to find one from index `start` on, if there is one.
    fn differences(
        &mut self,
        guess: &Recurrence,
        agreed: &[Scalar],
        start: usize,
    ) -> impl Iterator<Item = Difference> {
        let decisive = match self.extent {
            Extent::Whole { order_bound } => start + order_bound + guess.order(),
            Extent::Finite { terms } => terms,
        };
        (agreed.len()..decisive).zip(guess.terms_after(agreed)).filter_map(|(index, guessed)| {
            let actual = self.term(index)?;
            (actual != guessed).then_some(Difference { index, actual, guessed })
        })
    }
}
