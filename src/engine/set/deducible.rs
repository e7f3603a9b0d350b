//! Finding the deducible periods of a row, from the rows of its divisors.
//!
//! A period `(h,p)` with two or more cuts is deducible iff `(h mod q, q)` is a period for a proper
//! divisor `q` of `p`. Such a period is non-trivial, and implies those of the multiples of `q`,
//! so it is enough to try `q = p/r` for each prime `r`. A period with a single cut is `(0,p)` with
//! `2p > n`; it is deducible iff any other period cuts at `p`.
//!
//! So the deducible heads of `p` are the heads of each such `q`, repeated every `q` places. In
//! `abaababa`, the row of q = 2 has the one head 1. That marks the heads 1 and 3 for p = 4, and indeed
//! (1,4) and (3,4) are deducible. The rows are kept as bits, so marking is an `|` of 512 heads at once.

use std::sync::OnceLock;

use fearless_simd::{dispatch, prelude::*, u64x8};

use crate::Period;
use crate::engine::scan::{Hits, Scanner};
use crate::engine::tables::{Chunk, LANES, Row, VECTOR, row};
use crate::vectorised::vectorised;

/// The patterns of the rows below this are kept. Short rows have the most multiples, and cost the
/// least: all of these take 16 MB at the worst.
const CACHED_ROWS: usize = 1 << 14;

/// The heads of the deducible periods of one `p`, and room to find them in.
#[derive(Default)]
pub struct Marks {
    /// A bit for each head. The list may stop short of the last head, and the rest are then unmarked.
    bits: Vec<u64>,
    /// Room for the pattern of a row that is too long to be cached.
    uncached: Pattern,
    hits: Hits,
}

/// What is needed to mark the deducible periods of any row of one word.
#[derive(Debug)]
pub struct DivisorSieve {
    /// A prime factor of each number up to n.
    prime_factor: Vec<u32>,
    /// The `p` that have a non-trivial period.
    occupied: Vec<u32>,
    /// For each `p` up to n/2, whether it has a non-trivial period.
    is_occupied: Vec<bool>,
    /// The pattern of each short row, built when it is first needed.
    patterns: Vec<OnceLock<Pattern>>,
    /// The position at which the first letter of the word comes again, or one past the end.
    first_letter_returns: usize,
}

impl DivisorSieve {
    pub fn new(scanner: &Scanner, nontrivial_rows: &[u32]) -> Self {
        let n = scanner.len();
        let letters = scanner.letters();
        let first_letter_returns =
            (2..=n).find(|&at| letters[at - 1] == letters[0]).unwrap_or(n + 1);
        let mut prime_factor: Vec<u32> = (0..=n as u32).collect();
        for r in 2..=n.isqrt() {
            if prime_factor[r] as usize == r {
                for multiple in (r * r..=n).step_by(r) {
                    prime_factor[multiple] = r as u32;
                }
            }
        }
        let is_occupied: Vec<bool> = nontrivial_rows.iter().map(|&count| count > 0).collect();
        let occupied = (0..is_occupied.len() as u32).filter(|&p| is_occupied[p as usize]).collect();
        let cached_rows = nontrivial_rows.len().min(CACHED_ROWS);
        let patterns = (0..cached_rows).map(|_| OnceLock::new()).collect();
        Self { prime_factor, occupied, is_occupied, patterns, first_letter_returns }
    }

    /// The divisors `p/r`, with `r` prime, that have a non-trivial period.
    fn divisors(&self, p: usize) -> impl Iterator<Item = usize> {
        let mut unfactored = p as u32;
        let divisors = std::iter::from_fn(move || {
            if unfactored <= 1 {
                return None;
            }
            let r = self.prime_factor[unfactored as usize];
            while unfactored.is_multiple_of(r) {
                unfactored /= r;
            }
            Some((p as u32 / r) as usize)
        });
        divisors.filter(|&q| self.is_occupied[q])
    }

    /// How many periods of `p` are deducible, found without building their row. `p` must have some
    /// period.
    pub fn count(&self, scanner: &Scanner, p: usize, marks: &mut Marks) -> u32 {
        self.mark(scanner, p, marks);
        vectorised(
            #[inline(always)]
            || row::count(marks.bits.iter().copied()) as u32,
        )
    }

    /// The row of `p`, less its deducible periods.
    pub fn sift(&self, scanner: &Scanner, p: usize, mut row: Row) -> Row {
        let mut deducible = Marks::default();
        self.mark(scanner, p, &mut deducible);
        for chunk in &mut row.chunks {
            if let Some(marked) = deducible.bits.get(chunk.base / LANES) {
                chunk.lanes &= !marked;
            }
        }
        row
    }

