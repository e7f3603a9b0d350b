//! Choosing an algorithm, and getting the same answer from each.

use std::fmt;
use std::ops::ControlFlow;

use super::batches::{Batch, in_batches};
use super::observer::{Observer, Scope};
use super::parikh::ParikhTable;
use super::select::Select;
use super::sieve::OutputSieve;
use super::table::Table;
use super::{array, brute, heap, list};
use crate::{Cancelled, Filter, Period, PeriodSet, Progress, Word, engine};

/// The most entries in the table of prefix Parikh vectors: one gigabyte.
const PARIKH_TABLE_LIMIT: usize = 250_000_000;

/// Why an algorithm gave no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The word, whose length is the second field, is past [`Algorithm::CUBIC_LIMIT`].
    #[error("the {0} algorithm has a limit of 10,000 letters, and this word has {1}")]
    TooLong(Algorithm, usize),
    /// Length times alphabet size, which is the second field, is past 250 million.
    #[error("the {0} algorithm has a limit of 250,000,000 for length × alphabet size, not {1}")]
    TooManyCounts(Algorithm, usize),
    /// A [`Trace`](crate::trace::Trace) was asked of [`Algorithm::Auto`].
    #[error("only the algorithms of the paper can be traced")]
    NotTraceable,
    /// See [`Progress::cancel`].
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// A way to find periods. All give the same answers.
///
/// ```
/// use abelian_periods::{Algorithm, Filter, Period, Progress, Word};
///
/// let word = Word::new("aabbabab");
/// let progress = Progress::new();
/// for algorithm in Algorithm::ALL {
///     let smallest = algorithm.smallest(&word, Filter::Full, &progress)?;
///     assert_eq!(smallest, Some(Period::new(0, 4)));
/// }
/// # Ok::<(), abelian_periods::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The fast engine behind [`PeriodSet`]. It has no limit.
    #[default]
    Auto,
    /// The paper's brute force.
    Brute,
    /// The paper's off-line algorithm with `select`, M and G.
    Select,
    /// The paper's on-line algorithm with the table T.
    Array,
    /// The paper's on-line algorithm with a list.
    List,
    /// The paper's on-line algorithm with heaps.
    Heap,
}

impl Algorithm {
    /// Every algorithm: the engine, then the paper's in its order.
    pub const ALL: &[Self] =
        &[Self::Auto, Self::Brute, Self::Select, Self::Array, Self::List, Self::Heap];

