//! What a lecturer should know before trusting the marks.

use std::collections::{BTreeMap, HashSet};

use super::student::{Mark, MarkedStudent, Verdict};
use crate::cli::output;
use crate::gradebook::{Roster, is_nearly};
use crate::lesson::Lesson;
use crate::prose::{closest, counted, listed, shell_quoted, some_of, steps_named};

pub fn about_files(lesson: &Lesson, students: &[MarkedStudent]) {
    for student in students {
        about_file(lesson, student);
    }
    about_changes(lesson, students);
}

/// Says where the lecturer's marks differ from the program's, or are all that a student has. Marks
/// that were written before a late file came in would otherwise hide it.
pub fn about_own_marks(students: &[MarkedStudent]) {
    let mut overruled = Vec::new();
    for student in students {
        let steps_where = |is_so: fn(&Mark) -> bool| -> Vec<usize> {
            student.marks.iter().filter(|mark| is_so(mark)).map(|mark| mark.step).collect()
        };
        let differing = steps_where(|mark| mark.overrules);
        let without_own_mark =
            steps_where(|mark| mark.possible.is_some() && !matches!(mark.verdict, Verdict::Own(_)));
        if student.hand_in.is_some() && !differing.is_empty() {
            overruled.push(format!("{} ({})", student.name, steps_named(&differing)));
        } else if student.hand_in.is_none()
            && student.has_handed_in()
            && !without_own_mark.is_empty()
        {
            output::note(format!(
                "{} has marks of yours but no file, and so gets 0 for {}",
                student.name,
                steps_named(&without_own_mark)
            ));
        }
    }
    if !overruled.is_empty() {
        output::note(format!(
            "your marks overrule the program for {}",
            some_of(overruled, "other student")
        ));
    }
}

/// Says which answers a student's total has no mark for.
pub fn about_unmarked_texts(lesson: &Lesson, students: &[MarkedStudent]) {
    let mut left_out = Vec::new();
    let mut points_left_out = 0;
    for (index, (number, step)) in lesson.exercises().enumerate() {
        let counts = students.iter().any(|student| student.marks[index].possible.is_some());
        let waiting = students.iter().filter(|student| student.marks[index].is_waiting());
        let names: Vec<String> = waiting.map(|student| student.name.clone()).collect();
        if step.is_marked_by_lecturer() && !counts {
            left_out.push(number);
            points_left_out += step.points;
        } else if !names.is_empty() {
            output::note(format!(
                "--marks has no points for the answer to step {number} from {}, so it counts as 0",
                listed(names)
            ));
        }
    }
    if !left_out.is_empty() {
        output::note(format!(
            "the totals leave out what you mark yourself: {}, with {}; --marks takes your marks",
            steps_named(&left_out),
            counted(points_left_out, "point")
        ));
    }
}

fn about_file(lesson: &Lesson, student: &MarkedStudent) {
    let Some(hand_in) = &student.hand_in else { return };
    let path = hand_in.path.display();
    if hand_in.work.spelling.is_some() && lesson.has_drawn_words() {
        output::note(format!(
            "{path} is marked on the words that were drawn for its name with an invisible character"
        ));
    }
    let drafted = hand_in.work.drafts().map(|(step, _)| step);
    let mut only_drafted: Vec<usize> =
        drafted.filter(|&step| hand_in.work.answer(step).is_none()).collect();
    only_drafted.dedup();
    if !only_drafted.is_empty() {
        let steps = steps_named(&only_drafted);
        output::note(format!("{path} has only a draft for {steps}, which is not marked"));
    }
    for (step, _) in hand_in.work.answers() {
        if lesson.exercise(step).is_none() && !student.changed_steps.contains(&step) {
            output::note(format!(
                "{path} answers step {step}, which asks nothing; has the lesson changed?"
            ));
        }
    }
}

/// One edit of the sheet concerns the whole class, so the files with the same changes share a note.
fn about_changes(lesson: &Lesson, students: &[MarkedStudent]) {
    let mut by_changes = BTreeMap::<&[usize], Vec<String>>::new();
    let mut unrecorded = Vec::new();
    for student in students {
        let Some(hand_in) = &student.hand_in else { continue };
        let path = hand_in.path.display().to_string();
        if !student.changed_steps.is_empty() {
            by_changes.entry(&student.changed_steps).or_default().push(path);
        } else if !hand_in.work.has_fingerprints() {
            unrecorded.push(path);
        }
    }
    for (steps, paths) in by_changes {
        // A file that was copied and given another name has the fingerprints of other words.
        let is_drawn = |&step: &usize| lesson.exercise(step).is_some_and(|step| step.is_drawn);
        let or_renamed = if steps.iter().all(is_drawn) {
            ", or else the student's name was changed there"
        } else {
            ""
        };
        output::note(format!(
            "the sheet has changed in {} since it was answered in {}{or_renamed}; the marks are for the sheet as it is now",
            steps_named(steps),
            some_of(paths, "other file")
        ));
    }
    // The explorer has always recorded the exercises of such a lesson, so these files are unusual.
    if lesson.version >= 3 && !unrecorded.is_empty() {
        output::note(format!(
            "there is no fingerprint of the exercises in {}, so a change to the sheet would go unnoticed",
            some_of(unrecorded, "other file")
        ));
    }
}

/// `students` start with those of the `roster`. If the roster `is_filled`, the others have no row.
pub fn about_roster(students: &[MarkedStudent], roster: &Roster, is_filled: bool) {
    let (enrolled, strangers) = students.split_at(roster.students.len());
    if enrolled.iter().all(|student| student.hand_in.is_none())
        && about_other_column(strangers, roster)
    {
        return;
    }
    let absent: Vec<String> =
        enrolled.iter().filter(|it| it.hand_in.is_none()).map(|it| it.name.clone()).collect();
    for stranger in strangers {
        let Some(hand_in) = &stranger.hand_in else { continue };
        let name = &stranger.name;
        let is_likely = |other: &&MarkedStudent| match &hand_in.account {
            Some(owner) => other.name == *owner,
            None => is_nearly(&other.name, name),
        };
        let guess = match enrolled.iter().find(is_likely) {
            Some(other) if other.hand_in.is_some() => format!("; {} has another file", other.name),
            Some(other) => format!("; {} has no file", other.name),
            None => closest(name, absent.iter().map(String::as_str))
                .map(|other| format!("; {other} has no file"))
                .unwrap_or_default(),
        };
        let fate = if is_filled {
            format!("so their mark of {} is left out", stranger.points())
        } else {
            "and is marked under that name".to_owned()
        };
        output::note(format!(
            "{} is from “{name}”, who is not on the roster, {fate}{guess}",
            hand_in.path.display()
        ));
    }
    if !absent.is_empty() {
        output::note(format!("no file is marked for {}", listed(absent)));
    }
}

/// Names the column of the roster that has the `strangers`. Returns false if there is none.
fn about_other_column(strangers: &[MarkedStudent], roster: &Roster) -> bool {
    let names: HashSet<&str> = strangers.iter().map(|student| student.name.as_str()).collect();
    let Some((column, count)) = roster.column_with_most(&names) else { return false };
    output::note(format!(
        "no file is from anyone in the roster's column of names; --roster-column {} would match {count} of the {}",
        shell_quoted(&column),
        counted(names.len(), "student")
    ));
    true
}
