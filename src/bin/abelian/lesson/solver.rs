//! A bounded search for a word that solves a task.
//!
//! It walks the tree of words, length by length, and leaves a branch when a condition rules out its
//! prefix. Letters that no condition names are interchangeable, so they are brought in one at a
//! time, unless their order or their values matter. The bound counts work and not time, so that a
//! lesson opens alike on every machine.
//!
//! A word is drawn for a task with `given` only if [`solve_briefly`] finds an answer. Students'
//! words therefore depend on the order of the walk and on its costs, which can never change.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use abelian_periods::Word;

use super::requirements::{Condition, LIMIT, Sees};

/// The work for one alphabet of one task. See [`cost`].
pub(super) const WORK_FOR_A_PASS: usize = 4_000_000;

/// How hard to look, for all the tasks of one lesson together.
#[derive(Clone, Copy)]
pub(super) enum Effort {
    /// Enough to see that a small task is impossible, and too little to be noticed as a lesson
    /// opens.
    Check,
    /// Some seconds, for where the solutions are to be shown.
    Solve,
}

impl Effort {
    pub fn work(self) -> usize {
        match self {
            Self::Check => 400_000,
            Self::Solve => 40_000_000,
        }
    }
}

#[derive(Debug, PartialEq)]
pub(super) enum Finding {
    Answer(Word),
    /// No word over any alphabet meets the conditions.
    Impossible,
    Unknown,
}

impl Finding {
    pub fn answer(self) -> Option<Word> {
        if let Self::Answer(word) = self { Some(word) } else { None }
    }
}

/// As [`solve`], but it spends no more of `work_left` than a lesson's check would.
pub(super) fn solve_briefly(conditions: &[Condition], work_left: &mut usize) -> Finding {
    let mut allowed = Effort::Check.work().min(*work_left);
    *work_left -= allowed;
    let finding = solve(conditions, &mut allowed);
    *work_left += allowed;
    finding
}

/// Looks for a word that meets the `conditions`, and subtracts the work spent from `work_left`.
pub(super) fn solve(conditions: &[Condition], work_left: &mut usize) -> Finding {
    let space = Space::of(conditions);
    if space.lengths.is_empty() {
        return Finding::Impossible;
    }
    for others in space.passes() {
        let allowed = WORK_FOR_A_PASS.min(*work_left);
        let mut walk = Walk { space: &space, others, work_left: allowed };
        let outcome = walk.through_lengths();
        *work_left -= allowed - walk.work_left;
        match outcome {
            Ok(longest) if space.is_covered(others, longest) => return Finding::Impossible,
            Err(Stop::Found(word)) => return Finding::Answer(word),
            Ok(_) | Err(Stop::OutOfWork) => {}
        }
    }
    Finding::Unknown
}

/// The words among which any answer lies.
struct Space<'a> {
    conditions: &'a [Condition],
    lengths: RangeInclusive<usize>,
    /// The letters that conditions name, and after them others to choose from.
    letters: Vec<String>,
    named: usize,
    sigma: Option<usize>,
    /// How many letters an answer can have besides the named ones.
    most_others: usize,
    sees: Sees,
}

impl<'a> Space<'a> {
    fn of(conditions: &'a [Condition]) -> Self {
        let mut shortest = 1;
        let mut longest = LIMIT.letters;
        let mut least_counts = BTreeMap::<String, usize>::new();
        for condition in conditions {
            shortest = shortest.max(*condition.lengths.start());
            longest = longest.min(*condition.lengths.end());
            for (letter, count) in &condition.letters {
                let least = least_counts.entry(letter.clone()).or_default();
                *least = (*least).max(*count);
            }
        }
        let sigma = conditions.iter().find_map(|condition| condition.sigma);
        let mut most_others =
            least_counts.values().fold(longest, |room, &n| room.saturating_sub(n));
        if let Some(sigma) = sigma {
            let required = least_counts.values().filter(|&&count| count > 0).count();
            most_others = most_others.min(sigma.saturating_sub(required));
        }
        if !conditions.iter().all(|condition| condition.allows_other_letters) {
            most_others = 0;
        }
        let sees = conditions.iter().map(|condition| condition.sees).max().unwrap_or(Sees::Pattern);
        let spare = if sees == Sees::Values { '0'..='9' } else { 'a'..='z' };
        let spare = spare.map(String::from).filter(|letter| !least_counts.contains_key(letter));
        let letters = least_counts.keys().cloned().chain(spare).collect();
        let named = least_counts.len();
        Self { conditions, lengths: shortest..=longest, letters, named, sigma, most_others, sees }
    }

