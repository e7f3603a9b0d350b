//! The on-line heap algorithm (the paper's section 4.3).
//!
//! Periods with the same tail length share a heap, the smallest at the root. If the longer tail
//! fits the root's last block, it fits the longer last blocks of all the others, so one test
//! serves the whole heap. O(n³σ log n) time at the worst, and O(n²) space.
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

use super::list::Entry;
use super::observer::{Line, Observer, Snapshot, Structure, tail_and_block};
use super::parikh::ParikhTable;
use crate::{Cancelled, Progress, Word};

const EACH_I: Line = "for each i, start a new heap";
const TAIL: Line = "  for each heap: root's tail fits?";
const EXTRACT: Line = "    if not, drop it and ask again";
const PROMOTE: Line = "    a whole block? to the new heap";
const HEAD: Line = "  for h from 0 while the head fits";
const BIRTH: Line = "    add (h, i−h) to the new heap";
const OUTPUT: Line = "output the heaps";
pub(super) const CODE: &[Line] = &[EACH_I, TAIL, EXTRACT, PROMOTE, HEAD, BIRTH, OUTPUT];

type Heap = BinaryHeap<Reverse<Entry>>;

pub(super) fn run(
    word: &Word,
    observer: &mut impl Observer,
    progress: &Progress,
) -> Result<(), Cancelled> {
    let (n, parikh) = (word.len(), ParikhTable::new(word));
    let mut heaps: Vec<Heap> = Vec::new();
    progress.begin(n * (n + 1) / 2);
    for i in 1..=n {
        let new = heaps.len();
        heaps.push(Heap::new());
        observer.step(EACH_I, || snapshot(&[("i", i)], &heaps));
        for old in 0..new {
            // The paper's ExtractUntilOK.
            while let Some(&Reverse(root)) = heaps[old].peek() {
                let (tail, block) = tail_and_block(root.h, root.p, i);
                let is_whole_block = tail.len() == block.len();
                if observer
                    .fits(TAIL, &parikh, (tail, block), || snapshot(&root.variables(i), &heaps))
                {
                    if is_whole_block {
                        heaps[old].pop();
                        heaps[new].push(Reverse(root));
                        observer.step(PROMOTE, || snapshot(&root.variables(i), &heaps));
                    }
                    break;
                }
                heaps[old].pop();
                observer.step(EXTRACT, || snapshot(&root.variables(i), &heaps));
            }
        }
        for h in 0..i.div_ceil(2) {
            let entry = Entry::new(h, i - h);
            if !observer.fits(HEAD, &parikh, (0..h, h..i), || snapshot(&entry.variables(i), &heaps))
            {
                break;
            }
            heaps[new].push(Reverse(entry));
            observer.step(BIRTH, || snapshot(&entry.variables(i), &heaps));
        }
        heaps.retain(|heap| !heap.is_empty());
        progress.advance(i)?;
    }
    heaps.iter().flatten().for_each(|Reverse(entry)| observer.output(entry.period()));
    observer.step(OUTPUT, || snapshot(&[], &heaps));
    Ok(())
}

fn snapshot(variables: &[(&'static str, usize)], heaps: &[Heap]) -> Snapshot {
    let sorted = |heap: &Heap| {
        heap.clone().into_sorted_vec().iter().rev().map(|Reverse(entry)| entry.period()).collect()
    };
    Snapshot::new(variables, Structure::Heaps(heaps.iter().map(sorted).collect()))
}
