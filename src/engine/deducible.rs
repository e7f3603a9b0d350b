//! Finding the deducible periods of a row, from the rows of its divisors.
//!
//! A period `(h,p)` with two or more cuts is deducible iff `(h mod q, q)` is a period for a proper
//! divisor `q` of `p`. Such a period is non-trivial, and implies those of the multiples of `q`,
//! so it is enough to try `q = p/r` for each prime `r`. A period with a single cut is `(0,p)` with
//! `2p > n`; it is deducible iff any other period cuts at `p`.

use std::sync::OnceLock;

use fearless_simd::{dispatch, prelude::*, u64x8};

use super::kernel::Hits;
use super::row::{self, Chunk, LANES, Row, VECTOR};
use super::scan::Scanner;
use crate::Period;
use crate::vectorised::vectorised;

/// Short rows have the most multiples and cost the least to keep: 16 MB for these at the worst.
const CACHED_ROWS: usize = 1 << 14;

/// The heads of the deducible periods of one `p`, and room to find them in.
#[derive(Default)]
pub(super) struct Marks {
    /// It may stop short of the last head.
    bits: Vec<u64>,
    uncached: Pattern,
    hits: Hits,
}

#[derive(Debug)]
pub(super) struct DivisorSieve {
    /// A prime factor of each number up to n.
    prime_factor: Vec<u32>,
    /// The `p` that have a non-trivial period.
    occupied: Vec<u32>,
    is_occupied: Vec<bool>,
    patterns: Vec<OnceLock<Pattern>>,
}

impl DivisorSieve {
    pub fn new(n: usize, nontrivial_rows: &[u32]) -> Self {
        let mut prime_factor: Vec<u32> = (0..=n as u32).collect();
        for r in 2..=n.isqrt() {
            if prime_factor[r] as usize == r {
                (r * r..=n).step_by(r).for_each(|multiple| prime_factor[multiple] = r as u32);
            }
        }
        let occupied = (0..).zip(nontrivial_rows).filter(|(_, count)| **count > 0).map(|(p, _)| p);
        let patterns = nontrivial_rows.iter().take(CACHED_ROWS).map(|_| OnceLock::new());
        let is_occupied = nontrivial_rows.iter().map(|&count| count > 0).collect();
        Self {
            prime_factor,
            occupied: occupied.collect(),
            is_occupied,
            patterns: patterns.collect(),
        }
    }

    /// The divisors `p/r` that have a non-trivial period.
    fn divisors(&self, p: usize) -> impl Iterator<Item = usize> {
        let mut rest = p as u32;
        let divisors = std::iter::from_fn(move || {
            let r = (rest > 1).then(|| self.prime_factor[rest as usize])?;
            while rest.is_multiple_of(r) {
                rest /= r;
            }
            Some((p as u32 / r) as usize)
        });
        divisors.filter(|&q| self.is_occupied[q])
    }

    /// How many periods of `p`, which has some, are deducible. Their own row is never built.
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
            chunk.lanes &= !deducible.bits.get(chunk.base / LANES).unwrap_or(&0);
        }
        row
    }

    fn mark(&self, scanner: &Scanner, p: usize, Marks { bits, uncached, hits }: &mut Marks) {
        bits.clear();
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
            dispatch!(scanner.kernel.level, simd => pattern.repeat_over(simd, bits.as_chunks_mut().0));
        }
        for (number, lanes) in bits.iter_mut().enumerate().skip(heads / LANES) {
            *lanes &= Chunk::lanes_below(number * LANES, heads);
        }
        let is_marked = bits.first().is_some_and(|lanes| lanes & 1 == 1);
        if !is_marked && self.lone_cut_is_deducible(scanner, p) {
            bits.resize(bits.len().max(1), 0);
            bits[0] |= 1;
        }
    }

    /// Whether `(0,cut)` is a period with one cut, and another period has that cut too.
    fn lone_cut_is_deducible(&self, scanner: &Scanner, cut: usize) -> bool {
        let index = &scanner.index;
        let cuts_here = |p: usize| scanner.has_period(Period::new(cut % p, p));
        // Any other period has the first letter again by this cut. Among those with one block,
        // (1, cut − 1) is the last to die.
        2 * cut > index.len()
            && cuts_here(cut)
            && index.occurrences(index.letters()[0]).get(1).is_some_and(|&at| at as usize <= cut)
            && (cuts_here(cut - 1) || self.occupied.iter().any(|&p| cuts_here(p as usize)))
    }
}

/// The heads of one row as bits, repeated far enough to read a whole vector from any of `0..cycle`.
#[derive(Debug, Default)]
struct Pattern {
    bits: Vec<u64>,
    /// The block length of the row, or a multiple of it that fills a vector.
    cycle: usize,
}

impl Pattern {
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
                    bits[base / LANES..].iter_mut().zip(lanes).for_each(|(all, some)| *all |= some);
                },
            );
        });
        // What is known so far is copied to its own end, which doubles it.
        let mut known = q;
        while known < self.cycle + VECTOR * LANES {
            let first = known / LANES;
            let shift = known % LANES;
            for from in 0..known.div_ceil(LANES).min(bits.len() - first - 1) {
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
            let heads = low >> shift | (high + high) << (LANES as u32 - 1 - shift);
            (u64x8::load_array_ref(simd, lanes) | heads).store_array(lanes);
            h += VECTOR * LANES;
            h -= if h >= self.cycle { self.cycle } else { 0 };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::index::Index;
    use crate::{Progress, Word};

    #[test]
    fn rows_too_long_to_cache_mark_the_same_periods() {
        let word = Word::new(&"abaababaabaab".repeat(300));
        let scanner = Scanner::new(Index::new(word.letters()));
        let rows = scanner.count_nontrivial(&Progress::new()).unwrap();
        let cached = DivisorSieve::new(word.len(), &rows);
        let uncached =
            DivisorSieve { patterns: Vec::new(), ..DivisorSieve::new(word.len(), &rows) };
        let [mut expected, mut found] = [Marks::default(), Marks::default()];
        for p in 1..=word.len() {
            cached.mark(&scanner, p, &mut expected);
            uncached.mark(&scanner, p, &mut found);
            assert_eq!(found.bits, expected.bits, "p = {p}");
        }
    }
}
