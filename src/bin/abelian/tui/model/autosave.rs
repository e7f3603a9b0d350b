//! Saving work as it changes. One saving is on its way at a time, and whatever is typed meanwhile goes
//! with the next.

use super::course::Lessons;
use super::saving::Saving;
use crate::tui::job::Shared;

impl Lessons {
    /// The saving that is on its way. If there is none, any work that has changed is sent now.
    pub fn saving(&mut self) -> Option<Shared<Saving>> {
        for (number, sheet) in self.all.iter_mut().enumerate() {
            if self.saving.is_none() && std::mem::take(&mut sheet.wants_saving) {
                self.saving = Saving::of(number, sheet).map(Shared::new);
            }
        }
        self.saving.clone()
    }

    /// Takes in the outcome of the saving that is on its way, and waits for that if it must.
    pub fn finish_saving(&mut self) {
        if let Some(saving) = self.saving.take() {
            self.all[saving.sheet].note_outcome(saving.carry_out());
        }
    }

    /// Saves all that is left on this thread, and tries once more where a save has failed.
    pub fn save_now(&mut self) {
        self.finish_saving();
        for sheet in &mut self.all {
            sheet.wants_saving |= sheet.has_unsaved_work();
        }
        while self.saving().is_some() {
            self.finish_saving();
        }
    }

    /// Why the work on the open lesson cannot be saved, or why that on another has not been.
    pub fn trouble(&self) -> Option<&str> {
        let unsaved = self.all.iter().filter(|sheet| sheet.has_unsaved_work());
        self.sheet().into_iter().chain(unsaved).find_map(|sheet| sheet.trouble.as_deref())
    }
}
