//! `abelian mark`

mod class;
mod notes;
mod submitter;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use unicode_width::UnicodeWidthStr;

use self::class::{Class, HandIn};
use super::cell::{Cell, Format};
use super::output;
use super::roster::RosterArgs;
use super::rows::RowWriter;
use crate::lesson::{Lesson, Step};

pub const EXAMPLES: &str = "\
Examples:
  abelian mark sheet.toml handed-in
  abelian mark sheet.toml handed-in --roster class.csv --roster-column ID --summary --format csv

Two files from one student are merged step by step. A file that cannot be marked is named, the
others are marked, and the exit status is 2.";

/// In text, a longer answer pushes only its own row out of line.
const ANSWER_WIDTH: usize = 24;

#[derive(clap::Args)]
pub struct Args {
    /// The lesson file
    lesson: PathBuf,

    /// The students' files of answers, or folders of them
    #[arg(required = true)]
    answers: Vec<PathBuf>,

    #[command(flatten)]
    roster: RosterArgs,

    /// A row for each student, with the number of right answers and, from version 3, the points
    #[arg(long)]
    summary: bool,

    /// Aligned text, CSV with a header, or JSON Lines
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

struct MarkedStudent {
    name: String,
    /// The lesson, with the words that were drawn for this student.
    lesson: Lesson,
    hand_in: Option<HandIn>,
    changed_steps: Vec<usize>,
}

impl MarkedStudent {
    fn new(name: String, mut hand_in: Option<HandIn>, lesson: &Lesson) -> Self {
        let Some(HandIn { work, .. }) = &mut hand_in else {
            return Self { name, lesson: lesson.clone(), hand_in, changed_steps: Vec::new() };
        };
        let lesson = lesson.as_answered(work);
        let changed_steps = work.changed_steps(&lesson);
        Self { name, lesson, hand_in, changed_steps }
    }

    fn answer(&self, number: usize) -> &str {
        self.hand_in.as_ref().and_then(|hand_in| hand_in.work.answer(number)).unwrap_or_default()
    }

    /// Why the exercise of this `number` gets no mark, if it gets none.
    fn fault(&self, number: usize, step: &Step) -> Option<String> {
        let Some(HandIn { work, .. }) = &self.hand_in else {
            return Some("no file of answers".to_owned());
        };
        if let (None, Some(draft)) = (work.answer(number), work.draft(number)) {
            return Some(format!("no answer, only a draft: {draft}"));
        }
        let why = step.judge(self.answer(number)).err()?;
        if self.changed_steps.contains(&number) {
            return Some(format!("{why}; the exercise has changed since the file was saved"));
        }
        Some(why.to_string())
    }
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
    let roster = args.roster.names()?;
    let own_files: Vec<_> =
        [&args.lesson].into_iter().chain(&args.roster.roster).map(PathBuf::as_path).collect();
    let Class { mut hand_ins, has_unmarked } = Class::read(&args.answers, &own_files, &lesson);

    // The rows follow the roster, so that they can be pasted beside it. Any others come after.
    let mut students = Vec::new();
    for name in &roster {
        students.push(MarkedStudent::new(name.clone(), hand_ins.remove(name), &lesson));
    }
    for (name, hand_in) in hand_ins {
        students.push(MarkedStudent::new(name, Some(hand_in), &lesson));
    }
    notes::tell(&lesson, &students, &roster, args.summary);

    let columns: &[&str] = match (args.summary, lesson.version) {
        (false, _) => &["student", "step", "answer", "correct", "reason"],
        (true, ..3) => &["student", "correct", "total"],
        (true, 3..) => &["student", "correct", "total", "points", "possible"],
    };
    let mut out = RowWriter::new(args.format, columns);
    let name_width = students.iter().map(|student| student.name.width()).max().unwrap_or(0);
    out.widen(&[name_width, 0, if args.summary { 0 } else { ANSWER_WIDTH }]);
    for student in &students {
        if args.summary {
            out.row(&summary(student)[..columns.len()])?;
        } else {
            write_answers(&mut out, student)?;
        }
    }
    out.finish()?;
    Ok(if has_unmarked { ExitCode::from(2) } else { ExitCode::SUCCESS })
}

fn write_answers(out: &mut RowWriter, student: &MarkedStudent) -> Result<()> {
    for (number, step) in student.lesson.exercises() {
        let fault = student.fault(number, step);
        let mark = usize::from(fault.is_none());
        out.row(&[
            Cell::Text(&student.name),
            number.into(),
            Cell::Text(student.answer(number)),
            if step.is_marked_by_lecturer() { Cell::Missing } else { mark.into() },
            fault.as_deref().map_or(Cell::Missing, Cell::Text),
        ])?;
    }
    Ok(())
}

/// A student's row for `--summary`. It counts only the exercises that the program can judge, so
/// that all right answers give full marks.
fn summary(student: &MarkedStudent) -> [Cell<'_>; 5] {
    let mut correct = 0usize;
    let mut total = 0usize;
    let mut points = 0;
    let mut possible = 0;
    for (number, step) in student.lesson.exercises() {
        if step.is_marked_by_lecturer() {
            continue;
        }
        total += 1;
        possible += step.points;
        if student.fault(number, step).is_none() {
            correct += 1;
            points += step.points;
        }
    }
    [Cell::Text(&student.name), correct.into(), total.into(), points.into(), possible.into()]
}
