//! What a task requires of a word, and why an answer falls short.

use std::collections::BTreeMap;

use abelian_periods::{
    Bounds, Factorization, Filter, Period, PeriodSet, Repetitions, Run, RunFilter, Word,
};
use anyhow::{Result, bail, ensure};
use serde::Deserialize;

use crate::input::{self, Limit, generate};
use crate::prose::reasons::{about_g, about_m, cause_of_death, positions, verdict};
use crate::prose::{counted, excerpt, grouped, or_minus_one, parse_letter, power_name};

#[derive(Clone, Debug)]
pub struct Task {
    pub(super) requirements: Requirements,
    /// One word that meets the requirements, if the lesson gives one.
    pub answer: Option<Word>,
}

/// The conditions that a word must meet, all at once. docs/lessons.md says what each means.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Requirements {
    prefix_of: Option<String>,
    length: Option<usize>,
    max_length: Option<usize>,
    distinct_letters: Option<usize>,
    parikh: BTreeMap<String, usize>,
    has: Vec<[usize; 2]>,
    lacks: Vec<[usize; 2]>,
    lacks_classical: Vec<usize>,
    nondeducible: Vec<[usize; 2]>,
    pub dies_at: Option<[usize; 3]>,
    m: Option<(usize, i64)>,
    g: Option<[usize; 2]>,
    smallest_p: Option<usize>,
    min_periods: Option<u64>,
    max_periods: Option<u64>,
    avoids: Option<usize>,
    balanced: Option<bool>,
}

impl Task {
    /// A word of this length can still be judged between two frames.
    pub const LIMIT: Limit = Limit { letters: 10_000, of: "a lesson" };

    pub fn word_of(text: &str) -> Result<Word> {
        input::verbatim(text, Self::LIMIT)
    }

    /// The text under which `word` is saved and marked. It is the word as it is written, unless that
    /// would be read back as another, as `a,b` of three letters would. Then it is a JSON list.
    pub fn answer_of(word: &Word) -> String {
        let written = word.to_string();
        if Self::word_of_answer(&written).is_ok_and(|read| read == *word) {
            return written;
        }
        serde_json::Value::from_iter(word.spell(0..word.len())).to_string()
    }

    pub fn word_of_answer(text: &str) -> Result<Word> {
        let is_letter = |item: &String| !item.is_empty() && !item.contains(char::is_whitespace);
        match serde_json::from_str::<Vec<String>>(text) {
            Ok(items) if !items.is_empty() && items.iter().all(is_letter) => {
                Self::LIMIT.check(items.len())?;
                Ok(Word::from_letters(items))
            }
            _ => Self::word_of(text),
        }
    }

    /// Whether a drawn word leaves something to do. `balanced = false` is ignored here: heeding it
    /// would change which words are drawn, and a student's words must never change.
    pub(super) fn is_worth_setting(&self, word: &Word) -> bool {
        self.without_imbalance().judge(word).is_err()
    }

    /// This task, less a `balanced = false`.
    pub(super) fn without_imbalance(&self) -> Self {
        let mut task = self.clone();
        if task.requirements.balanced == Some(false) {
            task.requirements.balanced = None;
        }
        task
    }

    /// How many letters an answer must have.
    pub fn length(&self) -> Option<usize> {
        self.requirements.length
    }

    /// An error says what the word lacks.
    pub fn judge(&self, word: &Word) -> Result<()> {
        Self::LIMIT.check(word.len())?;
        ensure!(!word.is_empty(), "the word is empty");
        let wanted = &self.requirements;
        wanted.judge_letters(word)?;
        wanted.judge_pairs(word)?;
        wanted.judge_avoidance(word)?;
        wanted.judge_balance(word)?;
        wanted.judge_arrays(word)?;
        wanted.judge_period_set(word)?;
        // Last, since "shorter" is the hint to give when all else is right.
        let is_short = wanted.max_length.is_none_or(|most| word.len() <= most);
        ensure!(is_short, "it can be done with fewer than {}", counted(word.len(), "letter"));
        Ok(())
    }
}

impl Requirements {
    /// What can be found wrong without an answer to try.
    pub fn check(&self) -> Result<()> {
        ensure!(*self != Self::default(), "this task requires nothing");
        ensure!(self.avoids.is_none_or(|exponent| exponent >= 2), "avoids must be at least 2");
        if let Some(name) = &self.prefix_of {
            // Generating one letter shows whether there is a word of that name.
            generate::named(name, 1)?;
        }
        Ok(())
    }

