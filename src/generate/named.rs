//! The infinite words that have a name. A new one is an entry in [`NamedWord::ALL`].

use super::infinite::{InfiniteWord, Source};
use super::morphism::Morphism;
use crate::Word;

const KERANEN: &str = "
a->abcacdcbcdcadcdbdabacabadbabcbdbcbacbcdcacbabdabacadcbcdcacdbcbacbcdcacdcbdcdadbdcbca
b->bcdbdadcdadbadacabcbdbcbacbcdcacdcbdcdadbdcbcabcbdbadcdadbdacdcbdcdadbdadcadabacadcdb
c->cdacabadabacbabdbcdcacdcbdcdadbdadcadabacadcdbcdcacbadabacabdadcadabacabadbabcbdbadac
d->dabdbcbabcbdcbcacdadbdadcadabacabadbabcbdbadacdadbdcbabcbdbcabadbabcbdbcbacbcdcacbabd
";

const TESTED: &str = "the tests make every named word";

/// No word of [`NamedWord::ALL`] has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no word is named “{0}”")]
#[non_exhaustive]
pub struct UnknownName(pub String);

/// An infinite word that [`Word::named`] knows.
#[derive(Clone, Copy, Debug)]
pub struct NamedWord {
    /// What to ask for.
    pub name: &'static str,
    /// What it is known for, in a few words.
    pub about: &'static str,
    rule: Rule,
}

#[derive(Clone, Copy, Debug)]
enum Rule {
    /// The fixed point of this morphism, from the letter of its first rule.
    FixedPoint(&'static str),
    /// The image of such a fixed point under `coding`, which maps each letter to one letter.
    Coded { morphism: &'static str, coding: &'static str },
    /// The word that spells the lengths of its own runs, which are of these digits in turn.
    OwnRunLengths(&'static [u8]),
}

impl NamedWord {
    /// Every named word.
    pub const ALL: &[Self] = &[
        Self {
            name: "fibonacci",
            about: "the best-known Sturmian word",
            rule: Rule::FixedPoint("a->ab, b->a"),
        },
        Self {
            name: "thue-morse",
            about: "overlap-free, yet with the period (0,2)",
            rule: Rule::FixedPoint("a->ab, b->ba"),
        },
        Self {
            name: "tribonacci",
            about: "the Fibonacci word's relative on three letters",
            rule: Rule::FixedPoint("a->ab, b->ac, c->a"),
        },
        Self {
            name: "period-doubling",
            about: "where neighbours in the Thue–Morse word differ",
            rule: Rule::FixedPoint("a->ab, b->aa"),
        },
        Self {
            name: "paperfolding",
            about: "the creases of a strip folded again and again",
            rule: Rule::Coded {
                morphism: "a->ab, b->cb, c->ad, d->cd",
                coding: "a->1, b->1, c->0, d->0",
            },
        },
        Self {
            name: "kolakoski",
            about: "the word that spells its own run lengths",
            rule: Rule::OwnRunLengths(b"12"),
        },
        Self {
            name: "dekking",
            about: "three letters and no Abelian cube",
            rule: Rule::FixedPoint("a->aabc, b->bbc, c->acc"),
        },
        Self {
            name: "keranen",
            about: "four letters and no Abelian square",
            rule: Rule::FixedPoint(KERANEN),
        },
        Self {
            name: "rudin-shapiro",
            about: "whether 11 occurs oddly often in n, in binary",
            rule: Rule::Coded {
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
    /// The word of which [`Word::named`] gives the prefixes.
    pub fn named(name: &str) -> Result<Self, UnknownName> {
        let Some(named) = NamedWord::ALL.iter().find(|named| named.name == name) else {
            return Err(UnknownName(name.to_owned()));
        };
        let parse = |rules: &str| rules.parse::<Morphism>().expect(TESTED);
        let fixed_point = |rules: &str| Self::fixed_point(parse(rules)).expect(TESTED);
        Ok(match named.rule {
            Rule::FixedPoint(morphism) => fixed_point(morphism),
            Rule::Coded { morphism, coding } => {
                fixed_point(morphism).image(parse(coding)).expect(TESTED)
            }
            Rule::OwnRunLengths(digits) => Self::of(Source::OwnRunLengths(digits)),
        })
    }
}
