//! `--break-at`: the runs and powers of a word, less those that hold certain letters.
//!
//! Each stretch of such letters is replaced by one *separator*, so a gap costs the same whatever its
//! length. The separators, read in order, spell Keränen's word, which has four letters and no Abelian
//! square. If two neighbouring anagrams held any separator, their separators alone would be such a
//! square. So no block holds one, and no head or tail does either, as those fit in a block. Equal and
//! K-Abelian blocks are anagrams, so the same holds for them.
//!
//! Additive separators are integers, so large that the letters cannot make up for a difference in them. In
//! that unit they go 1, 3, 1, 9, 1, 3, 1, 27, …, like the marks on a ruler. Any factor of that has one
//! greatest entry, which outweighs all that lie between it and the next as great. So the block that has
//! it is the heavier.
//!
//! The pieces between the gaps stay in one word, which keeps the runs in their order and counts a
//! power that occurs in two pieces as one distinct word.

use std::borrow::Cow;

use abelian_periods::{Equivalence, Letter, Run, Word};
use anyhow::{Context, Result, ensure};

use super::output;
use crate::input::{self, InputArgs, Record};
use crate::prose::alike;

#[derive(clap::Args)]
#[command(about = None)]
pub struct BreakAt {
    /// Leave out whatever holds one of these letters, such as the N of a gap in a genome
    #[arg(long, value_name = "LETTERS", allow_hyphen_values = true, value_parser = some_letters)]
    pub break_at: Vec<String>,

    /// One note about gaps is enough, however many records have them.
    #[arg(skip)]
    has_noted_a_gap: std::cell::Cell<bool>,
}

fn some_letters(text: &str) -> Result<String> {
    ensure!(!Word::new(text).is_empty(), "give at least one letter, as in --break-at N");
    // A forgotten value must not swallow the flag that follows.
    ensure!(!text.starts_with("--"), "this is a flag; give the letters first, as in --break-at N");
    Ok(text.to_owned())
}

impl BreakAt {
    /// The word of `record`, ready to be searched under `equivalence`. A gap that is left in it gets a note.
    pub fn apply<'a>(
        &self,
        record: &'a Record,
        input: &InputArgs,
        equivalence: Equivalence,
    ) -> Result<BrokenWord<'a>> {
        let letters: Vec<String> =
            self.break_at.iter().flat_map(|text| input.letters_named(text, record)).collect();
        let broken = BrokenWord::new(&record.word, &letters, equivalence)?;
        if !self.has_noted_a_gap.get()
            && let Some(gap) = input::gap_letter(&broken.word)
        {
            self.has_noted_a_gap.set(true);
            output::note(format!(
                "a stretch of {gap} is read as letters, and so as repeats; --break-at {gap} leaves it out"
            ));
        }
        Ok(broken)
    }
}

/// The letters that stand for the gaps, and which of them each gap has.
struct Separators {
    names: Vec<String>,
    of_gaps: Vec<Letter>,
}

impl Separators {
    fn unlike_as_anagrams(gaps: usize) -> Result<Self> {
        // The separators are white space, which no letter of a user's can be.
        let names = [" ", "\t", "\n", "\r"].map(str::to_owned).to_vec();
        Ok(Self { names, of_gaps: Word::named("keranen", gaps)?.letters().to_vec() })
    }

    /// Additive separators for a word of `n` letters. `kept` has the letters that are not breaks.
    fn unlike_in_sum(gaps: usize, n: usize, kept: &Word) -> Result<Self> {
        let digits = kept.alphabet().iter().map(|name| name.len() as u32).max().unwrap_or(0);
        let name = |mark: u32| {
            let unit = 10i64.checked_pow(digits)?.checked_mul(n as i64)?;
            Some(unit.checked_mul(3i64.checked_pow(mark)?)?.to_string())
        };
        let names = (0..=gaps.ilog2()).map(name).collect::<Option<_>>().context(
            "with letters this large and so many gaps, --break-at would take sums past 64 bits",
        )?;
        Ok(Self { names, of_gaps: (1..=gaps).map(usize::trailing_zeros).collect() })
    }
}

/// The index of the letter that follows a gap.
struct GapEnd {
    in_broken: usize,
    in_whole: usize,
}

/// A word with a separator in place of each gap, and the way back to the whole word.
pub struct BrokenWord<'a> {
    pub word: Cow<'a, Word>,
    gap_ends: Vec<GapEnd>,
    /// For each letter of the whole word's alphabet, its place in the alphabet of `word`. A break
    /// has none.
    places: Vec<Option<usize>>,
}

impl<'a> BrokenWord<'a> {
    fn new(whole: &'a Word, breaks: &[String], equivalence: Equivalence) -> Result<Self> {
        let is_break: Vec<bool> =
            whole.alphabet().iter().map(|name| breaks.contains(name)).collect();
        if !is_break.contains(&true) {
            alike::check(equivalence, whole)?;
            let places = (0..is_break.len()).map(Some).collect();
            return Ok(Self { word: Cow::Borrowed(whole), gap_ends: Vec::new(), places });
        }
        let breaks_at = |letter: &Letter| is_break[*letter as usize];
        // A stretch is either a whole gap or one ordinary letter, so each becomes one letter.
        let stretches = whole.letters().chunk_by(|one, next| breaks_at(one) && breaks_at(next));
        let gaps = stretches.clone().filter(|stretch| breaks_at(&stretch[0])).count();
        let separators = if equivalence.adds_letters() {
            let kept =
                Word::from_letters(whole.alphabet().iter().filter(|name| !breaks.contains(name)));
            alike::check(equivalence, &kept)?;
            Separators::unlike_in_sum(gaps, whole.len(), &kept)?
        } else {
            Separators::unlike_as_anagrams(gaps)?
        };

        let mut gap_ends = Vec::with_capacity(gaps);
        let mut end_in_whole = 0;
        let word = Word::from_letters(stretches.enumerate().map(|(index, stretch)| {
            end_in_whole += stretch.len();
            if !breaks_at(&stretch[0]) {
                return whole.alphabet()[stretch[0] as usize].as_str();
            }
            let separator = separators.of_gaps[gap_ends.len()];
            gap_ends.push(GapEnd { in_broken: index + 1, in_whole: end_in_whole });
            &separators.names[separator as usize]
        }));

        // Both alphabets are sorted, so the letters that stay come in the same order.
        let mut kept_places = (0..word.alphabet().len())
            .filter(|&place| !separators.names.contains(&word.alphabet()[place]));
        let mut places = Vec::new();
        for &is_left_out in &is_break {
            places.push(if is_left_out { None } else { kept_places.next() });
        }
        Ok(Self { word: Cow::Owned(word), gap_ends, places })
    }

    /// `run`, with its start counted in the whole word.
    pub fn in_whole_word(&self, mut run: Run) -> Run {
        let gaps_before = self.gap_ends.partition_point(|end| end.in_broken <= run.start);
        if let Some(end) = self.gap_ends[..gaps_before].last() {
            run.start += end.in_whole - end.in_broken;
        }
        run
    }

    /// Turns a Parikh vector over the broken word's alphabet into one over the whole word's.
    pub fn vector_in_whole_word(&self, counts: &[usize]) -> Vec<usize> {
        self.places.iter().map(|place| place.map_or(0, |place| counts[place])).collect()
    }
}
