//! Counting the runs of a word by each key, so that any page of the list can be found without
//! keeping them. A Fibonacci word has quadratically many.

use std::ops::{ControlFlow, Range, RangeInclusive};

use abelian_periods::{Cancelled, Progress, Run, Word};

use crate::input::gap_letter;
use crate::pictures::Cell;
use crate::pictures::run_map::{self, Runs};
use crate::screen::RunOrder;
use crate::tui::job::Shared;

/// No window is wide enough to show the tracks of a longer word.
const LONGEST_WITH_TRACKS: usize = 400;
/// A page reaches this far to either side of the selected row.
const HALF_A_PAGE: u64 = 400;
const ORDERS: [RunOrder; 3] = [RunOrder::P, RunOrder::Length, RunOrder::Blocks];

pub struct Index {
    pub word: Shared<Word>,
    pub runs: Runs,
    /// For each order, how many runs have a smaller key than each; and last, how many there are.
    below: [Vec<u64>; 3],
    rows: Vec<Row>,
    /// Only for a short word.
    pub tracks: Option<Vec<Vec<Run>>>,
    pub squares: u64,
    pub inequivalent_squares: u64,
    pub most_blocks: usize,
    pub final_square: Option<usize>,
    /// The letter that fills a gap, in a word that is too long to have been typed as a game.
    pub gap: Option<&'static str>,
}

/// For one `p` that has runs, their least and greatest key in each order.
struct Row {
    p: usize,
    keys: [(usize, usize); 3],
}

/// The list goes by this, and then in the order in which runs are found.
fn key(run: Run, order: RunOrder, n: usize) -> usize {
    match order {
        RunOrder::P => run.period.p,
        RunOrder::Length => n - run.length,
        RunOrder::Blocks => n - run.blocks(),
    }
}

impl Index {
    pub fn new(word: &Shared<Word>, progress: &Progress) -> Result<Self, Cancelled> {
        let n = word.len();
        let mut below = ORDERS.map(|_| vec![0; n + 2]);
        let mut rows = Vec::<Row>::new();
        let runs = Runs::new(word, progress, |run| {
            let keys = ORDERS.map(|order| key(run, order, n));
            if rows.last().is_none_or(|row| row.p != run.period.p) {
                rows.push(Row { p: run.period.p, keys: keys.map(|key| (key, key)) });
            }
            let last = rows.len() - 1;
            for ((counts, extremes), key) in below.iter_mut().zip(&mut rows[last].keys).zip(keys) {
                counts[key + 1] += 1;
                *extremes = (extremes.0.min(key), extremes.1.max(key));
            }
        })?;
        for counts in &mut below {
            (1..counts.len()).for_each(|key| counts[key] += counts[key - 1]);
        }
        let mut squares = 0;
        let mut inequivalent_squares = 0;
        let mut most_blocks = 1;
        runs.inside.powers(2, 1..=n, progress, |row| {
            squares += row.occurrences;
            inequivalent_squares += row.inequivalent;
            most_blocks = row.most_blocks.max(most_blocks);
            ControlFlow::Continue(())
        })?;
        let tracks = runs.kept.as_deref().filter(|_| n <= LONGEST_WITH_TRACKS).map(run_map::tracks);
        let final_square = runs.inside.final_square();
        Ok(Self {
            word: word.clone(),
            runs,
            below,
            rows,
            tracks,
            squares,
            inequivalent_squares,
            most_blocks,
            final_square,
            gap: if n > LONGEST_WITH_TRACKS { gap_letter(word) } else { None },
        })
    }

    pub fn count(&self) -> u64 {
        self.below[0][self.word.len() + 1]
    }

    pub fn greatest_p(&self) -> usize {
        self.rows.last().map_or(0, |row| row.p)
    }

    /// Feeds `visit` the runs whose key is in `keys`, each with its place in the list.
    fn ranked(
        &self,
        order: RunOrder,
        keys: RangeInclusive<usize>,
        progress: &Progress,
        mut visit: impl FnMut(u64, Run) -> ControlFlow<()>,
    ) -> Result<(), Cancelled> {
        let may_have_some = |row: &&Row| {
            let (least, greatest) = row.keys[order as usize];
            least <= *keys.end() && *keys.start() <= greatest
        };
        let mut rows = self.rows.iter().filter(may_have_some).map(|row| row.p);
        let Some(first) = rows.next() else { return Ok(()) };
        let mut next_ranks = self.below[order as usize][keys.clone()].to_vec();
        self.runs.scan(first..=rows.next_back().unwrap_or(first), progress, |run| {
            let place = key(run, order, self.word.len()).wrapping_sub(*keys.start());
            let Some(rank) = next_ranks.get_mut(place) else { return ControlFlow::Continue(()) };
            *rank += 1;
            visit(*rank - 1, run)
        })
    }

