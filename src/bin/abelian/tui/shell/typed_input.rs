//! The arguments of the commands that load a word: a source, and then any flags of a command line.
//!
//! The source needs no quotes, even with spaces in it, as in `:open my word.txt --range 1:100`.

use anyhow::{Context, Result, ensure};
use clap::Parser;

use super::flags::in_one_line;
use crate::input::InputArgs;
use crate::prose::parse_number;
use crate::tui::model::{typed_path, unquoted};

/// This many letters fit the word pane of an 80-column window.
const DEFAULT_LENGTH: usize = 55;

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct InputFlags {
    #[command(flatten)]
    input: InputArgs,
}

/// Reads the argument of `:word`.
pub fn text(argument: &str) -> Result<Box<InputArgs>> {
    let (text, mut input) = source_and_flags(argument)?;
    input.word = Some(text.to_owned());
    Ok(Box::new(input.without_stdin()))
}

/// Reads the argument of `:open`.
pub fn file(argument: &str) -> Result<Box<InputArgs>> {
    let (path, input) = source_and_flags(argument)?;
    Ok(Box::new(InputArgs { file: Some(typed_path(path)), ..input }))
}

/// Reads the argument of `:generate`.
pub fn generator(argument: &str) -> Result<Box<InputArgs>> {
    // A name is one word, so what follows it can only be a length, unless the name takes a list.
    let (recipe, input) = recipe_and_flags(argument, |recipe, _| {
        !recipe.trim_end().ends_with([':', ',']) && !recipe.starts_with("repeat:")
    })?;
    Ok(Box::new(InputArgs { generate: Some(recipe), ..input }))
}

/// Reads the argument of `:morphism`.
pub fn morphism(argument: &str) -> Result<Box<InputArgs>> {
    // Rules may end in anything, but hardly in a number such as 1e3.
    let (rules, input) = recipe_and_flags(argument, |_, last| {
        last.contains(['e', 'E']) && last.parse::<f64>().is_ok()
    })?;
    Ok(Box::new(InputArgs { morphism: Some(rules), ..input }))
}

fn source_and_flags(argument: &str) -> Result<(&str, InputArgs)> {
    let (source, flags) = argument.split_at(argument.find(" --").unwrap_or(argument.len()));
    let flags = shlex::split(flags).context("a quotation mark is not closed")?;
    let input = InputFlags::try_parse_from(flags).map_err(in_one_line)?.input;
    ensure!(!input.names_a_source(), "the word is given twice: before the flags, and among them");
    Ok((source, input))
}

/// A generator or a morphism, and the flags with its length among them.
fn recipe_and_flags(
    argument: &str,
    must_be_length: fn(&str, &str) -> bool,
) -> Result<(String, InputArgs)> {
    let (source, mut input) = source_and_flags(argument)?;
    ensure!(
        !input.has_flags_for_files(),
        "--lines, --record, --encoding and --file-format go with a file"
    );
    let (recipe, length) = split_off_length(source, must_be_length)?;
    input.length.get_or_insert(length);
    Ok((unquoted(recipe).to_owned(), input))
}

/// The recipe and the length in `fibonacci 100`. The length may be left out. `must_be_length` says
/// whether the last word, after the rest, is meant as a length even if it cannot be read as one.
fn split_off_length(source: &str, must_be_length: fn(&str, &str) -> bool) -> Result<(&str, usize)> {
    let whole = (source, DEFAULT_LENGTH);
    let Some((recipe, last)) = source.rsplit_once(' ') else { return Ok(whole) };
    // In `0->01 1-> 10` the last number is an image, not a length.
    if recipe.trim_end().ends_with("->") {
        return Ok(whole);
    }
    match parse_number(last) {
        Ok(length) => Ok((recipe, length)),
        Err(error) if must_be_length(recipe, last) => Err(error.context("the length")),
        Err(_) => Ok(whole),
    }
}
