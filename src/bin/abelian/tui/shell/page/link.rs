//! What follows the `#` of the page's address: the explorer's flags, as `word=abaab&view=map`.
//!
//! Links are kept in notes, bookmarks and the browser's storage, so one that opens must always open.

use std::sync::LazyLock;

use abelian_periods::Progress;
use anyhow::{Context, Result, anyhow, ensure};
use clap::{Command, CommandFactory, Parser};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::flag::Flag;
use crate::host::{Host, ThisHost};
use crate::input::{InputArgs, Limit, Record, report_reading};
use crate::prose::{clipped, closest};
use crate::tui::job::TOO_LONG;
use crate::tui::shell::flags::{Flags, in_one_line};

/// Mail and chat programs end a link at many other signs.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b',').remove(b':').remove(b'/');

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
pub struct Link {
    #[command(flatten)]
    pub flags: Flags,

    /// The number of a built-in lesson to open, from 1.
    #[arg(long, conflicts_with = "lesson")]
    pub built_in: Option<usize>,
}

/// Each key of a link is looked up among the flags, so their table is made only once.
static COMMAND: LazyLock<Command> = LazyLock::new(Link::command);

/// A link is text from outside, in the grammar of the command line, so clap reads it as it would that.
pub fn read(link: &str) -> Result<Link> {
    let mut arguments = Vec::new();
    let mut words = Vec::new();
    for pair in link.split('&').filter(|pair| !pair.is_empty()) {
        // A form would make a space of a plus sign, but here that may be a letter.
        let pair = percent_decode_str(pair).decode_utf8().ok().context("it is not UTF-8")?;
        check_key(pair.split('=').next().unwrap_or_default())?;
        match pair.strip_prefix("word=") {
            Some(word) => words.push(word.to_owned()),
            None => arguments.push(format!("--{pair}")),
        }
    }
    ensure!(words.len() <= 1, "it has more than one word");
    arguments.push("--".to_owned());
    arguments.extend(words);
    let Link { mut flags, built_in } = Link::try_parse_from(arguments).map_err(in_one_line)?;
    ensure!(flags.answers.is_none(), "answers stay in the browser, so it cannot name a place");
    ensure!(flags.lesson.len() <= 1, "it has more than one lesson");
    flags.input = flags.input.without_stdin();
    Ok(Link { flags, built_in })
}

fn check_key(key: &str) -> Result<()> {
    let mut keys: Vec<&str> = COMMAND.get_arguments().filter_map(clap::Arg::get_long).collect();
    keys.push("word");
    if keys.contains(&key) {
        return Ok(());
    }
    let advice = match closest(key, keys) {
        Some(meant) => format!("did you mean {meant}?"),
        None => "a link looks like #word=abaababa&view=map".to_owned(),
    };
    Err(anyhow!("there is no key “{}”; {advice}", clipped(key, 30)))
}

/// The word of a link. With no input, it is empty.
pub fn word_of(input: &InputArgs) -> Result<Record> {
    if *input == InputArgs::default() {
        return Ok(Record::default());
    }
    ensure!(!input.reads_stdin(), "it says how to read a word, but gives none");
    let progress = Progress::new();
    if let Some(time) = ThisHost::LIMITS.time_for_a_job {
        progress.cancel_after(time);
    }
    let record =
        input.first_word(Limit::EXPLORER, &|done, size| report_reading(&progress, done, size));
    ensure!(record.is_ok() || progress.check().is_ok(), TOO_LONG);
    record
}

pub fn write(flags: &[Flag]) -> String {
    let pair = |key: &str, value: &str| format!("{key}={}", utf8_percent_encode(value, ESCAPED));
    let pairs = flags.iter().map(|flag| match flag {
        Flag::Valued(name, value) => pair(name, value),
        Flag::Switch(name) => (*name).to_owned(),
        Flag::Word(word) => pair("word", word),
    });
    pairs.collect::<Vec<_>>().join("&")
}
