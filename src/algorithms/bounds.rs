//! The arrays M and G (the paper's ComputeM and ComputeG). O(n + σ) time and space.

use std::cmp::Reverse;
use std::ops::Range;

use super::SelectIndex;
use super::observer::Observer;
use super::steps::{Line, Snapshot, Stage};
use crate::vectorised::vectorised;
use crate::{OnlineList, Word};

/// How many gaps [`add_widest_gaps`] takes as one chunk. Vector instructions find the widest gap of
/// a chunk quickly, and the chunk is skipped unless that gap is wider than all later ones.
const GAPS_AT_ONCE: usize = 256;

/// The paper's arrays M and G. For each head length `h` up to (n − 1)/2, each array gives a lower
/// bound on the block length of a period with that head.
///
/// ```
/// use abelian_periods::{Bounds, Word};
///
/// let bounds = Bounds::new(&Word::new("abaaaaabaa"));
/// assert_eq!((bounds.m(2), bounds.g(0)), (Some(6), 6));
/// assert_eq!(bounds.least_p(0), Some(3));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// The entries of M before its first −1. All later entries are −1 too, so they are not stored.
    m: Vec<u32>,
    g: Vec<u32>,
}

impl Bounds {
    /// Computes M and G.
    pub fn new(word: &Word) -> Self {
        Self::observed(word, &SelectIndex::new(word), &mut |_| ())
    }

    pub(super) fn observed(word: &Word, index: &SelectIndex, observer: &mut impl Observer) -> Self {
        Self { m: compute_m(word, index, observer), g: compute_g(word, observer) }
    }

    /// The number of head lengths: ⌈n/2⌉.
    pub fn heads(&self) -> usize {
        self.g.len()
    }

    /// `M[h]`: the least `p > h` such that the head of `h` letters fits in the first block. It is
    /// `None` if there is no such `p`, where the paper writes −1.
    pub fn m(&self, h: usize) -> Option<usize> {
        self.m.get(h).map(|&m| m as usize)
    }

    /// `G[h]`: the largest distance between consecutive occurrences of a letter, both after
    /// position `h`. It is 0 if no letter occurs twice there. Panics unless `h` is below
    /// [`heads`](Self::heads).
    pub fn g(&self, h: usize) -> usize {
        self.g[h] as usize
    }

    /// The least `p` that M and G allow with head `h`, if they allow any.
    pub fn least_p(&self, h: usize) -> Option<usize> {
        self.m(h).map(|m| m.max(self.g(h).div_ceil(2)))
    }
}

impl OnlineList {
    /// M and G for the word as it is now. They are read off the list's own tables, which is several
    /// times quicker than [`Bounds::new`].
    ///
    /// ```
    /// use abelian_periods::{Bounds, OnlineList, Word};
    ///
    /// let mut list = OnlineList::new();
    /// for letter in [0, 1, 0, 0, 1] {
    ///     list.push(letter);
    /// }
    /// assert_eq!(list.bounds(), Bounds::new(&Word::new("abaab")));
    /// ```
    pub fn bounds(&self) -> Bounds {
        let n: usize = self.occurrences().map(<[u32]>::len).sum();
        let mut gaps = Vec::new();
        for positions in self.occurrences() {
            add_widest_gaps(positions, &mut gaps);
        }
        // A gap counts towards `G[h]` if it starts after position h. So G is filled from right to
        // left, taking the latest gap first and keeping the widest gap seen so far.
        gaps.sort_unstable_by_key(|gap| Reverse(gap.start));
        let mut g = vec![0; n.div_ceil(2)];
        let mut widest = 0;
        let mut unwritten = g.len();
        for gap in gaps {
            let heads = unwritten.min(gap.start as usize);
            g[heads..unwritten].fill(widest);
            unwritten = heads;
            widest = widest.max(gap.end - gap.start);
        }
        g[..unwritten].fill(widest);
        Bounds { m: self.m().to_vec(), g }
    }
}

