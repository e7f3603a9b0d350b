//! Finding every cut after which come some anagram blocks of `p` letters, many cuts at once.
//!
//! The test `S[x] + S[x+2p] = 2·S[x+p]` reads three contiguous runs of prefix counts, so it suits
//! vectors, and the narrower the counts the better. A regular word over a few letters needs only
//! [`BitPlanes`]; any other has [`BytePlanes`], and tiles that rule out most of a random word.
//!
//! A caller first asks for the [`candidates`](Kernel::candidates) of a strip of rows, which are the
//! cuts that the tiles leave. Then it has the kernel [`scan`](Kernel::scan) those for each `p`.
//!
//! The scan is compiled once for each set of vector instructions. Only code that is inlined into it
//! can use them, which is why all that it calls is marked `#[inline(always)]`, closures included.

use std::ops::Range;

use fearless_simd::{Level, dispatch};

use super::bits::BitPlanes;
use super::bytes::BytePlanes;
use super::ends::Ends;
use super::tiles::{self, Drift};
use crate::engine::tables::{Anagrams, DenseRow, Index, Row, row};
use crate::vectorised::vectorised;

#[derive(Debug)]
enum Planes {
    Bits(BitPlanes),
    Bytes(BytePlanes),
}

/// The tables from which the anagram blocks of one word are found.
#[derive(Debug)]
pub struct Kernel {
    /// The vector instructions to use.
    pub level: Level,
    planes: Planes,
    /// What the tiles are judged by. It is empty with bits, as no tile of a regular word could be skipped.
    drifts: Vec<Drift>,
}

/// The cuts that passed one scan. A scan fills only one of the two fields, and reuses its memory.
#[derive(Debug, Default)]
pub struct Hits {
    /// The cuts from byte planes, which usually leave few.
    sparse: Row,
    /// The cuts from bit planes, which usually leave many.
    dense: DenseRow,
}

impl Hits {
    /// Shows `visit` all the cuts in order, some consecutive chunks at a time: it gets the base of the
    /// first, and the lanes of each. `visit` must be `#[inline(always)]`, or it is not vectorised.
    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(usize, &[u64])) {
        vectorised(
            #[inline(always)]
            || {
                if !self.dense.lanes().is_empty() {
                    visit(self.dense.base, self.dense.lanes());
                }
                for chunk in &self.sparse.chunks {
                    visit(chunk.base, &[chunk.lanes]);
                }
            },
        );
    }

    pub fn count(&self) -> u32 {
        let mut count = 0;
        self.for_each(
            #[inline(always)]
            |_, lanes| count += row::count(lanes.iter().copied()),
        );
        count as u32
    }

    /// The cuts as a row, which may be changed.
    pub fn as_row(&mut self) -> &mut Row {
        self.sparse.add_lanes(self.dense.base, self.dense.lanes());
        self.dense.clear();
        &mut self.sparse
    }

    /// Takes out all the cuts, and gives the row in which to put others.
    pub fn emptied(&mut self) -> &mut Row {
        self.sparse.chunks.clear();
        self.dense.clear();
        &mut self.sparse
    }

    /// Appends to `row` the chunks that are not empty.
    pub fn append_to(&self, row: &mut Row) {
        row.chunks.extend_from_slice(&self.sparse.chunks);
        row.add_lanes(self.dense.base, self.dense.lanes());
    }
}

impl Kernel {
    pub fn new(index: &Index) -> Self {
        let (planes, drifts) = match BitPlanes::new(index) {
            Some(bits) => (Planes::Bits(bits), Vec::new()),
            None => {
                let (bytes, drifts) = BytePlanes::new(index);
                (Planes::Bytes(bytes), drifts)
            }
        };
        Self { level: Level::new(), planes, drifts }
    }

    pub fn has_bits(&self) -> bool {
        matches!(self.planes, Planes::Bits(_))
    }

    #[cfg(test)]
    pub fn drop_filters(&mut self) {
        if let Planes::Bytes(bytes) = &mut self.planes {
            bytes.filters.clear();
        }
    }

    /// The parts of `cuts` where the tiles allow two anagrams to follow, for some `p` in `rows`.
    pub fn candidates(&self, cuts: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>> {
        tiles::candidates(&self.drifts, cuts, rows)
    }

    /// Finds the `candidates` after which come `blocks` anagrams of `p` letters, and puts them in
    /// `hits` in place of what was there. The word must have room for that many blocks.
    ///
    /// If `ends` are given, a cut is kept only if it is the head of a period with exactly that many
    /// blocks. The `ends` may be those of a prefix of the word, whose periods are then found.
    pub fn scan(
        &self,
        anagrams: &Anagrams,
        p: usize,
        blocks: usize,
        candidates: &[Range<usize>],
        ends: Option<&Ends>,
        hits: &mut Hits,
    ) {
        // The spare letters are those outside the blocks: some before them, and the others after.
        let spare = ends.map_or(anagrams.len(), Ends::word_length) - blocks * p;
        let possible = match ends {
            Some(ends) => ends.possible_heads(spare, p),
            None => 0..spare + 1,
        };
        let clip = |cuts: &Range<usize>| cuts.start.max(possible.start)..cuts.end.min(possible.end);
        let mut ranges = candidates.iter().map(clip).filter(|cuts| !cuts.is_empty());
        hits.emptied();
        let Hits { sparse, dense } = hits;
        dispatch!(self.level, simd => match &self.planes {
            Planes::Bits(bits) => {
                // Without tiles, the candidates are one range.
                let Some(cuts) = ranges.next() else { return };
                let lanes = dense.fill(cuts.clone());
                if let Some(ends) = ends {
                    ends.trim(simd, spare, p, cuts, |at, fitting| lanes[at] &= fitting);
                }
                bits.keep_anagrams(simd, p, blocks, dense);
            }
            Planes::Bytes(bytes) => {
                for cuts in ranges {
                    let chunks = sparse.add(cuts.clone());
                    if let Some(ends) = ends {
                        ends.trim(simd, spare, p, cuts, |at, fitting| chunks[at].lanes &= fitting);
                    }
                }
                let kept = bytes.keep_anagrams(simd, anagrams, p, blocks, &mut sparse.chunks).len();
                sparse.chunks.truncate(kept);
            }
        });
    }
}
