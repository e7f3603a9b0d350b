//! Sending for a word or a figure, and taking in what comes back.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use clap::Parser;

use super::{editing, lessons};
use crate::figure::Subject;
use crate::input::InputArgs;
use crate::prose::{counted, parse_number};
use crate::setup::View;
use crate::tui::keymap::Errand;
use crate::tui::state::{PopUp, State, Tone};
use crate::tui::work::{Chore, Export, Report, Shared};

/// Fits the word pane of an 80-column window.
const DEFAULT_LENGTH: usize = 55;

#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Flags {
    #[command(flatten)]
    input: InputArgs,
}

pub(super) fn send(state: &mut State, errand: Errand, argument: &str) -> Result<()> {
    let chore = match errand {
        Errand::Word | Errand::Open | Errand::Generate | Errand::Morphism => {
            Chore::Load(input(errand, argument)?)
        }
        Errand::Export | Errand::ExportMap => {
            let word = state.current().context("the periods are not ready")?.word.clone();
            let under_cursor = (state.view == View::Map).then_some(state.map.cursor);
            let subject = match errand {
                Errand::ExportMap => Subject::Map(state.selected),
                _ => Subject::Factorization(
                    under_cursor.or(state.selected).context("no period is selected")?,
                ),
            };
            subject
                .limit()
                .check(word.len())
                .map_err(|limit| anyhow!("{limit}; go to a shorter prefix"))?;
            Chore::Export(Export { word, subject, path: path(argument), may_overwrite: false })
        }
    };
    state.errand = Some(Shared::new(chore));
    Ok(())
}

/// Reads `SOURCE [LENGTH] [--FLAG …]`. The source needs no quotes, even with spaces in it.
fn input(errand: Errand, argument: &str) -> Result<InputArgs> {
    let (source, flags) = argument.split_at(argument.find(" --").unwrap_or(argument.len()));
    let mut arguments = shlex::split(flags).context("a quotation mark is not closed")?;
    // In `0->01 1-> 10` the last number is an image, not a length.
    let length = source.rsplit_once(' ').filter(|(before, _)| !before.trim_end().ends_with("->"));
    let length = length.and_then(|(before, last)| Some((before, parse_number(last).ok()?)));
    match errand {
        Errand::Word => arguments.extend(["--".to_owned(), source.to_owned()]),
        Errand::Open => arguments.push(format!("--file={}", path(source).display())),
        _ => {
            let (recipe, length) = length.unwrap_or((source, DEFAULT_LENGTH));
            let flag = if errand == Errand::Generate { "generate" } else { "morphism" };
            if !arguments.iter().any(|argument| argument.starts_with("--length")) {
                arguments.push(format!("--length={length}"));
            }
            arguments.push(format!("--{flag}={}", unquoted(recipe)));
        }
    }
    let parsed = Flags::try_parse_from(arguments).map_err(|error| {
        let report = error.to_string();
        anyhow!("{}", report.lines().next().unwrap_or_default().trim_start_matches("error: "))
    });
    Ok(parsed?.input)
}

fn unquoted(text: &str) -> &str {
    let within = |quote| text.trim().strip_prefix(quote)?.strip_suffix(quote);
    within('\'').or_else(|| within('"')).unwrap_or(text.trim())
}

/// A path as it would be typed in a shell, or dropped on the window.
pub(super) fn path(typed: &str) -> PathBuf {
    let in_home =
        unquoted(typed).strip_prefix("~/").and_then(|rest| Some(dirs::home_dir()?.join(rest)));
    in_home.unwrap_or_else(|| unquoted(typed).into())
}

pub(super) fn receive(state: &mut State, report: Report) {
    match report {
        Report::Loaded(record, input) => {
            let loaded =
                format!("Loaded {}. Ctrl-Z undoes it.", counted(record.word.len(), "letter"));
            state.say(Tone::Plain, loaded);
            editing::show_notes(state, &record.notes);
            editing::load(state, editing::document(record, *input));
        }
        Report::Read(lesson) => {
            state.course.lessons.push(lesson);
            lessons::start(state, state.course.lessons.len() - 1);
        }
        Report::Saved(Export { subject, path, .. }) => {
            let what = match subject {
                Subject::Factorization(period) => format!("the factorization {period}"),
                Subject::Map(_) => "the period map".to_owned(),
            };
            state.say(Tone::Plain, format!("Saved {what} as {}.", path.display()));
        }
        Report::Refused(export) => state.pop_up = Some(PopUp::Overwrite(export)),
    }
}
