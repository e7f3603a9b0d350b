//! The lecturer's own marks, from a table with the columns `student`, `step` and `points`.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use super::points::Points;
use super::roster::{is_nearly, name_in};
use super::table::{self, Row, Table};
use crate::lesson::Lesson;
use crate::prose::{clipped, counted, quoted_list};

const HEADINGS: [&str; 3] = ["student", "step", "points"];

#[derive(Default)]
pub struct OwnMarks {
    /// The points for each step, by the name of the student.
    by_step: BTreeMap<usize, BTreeMap<String, Mark>>,
}

struct Mark {
    points: Points,
    line: usize,
}

impl OwnMarks {
    /// `students` are the names on the roster and in the files of answers.
    pub fn read(path: &Path, lesson: &Lesson, students: &[String]) -> Result<Self> {
        let read = || {
            let file = table::read_file(path)?;
            let mut readings = Table::readings_of(&file.text)?;
            let are_headings = |row: &Row| HEADINGS.iter().all(|it| row.position(it).is_some());
            let Some(table) = Table::with_headings(&mut readings, are_headings)? else {
                bail!(
                    "it needs the headings student, step and points; the first row has {}",
                    quoted_list(&Table::widest(readings).first_texts())
                );
            };
            Self::of(&table, lesson, students)
        };
        read().with_context(|| path.display().to_string())
    }

    fn of(table: &Table, lesson: &Lesson, students: &[String]) -> Result<Self> {
        let headings = &table.rows[0];
        let mut columns = [0; 3];
        for (column, heading) in columns.iter_mut().zip(HEADINGS) {
            *column = headings.column(heading)?.unwrap_or_default();
        }
        let mut marks = Self::default();
        for row in table.rows.iter().filter(|row| !row.is_filler_under(headings)) {
            let [student, step, points] = columns.map(|column| row.text(column));
            // A row without points is one that the lecturer has left as the program marked it.
            if points.is_empty() {
                continue;
            }
            let mut add = || {
                let student = known_student(student, students)?;
                let (step, points) = points_for(step, points, lesson)?;
                let of_step = marks.by_step.entry(step).or_default();
                match of_step.insert(student.clone(), Mark { points, line: row.line }) {
                    Some(Mark { line, .. }) => {
                        bail!("{student} already has a mark for step {step}, on line {line}")
                    }
                    None => Ok(()),
                }
            };
            add().with_context(|| format!("line {}", row.line))?;
        }
        Ok(marks)
    }

    pub fn get(&self, student: &str, step: usize) -> Option<Points> {
        Some(self.by_step.get(&step)?.get(student)?.points)
    }

    pub fn is_empty(&self) -> bool {
        self.by_step.is_empty()
    }

    /// Whether any student has a mark for this `step`.
    pub fn has_step(&self, step: usize) -> bool {
        self.by_step.contains_key(&step)
    }
}

fn known_student(cell: &str, students: &[String]) -> Result<String> {
    let name = name_in(cell)?;
    if students.contains(&name) {
        return Ok(name);
    }
    let near = students.iter().find(|known| is_nearly(known, &name));
    let guess = near.map(|known| format!("; did you mean “{known}”?")).unwrap_or_default();
    bail!("“{name}” is neither on a roster nor in a file that is marked{guess}")
}

/// The number of the step, and the points.
fn points_for(step: &str, points: &str, lesson: &Lesson) -> Result<(usize, Points)> {
    // A spreadsheet may write a whole number with decimals.
    let whole = step.parse::<Points>().ok().and_then(|number| number.to_string().parse().ok());
    let number: usize =
        whole.with_context(|| format!("“{}” is not the number of a step", clipped(step, 20)))?;
    let exercise = lesson.exercise(number);
    let most =
        exercise.with_context(|| format!("the sheet has no exercise at step {number}"))?.points;
    let points: Points = points.parse()?;
    ensure!(
        points <= most.into(),
        "step {number} has only {}, not {points}",
        counted(most, "point")
    );
    Ok((number, points))
}
