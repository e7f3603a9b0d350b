//! The word that a walk stands on, and the letters that may come next.
//!
//! Each restriction rules on all next letters at once, and gives those that it allows as a set. It keeps
//! what it knows for each prefix, so a walk that goes back up the tree has nothing to undo.
//!
//! | File | Used when the language |
//! |---|---|
//! | [`equal_powers`] | avoids powers, for blocks so short that alike ones must be equal |
//! | [`alike_powers`] | avoids powers, for all longer blocks |
//! | [`endings`] | only avoids squares, and its words are only counted |
//! | [`balance`] | is balanced |
//! | [`period`] | asks for a period |

mod alike_powers;
mod balance;
mod endings;
mod equal_powers;
mod period;
mod prefix;

use alike_powers::{AlikePowers, Attempt};
use balance::Balance;
pub use endings::Endings;
use equal_powers::EqualPowers;
use fearless_simd::Simd;
use period::RequiredPeriod;
use prefix::Prefix;

use super::alphabet::LetterSet;
use super::language::Language;

/// Which words a walk visits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Visit {
    EveryWord,
    /// Of all the renamings of a word, only the one whose letters first appear in the order a, b,
    /// c, …
    OneOfEachClass,
}

impl Visit {
    /// The visit with the fewest words from which the counts of `language` follow.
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
    /// The letters after which the word may still grow into one of the language.
    pub viable: LetterSet,
    /// The viable letters after which the word is in the language already. After the others, it
    /// still lacks a letter, a period or the rest of its beginning.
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
    /// The word is the first `length` of these. The rest are left over from longer words.
    letters: Vec<u8>,
    length: usize,
    /// What is kept of each prefix, by its length. Entries past `length` are left over too.
    prefixes: Vec<Prefix>,
    /// The entry of `prefixes` for the whole word, kept at hand.
    whole: Prefix,
    /// Every letter of the alphabet.
    all: LetterSet,
    /// Letters that may be used at any time. Any other may first appear only after the one before
    /// it in the alphabet, so that each word is visited under one renaming.
    free: LetterSet,
    /// This finds the powers whose blocks are so short that alike ones must be equal. It takes
    /// blocks of one letter under `abelian`, of up to K under `K-abelian`, and of any length under
    /// `equal`.
    equal_powers: EqualPowers,
    /// This finds the powers of longer blocks, if any fit in a word.
    alike_powers: Option<AlikePowers<'a>>,
    /// Whether the language asks for more than avoiding powers. Most do not, and one test of this
    /// then passes over all the other restrictions.
    has_other_restrictions: bool,
    balance: Option<Balance>,
    periods: Vec<RequiredPeriod>,
}

impl<'a> Path<'a> {
    /// The empty word.
    pub fn new(language: &'a Language, visit: Visit) -> Self {
        let all = language.alphabet.all();
        let mut balance = None;
        if language.balanced {
            balance = Some(Balance::new(language.alphabet.len()));
        }
        let mut equal_powers = EqualPowers::default();
        let mut alike_powers = None;
        if let Some(exponent) = language.avoid {
            let equal_up_to = language.equivalence.rule().counted_length().min(language.length);
            equal_powers =
                EqualPowers::new(exponent, language.min_p..=equal_up_to, language.length);
            alike_powers =
                AlikePowers::new(language, exponent, language.min_p.max(equal_up_to + 1));
        }
        Self {
            language,
            letters: vec![0; language.length],
            length: 0,
            prefixes: vec![Prefix::default(); language.length + 1],
            whole: Prefix::default(),
            all,
            free: if visit == Visit::EveryWord { all } else { 1 },
            equal_powers,
            alike_powers,
            has_other_restrictions: language.balanced
                || language.all_letters
                || !language.periods.is_empty()
                || !language.beginning.is_empty(),
            balance,
            periods: language.periods.iter().map(|&p| RequiredPeriod::new(language, p)).collect(),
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

    /// Whether the order of first appearances lets every letter come next.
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

    /// Keeps the first `n` letters, and puts `letter` after them. It must be viable there.
    #[inline(always)]
    pub fn put(&mut self, n: usize, letter: u8) {
        let before = self.prefixes[n];
        let whole = match &mut self.alike_powers {
            Some(alike_powers) => alike_powers.put(n, before, letter),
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
        for period in &mut self.periods {
            period.put(n, letter);
        }
    }

    /// The letters that may follow the word. It must be shorter than the longest of the language.
    #[inline(always)]
    pub fn next<S: Simd>(&mut self, simd: S) -> Next {
        // When one renaming is visited, the used letters are the first few of the alphabet.
        // Shifting their set by one bit then adds the first unused letter.
        let mut next = Next::any_of((self.used() << 1 | self.free) & self.all);
        if self.has_other_restrictions {
            next = next.and(self.next_by_the_others());
        }
        let n = self.length;
        let mut allowed = self.equal_powers.without_short(n, self.whole.last_letters, next.viable);
        if self.equal_powers.has_long() {
            allowed = self.equal_powers.without_long(self.letters(), &self.prefixes, allowed);
        }
        if let Some(alike_powers) = &self.alike_powers {
            let mut attempt = Attempt { n, letters: &mut self.letters, prefixes: &self.prefixes };
            allowed = alike_powers.without_powers(simd, &mut attempt, self.whole, allowed);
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
        for period in &self.periods {
            next = next.and(period.next(n));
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
        // This gives the letters after which at most `most` letters are still unused.
        let leaving = |most: usize| match (unused.count_ones() as usize).saturating_sub(most) {
            0 => self.all,
            1 => unused,
            _ => 0,
        };
        let letters_to_come = self.language.length - self.length - 1;
        Next { viable: leaving(letters_to_come), complete: leaving(0) }
    }
}
