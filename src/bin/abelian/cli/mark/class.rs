//! The files that a class has handed in, and the one that counts for each student.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Error, Result, anyhow};
use walkdir::{DirEntry, WalkDir};

use crate::cli::output;
use crate::lesson::{Answers, Lesson};

/// What computers leave in folders, besides the files whose names start with a dot.
const LITTER: [&str; 3] = ["__MACOSX", "Thumbs.db", "desktop.ini"];

pub struct HandIn {
    pub path: PathBuf,
    pub answers: Answers,
}

#[derive(Default)]
pub struct Class {
    /// By the students' names.
    pub hand_ins: BTreeMap<String, HandIn>,
    /// Whether some file has been named as not marked.
    pub has_unmarked: bool,
}

impl Class {
    /// `paths` are files and folders. In a folder, the lecturer's `own` files are passed over.
    pub fn read(paths: &[PathBuf], own: &[&Path], lesson: &Lesson) -> Self {
        let mut class = Self::default();
        let mut by_student = BTreeMap::<String, Vec<HandIn>>::new();
        for path in paths {
            let files = if path.is_dir() { class.files_in(path, own) } else { vec![path.clone()] };
            for path in files {
                match read_for(lesson, &path) {
                    Ok(answers) => {
                        let own = by_student.entry(answers.student.clone()).or_default();
                        own.push(HandIn { path, answers });
                    }
                    Err(error) => class.leave_out(&path, &error),
                }
            }
        }
        for (student, hand_ins) in by_student {
            let counting = class.choose(hand_ins);
            class.hand_ins.insert(student, counting);
        }
        class
    }

    fn leave_out(&mut self, path: &Path, why: &Error) {
        output::tell(&format!("error: {} is not marked: {why:#}", path.display()));
        self.has_unmarked = true;
    }

    /// The files in `folder` and below it, in the order of their names.
    fn files_in(&mut self, folder: &Path, own: &[&Path]) -> Vec<PathBuf> {
        let is_litter = |entry: &DirEntry| {
            let name = entry.file_name().to_string_lossy();
            entry.depth() > 0 && (name.starts_with('.') || LITTER.contains(&&*name))
        };
        let is_own =
            |path: &Path| own.iter().any(|own| same_file::is_same_file(own, path).unwrap_or(false));
        let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
        let mut files = Vec::new();
        for entry in walk.into_iter().filter_entry(|entry| !is_litter(entry)) {
            match entry {
                Ok(entry) if entry.file_type().is_dir() => {}
                // Opening a pipe could wait for ever.
                Ok(entry) if !entry.file_type().is_file() => {
                    self.leave_out(entry.path(), &anyhow!("it is not an ordinary file"));
                }
                Ok(entry) if is_own(entry.path()) => {}
                Ok(entry) => files.push(entry.into_path()),
                Err(error) => self.leave_out(error.path().unwrap_or(folder), &anyhow!("{error}")),
            }
        }
        if files.is_empty() {
            self.leave_out(folder, &anyhow!("this folder holds no files of answers"));
        }
        files
    }

    /// Of one student's files, the latest counts. If one has no time, none is known to be the latest,
    /// and the first counts.
    fn choose(&mut self, mut hand_ins: Vec<HandIn>) -> HandIn {
        if hand_ins.iter().all(|hand_in| hand_in.answers.saved.is_some()) {
            hand_ins.sort_by_key(|hand_in| std::cmp::Reverse(hand_in.answers.saved));
        }
        let counting = hand_ins.remove(0);
        let student = &counting.answers.student;
        let counted = counting.path.display();
        for HandIn { path, answers } in hand_ins {
            let other = path.display();
            let is_earlier = answers.saved.is_some() && answers.saved < counting.answers.saved;
            if answers.given == counting.answers.given {
                output::note(format!("{other} is a copy of {counted}, and is marked once"));
            } else if is_earlier {
                output::note(format!(
                    "{student} has handed in again: {counted} was saved later than {other}, and counts"
                ));
            } else {
                let why = anyhow!(
                    "it is a second file from {student}, after {counted}, and their answers differ; \
                     the files do not say which is the later"
                );
                self.leave_out(&path, &why);
            }
        }
        counting
    }
}

fn read_for(lesson: &Lesson, path: &Path) -> Result<Answers> {
    let answers = Answers::read(path)?;
    answers.check_title(lesson)?;
    Ok(answers)
}
