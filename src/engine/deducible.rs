//! Finding the deducible periods of a row, from the rows of its divisors.
//!
//! A period `(h,p)` with two or more cuts is deducible iff `(h mod q, q)` is a period for a proper
//! divisor `q` of `p`. Such a period is non-trivial, and implies those of the multiples of `q`,
//! so it is enough to try `q = p/r` for each prime `r`. A period with a single cut is `(0,p)` with
//! `2p > n`; it is deducible iff any other period cuts at `p`.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::row::{Chunk, LANES, Row};
use super::scan::Scanner;
use crate::Period;

/// Short rows have the most multiples and cost the least to keep: 16 MB for these at the worst.
const CACHED_ROWS: usize = 1 << 14;
/// A shorter row is repeated up to this length, so that it is copied in runs worth vectorising.
const LEAST_CYCLE: usize = 1 << 10;

#[derive(Debug)]
pub(super) struct Sieve {
    /// A prime factor of each number up to n.
    prime_factor: Vec<u32>,
    /// The `p` that have a non-trivial period.
    occupied: Vec<u32>,
    is_occupied: Vec<bool>,
    patterns: Vec<OnceLock<Pattern>>,
}

impl Sieve {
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
    pub fn count(&self, scanner: &Scanner, p: usize, scratch: &mut Vec<u64>) -> u32 {
        self.mark(scanner, p, scratch);
        scratch.iter().map(|lanes| lanes.count_ones()).sum()
    }

    /// The row of `p`, less its deducible periods.
    pub fn sift(&self, scanner: &Scanner, p: usize, mut row: Row) -> Row {
        let mut deducible = Vec::new();
        self.mark(scanner, p, &mut deducible);
        for chunk in &mut row.chunks {
            chunk.lanes &= !deducible.get(chunk.base / LANES).unwrap_or(&0);
        }
        row
    }

    /// Makes `bits` the heads of the deducible periods of `p`. It may stop short of the last head.
    fn mark(&self, scanner: &Scanner, p: usize, bits: &mut Vec<u64>) {
        bits.clear();
        let heads = p.min(scanner.len() - p + 1);
        for q in self.divisors(p) {
            let build = || Pattern::new(scanner.nontrivial_row(q), q);
            let pattern = match self.patterns.get(q) {
                Some(cached) => Cow::Borrowed(cached.get_or_init(build)),
                None => Cow::Owned(build()),
            };
            let last = (heads - 1) / LANES;
            bits.resize(last + 1, 0);
            pattern.repeat_over(bits);
            bits[last] &= Chunk::lanes_below(last * LANES, heads);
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

/// The heads of one row as bits, repeated far enough to read a whole chunk from any of `0..cycle`.
#[derive(Clone, Debug)]
struct Pattern {
    bits: Vec<u64>,
    /// The block length of the row, or a multiple of it.
    cycle: usize,
}

impl Pattern {
    fn new(row: Row, q: usize) -> Self {
        let mut bits = vec![0; q / LANES + 2];
        row.chunks.iter().for_each(|chunk| bits[chunk.base / LANES] |= chunk.lanes);
        for h in q..q + LANES {
            let earlier = bits[(h - q) / LANES] >> ((h - q) % LANES) & 1;
            bits[h / LANES] |= earlier << (h % LANES);
        }
        let once = Self { bits, cycle: q };
        if q >= LEAST_CYCLE {
            return once;
        }
        let cycle = LEAST_CYCLE.next_multiple_of(q);
        let mut bits = vec![0; cycle / LANES + 2];
        once.repeat_over(&mut bits);
        Self { bits, cycle }
    }

    /// Sets in `target` each bit `h` for which `h mod cycle` is a head.
    fn repeat_over(&self, mut target: &mut [u64]) {
        let mut h = 0;
        while !target.is_empty() {
            // Until `h` wraps, the shift stays the same, and the loop is vectorised.
            let (run, rest) =
                target.split_at_mut((self.cycle - h).div_ceil(LANES).min(target.len()));
            let (low, high) = (&self.bits[h / LANES..], &self.bits[h / LANES + 1..]);
            let shift = h % LANES;
            for (lanes, (low, high)) in run.iter_mut().zip(low.iter().zip(high)) {
                *lanes |= low >> shift | high << 1 << (LANES - 1 - shift);
            }
            (h, target) = ((h + run.len() * LANES) % self.cycle, rest);
        }
    }
}
