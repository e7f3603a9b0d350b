//! What an algorithm can report of a step.

use std::ops::Range;

use super::table::Table;
use crate::{Letter, Period};

/// What a line of the paper's pseudo-code does. Lines that do the same thing in different
/// algorithms share a variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    // Brute force, and the main loop of select.
    /// The loop over heads goes on to `h`.
    NextHead,
    /// Select stops, as M is −1 from `h` on or no head is left.
    NoMoreHeads,
    /// `p` is set to the least block length to try with this head.
    FirstP,
    /// The loop over block lengths goes on to `p`.
    NextPair,
    /// The loop over block lengths ends, for this head.
    NoMorePairs,
    /// The head is tested against the first block.
    HeadTest,
    /// A later block is compared with the first.
    BlockTest,
    /// The length of the tail is worked out.
    TailLength,
    /// The tail is tested against the first block.
    TailTest,
    /// The pair `(h,p)` has passed every test, and is output as a period.
    Output,

    // ComputeSelect
    /// `C[1]` is set.
    FirstC,
    /// `C[i]` is set.
    NextC,
    /// The count of each letter, P, is set to 0.
    ClearP,
    /// Position `i` is written in S.
    PlaceInS,
    /// The letter at position `i` is counted in P.
    CountInP,

    // ComputeM
    /// `M[0]` is set.
    FirstM,
    /// The count of each letter in the head, H, is set to 0.
    ClearH,
    /// The last letter of head `h` is counted in H.
    CountInH,
    /// `select` finds the position where the last letter of the head has occurred twice as often as
    /// it does in the head.
    SelectForM,
    /// `M[h]` is set, so that the first block reaches at least the position that `select` found.
    FoundM,
    /// The word has too few of the head's last letter to match the head, so M is −1 from `h` on.
    NoM,
    /// An entry with `M[h] = h` is raised by one, as a block is longer than its head.
    RaiseM,

    // ComputeG
    /// `G[n]` is set.
    LastG,
    /// The next occurrence of each letter, T, is set to none.
    ClearT,
    /// The letter at `h` does not occur later.
    FirstSeen,
    /// `G[h − 1]` is set to `G[h]`, as no gap starts at position `h`.
    SameG,
    /// The letter at `h` occurs next at a distance `d`.
    Gap,
    /// `G[h − 1]` is set to the greater of `G[h]` and the gap `d` that starts at position `h`.
    WiderG,

    // AbelianPeriod-Shift
    /// The Parikh vectors of the head and of the first block are taken.
    ShiftVectors,
    /// There is room for a block after position `i`.
    NextBlock,
    /// `select` finds where a letter reaches the count that this block needs.
    SelectForShift,
    /// The occurrence that `select` found is no later than the end of the block.
    InTime,
    /// The occurrence that `select` looked for is past the end of the block, or does not exist.
    /// This rules out the pair.
    TooLate,
    /// All the blocks are anagrams.
    Shifted,

    // The on-line algorithms.
    /// The first letter gives the period (0,1).
    Start,
    /// Letter `i` is read.
    NextLetter,
    /// A period of the first `i − 1` letters is taken up, to see whether it survives letter `i`.
    NextPeriod,
    /// The length of the tail of the period `(h,p)` is worked out, in the prefix of `i` letters.
    Remainder,
    /// The period's tail is still shorter than a block, and is tested against the last block.
    GrowingTail,
    /// The period's tail has grown as long as a block, and is compared with the last block.
    FullTail,
    /// The period lives on, with a longer tail.
    Keep,
    /// The period lives on, with one more block.
    KeepFull,
    /// The period `(0,i)` is added.
    WholePrefix,
    /// The head of `h` letters is tested against the rest of the prefix, taken as a single block.
    BirthTest,
    /// The head fits in the rest of the prefix, so the period `(h, i − h)` is born.
    Birth,
    /// The head does not fit in the rest of the prefix, so `T[h, i − h]` is set to −1.
    NoBirth,
    /// The list or heaps that were built for letter `i` replace the old ones.
    EndOfLetter,
    /// The root of a heap, which is its smallest period, is taken up.
    Root,
    /// The root's tail is tested against the root's last block.
    RootTest,
    /// The root has failed its test, and is removed from the heap.
    Extract,
    /// The root has passed its test, so every period in its heap lives on.
    KeepHeap,
    /// The root has completed a block, and moves to the new heap of letter `i`.
    Promote,
    /// The answer is given.
    Return,
}

/// A part of an algorithm's run: all the steps that build one array, or that deal with one head,
/// pair or letter. Stages compare in the order in which an algorithm goes through them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// Building the arrays of select: 0 for C and S, 1 for M, and 2 for G.
    Array(u8),
    /// Trying the pair `(h,p)`. The lines that start a new head have p = 0.
    Pair(usize, usize),
    /// Reading the letter at this position.
    Letter(usize),
    /// Giving the answer.
    End,
}

/// One test of a factor against a block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    /// The head, tail or later block.
    pub part: Range<usize>,
    /// The block that `part` must fit in.
    pub block: Range<usize>,
    /// Whether `part` fits in `block`.
    pub holds: bool,
}

/// One call of `select`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LookUp {
    /// The letter that is looked for.
    pub letter: Letter,
    /// Which occurrence of the letter is looked for, counting from 1.
    pub nth: usize,
    /// The position of that occurrence of the letter, or `None` if the word has too few.
    pub position: Option<usize>,
}

/// An algorithm's state at one step.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Snapshot {
    /// The name and value of each variable of the pseudo-code that this step shows.
    pub variables: Vec<(&'static str, usize)>,
    /// The call of `select` that this step makes, or whose result it uses.
    pub look_up: Option<LookUp>,
    /// The periods that the algorithm holds.
    pub structure: Structure,
}

impl Snapshot {
    pub(super) fn of(variables: &[(&'static str, usize)]) -> Self {
        Self { variables: variables.to_vec(), ..Self::default() }
    }

    pub(super) fn with(self, structure: Structure) -> Self {
        Self { structure, ..self }
    }

    pub(super) fn looking_up(self, letter: Letter, nth: usize, position: Option<usize>) -> Self {
        Self { look_up: Some(LookUp { letter, nth, position }), ..self }
    }

    /// The value of a variable, if this step has it.
    pub fn get(&self, name: &str) -> Option<usize> {
        let &(_, value) = self.variables.iter().find(|&&(known, _)| known == name)?;
        Some(value)
    }
}

/// Where an algorithm keeps its periods.
#[derive(Clone, Debug, Default)]
pub enum Structure {
    /// No periods are kept, as in the off-line algorithms.
    #[default]
    Nothing,
    /// The array algorithm's table T.
    Table(Table),
    /// The list algorithm's two lists: first the new list that is being built, and then the part of
    /// the old list that is still to be tested.
    Lists(Vec<Period>, Vec<Period>),
    /// The heap algorithm's heaps. Each comes with the position of the letter at which it was made,
    /// which is where the last whole block of each of its periods ends. A heap is stored as an
    /// array, in which the children of entry k are the entries 2k + 1 and 2k + 2.
    Heaps(Vec<(usize, Vec<Period>)>),
}
