//! `abelian` and `abelian explore`

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::process::ExitCode;

use abelian_periods::search::Measure;
use abelian_periods::{Algorithm, Filter, Period};
use anyhow::{Context, Result, ensure};
use clap::{ValueEnum, value_parser};

use super::{output, values};
use crate::environment;
use crate::input::{InputArgs, Limit, Note, Record};
use crate::lesson::{Answers, Lesson, check_folder_writable, check_writable, student_name};
use crate::prose::{counted, parse_number, parse_period};
use crate::setup::{RunOrder, Setup, TRACED, ViewName};
use crate::tui::{self, Options, Student, ThemeName};

#[derive(clap::Args)]
pub struct Args {
    /// The colours [default: auto, or mono if NO_COLOR is set or TERM has no colours]
    #[arg(long, value_enum)]
    theme: Option<ThemeName>,

    /// Draw with ASCII characters only, as where the locale is not UTF-8
    #[arg(long)]
    ascii: bool,

    /// Open a lesson of your own; may be repeated
    #[arg(long, value_name = "FILE")]
    lesson: Vec<PathBuf>,

    /// Whose answers and drawn words these are [default: as in --answers, or your login name]
    #[arg(long, value_name = "NAME", value_parser = student_name)]
    student: Option<String>,

    /// The file for the answers to --lesson, or a folder for those to any lesson
    #[arg(long, value_name = "PATH")]
    answers: Option<PathBuf>,

    /// The view to open
    #[arg(long, value_enum, default_value_t)]
    view: ViewName,

    /// The prefix to show
    #[arg(long, value_name = "N", value_parser = parse_number)]
    prefix: Option<usize>,

    /// The period to select
    #[arg(long, value_name = "H,P", value_parser = parse_period)]
    period: Option<Period>,

    /// The periods to list
    #[arg(long, value_name = "KIND", value_parser = values::filter(), default_value = "all")]
    only: Filter,

    /// Where to put the map's cursor
    #[arg(long, value_name = "H,P", value_parser = parse_period)]
    cell: Option<Period>,

    /// How many times to zoom in on the map
    #[arg(long, value_name = "N", default_value_t = 0)]
    zoom: u32,

    /// The algorithm to trace
    #[arg(long, value_name = "NAME", value_parser = values::algorithm(TRACED))]
    algorithm: Option<Algorithm>,

    /// The order of the list of Abelian runs
    #[arg(long, value_enum, value_name = "KEY")]
    sort: Option<RunOrder>,

    /// What the Search view measures; periods, runs and squares are the Abelian ones
    #[arg(long, value_name = "NAME", value_parser = values::measure())]
    measure: Option<Measure>,

    /// Keep the Search view to the words that use every letter
    #[arg(long)]
    all_letters: bool,

    /// The step of the trace, or the row of the list of Abelian runs
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = value_parser!(u32).range(1..))]
    step: u32,

    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let Args { theme, ascii, view, prefix, period, only, cell, zoom, algorithm, input, .. } = args;
    let lessons: Vec<_> =
        args.lesson.iter().map(|path| Lesson::read(path)).collect::<Result<_>>()?;
    let student = student(args.student, args.answers, &lessons)?;
    ensure!(
        io::stdout().is_terminal(),
        "the explorer needs a terminal; to write to a file or a pipe, use abelian periods"
    );
    ensure!(
        std::env::var_os("TERM").is_none_or(|term| term != "dumb"),
        "TERM=dumb cannot show the explorer; abelian periods prints plain text"
    );
    let has_input = input != InputArgs::default() || !io::stdin().is_terminal();
    let mut record =
        if has_input { output::first_word(&input, Limit::EXPLORER)? } else { Record::default() };
    if let Some(name) = input.word.as_ref().filter(|word| ViewName::from_str(word, false).is_ok()) {
        let advice = format!("--view {name} opens that view");
        record.notes.push(Note::new(format!("“{name}” is read as a word"), advice));
    }
    ensure!(
        prefix.is_none_or(|prefix| prefix <= record.word.len()),
        "--prefix is past the end of the word, which has {}",
        counted(record.word.len(), "letter")
    );
    let Args { sort, measure, all_letters, .. } = args;
    let setup = Setup {
        view,
        prefix,
        period,
        only,
        cell,
        zoom,
        algorithm,
        step: args.step as usize - 1,
        sort,
        measure,
        all_letters: Some(all_letters),
    };
    let theme = ThemeName::resolve(theme);
    let ascii = ascii || !environment::has_unicode();
    tui::run(Options { record, input, setup, lessons, student, theme, ascii })
}

/// A file that was asked for by name must be fit to use before any work is done.
fn student(name: Option<String>, answers: Option<PathBuf>, lessons: &[Lesson]) -> Result<Student> {
    let is_folder =
        |path: &PathBuf| path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
    let folder = answers.clone().filter(is_folder);
    let file = answers.filter(|path| !is_folder(path));
    let stored = || Some(Answers::read(file.as_ref().filter(|path| path.is_file())?).ok()?.student);
    let login = || {
        ["USER", "USERNAME", "LOGNAME"]
            .iter()
            .find_map(|key| student_name(&std::env::var(key).ok()?).ok())
    };
    let name = name.or_else(stored).or_else(login).unwrap_or_else(|| "student".to_owned());
    if let Some(path) = &file {
        ensure!(
            lessons.len() == 1,
            "a file of answers is for one lesson: give one --lesson, or name a folder"
        );
        Answers::none(&lessons[0].title, &name)
            .stored_at(path)
            .with_context(|| format!("{} is left as it is", path.display()))?;
    }
    if let Some(path) = file.as_ref().or(folder.as_ref()) {
        let outcome =
            if file.is_some() { check_writable(path) } else { check_folder_writable(path) };
        outcome.with_context(|| format!("answers cannot be saved in {}", path.display()))?;
    }
    let folder = folder.or_else(|| Some(dirs::data_local_dir()?.join("abelian").join("answers")));
    Ok(Student { name, folder, file })
}
