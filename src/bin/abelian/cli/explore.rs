//! `abelian` and `abelian explore`

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use abelian_periods::Word;
use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use super::output;
use crate::environment;
use crate::input::{InputArgs, Limit, Note, Record};
use crate::lesson::{Answers, Lesson, check_folder_writable, check_writable, student_name};
use crate::prose::counted;
use crate::screen::{Screen, ViewName};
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

    #[command(flatten)]
    screen: Screen,

    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let Args { theme, ascii, screen, input, .. } = args;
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
    check_against(&screen, &record.word)?;
    let theme = ThemeName::resolve(theme);
    let ascii = ascii || !environment::has_unicode();
    tui::run(Options { record, input, screen, lessons, student, theme, ascii })
}

fn check_against(screen: &Screen, word: &Word) -> Result<()> {
    ensure!(
        screen.prefix.is_none_or(|prefix| prefix <= word.len()),
        "--prefix is past the end of the word, which has {}",
        counted(word.len(), "letter")
    );
    if let Some(letter) = &screen.up_letter {
        ensure!(word.alphabet().contains(letter), "--up-letter: the word has no letter “{letter}”");
    }
    Ok(())
}

/// A file that was asked for by name must be fit to use before any work is done.
fn student(name: Option<String>, answers: Option<PathBuf>, lessons: &[Lesson]) -> Result<Student> {
    let is_folder =
        |path: &PathBuf| path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator);
    let folder = answers.clone().filter(is_folder);
    let file = answers.filter(|path| !is_folder(path));
    let named = name.or_else(|| name_in(file.as_deref()?));
    let is_login = named.is_none();
    let name = named.unwrap_or_else(login_name);
    let cannot_save = |path: &Path| format!("answers cannot be saved in {}", path.display());
    if let Some(path) = &file {
        ensure!(
            lessons.len() == 1,
            "a file of answers is for one lesson: give one --lesson, or name a folder"
        );
        Answers::none(&lessons[0].title, &name)
            .stored_at(path, &lessons[0])
            .with_context(|| format!("{} is left as it is", path.display()))?;
        check_writable(path).with_context(|| cannot_save(path))?;
    }
    if let Some(path) = &folder {
        check_folder_writable(path).with_context(|| cannot_save(path))?;
    }
    let folder = folder.or_else(|| Some(dirs::data_local_dir()?.join("abelian").join("answers")));
    Ok(Student { name, is_login, folder, file })
}

fn name_in(answers: &Path) -> Option<String> {
    if !answers.is_file() {
        return None;
    }
    Some(Answers::read(answers).ok()?.student)
}

fn login_name() -> String {
    for variable in ["USER", "USERNAME", "LOGNAME"] {
        if let Ok(login) = std::env::var(variable)
            && let Ok(name) = student_name(&login)
        {
            return name;
        }
    }
    "student".to_owned()
}
