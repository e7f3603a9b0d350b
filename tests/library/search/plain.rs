//! A plain enumeration: each restriction is its definition, and each word is visited.

use abelian_periods::Period;
use abelian_periods::search::{Histogram, Language, Longest};

use crate::alike::key;
use crate::definition::is_period;

/// The flags of a search over integers.
#[derive(Clone, Debug)]
pub struct Flags {
    pub equivalence: &'static str,
    /// In rising order.
    pub alphabet: Vec<i128>,
    pub length: usize,
    pub avoid: Option<&'static str>,
    pub min_p: usize,
    pub begins: Vec<i128>,
    pub has_period: Vec<usize>,
    pub balanced: bool,
    pub all_letters: bool,
}

impl Flags {
    pub fn new(equivalence: &'static str, sigma: i128, length: usize) -> Self {
        Self {
            equivalence,
            alphabet: (0..sigma).collect(),
            length,
            avoid: None,
            min_p: 1,
            begins: Vec::new(),
            has_period: Vec::new(),
            balanced: false,
            all_letters: false,
        }
    }

    pub fn avoiding(self, exponent: &'static str, min_p: usize) -> Self {
        Self { avoid: Some(exponent), min_p, ..self }
    }

    pub fn language(&self) -> Language {
        let mut language =
            Language::over(self.equivalence.parse().unwrap(), &self.alphabet).unwrap();
        if let Some(exponent) = self.avoid {
            language =
                language.avoid(exponent.parse().unwrap()).unwrap().min_p(self.min_p).unwrap();
        }
        if !self.begins.is_empty() {
            language = language.begins(&self.spell(&self.begins)).unwrap();
        }
        for &p in &self.has_period {
            language = language.has_period(p).unwrap();
        }
        language.up_to(self.length).unwrap().balanced(self.balanced).all_letters(self.all_letters)
    }

    fn spell(&self, word: &[i128]) -> String {
        let are_digits = self.alphabet.iter().all(|letter| (0..10).contains(letter));
        let letters: Vec<String> = word.iter().map(i128::to_string).collect();
        letters.join(if are_digits { "" } else { "," })
    }

    fn ends_in_power(&self, w: &[i128], exponent: &str, p: usize) -> bool {
        if let Ok(blocks) = exponent.parse::<usize>() {
            let last: Vec<&[i128]> = w.rchunks_exact(p).take(blocks).collect();
            let are_alike =
                |two: &[&[i128]]| key(self.equivalence, two[0]) == key(self.equivalence, two[1]);
            return last.len() == blocks && last.windows(2).all(are_alike);
        }
        let fraction = exponent.trim_end_matches('+');
        let (above, below) = fraction.split_once('/').unwrap_or((fraction, "1"));
        let [above, below] = [above, below].map(|number| number.parse::<usize>().unwrap());
        let periodic = p + (p..w.len()).rev().take_while(|&at| w[at] == w[at - p]).count();
        if exponent.ends_with('+') {
            periodic * below > above * p
        } else {
            periodic * below >= above * p
        }
    }

    fn is_balanced(&self, w: &[i128]) -> bool {
        (1..w.len()).all(|length| {
            self.alphabet.iter().all(|letter| {
                let counts = w
                    .windows(length)
                    .map(|factor| factor.iter().filter(|&it| it == letter).count());
                counts.clone().max().unwrap() - counts.min().unwrap() <= 1
            })
        })
    }

    /// The restrictions that no later letter can mend. All shorter prefixes of `w` have passed them.
    fn may_go_on(&self, w: &[i128]) -> bool {
        let has_power =
            |exponent| (self.min_p..w.len()).any(|p| self.ends_in_power(w, exponent, p));
        w.iter().zip(&self.begins).all(|(letter, wanted)| letter == wanted)
            && !self.avoid.is_some_and(has_power)
            && (!self.balanced || self.is_balanced(w))
    }

    fn is_complete(&self, w: &[i128]) -> bool {
        let place = |letter| self.alphabet.binary_search(letter).unwrap() as u32;
        let places: Vec<u32> = w.iter().map(place).collect();
        w.len() >= self.begins.len()
            && self
                .has_period
                .iter()
                .all(|&p| (0..p).any(|h| is_period(&places, Period::new(h, p))))
            && (!self.all_letters || self.alphabet.iter().all(|letter| w.contains(letter)))
    }

    /// The words of each length from 1 on, in alphabetical order.
    pub fn words_by_length(&self) -> Vec<Vec<String>> {
        let mut level = vec![Vec::new()];
        let mut by_length = Vec::new();
        for _ in 0..self.length {
            let children = level.iter().flat_map(|word: &Vec<i128>| {
                self.alphabet.iter().map(|&letter| [&word[..], &[letter]].concat())
            });
            level = children.filter(|word| self.may_go_on(word)).collect();
            let complete = level.iter().filter(|word| self.is_complete(word));
            by_length.push(complete.map(|word| self.spell(word)).collect());
        }
        by_length
    }

    /// Holds the counts, the list and the longest words against the enumeration.
    pub fn check(&self) {
        let by_length = self.words_by_length();
        let language = self.language();
        let mut longest = Longest::default();
        for shortest in [self.length, 1] {
            let mut counts = Histogram::default();
            for (length, words) in (1..).zip(&by_length).skip(shortest - 1) {
                let Some(first_word) = words.first().cloned() else { continue };
                counts.add(length, words.len().into(), first_word.clone());
                let words = (length < self.length).then(|| words.len().into());
                longest = Longest { length, words, first_word };
            }
            assert_eq!(language.counts(shortest), counts, "{self:?}");
        }
        assert_eq!(language.longest(), longest, "{self:?}");
        let listed: Vec<String> =
            language.search(None).unwrap().words().map(|it| it.word).collect();
        assert_eq!(listed, by_length[self.length - 1], "{self:?}");
    }
}
