//! The plain backtracker that counts of square-free words are held against. On one thread, it visits one
//! word of each class under renaming, and tests each letter for each p in turn.

const LONGEST: usize = 1000;

/// With `PAIRS`, the squares are 2-Abelian, over up to three letters. Otherwise they are Abelian, over up to four.
struct Backtracker<const PAIRS: bool> {
    sigma: usize,
    limit: usize,
    /// Counted from 1.
    letters: [usize; LONGEST + 1],
    /// For each prefix, 16 bits for the count of each letter.
    singles: [u64; LONGEST + 1],
    /// And 14 bits for that of each factor of two letters.
    pairs: [u128; LONGEST + 1],
    words_by_length: [u64; LONGEST + 1],
}

impl<const PAIRS: bool> Backtracker<PAIRS> {
    fn ends_in_square(&self, end: usize) -> bool {
        let Self { letters, singles, pairs, .. } = self;
        (1..end / 2 + 1).any(|p| {
            let middle = end - p;
            let start = middle - p;
            let have_same_pairs = || {
                letters[start + 1] == letters[middle + 1]
                    && pairs[middle] - pairs[start + 1] == pairs[end] - pairs[middle + 1]
            };
            singles[start] + singles[end] == 2 * singles[middle] && (!PAIRS || have_same_pairs())
        })
    }

    fn extend(&mut self, n: usize, used: usize, renamings: u64) {
        self.words_by_length[n] += renamings;
        if n == self.limit {
            return;
        }
        for letter in 0..self.sigma.min(used + 1) {
            self.letters[n + 1] = letter;
            self.singles[n + 1] = self.singles[n] + (1 << (16 * letter));
            if PAIRS && n > 0 {
                self.pairs[n + 1] = self.pairs[n] + (1 << (14 * (3 * self.letters[n] + letter)));
            }
            if self.ends_in_square(n + 1) {
                continue;
            }
            if letter < used {
                self.extend(n + 1, used, renamings);
            } else {
                self.extend(n + 1, used + 1, renamings * (self.sigma - used) as u64);
            }
        }
    }
}

/// The greatest length up to `limit` that has a square-free word, and how many it has.
pub fn longest<const PAIRS: bool>(sigma: usize, limit: usize) -> (usize, u64) {
    let mut backtracker = Backtracker::<PAIRS> {
        sigma,
        limit,
        letters: [0; _],
        singles: [0; _],
        pairs: [0; _],
        words_by_length: [0; _],
    };
    backtracker.extend(0, 0, 1);
    backtracker.words_by_length.into_iter().enumerate().rfind(|&(_, words)| words > 0).unwrap()
}
