//! Finding on the roster the student from whose account on the course site a file has come.

use std::collections::HashMap;

use super::roster::Roster;
use super::table::Row;

/// The rows of a roster, each with its student's name, by the letters and digits of each cell.
pub struct Accounts<'a>(HashMap<String, Vec<(&'a str, &'a Row)>>);

impl<'a> Accounts<'a> {
    pub fn of(roster: &'a Roster) -> Self {
        let names = roster.names_by_line();
        let mut by_cell = HashMap::<String, Vec<(&str, &Row)>>::new();
        for row in &roster.layout.table.rows {
            let Some(&name) = names.get(&row.line) else { continue };
            // Of a user name such as a_lovelace, Blackboard's file names show only the end for
            // certain.
            let ends = row.texts().filter_map(|cell| Some(cell.rsplit_once('_')?.1));
            for cell in row.texts().chain(ends) {
                by_cell.entry(squashed(cell)).or_default().push((name, row));
            }
        }
        Self(by_cell)
    }

    /// The student whom a site calls `submitter`, if just one row fits. Blackboard gives a user
    /// name. Moodle and Canvas give a name and a number, as in `Ada Lovelace_11` and
    /// `lovelaceada_11`, and the row must have both.
    pub fn student_of(&self, submitter: &str) -> Option<&'a str> {
        let (name, number) = submitter.rsplit_once('_').unwrap_or((submitter, ""));
        // Moodle's cell is “Participant 11”.
        let has_number =
            |row: &Row| row.texts().any(|cell| cell.rsplit(' ').next() == Some(number));
        let rows = self.0.get(&squashed(name))?.iter();
        let mut students =
            rows.filter(|(_, row)| number.is_empty() || has_number(row)).map(|it| it.0);
        students.next().filter(|first| students.all(|other| other == *first))
    }
}

fn squashed(text: &str) -> String {
    text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}