    /// The rows `ranks` of the list.
    pub fn rows(
        &self,
        order: RunOrder,
        ranks: Range<u64>,
        progress: &Progress,
    ) -> Result<Vec<Run>, Cancelled> {
        let key_of =
            |rank: u64| self.below[order as usize].partition_point(|&below| below <= rank) - 1;
        let mut found = Vec::new();
        if !ranks.is_empty() {
            self.ranked(
                order,
                key_of(ranks.start)..=key_of(ranks.end - 1),
                progress,
                |rank, run| {
                    found.extend(ranks.contains(&rank).then_some((rank, run)));
                    if found.len() as u64 == ranks.end - ranks.start {
                        ControlFlow::Break(())
                    } else {
                        ControlFlow::Continue(())
                    }
                },
            )?;
        }
        found.sort_unstable_by_key(|&(rank, _)| rank);
        Ok(found.into_iter().map(|(_, run)| run).collect())
    }

    /// The place of `run`, or of what has taken its place since the word changed.
    fn rank_of(&self, order: RunOrder, run: Run, progress: &Progress) -> Result<u64, Cancelled> {
        let n = self.word.len();
        let key = if run.length <= n { key(run, order, n) } else { run.period.p.min(n) };
        let place = |run: Run| (run.period.p, run.start);
        let mut rank = self.below[order as usize][key];
        self.ranked(order, key..=key, progress, |at, other| {
            let is_found = other == run
                || place(other) > place(run)
                || order == RunOrder::P && place(other) == place(run) && other.length >= run.length;
            rank = at + u64::from(!is_found);
            if is_found { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        Ok(rank)
    }

    /// The longest run that reaches into the cells from `first` up to `end` of the picture.
    fn longest_in(
        &self,
        first: Cell,
        end: Cell,
        progress: &Progress,
    ) -> Result<Option<Run>, Cancelled> {
        let mut longest = None::<Run>;
        self.runs.scan(first.row + 1..=end.row, progress, |run| {
            let is_within = run.start + 1 < end.column && run.range().end >= first.column;
            if is_within && longest.is_none_or(|longest| run.length > longest.length) {
                longest = Some(run);
            }
            ControlFlow::Continue(())
        })?;
        Ok(longest)
    }
}

/// A run to select, whose row is not known yet.
#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Run(Run),
    /// From the first cell of a bin up to the end of it.
    Bin(Cell, Cell),
}

#[derive(Clone, PartialEq)]
pub struct PageQuery {
    pub index: Shared<Index>,
    pub order: RunOrder,
    /// The row to centre on, if there is no target or nothing is there.
    pub rank: u64,
    pub target: Option<Target>,
}

pub struct Page {
    /// The row that it is centred on.
    pub rank: u64,
    first: u64,
    runs: Vec<Run>,
}

impl Page {
    pub fn new(
        PageQuery { index, order, rank, target }: &PageQuery,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let run = match *target {
            Some(Target::Run(run)) => Some(run),
            Some(Target::Bin(first, end)) => index.longest_in(first, end, progress)?,
            None => None,
        };
        let rank = run.map_or(Ok(*rank), |run| index.rank_of(*order, run, progress))?;
        let rank = rank.min(index.count().saturating_sub(1));
        let ranks = rank.saturating_sub(HALF_A_PAGE)..index.count().min(rank + HALF_A_PAGE);
        Ok(Self { rank, first: ranks.start, runs: index.rows(*order, ranks, progress)? })
    }

    /// The rows `ranks`, if it has them all.
    pub fn get(&self, ranks: Range<u64>) -> Option<&[Run]> {
        let place = |rank: u64| usize::try_from(rank.checked_sub(self.first)?).ok();
        self.runs.get(place(ranks.start)?..place(ranks.end)?)
    }

    /// More rows than this cannot be on one page.
    pub const MOST_VISIBLE: u16 = HALF_A_PAGE as u16;
}
