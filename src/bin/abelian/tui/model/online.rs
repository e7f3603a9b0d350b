//! The Abelian periods of a prefix, from the on-line list, and what its last letter did to them.

use abelian_periods::{Bounds, Cancelled, OnlineList, Period, PeriodSet, Progress, Word};

use super::changes::{FirstPeriods, NAMED};
use crate::tui::job::Shared;

#[derive(Clone)]
pub struct AbelianPeriods {
    pub all: PeriodSet,
    pub nontrivial: u64,
    pub bounds: Shared<Bounds>,
    pub(super) born: FirstPeriods,
    pub(super) died: FirstPeriods,
}

/// The list as it stood at one prefix.
#[derive(Clone)]
struct Snapshot {
    /// The whole word, of which only the prefix matters.
    word: Shared<Word>,
    prefix: usize,
    periods: PeriodSet,
    nontrivial: u64,
    bounds: Shared<Bounds>,
}

impl Snapshot {
    fn is_of(&self, word: &Shared<Word>, prefix: usize) -> bool {
        if self.prefix != prefix {
            false
        } else if self.word == *word {
            true
        } else if self.word.alphabet() == word.alphabet() {
            self.word.letters()[..prefix] == word.letters()[..prefix]
        } else {
            self.word.spell(0..prefix).eq(word.spell(0..prefix))
        }
    }
}

#[derive(Default)]
pub(super) struct Follower {
    list: OnlineList,
    /// The last prefix that was analysed, and the one before it. A step either way needs one of them.
    recent: Vec<Snapshot>,
}

impl Follower {
    /// The periods of the first `n` letters. The prefix before is needed too: the periods that it
    /// has and this one lacks have just died.
    pub fn periods_of(
        &mut self,
        word: &Shared<Word>,
        n: usize,
        progress: &Progress,
    ) -> Result<AbelianPeriods, Cancelled> {
        let mut before = None;
        let mut now = None;
        // A snapshot that is of no use is dropped first, so that a new one can have its memory.
        for snapshot in self.recent.drain(..) {
            if snapshot.is_of(word, n) {
                now = Some(snapshot);
            } else if snapshot.is_of(word, n.saturating_sub(1)) {
                before = Some(snapshot);
            }
        }
        let before = self.remember(before, word, n.saturating_sub(1), progress)?;
        let Snapshot { periods: all, nontrivial, bounds, .. } =
            self.remember(now, word, n, progress)?;
        let born = newborn(&bounds, n);
        let died = dead(&before.periods, &all, born.count, n);
        Ok(AbelianPeriods { all, nontrivial, bounds, born, died })
    }

    /// Keeps the snapshot of a prefix, and takes it first unless it is `known`.
    fn remember(
        &mut self,
        known: Option<Snapshot>,
        word: &Shared<Word>,
        prefix: usize,
        progress: &Progress,
    ) -> Result<Snapshot, Cancelled> {
        let snapshot = match known {
            Some(snapshot) => snapshot,
            None => {
                progress.check()?;
                self.list.follow(word, prefix, progress)?;
                Snapshot {
                    word: word.clone(),
                    prefix,
                    periods: self.list.periods(),
                    nontrivial: self.list.nontrivial_count(),
                    bounds: Shared::new(self.list.bounds()),
                }
            }
        };
        self.recent.push(snapshot.clone());
        Ok(snapshot)
    }
}

/// The periods whose first block ends at the last letter. They are the pairs (h, n − h) for which
/// `M[h]` is defined, that is, whose head fits some block.
fn newborn(bounds: &Bounds, n: usize) -> FirstPeriods {
    let heads = (0..bounds.heads()).rfind(|&h| bounds.m(h).is_some()).map_or(0, |h| h + 1);
    let first = (0..heads).rev().take(NAMED).map(|h| Period::new(h, n - h));
    FirstPeriods { count: heads as u64, first: first.collect() }
}

/// The periods of `before` that `after` lacks. The lengths of the rows show which `p` have lost a
/// period, so only those rows are built and compared.
fn dead(before: &PeriodSet, after: &PeriodSet, born: u64, n: usize) -> FirstPeriods {
    // The newborn have the heads below `born`, and one with the block length p has the head n − p.
    let has_birth = |p: usize| ((n - p) as u64) < born;
    let has_deaths = |&p: &usize| before.row_len(p) + u64::from(has_birth(p)) > after.row_len(p);
    let least_p = before.nth(0).map_or(n, |smallest| smallest.p);
    let dead = (least_p..n).filter(has_deaths).flat_map(|p| before.row_without(p, after));
    let count = before.count() + born - after.count();
    FirstPeriods { count, first: dead.take(count.min(NAMED as u64) as usize).collect() }
}
