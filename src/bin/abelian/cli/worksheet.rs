//! `abelian worksheet`

use std::collections::BTreeSet;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::ValueEnum;

use super::cell::{self, Cell};
use super::output;
use super::roster::RosterArgs;
use super::rows::RowWriter;
use crate::figure::{note_on_fonts, worksheet};
use crate::lesson::{Lesson, Step, student_name};
use crate::prose::steps_named;

pub const EXAMPLES: &str = "\
Examples:
  abelian worksheet sheet.toml --roster class.csv --roster-column ID > sheets.tex
  abelian worksheet sheet.toml --student s01 --solutions > solutions.tex
  abelian worksheet sheet.toml --student s01 --format csv";

#[derive(clap::Args)]
pub struct Args {
    /// The lesson file
    lesson: PathBuf,

    /// Whose words to print; may be repeated
    #[arg(long, value_name = "NAME", value_parser = student_name)]
    student: Vec<String>,

    #[command(flatten)]
    roster: RosterArgs,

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
    let shows_solutions = args.solutions || !matches!(args.format, Format::Latex);
    let read = if shows_solutions { Lesson::read_with_solutions } else { Lesson::read };
    let lesson = read(&args.lesson)?;
    for note in &lesson.notes {
        output::note(note);
    }
    let mut names = args.roster.read()?.map(|roster| roster.names()).unwrap_or_default();
    for name in &args.student {
        ensure!(
            !names.contains(name),
            "{name} is named twice; two students of one name would get the same words"
        );
        names.push(name.clone());
    }
    if names.is_empty() {
        if lesson.has_drawn_words() {
            output::note(
                "the drawn words are only samples; --student NAME or --roster FILE prints students' own",
            );
        }
        // With no student named, there is one sheet, for the empty name.
        names.push(String::new());
    }
    let sheets: Vec<(&str, Lesson)> =
        names.iter().map(|name| (name.as_str(), lesson.for_student(name))).collect();
    if args.solutions {
        note_unsolved_tasks(&sheets);
    }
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
            let card = step.card();
            let solution = solution_in_row(step, lesson.version, args.solutions);
            out.row(&[
                Cell::Text(student),
                number.into(),
                Cell::Text(&card.word.to_string()),
                Cell::Text(&card.wording()),
                solution.as_deref().map_or(Cell::Missing, Cell::Text),
            ])?;
        }
    }
    out.finish()
}

fn note_unsolved_tasks(sheets: &[(&str, Lesson)]) {
    let exercises = sheets.iter().flat_map(|(_, lesson)| lesson.exercises());
    let unsolved = exercises.filter(|(_, step)| step.task.is_some() && step.solution().is_none());
    let steps = Vec::from_iter(unsolved.map(|(number, _)| number).collect::<BTreeSet<_>>());
    if !steps.is_empty() {
        output::note(format!(
            "a bounded search found no word for {}; make sure that there is one, and give it as answer unless the task is given a drawn word",
            steps_named(&steps)
        ));
    }
}

fn solution_in_row(step: &Step, version: u32, wants_solutions: bool) -> Option<String> {
    // Scripts know the rows of an older lesson, where a task without an answer has an empty cell.
    let is_only_found = step.task.as_ref().is_some_and(|task| task.answer.is_none());
    if is_only_found && version < 3 && !wants_solutions {
        return None;
    }
    let of_author = || step.card().solution_text.filter(|_| step.is_marked_by_lecturer());
    step.solution().or_else(|| of_author().map(|text| text.to_string()))
}
