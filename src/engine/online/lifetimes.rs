//! How many non-trivial periods each prefix of a regular word has, found for many prefixes at once.
//!
//! In such a word nearly every row has periods, so the on-line list must test most of the pairs that
//! its thresholds pass. If the letters to come are known, the scan does those tests far more quickly.
//!
//! A period becomes non-trivial where its second block ends. More blocks may follow, and then it dies
//! at the first letter that its tail has too often. In `abaababb`, (1,2) has the blocks `ba·ab·ab`,
//! so it counts from prefix 5 to the end. (0,3) has `aba·aba`, and counts for the prefixes 6 and 7
//! only.

use fearless_simd::{dispatch, mask32x16, prelude::*, u32x16};
use rayon::prelude::*;

use crate::engine::scan::{Hits, Scanner, strips};
use crate::engine::tables::{Chunk, LANES, bits_across, counts_before_cuts};
use crate::{Cancelled, Letter, Progress};

/// A death takes a look-up for each letter of the alphabet. With more than this, the list is quicker.
const MOST_LETTERS: Letter = 4;

/// The scanner of the word, if this method is quicker than the list for it. It is for a regular
/// word with few letters.
pub fn scanner_if_regular(letters: &[Letter]) -> Option<Scanner> {
    if letters.iter().any(|&letter| letter >= MOST_LETTERS) {
        return None;
    }
    let scanner = Scanner::of(letters);
    if scanner.kernel().has_bits() { Some(scanner) } else { None }
}

/// The number of non-trivial periods of each prefix from `start` letters on. `at_start` is that of
/// the first. The rows are shared among the `cores`, and `progress` only cancels.
pub fn nontrivial_by_prefix(
    scanner: &Scanner,
    start: usize,
    at_start: u64,
    cores: usize,
    progress: &Progress,
) -> Result<Vec<u64>, Cancelled> {
    let alphabet = 0..scanner.blocks.anagrams.alphabet_size() as Letter;
    let tables: Vec<_> =
        alphabet.map(|letter| LetterTable::new(scanner.letters(), letter)).collect();
    let tally_of = |core: usize| {
        let mut tally = BirthsAndDeaths::new(scanner, &tables, start);
        for p in strips(1..scanner.len() / 2 + 1).skip(core).step_by(cores).flatten() {
            progress.check()?;
            dispatch!(scanner.kernel().level, simd => tally.add_row(simd, p));
        }
        Ok(tally)
    };
    let tallies: Vec<BirthsAndDeaths> =
        (0..cores).into_par_iter().map(tally_of).collect::<Result<_, _>>()?;

    let mut counts = vec![at_start];
    let mut count = at_start;
    for prefix in start + 1..=scanner.len() {
        for tally in &tallies {
            count += u64::from(tally.doubled[prefix]);
            count -= tally.died[prefix];
        }
        counts.push(count);
    }
    Ok(counts)
}

/// Where one letter is.
struct LetterTable {
    /// The count of the letter before each cut.
    counts: Vec<u32>,
    /// The positions of the letter. They are padded with a position past any word, so that every
    /// look-up finds one.
    positions: Vec<u32>,
}

impl LetterTable {
    fn new(letters: &[Letter], letter: Letter) -> Self {
        let has_letter = |&position: &u32| letters[position as usize - 1] == letter;
        let mut positions: Vec<u32> = (1..=letters.len() as u32).filter(has_letter).collect();
        positions.resize(2 * positions.len() + 1, u32::MAX);
        Self { counts: counts_before_cuts(letters, letter), positions }
    }

    /// Replaces `found` by the position, for each of the `last_cuts`, at which the tail first has this
    /// letter more often than the `p` letters before the cut.
    fn find_too_many(&self, last_cuts: &[u32], p: usize, found: &mut Vec<u32>) {
        let through_block = &self.counts[p..];
        let before_block = &self.counts[..through_block.len()];
        let positions = self.positions.as_slice();
        found.clear();
        found.extend(last_cuts.iter().map(|&cut| {
            let start = cut as usize - p;
            let allowed = 2 * through_block[start] - before_block[start];
            positions[allowed as usize]
        }));
    }
}

