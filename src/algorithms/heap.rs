//! The on-line heap algorithm (the paper's section 4.3).
//!
//! Periods with the same tail length share a heap, with the smallest period at the root. A new
//! letter lengthens their common tail. If that tail still fits in the root's last block, it fits in
//! the last blocks of all the other periods, which are longer and end at the same place. So one
//! test serves the whole heap. O(n³σ log n) time at the worst, and O(n²) space.
//!
//! One correction to the paper: the tail has ((i−h−1) mod p) + 1 letters.
//!
//! ```
//! use abelian_periods::{Algorithm, Filter, Period, Word};
//!
//! assert!(Algorithm::Heap.periods(&Word::new("abbb"), Filter::All)?.contains(&Period::new(0, 3)));
//! # Ok::<(), abelian_periods::Error>(())
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::list::PackedPeriod;
use super::observer::{Observer, tail_and_block};
use super::parikh::ParikhTable;
use super::steps::{Line, Snapshot, Stage, Structure};
use crate::{Cancelled, Progress, Word};

struct Heap {
    /// The position of the letter at which this heap was made. The last whole block of each of its
    /// periods ends there.
    made_at: usize,
    periods: BinaryHeap<Reverse<PackedPeriod>>,
}

pub(super) fn run(
    word: &Word,
    observer: &mut impl Observer,
    progress: &Progress,
) -> Result<(), Cancelled> {
    let n = word.len();
    let parikh = ParikhTable::new(word);
    let mut heaps = vec![Heap { made_at: 1, periods: BinaryHeap::new() }];
    if n > 0 {
        heaps[0].periods.push(Reverse(PackedPeriod::new(0, 1)));
    }
    progress.begin(n * (n + 1) / 2);
    observer.begin(Stage::Letter(1));
    observer.step(Line::Start, || snapshot(&[("i", 1)], &heaps));
    for i in 2..=n {
        let new = heaps.len();
        heaps.push(Heap { made_at: i, periods: BinaryHeap::new() });
        observer.begin(Stage::Letter(i));
        observer.step(Line::NextLetter, || snapshot(&[("i", i)], &heaps));
        for old in 0..new {
            // The paper's ExtractUntilOK.
            while let Some(&Reverse(root)) = heaps[old].periods.peek() {
                let variables = root.variables(i);
                let (tail, block) = tail_and_block(root.h, root.p, i);
                let is_whole_block = tail.len() == block.len();
                let testing = || snapshot(&variables, &heaps);
                observer.step(Line::Root, testing);
                observer.step(Line::TailLength, testing);
                if !observer.fits(Line::RootTest, root.period(), &parikh, tail, block, testing) {
                    heaps[old].periods.pop();
                    observer.step(Line::Extract, || snapshot(&variables, &heaps));
                    continue;
                }
                if is_whole_block {
                    heaps[old].periods.pop();
                    heaps[new].periods.push(Reverse(root));
                    observer.step(Line::Promote, || snapshot(&variables, &heaps));
                } else {
                    observer.step(Line::KeepHeap, || snapshot(&variables, &heaps));
                }
                break;
            }
        }
        for h in 0..i.div_ceil(2) {
            let entry = PackedPeriod::new(h, i - h);
            let testing = || snapshot(&entry.variables(i), &heaps);
            if !observer.fits(Line::BirthTest, entry.period(), &parikh, 0..h, h..i, testing) {
                break;
            }
            heaps[new].periods.push(Reverse(entry));
            observer.step(Line::Birth, || snapshot(&entry.variables(i), &heaps));
            observer.decided(entry.period());
        }
        heaps.retain(|heap| !heap.periods.is_empty());
        observer.step(Line::EndOfLetter, || snapshot(&[("i", i)], &heaps));
        progress.advance(i)?;
    }
    for heap in &heaps {
        for Reverse(entry) in &heap.periods {
            observer.output(entry.period());
        }
    }
    observer.begin(Stage::End);
    observer.step(Line::Return, || snapshot(&[], &heaps));
    Ok(())
}

fn snapshot(variables: &[(&'static str, usize)], heaps: &[Heap]) -> Snapshot {
    let tree = |heap: &Heap| {
        let periods = heap.periods.as_slice().iter().map(|Reverse(entry)| entry.period());
        (heap.made_at, periods.collect())
    };
    Snapshot::of(variables).with(Structure::Heaps(heaps.iter().map(tree).collect()))
}
