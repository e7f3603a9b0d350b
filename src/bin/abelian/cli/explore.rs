//! `abelian` and `abelian explore`

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use super::output;
use crate::environment;
use crate::host::{Host, ThisHost, check_folder_writable};
use crate::input::{InputArgs, Limit, Note, Record};
use crate::lesson::{Lesson, Work, student_name};
use crate::screen::ViewName;
use crate::tui::{self, Flags, Options, Student, ThemeName};

pub fn run(args: Flags) -> Result<ExitCode> {
    let Flags { theme, ascii, screen, input, .. } = args;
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
    screen.check_against(&record.word)?;
    let theme = ThemeName::resolve(theme);
    let ascii = ascii || !environment::has_unicode();
    tui::run(Options { record, input, screen, lessons, student, theme, ascii })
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
        Work::stored_at(path, &lessons[0], &name)
            .with_context(|| format!("{} is left as it is", path.display()))?;
        ThisHost::check_writable(path).with_context(|| cannot_save(path))?;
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
    Some(Work::read(answers).ok()?.student)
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