    /// Makes `marks` the heads of the deducible periods of `p`.
    fn mark(&self, scanner: &Scanner, p: usize, marks: &mut Marks) {
        let Marks { bits, uncached, hits } = marks;
        bits.clear();
        // A head must be shorter than a block, and leave room for one.
        let heads = p.min(scanner.len() - p + 1);
        for q in self.divisors(p) {
            let pattern = match self.patterns.get(q) {
                Some(cached) => cached.get_or_init(|| {
                    let mut pattern = Pattern::default();
                    pattern.build(scanner, q, q, hits);
                    pattern
                }),
                None => {
                    uncached.build(scanner, q, heads, hits);
                    &*uncached
                }
            };
            bits.resize(heads.div_ceil(LANES).next_multiple_of(VECTOR), 0);
            let (vectors, _) = bits.as_chunks_mut();
            dispatch!(scanner.kernel().level, simd => pattern.repeat_over(simd, vectors));
        }
        // The patterns were laid over whole vectors, and so ran past the last head.
        for (number, lanes) in bits.iter_mut().enumerate().skip(heads / LANES) {
            *lanes &= Chunk::lanes_below(number * LANES, heads);
        }
        let empty_head_is_marked = bits.first().is_some_and(|lanes| lanes & 1 == 1);
        if !empty_head_is_marked && self.lone_cut_is_deducible(scanner, p) {
            if bits.is_empty() {
                bits.push(0);
            }
            bits[0] |= 1;
        }
    }

    /// Whether `(0,cut)` is a period with one cut, and another period has that cut too.
    fn lone_cut_is_deducible(&self, scanner: &Scanner, cut: usize) -> bool {
        let cuts_here = |p: usize| scanner.has_period(Period::new(cut % p, p));
        if 2 * cut <= scanner.len() || !cuts_here(cut) {
            return false;
        }
        // Any other period has a head or a block before the block that ends here. So the first letter
        // of the word must have come again by this cut.
        if cut < self.first_letter_returns {
            return false;
        }
        // Of the other pairs whose only block ends here, (1, cut − 1) has the longest block. So it
        // is a period if any of them is.
        cuts_here(cut - 1) || self.occupied.iter().any(|&p| cuts_here(p as usize))
    }
}

/// The non-trivial heads of one row `q` as bits, repeated every `q` places. They go on far enough
/// for a whole vector to be read from any place below `cycle`.
#[derive(Debug, Default)]
struct Pattern {
    bits: Vec<u64>,
    /// The least multiple of `q` that is as long as a vector.
    cycle: usize,
}

impl Pattern {
    /// Makes this the pattern of row `q`. Only its heads below `heads` need be right.
    fn build(&mut self, scanner: &Scanner, q: usize, heads: usize, hits: &mut Hits) {
        self.cycle = (VECTOR * LANES).next_multiple_of(q);
        let bits = &mut self.bits;
        bits.clear();
        bits.resize(self.cycle / LANES + VECTOR + 2, 0);
        let candidates = scanner.candidates(q..q + 1, 0..heads);
        scanner.scan_nontrivial(q, &candidates, hits, |hits| {
            hits.for_each(
                #[inline(always)]
                |base, lanes| {
                    for (chunk, found) in bits[base / LANES..].iter_mut().zip(lanes) {
                        *chunk |= found;
                    }
                },
            );
        });
        // What is known so far is copied to its own end, which doubles it.
        let mut known = q;
        while known < self.cycle + VECTOR * LANES {
            let first = known / LANES;
            let shift = known % LANES;
            let chunks_with_room = bits.len() - first - 1;
            for from in 0..known.div_ceil(LANES).min(chunks_with_room) {
                // A chunk that is shifted by part of its width lands in two neighbouring chunks.
                let moved = u128::from(bits[from]) << shift;
                bits[first + from] |= moved as u64;
                bits[first + from + 1] |= (moved >> LANES) as u64;
            }
            known *= 2;
        }
    }

    /// Sets in `target` each bit `h` for which `h mod cycle` is a head.
    #[inline(always)]
    fn repeat_over<S: Simd>(&self, simd: S, target: &mut [[u64; VECTOR]]) {
        let mut h = 0;
        for lanes in target {
            let words = &self.bits[h / LANES..][..VECTOR + 1];
            let shift = (h % LANES) as u32;
            let low = u64x8::from_slice(simd, &words[..VECTOR]);
            let high = u64x8::from_slice(simd, &words[1..]);
            // `high` must move up by 64 − shift, but one shift must be below 64. So it is doubled
            // first.
            let from_high = (high + high) << (LANES as u32 - 1 - shift);
            let heads = (low >> shift) | from_high;
            (u64x8::load_array_ref(simd, lanes) | heads).store_array(lanes);
            h += VECTOR * LANES;
            if h >= self.cycle {
                h -= self.cycle;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Progress, Word};

    #[test]
    fn rows_too_long_to_cache_mark_the_same_periods() {
        let word = Word::new(&"abaababaabaab".repeat(300));
        let scanner = Scanner::of(word.letters());
        let rows = scanner.count_nontrivial(&Progress::new()).unwrap();
        let cached = DivisorSieve::new(&scanner, &rows);
        let uncached = DivisorSieve { patterns: Vec::new(), ..DivisorSieve::new(&scanner, &rows) };
        let mut expected = Marks::default();
        let mut found = Marks::default();
        for p in 1..=word.len() {
            cached.mark(&scanner, p, &mut expected);
            uncached.mark(&scanner, p, &mut found);
            assert_eq!(found.bits, expected.bits, "p = {p}");
        }
    }
}
