//! From the keys of a step to its question.

use abelian_periods::{Filter, Period};
use anyhow::{Context, Result, bail, ensure};
use toml::{Spanned, Value};

use super::kind::{Kind, NeededKey, Question};
use super::{TABLE, classical};
use crate::lesson::entry::StepEntry;
use crate::lesson::requirements;
use crate::lesson::source::TomlText;
use crate::prose::alike::PERIODS_STAY_ABELIAN;
use crate::prose::text::Text;
use crate::prose::{counted, one_of};
use crate::screen::{Screen, ViewName, settings};

const MOST_CHOICES: usize = 9;
const MOST_LENGTHS: usize = 40;

/// The step's question, if it has one. `letters` is the length of its shown word.
pub fn read(
    source: &TomlText,
    entry: &StepEntry,
    screen: &Screen,
    pair: Option<Period>,
    letters: usize,
) -> Result<Option<Question>> {
    let kind = source.read_if(&entry.ask, |name| kind_of(name, screen.only, source))?;
    let needs = |need: NeededKey| kind.is_some_and(|kind| kind.needs.contains(&need));
    for (key, need, ask) in [
        ("max_length", NeededKey::MaxLength, "complexity"),
        ("choices", NeededKey::Choices, "choice"),
        ("reasons", NeededKey::Choices, "choice"),
    ] {
        if !needs(need) {
            entry.refuse(key, source, format!(r#"{key} goes with ask = "{ask}""#))?;
        }
    }
    let (Some(kind), Some(ask)) = (kind, &entry.ask) else { return Ok(None) };
    if !needs(NeededKey::Require) {
        let why = r#"a step has either ask or require, as it is a question or a task; only ask = "holds" takes both"#;
        entry.refuse("require", source, why)?;
    }
    if kind.judge.is_none() {
        let why = "a text question takes no answer, since you mark it; solution can hold yours";
        entry.refuse("answer", source, why)?;
    } else if !needs(NeededKey::Choices) {
        entry.refuse(
            "answer",
            source,
            "this question takes no answer: the program works it out",
        )?;
    }
    let mut question = source.read(ask, |_| {
        kind.check_length(letters)?;
        about_screen(kind, entry, screen, pair)
    })?;
    if needs(NeededKey::MaxLength) {
        let missing = || source.error(ask.span(), "this question needs max_length, such as 4");
        question.max_length =
            source.read(entry.max_length.as_ref().ok_or_else(missing)?, |&most| {
                ensure!(most <= letters, "the word has only {}", counted(letters, "letter"));
                ensure!(
                    (1..=MOST_LENGTHS).contains(&most),
                    "max_length goes from 1 to {MOST_LENGTHS}"
                );
                Ok(most)
            })?;
    }
    if needs(NeededKey::Require) {
        let missing = || {
            source.error(ask.span(), "this question needs a require table of its own, beside ask")
        };
        let require = entry.require.as_ref().ok_or_else(missing)?;
        question.equivalence = screen.equivalence;
        question.conditions = requirements::some_conditions(source, require, screen.equivalence)?;
        question.spelled_table = requirements::spelled(require.get_ref(), screen.equivalence)?;
    }
    if needs(NeededKey::Choices) {
        let (Some(choices), Some(answer)) = (&entry.choices, &entry.answer) else {
            bail!(source.error(ask.span(), "this question needs choices and answer"));
        };
        let count = choices.get_ref().len();
        if !(2..=MOST_CHOICES).contains(&count) {
            bail!(source.error(choices.span(), format!("give from 2 to {MOST_CHOICES} choices")));
        }
        question.choices = texts(source, choices.get_ref())?;
        if let Some(reasons) = &entry.reasons {
            if reasons.get_ref().len() != count {
                let why = format!("give a reason for each of the {count} choices");
                bail!(source.error(reasons.span(), why));
            }
            question.reasons = texts(source, reasons.get_ref())?;
        }
        question.right_choice = source.read(answer, |answer| right_choice(answer, count))?;
    }
    Ok(Some(question))
}

fn kind_of(name: &str, only: Filter, source: &TomlText) -> Result<&'static Kind> {
    let kind = one_of(name, TABLE.iter().map(|kind| (kind.name, kind)))?;
    source.allows(&format!(r#"ask = "{name}""#), kind.since)?;
    if only != Filter::Classical || !kind.is_abelian {
        return Ok(kind);
    }
    // A classical period is answered by one number, not by a pair.
    match name {
        "periods" => Ok(&classical::PERIODS),
        "smallest" => Ok(&classical::SMALLEST),
        "count" => Ok(kind),
        _ => {
            bail!(r#"this question is about Abelian periods, so it cannot have only = "classical""#)
        }
    }
}

/// A question of this `kind`, with what it takes from the step's screen.
fn about_screen(
    kind: &'static Kind,
    entry: &StepEntry,
    screen: &Screen,
    pair: Option<Period>,
) -> Result<Question> {
    let mut question = Question::of(kind);
    if kind.is_abelian {
        ensure!(
            screen.equivalence.has_heads(),
            r#"{PERIODS_STAY_ABELIAN}; for the others, ask = "classical-periods" or "borders""#
        );
        question.only = screen.only;
    } else if entry.text_of(&settings::EQUIVALENCE).is_some() {
        question.equivalence = screen.equivalence;
    }
    if kind.needs.contains(&NeededKey::Pair) {
        question.pair = pair.context("this question needs a pair: cell = [h, p]")?;
    }
    if kind.needs.contains(&NeededKey::Trace) {
        ensure!(screen.view == ViewName::Trace, r#"this question needs view = "trace""#);
        question.trace = screen.trace;
    }
    Ok(question)
}

fn texts(source: &TomlText, list: &[Spanned<String>]) -> Result<Vec<Text>> {
    list.iter().map(|item| source.line_of_text(item)).collect()
}

fn right_choice(answer: &Value, count: usize) -> Result<usize> {
    let number = match answer {
        Value::Integer(number) => usize::try_from(*number).ok(),
        Value::String(digits) => digits.parse().ok(),
        _ => None,
    };
    let number = number.filter(|number| (1..=count).contains(number));
    number.with_context(|| format!("the answer is the number of a choice, from 1 to {count}"))
}
