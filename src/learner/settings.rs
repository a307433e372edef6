//! How the table grows, and how far.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    /// One more row and column at a time, as in Algorithm 1.
    #[default]
    Linear,
    /// Twice the rows and columns, as in the paper's remark on complexity.
    Doubling,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub strategy: Strategy,
    /// The size of the last table to try.
    pub max_order: usize,
}

impl Settings {
    pub const DEFAULT_MAX_ORDER: usize = 256;
    pub const HIGHEST_MAX_ORDER: usize = 20_000;

    /// The size of the table after one of this size, unless that was the last.
    pub fn size_after(self, size: usize) -> Option<usize> {
        let next = match self.strategy {
            Strategy::Linear => size + 1,
            Strategy::Doubling => size * 2,
        };
        (size < self.max_order).then(|| next.min(self.max_order))
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self { strategy: Strategy::default(), max_order: Self::DEFAULT_MAX_ORDER }
    }
}
