//! The on-line list algorithm (the paper's section 4.2).
//!
//! The algorithm keeps a list of the periods of the prefix read so far. Each new letter removes the
//! periods that it ends, and adds the newborn ones. O(n³σ) time and O(n²) space. It is the
//! reference for [`OnlineList`](crate::OnlineList), which runs the same recurrence on a compact
//! list.
//!
//! One correction to the paper: newborn heads run to ⌊(i−1)/2⌋, not ⌊i/2⌋ − 1.
//!
//! ```
//! use abelian_periods::{Algorithm, Filter, Period, Word};
//!
//! assert!(Algorithm::List.periods(&Word::new("aaa"), Filter::All)?.contains(&Period::new(1, 2)));
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use super::observer::Observer;
use super::parikh::ParikhTable;
use super::steps::{Line, Snapshot, Stage, Structure};
use crate::{Cancelled, Period, Progress, Word};

/// A [`Period`] in two 32-bit numbers. That halves its size on a 64-bit machine, which matters as a
/// list may hold 25 million periods. `p` comes first, so that these sort in the paper's order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PackedPeriod {
    pub p: u32,
    pub h: u32,
}

impl PackedPeriod {
    pub fn new(h: usize, p: usize) -> Self {
        Self { p: p as u32, h: h as u32 }
    }

    pub fn period(&self) -> Period {
        Period::new(self.h as usize, self.p as usize)
    }

    pub fn variables(&self, i: usize) -> [(&'static str, usize); 3] {
        [("i", i), ("h", self.h as usize), ("p", self.p as usize)]
    }
}

pub(super) fn run(
    word: &Word,
    observer: &mut impl Observer,
    progress: &Progress,
) -> Result<(), Cancelled> {
    let n = word.len();
    let parikh = ParikhTable::new(word);
    let mut list = if n == 0 { Vec::new() } else { vec![PackedPeriod::new(0, 1)] };
    progress.begin(n * (n + 1) / 2);
    observer.begin(Stage::Letter(1));
    observer.step(Line::Start, || snapshot(&[("i", 1)], &[], &list));
    for i in 2..=n {
        observer.begin(Stage::Letter(i));
        observer.step(Line::NextLetter, || snapshot(&[("i", i)], &[], &list));
        // The new list overwrites the front of the old one.
        let mut kept = 0;
        for next in 0..list.len() {
            let entry = list[next];
            let testing = || snapshot(&entry.variables(i), &list[..kept], &list[next..]);
            if let Some(keep) = observer.survives(&parikh, entry.period(), i, testing) {
                list[kept] = entry;
                kept += 1;
                let keeping = || snapshot(&entry.variables(i), &list[..kept], &list[next + 1..]);
                observer.step(keep, keeping);
            }
        }
        list.truncate(kept);
        for h in 0..i.div_ceil(2) {
            let entry = PackedPeriod::new(h, i - h);
            let testing = || snapshot(&entry.variables(i), &list, &[]);
            let period = entry.period();
            if h == 0 || observer.fits(Line::BirthTest, period, &parikh, 0..h, h..i, testing) {
                list.push(entry);
                let line = if h == 0 { Line::WholePrefix } else { Line::Birth };
                observer.step(line, || snapshot(&entry.variables(i), &list, &[]));
                observer.decided(period);
            }
        }
        observer.step(Line::EndOfLetter, || snapshot(&[("i", i)], &[], &list));
        progress.advance(i)?;
    }
    for entry in &list {
        observer.output(entry.period());
    }
    observer.begin(Stage::End);
    observer.step(Line::Return, || snapshot(&[], &[], &list));
    Ok(())
}

fn snapshot(
    variables: &[(&'static str, usize)],
    new: &[PackedPeriod],
    old: &[PackedPeriod],
) -> Snapshot {
    let periods = |entries: &[PackedPeriod]| entries.iter().map(PackedPeriod::period).collect();
    Snapshot::of(variables).with(Structure::Lists(periods(new), periods(old)))
}
