//! Answers on their way to their file. A slow disk or another explorer's lock may hold them up, so a
//! job writes them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::{Context, Result};

use crate::host::{Host, ThisHost};
use crate::lesson::{Answers, Lesson};

pub struct Saving {
    /// The lesson's place in the list.
    pub sheet: usize,
    pub path: PathBuf,
    pub lesson: Lesson,
    pub answers: Answers,
    /// The answers that the file lacks, by their steps, from 1. With none, nothing is written, and the
    /// outcome says whether it could be.
    pub new: BTreeMap<usize, String>,
    pub outcome: OnceLock<Result<Answers, String>>,
}

impl Saving {
    /// What the file now holds, or why it was left as it is. The first thread to ask does the work,
    /// so the end of the explorer need not know how far the job has come.
    pub fn carry_out(&self) -> &Result<Answers, String> {
        self.outcome.get_or_init(|| {
            let saved = self.write().with_context(|| not_being_saved(&self.path));
            saved.map_err(|error| format!("{error:#}"))
        })
    }

    fn write(&self) -> Result<Answers> {
        let mut answers = self.answers.clone();
        if self.new.is_empty() {
            ThisHost::check_writable(&self.path)?;
        } else {
            answers.save(&self.path, &self.new, &self.lesson)?;
        }
        Ok(answers)
    }
}

pub fn not_being_saved(path: &Path) -> String {
    format!("Answers are not being saved, and {} is left as it is", path.display())
}
