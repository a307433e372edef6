//! What a membership query is about.

use std::ops::{Index, IndexMut, Range};

use crate::algebra::{Field, Scalar};

/// An input to feed the hidden circuit, from its starting state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Experiment {
    /// 0, 0, …, whose output is `f`. A closed circuit has no other, and `f` is its stream.
    Silence,
    /// 1, 0, 0, …, whose output is `h + f`.
    Impulse,
}

impl Experiment {
    pub fn input(self, field: Field, ticks: usize) -> Vec<Scalar> {
        (0..ticks).map(|tick| field.small((tick == 0 && self == Self::Impulse).into())).collect()
    }
}

/// It asks for an experiment's output, from the term `first` to the one before `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Membership {
    pub experiment: Experiment,
    pub first: usize,
    pub end: usize,
}

impl Membership {
    pub fn indices(self) -> Range<usize> {
        self.first..self.end
    }
}

/// The first terms of each experiment's output.
#[derive(Clone, Debug, Default)]
pub struct Outputs([Vec<Scalar>; 2]);

impl Outputs {
    pub const NONE: &Self = &Self([Vec::new(), Vec::new()]);
}

impl Index<Experiment> for Outputs {
    type Output = Vec<Scalar>;

    fn index(&self, experiment: Experiment) -> &Vec<Scalar> {
        &self.0[experiment as usize]
    }
}

impl IndexMut<Experiment> for Outputs {
    fn index_mut(&mut self, experiment: Experiment) -> &mut Vec<Scalar> {
        &mut self.0[experiment as usize]
    }
}
