//! Ruling out whole *tiles*: rectangles of pairs (h,p), with a range of heads and a strip of rows.
//! When squares are sought, `h` is any cut.
//!
//! The first two blocks of `(h,p)` agree on a letter iff `S[h] + S[h+2p] − 2·S[h+p] = 0`. That
//! sum is unchanged if a straight line is taken off the prefix counts S, which leaves only their
//! *drift*. From the least and greatest drift near `h`, `h+p` and `h+2p` come bounds on the sum
//! over a tile; if they exclude 0, the tile holds no non-trivial period. On a random word the
//! drift over L letters is about √L, so most tiles go while they are still large. On a balanced
//! word such as Fibonacci's none does.

use std::ops::Range;

use super::byte_plane::prefix_sums;
use crate::Letter;
use crate::engine::tables::{Index, LANES, scramble};
use crate::vectorised::vectorised;

/// Drift is kept in fixed point, and this stands for one letter.
const ONE: i64 = 1 << 24;
/// If the bounds on a tile are this close and still allow 0, those on its halves will allow it too.
const NOT_WORTH_SPLITTING: i64 = 16 * ONE;

/// The least and the greatest value that a drift, or a sum of drifts, can have.
#[derive(Clone, Copy, Debug)]
struct Interval {
    least: i64,
    greatest: i64,
}

impl Interval {
    const EMPTY: Self = Self { least: i64::MAX, greatest: i64::MIN };

    fn union(self, other: &Self) -> Self {
        Self { least: self.least.min(other.least), greatest: self.greatest.max(other.greatest) }
    }

    /// The smallest interval that holds all of `parts`.
    #[inline(always)]
    fn around(parts: &[Self]) -> Self {
        parts.iter().fold(Self::EMPTY, Self::union)
    }
}

/// The drift of one letter's count. Level 0 has its interval over each chunk of 64 cuts, level 1
/// over each pair of chunks, and so on up to the whole word.
#[derive(Debug)]
pub struct Drift {
    levels: Vec<Vec<Interval>>,
}

impl Drift {
    /// The drift of a letter, from its `counts` in every prefix, modulo 256, and its `total` in the
    /// word.
    pub fn new(counts: &[u8], total: usize) -> Self {
        let slope = total as i64 * ONE / counts.len() as i64;
        let mut level = Vec::with_capacity(counts.len().div_ceil(LANES));
        vectorised(
            #[inline(always)]
            || {
                // The drift at the first cut of the chunk.
                let mut start = 0;
                let mut count_at_start = 0;
                for chunk in counts.chunks(LANES) {
                    // A count grows by 0 or 1, so its lowest byte is enough to follow it.
                    start += i64::from(chunk[0].wrapping_sub(count_at_start)) * ONE;
                    count_at_start = chunk[0];
                    // Within a chunk the drift changes so little that 32 bits hold it.
                    let mut least = 0;
                    let mut greatest = 0;
                    for (cut, count) in chunk.iter().enumerate() {
                        let rise = i32::from(count.wrapping_sub(count_at_start));
                        let drift = rise * ONE as i32 - cut as i32 * slope as i32;
                        least = drift.min(least);
                        greatest = drift.max(greatest);
                    }
                    level.push(Interval {
                        least: start + i64::from(least),
                        greatest: start + i64::from(greatest),
                    });
                    start -= LANES as i64 * slope;
                }
            },
        );
        Self::from_chunks(level)
    }

    /// The drift of the `sums` of the prefixes, where each letter adds from 0 to `heaviest`. The
    /// drift is measured in units of `heaviest`.
    pub fn of_sums(sums: &[u128], heaviest: u64) -> Self {
        // A sum has under 95 bits, so there is room for the fixed point.
        let scaled = |sum: u128| sum as i128 * i128::from(ONE);
        let slope = scaled(sums[sums.len() - 1]) / sums.len() as i128;
        let mut line = 0;
        let mut level = Vec::with_capacity(sums.len().div_ceil(LANES));
        for chunk in sums.chunks(LANES) {
            let mut least = i128::MAX;
            let mut greatest = i128::MIN;
            for &sum in chunk {
                least = least.min(scaled(sum) - line);
                greatest = greatest.max(scaled(sum) - line);
                line += slope;
            }
            // Rounding outwards keeps the bounds true.
            level.push(Interval {
                least: least.div_euclid(heaviest.into()) as i64,
                greatest: greatest.div_euclid(heaviest.into()) as i64 + 1,
            });
        }
        Self::from_chunks(level)
    }

