//! What all views share: the word, the shown prefix, its periods and the selected one.

mod action;
mod alike;
mod analysis;
mod answering;
mod autosave;
mod course;
mod document;
mod editing;
mod editor;
mod files;
mod lessons;
mod recovery;
mod reply_line;
mod response;
mod saving;
mod selection;
mod sheet;
mod state;
mod tone;
mod viewport;

pub use action::Action;
pub use alike::Compared;
pub use analysis::{Analysis, AnalysisQuery, Analyzer, FirstPeriods};
pub use answering::ReplyAction;
pub use course::{Lessons, Student};
pub use document::Document;
pub use editing::Edit;
pub use files::{Export, FileJob, FileOutcome, parse_path, typed_path, unquoted};
pub use lessons::LessonAction;
pub use recovery::{exit_message, lasting_input, reopening_command, rescue_work};
pub use saving::Saving;
pub use selection::parse_target;
pub use sheet::{Score, Sheet};
pub use state::{Marked, Model, Stale};
pub use tone::Tone;
pub use viewport::{Scroll, Viewport};
