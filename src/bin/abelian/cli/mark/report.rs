//! What `mark` prints: a row for each answer, a row for each student, or the roster filled in.

use std::collections::HashMap;
use std::io::{self, IsTerminal};

use anyhow::{Result, ensure};
use unicode_width::UnicodeWidthStr;

use super::student::MarkedStudent;
use crate::cli::cell::{Cell, Format};
use crate::cli::output;
use crate::cli::rows::RowWriter;
use crate::gradebook::{Points, Roster};
use crate::prose::visible;

/// In text, a longer answer pushes only its own row out of line.
const ANSWER_WIDTH: usize = 24;

fn name_width(students: &[MarkedStudent]) -> usize {
    students.iter().map(|student| student.name.width()).max().unwrap_or(0)
}

pub fn answers(students: &[MarkedStudent], format: Format, has_points: bool) -> Result<()> {
    let columns: &[&str] = if has_points {
        &["student", "step", "answer", "correct", "points", "reason"]
    } else {
        &["student", "step", "answer", "correct", "reason"]
    };
    let mut out = RowWriter::new(format, columns);
    out.widen(&[name_width(students), 0, ANSWER_WIDTH]);
    for student in students {
        for mark in &student.marks {
            // These rows may come back as --marks, where a 0 would make an absentee look present.
            let points =
                mark.points().filter(|_| student.has_handed_in()).map(|points| points.to_string());
            let mut cells = vec![
                Cell::Text(&student.name),
                mark.step.into(),
                Cell::Text(&mark.answer),
                mark.is_correct().map_or(Cell::Missing, |it| usize::from(it).into()),
            ];
            if has_points {
                cells.push(points.as_deref().map_or(Cell::Missing, Cell::Digits));
            }
            cells.push(mark.reason.as_deref().map_or(Cell::Missing, Cell::Text));
            out.row(&cells)?;
        }
    }
    out.finish()
}

/// Only the exercises that have been marked count, so that all right answers give full marks.
pub fn summary(students: &[MarkedStudent], format: Format, has_points: bool) -> Result<()> {
    const COLUMNS: &[&str] = &["student", "correct", "total", "points", "possible"];
    let columns = &COLUMNS[..if has_points { 5 } else { 3 }];
    let mut out = RowWriter::new(format, columns);
    out.widen(&[name_width(students)]);
    for student in students {
        let marks = || student.marks.iter();
        let [points, possible] = [student.points(), student.possible()].map(|it| it.to_string());
        let cells = [
            Cell::Text(&student.name),
            marks().filter(|mark| mark.is_correct() == Some(true)).count().into(),
            marks().filter(|mark| mark.possible.is_some()).count().into(),
            Cell::Digits(&points),
            Cell::Digits(&possible),
        ];
        out.row(&cells[..columns.len()])?;
    }
    out.finish()
}

/// `enrolled` are the students of the `roster`.
pub fn filled_roster(enrolled: &[MarkedStudent], roster: &Roster, column: &str) -> Result<()> {
    let present = enrolled.iter().filter(|student| student.has_handed_in());
    let points: HashMap<&str, Points> = present.map(|it| (it.name.as_str(), it.points())).collect();
    ensure!(!points.is_empty(), "no one on the roster has a mark, so there is nothing to fill in");
    ensure!(
        enrolled[0].marks.iter().any(|mark| mark.possible.is_some()),
        "every exercise is yours to mark, so there is nothing to fill in without --marks"
    );
    let filled = roster.filled(column, &points, enrolled[0].possible())?;
    for note in &filled.notes {
        output::note(note);
    }
    if !io::stdout().is_terminal() {
        return output::print(&filled.bytes);
    }
    // A terminal would act on control characters in the cells, and cannot read UTF-16.
    let line = |line: &str| line.split('\t').map(visible).collect::<Vec<_>>().join("\t") + "\n";
    output::print(filled.text.lines().map(line).collect::<String>().as_bytes())
}
