//! `runs --sort`: the runs in another order than they are found in, in bounded memory.
//!
//! A regular word has quadratically many, too many to hold. So a pass over the runs keeps only the
//! first few million in the order asked for, and the next pass goes on from the last of those. The
//! runs of ten million letters of DNA take one pass.

use std::cmp::Reverse;
use std::ops::ControlFlow;

use abelian_periods::{Cancelled, Run};
use clap::ValueEnum;

/// They take 256 MB.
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

type Sink<'a> = &'a mut dyn FnMut(Run) -> ControlFlow<()>;

impl Order {
    /// Feeds `sink` the runs that `find` gives in the order of p, until it breaks.
    pub fn sorted(
        self,
        find: impl Fn(Sink) -> Result<(), Cancelled>,
        sink: Sink,
    ) -> Result<(), Cancelled> {
        // Runs that tie stay in the order in which they are found.
        let as_found = |run: &Run| (run.period.p, run.start, run.length, run.period.h);
        match self {
            Self::P => find(sink),
            Self::Start => {
                in_passes(|run| (run.start, run.length, as_found(run)), MOST_HELD, find, sink)
            }
            Self::Length => {
                in_passes(|run| (Reverse(run.length), as_found(run)), MOST_HELD, find, sink)
            }
            Self::Blocks => {
                in_passes(|run| (Reverse(run.blocks()), as_found(run)), MOST_HELD, find, sink)
            }
        }
    }
}

/// No two runs may have the same `key`.
fn in_passes<Key: Ord>(
    key: impl Fn(&Run) -> Key,
    most_held: usize,
    find: impl Fn(Sink) -> Result<(), Cancelled>,
    sink: Sink,
) -> Result<(), Cancelled> {
    // A pass keeps the keys from `first` up to `end`. It lowers `end` whenever it holds too many.
    let mut first: Option<Key> = None;
    loop {
        let mut end: Option<Key> = None;
        let mut held = Vec::new();
        find(&mut |run| {
            let is_printed = first.as_ref().is_some_and(|first| key(&run) < *first);
            let is_for_later = end.as_ref().is_some_and(|end| key(&run) >= *end);
            if !is_printed && !is_for_later {
                held.push(run);
            }
            if held.len() == most_held {
                let kept = most_held * 3 / 4;
                end = Some(key(held.select_nth_unstable_by_key(kept, &key).1));
                held.truncate(kept);
            }
            ControlFlow::Continue(())
        })?;
        held.sort_unstable_by_key(&key);
        if held.into_iter().try_for_each(&mut *sink).is_break() || end.is_none() {
            return Ok(());
        }
        first = end;
    }
}

#[cfg(test)]
mod tests {
    use abelian_periods::{Progress, Repetitions, RunFilter};

    use super::*;
    use crate::input::generate;

    #[test]
    fn many_passes_give_what_one_does() {
        let inside = Repetitions::new(&generate::named("fibonacci", 120).unwrap());
        let sorted = |most_held: usize| {
            let find = |sink: Sink| inside.runs(&RunFilter::default(), &Progress::new(), sink);
            let key = |run: &Run| (run.start, run.length, run.period);
            let mut runs = Vec::new();
            let mut keep = |run| {
                runs.push(run);
                ControlFlow::Continue(())
            };
            in_passes(key, most_held, find, &mut keep).unwrap();
            runs
        };
        let all = sorted(MOST_HELD);
        assert!(all.len() > 200 && all.is_sorted_by_key(|run| run.start));
        for most_held in [2, 7, all.len(), all.len() + 1] {
            assert_eq!(sorted(most_held), all);
        }
    }
}
