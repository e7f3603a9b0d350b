//! The commands that reach outside the explorer: loading, exporting and copying.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Parser;

use super::{editing, lessons};
use crate::figure::Subject;
use crate::input::InputArgs;
use crate::prose::{clipped, counted, parse_number};
use crate::setup::{Setup, View};
use crate::tui::keepsake;
use crate::tui::keymap::Errand;
use crate::tui::state::{PopUp, Request, State, Tone};
use crate::tui::work::{Chore, Export, Report, Shared};

/// Fits the word pane of an 80-column window.
const DEFAULT_LENGTH: usize = 55;
/// Terminals drop a longer clipboard sequence without a word.
const CLIPBOARD_BYTES: usize = 74_000;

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

pub(super) fn receive(state: &mut State, report: Report) -> Result<()> {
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
    Ok(())
}

fn copy(state: &mut State, text: String) {
    // A terminal that ignores the request does not say so, so the text is shown as well.
    state.say(
        Tone::Plain,
        format!(
            "Copied: {}",
            clipped(&text, (3 * usize::from(state.size.width)).saturating_sub(40))
        ),
    );
    state.requests.push(Request::Copy(text));
}

pub(super) fn copy_word(state: &mut State) -> Result<()> {
    let text = state.word().to_string();
    ensure!(
        text.len() <= CLIPBOARD_BYTES,
        "the word is past the clipboard's limit of 74,000 bytes; copy-command gives a way to it"
    );
    copy(state, text);
    if state.word().len() > usize::from(state.size.width) {
        state.say(Tone::Plain, format!("Copied {}.", counted(state.word().len(), "letter")));
    }
    Ok(())
}

pub(super) fn copy_period(state: &mut State) -> Result<()> {
    copy(state, state.selected.context("no period is selected")?.to_string());
    Ok(())
}

pub(super) fn copy_command(state: &mut State) -> Result<()> {
    let (is_map, is_trace) =
        (matches!(state.view, View::Map | View::Factors), state.view == View::Trace);
    let setup = Setup {
        view: state.view,
        prefix: Some(state.prefix).filter(|&prefix| prefix < state.word().len()),
        period: state.selected,
        only: state.filter,
        cell: Some(state.lens().cursor).filter(|_| is_map && state.lens().is_pinned),
        zoom: if is_map { state.lens().zoom } else { 0 },
        algorithm: is_trace.then_some(state.trace.algorithm),
        step: if is_trace { state.trace.step } else { 0 },
    };
    let command = keepsake::reopening_command(state.editor.document(), setup.to_arguments());
    copy(state, command.context("cannot save the word")?);
    Ok(())
}
