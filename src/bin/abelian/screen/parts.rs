//! A screen, and the part of it that belongs to each view.

use abelian_periods::search::Measure;
use abelian_periods::{Algorithm, Equivalence, Filter, Period, Word};
use anyhow::{Result, ensure};

use super::names::{ChartName, RunOrder, ViewName};
use crate::prose::counted;

/// Everything about a screen but its word, which pane has the focus, and how far panes are scrolled.
///
/// A number here may be too large for the word. Whoever draws it takes the nearest that fits.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Screen {
    pub view: ViewName,
    /// How many letters are shown and analysed. `None` is the whole word.
    pub prefix: Option<usize>,
    /// The selected period. `None` becomes the smallest, if the list has any.
    pub period: Option<Period>,
    /// A second period, which the first view draws under the selected one. It need not hold.
    pub pin: Option<Period>,
    pub only: Filter,
    /// When blocks are alike, in the views that [compare them](ViewName::takes_equivalence).
    pub equivalence: Equivalence,
    /// The letter that is the step up of the lattice path. `None` is the last of the alphabet.
    pub up_letter: Option<String>,
    pub map: MapScreen,
    pub factors: FactorsScreen,
    pub trace: TraceScreen,
    pub runs: RunsScreen,
    pub profile: ProfileScreen,
    pub search: SearchScreen,
}

impl Screen {
    /// Whether the screen speaks of classical periods alone. The other views keep to their Abelian
    /// pictures, whatever is listed.
    pub fn is_classical(&self) -> bool {
        self.view == ViewName::Explore && self.only == Filter::Classical
    }

    /// Whether periods are drawn under the word, letter by letter, in place of a factorization.
    pub fn is_aligned(&self) -> bool {
        self.is_classical() || (self.view == ViewName::Explore && self.pin.is_some())
    }

    /// Refuses flags that do not suit the word that they came with.
    pub fn check_against(&self, word: &Word) -> Result<()> {
        ensure!(
            self.prefix.is_none_or(|prefix| prefix <= word.len()),
            "--prefix is past the end of the word, which has {}",
            counted(word.len(), "letter")
        );
        if let Some(letter) = &self.up_letter {
            ensure!(
                word.alphabet().contains(letter),
                "--up-letter: the word has no letter “{letter}”"
            );
        }
        Ok(())
    }

    /// What is kept for another word: the way of looking at it, but no place in it.
    pub fn for_another_word(&self) -> Self {
        Self {
            view: self.view,
            only: self.only,
            equivalence: self.equivalence,
            up_letter: self.up_letter.clone(),
            trace: TraceScreen { algorithm: self.trace.algorithm, ..TraceScreen::default() },
            runs: RunsScreen { order: self.runs.order, ..RunsScreen::default() },
            profile: ProfileScreen { chart: self.profile.chart, ..ProfileScreen::default() },
            search: SearchScreen { value: None, ..self.search },
            ..Self::default()
        }
    }
}

/// The (h,p) plane, in the Map view or beside the list of periods.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct MapScreen {
    /// The pair under the cursor, which need not be a period. `None` follows the selection. An
    /// [aligned](Screen::is_aligned) screen draws this pair, which is how it shows a death.
    pub cursor: Option<Period>,
    pub zoom: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct FactorsScreen {
    /// The factor under the cursor. `None` is the whole of the shown prefix.
    pub cursor: Option<Factor>,
    pub zoom: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Factor {
    /// The index of the factor's first letter, from 0.
    pub start: usize,
    pub length: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TraceScreen {
    pub algorithm: Algorithm,
    /// The step that is shown, from 0.
    pub step: usize,
    /// Once the run is known, this pair gives way to the step at which it is accepted or dies.
    pub sought: Option<Period>,
    pub shows_misprints: bool,
}

impl Default for TraceScreen {
    fn default() -> Self {
        Self { algorithm: Algorithm::Brute, step: 0, sought: None, shows_misprints: false }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RunsScreen {
    pub order: RunOrder,
    /// The selected run's place in the list, from 0.
    pub rank: u64,
    pub zoom: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProfileScreen {
    /// The length of the factors under the cursor.
    pub length: usize,
    pub zoom: u32,
    /// The chart that is shown where there is room for only one.
    pub chart: ChartName,
}

impl Default for ProfileScreen {
    /// Two is the shortest length that says more than the counts of the letters.
    fn default() -> Self {
        Self { length: 2, zoom: 0, chart: ChartName::default() }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SearchScreen {
    pub measure: Measure,
    pub all_letters: bool,
    /// The value of the bar under the cursor. `None` is that of the user's word.
    pub value: Option<usize>,
}
