//! The word itself.

use std::convert::Infallible;
use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use unicode_segmentation::UnicodeSegmentation;

use super::alphabet::{Interner, Letter, alphabetical, renumber};
use super::letter_name::LetterName;
use crate::vectorised::vectorised;

/// Up to this many letters, a vectorised pass for each is quicker than one plain pass for all.
const FEW_LETTERS: usize = 6;
/// A vectorised pass for each letter pays only in a factor of at least this length.
const MANY_POSITIONS: usize = 256;

/// A finite sequence of letters, each a piece of text, compared after NFC normalisation.
///
/// The algorithms keep positions in 32 bits, so a word must have fewer than 2³¹ letters.
///
/// ```
/// use abelian_periods::Word;
///
/// let word = Word::new("ba b\u{e9}e\u{301}");
/// assert_eq!(word.alphabet(), ["a", "b", "é"]);
/// assert_eq!(word.letters(), [1, 0, 1, 2, 2]);
/// assert_eq!(word.parikh(0..3), [1, 2, 0]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Word {
    alphabet: Vec<String>,
    letters: Vec<Letter>,
    has_tokens: bool,
}

impl Word {
    /// The word whose letters are the extended grapheme clusters of `text`, less its white space
    /// and byte-order marks. A comma is a letter too: for a list, use [`from_letters`](Self::from_letters).
    pub fn new(text: &str) -> Self {
        let packed: String = text.split(|c: char| c.is_whitespace() || c == '\u{feff}').collect();
        if packed.is_ascii() {
            Self::from_letters((0..packed.len()).map(|index| &packed[index..=index]))
        } else {
            Self::from_letters(packed.graphemes(true))
        }
    }

    /// The word with these letters: strings of any length, characters or integers.
    ///
    /// **Bytes are integers here**, so they are named by number: `b"ab"` gives the letters `97` and
    /// `98`. For the letters `a` and `b`, use [`from_bytes`](Self::from_bytes).
    ///
    /// ```
    /// use abelian_periods::Word;
    ///
    /// let word = Word::from_letters([10, 2, 10]);
    /// assert_eq!(word.alphabet(), ["2", "10"]);
    /// assert_eq!(word.to_string(), "10,2,10");
    /// assert_eq!(word, Word::from_letters(["10", "2", "10"]));
    /// assert_eq!(Word::from_letters(b"ab").to_string(), "97,98");
    /// ```
    pub fn from_letters<Kind>(letters: impl IntoIterator<Item = impl LetterName<Kind>>) -> Self {
        let mut interner = Interner::new();
        let mut buffer = String::new();
        let letters =
            letters.into_iter().map(|name| interner.intern(name.spell(&mut buffer))).collect();
        Self::over(interner.names(), letters)
    }

    /// The word with a letter for every byte, white space too. Each is named as in Latin-1.
    ///
    /// ```
    /// use abelian_periods::Word;
    ///
    /// assert_eq!(Word::from_bytes(b"GATTACA"), Word::new("GATTACA"));
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let names: Vec<String> = (0..=u8::MAX).map(|byte| char::from(byte).to_string()).collect();
        Self::over(&names, bytes.iter().map(|&byte| byte.into()).collect())
    }

    /// `letters` index `names`, which must be normalised already, but may be unsorted or unused.
    pub(crate) fn over(names: &[String], mut letters: Vec<Letter>) -> Self {
        let alphabet = renumber(names, &mut letters);
        let has_tokens = alphabet.iter().any(|name| name.graphemes(true).nth(1).is_some());
        Self { alphabet, letters, has_tokens }
    }

    /// The number of letters, n.
    pub fn len(&self) -> usize {
        self.letters.len()
    }

    /// Whether this is the empty word.
    pub fn is_empty(&self) -> bool {
        self.letters.is_empty()
    }

    /// The distinct letters: integers first and by value, then the others by code point.
    pub fn alphabet(&self) -> &[String] {
        &self.alphabet
    }

    /// The letters, as indices into [`alphabet`](Self::alphabet).
    pub fn letters(&self) -> &[Letter] {
        &self.letters
    }

    /// The text of each letter in `range`. Panics if the range leaves the word.
    pub fn spell(&self, range: Range<usize>) -> impl DoubleEndedIterator<Item = &str> {
        self.letters[range].iter().map(|&letter| self.alphabet[letter as usize].as_str())
    }

    /// The Parikh vector of `range`: how often each letter of the alphabet occurs there.
    /// Panics if the range leaves the word.
    pub fn parikh(&self, range: Range<usize>) -> Vec<usize> {
        let mut counts = vec![0; self.alphabet.len()];
        let letters = &self.letters[range];
        if counts.len() <= FEW_LETTERS && letters.len() >= MANY_POSITIONS {
            for (letter, count) in (0..).zip(&mut counts) {
                *count = count_in(letters, letter);
            }
        } else {
            for &letter in letters {
                counts[letter as usize] += 1;
            }
        }
        counts
    }

    /// The letters in `range`, as a word with its own alphabet. Panics if the range leaves the word.
    pub fn factor(&self, range: Range<usize>) -> Self {
        Self::over(&self.alphabet, self.letters[range].to_vec())
    }

    /// This word with `replacement` in place of `range`. Panics if the range leaves the word.
    ///
    /// ```
    /// use abelian_periods::Word;
    ///
    /// assert_eq!(Word::new("abba").splice(1..3, &Word::new("ca")), Word::new("acaa"));
    /// ```
    pub fn splice(&self, range: Range<usize>, replacement: &Self) -> Self {
        assert!(range.start <= range.end, "the range ends before it starts");
        // Letters that the word has already keep their numbers, so that most edits renumber nothing.
        let mut names = self.alphabet.clone();
        let mut number = |name: &String| {
            let known = self.alphabet.binary_search_by(|other| alphabetical(other, name));
            known.unwrap_or_else(|_| {
                names.push(name.clone());
                names.len() - 1
            }) as Letter
        };
        let numbers: Vec<Letter> = replacement.alphabet.iter().map(&mut number).collect();
        let middle: Vec<Letter> =
            replacement.letters.iter().map(|&letter| numbers[letter as usize]).collect();
        let parts = [&self.letters[..range.start], &middle, &self.letters[range.end..]];
        Self::over(&names, parts.concat())
    }

    /// Whether some letter is longer than one grapheme cluster, so that letters need separators.
    pub fn has_tokens(&self) -> bool {
        self.has_tokens
    }
}

fn count_in(letters: &[Letter], letter: Letter) -> usize {
    let count: u32 = vectorised(
        #[inline(always)]
        || letters.iter().map(|&other| u32::from(other == letter)).sum(),
    );
    count as usize
}

/// As [`Word::new`].
impl From<&str> for Word {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

/// As [`Word::new`], so it never fails. A comma is a letter, so a word that is printed with commas
/// between its letters is not read back as itself.
///
/// ```
/// use abelian_periods::Word;
///
/// let Ok(word) = "abaab".parse::<Word>();
/// assert_eq!(word, Word::from("abaab"));
/// ```
impl FromStr for Word {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self::new(text))
    }
}

/// The letters side by side; or with commas between them, if they could not be told apart so.
impl fmt::Display for Word {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let joined: String = self.spell(0..self.len()).collect();
        if !self.has_tokens && (joined.is_ascii() || joined.graphemes(true).count() == self.len()) {
            return out.write_str(&joined);
        }
        for (index, name) in self.spell(0..self.len()).enumerate() {
            if index > 0 {
                out.write_str(",")?;
            }
            out.write_str(name)?;
        }
        Ok(())
    }
}
