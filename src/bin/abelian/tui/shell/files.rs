//! Sending for a figure to be saved, and taking in whatever a file job brings back.

use std::path::PathBuf;

use anyhow::{Result, anyhow};

use super::app::{App, PopUp};
use super::clipboard;
use crate::figure::Figure;
use crate::prose::counted;
use crate::tui::job::{Shared, TOO_LONG};
use crate::tui::model::{Document, Export, FileJob, FileOutcome, Tone};

pub fn export(app: &mut App, figure: Figure, path: PathBuf) -> Result<()> {
    let word = app.model.ready()?.word.clone();
    let is_within_limit = figure.limit().check(word.len());
    is_within_limit.map_err(|limit| anyhow!("{limit}; go to a shorter prefix"))?;
    let export = Export { word, figure, path, may_overwrite: false };
    app.model.file_job = Some(Shared::new(FileJob::Export(export)));
    Ok(())
}

/// Takes in the outcome of the file job that is wanted, if it has arrived.
pub fn receive(app: &mut App) {
    let model = &mut app.model;
    if app.files.is_given_up() && model.file_job.take().is_some() {
        return model.say(Tone::Error, TOO_LONG);
    }
    let Some(outcome) = model.file_job.as_ref().and_then(|job| app.files.take(job)) else { return };
    model.file_job = None;
    model.message = None;
    match outcome {
        Err(error) => model.complain(Err(error)),
        Ok(FileOutcome::Loaded(record, input)) => {
            let letters = counted(record.word.len(), "letter");
            model.say(Tone::Plain, format!("Loaded {letters}. Ctrl-Z undoes it."));
            model.show_notes(&record.notes);
            model.load(Document::new(record, *input));
            // The loaded word may be the answer to a task.
            model.keep_draft();
        }
        Ok(FileOutcome::Read(lesson)) => {
            let number = model.lessons.add(&lesson, None);
            model.start_lesson(number);
        }
        Ok(FileOutcome::ReadWork(work)) => {
            let outcome = model.take_in_work(work);
            model.complain(outcome);
        }
        Ok(FileOutcome::Saved(Export { figure, path, .. })) => {
            model.say(Tone::Plain, format!("Saved {} as {}.", figure.name(), path.display()));
        }
        Ok(FileOutcome::Refused(export)) => app.pop_up = Some(PopUp::Overwrite(export)),
        Ok(FileOutcome::Kept(command)) => clipboard::copy(app, command),
    }
}
