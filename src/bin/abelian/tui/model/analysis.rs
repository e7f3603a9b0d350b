//! The periods of the shown prefix, from the on-line list.

use std::collections::VecDeque;

use abelian_periods::{Bounds, Cancelled, Filter, OnlineList, Period, PeriodSet, Progress, Word};

use crate::tui::job::{Shared, crash_if_asked};

/// More births or deaths than this would not fit on a line.
const NAMED: usize = 30;
/// The periods of so many prefixes are kept. Then a step either way, or taking back a letter, needs
/// at most one new set.
const REMEMBERED: usize = 3;

#[derive(Clone, PartialEq)]
pub struct AnalysisQuery {
    pub word: Shared<Word>,
    pub prefix: usize,
    pub filter: Filter,
}

/// How many periods were born, or died, and the smallest few.
#[derive(Clone)]
pub struct FirstPeriods {
    pub count: u64,
    pub first: Vec<Period>,
}

#[derive(Clone)]
pub struct Analysis {
    pub query: AnalysisQuery,
    /// The prefix, as a word of its own.
    pub word: Shared<Word>,
    pub all: PeriodSet,
    /// The periods that pass the filter.
    pub listed: PeriodSet,
    pub nontrivial: u64,
    pub bounds: Bounds,
    /// In increasing order.
    pub classical_periods: Vec<usize>,
    pub born: FirstPeriods,
    pub died: FirstPeriods,
}

/// The list as it stood at one prefix.
#[derive(Clone)]
struct Snapshot {
    word: Shared<Word>,
    periods: PeriodSet,
    nontrivial: u64,
}

#[derive(Default)]
pub struct Analyzer {
    list: OnlineList,
    /// The snapshots that were used last, from the oldest to the latest.
    recent: VecDeque<Snapshot>,
    last: Option<Shared<Analysis>>,
}

impl Analyzer {
    pub fn analyse(
        &mut self,
        query: &AnalysisQuery,
        progress: &Progress,
    ) -> Result<Shared<Analysis>, Cancelled> {
        crash_if_asked("worker", &query.word);
        let analysis = match &self.last {
            // If only the filter has changed, the periods need not be found again.
            Some(last) if last.query.word == query.word && last.query.prefix == query.prefix => {
                let listed = last.all.only(query.filter, progress)?;
                Analysis { query: query.clone(), listed, ..Analysis::clone(last) }
            }
            _ => self.analyse_afresh(query, progress)?,
        };
        let analysis = Shared::new(analysis);
        self.last = Some(analysis.clone());
        Ok(analysis)
    }

    /// The prefix before is needed too: the periods that it has and this one lacks have just died.
    fn analyse_afresh(
        &mut self,
        query: &AnalysisQuery,
        progress: &Progress,
    ) -> Result<Analysis, Cancelled> {
        let n = query.prefix;
        let before = self.snapshot(query.word.factor(0..n.saturating_sub(1)), progress)?;
        let Snapshot { word, periods: all, nontrivial } =
            self.snapshot(query.word.factor(0..n), progress)?;
        let listed = all.only(query.filter, progress)?;
        let bounds = Bounds::new(&word);
        let born = newborn(&bounds, n);
        let died = dead(&before.periods, &all, born.count, n);
        let classical_periods = word.classical_periods();
        Ok(Analysis {
            query: query.clone(),
            word,
            all,
            listed,
            nontrivial,
            bounds,
            classical_periods,
            born,
            died,
        })
    }

    fn snapshot(&mut self, word: Word, progress: &Progress) -> Result<Snapshot, Cancelled> {
        progress.check()?;
        let known = self.recent.iter().position(|snapshot| *snapshot.word == word);
        let snapshot = match known.and_then(|index| self.recent.remove(index)) {
            Some(snapshot) => snapshot,
            None => {
                self.list.follow(&word, word.len(), progress)?;
                let periods = self.list.periods();
                let nontrivial = self.list.nontrivial_count();
                Snapshot { word: Shared::new(word), periods, nontrivial }
            }
        };
        self.recent.push_back(snapshot.clone());
        if self.recent.len() > REMEMBERED {
            self.recent.pop_front();
        }
        Ok(snapshot)
    }
}

/// The periods whose first block ends at the last letter. They are the pairs (h, n − h) for which
/// `M[h]` is defined, that is, whose head fits some block.
fn newborn(bounds: &Bounds, n: usize) -> FirstPeriods {
    let heads = (0..bounds.heads()).take_while(|&h| bounds.m(h).is_some()).count();
    let first = (0..heads).rev().take(NAMED).map(|h| Period::new(h, n - h));
    FirstPeriods { count: heads as u64, first: first.collect() }
}

/// The periods of `before` that `after` lacks. The lengths of the rows show which `p` have lost a
/// period, so only those rows are built and compared.
fn dead(before: &PeriodSet, after: &PeriodSet, born: u64, n: usize) -> FirstPeriods {
    // The newborn have the heads below `born`, and one with the block length p has the head n − p.
    let has_birth = |p: usize| ((n - p) as u64) < born;
    let has_deaths = |&p: &usize| before.row_len(p) + u64::from(has_birth(p)) > after.row_len(p);
    let dead = (1..n).filter(has_deaths).flat_map(|p| {
        let mut survivors = after.row(p).peekable();
        before.row(p).filter(move |period| survivors.next_if_eq(period).is_none())
    });
    FirstPeriods { count: before.count() + born - after.count(), first: dead.take(NAMED).collect() }
}