    fn judge_letters(&self, word: &Word) -> Result<()> {
        let n = word.len();
        if let Some(name) = &self.prefix_of {
            ensure!(*word == generate::named(name, n)?, "this is not a prefix of the {name} word");
        }
        if let Some(length) = self.length {
            ensure!(n == length, "the word has {}, not {length}", counted(n, "letter"));
        }
        if let Some(distinct) = self.distinct_letters {
            let sigma = word.alphabet().len();
            ensure!(
                sigma == distinct,
                "the word has {}, not {distinct}",
                counted(sigma, "different letter")
            );
        }
        for (letter, &wanted) in &self.parikh {
            let letter = parse_letter(letter);
            let count = word.spell(0..n).filter(|&other| other == letter).count();
            ensure!(count == wanted, "{letter} occurs {}, not {wanted}", counted(count, "time"));
        }
        for &p in &self.lacks_classical {
            let repeats = word.letters().iter().skip(p).zip(word.letters()).all(|(a, b)| a == b);
            ensure!(
                !repeats,
                "{p} is a classical period: each letter comes again {p} places later"
            );
        }
        Ok(())
    }

    fn judge_pairs(&self, word: &Word) -> Result<()> {
        for &[h, p] in self.has.iter().chain(&self.nondeducible) {
            let period = Period::new(h, p);
            if let Err(why) = verdict(word, period) {
                bail!("{period} is not a period: {why}");
            }
        }
        for &[h, p] in &self.lacks {
            let period = Period::new(h, p);
            if let Ok(why) = verdict(word, period) {
                bail!("{period} is a period: {why}");
            }
        }
        if let Some([h, p, position]) = self.dies_at {
            let period = Period::new(h, p);
            let Some(story) = cause_of_death(word, period) else {
                bail!("{period} is still alive")
            };
            let lived = Factorization::new(word, period).ok().and_then(|cut| cut.longest_prefix());
            let dies_there = lived.is_some_and(|lived| lived + 1 == position);
            ensure!(dies_there, "{}", story.trim_end_matches('.'));
        }
        Ok(())
    }

    fn judge_avoidance(&self, word: &Word) -> Result<()> {
        let Some(exponent) = self.avoids else { return Ok(()) };
        let mut filter = RunFilter::default();
        filter.min_blocks = exponent;
        filter.anchored = true;
        let first_run = Repetitions::new(word).iter_runs(&filter).next();
        if let Some(Run { start, period: Period { h, p }, .. }) = first_run {
            let power = start + h..start + h + exponent * p;
            bail!(
                "w[{}] = {} is an Abelian {}, with blocks of {p}",
                positions(&power),
                excerpt(word, power.clone(), 20),
                power_name(exponent)
            );
        }
        Ok(())
    }

    fn judge_balance(&self, word: &Word) -> Result<()> {
        let Some(must_be_balanced) = self.balanced else { return Ok(()) };
        let first_unbalanced = word.profile().find(|row| row.balance > 1);
        match first_unbalanced {
            Some(row) if must_be_balanced => bail!(
                "it is not balanced: two factors of length {} differ by {} of one letter",
                row.length,
                row.balance
            ),
            None if !must_be_balanced => bail!(
                "it is balanced: no two factors of one length differ by more than 1 of a letter"
            ),
            _ => Ok(()),
        }
    }

    fn judge_arrays(&self, word: &Word) -> Result<()> {
        let bounds = Bounds::new(word);
        let heads = [self.m.map(|(h, _)| h), self.g.map(|[h, _]| h)];
        for h in heads.into_iter().flatten() {
            ensure!(
                h < bounds.heads(),
                "a head of {h} needs at least {} letters",
                h.saturating_mul(2).saturating_add(1)
            );
        }
        if let Some((h, m)) = self.m
            && or_minus_one(bounds.m(h)) != m
        {
            bail!("M[{h}] should be {m}. {}", about_m(word, &bounds, h).trim_end_matches('.'));
        }
        if let Some([h, g]) = self.g
            && bounds.g(h) != g
        {
            bail!("G[{h}] should be {g}. {}", about_g(word, &bounds, h).trim_end_matches('.'));
        }
        Ok(())
    }

    fn judge_period_set(&self, word: &Word) -> Result<()> {
        let periods = PeriodSet::of(word);
        if let Some(p) = self.smallest_p
            && let Some(smallest) = periods.nth(0)
        {
            ensure!(smallest.p == p, "the smallest period is {smallest}, and its p is not {p}");
        }
        let has = counted(periods.count(), "period");
        if let Some(least) = self.min_periods {
            ensure!(periods.count() >= least, "the word has {has}, fewer than {}", grouped(least));
        }
        if let Some(most) = self.max_periods {
            ensure!(periods.count() <= most, "the word has {has}, more than {}", grouped(most));
        }
        if !self.nondeducible.is_empty() {
            let kept = periods.filtered(Filter::NonDeducible);
            for &[h, p] in &self.nondeducible {
                let period = Period::new(h, p);
                let is_kept = kept.contains(period);
                ensure!(is_kept, "{period} is deducible: a smaller period has all its cuts");
            }
        }
        Ok(())
    }
}
