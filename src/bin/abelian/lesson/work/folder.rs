//! Which files in a folder of answers hold one student's work on one sheet.
//!
//! A title does not say which sheet is meant, since two courses may each have a "Sheet 1". Nor do
//! the exercises alone, since a lecturer may correct one. So each set of exercises saves to a file
//! of its own, and no sheet can write over the answers to another. When a sheet opens, it also
//! takes in the work on any earlier copy of itself.

use std::path::{Path, PathBuf};

use super::Work;
use crate::host::{Host, ThisHost};
use crate::lesson::Lesson;
use crate::lesson::fingerprint::fingerprint;

pub struct Found {
    /// The file that the work is saved in. It need not exist yet.
    pub path: PathBuf,
    /// The work on other copies of this sheet.
    pub copies: Vec<Work>,
    /// A file with work on another sheet of the same title, if there is one.
    pub namesake: Option<PathBuf>,
}

impl Found {
    /// `lesson` has this student's words.
    pub fn in_folder(folder: &Path, lesson: &Lesson, student: &str) -> Self {
        let start = start_of_name(&lesson.title);
        let mut names = ThisHost::names_in(folder);
        names.retain(|name| name.starts_with(&start) && name.ends_with(".toml"));
        names.sort();
        let read = |path: PathBuf| Some((Work::stored_at(&path, lesson, student).ok()??, path));
        let mut files: Vec<_> =
            names.iter().map(|name| folder.join(name)).filter_map(read).collect();

        // A name with an invisible character once drew other words, and such work cannot be mixed
        // with that on the words of the plain name.
        if files.iter().any(|(work, _)| work.spelling.is_none()) {
            files.retain(|(work, _)| work.spelling.is_none());
        }

        // The built-in lessons save under the shorter name. So did every sheet in earlier releases,
        // and it goes on there for as long as its exercises stay the same.
        let stem = format!("{start}{:016x}", fingerprint(&[student, &lesson.title]));
        let short = folder.join(format!("{stem}.toml"));
        let long = folder.join(format!("{stem}-{:08x}.toml", lesson.edition() as u32));
        let exists = |path: &Path| ThisHost::has_file(path).unwrap_or(true);
        let has_changed = files
            .iter()
            .any(|(work, path)| *path == short && !work.changed_steps(lesson).is_empty());
        let is_built_in = lesson.source.is_none();
        let keeps_short = is_built_in || (exists(&short) && !has_changed && !exists(&long));

        let mut found = Self {
            path: if keeps_short { short } else { long },
            copies: Vec::new(),
            namesake: None,
        };
        for (work, path) in files {
            if path == found.path {
                continue;
            }
            if work.is_for_a_copy_of(lesson) {
                found.copies.push(work);
            } else if !work.is_blank() {
                found.namesake = Some(path);
            }
        }
        found
    }
}

impl Work {
    /// Whether the work was done on `lesson`, or on that sheet before or after a correction: one
    /// that came from the same place, or that shares at least half of its exercises.
    pub fn is_for_a_copy_of(&self, lesson: &Lesson) -> bool {
        let recorded = self.exercises();
        let present = match &self.spelling {
            Some(spelling) => lesson.for_student(spelling).fingerprints(),
            None => lesson.fingerprints(),
        };
        let shared = recorded.iter().filter(|&(step, it)| present.get(step) == Some(it)).count();
        self.source == lesson.source || 2 * shared >= recorded.len().min(present.len())
    }
}

/// Only the title's ASCII letters and fingerprints go into a file's name, so that no title or
/// student's name can lead out of the folder.
fn start_of_name(title: &str) -> String {
    let words = title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.flat_map(|word| word.chars().chain(['-'])).take(40).collect::<String>().to_lowercase()
}
