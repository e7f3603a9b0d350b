//! Finding every cut after which come some anagram blocks of `p` letters, many cuts at once.
//!
//! The test `S[x] + S[x+2p] = 2·S[x+p]` reads three contiguous runs of prefix counts, so it suits
//! vectors, and the narrower the counts the better. A regular word over a few letters needs only
//! [`BitPlanes`]; any other has [`BytePlanes`], and tiles that rule out most of a random word.

use std::ops::Range;

use fearless_simd::{Level, dispatch};

use super::bits::BitPlanes;
use super::bytes::BytePlanes;
use super::ends::Ends;
use super::index::Index;
use super::row::{self, Row, Span};
use super::tiles::{self, Drift};
use crate::vectorised::vectorised;

#[derive(Debug)]
enum Planes {
    Bits(BitPlanes),
    Bytes(BytePlanes),
}

#[derive(Debug)]
pub(super) struct Kernel {
    pub level: Level,
    planes: Planes,
    /// None with bits: no tile of a regular word could be skipped.
    drifts: Vec<Drift>,
}

/// The cuts that passed one scan: as chunks from bytes, or as a span from bits.
#[derive(Debug, Default)]
pub(super) struct Hits {
    sparse: Row,
    dense: Span,
}

impl Hits {
    /// By increasing cut: the base of a chunk, and the lanes of the chunks from there on. `visit`
    /// must be inlined, to be vectorised.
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

    /// Appends the chunks that are not empty.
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

    /// The parts of `cuts` that two anagrams may follow, with `p` in `rows`.
    pub fn candidates(&self, cuts: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>> {
        let mut found = Vec::new();
        if !cuts.is_empty() {
            tiles::candidates(&self.drifts, cuts, rows, &mut found);
        }
        found
    }

    /// Makes `hits` the `candidates` after which come `blocks` anagrams of `p` letters, for which
    /// the word must have room. Given `ends`, only heads that make a period of them are kept.
    pub fn scan(
        &self,
        index: &Index,
        (p, blocks): (usize, usize),
        candidates: &[Range<usize>],
        ends: Option<&Ends>,
        Hits { sparse, dense }: &mut Hits,
    ) {
        let spare = index.len() - blocks * p;
        let possible = ends.map_or(0..spare + 1, |ends| ends.possible(spare, p));
        let clip = |cuts: &Range<usize>| cuts.start.max(possible.start)..cuts.end.min(possible.end);
        let mut ranges = candidates.iter().map(clip).filter(|cuts| !cuts.is_empty());
        sparse.chunks.clear();
        dense.clear();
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
                let kept = bytes.keep_anagrams(simd, index, p, blocks, &mut sparse.chunks).len();
                sparse.chunks.truncate(kept);
            }
        });
    }
}
