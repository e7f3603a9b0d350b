//! Each student's own words. A mark depends on them, so the way they are drawn can never change.

use abelian_periods::Word;
use anyhow::{Result, ensure};
use serde::Deserialize;
use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

use super::{Lesson, Step};
use crate::input::generate;
use crate::prose::visible;

const TRIES: u32 = 500;
const LONGEST_NAME: usize = 100;

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Drawing {
    pub sigma: u32,
    pub length: usize,
}

/// A name, the same however its spaces and accents were typed.
pub fn student_name(typed: &str) -> Result<String> {
    let name: String = typed.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect();
    ensure!(!name.is_empty(), "the student's name is empty");
    ensure!(
        name.chars().count() <= LONGEST_NAME,
        "the name “{}…” is past the limit of {LONGEST_NAME} characters",
        visible(&name.chars().take(20).collect::<String>())
    );
    Ok(name)
}

/// The first eight bytes, little-endian, of the SHA-256 of the fields, each followed by a zero byte.
pub(super) fn fingerprint(fields: &[&str]) -> u64 {
    let digest = Sha256::digest(fields.join("\0") + "\0");
    u64::from_le_bytes(std::array::from_fn(|at| digest[at]))
}

impl Lesson {
    /// With that student's words. One who draws no word worth asking about keeps the sample.
    pub fn for_student(&self, student: &str) -> Self {
        let mut lesson = self.clone();
        (0..self.steps.len()).for_each(|index| _ = lesson.draw(student, index));
        lesson
    }

    /// Gives a word to the step, if it draws one, and to those that keep it. False if none would do.
    pub(super) fn draw(&mut self, student: &str, index: usize) -> bool {
        let Some(Drawing { sigma, length }) = self.steps[index].drawing else { return true };
        let sharers = 1 + self.steps[index + 1..].iter().take_while(|step| step.keeps_word).count();
        let steps = &mut self.steps[index..index + sharers];
        let suits = |word: &Word, step: &Step| {
            let shown = word.factor(0..step.setup.prefix.unwrap_or(length));
            step.question.is_none_or(|question| question.is_worth_asking(&shown))
                && step.task.as_ref().is_none_or(|task| task.judge(&shown).is_err())
        };
        let seed = |attempt: u32| {
            fingerprint(&[student, &self.title, &(index + 1).to_string(), &attempt.to_string()])
        };
        let mut words = (0..TRIES).map(|attempt| generate::random(sigma, length, seed(attempt)));
        let found = words
            .find(|word| word.alphabet().len() > 1 && steps.iter().all(|step| suits(word, step)));
        found.inspect(|word| steps.iter_mut().for_each(|step| step.word = word.clone())).is_some()
    }
}
