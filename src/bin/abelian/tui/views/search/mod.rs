//! Where the shown prefix stands among all words of its length and alphabet.

mod draw;
#[cfg(test)]
mod tests;

use abelian_periods::search::{Forecast, Histogram, Measure, Search};
use abelian_periods::{Cancelled, Equivalence, Progress, Word};
use anyhow::{Context, Result, bail, ensure};
use ratatui::layout::Rect;

use crate::figure::Figure;
use crate::prose::{counted, parse_number};
use crate::screen::ViewName;
use crate::search_flags::{SearchFlags, parse_measure};
use crate::tui::command::{Command, MayTake, Takes};
use crate::tui::event::Mouse;
use crate::tui::job::{Job, NotReady, Shared};
use crate::tui::keymap::{Pane, Section, bind};
use crate::tui::model::{Document, Model, Tone};
use crate::tui::motion::Motion;
use crate::tui::view::{Tab, View, ViewInfo};
use crate::tui::widgets::{Canvas, alike};

pub const INFO: ViewInfo = ViewInfo {
    name: ViewName::Search,
    tab: Tab::Own { title: "Search", about: "view the word among all of its length" },
    hint: "A bar counts the words with one value. Enter loads the first of them.",
    tips: &[
        ("bar-left bar-right", "choose a bar: the words of this length with one value"),
        ("load-bar", "load the first of those words"),
        ("measure", "measure something else"),
    ],
    is_about_the_word: true,
    keys: &[KEYS, alike::KEYS],
    new: || Box::new(SearchView { job: Job::new(answer), loaded: None }),
};

/// A longer search is left to the command.
const MOST_SECONDS: f64 = 5.0;

#[derive(Clone, Copy)]
enum Action {
    Bar(Motion),
    GoToValue(usize),
    /// Loads the first word of the bar where the motion leads.
    Load(Motion),
    /// With none named, the next measure is taken.
    Measure(Option<Measure>),
    AllLetters,
}

#[rustfmt::skip]
const KEYS: Section = Section { title: "In the search", pane: Some(Pane::MAIN), bindings: {
    use {Action::*, Motion as M};
    &[
        bind(&Bar(M::BACK),                    "bar-left",       "←",     "bar",     "go to the next smaller value"),
        bind(&Bar(M::ON),                      "bar-right",      "→",     "bar",     "go to the next larger value"),
        bind(&Takes(parse_number, GoToValue),  "value N",        "/",     "",        "jump to a value"),
        bind(&Load(M::By(0)),                  "load-bar",       "Enter", "load",    "load the bar's first word"),
        bind(&Load(M::FIRST),                  "load-least",     "<",     "extreme", "load a word with the least value"),
        bind(&Load(M::LAST),                   "load-most",      ">",     "extreme", "load one with the greatest"),
        bind(&MayTake(parse_measure, Measure), "measure [NAME]", "m",     "measure", "the next measure, or the one named"),
        bind(&AllLetters,                      "all-letters",    "a",     "",        "only words that use every letter, or all"),
    ]
} };

enum Answer {
    Found(Histogram),
    TooLong { seconds: f64 },
}

fn answer(search: &Search, progress: &Progress) -> Result<Answer, Cancelled> {
    let Forecast { nodes, seconds, .. } = Forecast::of_histograms(search, search.length());
    if seconds > MOST_SECONDS {
        return Ok(Answer::TooLong { seconds });
    }
    progress.begin(nodes as usize);
    search.compute_histogram(progress).map(Answer::Found)
}

/// The next measure. After the last comes the first.
fn after(measure: Measure) -> Measure {
    let mut later = Measure::ALL.iter().copied().skip_while(|&other| other != measure);
    later.nth(1).unwrap_or(Measure::ALL[0])
}

struct SearchView {
    job: Job<Search, Answer>,
    loaded: Option<Loaded>,
}

/// The word that was last loaded from a bar. It may lack some letters of the search that found it,
/// so that search's alphabet is kept, for the histogram to stay the same.
struct Loaded {
    word: Shared<Word>,
    alphabet: Vec<String>,
}

/// A search that has its answer, and the user's word in it.
struct Standing<'a> {
    query: SearchFlags,
    search: Search,
    histogram: &'a Histogram,
    alphabet: &'a [String],
    /// The value of the user's word.
    own: usize,
    /// The place of the bar under the cursor among all the bars, from 0.
    rank: usize,
}

impl Standing<'_> {
    /// The value of the bar to which `motion` leads from the cursor.
    fn value_after(&self, motion: Motion) -> Option<usize> {
        let bars = self.histogram.bars();
        let rank = motion.from(self.rank, bars.len().saturating_sub(1), 1);
        bars.keys().nth(rank).copied()
    }

    /// The first word with this value. The search has letters of its own, and this puts the user's
    /// in their place.
    fn first_word(&self, value: usize) -> Word {
        let spelled = &self.histogram.bars()[&value].first_word;
        let letters = self.search.language().letters_of(spelled).unwrap_or_default();
        Word::from_letters(letters.into_iter().map(|letter| &self.alphabet[letter as usize]))
    }
}

