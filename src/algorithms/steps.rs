//! What an algorithm can report of a step. The program puts it into words.

use std::ops::Range;

use super::Table;
use crate::{Letter, Period};

/// What a line of the paper's pseudo-code does. Algorithms that do the same thing share it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the Trace view has a line of text for each")]
#[rustfmt::skip]
pub enum Line {
    // Brute force, and the main loop of select.
    NextHead, NoMoreHeads, FirstP, NextPair, NoMorePairs, HeadTest, BlockTest, TailLength, TailTest, Output,
    // ComputeSelect
    FirstC, NextC, ClearP, PlaceInS, CountInP,
    // ComputeM
    FirstM, ClearH, CountInH, SelectForM, FoundM, NoM, RaiseM,
    // ComputeG
    LastG, ClearT, FirstSeen, SameG, Gap, WiderG,
    // Shift
    ShiftVectors, NextBlock, SelectForShift, InTime, TooLate, Shifted,
    // The on-line algorithms.
    Start, NextLetter, NextPeriod, Remainder, GrowingTail, FullTail, Keep, KeepFull, WholePrefix, BirthTest, Birth,
    NoBirth, EndOfLetter, Root, RootTest, Extract, KeepHeap, Promote, Return,
}

/// A larger step: all the lines that build one array, or deal with one head, pair or letter.
/// An algorithm goes through them in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// C and S, M, or G, from 0.
    Array(u8),
    /// h and p. A head starts with p = 0.
    Pair(usize, usize),
    /// Its position.
    Letter(usize),
    /// The answer.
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
pub struct Snapshot {
    /// Names and values.
    pub variables: Vec<(&'static str, usize)>,
    /// The look-up that the line makes or uses.
    pub look_up: Option<LookUp>,
    /// Its periods.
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
        self.variables.iter().find(|variable| variable.0 == name).map(|variable| variable.1)
    }
}

/// Where an algorithm keeps its periods.
#[derive(Clone, Debug, Default)]
pub enum Structure {
    /// The off-line algorithms keep none.
    #[default]
    Nothing,
    /// T.
    Table(Table),
    /// The list that is being built, and the part of the old one still to be tested.
    Lists(Vec<Period>, Vec<Period>),
    /// Each heap after the letter that made it, which is where its periods' last block ends. The
    /// children of entry k are the entries 2k + 1 and 2k + 2.
    Heaps(Vec<(usize, Vec<Period>)>),
}
