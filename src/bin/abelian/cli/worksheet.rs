//! `abelian worksheet`

use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::ValueEnum;

use super::cell::{self, Cell};
use super::output;
use super::rows::RowWriter;
use crate::figure::{note_on_fonts, worksheet};
use crate::lesson::{Lesson, student_name};

pub const EXAMPLES: &str = "\
Examples:
  abelian worksheet sheet.toml --student s01 --student s02 > sheets.tex
  abelian worksheet sheet.toml --student s01 --solutions > solutions.tex
  abelian worksheet sheet.toml --student s01 --format csv";

#[derive(clap::Args)]
pub struct Args {
    /// The lesson file
    lesson: PathBuf,

    /// Whose words to print; may be repeated
    #[arg(long, value_name = "NAME", value_parser = student_name)]
    student: Vec<String>,

    /// Fill in the answers
    #[arg(long)]
    solutions: bool,

    /// LaTeX, or a row for each exercise with its solution
    #[arg(long, value_enum, default_value = "latex")]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    #[value(alias = "tex")]
    Latex,
    Csv,
    Json,
}

pub fn run(args: &Args) -> Result<()> {
    let lesson = Lesson::read(&args.lesson)?;
    for note in &lesson.notes {
        output::note(note);
    }
    for (index, name) in args.student.iter().enumerate() {
        ensure!(
            !args.student[..index].contains(name),
            "{name} is named twice; two students of one name would get the same words"
        );
    }
    if args.student.is_empty() && lesson.has_drawn_words() {
        output::note("the drawn words are only samples; --student NAME prints a student's own");
    }
    // With no student named, there is one sheet, for the empty name.
    let names = if args.student.is_empty() { &[String::new()] } else { &args.student[..] };
    let sheets: Vec<(&str, Lesson)> =
        names.iter().map(|name| (name.as_str(), lesson.for_student(name))).collect();
    let format = match args.format {
        Format::Latex => {
            let document = worksheet::document(&sheets, args.solutions);
            if let Some(note) = note_on_fonts(&document) {
                output::note(note);
            }
            return output::print(document.as_bytes());
        }
        Format::Csv => cell::Format::Csv,
        Format::Json => cell::Format::Json,
    };
    let mut out = RowWriter::new(format, &["student", "step", "word", "question", "solution"]);
    for (student, lesson) in &sheets {
        for (number, step) in lesson.exercises() {
            let word = step.shown_word().to_string();
            let solution = step.solution();
            let question = step.question.map_or(step.text.clone(), |question| question.prompt());
            out.row(&[
                Cell::Text(student),
                number.into(),
                Cell::Text(&word),
                Cell::Text(&question),
                solution.as_deref().map_or(Cell::Missing, Cell::Text),
            ])?;
        }
    }
    out.finish()
}