impl SearchView {
    fn alphabet<'a>(&'a self, model: &'a Model) -> Option<&'a [String]> {
        let analysis = model.current()?;
        match &self.loaded {
            Some(loaded) if loaded.word == *model.word() => Some(&loaded.alphabet),
            _ => Some(analysis.word.alphabet()),
        }
    }

    fn query(&self, model: &Model) -> Option<SearchFlags> {
        let measure = model.screen.search.measure;
        let equivalence =
            if measure.is_of_periods() { Equivalence::default() } else { model.screen.equivalence };
        let letters = self.alphabet(model)?;
        let mut query = SearchFlags {
            sigma: letters.len(),
            length: model.prefix(),
            measure: Some(measure),
            all_letters: model.screen.search.all_letters,
            equivalence,
            ..SearchFlags::default()
        };
        // The names of the letters matter only under an equivalence that adds letters.
        if equivalence.adds_letters() {
            query.alphabet = Some(letters.to_vec());
        }
        Some(query)
    }

    /// The search to make, or why there is none.
    fn search(&self, model: &Model) -> Result<Search> {
        let query = self.query(model).ok_or(NotReady)?;
        if query.equivalence.adds_letters() {
            // The error of `compared` says how to give the letters values.
            model.compared()?;
        }
        query.search()
    }

    fn standing<'a>(&'a self, model: &'a Model) -> Result<Standing<'a>> {
        let now = model.current().ok_or(NotReady)?;
        let query = self.query(model).ok_or(NotReady)?;
        let alphabet = self.alphabet(model).ok_or(NotReady)?;
        // No answer will ever come for a search that cannot be made, so that error goes first.
        let search = self.search(model)?;
        let Answer::Found(histogram) = self.job.result().ok_or(NotReady)? else {
            bail!("this search is too long for the explorer: {}", query.command());
        };
        let place = |name: &str| alphabet.iter().take_while(|&other| other != name).count();
        let names = search.language().letters();
        let letters = now.word.spell(0..query.length).map(|name| names[place(name)].as_str());
        let own = search.value_of(letters)?;
        let cursor = model.screen.search.value.unwrap_or(own);
        let rank = histogram.bars().range(..cursor).count();
        Ok(Standing { query, search, histogram, alphabet, own, rank })
    }

    fn load(&mut self, motion: Motion, model: &mut Model) -> Result<()> {
        let standing = self.standing(model)?;
        let value = standing.value_after(motion).context("this search has no word")?;
        let word = Shared::new(standing.first_word(value));
        let words = counted(&standing.histogram.bars()[&value].words, "word");
        let alphabet = standing.alphabet.to_vec();
        model.load(Document { word, ..Document::default() });
        self.loaded = Some(Loaded { word: model.word().clone(), alphabet });
        model.say(
            Tone::Plain,
            format!("The first of {words} with the value {value}. Ctrl-Z brings yours back."),
        );
        Ok(())
    }
}

impl View for SearchView {
    fn update(&mut self, model: &mut Model, _: Rect) {
        self.job.request(self.search(model).ok(), &mut model.scheduler);
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        match self.standing(canvas.model) {
            Ok(standing) => draw::draw(canvas, area, &standing),
            Err(error) => {
                let query = self.query(canvas.model);
                draw::draw_without_bars(canvas, area, query, self.job.result(), &error)
            }
        }
    }

    fn perform(&mut self, command: &Command, model: &mut Model, _: Rect) -> Result<()> {
        match command.action() {
            Some(Action::Bar(motion)) => {
                model.screen.search.value = self.standing(model)?.value_after(motion)
            }
            Some(Action::GoToValue(value)) => {
                let bars = self.standing(model)?.histogram.bars();
                ensure!(bars.contains_key(&value), "no word has the value {value}");
                model.screen.search.value = Some(value);
            }
            Some(Action::Load(motion)) => self.load(motion, model)?,
            Some(Action::Measure(named)) => {
                model.screen.search.measure = named.unwrap_or(after(model.screen.search.measure));
                model.screen.search.value = None;
            }
            Some(Action::AllLetters) => {
                model.screen.search.all_letters = !model.screen.search.all_letters;
            }
            None => {}
        }
        Ok(())
    }

    fn mouse(&mut self, mouse: Mouse, model: &mut Model, area: Rect) -> Option<Command> {
        if let Mouse::Wheel(_, turn) = mouse {
            return Some(Command::new(Action::Bar(Motion::By(turn))));
        }
        let standing = self.standing(model).ok()?;
        let value = draw::value_at(mouse, area, &standing)?;
        model.screen.search.value = Some(value);
        model.focus = Pane::MAIN;
        None
    }

    fn figure(&self, model: &Model) -> Result<Figure> {
        self.standing(model).map(|standing| Figure::Histogram(standing.query, standing.own))
    }
}
