//! The periods of the shown prefix: the Abelian ones, the classical ones, or both.

use abelian_periods::{Borders, Cancelled, Filter, Progress, Word};

use super::changes::FirstPeriods;
use super::listed::Listed;
use super::online::{AbelianPeriods, Follower};
use crate::tui::job::{Shared, crash_if_asked};

#[derive(Clone, PartialEq)]
pub struct AnalysisQuery {
    pub word: Shared<Word>,
    pub prefix: usize,
    pub filter: Filter,
    /// Whether the shown view speaks of Abelian periods even while the classical ones are listed.
    /// If it does not, they are not computed, and the analysis takes linear time.
    pub is_view_abelian: bool,
}

pub struct Analysis {
    pub query: AnalysisQuery,
    /// The prefix, as a word of its own.
    pub word: Shared<Word>,
    /// The periods that pass the filter.
    pub listed: Listed,
    /// The classical periods that the last letter brought, if those are listed, and otherwise the
    /// Abelian ones of every kind.
    pub born: FirstPeriods,
    /// Likewise, the periods that the last letter killed.
    pub died: FirstPeriods,
    /// `None` if the query has no use for the Abelian periods.
    pub abelian: Option<AbelianPeriods>,
    /// The border array of the whole word, if the classical periods are listed.
    pub borders: Option<Shared<Borders>>,
}

#[derive(Default)]
pub struct Analyzer {
    follower: Follower,
    last: Option<Shared<Analysis>>,
}

/// What the last analysis has that the next one would otherwise compute again.
#[derive(Default)]
struct Reusable {
    prefix_word: Option<Shared<Word>>,
    abelian: Option<AbelianPeriods>,
    borders: Option<Shared<Borders>>,
}

impl Analyzer {
    pub fn analyse(
        &mut self,
        query: &AnalysisQuery,
        progress: &Progress,
    ) -> Result<Shared<Analysis>, Cancelled> {
        crash_if_asked("worker", &query.word);
        let mut reusable = self.take_reusable(query);
        let n = query.prefix;
        let word = match reusable.prefix_word {
            Some(word) => word,
            None if n == query.word.len() => query.word.clone(),
            None => Shared::new(query.word.factor(0..n)),
        };
        let mut abelian_periods = || match reusable.abelian.take() {
            Some(known) => Ok(known),
            None => self.follower.periods_of(&query.word, n, progress),
        };

        let analysis = Shared::new(if query.filter == Filter::Classical {
            let abelian = query.is_view_abelian.then(abelian_periods).transpose()?;
            let borders =
                reusable.borders.unwrap_or_else(|| Shared::new(Borders::new(&query.word)));
            // A period p of the prefix before lives on if the last letter equals the one p places
            // earlier. The only period that is born is the new length.
            let letters = word.letters();
            let (mut periods, died): (Vec<usize>, Vec<usize>) = borders
                .periods(n.saturating_sub(1))
                .partition(|&p| letters[n - 1] == letters[n - 1 - p]);
            let born: &[usize] = if n > 0 { &[n] } else { &[] };
            periods.extend(born);
            Analysis {
                query: query.clone(),
                word,
                born: FirstPeriods::classical(born),
                died: FirstPeriods::classical(&died),
                listed: Listed::Classical(periods),
                abelian,
                borders: Some(borders),
            }
        } else {
            let abelian = abelian_periods()?;
            Analysis {
                query: query.clone(),
                word,
                born: abelian.born.clone(),
                died: abelian.died.clone(),
                listed: Listed::Abelian(abelian.all.only(query.filter, progress)?),
                abelian: Some(abelian),
                borders: None,
            }
        });
        self.last = Some(analysis.clone());
        Ok(analysis)
    }

    /// Drops the rest of the last analysis, so that the next one can have its memory.
    fn take_reusable(&mut self, query: &AnalysisQuery) -> Reusable {
        let Some(last) = self.last.take().filter(|last| last.query.word == query.word) else {
            return Reusable::default();
        };
        let borders = last.borders.clone();
        if last.query.prefix != query.prefix {
            return Reusable { borders, ..Reusable::default() };
        }
        Reusable { prefix_word: Some(last.word.clone()), abelian: last.abelian.clone(), borders }
    }
}
