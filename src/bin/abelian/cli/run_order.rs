//! `runs --sort`: the runs in another order than they are found in, in bounded memory.
//!
//! A regular word has quadratically many, too many to hold. So a pass over the runs keeps only the
//! first few million in the order asked for, and the next pass goes on from the last of those. The
//! runs of ten million letters of DNA take one pass.

use std::cmp::Reverse;

use abelian_periods::{Cancelled, Run};
use anyhow::Result;
use clap::ValueEnum;

/// The most runs that a pass holds at once. They take 256 MB.
const MOST_HELD: usize = 8_000_000;

#[derive(Clone, Copy, Default, PartialEq, ValueEnum)]
pub enum Order {
    /// By block length, then start and length
    #[default]
    P,
    /// By start, then length, as BED tools need them
    Start,
    /// The longest first
    Length,
    /// Those with the most blocks first
    Blocks,
}

impl Order {
    /// Gives `write` the runs in this order. Each call of `find` goes through them in the order of p.
    pub fn for_each<Runs: Iterator<Item = Result<Run, Cancelled>>>(
        self,
        find: impl Fn() -> Runs,
        mut write: impl FnMut(Run) -> Result<()>,
    ) -> Result<()> {
        // Runs that tie stay in the order in which they are found.
        let as_found = |run: &Run| (run.period.p, run.start, run.length, run.period.h);
        match self {
            Self::P => find().try_for_each(|run| write(run?)),
            Self::Start => {
                in_passes(|run| (run.start, run.length, as_found(run)), MOST_HELD, find, write)
            }
            Self::Length => {
                in_passes(|run| (Reverse(run.length), as_found(run)), MOST_HELD, find, write)
            }
            Self::Blocks => {
                in_passes(|run| (Reverse(run.blocks()), as_found(run)), MOST_HELD, find, write)
            }
        }
    }
}

/// Gives `write` the runs in the order of `key`, and holds at most `most_held` at a time. No two
/// runs may have the same key, as a key is all that marks where the next pass begins.
fn in_passes<Key: Ord, Runs: Iterator<Item = Result<Run, Cancelled>>>(
    key: impl Fn(&Run) -> Key,
    most_held: usize,
    find: impl Fn() -> Runs,
    mut write: impl FnMut(Run) -> Result<()>,
) -> Result<()> {
    // A pass keeps the keys from `first` up to `end`. It lowers `end` whenever it holds too many.
    let mut first: Option<Key> = None;
    loop {
        let mut end: Option<Key> = None;
        let mut held = Vec::new();
        for run in find() {
            let run = run?;
            let is_printed = first.as_ref().is_some_and(|first| key(&run) < *first);
            let is_for_later = end.as_ref().is_some_and(|end| key(&run) >= *end);
            if !is_printed && !is_for_later {
                held.push(run);
            }
            if held.len() == most_held {
                let kept = most_held * 3 / 4;
                let (_, first_dropped, _) = held.select_nth_unstable_by_key(kept, &key);
                end = Some(key(first_dropped));
                held.truncate(kept);
            }
        }
        held.sort_unstable_by_key(&key);
        for run in held {
            write(run)?;
        }
        if end.is_none() {
            return Ok(());
        }
        first = end;
    }
}

#[cfg(test)]
mod tests {
    use abelian_periods::Word;

    use super::*;

    #[test]
    fn many_passes_give_what_one_does() {
        let word = Word::named("fibonacci", 120).unwrap();
        let sorted = |most_held: usize| {
            let key = |run: &Run| (run.start, run.length, run.period);
            let mut runs = Vec::new();
            let keep = |run| {
                runs.push(run);
                Ok(())
            };
            in_passes(key, most_held, || word.runs().map(Ok), keep).unwrap();
            runs
        };
        let all = sorted(MOST_HELD);
        assert!(all.len() > 200 && all.is_sorted_by_key(|run| run.start));
        for most_held in [2, 7, all.len(), all.len() + 1] {
            assert_eq!(sorted(most_held), all);
        }
    }
}
