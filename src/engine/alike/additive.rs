//! Blocks are alike if their letters, which are integers, have the same sum.
//!
//! With S for the sum before each cut, a square is `S[x] + S[x+2p] = 2·S[x+p]`. That is the test of the
//! Abelian kernel on a single count, so its tiles serve too. The test is made on the lowest 16 bits of S,
//! for 64 cuts at once. It is made again in full, unless the drift of S proves that 16 bits decide.
//!
//! Two blocks of one length stay alike, or unlike, if all letters are shifted and scaled in the
//! same way. So the least letter is given the *weight* 0, and the weights are divided by their
//! common divisor: −10, 0 and 20 weigh 0, 1 and 3. A weight has up to 64 bits and a word under 2³¹
//! letters, so 128 bits hold any sum.

use std::num::{IntErrorKind, ParseIntError};
use std::ops::Range;
use std::sync::Arc;

use fearless_simd::{Level, dispatch, prelude::*, u16x16};
use num_integer::Integer;

use super::rule::{Comparer, EquivalenceError, Rule};
use crate::Word;
use crate::engine::scan::{Drift, Hits, tiles};
use crate::engine::tables::{Chunk, IndexedWord, LANES, Scratch, narrow};

pub(super) struct Additive;

impl Rule for Additive {
    fn name(&self) -> String {
        "additive".to_owned()
    }

    fn adjective(&self) -> String {
        self.name()
    }

    fn shared(&self) -> String {
        "sum".to_owned()
    }

    fn adds_letters(&self) -> bool {
        true
    }

    fn weights(&self, letters: &[String]) -> Result<Vec<u64>, EquivalenceError> {
        let values = letters.iter().map(|letter| value_of(letter));
        Ok(weights(&values.collect::<Result<Vec<_>, _>>()?))
    }

    fn relates(&self, one: &[u8], other: &[u8], weights: &[u64]) -> bool {
        let weight = |&letter: &u8| u128::from(weights[usize::from(letter)]);
        one.iter().map(weight).sum::<u128>() == other.iter().map(weight).sum()
    }

    fn tally(&self, word: &Word, block: Range<usize>) -> Vec<(String, i128)> {
        vec![("sum".to_owned(), sum_of(word, block))]
    }

    fn why_unlike(&self, word: &Word, blocks: [Range<usize>; 2]) -> Option<String> {
        let [first, second] = blocks.map(|block| sum_of(word, block));
        (first != second).then(|| format!("their sums are {first} and {second}"))
    }

    fn comparer(&self, word: &Word, _indexed: Arc<IndexedWord>) -> Box<dyn Comparer> {
        Box::new(Sums::new(word))
    }
}

fn value_of(letter: &str) -> Result<i64, EquivalenceError> {
    // A word that was copied from a paper has the typographer's minus sign.
    letter.replace('−', "-").parse().map_err(|error: ParseIntError| match error.kind() {
        IntErrorKind::PosOverflow | IntErrorKind::NegOverflow => {
            EquivalenceError::TooLarge(letter.to_owned())
        }
        _ => EquivalenceError::NotAnInteger(letter.to_owned()),
    })
}

/// The value of each letter of the alphabet.
fn values(word: &Word) -> Vec<i64> {
    let value = |letter: &String| value_of(letter).expect("the word has been checked");
    word.alphabet().iter().map(value).collect()
}

fn sum_of(word: &Word, block: Range<usize>) -> i128 {
    let values = values(word);
    word.letters()[block].iter().map(|&letter| i128::from(values[letter as usize])).sum()
}

fn weights(values: &[i64]) -> Vec<u64> {
    let least = values.iter().copied().min().unwrap_or(0);
    let divisor = values.iter().fold(0, |divisor: u64, value| divisor.gcd(&value.abs_diff(least)));
    values.iter().map(|value| value.abs_diff(least) / divisor.max(1)).collect()
}

