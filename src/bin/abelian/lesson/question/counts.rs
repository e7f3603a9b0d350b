//! Questions that count a word's letters or its factors.

use abelian_periods::{Equivalence, Profile, Word};
use anyhow::{Result, bail, ensure};

use super::kind::{Kind, NeededKey, Question, Room, spaced};
use super::reply::{Reply, unreadable};
use crate::lesson::requirements::counts_of;
use crate::prose::{counted, label};

pub const PARIKH: Kind = Kind {
    name: "parikh",
    is_list: true,
    prompt: |_, _| "Give the Parikh vector.".to_owned(),
    form: |_, _| "each letter with its count, as in x:3 y:2".to_owned(),
    solution: |_, word| spaced(counts_of(word).iter().map(|(letter, n)| format!("{letter}:{n}"))),
    judge: Some(|_, word, reply| judge_parikh(word, reply)),
    ..Kind::USUAL
};

pub const COMPLEXITY: Kind = Kind {
    name: "complexity",
    needs: &[NeededKey::MaxLength],
    is_list: true,
    prompt: |question, _| {
        format!(
            "How many {} are there of each length from 1 to {}?",
            counted_things(question),
            question.max_length
        )
    },
    form: |question, _| format!("{}, with spaces between", counted(question.max_length, "number")),
    solution: |question, word| spaced(complexity(question, word).ok()?),
    judge: Some(judge_complexity),
    room: |question, _| Room::Boxes { first: 1, count: question.max_length },
    check: |question, word| Ok(question.equivalence.check(word)?),
    ..Kind::USUAL
};

fn judge_parikh(word: &Word, reply: Reply) -> Result<()> {
    let right = counts_of(word);
    let given = reply.counts()?;
    for (letter, count) in &right {
        let name = label(letter);
        let Some(given) = given.get(letter) else { bail!("the count of {name} is missing") };
        let side = if given < count { "more" } else { "less" };
        ensure!(given == count, "{name} occurs {side} often than {}", counted(given, "time"));
    }
    for (letter, &count) in &given {
        let occurs = word.alphabet().contains(letter);
        ensure!(occurs || count == 0, "{} does not occur in the word", label(letter));
    }
    Ok(())
}

fn counted_things(question: &Question) -> String {
    match question.equivalence {
        Equivalence::EQUAL => "different factors".to_owned(),
        other => format!("{} classes of factors", other.adjective()),
    }
}

fn complexity(question: &Question, word: &Word) -> Result<Vec<i64>> {
    let rows = Profile::under(question.equivalence, word)?.iter(1..=question.max_length);
    Ok(rows.map(|row| row.classes as i64).collect())
}

fn judge_complexity(question: &Question, word: &Word, reply: Reply) -> Result<()> {
    let given = reply.array(1)?;
    let most = question.max_length;
    let numbers = counted(most, "number");
    ensure!(given.len() == most, unreadable(format!("give {numbers}, for lengths 1 to {most}")));
    for (index, right) in complexity(question, word)?.into_iter().enumerate() {
        let given = given[index];
        let side = if given < right { "more" } else { "fewer" };
        let things = counted_things(question);
        ensure!(given == right, "of length {} there are {side} {things} than {given}", index + 1);
    }
    Ok(())
}
