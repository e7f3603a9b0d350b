//! The on-line list algorithm (the paper's section 4.2).
//!
//! The list of one prefix is filtered by the next letter and extended by the newborn periods.
//! O(n³σ) time and O(n²) space. It is the reference for [`OnlineList`](crate::OnlineList), which
//! runs the same recurrence on a compact list.
//!
//! One correction to the paper: newborn heads run to ⌊(i−1)/2⌋, not ⌊i/2⌋ − 1.
//!
//! ```
//! use abelian_periods::{Algorithm, Filter, Period, Word};
//!
//! assert!(Algorithm::List.periods(&Word::new("aaa"), Filter::All)?.contains(&Period::new(1, 2)));
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use super::observer::{Line, Observer, Snapshot, Structure, tail_and_block};
use super::parikh::ParikhTable;
use crate::{Cancelled, Period, Progress, Word};

const EACH_I: Line = "for each prefix length i";
const EACH_ENTRY: Line = "  for each (h,p) in the old list";
const TAIL: Line = "    does the tail fit its block?";
const KEEP: Line = "    if so, keep it in the new list";
const HEAD: Line = "  for each h: does the head fit?";
const BIRTH: Line = "    if so, add (h, i−h)";
const OUTPUT: Line = "output the list";
pub(super) const CODE: &[Line] = &[EACH_I, EACH_ENTRY, TAIL, KEEP, HEAD, BIRTH, OUTPUT];

/// Half the size of a [`Period`], as there may be 25 million. Ordered in the same way.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Entry {
    pub p: u32,
    pub h: u32,
}

impl Entry {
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
    let (n, parikh) = (word.len(), ParikhTable::new(word));
    let mut list: Vec<Entry> = Vec::new();
    progress.begin(n * (n + 1) / 2);
    for i in 1..=n {
        observer.step(EACH_I, || snapshot(&[("i", i)], &[], &list));
        // The new list overwrites the front of the old one.
        let mut kept = 0;
        for next in 0..list.len() {
            let entry = list[next];
            let testing = || snapshot(&entry.variables(i), &list[..kept], &list[next..]);
            observer.step(EACH_ENTRY, testing);
            if observer.fits(TAIL, &parikh, tail_and_block(entry.h, entry.p, i), testing) {
                list[kept] = entry;
                kept += 1;
                observer
                    .step(KEEP, || snapshot(&entry.variables(i), &list[..kept], &list[next + 1..]));
            }
        }
        list.truncate(kept);
        for h in 0..i.div_ceil(2) {
            let entry = Entry::new(h, i - h);
            if observer
                .fits(HEAD, &parikh, (0..h, h..i), || snapshot(&entry.variables(i), &list, &[]))
            {
                list.push(entry);
                observer.step(BIRTH, || snapshot(&entry.variables(i), &list, &[]));
            }
        }
        progress.advance(i)?;
    }
    list.iter().for_each(|entry| observer.output(entry.period()));
    observer.step(OUTPUT, || snapshot(&[], &list, &[]));
    Ok(())
}

fn snapshot(variables: &[(&'static str, usize)], new: &[Entry], old: &[Entry]) -> Snapshot {
    let periods = |entries: &[Entry]| entries.iter().map(Entry::period).collect();
    Snapshot::new(variables, Structure::Lists(periods(new), periods(old)))
}
