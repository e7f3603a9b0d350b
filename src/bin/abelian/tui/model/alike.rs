//! The equivalence in force: changing it, and the word whose blocks it compares.

use abelian_periods::search::Measure;
use abelian_periods::{Equivalence, EquivalenceError, Profile, Repetitions, Word};
use anyhow::{Result, bail};

use super::state::Model;
use super::tone::Tone;
use crate::prose::alike::numbering_rules;
use crate::screen::ViewName;
use crate::tui::job::{NotReady, Shared};

const CHECKED: &str = "the model makes one only for a word that the equivalence accepts";

/// The shown prefix, with an equivalence that can compare its blocks.
#[derive(Clone, PartialEq)]
pub struct Compared {
    pub word: Shared<Word>,
    pub equivalence: Equivalence,
}

impl Compared {
    pub fn repetitions(&self) -> Repetitions {
        Repetitions::under(self.equivalence, &self.word).expect(CHECKED)
    }

    pub fn profile(&self) -> Profile {
        Profile::under(self.equivalence, &self.word).expect(CHECKED)
    }
}

impl Model {
    /// Fails with [`NotReady`] while the prefix is on its way, or else with what the user can do.
    pub fn compared(&self) -> Result<Compared> {
        let word = self.current().ok_or(NotReady)?.word.clone();
        let equivalence = self.screen.equivalence;
        match equivalence.check(&word) {
            Ok(()) => Ok(Compared { word, equivalence }),
            Err(error @ EquivalenceError::NotAnInteger(_)) => bail!(
                "{error}; :apply {} gives the letters values, as --apply does",
                numbering_rules(self.word())
            ),
            Err(error) => Err(error.into()),
        }
    }

    /// Why the blocks of the shown prefix cannot be compared, if that is so.
    pub fn why_not_compared(&self) -> Option<String> {
        let error = self.compared().err()?;
        if error.is::<NotReady>() { None } else { Some(error.to_string()) }
    }

    pub(super) fn change_equivalence(&mut self, named: Option<Equivalence>) {
        self.screen.equivalence = named.unwrap_or(self.screen.equivalence.next());
        self.screen.search.value = None;
        if self.screen.view == ViewName::Search && self.screen.search.measure.is_of_periods() {
            self.screen.search.measure = Measure::Squares;
            self.say(Tone::Plain, "Periods are always Abelian, so the measure is now squares.");
        }
    }
}
