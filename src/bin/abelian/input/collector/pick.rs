//! Which words of a file the user has asked for, decided from each header as it goes by.

use anyhow::{Error, Result, anyhow, bail};

use crate::prose::{clipped, counted};

/// The message about a missing record lists this many of the names that the file does have.
const LISTED: usize = 5;

/// Which words of a file are wanted.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Pick {
    #[default]
    All,
    /// The first word that is long enough to reach the range, if there is a range.
    First,
    /// The word that has this name or, if no word has it, this number.
    One(String),
    /// The word that has this name, even if the name looks like a number.
    Named(String),
}

/// What the reader of a format knows about a word before any of its letters.
pub struct Heading<'a> {
    /// The word's place in the file, from 1.
    pub number: usize,
    pub name: &'a str,
    /// The whole FASTA header, of which the name is the first field. Either can pick the word.
    pub header: &'a str,
}

/// What to do with the text of a word.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Decision {
    Keep,
    /// The word has the number that was asked for, but a later one may have that as its name.
    KeepAsFallback,
    Skip,
}

/// A [`Pick`], with what it must remember of the headers that have gone by.
pub struct Picker {
    pub pick: Pick,
    /// The number of the word that has the name asked for, once that word has been seen.
    number_of_named: Option<usize>,
    first_names: Vec<String>,
}

impl Picker {
    pub fn new(pick: Pick) -> Self {
        Self { pick, number_of_named: None, first_names: Vec::new() }
    }

    /// Decides on the next word of the file. `too_short` of the words before it were dropped for
    /// ending before the range starts. It is an error if two words have the name asked for.
    pub fn decide(&mut self, heading: &Heading, too_short: usize) -> Result<Decision> {
        let Heading { number, name, header } = *heading;
        if number <= LISTED {
            self.first_names.push(clipped(name, 40));
        }
        Ok(match &self.pick {
            Pick::All => Decision::Keep,
            Pick::First if number <= too_short + 1 => Decision::Keep,
            Pick::One(asked) | Pick::Named(asked) if asked == name || asked == header => {
                if let Some(earlier) = self.number_of_named {
                    bail!(
                        "the name {asked} is ambiguous: records {earlier} and {number} both have it; \
                         pick one by its number, as in --record '#{number}'"
                    );
                }
                self.number_of_named = Some(number);
                Decision::Keep
            }
            Pick::One(asked) if self.number_of_named.is_none() && gives_number(asked, heading) => {
                Decision::KeepAsFallback
            }
            Pick::First | Pick::One(_) | Pick::Named(_) => Decision::Skip,
        })
    }

    /// The error for a file of `words` words, none of which is the one `asked` for.
    pub fn no_such_record(&self, asked: &str, words: usize) -> Error {
        anyhow!(
            "there is no record {asked}; the file has {}: {}{}",
            counted(words, "word"),
            self.first_names.join(", "),
            if words > LISTED { ", …" } else { "" },
        )
    }
}

/// Whether `asked` picks this word by its number. If the second word is called `seq`, then `2`,
/// `#2` and `seq#2` all do. The last is how the word is shown when an earlier one has its name.
fn gives_number(asked: &str, heading: &Heading) -> bool {
    let without_name = match asked.strip_prefix(heading.name) {
        Some(rest) if rest.starts_with('#') => rest,
        _ => asked,
    };
    let digits = without_name.strip_prefix('#').unwrap_or(without_name);
    digits.parse() == Ok(heading.number)
}
