//! A student's work as a file to download, described for the page's script.

use std::path::Path;

use serde::Serialize;

use crate::input::small_text_file;
use crate::lesson::{Work, built_in};
use crate::prose::{counted, visible};
use crate::tui::model::Sheet;

/// A title takes no more of a file's name, so that the student's name is never cut off.
const MOST_OF_TITLE: usize = 40;

/// A student's answers, ready to be downloaded. assets/web/src/downloads.ts has the same fields.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct HandIn {
    student: String,
    /// The lesson's title, and how much work the file holds.
    about: String,
    file_name: String,
    text: String,
    /// A fingerprint of the answers and drafts, by which the page knows whether they have been
    /// downloaded.
    content: String,
    /// Whether the file holds something for a lecturer: an answer or a draft, and not to a built-in
    /// lesson.
    is_for_lecturer: bool,
    /// What to tell the student about drafts as the file is downloaded.
    about_drafts: Option<String>,
}

impl HandIn {
    pub fn of(sheet: &Sheet) -> Option<Self> {
        let hand_in = Self::new(sheet.work(), sheet.to_toml().ok()?);
        Some(Self { about_drafts: sheet.about_drafts(), ..hand_in })
    }

    pub fn in_file(path: &Path) -> Option<Self> {
        let work = Work::read(path).ok()?;
        let mut hand_in = Self::new(&work, small_text_file(path).ok()?);
        let is_built_in = || {
            built_in().iter().any(|(_, lesson)| {
                work.is_for_a_copy_of(lesson) && work.check_title(lesson).is_ok()
            })
        };
        hand_in.is_for_lecturer = hand_in.is_for_lecturer && !is_built_in();
        Some(hand_in)
    }

    fn new(work: &Work, text: String) -> Self {
        let title: String = work.lesson.chars().take(MOST_OF_TITLE).collect();
        let is_unsafe = |c: char| c.is_control() || r#"/\:*?"<>|"#.contains(c);
        let answers = counted(work.answers().count(), "answer");
        let drafts = counted(work.drafts().count(), "draft");
        Self {
            student: work.student.clone(),
            about: format!("{}: {answers}, {drafts}", visible(&work.lesson)),
            file_name: format!("answers-{title}-{}.toml", work.student).replace(is_unsafe, "_"),
            text,
            content: format!("{:016x}", work.fingerprint()),
            is_for_lecturer: !work.is_blank(),
            about_drafts: work.drafts().next().map(|_| "A draft is not marked.".to_owned()),
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("it has only strings and a flag")
    }
}
