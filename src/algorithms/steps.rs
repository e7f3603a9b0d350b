//! What an algorithm can report of a step.

use std::ops::Range;

use super::table::Table;
use crate::{Letter, Period};

/// What a line of the paper's pseudo-code does. Algorithms that do the same thing share it.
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
    /// That loop ends.
    NoMorePairs,
    /// The head is tested against the first block.
    HeadTest,
    /// A later block is compared with the first.
    BlockTest,
    /// The length of the tail is worked out.
    TailLength,
    /// The tail is tested against the first block.
    TailTest,
    /// The pair is a period.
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
    /// Its letter is counted in P.
    CountInP,

    // ComputeM
    /// `M[0]` is set.
    FirstM,
    /// The count of each letter in the head, H, is set to 0.
    ClearH,
    /// The last letter of head `h` is counted in H.
    CountInH,
    /// `select` finds where that letter has occurred twice as often.
    SelectForM,
    /// `M[h]` is set from that position.
    FoundM,
    /// There is no such position, so M is −1 from `h` on.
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
    /// So `G[h − 1]` is `G[h]`.
    SameG,
    /// The letter at `h` occurs next at a distance `d`.
    Gap,
    /// So `G[h − 1]` is the greater of `G[h]` and `d`.
    WiderG,

    // AbelianPeriod-Shift
    /// The vectors of the head and of the first block are taken.
    ShiftVectors,
    /// There is room for a block after position `i`.
    NextBlock,
    /// `select` finds where a letter reaches the count that this block needs.
    SelectForShift,
    /// That is within the block.
    InTime,
    /// That is past the block, or nowhere, which rules out the pair.
    TooLate,
    /// All the blocks are anagrams.
    Shifted,

    // The on-line algorithms.
    /// The first letter gives the period (0,1).
    Start,
    /// Letter `i` is read.
    NextLetter,
    /// A period of the prefix before it is taken up.
    NextPeriod,
    /// The length of its tail is worked out.
    Remainder,
    /// That tail is still shorter than a block, and is tested against the last one.
    GrowingTail,
    /// That tail is as long as a block, and is compared with the last one.
    FullTail,
    /// The period lives on, with a longer tail.
    Keep,
    /// The period lives on, with one more block.
    KeepFull,
    /// The period `(0,i)` is added.
    WholePrefix,
    /// A head is tested against all the rest of the prefix.
    BirthTest,
    /// It fits, so a period is born.
    Birth,
    /// It does not fit, so T gets −1.
    NoBirth,
    /// What was built for this letter replaces the old list or heaps.
    EndOfLetter,
    /// The smallest period of a heap is taken up.
    Root,
    /// Its tail is tested against its last block.
    RootTest,
    /// It fails, and leaves the heap.
    Extract,
    /// It passes, and so do all the others in its heap.
    KeepHeap,
    /// It has completed a block, and moves to the new heap.
    Promote,
    /// The answer is given.
    Return,
}

/// A larger step: all the lines that build one array, or deal with one head, pair or letter.
/// An algorithm goes through them in this order.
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
    /// The block that it must fit in.
    pub block: Range<usize>,
    /// Whether it does.
    pub holds: bool,
}

/// One call of `select`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LookUp {
    /// What is looked for.
    pub letter: Letter,
    /// Which occurrence.
    pub nth: usize,
    /// Where it is, if the word has it.
    pub position: Option<usize>,
}

/// An algorithm's state at one step.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Snapshot {
    /// Names and values.
    pub variables: Vec<(&'static str, usize)>,
    /// The look-up that the line makes or uses.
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
    /// The off-line algorithms keep none.
    #[default]
    Nothing,
    /// The array algorithm's table T.
    Table(Table),
    /// The list that is being built, and the part of the old one still to be tested.
    Lists(Vec<Period>, Vec<Period>),
    /// Each heap after the letter that made it, which is where its periods' last block ends. The
    /// children of entry k are the entries 2k + 1 and 2k + 2.
    Heaps(Vec<(usize, Vec<Period>)>),
}