    /// How many other letters each pass may use. Most tasks have an answer over few letters, which
    /// a walk over many would not reach.
    fn passes(&self) -> Vec<usize> {
        let most = self.most_others.min(self.letters.len() - self.named);
        let mut passes = match self.sigma {
            Some(sigma) => vec![sigma.saturating_sub(self.named), most],
            None => [2, 3, 4, usize::MAX].map(|sigma| sigma.saturating_sub(self.named)).to_vec(),
        };
        for others in &mut passes {
            *others = most.min(*others);
        }
        passes.dedup();
        passes
    }

    /// Whether the words of up to `longest` letters, with `others` letters besides the named ones,
    /// stand for all the words that there are.
    fn is_covered(&self, others: usize, longest: usize) -> bool {
        let has_enough_letters = others >= self.most_others.min(longest);
        match self.sees {
            _ if self.most_others == 0 => true,
            Sees::Pattern => has_enough_letters,
            // Another letter could lie between two named ones.
            Sees::Order => has_enough_letters && self.named == 0,
            Sees::Values => false,
        }
    }
}

enum Stop {
    Found(Word),
    OutOfWork,
}

/// One pass, with the named letters and `others` further letters.
struct Walk<'a> {
    space: &'a Space<'a>,
    others: usize,
    work_left: usize,
}

/// About the time that it takes to judge a prefix of a word of `n` letters.
fn cost(prefix: usize, n: usize) -> usize {
    16 + n + prefix * prefix / 16
}

impl Walk<'_> {
    /// If there is no answer, gives the length beyond which it had no need to look.
    fn through_lengths(&mut self) -> Result<usize, Stop> {
        for n in self.space.lengths.clone() {
            let longer_may_do = self.through_words(n)?;
            if !longer_may_do {
                return Ok(n);
            }
        }
        Ok(*self.space.lengths.end())
    }

    /// Tries the words of `n` letters. False if every branch has ended for a reason that holds
    /// for longer words too.
    fn through_words(&mut self, n: usize) -> Result<bool, Stop> {
        let conditions = self.space.conditions;
        let mut longer_may_do = false;
        // The number of each letter. The last is the one that is being tried.
        let mut path = vec![0];
        while let Some((&last, before)) = path.split_last() {
            if last == self.choices_after(before) {
                path.pop();
            } else {
                let spent = cost(path.len(), n);
                self.work_left = self.work_left.checked_sub(spent).ok_or(Stop::OutOfWork)?;
                let word = Word::from_letters(path.iter().map(|&at| &self.space.letters[at]));
                let more = n - word.len();
                if conditions.iter().all(|condition| condition.may_begin(&word)) {
                    if more > 0 && conditions.iter().all(|it| it.has_room(&word, more)) {
                        path.push(0);
                        continue;
                    }
                    if more == 0 && conditions.iter().all(|it| it.judge(&word).is_ok()) {
                        return Err(Stop::Found(word));
                    }
                    longer_may_do = true;
                }
            }
            if let Some(last) = path.last_mut() {
                *last += 1;
            }
        }
        Ok(longer_may_do)
    }

    /// How many of the letters may come after `path`.
    fn choices_after(&self, path: &[usize]) -> usize {
        let all = self.space.named + self.others;
        if self.space.sees != Sees::Pattern {
            return all;
        }
        let brought_in = path.iter().map(|&letter| letter + 1).fold(self.space.named, usize::max);
        all.min(brought_in + 1)
    }
}
