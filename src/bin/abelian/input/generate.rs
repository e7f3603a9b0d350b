//! Named, Sturmian, repeated and random words.

use std::sync::LazyLock;

use abelian_periods::Word;
use anyhow::{Context, Result, bail, ensure};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use serde::Deserialize;

use super::letters::Reading;
use super::morphism::Morphism;
use crate::prose::closest;

/// The generators that take a parameter, with its form.
const FAMILIES: [(&str, &str); 3] =
    [("sturmian", "D1,D2,…"), ("repeat", "WORD"), ("random", "SIGMA")];

/// An entry of `assets/words.toml`.
#[derive(Deserialize)]
pub struct Named {
    pub name: String,
    pub about: String,
    #[serde(flatten)]
    rule: Rule,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Rule {
    Morphic { morphism: String, coding: Option<String> },
    SelfDescribing { runs: String },
}

pub fn catalogue() -> &'static [Named] {
    #[derive(Deserialize)]
    struct Catalogue {
        word: Vec<Named>,
    }
    static CATALOGUE: LazyLock<Catalogue> = LazyLock::new(|| {
        toml::from_str(include_str!("../../../../assets/words.toml"))
            .expect("the tests parse this file")
    });
    &CATALOGUE.word
}

/// The first `length` letters of the word that `--generate` calls `recipe`.
pub(super) fn word(recipe: &str, length: usize, seed: u64, reading: Reading) -> Result<Word> {
    let (name, parameter) = recipe.split_once(':').unwrap_or((recipe, ""));
    let name = name.to_lowercase();
    if let Some((_, form)) = FAMILIES.iter().find(|(family, _)| *family == name) {
        ensure!(!parameter.trim().is_empty(), "{name} needs a parameter: {name}:{form}");
    }
    match name.as_str() {
        "sturmian" => sturmian(parameter, length),
        "repeat" => {
            let unit = Reading { is_verbatim: true, ..reading }.split(parameter)?.word;
            ensure!(!unit.is_empty(), "repeat needs at least one letter to repeat");
            let unit: Vec<&str> = unit.spell(0..unit.len()).collect();
            Ok(Word::from_letters(unit.iter().cycle().take(length)))
        }
        "random" => {
            let sigma = parameter.trim().parse().ok().filter(|&sigma| sigma > 0);
            let sigma = sigma
                .context("random:SIGMA needs an alphabet size of 1 or more, as in random:4")?;
            Ok(random(sigma, length, seed))
        }
        _ => {
            let word = named(&name, length)?;
            ensure!(parameter.is_empty(), "{name} takes no parameter; --length sets its length");
            Ok(word)
        }
    }
}

/// The first `length` letters of a word of the catalogue.
pub fn named(name: &str, length: usize) -> Result<Word> {
    match catalogue().iter().find(|entry| entry.name == name).map(|entry| &entry.rule) {
        Some(Rule::Morphic { morphism, coding }) => {
            let (word, _) = Morphism::parse(morphism)?.fixed_point(None, length)?;
            match coding {
                Some(coding) => Morphism::parse(coding)?.apply(&word),
                None => Ok(word),
            }
        }
        Some(Rule::SelfDescribing { runs }) => Ok(self_describing(runs, length)),
        None => {
            let names = catalogue().iter().map(|entry| entry.name.as_str());
            let names: Vec<&str> = names.chain(FAMILIES.map(|(family, _)| family)).collect();
            match closest(name, names.iter().copied()) {
                Some(meant) => bail!("no word is named “{name}”; did you mean {meant}?"),
                None => bail!("no word is named “{name}”; the names are {}", names.join(", ")),
            }
        }
    }
}

/// The limit of `s(k) = s(k−1)^d(k) · s(k−2)`, from `s(−1) = b` and `s(0) = a`.
fn sturmian(directive: &str, length: usize) -> Result<Word> {
    let term = |text: &str| {
        let term = text.trim().parse().ok().filter(|&term: &usize| term > 0);
        term.with_context(|| format!("a directive sequence has whole numbers from 1, not “{text}”"))
    };
    let directive: Vec<usize> = directive.split(',').map(term).collect::<Result<_>>()?;
    let mut older = vec![b'b'];
    let mut word = vec![b'a'];
    for &times in directive.iter().cycle() {
        if word.len() >= length {
            break;
        }
        let copies = std::iter::repeat_n(&word, times).chain([&older]);
        let longer = copies.flatten().copied().take(length).collect();
        older = std::mem::replace(&mut word, longer);
    }
    Ok(ascii(&word[..length]))
}

fn self_describing(digits: &str, length: usize) -> Word {
    let mut word = Vec::new();
    for (run, digit) in digits.bytes().cycle().enumerate().take(length) {
        // At the very start a run is described by its own first letter.
        let run_length = word.get(run).unwrap_or(&digit) - b'0';
        word.extend(std::iter::repeat_n(digit, run_length.into()));
    }
    ascii(&word[..length])
}

fn ascii(letters: &[u8]) -> Word {
    Word::new(&String::from_utf8_lossy(letters))
}

/// Over a, b, c, … or, past 26 letters, over the numbers from 0. A seed gives one word for ever.
pub fn random(sigma: u32, length: usize, seed: u64) -> Word {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let draws = (0..length).map(|_| (u128::from(rng.next_u64()) * u128::from(sigma)) >> 64);
    match sigma {
        ..=26 => ascii(&draws.map(|letter| b'a' + letter as u8).collect::<Vec<_>>()),
        _ => Word::from_letters(draws.map(|letter| letter.to_string())),
    }
}
