//! What can be wrong with a morphism.

/// Why a text cannot be read as a [`Morphism`](crate::Morphism), or why a morphism cannot give the
/// word that was asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MorphismError {
    /// The text has no arrow.
    #[error("a morphism needs rules with ->")]
    NoRules,
    /// Two rules run into each other, as in `a->abb->a`.
    #[error("rules need a comma or a space between them")]
    JoinedRules,
    /// This text stands among the rules, but has no arrow and so is not a rule.
    #[error("“{0}” is not a rule: it has no ->")]
    NotARule(String),
    /// This text stands before an arrow, where there must be exactly one letter.
    #[error("a rule maps one letter, but “{0}” stands before a ->")]
    NotOneLetter(String),
    /// The rules hold notation that is unknown, or that could mean two things.
    #[error("cannot read “{text}” in the morphism: {why}")]
    Notation {
        /// The part of the rules that cannot be read.
        text: String,
        /// What is wrong with that text, or how else to write it.
        why: &'static str,
    },
    /// This letter has two rules.
    #[error("the morphism repeats the rule for {0}")]
    RepeatedRule(String),
    /// This letter needs a rule, but has none.
    #[error("the morphism lacks a rule for {0}")]
    MissingRule(String),
    /// No power of the morphism has a fixed point that starts with the letter.
    #[error(
        "the morphism is not prolongable on {letter}: its image “{image}” does not start with {letter}"
    )]
    NotProlongable {
        /// The first letter that was asked for.
        letter: String,
        /// The image of that letter under the morphism.
        image: String,
    },
    /// The fixed point is finite, and has only this many letters.
    #[error("the morphism stops growing at length {0}")]
    StopsGrowing(usize),
    /// The image of an infinite word is empty.
    #[error("the morphism erases every letter of the word")]
    ErasesEverything,
    /// The morphism erases nearly all of an infinite word. A very long prefix was mapped, and its
    /// image has only this many letters.
    #[error("the morphism erases so much that the image seems to stop at length {0}")]
    ErasesTooMuch(usize),
}
