//! Finding some rows of the list again, from the counts that `key_counts.rs` explains.
//!
//! A page is centred on a rank or on a [`Target`]. A target is first narrowed to one run, and that
//! run's rank is found. Then the rows around the rank are gathered. Each of these steps searches
//! only the block lengths that can matter to it.

use std::ops::{ControlFlow, Range, RangeInclusive};

use abelian_periods::{Cancelled, Progress, Run};

use super::index::RunIndex;
use crate::pictures::Cell;
use crate::screen::RunOrder;
use crate::tui::job::Shared;

/// A page reaches this far to either side of the selected row.
const HALF_A_PAGE: u64 = 400;

/// A run to select, whose rank is not known yet.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    /// This run or, if the word has changed and no longer has it, the one that stands in its place.
    Run(Run),
    /// The longest run that reaches into a bin of the picture, which spans the cells from `first`
    /// up to but not including `end`. A cell's row is p − 1, and its column a position, from 1.
    Bin { first: Cell, end: Cell },
}

#[derive(Clone, PartialEq)]
pub struct PageQuery {
    pub index: Shared<RunIndex>,
    pub order: RunOrder,
    /// The row to centre on if there is no target, or if the target is an empty bin.
    pub rank: u64,
    pub target: Option<Target>,
}

/// Consecutive rows of the list.
pub struct Page {
    /// The row that the page is centred on.
    pub rank: u64,
    /// The rank of the first of `runs`.
    first: u64,
    runs: Vec<Run>,
}

impl Page {
    /// A page holds this many rows in sight, wherever among them the selected one is.
    pub const MOST_VISIBLE: u16 = HALF_A_PAGE as u16;

    pub fn new(query: &PageQuery, progress: &Progress) -> Result<Self, Cancelled> {
        let index = &*query.index;
        let wanted = match query.target {
            Some(Target::Run(run)) => Some(run),
            Some(Target::Bin { first, end }) => longest_in(index, first, end, progress)?,
            None => None,
        };
        let rank = match wanted {
            Some(run) => rank_of(index, query.order, run, progress)?,
            None => query.rank,
        };
        let rank = rank.min(index.count().saturating_sub(1));
        let first = rank.saturating_sub(HALF_A_PAGE);
        let end = index.count().min(rank + HALF_A_PAGE);
        let runs = runs_at(index, query.order, first..end, progress)?;
        Ok(Self { rank, first, runs })
    }

    /// The runs with these ranks, if the page has them all.
    pub fn get(&self, ranks: Range<u64>) -> Option<&[Run]> {
        let place = |rank: u64| usize::try_from(rank.checked_sub(self.first)?).ok();
        self.runs.get(place(ranks.start)?..place(ranks.end)?)
    }
}

/// Feeds `visit` the runs whose key is in `keys`, each with its rank, until it breaks. They come in
/// the order in which they are found, so the ranks increase only among runs of the same key.
fn scan_with_ranks(
    index: &RunIndex,
    order: RunOrder,
    keys: RangeInclusive<usize>,
    progress: &Progress,
    mut visit: impl FnMut(u64, Run) -> ControlFlow<()>,
) -> Result<(), Cancelled> {
    let counts = index.counts(order);
    let Some(block_lengths) = counts.block_lengths_for(&keys) else { return Ok(()) };
    // For each of the keys, this is the rank of the next run to be found with it.
    let mut next_ranks: Vec<u64> = keys.clone().map(|key| counts.first_rank(key)).collect();
    index.runs.scan(block_lengths, progress, |run| {
        let key = counts.key_of(run);
        if !keys.contains(&key) {
            return ControlFlow::Continue(());
        }
        let place = key - keys.start();
        let rank = next_ranks[place];
        next_ranks[place] += 1;
        visit(rank, run)
    })
}

/// The runs with these ranks, in the order of the list.
fn runs_at(
    index: &RunIndex,
    order: RunOrder,
    ranks: Range<u64>,
    progress: &Progress,
) -> Result<Vec<Run>, Cancelled> {
    if ranks.is_empty() {
        return Ok(Vec::new());
    }
    let counts = index.counts(order);
    let keys = counts.key_at(ranks.start)..=counts.key_at(ranks.end - 1);
    let mut found = Vec::new();
    scan_with_ranks(index, order, keys, progress, |rank, run| {
        // The first key and the last may also have runs that lie outside the page.
        if ranks.contains(&rank) {
            found.push((rank, run));
        }
        let has_all = found.len() as u64 == ranks.end - ranks.start;
        if has_all { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })?;
    found.sort_unstable_by_key(|&(rank, _)| rank);
    Ok(found.into_iter().map(|(_, run)| run).collect())
}

/// The rank of `wanted`. If the word has no such run, it is the rank of the run that has taken its
/// place or comes next, which may be one past the end of the list.
fn rank_of(
    index: &RunIndex,
    order: RunOrder,
    wanted: Run,
    progress: &Progress,
) -> Result<u64, Cancelled> {
    let n = index.word.len();
    let counts = index.counts(order);
    // A run from before an edit may be longer than the whole word is now. Such a run is looked for
    // only in the order of p, where the key is its block length.
    let key = if wanted.length <= n { counts.key_of(wanted) } else { wanted.period.p.min(n) };
    let place = |run: Run| (run.period.p, run.start);
    let mut answer = counts.first_rank(key);
    scan_with_ranks(index, order, key..=key, progress, |rank, run| {
        let is_later = place(run) > place(wanted);
        let has_grown_from_it =
            order == RunOrder::P && place(run) == place(wanted) && run.length >= wanted.length;
        if run == wanted || is_later || has_grown_from_it {
            answer = rank;
            ControlFlow::Break(())
        } else {
            answer = rank + 1;
            ControlFlow::Continue(())
        }
    })?;
    Ok(answer)
}

/// The run that a [`Target::Bin`] stands for, unless the bin is empty.
fn longest_in(
    index: &RunIndex,
    first: Cell,
    end: Cell,
    progress: &Progress,
) -> Result<Option<Run>, Cancelled> {
    let block_lengths = first.row + 1..=end.row;
    let mut longest: Option<Run> = None;
    index.runs.scan(block_lengths, progress, |run| {
        let first_position = run.start + 1;
        let last_position = run.range().end;
        let reaches_in = first_position < end.column && last_position >= first.column;
        if reaches_in && longest.is_none_or(|longest| run.length > longest.length) {
            longest = Some(run);
        }
        ControlFlow::Continue(())
    })?;
    Ok(longest)
}
