//! The word that a walk stands on, and the letters that may come next.
//!
//! Each restriction gives its verdict on all next letters at once, as a set. What it knows is kept by the
//! length of the prefix, so a walk that goes back up the tree has nothing to undo.

mod balance;
mod endings;
mod heads;
mod keys;
mod prefix;
mod repeats;

use balance::Balance;
pub use endings::Endings;
use fearless_simd::Simd;
use heads::Heads;
use keys::Keys;
use prefix::Prefix;
use repeats::Repeats;

use super::alphabet::LetterSet;
use super::language::Language;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visit {
    EveryWord,
    /// Only words whose letters first appear in the order a, b, c, …
    OneOfEachClass,
}

impl Visit {
    /// The fewest words from which the counts of `language` follow.
    pub fn for_counting(language: &Language) -> Self {
        // Renaming letters changes their sums, and a word's beginning.
        if language.equivalence.adds_letters() || !language.beginning.is_empty() {
            Self::EveryWord
        } else {
            Self::OneOfEachClass
        }
    }
}

/// The letters that may follow a word.
#[derive(Clone, Copy)]
pub struct Next {
    /// Those that no restriction rules out for good.
    pub viable: LetterSet,
    /// Those of them that make a word of the language. After the others, the word still lacks a letter,
    /// a period or the rest of its beginning.
    pub complete: LetterSet,
}

impl Next {
    const NONE: Self = Self { viable: 0, complete: 0 };

    fn any_of(letters: LetterSet) -> Self {
        Self { viable: letters, complete: letters }
    }

    fn and(self, other: Self) -> Self {
        Self { viable: self.viable & other.viable, complete: self.complete & other.complete }
    }
}

pub struct Path<'a> {
    language: &'a Language,
    /// The word, and then whatever longer ones have left.
    letters: Vec<u8>,
    length: usize,
    /// By length, with leftovers likewise.
    prefixes: Vec<Prefix>,
    /// The last of them.
    whole: Prefix,
    all: LetterSet,
    /// The letters that may come before those ahead of them in the alphabet have.
    free: LetterSet,
    /// Up to some length, alike blocks are equal: one letter for Abelian blocks, K for K-Abelian ones, and
    /// any length under `equal`. Their powers are found here, and those of longer ones by the keys.
    repeats: Repeats,
    keys: Option<Keys<'a>>,
    /// Most searches only avoid powers, and this lets them pass over the rest with one test.
    has_other_restrictions: bool,
    balance: Option<Balance>,
    periods: Vec<Heads>,
}

impl<'a> Path<'a> {
    /// The empty word.
    pub fn new(language: &'a Language, visit: Visit) -> Self {
        let all = language.alphabet.all();
        let mut balance = None;
        if language.balanced {
            balance = Some(Balance::new(language.alphabet.len()));
        }
        let mut repeats = Repeats::default();
        let mut keys = None;
        if let Some(exponent) = language.avoid {
            let equal_up_to = language.equivalence.counted_length().min(language.length);
            repeats = Repeats::new(exponent, language.min_p..=equal_up_to, language.length);
            keys = Keys::new(language, exponent, language.min_p.max(equal_up_to + 1));
        }
        Self {
            language,
            letters: vec![0; language.length],
            length: 0,
            prefixes: vec![Prefix::default(); language.length + 1],
            whole: Prefix::default(),
            all,
            free: if visit == Visit::EveryWord { all } else { 1 },
            repeats,
            keys,
            has_other_restrictions: language.balanced
                || language.all_letters
                || !language.periods.is_empty()
                || !language.beginning.is_empty(),
            balance,
            periods: language.periods.iter().map(|&p| Heads::new(language, p)).collect(),
        }
    }

    pub fn language(&self) -> &Language {
        self.language
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.length
    }

    #[inline(always)]
    pub fn letters(&self) -> &[u8] {
        &self.letters[..self.length]
    }

    /// Whether any letter may come next, as far as the order of first appearances goes.
    #[inline(always)]
    pub fn has_free_choice(&self) -> bool {
        self.used() | self.free == self.all
    }

    #[inline(always)]
    pub fn used(&self) -> LetterSet {
        self.whole.used
    }

    /// Goes back to a prefix.
    pub fn truncate(&mut self, length: usize) {
        self.length = length;
        self.whole = self.prefixes[length];
    }

    /// Puts a `letter` that is viable there after the first `n`.
    #[inline(always)]
    pub fn put(&mut self, n: usize, letter: u8) {
        let before = self.prefixes[n];
        let whole = match &mut self.keys {
            Some(keys) => keys.put(n, before, letter),
            None => before.extended(letter, 0),
        };
        self.whole = whole;
        self.prefixes[n + 1] = whole;
        self.letters[n] = letter;
        self.length = n + 1;
        if self.has_other_restrictions {
            self.put_for_the_others(n, letter);
        }
    }

    fn put_for_the_others(&mut self, n: usize, letter: u8) {
        if let Some(balance) = &mut self.balance {
            balance.put(n, letter);
        }
        for heads in &mut self.periods {
            heads.put(n, letter);
        }
    }

    /// The word must be shorter than the longest of the language.
    #[inline(always)]
    pub fn next<S: Simd>(&mut self, simd: S) -> Next {
        // Where one word stands for its class, the used letters are the first ones, so the shift adds
        // the first that is not.
        let mut next = Next::any_of((self.used() << 1 | self.free) & self.all);
        if self.has_other_restrictions {
            next = next.and(self.next_by_the_others());
        }
        let n = self.length;
        let mut allowed = self.repeats.without_short(n, self.whole.window, next.viable);
        if self.repeats.has_long() {
            allowed = self.repeats.without_long(self.letters(), &self.prefixes, allowed);
        }
        if let Some(keys) = &self.keys {
            let mut trial = keys::Trial { n, letters: &mut self.letters, prefixes: &self.prefixes };
            allowed = keys.without_powers(simd, &mut trial, self.whole, allowed);
        }
        next.and(Next::any_of(allowed))
    }

    fn next_by_the_others(&self) -> Next {
        let n = self.length;
        let mut next = self.next_by_the_beginning();
        if self.language.all_letters {
            next = next.and(self.next_to_use_all_letters());
        }
        if let Some(balance) = &self.balance {
            next = next.and(Next::any_of(balance.allowed(n)));
        }
        for heads in &self.periods {
            next = next.and(heads.next(n));
        }
        next
    }

    fn next_by_the_beginning(&self) -> Next {
        match self.language.beginning.get(self.length..).unwrap_or_default() {
            [] => Next::any_of(self.all),
            [last] => Next::any_of(1 << last),
            [letter, ..] => Next { viable: 1 << letter, complete: 0 },
        }
    }

    fn next_to_use_all_letters(&self) -> Next {
        let unused = self.all & !self.used();
        // The letters after which at most so many are still unused.
        let leaving = |most: usize| match (unused.count_ones() as usize).saturating_sub(most) {
            0 => self.all,
            1 => unused,
            _ => 0,
        };
        let letters_to_come = self.language.length - self.length - 1;
        Next { viable: leaving(letters_to_come), complete: leaving(0) }
    }
}
