//! Numbering the distinct letters of a word.

use std::cmp::Ordering;
use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

/// A word is read this many letters at a time, or more if its alphabet is larger, until every
/// letter has been seen.
const LETTERS_PER_LOOK: usize = 1024;

/// A letter, as its index in [`Word::alphabet`](super::Word::alphabet).
pub type Letter = u32;

/// Numbers letters in the order in which they are met.
pub(super) struct Interner {
    names: Vec<String>,
    by_spelling: HashMap<String, Letter>,
    /// The letters of one byte, which are found here without hashing. A genome has no others.
    by_ascii: [Option<Letter>; 128],
}

impl Interner {
    pub fn new() -> Self {
        Self { names: Vec::new(), by_spelling: HashMap::new(), by_ascii: [None; 128] }
    }

    pub fn intern(&mut self, spelling: &str) -> Letter {
        let &[byte] = spelling.as_bytes() else { return self.look_up(spelling) };
        let letter = self.by_ascii[byte as usize].unwrap_or_else(|| self.look_up(spelling));
        self.by_ascii[byte as usize] = Some(letter);
        letter
    }

    fn look_up(&mut self, spelling: &str) -> Letter {
        if let Some(&letter) = self.by_spelling.get(spelling) {
            return letter;
        }
        let composed: String = spelling.nfc().collect();
        let letter = *self.by_spelling.entry(composed).or_insert_with_key(|name| {
            self.names.push(name.clone());
            self.names.len() as Letter - 1
        });
        self.by_spelling.insert(spelling.to_owned(), letter);
        letter
    }

    pub fn names(&self) -> &[String] {
        &self.names
    }
}

/// Returns the alphabet: the `names` that are in use, sorted and without repeats. `letters` index
/// `names`, and are changed to index the alphabet.
pub(super) fn renumber(names: &[String], letters: &mut [Letter]) -> Vec<String> {
    let mut is_used = vec![false; names.len()];
    for some_letters in letters.chunks(LETTERS_PER_LOOK.max(names.len())) {
        for &letter in some_letters {
            is_used[letter as usize] = true;
        }
        // Most words show their whole alphabet early on.
        if !is_used.contains(&false) {
            break;
        }
    }
    let mut used: Vec<usize> = (0..names.len()).filter(|&letter| is_used[letter]).collect();
    used.sort_by(|&a, &b| alphabetical(&names[a], &names[b]));

    let mut alphabet: Vec<String> = Vec::with_capacity(used.len());
    let mut renamed = vec![0; names.len()];
    for letter in used {
        if alphabet.last() != Some(&names[letter]) {
            alphabet.push(names[letter].clone());
        }
        renamed[letter] = alphabet.len() as Letter - 1;
    }
    if !renamed.iter().copied().eq(0..names.len() as Letter) {
        for letter in letters {
            *letter = renamed[*letter as usize];
        }
    }
    alphabet
}

/// Integers first and by value, so that 2 comes before 10; then the rest by code point.
pub(crate) fn alphabetical(a: &str, b: &str) -> Ordering {
    let by_value = match (a.parse::<i128>(), b.parse::<i128>()) {
        (Ok(a), Ok(b)) => a.cmp(&b),
        (Ok(_), Err(_)) => Ordering::Less,
        (Err(_), Ok(_)) => Ordering::Greater,
        (Err(_), Err(_)) => Ordering::Equal,
    };
    by_value.then_with(|| a.cmp(b))
}
