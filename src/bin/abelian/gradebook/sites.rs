//! What is peculiar to the gradebooks that course sites export.
//!
//! Canvas's shapes are those of `lib/gradebook_importer.rb` and `lib/gradebook_exporter.rb` in its
//! source, and Moodle's those of `mod/assign/feedback/offline`. The shapes for Blackboard and
//! Brightspace follow exports that their users have published.

use super::table::{Row, folded};

/// Brightspace's last column. It imports no column that stands after this one.
pub(super) const END_OF_LINE: &str = "End-of-Line Indicator";
/// What Canvas has in place of the maximum of a column that it computes.
pub(super) const READ_ONLY: &str = "(read only)";
/// What Blackboard has in the cell of a student who has handed in.
pub(super) const AWAITS_A_MARK: &str = "Needs Grading";

/// Whether this is the row in which Canvas gives the most points of each assignment.
pub(super) fn is_points_possible(row: &Row) -> bool {
    row.text(0) == "Points Possible"
}

/// Whether a `row` under these `headings` is one of Canvas's that stand for no student.
pub(super) fn is_no_student(row: &Row, headings: &Row) -> bool {
    let is_canvas = matches!(headings.text(0), "Student" | "LastName")
        && ["ID", "Section"].iter().all(|heading| headings.position(heading).is_some());
    let is_about_posting =
        |text: &str| text.is_empty() || text == "Muted" || text.starts_with("Manual Posting");
    let is_test_student = matches!(
        (row.text(0), row.text(1)),
        ("Student, Test" | "Test Student", _) | ("Student", "Test")
    );
    is_points_possible(row) || (is_canvas && (row.texts().all(is_about_posting) || is_test_student))
}

/// Whether the IDs under these `headings` are written with a `#` before them, as Brightspace's are.
pub(super) fn has_hashes(headings: &Row) -> bool {
    [END_OF_LINE, "OrgDefinedId"].iter().any(|heading| headings.position(heading).is_some())
}

/// The name of an assignment, without what a site has added to make the `heading` of its column.
pub(super) fn assignment_in(heading: &str) -> &str {
    // Blackboard: Sheet 2 [Total Pts: 12 Score] |4711
    // Brightspace: Sheet 2 Points Grade <Numeric MaxPoints:12>
    for addition in [" [Total Pts:", " Points Grade"] {
        if let Some((name, _)) = heading.split_once(addition) {
            return name;
        }
    }
    // Canvas: Sheet 2 (4711)
    match heading.strip_suffix(')').and_then(|rest| rest.rsplit_once(" (")) {
        Some((name, id)) if id.parse::<u64>().is_ok() => name,
        _ => heading,
    }
}

/// The most points that the site allows in this `column`, as it is written. `rows` start with the
/// headings.
pub(super) fn maximum_of(column: usize, rows: &[Row]) -> Option<&str> {
    let (headings, body) = rows.split_first()?;
    let heading = headings.text(column);
    if let Some(row) = body.iter().find(|row| is_points_possible(row)) {
        return Some(row.text(column));
    }
    if folded(heading) == "grade" {
        return Some(body.first()?.text(headings.position("Maximum grade")?));
    }
    let (_, rest) = ["[Total Pts:", "MaxPoints:"].iter().find_map(|it| heading.split_once(it))?;
    rest.trim_start().split([' ', ']', '>']).next()
}
