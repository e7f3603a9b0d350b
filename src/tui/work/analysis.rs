//! The periods of the shown prefix, from the on-line list.

use abelian_periods::{Bounds, Cancelled, Filter, OnlineList, Period, PeriodSet, Progress, Word};

use super::Shared;

/// More births or deaths than this would not fit on a line.
const NAMED: usize = 30;

#[derive(Clone, PartialEq)]
pub struct Query {
    pub word: Shared<Word>,
    pub prefix: usize,
    pub filter: Filter,
}

/// How many periods were born, or died, and the smallest few.
#[derive(Clone, Default)]
pub struct Roll {
    pub count: u64,
    pub first: Vec<Period>,
}

#[derive(Clone)]
pub struct Analysis {
    pub query: Query,
    /// The prefix, as a word of its own.
    pub word: Shared<Word>,
    pub all: PeriodSet,
    /// Those that pass the filter.
    pub listed: PeriodSet,
    pub nontrivial: u64,
    pub bounds: Shared<Bounds>,
    pub born: Roll,
    pub died: Roll,
}

#[derive(Default)]
pub(super) struct Analyst {
    list: OnlineList,
    last: Option<Shared<Analysis>>,
}

impl Analyst {
    pub fn analyse(
        &mut self,
        query: Query,
        progress: &Progress,
    ) -> Result<Shared<Analysis>, Cancelled> {
        let is_same_prefix =
            |last: &&Analysis| last.query.word == query.word && last.query.prefix == query.prefix;
        let mut analysis = match self.last.as_deref().filter(is_same_prefix) {
            Some(last) => Analysis { query, ..last.clone() },
            None => self.step_to(query, progress)?,
        };
        analysis.listed = analysis.all.only(analysis.query.filter, progress)?;
        Ok(self.last.insert(Shared::new(analysis)).clone())
    }

    /// The list always arrives by way of the prefix before, to learn what the last letter did.
    fn step_to(&mut self, query: Query, progress: &Progress) -> Result<Analysis, Cancelled> {
        let n = query.prefix;
        self.list.follow(&query.word, n.saturating_sub(1), progress)?;
        let before = self.list.periods();
        progress.advance(0)?;
        self.list.follow(&query.word, n, progress)?;
        let all = self.list.periods();
        progress.advance(0)?;

        let word = query.word.factor(0..n);
        let bounds = Bounds::new(&word);
        // The newborn are the (h, n − h) whose head fits at all.
        let heads = (0..bounds.heads()).take_while(|&h| bounds.m(h).is_some()).count();
        let first = (0..heads).rev().take(NAMED).map(|h| Period::new(h, n - h)).collect();
        let born = Roll { count: heads as u64, first };

        let has_deaths = |&p: &usize| before.row_len(p) + u64::from(n - p < heads) > all.row_len(p);
        let dead = (1..n).filter(has_deaths).flat_map(|p| {
            let mut survivors = all.row(p).peekable();
            before.row(p).filter(move |period| survivors.next_if_eq(period).is_none())
        });
        let died = Roll {
            count: before.count() + born.count - all.count(),
            first: dead.take(NAMED).collect(),
        };

        let (word, bounds) = (Shared::new(word), Shared::new(bounds));
        let nontrivial = self.list.nontrivial_count();
        Ok(Analysis { query, word, listed: all.clone(), all, nontrivial, bounds, born, died })
    }
}
