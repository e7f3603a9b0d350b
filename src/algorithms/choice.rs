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

/// The most entries allowed in the table of prefix Parikh vectors. So large a table takes one
/// gigabyte.
const PARIKH_TABLE_LIMIT: usize = 250_000_000;

/// Why an algorithm gave no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The word is longer than [`Algorithm::CUBIC_LIMIT`]. The second field is the word's length.
    #[error("the {0} algorithm has a limit of 10,000 letters, and this word has {1}")]
    TooLong(Algorithm, usize),
    /// The word's length times the size of its alphabet is over 250 million. The second field is
    /// that product.
    #[error("the {0} algorithm has a limit of 250,000,000 for length × alphabet size, not {1}")]
    TooManyCounts(Algorithm, usize),
    /// A [`Trace`](crate::trace::Trace) was asked of [`Algorithm::Auto`].
    #[error("only the algorithms of the paper can be traced")]
    NotTraceable,
    /// The work was cancelled: see [`Progress`].
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// A way to find periods. All the algorithms give the same answers.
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
    /// The fast engine behind [`PeriodSet`]. It takes any word, whatever its length or alphabet.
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
    /// Every algorithm: first the fast engine, and then the paper's five in the paper's order.
    pub const ALL: &[Self] =
        &[Self::Auto, Self::Brute, Self::Select, Self::Array, Self::List, Self::Heap];

    /// The most letters that the array, list and heap algorithms take.
    pub const CUBIC_LIMIT: usize = 10_000;

    /// The algorithm's name on the command line.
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

    /// Checks that `word` is within this algorithm's limits. The error says which limit it exceeds.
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

    /// The periods of `word` that pass `filter`, in the paper's order. There may be about n²/4 of
    /// them. To go through them without collecting them, use [`for_each`](Self::for_each).
    pub fn periods(self, word: &Word, filter: Filter) -> Result<Vec<Period>, Error> {
        let mut periods = Vec::new();
        self.for_each(word, filter, &Progress::new(), |period| {
            periods.push(period);
            ControlFlow::Continue(())
        })?;
        Ok(periods)
    }

    /// The first period of `word` that passes `filter`, in the paper's order.
    ///
    /// The engine, brute force and select can stop early, once they have found it. The on-line
    /// algorithms must first read the whole word. See [`Progress`] for how to watch or cancel the
    /// work.
    pub fn smallest(
        self,
        word: &Word,
        filter: Filter,
        progress: &Progress,
    ) -> Result<Option<Period>, Error> {
        // The smallest period is never deducible, as only a smaller one could imply it.
        let filter = if filter == Filter::NonDeducible { Filter::All } else { filter };
        let mut smallest = None;
        self.for_each(word, filter, progress, |period| {
            smallest = Some(period);
            ControlFlow::Break(())
        })?;
        Ok(smallest)
    }

    /// The number of periods of `word` that pass `filter`. See [`Progress`] for how to watch or
    /// cancel the work.
    pub fn count(self, word: &Word, filter: Filter, progress: &Progress) -> Result<u64, Error> {
        self.check(word)?;
        let mut count = 0;
        if self == Self::Auto && !matches!(filter, Filter::Full | Filter::Classical) {
            count = PeriodSet::compute(word, progress)?.only(filter, progress)?.count();
        } else if self == Self::Auto || filter == Filter::NonDeducible {
            self.for_each(word, filter, progress, |_| {
                count += 1;
                ControlFlow::Continue(())
            })?;
        } else if filter == Filter::All {
            self.run(word, 1, &mut |_| count += 1, progress)?;
        } else {
            let mut sieve = OutputSieve::new(filter, word);
            let mut tally = |period| count += u64::from(sieve.admits(period));
            self.run(word, min_blocks(filter), &mut tally, progress)?;
        }
        Ok(count)
    }

    /// Calls `sink` with each period of `word` that passes `filter`, in the paper's order, until
    /// `sink` breaks. See [`Progress`] for how to watch or cancel the work.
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
        let mut sieve = OutputSieve::new(filter, word);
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

    /// Runs an algorithm of the paper on the whole word. The observer gets the periods in the order
    /// in which the algorithm gives them, which need not be the paper's order. Only the off-line
    /// algorithms heed `min_blocks`.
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

    /// Runs the array algorithm as [`of`](Self::of) does. See [`Progress`] for how to watch or
    /// cancel it.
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

/// The fewest blocks in a period that passes `filter`. The off-line algorithms skip pairs with
/// fewer.
fn min_blocks(filter: Filter) -> usize {
    if filter == Filter::NonTrivial { 2 } else { 1 }
}
