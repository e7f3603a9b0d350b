//! Telling lessons and files of answers from words. It goes by their content, since mail programs and
//! editors add to a file's name.

use std::path::Path;

use super::small_file::small_text_file;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassFile {
    Lesson,
    Answers,
}

impl ClassFile {
    /// The kind of the file at `path`. It is `None` if the file is neither a lesson nor answers, or
    /// cannot be read.
    pub fn at(path: &Path) -> Option<Self> {
        Self::with_lines(&small_text_file(path).ok()?.lines().collect::<Vec<_>>())
    }

    /// The kind of a text that starts with these `lines`. It may be damaged further on.
    pub(super) fn with_lines(lines: &[&str]) -> Option<Self> {
        let has_key = |key: &str| {
            lines
                .iter()
                .any(|line| line.split_once('=').is_some_and(|(name, _)| name.trim() == key))
        };
        let has_step = lines.iter().any(|line| line.trim_start().starts_with("[[step]]"));
        if has_step || (has_key("version") && has_key("title")) {
            Some(Self::Lesson)
        } else if has_key("lesson") && (has_key("version") || has_key("student")) {
            Some(Self::Answers)
        } else {
            None
        }
    }

    /// What such a file is, and how to open it.
    pub(super) fn advice(self) -> &'static str {
        match self {
            Self::Lesson => "this is a lesson, not a word; --lesson or :lesson opens its file",
            Self::Answers => {
                "these are a student's answers, not a word; with their lesson, --answers or :open \
                 opens their file"
            }
        }
    }
}
