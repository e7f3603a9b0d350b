//! The files that a class has handed in, merged into the work of each student.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Error, anyhow};

use super::files::{Files, HandIn, tell_left_out};
use super::submitter;
use crate::cli::output;
use crate::lesson::Lesson;
use crate::prose::{listed, steps_named};

pub struct Class {
    /// Each student's work, by the student's name.
    pub hand_ins: BTreeMap<String, HandIn>,
    /// Whether some file has been named as not marked.
    pub has_unmarked: bool,
}

impl Class {
    pub fn of(files: Files, lesson: &Lesson) -> Self {
        let mut class = Self { hand_ins: BTreeMap::new(), has_unmarked: files.unmarked > 0 };
        let mut by_student = BTreeMap::<String, Vec<HandIn>>::new();
        for hand_in in files.hand_ins {
            by_student.entry(hand_in.work.student.clone()).or_default().push(hand_in);
        }
        for (student, hand_ins) in by_student {
            let own = class.by_one_submitter(hand_ins, &student);
            if let Some(merged) = class.merged(own, lesson) {
                class.hand_ins.insert(student, merged);
            }
        }
        class
    }

    fn leave_out(&mut self, path: &Path, why: &Error) {
        tell_left_out(path, why);
        self.has_unmarked = true;
    }

    /// Keeps the files that are surely from `student`, out of all that bear that name. If several
    /// people have handed in such files, anyone could have typed the name.
    fn by_one_submitter(&mut self, hand_ins: Vec<HandIn>, student: &str) -> Vec<HandIn> {
        let paths: Vec<&Path> = hand_ins.iter().map(|hand_in| hand_in.path.as_path()).collect();
        let submitters = submitter::of_each(&paths, student);
        let known: BTreeSet<&String> = submitters.iter().flatten().collect();
        if known.len() < 2 {
            return hand_ins;
        }
        let is_named = |name: &str| submitter::names(name, student);
        let has_owner = known.iter().any(|name| is_named(name));
        // If the files say the same, it does not matter to the marks whose each is.
        let are_alike = hand_ins.iter().all(|it| it.work.answers().eq(hand_ins[0].work.answers()));
        let all = listed(known.iter().map(|name| format!("“{name}”")).collect());
        let mut own = Vec::new();
        for (hand_in, submitter) in hand_ins.into_iter().zip(&submitters) {
            let is_own = if has_owner {
                submitter.as_deref().is_none_or(is_named)
            } else {
                are_alike && own.is_empty()
            };
            if is_own {
                own.push(hand_in);
            } else {
                let why = anyhow!(
                    "files in the name of {student} come from several submitters, {all}; remove \
                     those that are not from {student}, and put the rest in one folder"
                );
                self.leave_out(&hand_in.path, &why);
            }
        }
        own
    }

    /// One student's files as one. A file is left out if it answers a step differently, and nothing
    /// says which answer is the later.
    fn merged(&mut self, mut hand_ins: Vec<HandIn>, lesson: &Lesson) -> Option<HandIn> {
        if hand_ins.iter().all(|hand_in| hand_in.work.last_change().is_some()) {
            hand_ins.sort_by_key(|hand_in| Reverse(hand_in.work.last_change()));
        }
        let mut hand_ins = hand_ins.into_iter();
        let HandIn { path: first_path, work: mut merged, account } = hand_ins.next()?;
        let (student, first) = (merged.student.clone(), first_path.display());
        for HandIn { path, work, .. } in hand_ins {
            let other = path.display();
            let in_doubt = merged.undated_differences(&work);
            if !in_doubt.is_empty() {
                let why = anyhow!(
                    "it is a second file from {student}, after {first}, and their answers differ in \
                     {}; the files do not say which is the later",
                    steps_named(&in_doubt)
                );
                self.leave_out(&path, &why);
                continue;
            }
            let caution = if path.parent() == first_path.parent() {
                ""
            } else {
                "; they are in different folders, so see that both are that student's"
            };
            output::note(if work.answers().eq(merged.answers()) {
                format!("{other} is a copy of {first}, and is marked once")
            } else {
                format!(
                    "{student} has handed in again: {first} and {other} are merged step by step{caution}"
                )
            });
            let as_answered = lesson.as_answered(&mut merged);
            merged.merge(&work, &as_answered);
        }
        Some(HandIn { path: first_path, work: merged, account })
    }
}
