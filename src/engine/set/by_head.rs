//! Which heads the periods have, for the map of all pairs (h,p), found without listing them.

use std::ops::Range;

use super::period_set::PeriodSet;
use crate::engine::scan::{Hits, strips};
use crate::engine::tables::{Chunk, LANES};
use crate::{Cancelled, Progress};

impl PeriodSet {
    /// For each head from 0 to the last that fits any block, the `p` of the word's periods with one
    /// block, whatever the filter. They are always one range. O(n) for all heads together.
    ///
    /// ```
    /// use abelian_periods::{PeriodSet, Word};
    ///
    /// let periods = PeriodSet::of(&Word::new("abaababa"));
    /// assert_eq!(periods.trivial_by_head().next(), Some(5..9)); // (0,5) to (0,8)
    /// ```
    pub fn trivial_by_head(&self) -> impl Iterator<Item = Range<usize>> {
        self.rows.scanner.one_block_intervals()
    }

    /// A histogram of the heads of the word's non-trivial periods with a block length in `p`,
    /// whatever the filter. Entry `k` counts the heads from `edges[k]` up to `edges[k + 1]`.
    /// `progress` only cancels. Panics unless the edges are sorted.
    ///
    /// ```
    /// use abelian_periods::{PeriodSet, Progress, Word};
    ///
    /// let periods = PeriodSet::of(&Word::new("abaababa")); // (1,2), (0,3) and (2,3)
    /// assert_eq!(periods.nontrivial_by_head(1..9, &[0, 2, 4], &Progress::new())?, [2, 1]);
    /// # Ok::<(), abelian_periods::Cancelled>(())
    /// ```
    pub fn nontrivial_by_head(
        &self,
        p: Range<usize>,
        edges: &[usize],
        progress: &Progress,
    ) -> Result<Vec<u64>, Cancelled> {
        assert!(edges.is_sorted(), "the edges of a histogram must be sorted");
        let &[first_edge, .., last_edge] = edges else { return Ok(Vec::new()) };
        let scanner = &self.rows.scanner;
        let rows = p.start.max(1)..p.end.min(scanner.len() / 2 + 1);
        // A head is shorter than its block.
        let heads = first_edge.min(rows.end)..last_edge.min(rows.end);
        let is_occupied = |&p: &usize| self.rows.count_nontrivial(p) > 0;
        let mut totals = HeadTotals::new(edges, &heads);
        let mut hits = Hits::default();
        for strip in strips(rows) {
            if !strip.clone().any(|p| is_occupied(&p)) {
                continue;
            }
            progress.check()?;
            let candidates = scanner.candidates(strip.clone(), heads.clone());
            if candidates.is_empty() {
                continue;
            }
            for p in strip.filter(is_occupied) {
                scanner.scan_nontrivial(p, &candidates, &mut hits, |hits| totals.add(hits));
            }
        }
        Ok(totals.between_edges())
    }
}

/// A histogram of heads in the making.
///
/// Periods are counted by the chunk of their head, which vectors do quickly. An edge may lie inside a
/// chunk, so each edge also counts the part of its chunk that is below it. The bins come from those two
/// at the end.
struct HeadTotals {
    /// The number of the chunk that holds the first head.
    first: usize,
    /// The number of periods whose head is in each chunk, from that one on.
    by_chunk: Vec<u64>,
    edges: Vec<Edge>,
    /// For each chunk, how many edges lie in earlier ones.
    edges_before: Vec<usize>,
}

/// An edge between two bins of the histogram.
struct Edge {
    /// The chunk that the edge lies in, counted from the chunk of the first head.
    chunk: usize,
    /// The lanes of the edge's chunk that are below the edge.
    lanes_below: u64,
    /// The number of periods whose head is in `lanes_below`.
    below: u64,
}

impl HeadTotals {
    fn new(edges: &[usize], heads: &Range<usize>) -> Self {
        let first = heads.start / LANES;
        let chunks = heads.end / LANES + 1 - first;
        let edge = |&h: &usize| {
            let h = h.min(heads.end);
            let lanes_below = Chunk::lanes_below(h / LANES * LANES, h);
            Edge { chunk: h / LANES - first, lanes_below, below: 0 }
        };
        let edges: Vec<Edge> = edges.iter().map(edge).collect();
        let before = |chunk: usize| edges.partition_point(|edge| edge.chunk < chunk);
        let edges_before = (0..=chunks).map(before).collect();
        Self { first, by_chunk: vec![0; chunks], edges, edges_before }
    }

    fn add(&mut self, hits: &Hits) {
        hits.for_each(
            #[inline(always)]
            |base, lanes| {
                let start = base / LANES - self.first;
                let end = start + lanes.len();
                for (total, lanes) in self.by_chunk[start..end].iter_mut().zip(lanes) {
                    *total += u64::from(lanes.count_ones());
                }
                let edges_here = self.edges_before[start]..self.edges_before[end];
                for edge in &mut self.edges[edges_here] {
                    let below = lanes[edge.chunk - start] & edge.lanes_below;
                    edge.below += u64::from(below.count_ones());
                }
            },
        );
    }

    fn between_edges(&self) -> Vec<u64> {
        let between = |pair: &[Edge]| {
            let whole: u64 = self.by_chunk[pair[0].chunk..pair[1].chunk].iter().sum();
            whole + pair[1].below - pair[0].below
        };
        self.edges.windows(2).map(between).collect()
    }
}