/// Adds to `gaps` each gap between consecutive `positions` that is wider than all later ones. No
/// other gap can affect G.
fn add_widest_gaps(positions: &[u32], gaps: &mut Vec<Range<u32>>) {
    let Some((_, starts)) = positions.split_last() else { return };
    let ends = &positions[1..];
    let mut widest = 0;
    for (starts, ends) in starts.rchunks(GAPS_AT_ONCE).zip(ends.rchunks(GAPS_AT_ONCE)) {
        let widths = starts.iter().zip(ends).map(|(start, end)| end - start);
        if vectorised(
            #[inline(always)]
            || widths.fold(0, u32::max),
        ) <= widest
        {
            continue;
        }
        for (&start, &end) in starts.iter().zip(ends).rev() {
            if end - start > widest {
                widest = end - start;
                gaps.push(start..end);
            }
        }
    }
}

/// The paper's ComputeM, which here returns only the entries before the first −1.
///
/// It makes two corrections to the paper: `M[0]` is 1, not 0, and once an entry is −1, all later
/// entries are −1 too.
fn compute_m(word: &Word, index: &SelectIndex, observer: &mut impl Observer) -> Vec<u32> {
    let heads = word.len().div_ceil(2);
    let mut m = if word.is_empty() { Vec::new() } else { vec![1] };
    observer.begin(Stage::Array(1));
    observer.write('M', 0, 1);
    observer.step(Line::FirstM, Snapshot::default);
    let mut in_head = vec![0; word.alphabet().len()];
    for letter in 0..in_head.len() {
        observer.write('H', letter, 0);
    }
    observer.step(Line::ClearH, Snapshot::default);
    for (h, &letter) in (1..heads).zip(word.letters()) {
        in_head[letter as usize] += 1;
        let count = in_head[letter as usize];
        observer.write('H', letter as usize, count as i64);
        observer.step(Line::CountInH, || Snapshot::of(&[("h", h)]));
        // The first block must hold this letter as often as the head does, so it must reach the
        // position where the letter has occurred twice as often as in the head.
        let position = index.select(letter, 2 * count);
        let looking = || Snapshot::of(&[("h", h)]).looking_up(letter, 2 * count, position);
        observer.step(Line::SelectForM, looking);
        let Some(position) = position else {
            for longer in h..heads {
                observer.write('M', longer, -1);
            }
            observer.step(Line::NoM, looking);
            break;
        };
        let for_this_letter = (position - h) as u32;
        // For the earlier letters of the head, the block must still reach as far as it did with
        // head h − 1. It now starts one letter later, so it may be one letter shorter.
        let for_earlier_letters = m[h - 1] - 1;
        m.push(for_earlier_letters.max(for_this_letter));
        observer.write('M', h, m[h].into());
        observer.step(Line::FoundM, looking);
    }
    // A block must be longer than its head.
    for (h, entry) in m.iter_mut().enumerate() {
        if *entry as usize == h {
            *entry += 1;
            observer.write('M', h, (*entry).into());
            observer.step(Line::RaiseM, || Snapshot::of(&[("h", h)]));
        }
    }
    m
}

/// The paper's ComputeG. The paper's array goes on to `G[n]`, but this returns only the entries for
/// possible head lengths, up to (n − 1)/2.
fn compute_g(word: &Word, observer: &mut impl Observer) -> Vec<u32> {
    let mut g = vec![0; word.len().div_ceil(2)];
    let mut widest = 0;
    observer.begin(Stage::Array(2));
    observer.write('G', word.len(), 0);
    observer.step(Line::LastG, Snapshot::default);
    let mut next_occurrence = vec![0; word.alphabet().len()];
    for letter in 0..next_occurrence.len() {
        observer.write('T', letter, 0);
    }
    observer.step(Line::ClearT, Snapshot::default);
    for (before, &letter) in word.letters().iter().enumerate().rev() {
        let h = before + 1;
        let next = next_occurrence[letter as usize];
        next_occurrence[letter as usize] = h;
        observer.write('T', letter as usize, h as i64);
        if next == 0 {
            let snapshot = || Snapshot::of(&[("h", h)]);
            observer.step(Line::FirstSeen, snapshot);
            observer.write('G', before, widest as i64);
            observer.step(Line::SameG, snapshot);
        } else {
            let gap = next - h;
            let snapshot = || Snapshot::of(&[("h", h), ("d", gap)]);
            observer.step(Line::Gap, snapshot);
            widest = gap.max(widest);
            observer.write('G', before, widest as i64);
            observer.step(Line::WiderG, snapshot);
        }
        if let Some(entry) = g.get_mut(before) {
            *entry = widest as u32;
        }
    }
    g
}
