//! The longest words of a language.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use num_bigint::BigUint;

use super::histogram::comes_before;
use super::language::Language;
use super::path::{Next, Path, Visit};
use super::tree::{NODES_AT_ONCE, Subtrees, Walker};
use super::word_counts::WordCounts;
use crate::{Cancelled, Progress};

/// The longest words that a search has found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Longest {
    /// The length of the longest words, or 0 if no word was found.
    pub length: usize,
    /// The number of words of that length. It is `None` exactly when the length is only a lower
    /// bound, because the search was cancelled or came to the greatest length that it was given.
    pub words: Option<BigUint>,
    /// The first of the longest words in alphabetical order.
    pub first_word: String,
}

impl Default for Longest {
    /// What a search that has ended with no word has found.
    fn default() -> Self {
        Self { length: 0, words: Some(BigUint::ZERO), first_word: String::new() }
    }
}

impl Longest {
    /// Takes in what another part of the search has found, such as another shard.
    pub fn merge(&mut self, mut other: Self) {
        if other.length > self.length {
            std::mem::swap(self, &mut other);
        }
        let is_as_long = other.length == self.length;
        if is_as_long && comes_before(&other.first_word, &self.first_word) {
            self.first_word = other.first_word;
        }
        match (&mut self.words, other.words) {
            (Some(words), Some(more)) if is_as_long => *words += more,
            (_, Some(_)) => {}
            (_, None) => self.words = None,
        }
    }
}

/// The longest words that one thread has met.
#[derive(Default)]
struct LongestSoFar(WordCounts);

impl LongestSoFar {
    fn length(&self) -> usize {
        self.0.first_word.len()
    }

    /// Looks through some more nodes for longer words, and says whether the walk has any left.
    fn seek_on(&mut self, walker: &mut Walker) -> bool {
        walker.walk_on(
            NODES_AT_ONCE,
            #[inline(always)]
            |path: &Path, next: Next| {
                let length = path.len() + 1;
                if length >= self.length() && next.complete != 0 {
                    if length > self.length() {
                        self.0 = WordCounts::default();
                        self.0.keep_first(path, next.complete);
                    }
                    self.0.count(path, next.complete);
                }
                true
            },
        )
    }

    fn as_lower_bound(&self, language: &Language) -> Longest {
        let first_word = language.alphabet.spell(&self.0.first_word);
        Longest { length: self.length(), words: None, first_word }
    }
}

/// What the threads of one search share.
struct SharedSearch<'a> {
    language: &'a Language,
    walks: Vec<(Vec<u8>, usize)>,
    next_walk: AtomicUsize,
    /// The first walk that has found a word of the greatest length. Later walks can be dropped,
    /// since their words come later in the alphabet. Earlier walks must still be finished.
    last_walk: AtomicUsize,
    longest_told: AtomicUsize,
    tell: &'a (dyn Fn(Longest) + Sync),
    progress: &'a Progress,
}

impl SharedSearch<'_> {
    /// Takes one walk after another, until none is left. It is one thread's work.
    fn take_walks(&self, record: &mut LongestSoFar) -> Result<(), Cancelled> {
        let mut walker = Walker::new(self.language, Visit::for_counting(self.language));
        loop {
            let number = self.next_walk.fetch_add(1, Relaxed);
            let Some((root, deepest)) = self.walks.get(number) else { return Ok(()) };
            walker.start(root, *deepest);
            let mut has_more = true;
            while has_more {
                if number > self.last_walk.load(Relaxed) {
                    return Ok(());
                }
                has_more = record.seek_on(&mut walker);
                self.tell_if_longer(record);
                if record.length() == self.language.length {
                    self.last_walk.fetch_min(number, Relaxed);
                    return Ok(());
                }
                self.progress.check()?;
            }
            self.progress.advance(1)?;
        }
    }

    fn tell_if_longer(&self, record: &LongestSoFar) {
        // The first test spares the threads a write to what they share.
        if record.length() > self.longest_told.load(Relaxed)
            && record.length() > self.longest_told.fetch_max(record.length(), Relaxed)
        {
            (self.tell)(record.as_lower_bound(self.language));
        }
    }
}

impl Language {
    /// The greatest length that has a word. The search stops at the first word of the length that the
    /// language is given, and it may never get there.
    pub fn longest(&self) -> Longest {
        self.compute_longest(&Progress::new(), &|_| {})
    }

    /// As [`longest`](Self::longest), for work that is watched. If it is cancelled, it gives the longest
    /// word so far. Its threads `tell` of longer words as they find them, perhaps out of order.
    pub fn compute_longest(&self, progress: &Progress, tell: &(dyn Fn(Longest) + Sync)) -> Longest {
        let Ok(cut) = Subtrees::new(self, Visit::for_counting(self), progress) else {
            return LongestSoFar::default().as_lower_bound(self);
        };
        let shared = SharedSearch {
            language: self,
            walks: cut.walks(self),
            next_walk: AtomicUsize::new(0),
            last_walk: AtomicUsize::new(usize::MAX),
            longest_told: AtomicUsize::new(0),
            tell,
            progress,
        };
        progress.begin(shared.walks.len());
        let by_thread = rayon::broadcast(|_| {
            let mut record = LongestSoFar::default();
            let outcome = shared.take_walks(&mut record);
            let mut found = record.as_lower_bound(self);
            if outcome.is_ok() && found.length < self.length {
                found.words = Some(record.0.words(self));
            }
            found
        });
        let mut longest = Longest::default();
        for found in by_thread {
            longest.merge(found);
        }
        longest
    }
}
