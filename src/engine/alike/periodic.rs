//! The factors that have a classical period `p` and at least 2p letters. O(n/p) steps for one `p`, and
//! so O(n log n) for all.
//!
//! Say that position `i` *matches* if its letter comes again at `i + p`. A factor has the period `p` if
//! all but its last `p` positions match, so a square takes `p` matches in a row. It is then enough to
//! look at every p-th position, and to follow the matches to both sides from there.
//!
//! In `cabababc` with p = 2, the positions 1 to 4 match. The look at position 2 finds them, and gives the
//! factor `ababab`. It holds the squares `abab`, `baba` and `abab`, and it is a run.
//!
//! The positions that are looked at are the *samples*. One match comes by chance too often, and
//! each would cost a mispredicted branch. So a sample must begin several matches, and the samples
//! stand a little closer than `p`, such that every square still has one that does.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::Letter;
use crate::engine::tables::IndexedWord;
use crate::suffixes::Extensions;

/// A sample is followed only if some letters in a row match there. This is the most that are
/// tested.
const PROBE: usize = 8;
/// When blocks are long, this many consecutive block lengths use the same samples.
const ROWS_ALIKE: usize = 64;
/// Letters are compared this many at a time, before the result is looked at.
const LETTERS_AT_ONCE: usize = 32;
/// Past this many letters, matches are looked up in [`Extensions`] rather than followed.
const LONGEST_WALK: usize = 4096;

#[derive(Debug)]
pub struct Periodic {
    word: Arc<IndexedWord>,
    /// The lowest byte of each letter, and then padding, so that a probe is one small read.
    bytes: Vec<u8>,
    /// The tables for long matches. They are made on first use, since they take a suffix array and
    /// most words never need them.
    extensions: OnceLock<Extensions>,
}

/// How many letters in a row must match at a sample for it to be followed.
fn probe_length(p: usize) -> usize {
    p.div_ceil(2).min(PROBE)
}

/// The distance between samples.
pub fn sample_spacing(p: usize) -> usize {
    let widest = p + 1 - probe_length(p);
    // Neighbouring `p` get the same samples, which then stay in the cache. The distance is odd,
    // since an even one would crowd the samples into a part of the cache.
    if widest < 4 * ROWS_ALIKE { widest } else { widest / ROWS_ALIKE * ROWS_ALIKE - 1 }
}

impl Periodic {
    pub fn new(word: Arc<IndexedWord>) -> Self {
        let bytes =
            word.index.letters().iter().map(|&letter| letter as u8).chain([0; PROBE]).collect();
        Self { word, bytes, extensions: OnceLock::new() }
    }

    /// The maximal factors with the period `p` and at least 2p letters, from left to right.
    pub fn factors(&self, p: usize) -> Vec<Range<usize>> {
        let mut found = Vec::new();
        let spacing = sample_spacing(p);
        let mut first_sample = 0;
        while let Some(sample) = self.next_promising(first_sample, p) {
            let start = sample - self.matches_before(sample, p);
            let matches_end = sample + self.common_length(sample, sample + p);
            if matches_end - start >= p {
                found.push(start..matches_end + p);
            }
            first_sample = (matches_end + 1).next_multiple_of(spacing);
        }
        found
    }

    /// The runs of `p`: those of its [`factors`](Self::factors) that have no shorter period.
    pub fn runs(&self, p: usize) -> Vec<Range<usize>> {
        let mut found = self.factors(p);
        // By Fine and Wilf's theorem, the least period of so long a factor divides p. If it is not p
        // itself, it divides p/q for some prime q.
        let mut primes = prime_factors(p);
        while !found.is_empty()
            && let Some(prime) = primes.next()
        {
            let shorter = p / prime;
            found.retain(|run| !self.agree(run.start, run.start + shorter, p - shorter));
        }
        found
    }

    /// Whether the factors of `length` after the cuts `x < y` are the same word.
    pub fn agree(&self, x: usize, y: usize, length: usize) -> bool {
        let letters = self.letters();
        let walked = length.min(LONGEST_WALK);
        if common_prefix(&letters[x..][..walked], &letters[y..][..walked]) < walked {
            return false;
        }
        walked == length || self.extensions().common_length(x, y) >= length
    }

    fn letters(&self) -> &[Letter] {
        self.word.index.letters()
    }

    fn extensions(&self) -> &Extensions {
        self.extensions.get_or_init(|| Extensions::new(self.letters()))
    }

    /// The first sample from `first` on at which enough matches may begin.
    fn next_promising(&self, first: usize, p: usize) -> Option<usize> {
        let probe = probe_length(p);
        let last = self.letters().len().checked_sub(p + probe)?;
        let read = |at: usize| {
            u64::from_le_bytes(*self.bytes[at..].first_chunk().expect("the bytes are padded"))
        };
        let probed_bits = u64::MAX >> (8 * (PROBE - probe));
        let mut samples = (first..last + 1).step_by(sample_spacing(p));
        samples.find(|&at| (read(at) ^ read(at + p)) & probed_bits == 0)
    }

    /// How many letters the suffixes after the cuts `x < y` begin with in common.
    fn common_length(&self, x: usize, y: usize) -> usize {
        let letters = self.letters();
        let most = LONGEST_WALK.min(letters.len() - y);
        match common_prefix(&letters[x..][..most], &letters[y..][..most]) {
            LONGEST_WALK => self.extensions().common_length(x, y),
            walked => walked,
        }
    }

    /// How many positions in a row match just before `sample`.
    fn matches_before(&self, sample: usize, p: usize) -> usize {
        let letters = self.letters();
        let positions = (sample.saturating_sub(LONGEST_WALK)..sample).rev();
        let walked = positions.take_while(|&at| letters[at] == letters[at + p]).count();
        if walked < LONGEST_WALK {
            return walked;
        }
        // The table only looks forwards, so the first of the matches is found by halving.
        let mut matching = walked;
        let mut too_many = sample + 1;
        while matching + 1 < too_many {
            let tried = matching.midpoint(too_many);
            let start = sample - tried;
            if self.extensions().common_length(start, start + p) >= tried {
                matching = tried;
            } else {
                too_many = tried;
            }
        }
        matching
    }
}

/// Whether two factors of one length are equal. Unlike `==`, it has no branch and makes no call.
#[inline(always)]
fn are_same(one: &[Letter], other: &[Letter]) -> bool {
    one.iter().zip(other).fold(0, |differences, (a, b)| differences | (a ^ b)) == 0
}

/// How many letters two factors of one length begin with in common.
fn common_prefix(one: &[Letter], other: &[Letter]) -> usize {
    let (ones, _) = one.as_chunks::<LETTERS_AT_ONCE>();
    let (others, _) = other.as_chunks::<LETTERS_AT_ONCE>();
    let whole_chunks = ones.iter().zip(others).take_while(|(a, b)| are_same(*a, *b)).count();
    let known = whole_chunks * LETTERS_AT_ONCE;
    known + one[known..].iter().zip(&other[known..]).take_while(|(a, b)| a == b).count()
}

/// The primes that divide `number`, from the least. Each is found only when it is asked for.
fn prime_factors(mut number: usize) -> impl Iterator<Item = usize> {
    let mut least = 2;
    std::iter::from_fn(move || {
        if number == 1 {
            return None;
        }
        let divisor = (least..=number.isqrt()).find(|&divisor| number.is_multiple_of(divisor));
        let prime = divisor.unwrap_or(number);
        while number.is_multiple_of(prime) {
            number /= prime;
        }
        least = prime + 1;
        Some(prime)
    })
}
