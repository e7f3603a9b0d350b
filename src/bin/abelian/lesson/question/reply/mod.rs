//! The one front door for typed answers. Every kind of question reads its answer through a
//! [`Reply`], so what one kind forgives, all do.
//!
//! A judge reads the whole of an answer before it judges any of it. So whether an answer is
//! [`Unreadable`] tells nothing of whether it is right, and the student can be told as they type.

mod counts;
mod factors;
mod items;
mod numbers;

use abelian_periods::Word;
use anyhow::{Result, bail};
pub use factors::Factor;
use items::{Item, plain};

use crate::prose::text::Text;

/// Why an answer has not the form that is asked for.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Unreadable(pub String);

pub fn unreadable(why: impl Into<String>) -> Unreadable {
    Unreadable(why.into())
}

/// The words that may stand around an answer without changing it, as people and Python write them.
const FILLERS: &str = "and the it is are there at dies letter position length lengths period periods \
    border borders choice st nd rd th h p m g w f array set counter dict";
const NOTHING: &str = "none never nothing no undefined ∅ ø emptyset varnothing -";

/// An answer as it was typed, to a question about `word`.
#[derive(Clone, Copy)]
pub struct Reply<'a> {
    typed: &'a str,
    word: &'a Word,
}

impl<'a> Reply<'a> {
    pub fn new(typed: &'a str, word: &'a Word) -> Self {
        Self { typed, word }
    }

    /// Whether `typed` has no visible character.
    pub fn is_blank(typed: &str) -> bool {
        plain(typed).trim().is_empty()
    }

    /// The items of an answer that names no letter.
    fn items(self) -> Vec<Item> {
        items::of(self.typed, &[])
    }

    /// The items of an answer that may name letters of the word.
    fn items_with_letters(self) -> Vec<Item> {
        items::of(self.typed, self.word.alphabet())
    }

    /// The keywords of the answer's items, without the fillers and the labels.
    fn keywords(self) -> Vec<String> {
        self.items().iter().filter(|item| !is_filler(item)).map(Item::keyword).collect()
    }

    /// Whether the answer says that there is nothing of the kind asked for.
    pub fn is_nothing(self) -> bool {
        match &self.keywords()[..] {
            [] => ["()", "[]", "{}"].iter().any(|empty| squeezed(self.typed).contains(empty)),
            [only] => NOTHING.split(' ').any(|known| known == only),
            _ => false,
        }
    }

    pub fn yes_or_no(self) -> Result<bool> {
        match &*self.keywords().join(" ") {
            "yes" | "y" | "true" => Ok(true),
            "no" | "n" | "false" => Ok(false),
            _ => bail!(unreadable("the answer is yes or no")),
        }
    }

    /// The number of one of the `choices`, from 1. A choice may be given by its own text, unless
    /// that is the number of a choice.
    pub fn choice(self, choices: &[Text]) -> Result<usize> {
        let count = choices.len();
        let among_choices = |number: i64| (1..=count).find(|&choice| choice as i64 == number);
        let typed = squeezed(self.typed);
        let by_text = |fold: fn(&str) -> String| {
            let is_it = |choice: &Text| {
                [false, true]
                    .iter()
                    .any(|&ascii| fold(&squeezed(&choice.shown(ascii))) == fold(&typed))
            };
            let mut numbers = (1..=count).filter(|&number| is_it(&choices[number - 1]));
            numbers.next().filter(|_| numbers.next().is_none())
        };
        let as_listed = || {
            let is_it =
                |number: &usize| typed == squeezed(&format!("{number}.{}", choices[number - 1]));
            (1..=count).find(is_it)
        };
        let chosen = typed.parse().ok().and_then(among_choices);
        let chosen = chosen
            .or_else(|| by_text(str::to_owned))
            .or_else(|| by_text(str::to_lowercase))
            .or_else(as_listed)
            .or_else(|| among_choices(self.number().ok()?));
        let form =
            || unreadable(format!("the answer is the number of a choice, from 1 to {count}"));
        Ok(chosen.ok_or_else(form)?)
    }

    /// The letter of the word that `text` stands for. It may be in another case or another width,
    /// if that leaves no doubt.
    fn letter(self, text: &str) -> Option<&'a String> {
        let alphabet = self.word.alphabet();
        let fold = |text: &str| plain(text).to_lowercase();
        alphabet.iter().find(|letter| *letter == text).or_else(|| {
            let mut alike = alphabet.iter().filter(|letter| fold(letter) == fold(text));
            alike.next().filter(|_| alike.next().is_none())
        })
    }
}

fn is_filler(item: &Item) -> bool {
    let is_name =
        item.text.starts_with(char::is_alphabetic) && !item.text.contains(['<', '>', '!', '≠']);
    (item.is_label && is_name) || is_filler_word(&item.keyword())
}

fn is_filler_word(keyword: &str) -> bool {
    FILLERS.split_whitespace().any(|known| known == keyword)
}

/// `text` in its plain form, without spaces, quotation marks, dollar signs or a closing full stop.
fn squeezed(text: &str) -> String {
    plain(text).replace([' ', '"', '$'], "").trim_end_matches(['.', '!']).to_owned()
}