#[derive(Debug)]
struct Sums {
    /// The total weight before each cut.
    sums: Vec<u128>,
    /// The lowest 16 bits of each sum, and then a chunk of padding, so that 64 can be read from any
    /// cut.
    low_bits: Vec<u16>,
    drift: Drift,
    heaviest: u64,
}

impl Sums {
    fn new(word: &Word) -> Self {
        let weights = weights(&values(word));
        let mut sums = vec![0; word.len() + 1];
        let mut total = 0;
        for (sum, &letter) in sums[1..].iter_mut().zip(word.letters()) {
            total += u128::from(weights[letter as usize]);
            *sum = total;
        }
        let low_bits = sums.iter().map(|&sum| sum as u16).chain([0; LANES]).collect();
        let heaviest = weights.into_iter().fold(1, u64::max);
        Self { drift: Drift::of_sums(&sums, heaviest), sums, low_bits, heaviest }
    }

    fn block(&self, x: usize, p: usize) -> u128 {
        self.sums[x + p] - self.sums[x]
    }

    /// Whether two adjacent blocks of `p` letters are proved to differ by less than 2¹⁶.
    fn low_bits_decide(&self, p: usize) -> bool {
        let steps = self.drift.largest_difference().min(p as u64);
        steps.saturating_mul(self.heaviest) <= u16::MAX.into()
    }
}

impl Comparer for Sums {
    fn is_square(&self, x: usize, p: usize, _scratch: &mut Scratch) -> bool {
        self.block(x, p) == self.block(x + p, p)
    }

    fn candidates(&self, cuts: Range<usize>, rows: &Range<usize>) -> Vec<Range<usize>> {
        tiles::candidates(std::slice::from_ref(&self.drift), cuts, rows)
    }

    fn scan(&self, p: usize, candidates: &[Range<usize>], hits: &mut Hits, scratch: &mut Scratch) {
        let row = hits.emptied();
        let cuts_with_room = self.sums.len() - 2 * p;
        for cuts in candidates.iter().take_while(|cuts| cuts.start < cuts_with_room) {
            row.add(cuts.start..cuts.end.min(cuts_with_room));
        }
        dispatch!(Level::new(), simd => {
            let kept = narrow(
                &mut row.chunks,
                #[inline(always)]
                |chunk| equal_low_bits(simd, &self.low_bits[chunk.base..], p),
            );
            let kept = kept.len();
            row.chunks.truncate(kept);
        });
        if !self.low_bits_decide(p) {
            row.retain(|x| self.is_square(x, p, scratch));
        }
    }

    fn count_classes(&self, p: usize, cuts: &[Chunk], scratch: &mut Scratch) -> usize {
        scratch.start_row();
        for x in cuts.iter().flat_map(|chunk| chunk.heads()) {
            let sum = self.block(x, p);
            let fingerprint = (sum ^ (sum >> 64)) as u64;
            scratch.number_of(x, fingerprint, |first, _| self.block(first, p) == sum);
        }
        scratch.classes_seen()
    }
}

/// Which of the first 64 cuts of `sums` are followed by two blocks of `p` letters with equal sums,
/// modulo 2¹⁶.
#[inline(always)]
fn equal_low_bits<S: Simd>(simd: S, sums: &[u16], p: usize) -> u64 {
    // The mask of a wider vector is gathered by `pext`, which is very slow on AMD's Zen 2 and before.
    const PART: usize = 16;
    let [left, middle, right] = [0, p, 2 * p].map(|cut| &sums[cut..][..LANES]);
    let mut lanes = 0;
    for first in (0..LANES).step_by(PART) {
        let left = u16x16::from_slice(simd, &left[first..][..PART]);
        let middle = u16x16::from_slice(simd, &middle[first..][..PART]);
        let right = u16x16::from_slice(simd, &right[first..][..PART]);
        lanes |= (left + right).simd_eq(middle + middle).to_bitmask() << first;
    }
    lanes
}
