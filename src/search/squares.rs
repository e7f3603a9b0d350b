//! The measures that come from the squares of a short word, straight from their definitions.

use super::blocks::{AsAnagrams, BlockTest};
use super::short_word::{ShortWord, Vector, fits};

/// How many of the squares that end the word occur nowhere earlier in it.
pub fn new_squares<T: BlockTest>(word: &ShortWord) -> usize {
    let n = word.len();
    let letters = &word.letters;
    // An earlier copy of a square is a square, which is the quicker test.
    let is_copy = |end: usize, p: usize| {
        T::has_square(word, end, p) && letters[..end].ends_with(&letters[n - 2 * p..])
    };
    T::final_squares(word).filter(|&p| !(2 * p..n).any(|end| is_copy(end, p))).count()
}

/// How many of the squares that end the word have blocks unlike those of every earlier square.
pub fn new_square_classes<T: BlockTest>(word: &ShortWord) -> usize {
    let n = word.len();
    let is_like =
        |end: usize, p: usize| T::are_alike(word, end, n, p) && T::has_square(word, end, p);
    T::final_squares(word).filter(|&p| !(2 * p..n).any(|end| is_like(end, p))).count()
}

/// Blocks with one vector, and the longest head and tail that fit: an anchored run.
struct Extent {
    block: Vector,
    start: usize,
    end: usize,
}

impl Extent {
    /// The anchored run around the chain of blocks of `p` letters that ends at `last_cut`. The
    /// chain must have at least two blocks.
    fn of_chain(word: &ShortWord, last_cut: usize, p: usize) -> Self {
        let block = word.vector(last_cut - p, last_cut);
        let mut first_cut = last_cut - 2 * p;
        while first_cut >= p && word.vector(first_cut - p, first_cut) == block {
            first_cut -= p;
        }
        let mut start = first_cut;
        while start > 0 && fits(&word.vector(start - 1, first_cut), &block) {
            start -= 1;
        }
        let mut end = last_cut;
        while end < word.len() && fits(&word.vector(last_cut, end + 1), &block) {
            end += 1;
        }
        Self { block, start, end }
    }

    fn contains(&self, other: &Self) -> bool {
        self.start <= other.start && other.end <= self.end && self.block == other.block
    }
}

pub fn runs<T: BlockTest>(word: &ShortWord) -> usize {
    if word.equivalence.has_heads() {
        abelian_runs(word)
    } else if word.equivalence.has_tails() {
        classical_runs::<T>(word)
    } else {
        squares::<T>(word).filter(|&(end, p)| ends_a_chain::<T>(word, end, p)).count()
    }
}

/// The end and the p of each square.
fn squares<T: BlockTest>(word: &ShortWord) -> impl Iterator<Item = (usize, usize)> {
    let n = word.len();
    let places = (1..=n / 2).flat_map(move |p| (2 * p..=n).map(move |end| (end, p)));
    places.filter(|&(end, p)| T::has_square(word, end, p))
}

/// Whether no like block follows the square that ends at `end`.
fn ends_a_chain<T: BlockTest>(word: &ShortWord, end: usize, p: usize) -> bool {
    end + p > word.len() || !T::has_square(word, end + p, p)
}

/// Counts the classical runs by their last squares. Such a square is not continued by the next
/// letter, and its block is no power of a shorter word.
fn classical_runs<T: BlockTest>(word: &ShortWord) -> usize {
    let letters = &word.letters;
    let ends_a_run = |&(end, p): &(usize, usize)| {
        let block = &letters[end - p..end];
        let repeats = |root: usize| p.is_multiple_of(root) && block.starts_with(&block[root..]);
        letters.get(end) != block.first() && !(1..p).any(repeats)
    };
    squares::<T>(word).filter(ends_a_run).count()
}

/// The anchored runs that no other with the same vector contains, each extent once.
fn abelian_runs(word: &ShortWord) -> usize {
    let n = word.len();
    let mut count = 0;
    let mut kept: Vec<Extent> = Vec::new();
    for p in 1..=n / 2 {
        kept.clear();
        for last_cut in 2 * p..=n {
            if !AsAnagrams::has_square(word, last_cut, p)
                || !ends_a_chain::<AsAnagrams>(word, last_cut, p)
            {
                continue;
            }
            let run = Extent::of_chain(word, last_cut, p);
            if !kept.iter().any(|other| other.contains(&run)) {
                kept.retain(|other| !run.contains(other));
                kept.push(run);
            }
        }
        count += kept.len();
    }
    count
}
