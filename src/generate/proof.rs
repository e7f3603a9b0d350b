//! How long a prefix of an infinite word must be, to be sure of every factor of some length.
//!
//! Let x be a fixed point of a morphism σ, and let the word be τ(x), for a morphism τ. For any k,
//! the word is also τσᵏ(x), and so it can be cut into the images of the letters of x under τσᵏ. If
//! each of those images has at least L − 1 letters, then a factor of L letters lies within two
//! neighbouring images. So if a prefix u of x has every factor of two letters, τσᵏ(u) has every
//! factor of up to L letters.
//!
//! Call a factor of two letters a *pair*. The pairs of x can be found without making x. Every pair
//! but the first lies in the image of an earlier pair, so all are reached by starting from the
//! first pair and taking images again and again.
//!
//! For Fibonacci's a → ab, b → a, the pairs are ab, ba and aa, so u is `abaa`. The images of a and
//! b under σ³ have 5 and 3 letters, and so the 18 letters of σ³(u) have every factor of up to 4
//! letters.
//!
//! In a Sturmian word, any L + q + q′ − 1 consecutive letters have every factor of L letters, where
//! q ≤ L < q′ are the lengths of consecutive standard words. That is Morse and Hedlund's recurrence
//! function.

use std::collections::HashSet;

use super::infinite::{BaseWord, InfiniteWord, MOST_SPARE_LETTERS, reached_from};
use super::morphism::{Images, Morphism};

/// Once the image of every letter is this long, the images are taken to grow for ever. A word has
/// fewer letters than this, so longer images are never needed.
const ENDLESS: usize = 1 << 31;

/// Why no prefix of an [`InfiniteWord`] is known to have all its factors of a given length.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unproven {
    /// The word is the Kolakoski word, a random word, or an image of one of these.
    #[error("it is not known to come from a fixed point")]
    NoStructure,
    /// The word comes from a fixed point, but the images of this letter stay short, however often
    /// the morphism is applied.
    #[error("the images of the letter {0} do not grow without bound")]
    BoundedLetter(String),
    /// The word is an image of a Sturmian word, and this letter of the Sturmian word is erased.
    #[error("the letter {0} is erased")]
    ErasedLetter(String),
}

/// What is known about the first occurrences of a word's factors.
pub(super) enum Proof<'a> {
    /// The word is the image of a fixed point. The cuttings are in order of rising k, with one for
    /// each k at which the shortest image is longer than ever before. There are none if the prefix
    /// u was too long to be made.
    FixedPoint(Vec<Cutting>),
    /// The word is the image of a Sturmian word. `shortest_image` and `longest_image` are the
    /// lengths of the images of its two letters.
    Sturmian { directive: &'a [usize], shortest_image: usize, longest_image: usize },
    /// The word repeats its first `period` letters for ever.
    Periodic { period: usize },
}

/// The word, cut into the images of the letters of x under τσᵏ, for one k.
pub(super) struct Cutting {
    /// The length of the shortest image of a letter under τσᵏ.
    shortest_image: usize,
    /// The length of τσᵏ(u). That prefix has every factor of up to `shortest_image + 1` letters.
    prefix: usize,
}

impl InfiniteWord {
    /// The length of a prefix that is proven to have every factor of up to `length` letters. A
    /// shorter prefix may have all those factors too. The result is `usize::MAX` if the length is
    /// too great to be worked out.
    pub fn proven_length(&self, length: usize) -> Result<usize, Unproven> {
        Ok(self.proof()?.prefix_for(length))
    }

    pub(super) fn proof(&self) -> Result<Proof<'_>, Unproven> {
        let image_length = self.image_lengths();
        match &self.base {
            BaseWord::FixedPoint(morphism, images) => {
                let lengths = morphism.rules.iter().map(|rule| image_length(rule.letter.clone()));
                Ok(Proof::FixedPoint(cuttings(morphism, images, lengths.collect())?))
            }
            BaseWord::Sturmian(directive) => {
                let mut images = ["a", "b"].map(|letter| (image_length(letter.to_owned()), letter));
                images.sort();
                let [(shortest_image, letter), (longest_image, _)] = images;
                if shortest_image == 0 {
                    return Err(Unproven::ErasedLetter(letter.to_owned()));
                }
                Ok(Proof::Sturmian { directive, shortest_image, longest_image })
            }
            BaseWord::Periodic(unit) => {
                let lengths =
                    unit.spell(0..unit.len()).map(|letter| image_length(letter.to_owned()));
                Ok(Proof::Periodic { period: lengths.fold(0, usize::saturating_add) })
            }
            BaseWord::Random { .. } | BaseWord::OwnRunLengths(_) => Err(Unproven::NoStructure),
        }
    }
}

