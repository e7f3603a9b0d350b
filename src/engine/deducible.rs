//! Removing the deducible periods from a row.
//!
//! A period `(h,p)` with two or more cuts is deducible iff `(h mod q, q)` is a period for a proper
//! divisor `q` of `p`. Such a period is non-trivial, and implies those of the multiples of `q`,
//! so it is enough to try `q = p/r` for each prime `r`. A period with a single cut is `(0,p)` with
//! `2p > n`; it is deducible iff any other period cuts at `p`.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::row::{LANES, Row, narrow};
use super::scan::Scanner;
use crate::Period;

/// Short rows have the most multiples and cost the least to keep: 16 MB for these at the worst.
const CACHED_ROWS: usize = 1 << 14;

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

    /// How many of the `total` periods of `p` are non-deducible. Builds their `row` only if it must.
    pub fn count(&self, scanner: &Scanner, p: usize, total: u32, row: impl Fn() -> Row) -> u32 {
        if total > 0 && self.divisors(p).next().is_some() {
            self.sift(scanner, p, row()).count_below(p) as u32
        } else {
            total - u32::from(self.lone_cut_is_deducible(scanner, p))
        }
    }

    pub fn sift(&self, scanner: &Scanner, p: usize, mut row: Row) -> Row {
        if self.lone_cut_is_deducible(scanner, p) {
            row.chunks[0].lanes &= !1;
        }
        for q in self.divisors(p) {
            if row.chunks.is_empty() {
                break;
            }
            let build = || Pattern::new(scanner.nontrivial_row(q), q);
            let pattern = match self.patterns.get(q) {
                Some(cached) => Cow::Borrowed(cached.get_or_init(build)),
                None => Cow::Owned(build()),
            };
            let repeats = |base: usize| pattern.lanes_from((base as u32 % q as u32) as usize);
            let kept = narrow(&mut row.chunks, |chunk| !repeats(chunk.base)).len();
            row.chunks.truncate(kept);
        }
        row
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

/// The heads of one row as bits, repeated far enough to read a whole chunk from any of them.
#[derive(Clone, Debug)]
struct Pattern(Vec<u64>);

impl Pattern {
    fn new(row: Row, q: usize) -> Self {
        let mut bits = vec![0; q / LANES + 2];
        row.chunks.iter().for_each(|chunk| bits[chunk.base / LANES] |= chunk.lanes);
        for h in q..q + LANES {
            let earlier = bits[(h - q) / LANES] >> ((h - q) % LANES) & 1;
            bits[h / LANES] |= earlier << (h % LANES);
        }
        Self(bits)
    }

    fn lanes_from(&self, h: usize) -> u64 {
        let pair = u128::from(self.0[h / LANES]) | u128::from(self.0[h / LANES + 1]) << LANES;
        (pair >> (h % LANES)) as u64
    }
}
