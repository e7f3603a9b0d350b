//! `abelian mark`

mod archive;
mod class;
mod files;
mod notes;
mod report;
mod student;
mod submitter;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use rayon::prelude::*;

use self::class::Class;
use self::files::Files;
use self::student::MarkedStudent;
use super::cell::Format;
use super::output;
use super::roster::RosterArgs;
use crate::gradebook::{OwnMarks, Roster};
use crate::lesson::Lesson;

pub const EXAMPLES: &str = "\
Examples:
  abelian mark sheet.toml handed-in.zip
  abelian mark sheet.toml handed-in.zip --marks proofs.csv --summary
  abelian mark sheet.toml handed-in.zip --roster class.csv --roster-column ID --fill Grade > out.csv

Two files from one student are merged step by step. A file that cannot be marked is named, the
others are marked, and the exit status is 2.";

#[derive(clap::Args)]
pub struct Args {
    /// The lesson file
    lesson: PathBuf,

    /// The students' files of answers, folders of them, or the zip file from a course site
    #[arg(required = true)]
    answers: Vec<PathBuf>,

    #[command(flatten)]
    roster: RosterArgs,

    /// Your own marks, for proofs or to overrule the program: CSV with student,step,points
    #[arg(long, value_name = "FILE")]
    marks: Option<PathBuf>,

    /// Print the roster as it came, with the points in this column, for the course site to import
    #[arg(long, value_name = "COLUMN", requires = "roster")]
    fill: Option<String>,

    /// A row for each student, with the number of right answers and the points (for a lesson
    /// of version 1 or 2, the points need --marks)
    #[arg(long)]
    summary: bool,

    /// Aligned text, CSV with a header, or JSON Lines
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    ensure!(
        args.fill.is_none() || args.format != Format::Json,
        "--fill prints the roster in its own format, so it cannot go with --format json"
    );
    let lesson = Lesson::read(&args.lesson)?;
    for note in &lesson.notes {
        output::note(note);
    }
    ensure!(
        lesson.exercises().next().is_some(),
        "{} has no question or task to mark",
        args.lesson.display()
    );
    let mut roster = args.roster.read()?;
    let own_files = [&args.lesson].into_iter().chain(&args.roster.roster).chain(&args.marks);
    let own_files: Vec<_> = own_files.map(PathBuf::as_path).collect();
    let mut files = Files::read(&args.answers, &own_files, &lesson);
    if let Some(roster) = &roster {
        files.check_accounts(roster);
    }
    let class = Class::of(files, &lesson);
    let mut is_any_left_out = class.has_unmarked;
    if let Some(roster) = &mut roster {
        roster.keep_hashes_where_used(|name| class.hand_ins.contains_key(name));
    }
    let students = marked(class, roster.as_ref(), &lesson, args)?;

    notes::about_files(&lesson, &students);
    if let Some(roster) = &roster {
        notes::about_roster(&students, roster, args.fill.is_some());
    }
    notes::about_own_marks(&students);
    if args.summary || args.fill.is_some() {
        notes::about_unmarked_texts(&lesson, &students);
    }
    if let (Some(roster), Some(column)) = (&roster, &args.fill) {
        let (enrolled, strangers) = students.split_at(roster.students.len());
        is_any_left_out |= !strangers.is_empty();
        report::filled_roster(enrolled, roster, column)?;
    } else if args.summary {
        report::summary(&students, args.format, lesson.version >= 3 || args.marks.is_some())?;
    } else {
        report::answers(&students, args.format, args.marks.is_some())?;
    }
    Ok(if is_any_left_out { ExitCode::from(2) } else { ExitCode::SUCCESS })
}

/// The students of the roster in its order, and then any others by name.
fn marked(
    mut class: Class,
    roster: Option<&Roster>,
    lesson: &Lesson,
    args: &Args,
) -> Result<Vec<MarkedStudent>> {
    let mut names = roster.map(Roster::names).unwrap_or_default();
    let mut hand_ins: Vec<_> = names.iter().map(|name| class.hand_ins.remove(name)).collect();
    for (name, hand_in) in class.hand_ins {
        names.push(name);
        hand_ins.push(Some(hand_in));
    }
    let own_marks = match &args.marks {
        Some(path) => OwnMarks::read(path, lesson, &names)?,
        None => OwnMarks::default(),
    };
    if let Some(path) = args.marks.as_ref().filter(|_| own_marks.is_empty()) {
        output::note(format!("no row of {} has points", path.display()));
    }
    let students = names.into_par_iter().zip(hand_ins);
    Ok(students
        .map(|(name, hand_in)| MarkedStudent::new(name, hand_in, lesson, &own_marks))
        .collect())
}
