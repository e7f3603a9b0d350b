//! What `--generate` and `--morphism` ask of the library, and its errors with the program's advice.

use abelian_periods::{InfiniteWord, Morphism, MorphismError, NamedWord, Word};
use anyhow::{Context, Error, Result, anyhow, bail, ensure};

use super::letters::Reading;
use super::record::Note;
use crate::host::{Host, ThisHost};
use crate::prose::{closest, counted};

/// The generators that take a parameter, with its form.
const FAMILIES: [(&str, &str); 3] =
    [("sturmian", "D1,D2,…"), ("repeat", "WORD"), ("random", "SIGMA")];

/// The word that `--generate` calls `recipe`.
pub(super) fn word(recipe: &str, seed: u64, reading: Reading) -> Result<InfiniteWord> {
    let (name, parameter) = recipe.split_once(':').unwrap_or((recipe, ""));
    let name = name.to_lowercase();
    if let Some((_, form)) = FAMILIES.iter().find(|(family, _)| *family == name) {
        ensure!(!parameter.trim().is_empty(), "{name} needs a parameter: {name}:{form}");
    }
    match name.as_str() {
        "sturmian" => {
            let directive: Vec<usize> = parameter.split(',').map(term).collect::<Result<_>>()?;
            Ok(InfiniteWord::sturmian(&directive))
        }
        "repeat" => {
            let unit = Reading { is_verbatim: true, ..reading }.split(parameter)?.word;
            ensure!(!unit.is_empty(), "repeat needs at least one letter to repeat");
            Ok(InfiniteWord::periodic(&unit))
        }
        "random" => {
            let sigma = parameter.trim().parse().ok().filter(|&sigma| sigma > 0);
            let sigma = sigma
                .context("random:SIGMA needs an alphabet size of 1 or more, as in random:4")?;
            Ok(InfiniteWord::random(sigma, seed))
        }
        _ => {
            let word = by_name(&name)?;
            ensure!(parameter.is_empty(), "{name} takes no parameter; --length sets its length");
            Ok(word)
        }
    }
}

fn term(text: &str) -> Result<usize> {
    let term = text.trim().parse::<u64>().ok().filter(|&term| term > 0);
    // No word is long enough to tell one huge term from another, and the page's usize has 32 bits.
    let term = term.map(|term| usize::try_from(term).unwrap_or(usize::MAX));
    term.with_context(|| format!("a directive sequence has whole numbers from 1, not “{text}”"))
}

/// As [`Word::named`], but an unknown name is answered with the known ones.
pub fn named(name: &str, length: usize) -> Result<Word> {
    Ok(by_name(name)?.prefix(length)?)
}

fn by_name(name: &str) -> Result<InfiniteWord> {
    let unknown = match InfiniteWord::named(name) {
        Ok(word) => return Ok(word),
        Err(unknown) => unknown,
    };
    let names = NamedWord::ALL.iter().map(|named| named.name);
    let names: Vec<&str> = names.chain(FAMILIES.map(|(family, _)| family)).collect();
    match closest(name, names.iter().copied()) {
        Some(meant) => bail!("{unknown}; did you mean {meant}?"),
        None => bail!("{unknown}; the names are {}", names.join(", ")),
    }
}

/// The word of `--morphism`, with a note if it is the fixed point of a power.
pub(super) fn fixed_point(
    rules: &str,
    start: Option<&str>,
) -> Result<(InfiniteWord, Option<Note>)> {
    let mut morphism = parse_morphism(rules)?;
    if let Some(start) = start {
        morphism = morphism.starting_with(start)?;
    }
    let word = InfiniteWord::fixed_point(morphism.clone()).map_err(with_advice)?;
    let power = morphism.prolongable_power()?;
    if power == 1 {
        return Ok((word, None));
    }
    let letter = morphism.start();
    let note = Note::plain(format!(
        "the image of {letter} does not start with {letter}, so this is the fixed point of the \
         morphism's power {power}"
    ));
    Ok((word, Some(note)))
}

/// What the user should know about how `rules` are read, if anything.
pub fn note_on(rules: &str) -> Option<Note> {
    parse_morphism(rules).ok()?.has_tuples().then(|| {
        Note::new(
            "a tuple such as (0,1) is read as one letter for each number: vectors are not letters",
            "for a list of letters, write [0,1]",
        )
    })
}

pub(super) fn parse_morphism(rules: &str) -> Result<Morphism> {
    rules.parse().map_err(with_advice)
}

pub(super) fn with_advice(error: MorphismError) -> Error {
    match error {
        MorphismError::NoRules | MorphismError::JoinedRules => {
            anyhow!("{error}, as in 'a->ab,b->a' (the quotes keep the shell off the >)")
        }
        MorphismError::NotProlongable { .. } => anyhow!("{error}; --start picks another letter"),
        MorphismError::StopsGrowing(length) => {
            anyhow!("the morphism stops growing at {}", counted(length, "letter"))
        }
        MorphismError::ErasesTooMuch(_) => anyhow!("{error}{}", ThisHost::LIMITS.advice),
        _ => error.into(),
    }
}
