//! What a lecturer should know before trusting the marks.

use std::collections::BTreeMap;

use super::MarkedStudent;
use crate::cli::output;
use crate::lesson::Lesson;
use crate::prose::{closest, counted, listed, steps_named};

/// A note about many files names this many, and counts the others. A single other file is named
/// too.
const MOST_NAMED: usize = 5;

pub fn tell(lesson: &Lesson, students: &[MarkedStudent], roster: &[String], is_summary: bool) {
    for student in students {
        about_file(student);
    }
    about_changes(lesson, students);
    if !roster.is_empty() {
        about_roster(students, roster);
    }
    let by_lecturer = lesson.exercises().filter(|(_, step)| step.is_marked_by_lecturer());
    let (steps, points): (Vec<usize>, Vec<usize>) =
        by_lecturer.map(|(number, step)| (number, step.points)).unzip();
    if is_summary && !steps.is_empty() {
        output::note(format!(
            "the summary leaves out what you mark yourself: {}, with {}",
            steps_named(&steps),
            counted(points.iter().sum::<usize>(), "point")
        ));
    }
}

fn about_file(student: &MarkedStudent) {
    let Some(hand_in) = &student.hand_in else { return };
    let path = hand_in.path.display();
    if hand_in.work.spelling.is_some() && student.lesson.has_drawn_words() {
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
        let is_exercise = student.lesson.exercises().any(|(number, _)| number == step);
        if !is_exercise && !student.changed_steps.contains(&step) {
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
        output::note(format!(
            "the sheet has changed in {} since it was answered in {}; the marks are for the sheet as it is now",
            steps_named(steps),
            some_of(paths)
        ));
    }
    // The explorer has always recorded the exercises of such a lesson, so these files are unusual.
    if lesson.version >= 3 && !unrecorded.is_empty() {
        output::note(format!(
            "there is no fingerprint of the exercises in {}, so a change to the sheet would go unnoticed",
            some_of(unrecorded)
        ));
    }
}

fn some_of(mut paths: Vec<String>) -> String {
    if paths.len() > MOST_NAMED + 1 {
        let others = paths.split_off(MOST_NAMED).len();
        paths.push(counted(others, "other file"));
    }
    listed(paths)
}

fn about_roster(students: &[MarkedStudent], roster: &[String]) {
    let absent: Vec<String> =
        students.iter().filter(|it| it.hand_in.is_none()).map(|it| it.name.clone()).collect();
    for student in &students[roster.len()..] {
        let Some(hand_in) = &student.hand_in else { continue };
        let name = &student.name;
        let in_another_case =
            absent.iter().find(|other| other.to_lowercase() == name.to_lowercase());
        let likely = in_another_case
            .map(String::as_str)
            .or_else(|| closest(name, absent.iter().map(String::as_str)));
        let guess = likely.map(|other| format!("; {other} has no file")).unwrap_or_default();
        output::note(format!(
            "{} is from “{name}”, who is not on the roster, and is marked under that name{guess}",
            hand_in.path.display()
        ));
    }
    if !absent.is_empty() {
        output::note(format!("no file is marked for {}", listed(absent)));
    }
}