    /// The most letters that the array, list and heap algorithms take.
    pub const CUBIC_LIMIT: usize = 10_000;

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Brute => "brute",
            Self::Select => "select",
            Self::Array => "array",
            Self::List => "list",
            Self::Heap => "heap",
        }
    }

    /// Whether `word` is within this algorithm's limits.
    pub fn check(self, word: &Word) -> Result<(), Error> {
        let counts = word.len().saturating_mul(word.alphabet().len());
        match self {
            Self::Array | Self::List | Self::Heap if word.len() > Self::CUBIC_LIMIT => {
                Err(Error::TooLong(self, word.len()))
            }
            Self::Brute | Self::Select if counts > PARIKH_TABLE_LIMIT => {
                Err(Error::TooManyCounts(self, counts))
            }
            _ => Ok(()),
        }
    }

    /// The periods in the paper's order. There may be n²/4: see [`for_each`](Self::for_each).
    pub fn periods(self, word: &Word, filter: Filter) -> Result<Vec<Period>, Error> {
        let mut periods = Vec::new();
        self.for_each(word, filter, &Progress::new(), |period| {
            periods.push(period);
            ControlFlow::Continue(())
        })?;
        Ok(periods)
    }

    /// The first period in the paper's order. All but the on-line algorithms stop when they have it.
    pub fn smallest(
        self,
        word: &Word,
        filter: Filter,
        progress: &Progress,
    ) -> Result<Option<Period>, Error> {
        // Only a smaller period could imply the smallest.
        let filter = if filter == Filter::NonDeducible { Filter::All } else { filter };
        let mut smallest = None;
        self.for_each(word, filter, progress, |period| {
            smallest = Some(period);
            ControlFlow::Break(())
        })?;
        Ok(smallest)
    }

    /// The number of periods.
    pub fn count(self, word: &Word, filter: Filter, progress: &Progress) -> Result<u64, Error> {
        self.check(word)?;
        let mut count = 0;
        if self == Self::Auto && filter != Filter::Full {
            count = PeriodSet::compute(word, progress)?.only(filter, progress)?.count();
        } else if self == Self::Auto || filter == Filter::NonDeducible {
            self.for_each(word, filter, progress, |_| {
                count += 1;
                ControlFlow::Continue(())
            })?;
        } else if filter == Filter::All {
            self.run(word, 1, &mut |_| count += 1, progress)?;
        } else {
            let mut sieve = OutputSieve::new(filter, word.len());
            let mut tally = |period| count += u64::from(sieve.admits(period));
            self.run(word, min_blocks(filter), &mut tally, progress)?;
        }
        Ok(count)
    }

    /// Feeds `sink` the periods in the paper's order, until it breaks.
    pub fn for_each(
        self,
        word: &Word,
        filter: Filter,
        progress: &Progress,
        mut sink: impl FnMut(Period) -> ControlFlow<()>,
    ) -> Result<(), Error> {
        self.check(word)?;
        if self == Self::Auto {
            return Ok(engine::stream(word, filter, progress, sink)?);
        }
        let mut sieve = OutputSieve::new(filter, word.len());
        let mut emit = |batch: Batch| {
            batch.into_sorted().filter(|&period| sieve.admits(period)).try_for_each(&mut sink)
        };
        let n = word.len();
        let part = progress.part();
        match self {
            Self::Brute => {
                let table = ParikhTable::new(word);
                let run =
                    |scope: &Scope, batch: &mut Batch| brute::run(&table, scope, batch, &part);
                in_batches(n, min_blocks(filter), progress, run, emit)?;
            }
            Self::Select => {
                let select = Select::new(word, &mut |_| ());
                let run = |scope: &Scope, batch: &mut Batch| select.run(scope, batch, &part);
                in_batches(n, min_blocks(filter), progress, run, emit)?;
            }
            _ => {
                let mut batch = Batch::default();
                self.run(word, 1, &mut batch, progress)?;
                let _ = emit(batch);
            }
        }
        Ok(())
    }

    /// Runs an algorithm of the paper on the whole word. Its output comes in its own order.
    pub(super) fn run(
        self,
        word: &Word,
        min_blocks: usize,
        observer: &mut impl Observer,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let scope = Scope::whole(word.len(), min_blocks);
        progress.begin(word.len().div_ceil(2));
        match self {
            Self::Auto => unreachable!("the engine is not an algorithm of the paper"),
            Self::Brute => brute::run(&ParikhTable::new(word), &scope, observer, progress),
            Self::Select => Select::new(word, observer).run(&scope, observer, progress),
            Self::Array => array::run(word, observer, progress).map(drop),
            Self::List => list::run(word, observer, progress),
            Self::Heap => heap::run(word, observer, progress),
        }
    }
}

impl Table {
    /// Runs the array algorithm, which takes at most [`Algorithm::CUBIC_LIMIT`] letters.
    pub fn of(word: &Word) -> Result<Self, Error> {
        Self::compute(word, &Progress::new())
    }

    /// As [`of`](Self::of), for work that is watched or may be cancelled.
    pub fn compute(word: &Word, progress: &Progress) -> Result<Self, Error> {
        Algorithm::Array.check(word)?;
        Ok(array::run(word, &mut |_| (), progress)?)
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

fn min_blocks(filter: Filter) -> usize {
    if filter == Filter::NonTrivial { 2 } else { 1 }
}
