//! Questions that the lesson's author words: a choice, and a text for the lecturer to mark.

use anyhow::{Result, bail};

use super::kind::{Kind, NeededKey, Question, Room};
use super::reply::Reply;
use crate::prose::clipped;

pub const CHOICE: Kind = Kind {
    name: "choice",
    needs: &[NeededKey::Choices],
    form: |question, _| format!("the number of a choice, from 1 to {}", question.choices.len()),
    solution: |question, _| Some(question.right_choice.to_string()),
    judge: Some(|question, _, reply| judge_choice(question, reply)),
    room: |_, _| Room::Lines(0),
    check: |_, _| Ok(()),
    ..Kind::USUAL
};

pub const TEXT: Kind = Kind {
    name: "text",
    form: |_, _| "your answer, which your lecturer will mark".to_owned(),
    room: |_, _| Room::Lines(5),
    check: |_, _| Ok(()),
    ..Kind::USUAL
};

fn judge_choice(question: &Question, reply: Reply) -> Result<()> {
    let chosen = reply.choice(&question.choices)?;
    if chosen == question.right_choice {
        return Ok(());
    }
    match question.reasons.get(chosen - 1) {
        Some(reason) => {
            bail!("choice {chosen} is wrong. {}", reason.to_string().trim_end_matches('.'))
        }
        None => {
            let choice = clipped(&question.choices[chosen - 1].to_string(), 60);
            bail!("choice {chosen}, “{choice}”, is not the right one")
        }
    }
}
