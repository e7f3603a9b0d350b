//! Sending for a word or a figure, and taking in what comes back.

use anyhow::{Context, Result, anyhow};
use clap::Parser;

use super::action::Source;
use super::app::{App, PopUp};
use super::clipboard;
use super::flags::in_one_line;
use crate::figure::Subject;
use crate::input::InputArgs;
use crate::prose::{counted, parse_number};
use crate::tui::job::{Shared, TOO_LONG};
use crate::tui::model::{Document, Export, FileJob, FileOutcome, Tone, typed_path, unquoted};

/// Fits the word pane of an 80-column window.
const DEFAULT_LENGTH: usize = 55;

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct InputFlags {
    #[command(flatten)]
    input: InputArgs,
}

pub fn load(app: &mut App, source: Source, argument: &str) -> Result<()> {
    app.model.file_job = Some(Shared::new(FileJob::Load(input(source, argument)?)));
    Ok(())
}

pub fn export(app: &mut App, subject: Subject, path: &str) -> Result<()> {
    let word = app.model.ready()?.word.clone();
    subject
        .limit()
        .check(word.len())
        .map_err(|limit| anyhow!("{limit}; go to a shorter prefix"))?;
    let export = Export { word, subject, path: typed_path(path), may_overwrite: false };
    app.model.file_job = Some(Shared::new(FileJob::Export(export)));
    Ok(())
}

/// Reads `SOURCE [LENGTH] [--FLAG …]`. The source needs no quotes, even with spaces in it.
fn input(kind: Source, argument: &str) -> Result<InputArgs> {
    let (source, flags) = argument.split_at(argument.find(" --").unwrap_or(argument.len()));
    let mut arguments = shlex::split(flags).context("a quotation mark is not closed")?;
    match kind {
        // Standard input is not to be had here, so a dash is a letter.
        Source::Text if argument == "-" => {
            arguments.extend(["--letters=auto", "-"].map(str::to_owned))
        }
        Source::Text => arguments.extend(["--".to_owned(), source.to_owned()]),
        Source::File => arguments.push(format!("--file={}", typed_path(source).display())),
        Source::Generator | Source::Morphism => {
            let (recipe, length) = split_off_length(source, kind)?;
            let flag = if kind == Source::Generator { "generate" } else { "morphism" };
            if !arguments.iter().any(|argument| argument.starts_with("--length")) {
                arguments.push(format!("--length={length}"));
            }
            arguments.push(format!("--{flag}={}", unquoted(recipe)));
        }
    }
    Ok(InputFlags::try_parse_from(arguments).map_err(in_one_line)?.input)
}

/// The recipe and the length in `fibonacci 100`. The length may be left out.
fn split_off_length(source: &str, kind: Source) -> Result<(&str, usize)> {
    let whole = (source, DEFAULT_LENGTH);
    let Some((recipe, last)) = source.rsplit_once(' ') else { return Ok(whole) };
    // In `0->01 1-> 10` the last number is an image, not a length.
    if recipe.trim_end().ends_with("->") {
        return Ok(whole);
    }
    // A word's name is one word, so what follows it can only be a length. Rules may end in anything,
    // but hardly in a number such as 1e3.
    let ends_in_parameter =
        recipe.trim_end().ends_with([':', ',']) || recipe.starts_with("repeat:");
    let must_be_length = match kind {
        Source::Generator => !ends_in_parameter,
        _ => last.contains(['e', 'E']) && last.parse::<f64>().is_ok(),
    };
    match parse_number(last) {
        Ok(length) => Ok((recipe, length)),
        Err(error) if must_be_length => Err(error.context("the length")),
        Err(_) => Ok(whole),
    }
}

/// Takes in the outcome of the file job that is wanted, if it has arrived.
pub fn receive(app: &mut App) {
    let model = &mut app.model;
    if app.files.is_given_up() && model.file_job.take().is_some() {
        return model.say(Tone::Error, TOO_LONG);
    }
    let Some(outcome) = model.file_job.as_ref().and_then(|job| app.files.take(job)) else { return };
    model.file_job = None;
    model.message = None;
    match outcome {
        Err(error) => model.complain(Err(error)),
        Ok(FileOutcome::Loaded(record, input)) => {
            let letters = counted(record.word.len(), "letter");
            model.say(Tone::Plain, format!("Loaded {letters}. Ctrl-Z undoes it."));
            model.show_notes(&record.notes);
            model.load(Document::new(record, *input));
            // The loaded word may be the answer to a task.
            model.keep_draft();
        }
        Ok(FileOutcome::Read(lesson)) => {
            let number = model.lessons.add(&lesson, None);
            model.start_lesson(number);
        }
        Ok(FileOutcome::ReadWork(work)) => {
            let outcome = model.take_in_work(work);
            model.complain(outcome);
        }
        Ok(FileOutcome::Saved(Export { subject, path, .. })) => {
            model.say(Tone::Plain, format!("Saved {} as {}.", subject.name(), path.display()));
        }
        Ok(FileOutcome::Refused(export)) => app.pop_up = Some(PopUp::Overwrite(export)),
        Ok(FileOutcome::Kept(command)) => clipboard::copy(app, command),
    }
}
