//! A step as it is put to a student, in plain data. The terminal, the screen reader and the
//! worksheet all draw from this, so none of them words a question for itself.

use abelian_periods::{Period, Word};

use super::asked_once::rest_of_prompt;
use super::{Prompt, Step};
use crate::prose::text::Text;

pub struct Card {
    pub text: Text,
    /// The shown prefix of the step's word.
    pub word: Word,
    pub asked: Asked,
    /// If the answer is tied to the word, a sentence that keeps the word in sight while it is
    /// edited.
    pub reminder: Option<String>,
    pub points: usize,
    pub hint: Option<Text>,
    /// What the author says about the answer, for when it is known.
    pub solution_text: Option<Text>,
}

/// What the student is to give.
pub enum Asked {
    /// The step only shows something, and may be about this pair.
    Nothing(Option<Period>),
    /// A word that does a task. The task may fix its length.
    Word(Option<usize>),
    Answer(Prompt),
}

impl Step {
    pub fn card(&self) -> Card {
        let word = self.shown_word();
        let asked = match (&self.question, &self.task) {
            (Some(question), _) => Asked::Answer(question.put_for(&word)),
            (None, Some(task)) => Asked::Word(task.length()),
            (None, None) => Asked::Nothing(self.pair),
        };
        let [hint, solution_text] = [&self.hint, &self.solution_text].map(Option::clone);
        let reminder = self.given_word().map(|word| format!("The given word: {word}"));
        Card {
            text: self.text.clone(),
            word,
            asked,
            reminder,
            points: self.points,
            hint,
            solution_text,
        }
    }
}

impl Card {
    pub fn prompt(&self) -> Option<&Prompt> {
        if let Asked::Answer(prompt) = &self.asked { Some(prompt) } else { None }
    }

    /// What the prompt adds to the text, where it follows the text directly.
    pub fn rest_of_prompt(&self) -> String {
        let text = self.text.to_string();
        self.prompt().map(|prompt| rest_of_prompt(&prompt.text, &text)).unwrap_or_default()
    }

    /// What is asked, with any choices, on one line and without the word.
    pub fn wording(&self) -> String {
        let own = self.prompt().map(|prompt| prompt.text.clone()).filter(|text| !text.is_empty());
        let mut wording = own.unwrap_or_else(|| self.text.to_string());
        for (number, choice) in (1..).zip(self.prompt().iter().flat_map(|it| &it.choices)) {
            wording += &format!(" ({number}) {choice}");
        }
        wording
    }
}