impl Proof<'_> {
    /// The length of a prefix that is proven to have every factor of up to `length` letters, or
    /// `usize::MAX` if that is too great to be worked out. The result never falls as `length`
    /// grows, so a binary search can invert it.
    pub fn prefix_for(&self, length: usize) -> usize {
        let Some(all_but_one) = length.checked_sub(1) else { return 0 };
        match *self {
            Self::FixedPoint(ref cuttings) => {
                // A factor lies within two neighbouring images if no image is shorter than this.
                // Even for a factor of one letter, no image may be empty.
                let needed = all_but_one.max(1);
                let cutting = cuttings.iter().find(|cutting| cutting.shortest_image >= needed);
                cutting.map_or(usize::MAX, |cutting| cutting.prefix)
            }
            Self::Sturmian { directive, shortest_image, longest_image } => {
                // Count the images that a factor can touch. Its first letter lies in one image, and
                // its other letters need the most images if each is as short as can be.
                let images = 1 + all_but_one.div_ceil(shortest_image);
                recurrence(directive, images).saturating_mul(longest_image)
            }
            Self::Periodic { period } => period.saturating_add(all_but_one),
        }
    }
}

/// Morse and Hedlund's recurrence function: a number of letters such that any factor of the
/// Sturmian word that is so long contains every factor of `length` letters.
fn recurrence(directive: &[usize], length: usize) -> usize {
    // `shorter` and `longer` are the lengths of two consecutive standard words.
    let mut shorter: usize = 1;
    let mut longer: usize = 1;
    for &times in directive.iter().cycle() {
        if longer > length || longer == usize::MAX {
            break;
        }
        let next = longer.saturating_mul(times).saturating_add(shorter);
        shorter = std::mem::replace(&mut longer, next);
    }
    longer.saturating_add(shorter).saturating_add(length - 1)
}

/// The cuttings of the word by τσᵏ, for rising k. `images` gives σ, and `lengths` gives the length
/// of each letter's image under τ.
fn cuttings(
    morphism: &Morphism,
    images: &Images,
    mut lengths: Vec<usize>,
) -> Result<Vec<Cutting>, Unproven> {
    let letters = reached_from(morphism.start, images);
    let bounded = |letter: usize| Unproven::BoundedLetter(morphism.rules[letter].letter.clone());
    // Finding the pairs of x needs σ to erase no letter, and to give the first letter an image of
    // at least two letters. Long images under τ cannot make up for that.
    let least_allowed = |letter: usize| if letter == morphism.start { 2 } else { 1 };
    let is_stuck = |&letter: &usize| images[letter].len() < least_allowed(letter);
    if let Some(letter) = letters.iter().copied().find(is_stuck) {
        return Err(bounded(letter));
    }
    let shortest = |lengths: &[usize]| {
        letters.iter().copied().min_by_key(|&letter| lengths[letter]).unwrap_or(morphism.start)
    };
    // If all letters grow, the shortest image doubles within as many steps as there are letters.
    // This limit allows twice the doublings that it takes to get from 1 to `ENDLESS`.
    let most_steps = 2 * ENDLESS.ilog2() as usize * letters.len();
    let mut all_lengths: Vec<(usize, Vec<usize>)> = Vec::new();
    for _ in 0..most_steps {
        let shortest_image = lengths[shortest(&lengths)];
        if all_lengths.last().is_none_or(|&(before, _)| before < shortest_image) {
            all_lengths.push((shortest_image, lengths.clone()));
        }
        if shortest_image >= ENDLESS {
            let Some(counts) = prefix_with_all_pairs(morphism.start, images) else {
                return Ok(Vec::new());
            };
            let cutting = |(shortest_image, lengths): (usize, Vec<usize>)| {
                let parts =
                    counts.iter().zip(lengths).map(|(count, length)| count.saturating_mul(length));
                Cutting { shortest_image, prefix: parts.fold(0, usize::saturating_add) }
            };
            return Ok(all_lengths.into_iter().map(cutting).collect());
        }
        let total = |image: &Vec<usize>| {
            image.iter().map(|&letter| lengths[letter]).fold(0, usize::saturating_add)
        };
        lengths = images.iter().map(total).collect();
    }
    Err(bounded(shortest(&lengths)))
}

/// The Parikh vector of u, the shortest prefix of the fixed point that has all its factors of two
/// letters. It is `None` if u is too long to be made. No image may be empty.
fn prefix_with_all_pairs(start: usize, images: &Images) -> Option<Vec<usize>> {
    let mut word = images[start].clone();
    let mut missing = HashSet::from([[word[0], word[1]]]);
    let mut unexplored = vec![[word[0], word[1]]];
    while let Some([first, second]) = unexplored.pop() {
        for pair in [&images[first][..], &images[second]].concat().windows(2) {
            if missing.insert([pair[0], pair[1]]) {
                unexplored.push([pair[0], pair[1]]);
            }
        }
    }

    let mut counts = vec![0; images.len()];
    counts[start] = 1;
    for read in 1..MOST_SPARE_LETTERS {
        let letter = word[read];
        counts[letter] += 1;
        missing.remove(&[word[read - 1], letter]);
        if missing.is_empty() {
            return Some(counts);
        }
        if word.len() < MOST_SPARE_LETTERS {
            word.extend_from_slice(&images[letter]);
        }
    }
    None
}
