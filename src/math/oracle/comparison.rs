//! Deciding an equivalence query.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Extent, KnownOracle, KnownStream, Oracle, OracleError};
use crate::math::algebra::{IMAGE_FIELD, Scalar};
use crate::math::learner::{Lateness, Prediction, Response};
use crate::math::model::Difference;
use crate::math::model::Word;
use crate::math::work::Deferred;

/// How many of a hypothesis's terms before a difference are kept, to be shown.
const LEAD_IN: usize = 600;

/// Where a hypothesis is wrong. It is for the viewer, and the learner is told at most its index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub response: Response,
    pub difference: Difference,
    /// The hypothesis's predictions just before it.
    pub lead_in: Arc<[Scalar]>,
    /// The word, whose length is the index of the difference.
    pub word: Word,
}

impl Mismatch {
    pub fn of_word(actual: Scalar, guessed: Scalar, word: Word) -> Self {
        let difference = Difference { index: word.length(), actual, guessed };
        Self { response: Response::STREAM, difference, lead_in: Arc::default(), word }
    }

    /// The hypothesis's terms up to the wrong one, and the index of the first. `known` are those that it
    /// was made to fit.
    pub fn guessed_terms(&self, known: &[Scalar]) -> (usize, Vec<Scalar>) {
        let Difference { index, guessed, .. } = &self.difference;
        let predicted_from = index - self.lead_in.len();
        let first = index.saturating_sub(LEAD_IN).min(predicted_from);
        let fitted = known.get(first..predicted_from).unwrap_or_default();
        (
            predicted_from - fitted.len(),
            [fitted, &self.lead_in, std::slice::from_ref(guessed)].concat(),
        )
    }
}

/// The first difference that is late enough, or else the last.
///
/// Two streams of orders at most a and b agree for ever once they do in a + b terms in a row,
/// because their difference has order at most a + b.
pub fn compare(
    oracle: &mut dyn Oracle,
    response: Response,
    Prediction { start, seen, order_bound, mut terms }: Prediction,
    lateness: Lateness,
) -> Result<Option<Mismatch>, OracleError> {
    let extent = oracle.extent();
    let decisive = |from: usize| match extent {
        Extent::Whole { order_bound: own_bound } => from + own_bound + order_bound,
        Extent::Finite { terms } => terms,
        Extent::Sampled { further } => Extent::sample(further, seen, order_bound),
    };
    let (mut recent, mut found, mut wanted) = (VecDeque::new(), None, None);
    let mut index = start;
    while index < decisive(wanted.unwrap_or(0)) {
        let actual = oracle.term(response, index)?;
        let guessed = terms.next().expect("a prediction never ends");
        if actual != guessed {
            found = Some((Difference { index, actual, guessed: guessed.clone() }, recent.len()));
            if index >= *wanted.get_or_insert(lateness.earliest(index)) {
                break;
            }
        } else if found.is_none() && recent.len() == LEAD_IN {
            recent.pop_front();
        }
        recent.push_back(guessed);
        index += 1;
    }
    Ok(found.map(|(difference, before)| Mismatch {
        response,
        word: Word::of_length(difference.index),
        difference,
        lead_in: recent.into_iter().take(before).collect(),
    }))
}

/// A hypothesis that differs from the stream modulo a prime is wrong. Where it first is, and by what
/// long fraction, is left until that is looked at. `None` says nothing of the hypothesis.
pub fn refute_by_image(
    oracle: &mut dyn Oracle,
    image: Prediction,
    whole: Prediction,
) -> Option<Deferred<Mismatch>> {
    let stream = Response::STREAM;
    let wrong =
        compare(&mut Images(oracle), stream, image, Lateness::First).ok()??.difference.index;
    let terms: Vec<_> =
        (0..=wrong).map(|index| oracle.term(stream, index).ok()).collect::<Option<_>>()?;
    Some(Deferred::new(move || {
        let mut list = KnownOracle::from(KnownStream::of_data(terms.clone()));
        let exact = compare(&mut list, stream, whole.clone(), Lateness::First);
        exact.ok().flatten().expect("their images differ")
    }))
}

/// An oracle's terms modulo [`IMAGE_FIELD`].
struct Images<'a>(&'a mut dyn Oracle);

impl Oracle for Images<'_> {
    fn extent(&self) -> Extent {
        self.0.extent()
    }

    fn term(&mut self, response: Response, index: usize) -> Result<Scalar, OracleError> {
        IMAGE_FIELD.embed(&self.0.term(response, index)?).ok_or(OracleError::MissingTerm { index })
    }
}
