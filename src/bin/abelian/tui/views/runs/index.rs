//! All that the view learns of a word in one go: how to find its runs again, how many have each
//! key, and what the summary says of its squares.

use abelian_periods::{Cancelled, Equivalence, Progress, Run, Word};

use super::key_counts::{KeyCounts, KeyTally};
use crate::input::gap_letter;
use crate::pictures::run_map::{self, Runs};
use crate::screen::RunOrder;
use crate::tui::job::Shared;
use crate::tui::model::Compared;

/// No window is wide enough to show the tracks of a longer word.
const LONGEST_WITH_TRACKS: usize = 400;
/// The orders of runs, listed as they are declared, so that `order as usize` is an index here.
const ORDERS: [RunOrder; 3] = [RunOrder::P, RunOrder::Length, RunOrder::Blocks];

pub struct RunIndex {
    pub word: Shared<Word>,
    pub equivalence: Equivalence,
    pub runs: Runs,
    /// All three orders are counted at once, so that sorting the list needs no new index.
    counts: [KeyCounts; 3],
    /// The runs, packed into lines. Only a short word has them.
    pub tracks: Option<Vec<Vec<Run>>>,
    pub squares: u64,
    pub inequivalent_squares: u64,
    /// The most alike blocks in a row, anywhere in the word.
    pub most_blocks: usize,
    /// The block length of the shortest square that ends the word.
    pub final_square: Option<usize>,
    /// The letter that fills a gap, in a word that is too long to have been typed as a game.
    pub gap: Option<&'static str>,
}

impl RunIndex {
    pub fn new(compared: &Compared, progress: &Progress) -> Result<Self, Cancelled> {
        let word = &compared.word;
        let n = word.len();
        let mut tallies = ORDERS.map(|order| KeyTally::new(order, n));
        let runs = Runs::new(compared.repetitions(), progress, |run| {
            for tally in &mut tallies {
                tally.add(run);
            }
        })?;

        let mut squares = 0;
        let mut inequivalent_squares = 0;
        let mut most_blocks = 1;
        for powers in runs.inside.iter_powers(2, 1..=n).watched(progress) {
            let powers = powers?;
            squares += powers.occurrences;
            inequivalent_squares += powers.inequivalent;
            most_blocks = most_blocks.max(powers.most_blocks);
        }

        let is_short = n <= LONGEST_WITH_TRACKS;
        let tracks = if is_short { runs.kept.as_deref().map(run_map::tracks) } else { None };
        let final_square = runs.inside.final_square();
        Ok(Self {
            word: word.clone(),
            equivalence: compared.equivalence,
            runs,
            counts: tallies.map(KeyTally::finish),
            tracks,
            squares,
            inequivalent_squares,
            most_blocks,
            final_square,
            gap: if is_short { None } else { gap_letter(word) },
        })
    }

    pub fn counts(&self, order: RunOrder) -> &KeyCounts {
        &self.counts[order as usize]
    }

    /// How many runs the word has.
    pub fn count(&self) -> u64 {
        self.counts(RunOrder::P).total()
    }

    pub fn greatest_p(&self) -> usize {
        self.counts(RunOrder::P).greatest_p()
    }
}
