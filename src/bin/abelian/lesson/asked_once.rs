//! Telling whether the text of a step already asks its question.
//!
//! On the screen, the text and the program's prompt have a pane each. On paper they follow one
//! another, and “List the borders of your word. List all the borders” reads as two exercises.

use std::collections::BTreeSet;

/// The words with which a sentence asks for something.
const IMPERATIVES: &str =
    "calculate compute count decide determine find give list name say state write";
/// The words of prompts that do not tell one question from another.
const FILLERS: &str = "a all an and are at does each for from give has how is it letter list of that \
                       the there this to true which word";
/// A prompt may end in a proviso that starts with these words.
const PROVISO: &str = ", but for ";

/// What is left to print of `prompt` after `text`. Unless one sentence of the text asks for
/// something and has every word that matters in the prompt, that is the whole prompt.
pub(super) fn rest_of_prompt(prompt: &str, text: &str) -> String {
    let (question, proviso) = prompt.split_once(PROVISO).unwrap_or((prompt, ""));
    let mut needed = &stems(question) - &stems(FILLERS);
    // A plain “period” is an Abelian one, as it is everywhere in the explorer.
    if question.contains("Abelian period") && !stems(text).contains("classical") {
        needed.remove("abelian");
    }
    let asks_it = |sentence: &str| is_asking(sentence) && needed.is_subset(&stems(sentence));
    if !text.split_inclusive(['.', '?', '!', '\n']).any(asks_it) {
        return prompt.to_owned();
    }
    if proviso.is_empty() { String::new() } else { format!("Leave out {proviso}") }
}

fn is_asking(sentence: &str) -> bool {
    let first_word = sentence.split_whitespace().next().unwrap_or_default();
    sentence.ends_with('?')
        || IMPERATIVES.split(' ').any(|verb| verb.eq_ignore_ascii_case(first_word))
}

/// The words of `text`, in small letters and without a plural's s. A pair such as `1,3` is one
/// word.
fn stems(text: &str) -> BTreeSet<String> {
    let text = text.to_lowercase();
    let words = text.split(|c: char| !c.is_alphanumeric() && c != ',');
    let stems = words.map(|word| word.trim_matches(',').trim_end_matches('s'));
    stems.filter(|stem| !stem.is_empty()).map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::rest_of_prompt;

    #[test]
    fn a_prompt_is_left_out_only_if_the_text_asks_all_of_it() {
        let borders = "List all the borders, but for the empty word and the whole.";
        let rest = rest_of_prompt(borders, "Here is your word. Find its borders.");
        assert_eq!(rest, "Leave out the empty word and the whole.");
        let is_period = "Is (1,3) an Abelian period?";
        assert_eq!(rest_of_prompt(is_period, "Does it have the period (1,3)?"), "");
        for (prompt, text) in [
            (borders, "A border is a prefix that is also a suffix."),
            (is_period, "Is (3,1) an Abelian period?"),
            ("List all the Abelian periods.", "List the classical periods."),
            ("List all the non-trivial periods.", "List the periods."),
            ("Is it true that this word is not primitive?", "Is your word primitive?"),
        ] {
            assert_eq!(rest_of_prompt(prompt, text), prompt);
        }
    }
}
