//! What can be wrong with a morphism.

/// Why a text is no [`Morphism`](crate::Morphism), or why that gives no word.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MorphismError {
    /// The text has no arrow.
    #[error("a morphism needs rules with ->")]
    NoRules,
    /// Two rules run into each other, as in `a->abb->a`.
    #[error("rules need a comma or a space between them")]
    JoinedRules,
    /// This text stands among the rules.
    #[error("“{0}” is not a rule: it has no ->")]
    NotARule(String),
    /// This text stands before an arrow.
    #[error("a rule maps one letter, but “{0}” stands before a ->")]
    NotOneLetter(String),
    /// The rules hold notation that is unknown, or that could mean two things.
    #[error("cannot read “{text}” in the morphism: {why}")]
    Notation {
        /// That part of the rules.
        text: String,
        /// What is wrong with it, or how else to write it.
        why: &'static str,
    },
    /// This letter has two rules.
    #[error("the morphism repeats the rule for {0}")]
    RepeatedRule(String),
    /// This letter has none.
    #[error("the morphism lacks a rule for {0}")]
    MissingRule(String),
    /// No power of the morphism has a fixed point that starts with the letter.
    #[error(
        "the morphism is not prolongable on {letter}: its image “{image}” does not start with {letter}"
    )]
    NotProlongable {
        /// The first letter that was asked for.
        letter: String,
        /// What the morphism makes of it.
        image: String,
    },
    /// The fixed point is finite, and has only this many letters.
    #[error("the morphism stops growing at length {0}")]
    StopsGrowing(usize),
    /// The image of an infinite word is empty.
    #[error("the morphism erases every letter of the word")]
    ErasesEverything,
    /// A great many letters of an infinite word were mapped, and their image has only this many.
    #[error("the morphism erases so much that the image seems to stop at length {0}")]
    ErasesTooMuch(usize),
}
