//! Each student's own words. A mark depends on them, so the way they are drawn can never change.
//!
//! Every seed is the [`fingerprint`] of the student's name, the lesson's title, the number of the
//! step, and the number of the attempt, from 0.
//!
//! - Of a list of words, a student gets the one at the first seed, modulo the length of the list.
//! - For `random`, each seed gives a word, as `random.rs` says. The student gets the first that
//!   suits all the steps that share it. After 500 attempts they get the word of the empty name.
//! - If such a step asks whether its word meets requirements, a coin is tossed for the answer. The
//!   student gets the first word with that answer, if there is one in 200 attempts.
//! - Requirements can make suitable words so scarce that some students would find none. The lesson
//!   finds that out as it opens, by attempts for the empty name. It then makes a list of the
//!   suitable words in up to 10,000 attempts, and draws from that list instead.

mod random;
#[cfg(test)]
mod tests;

use std::ops::Range;
use std::sync::Arc;

use abelian_periods::Word;
pub(super) use random::RandomWord;

use super::fingerprint::fingerprint;
use super::{Lesson, Step, Task, Work};

const TRIES: usize = 500;
const TRIES_FOR_A_TOSS: usize = 200;
/// Words are scarce unless this many different ones turn up in [`TRIES_FOR_PLENTY`] attempts.
const PLENTY: usize = 10;
const TRIES_FOR_PLENTY: usize = 200;
const TRIES_FOR_A_LIST: usize = 10_000;
/// The work for one run of attempts, in the units of the solver. Only requirements use it up.
const WORK: usize = 4_000_000;

#[derive(Clone, Debug)]
pub(super) enum Drawing {
    Random(RandomWord),
    Listed(Arc<[Word]>),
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
        let lot = Lot { lesson: self, index };
        let word = match &self.steps[index].drawing {
            None => return true,
            Some(Drawing::Random(random)) => lot.random_word(random, student),
            // The remainder is taken in 64 bits, since the page's `usize` has only 32.
            Some(Drawing::Listed(words)) => {
                words.get((lot.seed(student, "0") % words.len().max(1) as u64) as usize).cloned()
            }
        };
        let Some(word) = word else { return false };
        let sharers = lot.sharers();
        for step in &mut self.steps[sharers] {
            step.set_word(word.clone());
        }
        true
    }

    /// If requirements make the step's random words scarce, draws them from a list from now on, and
    /// gives its length.
    pub(super) fn list_words_if_scarce(&mut self, index: usize) -> Option<usize> {
        let Some(Drawing::Random(random)) = &self.steps[index].drawing else { return None };
        let words = Lot { lesson: self, index }.scarce_words(random)?;
        let count = words.len();
        self.steps[index].drawing = Some(Drawing::Listed(words.into()));
        Some(count)
    }
}

/// The drawing of the word of one step.
struct Lot<'a> {
    lesson: &'a Lesson,
    index: usize,
}

impl Lot<'_> {
    fn seed(&self, student: &str, attempt: &str) -> u64 {
        fingerprint(&[student, &self.lesson.title, &(self.index + 1).to_string(), attempt])
    }

    /// The step, and the later ones that keep its word.
    fn sharers(&self) -> Range<usize> {
        let later = self.lesson.steps[self.index + 1..].iter().take_while(|step| step.keeps_word);
        self.index..self.index + 1 + later.count()
    }

    fn steps(&self) -> &[Step] {
        &self.lesson.steps[self.sharers()]
    }

    fn random_word(&self, random: &RandomWord, student: &str) -> Option<Word> {
        let tosses = self.seed(student, "toss");
        let is_as_tossed = |word: &Word| {
            let answers = self.steps().iter().filter_map(|step| step.holds_for(word));
            answers.zip(0..u64::BITS).all(|(holds, bit)| holds == ((tosses >> bit) & 1 == 1))
        };
        let tossed = self.attempts(random, student, is_as_tossed).take(TRIES_FOR_A_TOSS);
        let any = self.attempts(random, student, |_| true).take(TRIES);
        tossed.chain(any).flatten().next()
    }

    /// The suitable words that can be found, or `None` if there are plenty.
    fn scarce_words(&self, random: &RandomWord) -> Option<Vec<Word>> {
        let is_given = |step: &Step| step.task.as_ref().is_some_and(Task::has_given_word);
        if random.conditions.is_empty() && !self.steps().iter().any(is_given) {
            return None;
        }
        let mut words = Vec::new();
        let attempts = self.attempts(random, "", |_| true).take(TRIES_FOR_A_LIST);
        for (attempt, word) in attempts.enumerate() {
            words.extend(word.filter(|word| !words.contains(word)));
            if words.len() == PLENTY && attempt < TRIES_FOR_PLENTY {
                return None;
            }
        }
        Some(words)
    }

    /// For each attempt, its word if that `is_wanted` and suits the steps. The attempts end only
    /// when their work is used up.
    fn attempts(
        &self,
        random: &RandomWord,
        student: &str,
        is_wanted: impl Fn(&Word) -> bool,
    ) -> impl Iterator<Item = Option<Word>> {
        let mut work_left = WORK;
        (0usize..).map_while(move |attempt| {
            if work_left == 0 {
                return None;
            }
            let word = random.word(self.seed(student, &attempt.to_string()), &mut work_left);
            Some(word.filter(|word| is_wanted(word) && self.suits(word, &mut work_left)))
        })
    }

    /// Whether `word` has two different letters, gives each question something to find, and leaves
    /// each task something to do that can be done.
    fn suits(&self, word: &Word, work_left: &mut usize) -> bool {
        let suits_step = |step: &Step| {
            let shown = step.shown_part_of(word);
            step.question.as_ref().is_none_or(|question| question.is_worth_asking(&shown))
                && step.task.as_ref().is_none_or(|task| {
                    task.is_worth_setting(&shown) && task.can_be_done_on(&shown, work_left)
                })
        };
        word.alphabet().len() > 1 && self.steps().iter().all(suits_step)
    }
}

impl Step {
    /// If the step asks whether its word meets requirements, the answer for `word`.
    pub(super) fn holds_for(&self, word: &Word) -> Option<bool> {
        self.question.as_ref()?.holds_for(&self.shown_part_of(word))
    }
}
