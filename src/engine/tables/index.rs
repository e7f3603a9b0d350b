//! Where the letters of a word are, and which of its heads fit a block.

use std::cmp::Reverse;

use super::anagrams::Anagrams;
use crate::Letter;

/// Tables that grow and shrink with the word, in O(1) amortised time a letter.
#[derive(Clone, Debug)]
pub struct Index {
    pub anagrams: Anagrams,
    /// The positions of each letter: the paper's `select`.
    occurrences: Vec<Vec<u32>>,
    /// For each position, which occurrence of its letter it is, from 1.
    ranks: Vec<u32>,
    /// `born[c]` periods are born at prefix `c`: those with the heads `0..born[c]`.
    born: Vec<u32>,
    /// See [`head_fits`](Self::head_fits). A head gets its entry when its first period is born.
    head_fits: Vec<u32>,
}

impl Index {
    /// `letters` should be small numbers, as each one below the largest costs memory.
    pub fn new(letters: &[Letter]) -> Self {
        let mut index = Self {
            anagrams: Anagrams::new(),
            occurrences: Vec::new(),
            ranks: Vec::new(),
            born: vec![0],
            head_fits: Vec::new(),
        };
        index.extend(letters.iter().copied());
        index
    }

    pub fn extend(&mut self, letters: impl ExactSizeIterator<Item = Letter>) {
        self.anagrams.reserve(letters.len());
        self.ranks.reserve(letters.len());
        self.born.reserve(letters.len());
        self.head_fits.reserve(letters.len() / 2);
        for letter in letters {
            self.push(letter);
        }
    }

    pub fn letters(&self) -> &[Letter] {
        self.anagrams.letters()
    }

    pub fn len(&self) -> usize {
        self.ranks.len()
    }

    pub fn alphabet_size(&self) -> usize {
        self.occurrences.len()
    }

    pub fn occurrences(&self, letter: Letter) -> &[u32] {
        &self.occurrences[letter as usize]
    }

    pub fn born(&self) -> &[u32] {
        &self.born
    }

    #[inline(always)]
    pub fn push(&mut self, letter: Letter) {
        if letter as usize >= self.occurrences.len() {
            self.occurrences.resize_with(letter as usize + 1, Vec::new);
        }
        let n = self.len() + 1;
        self.anagrams.push(letter);
        self.occurrences[letter as usize].push(n as u32);
        self.ranks.push(self.occurrences[letter as usize].len() as u32);

        // A head that fits once fits ever after, and so does every shorter one.
        while 2 * self.head_fits.len() < n
            && let Some(fit) = self.fit_of_next_head()
        {
            self.head_fits.push(fit);
        }
        self.born.push(self.head_fits.len() as u32);
    }

    /// Keeps only the first `n` letters. O(σ log n).
    pub fn truncate(&mut self, n: usize) {
        for positions in &mut self.occurrences {
            positions.truncate(positions.partition_point(|&position| position as usize <= n));
        }
        while self.occurrences.last().is_some_and(Vec::is_empty) {
            self.occurrences.pop();
        }
        self.anagrams.truncate(n, self.alphabet_size());
        self.ranks.truncate(n);
        self.born.truncate(n + 1);
        self.head_fits.truncate(self.born[n] as usize);
    }

    /// The next entry of [`head_fits`](Self::head_fits), if that head fits yet.
    #[inline(always)]
    fn fit_of_next_head(&self) -> Option<u32> {
        let h = self.head_fits.len();
        let Some(&shorter_fit) = self.head_fits.last() else { return Some(1) };
        // The block must reach as far as for the head without its last letter, and on to where that
        // letter has come twice as often as in the head.
        let occurrences = self.occurrences(self.letters()[h - 1]);
        let doubled = *occurrences.get(2 * self.ranks[h - 1] as usize - 1)?;
        let h = h as u32;
        Some((shorter_fit - 1).max(doubled - h).max(h + 1))
    }

    /// For each head length `h` that fits at all, the least `p > h` such that the head fits in the `p`
    /// letters after it. This is the paper's M, up to its first −1.
    pub fn head_fits(&self) -> &[u32] {
        &self.head_fits
    }

    /// For the tails of 1, 2, 3, … letters, the position that the block before the tail must reach
    /// back to, in order to hold the tail's first letter as often as the tail does. The list ends
    /// at the first tail for which the word has too few of that letter.
    pub fn needed_by_tails(&self) -> impl Iterator<Item = u32> {
        let from_the_end = self.letters().iter().zip(&self.ranks).rev();
        from_the_end.map_while(|(&letter, &rank)| {
            let occurrences = self.occurrences(letter);
            let in_tail = occurrences.len() - rank as usize + 1;
            // If the word has too few, this index wraps round to a huge one, and `get` fails.
            occurrences.get(occurrences.len().wrapping_sub(2 * in_tail)).copied()
        })
    }

    /// Whether the prefix of `cut ≥ p` letters has a period with blocks of `p` and no tail.
    #[inline(always)]
    pub fn blocks_end_at(&self, cut: usize, p: usize) -> bool {
        self.anagrams.head_of_blocks(cut, p).is_some_and(|head| head < self.born[head + p] as usize)
    }
}

/// The letters below `alphabet_size`, from the one with the greatest `count` to that with the least.
pub fn commonest_first(alphabet_size: usize, count: impl Fn(Letter) -> usize) -> Vec<Letter> {
    let mut letters: Vec<Letter> = (0..alphabet_size as Letter).collect();
    letters.sort_by_key(|&letter| Reverse(count(letter)));
    letters
}

/// The list S for `letter`: its count before each cut.
pub fn counts_before_cuts(letters: &[Letter], letter: Letter) -> Vec<u32> {
    let mut counts = vec![0; letters.len() + 1];
    let mut total = 0;
    for (count, &other) in counts[1..].iter_mut().zip(letters) {
        total += u32::from(other == letter);
        *count = total;
    }
    counts
}
