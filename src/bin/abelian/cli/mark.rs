//! `abelian mark`

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, ensure};
use unicode_width::UnicodeWidthStr;

use super::cell::{Cell, Format};
use super::output;
use super::rows::RowWriter;
use crate::lesson::{Answers, Lesson};

pub const EXAMPLES: &str = "\
Examples:
  abelian mark sheet.toml handed-in/*.toml
  abelian mark sheet.toml handed-in/*.toml --summary --format csv > marks.csv

A file that cannot be marked is named, the others are marked, and the exit status is 2.";

/// In text, a longer answer pushes only its own row out of line.
const ANSWER_WIDTH: usize = 24;

#[derive(clap::Args)]
pub struct Args {
    /// The lesson file
    lesson: PathBuf,

    /// The students' files of answers
    #[arg(required = true)]
    answers: Vec<PathBuf>,

    /// A row for each student, with the number of right answers
    #[arg(long)]
    summary: bool,

    /// Aligned text, CSV with a header, or JSON Lines
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let lesson = Lesson::read(&args.lesson)?;
    for note in &lesson.notes {
        output::note(note);
    }
    ensure!(
        lesson.exercises().next().is_some(),
        "{} has no question or task to mark",
        args.lesson.display()
    );
    let mut class = BTreeMap::new();
    let mut status = ExitCode::SUCCESS;
    for path in &args.answers {
        if let Err(error) = take_in(path, &lesson, &mut class) {
            output::tell(&format!("error: {} is not marked: {error:#}", path.display()));
            status = ExitCode::from(2);
        }
    }
    let columns: &[&str] = if args.summary {
        &["student", "correct", "total"]
    } else {
        &["student", "step", "answer", "correct", "reason"]
    };
    let mut out = RowWriter::new(args.format, columns);
    let name_width = class.keys().map(|name| name.width()).max().unwrap_or(0);
    let answer_width = if args.summary { 0 } else { ANSWER_WIDTH };
    out.widen(&[name_width, 0, answer_width]);
    for (student, (path, answers)) in &mut class {
        let own = lesson.as_answered(answers);
        if answers.spelling.is_some() && own.has_drawn_words() {
            output::note(format!(
                "{} is marked on the words that were drawn for its name with an invisible character",
                path.display()
            ));
        }
        let mut correct = 0usize;
        let mut total = 0usize;
        for (number, step) in own.exercises() {
            let answer = answers.given.get(&number).map_or("", String::as_str);
            let reason = step.judge(answer).err().map(|why| why.to_string());
            let mark = usize::from(reason.is_none());
            correct += mark;
            total += 1;
            if !args.summary {
                out.row(&[
                    Cell::Text(student),
                    number.into(),
                    Cell::Text(answer),
                    mark.into(),
                    reason.as_deref().map_or(Cell::Missing, Cell::Text),
                ])?;
            }
        }
        if args.summary {
            out.row(&[Cell::Text(student), correct.into(), total.into()])?;
        }
    }
    out.finish()?;
    Ok(status)
}

/// Reads a file of answers into `class`, which holds each student's file and answers by name.
fn take_in<'a>(
    path: &'a Path,
    lesson: &Lesson,
    class: &mut BTreeMap<String, (&'a Path, Answers)>,
) -> Result<()> {
    let answers = Answers::read(path)?;
    answers.check_title(&lesson.title)?;
    if let Some((first_path, first)) = class.get(&answers.student) {
        let student = &answers.student;
        let first_path = first_path.display();
        ensure!(
            first.given == answers.given,
            "it is a second file from {student}, after {first_path}, and their answers differ"
        );
        output::note(format!("{} is a copy of {first_path}, and is marked once", path.display()));
        return Ok(());
    }
    for &step in answers.given.keys() {
        let is_exercise = lesson.exercises().any(|(number, _)| number == step);
        if !is_exercise {
            output::note(format!(
                "{} answers step {step}, which asks nothing; has the lesson changed?",
                path.display()
            ));
        }
    }
    class.insert(answers.student.clone(), (path, answers));
    Ok(())
}
