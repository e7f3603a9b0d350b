//! Counting the last few letters of square-free words all at once, where most of the tree lies.
//!
//! List every square-free *ending* of up to a few letters, and give each a bit. Say that a word of n
//! letters goes on with an ending, in which the first j letters weigh E\[j\], with 0 for any j ≤ 0. A square
//! of p then ends j letters into it exactly when
//!
//! ```text
//! E[j] − 2·E[j−p] + E[j−2p] = 2·S[n+j−p] − S[n+j−2p] − S[n],
//! ```
//!
//! where S is the [total weight](super::alike_powers) of a prefix, and stays at `S[n]` past the
//! word. The left side depends only on the ending, and the right side only on the word. So a table
//! for each j and p leads from the right side to all the endings that this square rules out. From p
//! = j on the left side is just `E[j]`, and one table serves.
//!
//! Over four letters there are 412 endings of up to five letters, and one use of them spares the
//! walk about 13 nodes. They are used only where equal totals prove that blocks are alike, so
//! nothing needs a second look.

use std::ops::Range;

use super::Path;

const WORDS_IN_SET: usize = 8;
const MOST_ENDINGS: usize = WORDS_IN_SET * u64::BITS as usize;
/// A small alphabet has room for longer endings than this, but their tables would cost more time
/// than they save.
const LONGEST_ENDING: usize = 8;

/// A bit for each ending.
type EndingSet = [u64; WORDS_IN_SET];

/// For one j and p, the endings that each right side rules out.
struct RuledOut {
    /// For each value of the right side, the place of its set in `sets`. Place 0 has the empty set.
    places: Box<[u16; 1 << u16::BITS]>,
    sets: Vec<EndingSet>,
}

impl RuledOut {
    fn new(endings: &[Ending], j: usize, p: usize) -> Self {
        let mut places: Box<[u16; _]> = vec![0; 1 << u16::BITS].try_into().expect("its own size");
        let mut sets = vec![EndingSet::default()];
        for (bit, ending) in endings.iter().enumerate().filter(|(_, ending)| ending.len() >= j) {
            let place = &mut places[usize::from(ending.left_side(j, p))];
            if *place == 0 {
                *place = sets.len() as u16;
                sets.push(EndingSet::default());
            }
            insert(&mut sets[usize::from(*place)], bit);
        }
        Self { places, sets }
    }

    #[inline(always)]
    fn rule_out(&self, right_side: u16, ruled_out: &mut EndingSet) {
        let set = &self.sets[usize::from(self.places[usize::from(right_side)])];
        for (so_far, more) in ruled_out.iter_mut().zip(set) {
            *so_far |= more;
        }
    }
}

fn insert(set: &mut EndingSet, bit: usize) {
    set[bit / u64::BITS as usize] |= 1 << (bit % u64::BITS as usize);
}

/// An ending, as the total weight `E[j]` of its first j letters, from `E[0] = 0` on.
struct Ending(Vec<u16>);

impl Ending {
    fn len(&self) -> usize {
        self.0.len() - 1
    }

    fn left_side(&self, j: usize, p: usize) -> u16 {
        let before = |back: usize| self.0[j.saturating_sub(back)];
        before(0).wrapping_sub(before(p).wrapping_mul(2)).wrapping_add(before(2 * p))
    }

    /// The endings that go on from this one by a letter, and end in no square with blocks of
    /// `min_p` or more.
    fn children(&self, weights: &[u16], min_p: usize) -> Vec<Self> {
        let j = self.len() + 1;
        let with =
            |weight: &u16| Self([&self.0[..], &[self.0[j - 1].wrapping_add(*weight)]].concat());
        let is_square_free = |child: &Self| (min_p..=j / 2).all(|p| child.left_side(j, p) != 0);
        weights.iter().map(with).filter(is_square_free).collect()
    }
}

/// The endings of one length j.
struct EndingsOfLength {
    endings: EndingSet,
    /// For each p from 1 to j, the endings that a square of p rules out by their j-th letter. The
    /// last table serves every greater p too.
    tables: Vec<RuledOut>,
}

pub struct Endings {
    min_p: usize,
    levels: Vec<EndingsOfLength>,
}

impl Endings {
    /// The endings for the language of `path`. There are none unless its only restriction is on
    /// squares, and totals decide those.
    pub fn new(path: &Path) -> Option<Self> {
        let weights = path.alike_powers.as_ref()?.weights_that_decide_squares()?;
        if path.has_other_restrictions {
            return None;
        }
        let min_p = path.language.min_p;
        let mut endings: Vec<Ending> = Vec::new();
        let mut bits_by_length: Vec<Range<usize>> = Vec::new();
        let mut children = Ending(vec![0]).children(weights, min_p);
        while bits_by_length.len() < LONGEST_ENDING
            && endings.len() + children.len() <= MOST_ENDINGS
        {
            bits_by_length.push(endings.len()..endings.len() + children.len());
            let longer = children.iter().flat_map(|child| child.children(weights, min_p)).collect();
            endings.extend(std::mem::replace(&mut children, longer));
        }
        let level = |(j, bits): (usize, Range<usize>)| {
            let mut of_this_length = EndingSet::default();
            for bit in bits {
                insert(&mut of_this_length, bit);
            }
            let tables = (1..=j).map(|p| RuledOut::new(&endings, j, p)).collect();
            EndingsOfLength { endings: of_this_length, tables }
        };
        Some(Self { min_p, levels: (1..).zip(bits_by_length).map(level).collect() })
    }

    /// The length of the longest ending.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.levels.len()
    }

    /// Counts the square-free words that the endings make of `path`. For each length that those
    /// words have, it gives `count` that length and their number. The language must have room for
    /// the longest ending.
    #[inline(always)]
    pub fn count_after(&self, path: &Path, mut count: impl FnMut(usize, u32)) {
        let powers = path.alike_powers.as_ref().expect("endings are made only with these");
        let n = path.len();
        let sum = |length: usize| path.prefixes[length.min(n)].sum(0);
        let mut ruled_out = EndingSet::default();
        for (j, level) in (1..).zip(&self.levels) {
            let end = n + j;
            // Here the middle of the square lies in the ending too.
            for p in self.min_p..j.min(end / 2 + 1) {
                level.tables[p - 1].rule_out(sum(n).wrapping_sub(sum(end - 2 * p)), &mut ruled_out);
            }
            let table = &level.tables[j - 1];
            for total in powers.sums_for_squares(end, j.max(self.min_p)..end / 2 + 1) {
                table.rule_out(total.wrapping_sub(path.whole.sum(0)), &mut ruled_out);
            }
            let mut left = 0;
            for (endings, ruled_out) in level.endings.iter().zip(&ruled_out) {
                left += (endings & !ruled_out).count_ones();
            }
            count(end, left);
        }
    }
}
