//! The question whether a word meets the requirements of a `require` table.

use abelian_periods::Word;
use anyhow::{Result, bail};

use super::kind::{Kind, NeededKey, Question, as_yes_or_no, check_comparable};
use super::reply::Reply;
use crate::lesson::requirements::{first_unmet, wording_of};
use crate::prose::counted;
use crate::prose::reasons::sentence;

pub const HOLDS: Kind = Kind {
    name: "holds",
    since: 4,
    needs: &[NeededKey::Require],
    prompt: |question, _| {
        format!("Is it true that this word {}?", wording_of(&question.conditions))
    },
    form: |_, _| "yes or no".to_owned(),
    solution: |question, word| question.holds_for(word).map(as_yes_or_no),
    judge: Some(judge),
    explanation: |question, word| {
        let (condition, why) = first_unmet(&question.conditions, word)?;
        // A task's reason about a length speaks of the student's own word.
        if !condition.lengths.contains(&word.len()) {
            return Some(format!("The word has {}.", counted(word.len(), "letter")));
        }
        Some(sentence(&why.to_string()))
    },
    check: check_comparable,
    ..Kind::USUAL
};

fn judge(question: &Question, word: &Word, reply: Reply) -> Result<()> {
    let is_claimed = reply.yes_or_no()?;
    match first_unmet(&question.conditions, word) {
        Some((unmet, _)) if is_claimed => bail!("check again whether the word {}", unmet.wording),
        None if !is_claimed => {
            bail!("look again for what rules the word out, letter by letter if need be")
        }
        _ => Ok(()),
    }
}
