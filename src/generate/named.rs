//! The infinite words that have a name. To add a word, add an entry to [`NamedWord::ALL`].

use super::infinite::{BaseWord, InfiniteWord};
use super::morphism::Morphism;
use crate::Word;

const KERANEN: &str = "
a->abcacdcbcdcadcdbdabacabadbabcbdbcbacbcdcacbabdabacadcbcdcacdbcbacbcdcacdcbdcdadbdcbca
b->bcdbdadcdadbadacabcbdbcbacbcdcacdcbdcdadbdcbcabcbdbadcdadbdacdcbdcdadbdadcadabacadcdb
c->cdacabadabacbabdbcdcacdcbdcdadbdadcadabacadcdbcdcacbadabacabdadcadabacabadbabcbdbadac
d->dabdbcbabcbdcbcacdadbdadcadabacabadbabcbdbadacdadbdcbabcbdbcabadbabcbdbcbacbcdcacbabd
";

/// Why making a named word cannot fail, as the message for `expect`.
const TESTED: &str = "the tests make every named word";

/// No word of [`NamedWord::ALL`] has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no word is named “{0}”")]
#[non_exhaustive]
pub struct UnknownName(pub String);

/// An infinite word that [`Word::named`] knows.
#[derive(Clone, Copy, Debug)]
pub struct NamedWord {
    /// The name to give to [`Word::named`].
    pub name: &'static str,
    /// What the word is known for, in a short phrase.
    pub about: &'static str,
    recipe: Recipe,
}

/// How a named word is made.
#[derive(Clone, Copy, Debug)]
enum Recipe {
    /// The fixed point of this morphism that starts with the letter of its first rule.
    FixedPoint(&'static str),
    /// The image of the fixed point of `morphism` under `coding`, which maps each letter to one
    /// letter.
    Coded { morphism: &'static str, coding: &'static str },
    /// The word that spells the lengths of its own runs. The runs use each of these digits in turn.
    OwnRunLengths(&'static [u8]),
}

impl NamedWord {
    /// Every named word.
    pub const ALL: &[Self] = &[
        Self {
            name: "fibonacci",
            about: "the best-known Sturmian word",
            recipe: Recipe::FixedPoint("a->ab, b->a"),
        },
        Self {
            name: "thue-morse",
            about: "overlap-free, yet with the period (0,2)",
            recipe: Recipe::FixedPoint("a->ab, b->ba"),
        },
        Self {
            name: "tribonacci",
            about: "the Fibonacci word's relative on three letters",
            recipe: Recipe::FixedPoint("a->ab, b->ac, c->a"),
        },
        Self {
            name: "period-doubling",
            about: "where neighbours in the Thue–Morse word differ",
            recipe: Recipe::FixedPoint("a->ab, b->aa"),
        },
        Self {
            name: "paperfolding",
            about: "the creases of a strip folded again and again",
            recipe: Recipe::Coded {
                morphism: "a->ab, b->cb, c->ad, d->cd",
                coding: "a->1, b->1, c->0, d->0",
            },
        },
        Self {
            name: "kolakoski",
            about: "the word that spells its own run lengths",
            recipe: Recipe::OwnRunLengths(b"12"),
        },
        Self {
            name: "dekking",
            about: "three letters and no Abelian cube",
            recipe: Recipe::FixedPoint("a->aabc, b->bbc, c->acc"),
        },
        Self {
            name: "keranen",
            about: "four letters and no Abelian square",
            recipe: Recipe::FixedPoint(KERANEN),
        },
        Self {
            name: "rudin-shapiro",
            about: "whether 11 occurs oddly often in n, in binary",
            recipe: Recipe::Coded {
                morphism: "a->ab, b->ac, c->db, d->dc",
                coding: "a->0, b->0, c->1, d->1",
            },
        },
    ];
}

impl Word {
    /// The first `length` letters of `"fibonacci"`, `"thue-morse"`, `"tribonacci"`,
    /// `"period-doubling"`, `"paperfolding"`, `"kolakoski"`, `"dekking"`, `"keranen"` or
    /// `"rudin-shapiro"`. Like any word, it must be shorter than 2³¹ letters.
    ///
    /// ```
    /// let word = abelian_periods::Word::named("thue-morse", 8)?;
    /// assert_eq!(word.to_string(), "abbabaab");
    /// # Ok::<(), abelian_periods::UnknownName>(())
    /// ```
    pub fn named(name: &str, length: usize) -> Result<Self, UnknownName> {
        Ok(InfiniteWord::named(name)?.prefix(length).expect(TESTED))
    }
}

impl InfiniteWord {
    /// The infinite word with this name. [`Word::named`] lists the names, and gives prefixes of the
    /// same words.
    pub fn named(name: &str) -> Result<Self, UnknownName> {
        let Some(named) = NamedWord::ALL.iter().find(|named| named.name == name) else {
            return Err(UnknownName(name.to_owned()));
        };
        let parse = |rules: &str| rules.parse::<Morphism>().expect(TESTED);
        let fixed_point = |rules: &str| Self::fixed_point(parse(rules)).expect(TESTED);
        Ok(match named.recipe {
            Recipe::FixedPoint(morphism) => fixed_point(morphism),
            Recipe::Coded { morphism, coding } => {
                fixed_point(morphism).image(parse(coding)).expect(TESTED)
            }
            Recipe::OwnRunLengths(digits) => Self::of(BaseWord::OwnRunLengths(digits)),
        })
    }
}