/// What becomes of the periods in some of the rows.
struct BirthsAndDeaths<'a> {
    scanner: &'a Scanner,
    tables: &'a [LetterTable],
    /// Births and deaths up to this prefix are not wanted.
    start: usize,
    /// How many periods gain their second block at each prefix.
    doubled: Vec<u32>,
    /// How many periods with two blocks or more die at each prefix.
    died: Vec<u64>,

    // The other fields are about one row. They are kept between rows only to reuse their memory.
    hits: Hits,
    /// A bit for each cut after which come two anagrams.
    squares: Vec<u64>,
    /// A bit for each head whose period will die, and has not yet been followed to its last block.
    dying: Vec<u64>,
    /// For each dying period, where its last block ends.
    last_cuts: Vec<u32>,
    /// For each dying period, where its tail first has too many of the letter in hand.
    too_many: Vec<u32>,
    /// For each dying period, where its tail first has too many of any letter.
    deaths: Vec<u32>,
}

impl<'a> BirthsAndDeaths<'a> {
    fn new(scanner: &'a Scanner, tables: &'a [LetterTable], start: usize) -> Self {
        let n = scanner.len();
        Self {
            scanner,
            tables,
            start,
            doubled: vec![0; n + 1 + LANES],
            died: vec![0; n + 1],
            hits: Hits::default(),
            squares: vec![0; n / LANES + 3],
            dying: Vec::new(),
            last_cuts: Vec::new(),
            too_many: Vec::new(),
            deaths: Vec::new(),
        }
    }

    #[inline(always)]
    fn add_row<S: Simd>(&mut self, simd: S, p: usize) {
        let Self { scanner, hits, squares, dying, .. } = self;
        let every_cut = std::slice::from_ref(&(0..usize::MAX));
        scanner.kernel().scan(&scanner.blocks.anagrams, p, 2, every_cut, None, hits);
        squares.fill(0);
        hits.for_each(|base, lanes| squares[base / LANES..][..lanes.len()].copy_from_slice(lanes));

        // A period has two blocks if its head fits, and a square follows.
        dying.clear();
        for base in (0..p.min(scanner.len() + 1 - 2 * p)).step_by(LANES) {
            let heads = squares[base / LANES] & scanner.ends.fitting_heads(simd, base, p);
            if base + LANES + 2 * p > self.start {
                count_each(simd, heads, &mut self.doubled[base + 2 * p..]);
            }
            dying.push(heads);
        }
        // Most of those periods are still alive at the end of the word, and need not be followed.
        scanner.scan_nontrivial(p, every_cut, hits, |survivors| {
            survivors.for_each(|base, lanes| {
                for (dying, surviving) in dying[base / LANES..].iter_mut().zip(lanes) {
                    *dying &= !surviving;
                }
            });
        });
        self.find_last_cuts(p);
        self.add_deaths(p);
    }

    /// Follows the dying periods from block to block, for as long as a square starts at their last one.
    #[inline(always)]
    fn find_last_cuts(&mut self, p: usize) {
        self.last_cuts.clear();
        let mut blocks = 2;
        while self.dying.iter().any(|&heads| heads != 0) {
            let last_block = (blocks - 1) * p;
            let squares = self.squares[last_block / LANES..].windows(2);
            // A head and a tail add less than two blocks, so a period with few blocks has died
            // before `start`, and is not wanted.
            let is_wanted = (blocks + 2) * p > self.start;
            for ((number, dying), pair) in self.dying.iter_mut().enumerate().zip(squares) {
                let going_on = bits_across(pair[0], pair[1], last_block % LANES);
                if is_wanted {
                    let ending = Chunk { base: number * LANES, lanes: *dying & !going_on };
                    for h in ending.heads() {
                        self.last_cuts.push((h + blocks * p) as u32);
                    }
                }
                *dying &= going_on;
            }
            blocks += 1;
        }
    }

    #[inline(always)]
    fn add_deaths(&mut self, p: usize) {
        self.deaths.clear();
        self.deaths.resize(self.last_cuts.len(), u32::MAX);
        for table in self.tables {
            table.find_too_many(&self.last_cuts, p, &mut self.too_many);
            for (death, &too_many) in self.deaths.iter_mut().zip(&self.too_many) {
                *death = too_many.min(*death);
            }
        }
        let died = self.died.as_mut_slice();
        for &death in &self.deaths {
            died[death as usize] += 1;
        }
    }
}

/// Adds 1 to each of the first 64 `counts` whose lane is set.
#[inline(always)]
fn count_each<S: Simd>(simd: S, lanes: u64, counts: &mut [u32]) {
    let (vectors, _) = counts[..LANES].as_chunks_mut::<16>();
    for (number, counts) in vectors.iter_mut().enumerate() {
        let old = u32x16::load_array_ref(simd, counts);
        let is_set = mask32x16::from_bitmask(simd, lanes >> (16 * number));
        is_set.select(old + 1, old).store_array(counts);
    }
}
