//! Each student's own words. A mark depends on them, so the way they are drawn can never change.
//!
//! The seed of `random:SIGMA` is the [`fingerprint`] of name, title, step and attempt. Attempts
//! count from 0, until a word has two different letters, solves no task as it stands, and gives
//! each question on it something to find: a period of the kind asked for, or a pair that is born.
//! After 500 attempts the student gets the word of the empty name.

use abelian_periods::Word;

use super::fingerprint::fingerprint;
use super::{Lesson, Step, Work};

const TRIES: u32 = 500;

#[derive(Clone, Copy, Debug)]
pub struct RandomWord {
    pub sigma: u32,
    pub length: usize,
    /// Whether the word's letters are 0, 1, 2, … in place of a, b, c, …, so that they can be added.
    pub has_digits: bool,
}

impl RandomWord {
    fn word(self, seed: u64) -> Word {
        let word = Word::random(self.sigma, self.length, seed);
        if !self.has_digits {
            return word;
        }
        Word::from_letters(word.spell(0..word.len()).map(|letter| letter.as_bytes()[0] - b'a'))
    }
}

impl Lesson {
    /// A copy of the lesson with this student's words. Where no word worth asking about is drawn,
    /// the step keeps its sample word.
    pub fn for_student(&self, student: &str) -> Self {
        let mut lesson = self.clone();
        for index in 0..self.steps.len() {
            lesson.draw(student, index);
        }
        lesson
    }

    /// A copy of the lesson with the words that `work` is about.
    ///
    /// A file may spell its name with an invisible character. An earlier release drew other words
    /// for that spelling, but a student who wrote the file by hand may have had those of the plain
    /// name. The answers show which; if it is the plain name, the work forgets the spelling.
    pub fn as_answered(&self, work: &mut Work) -> Self {
        let for_name = self.for_student(&work.student);
        let Some(spelling) = &work.spelling else { return for_name };
        let for_spelling = self.for_student(spelling);
        if for_spelling.right_answers(work) >= for_name.right_answers(work) {
            return for_spelling;
        }
        work.spelling = None;
        for_name
    }

    /// Gives a word to the step, if it draws one, and to the later steps that keep its word.
    /// Returns false if no word would do.
    pub(super) fn draw(&mut self, student: &str, index: usize) -> bool {
        let Some(drawing) = self.steps[index].drawing else { return true };
        let sharers = 1 + self.steps[index + 1..].iter().take_while(|step| step.keeps_word).count();
        let steps = &mut self.steps[index..index + sharers];
        let suits = |word: &Word, step: &Step| {
            let shown = word.factor(0..step.screen.prefix.unwrap_or(drawing.length));
            step.question.as_ref().is_none_or(|question| question.is_worth_asking(&shown))
                && step.task.as_ref().is_none_or(|task| task.is_worth_setting(&shown))
        };
        let step_number = (index + 1).to_string();
        for attempt in 0..TRIES {
            let seed = fingerprint(&[student, &self.title, &step_number, &attempt.to_string()]);
            let word = drawing.word(seed);
            if word.alphabet().len() > 1 && steps.iter().all(|step| suits(&word, step)) {
                for step in steps {
                    step.word = word.clone();
                }
                return true;
            }
        }
        false
    }
}
