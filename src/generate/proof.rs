//! How long a prefix of an infinite word must be, to be sure of every factor of some length.
//!
//! Let x be a fixed point of σ, and the word be τ(x). For any k, the word is also τσᵏ(x), and so is cut
//! into the images of the letters of x. If each of those has at least L − 1 letters, a factor of L letters
//! lies within two neighbouring ones. So if a prefix u of x has every factor of two letters, τσᵏ(u) has
//! every factor of up to L.
//!
//! The factors of two letters are found without x itself. Every one but the first lies in the image of an
//! earlier one, so they are what is reached from the first by taking images.
//!
//! For Fibonacci's a → ab, b → a, they are ab, ba and aa, so u is `abaa`. The images under σ³ have 5 and 3
//! letters, and so the 18 letters of σ³(u) have every factor of up to 4.
//!
//! In a Sturmian word, any L + q + q′ − 1 letters have every factor of L letters, where q ≤ L < q′ are the
//! lengths of consecutive standard words. That is Morse and Hedlund's recurrence function.

use std::collections::HashSet;

use super::infinite::{InfiniteWord, MOST_SPARE_LETTERS, Source, reached_from};
use super::morphism::{Images, Morphism};

/// Images that are all this long are taken to grow for ever. No factor is longer.
const ENDLESS: usize = 1 << 31;

/// Why no prefix of an [`InfiniteWord`] is known to have all its factors of a given length.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unproven {
    /// It is the Kolakoski word, a random one, or an image of those.
    #[error("it is not known to come from a fixed point")]
    NoStructure,
    /// This letter of a fixed point has images that stay short.
    #[error("the images of the letter {0} do not grow without bound")]
    BoundedLetter(String),
    /// This letter of a Sturmian word is erased.
    #[error("the letter {0} is erased")]
    ErasedLetter(String),
}

/// What is known about the first occurrences of a word's factors.
pub(super) enum Proof<'a> {
    /// By rising k.
    FixedPoint(Vec<Level>),
    Sturmian {
        directive: &'a [usize],
        shortest_image: usize,
        longest_image: usize,
    },
    Periodic {
        period: usize,
    },
}

/// The cutting of the word by τσᵏ, for one k.
pub(super) struct Level {
    shortest_image: usize,
    /// The length of τσᵏ(u).
    prefix: usize,
}

impl InfiniteWord {
    /// The length of a prefix that is proven to have every factor of up to `length` letters. A shorter
    /// one may have them too. It is `usize::MAX` if it is too great to be worked out.
    pub fn proven_length(&self, length: usize) -> Result<usize, Unproven> {
        Ok(self.proof()?.prefix_for(length))
    }

    pub(super) fn proof(&self) -> Result<Proof<'_>, Unproven> {
        let image_length = self.image_lengths();
        match &self.source {
            Source::FixedPoint(morphism, images) => {
                let lengths = morphism.rules.iter().map(|rule| image_length(rule.letter.clone()));
                Ok(Proof::FixedPoint(levels(morphism, images, lengths.collect())?))
            }
            Source::Sturmian(directive) => {
                let mut images = ["a", "b"].map(|letter| (image_length(letter.to_owned()), letter));
                images.sort();
                let [(shortest_image, letter), (longest_image, _)] = images;
                if shortest_image == 0 {
                    return Err(Unproven::ErasedLetter(letter.to_owned()));
                }
                Ok(Proof::Sturmian { directive, shortest_image, longest_image })
            }
            Source::Periodic(unit) => {
                let lengths =
                    unit.spell(0..unit.len()).map(|letter| image_length(letter.to_owned()));
                Ok(Proof::Periodic { period: lengths.fold(0, usize::saturating_add) })
            }
            Source::Random { .. } | Source::OwnRunLengths(_) => Err(Unproven::NoStructure),
        }
    }
}

impl Proof<'_> {
    /// As [`InfiniteWord::proven_length`]. It never falls as `length` grows.
    pub fn prefix_for(&self, length: usize) -> usize {
        let Some(all_but_one) = length.checked_sub(1) else { return 0 };
        match *self {
            Self::FixedPoint(ref levels) => {
                let level = levels.iter().find(|level| level.shortest_image >= all_but_one.max(1));
                level.map_or(usize::MAX, |level| level.prefix)
            }
            Self::Sturmian { directive, shortest_image, longest_image } => {
                // The first letter of a factor lies in one image, and the others in so many more.
                let images = 1 + all_but_one.div_ceil(shortest_image);
                recurrence(directive, images).saturating_mul(longest_image)
            }
            Self::Periodic { period } => period.saturating_add(all_but_one),
        }
    }
}

/// A length at which every factor of a Sturmian word holds all those of `length`.
fn recurrence(directive: &[usize], length: usize) -> usize {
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

/// `lengths` are those of the images of the letters under τ.
fn levels(
    morphism: &Morphism,
    images: &Images,
    mut lengths: Vec<usize>,
) -> Result<Vec<Level>, Unproven> {
    let letters = reached_from(morphism.start, images);
    let bounded = |letter: usize| Unproven::BoundedLetter(morphism.rules[letter].letter.clone());
    // However long τ makes them, these letters would leave x without pairs to go by.
    let is_stuck = |letter: &usize| images[*letter].len() <= usize::from(*letter == morphism.start);
    if let Some(letter) = letters.iter().copied().find(is_stuck) {
        return Err(bounded(letter));
    }
    let shortest = |lengths: &[usize]| {
        letters.iter().copied().min_by_key(|&letter| lengths[letter]).unwrap_or(morphism.start)
    };
    // If all letters grow, the shortest image doubles within as many steps as there are letters.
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
            let level = |(shortest_image, lengths): (usize, Vec<usize>)| {
                let parts =
                    counts.iter().zip(lengths).map(|(count, length)| count.saturating_mul(length));
                Level { shortest_image, prefix: parts.fold(0, usize::saturating_add) }
            };
            return Ok(all_lengths.into_iter().map(level).collect());
        }
        let total = |image: &Vec<usize>| {
            image.iter().map(|&letter| lengths[letter]).fold(0, usize::saturating_add)
        };
        lengths = images.iter().map(total).collect();
    }
    Err(bounded(shortest(&lengths)))
}

/// The Parikh vector of u, unless that is too long to be made. No image may be empty.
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