    /// A bound on the difference between any two adjacent blocks, in the units of the drift.
    pub fn largest_difference(&self) -> u64 {
        let Interval { least, greatest } = self.levels[self.levels.len() - 1][0];
        (2 * greatest.abs_diff(least)).div_ceil(ONE as u64)
    }

    /// Builds the levels up from level 0, which has the interval of each chunk.
    fn from_chunks(mut level: Vec<Interval>) -> Self {
        let mut levels = Vec::new();
        while level.len() > 1 {
            let coarser = level.chunks(2).map(Interval::around).collect();
            levels.push(level);
            level = coarser;
        }
        levels.push(level);
        Self { levels }
    }

    /// Bounds on `S[h] + S[h+2p] − 2·S[h+p]` over a tile. Its first pair must have room for two
    /// blocks.
    fn bounds(&self, heads: &Range<usize>, rows: &Range<usize>) -> Interval {
        // The level is one whose intervals cover up to half the width of the tile. Then few are
        // looked up, and they reach little beyond the tile.
        let level = (heads.len() / LANES / 2).checked_ilog2().unwrap_or(0);
        let intervals = &self.levels[level as usize];
        let shift = LANES.ilog2() + level;
        // The drift at all the cuts that lie this many blocks after a head of the tile.
        let after_blocks = |blocks: usize| {
            let first = (heads.start + blocks * rows.start) >> shift;
            let last = (heads.end - 1 + blocks * (rows.end - 1)) >> shift;
            Interval::around(&intervals[first..intervals.len().min(last + 1)])
        };
        let left = after_blocks(0);
        let middle = after_blocks(1);
        let right = after_blocks(2);
        Interval {
            least: left.least + right.least - 2 * middle.greatest,
            greatest: left.greatest + right.greatest - 2 * middle.least,
        }
    }
}

/// The drifts for a large alphabet, whose letters are shared at random among so many `classes`.
///
/// Anagrams agree on the count of each class too, and a few classes rule out as many tiles as all
/// the letters would. Class 0 is left out, as the block length settles it.
pub fn drifts_of_classes(index: &Index, classes: u64) -> Vec<Drift> {
    let drift = |class: u64| {
        let mut weights = vec![0; index.alphabet_size()];
        let mut total = 0;
        for letter in 0..index.alphabet_size() as Letter {
            if scramble(letter) % classes == class {
                weights[letter as usize] = 1;
                total += index.occurrences(letter).len();
            }
        }
        let counts = prefix_sums(index.letters().iter().map(|&letter| weights[letter as usize]));
        Drift::new(&counts[..=index.len()], total)
    };
    (1..classes).map(drift).collect()
}

/// The parts of `heads` that may have a non-trivial period with `p` in `rows`.
pub fn candidates(drifts: &[Drift], heads: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>> {
    let mut found = Vec::new();
    if !heads.is_empty() {
        add_candidates(drifts, heads, rows, &mut found);
    }
    found
}

fn add_candidates(
    drifts: &[Drift],
    heads: Range<usize>,
    rows: &Range<usize>,
    found: &mut Vec<Range<usize>>,
) {
    let mut widest = 0;
    for drift in drifts {
        let Interval { least, greatest } = drift.bounds(&heads, rows);
        if least > 0 || greatest < 0 {
            return;
        }
        widest = widest.max(greatest - least);
    }
    // A lone row costs less to scan than to split finely.
    let smallest_tile = if rows.len() > 1 { LANES } else { 16 * LANES };
    if heads.len() > smallest_tile && widest > NOT_WORTH_SPLITTING {
        let middle = heads.start + heads.len().next_power_of_two() / 2;
        add_candidates(drifts, heads.start..middle, rows, found);
        add_candidates(drifts, middle..heads.end, rows, found);
    } else if let Some(last) = found.last_mut()
        && last.end == heads.start
    {
        last.end = heads.end;
    } else {
        found.push(heads);
    }
}
