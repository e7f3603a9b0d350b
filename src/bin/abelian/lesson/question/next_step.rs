//! The question of what the next line of a trace will give.

use std::ops::Range;

use abelian_periods::trace::{Line, LookUp, Trace, TraceStep};
use abelian_periods::{Algorithm, Period, Word};
use anyhow::{Context, Result, bail, ensure};

use super::kind::{Kind, NeededKey, Question, as_yes_or_no, check_not_empty};
use super::reply::{Reply, unreadable};
use crate::prose::reasons::positions;
use crate::prose::trace::listings::place_of;
use crate::prose::trace::narration::{narrate, variable_name};
use crate::prose::{label, listed};

const LONGEST_WORD: usize = 40;
/// The longest stretch of lines that give nothing to predict is ComputeSelect, with two a letter.
const MOST_PASSED: usize = 4 * LONGEST_WORD;

pub const NEXT_STEP: Kind = Kind {
    name: "next-step",
    needs: &[NeededKey::Trace],
    longest_word: LONGEST_WORD,
    prompt: |question, word| {
        NextStep::of(question, word).map(|asked| asked.prompt(word)).unwrap_or_default()
    },
    form: |question, word| NextStep::of(question, word).map_or("", |asked| asked.form()).to_owned(),
    solution: |question, word| Some(NextStep::of(question, word)?.solution()),
    judge: Some(|question, word, reply| NextStep::required(question, word)?.judge(word, reply)),
    explanation: |question, word| Some(NextStep::of(question, word)?.narration(word)),
    check: |question, word| {
        check_not_empty(word)?;
        NextStep::required(question, word)?;
        Ok(())
    },
    traced_step: |question, word| Some(NextStep::of(question, word)?.number),
    ..Kind::USUAL
};

/// What a line gives.
enum Outcome {
    /// Whether the piece of this name passes its test.
    Test { piece: &'static str, place: Range<usize>, passes: bool },
    /// The value of the variable or the entry of this name.
    Value(String, i64),
    /// The position that select finds, if any.
    Position(LookUp),
}

/// The step of a trace that a question is about.
struct NextStep {
    algorithm: Algorithm,
    /// The number of the step in the trace, from 0.
    number: usize,
    step: TraceStep,
    outcome: Outcome,
}

impl NextStep {
    /// The first line after the shown step that gives something. If a pair is sought, it is the
    /// line that decides that pair's fate.
    fn of(question: &Question, word: &Word) -> Option<Self> {
        let algorithm = question.trace.algorithm;
        let wanted = match question.trace.sought {
            Some(pair) => {
                let last = *Trace::of(algorithm, word, 0..0).ok()?.outline.decisions.get(&pair)?;
                last.saturating_sub(2)..last + 1
            }
            None => {
                let first = question.trace.step.saturating_add(1);
                first..first.saturating_add(MOST_PASSED)
            }
        };
        let steps = Trace::of(algorithm, word, wanted.clone()).ok()?.steps;
        let mut candidates = wanted.zip(steps).filter_map(|(number, step)| {
            let outcome = outcome(algorithm, word, &step)?;
            Some(Self { algorithm, number, step, outcome })
        });
        match question.trace.sought {
            Some(pair) => candidates.rfind(|asked| asked.pair() == Some(pair)),
            None => candidates.next(),
        }
    }

    fn required(question: &Question, word: &Word) -> Result<Self> {
        Self::of(question, word).context(match question.trace.sought {
            Some(_) => "this has no answer: no test of the trace decides that pair",
            None => "this has no answer: no line after that step gives a value or makes a test",
        })
    }

    fn pair(&self) -> Option<Period> {
        Some(Period::new(self.step.snapshot.get("h")?, self.step.snapshot.get("p")?))
    }

    fn prompt(&self, word: &Word) -> String {
        let (procedure, index) = place_of(self.algorithm, self.step.line);
        let code = procedure.lines[index].text.trim_end_matches('†').trim();
        let (sought, asked) = match &self.outcome {
            Outcome::Test { piece, place, .. } => {
                ("", format!("Will the {piece}, w[{}], pass its test?", positions(place)))
            }
            Outcome::Value(name, _) => (name.as_str(), format!("What will {name} be?")),
            Outcome::Position(_) => ("s", "What will s be?".to_owned()),
        };
        let mut known = Vec::new();
        for &(name, value) in &self.step.snapshot.variables {
            if name != sought {
                known.push(format!("{} = {value}", variable_name(self.algorithm, name)));
            }
        }
        if self.step.line == Line::SelectForShift
            && let Some(look_up) = self.step.snapshot.look_up
        {
            known.push(format!("the letter {}", label(&word.alphabet()[look_up.letter as usize])));
        }
        let name = procedure.name.trim_start_matches("AbelianPeriod-");
        format!("With {}, {name} now comes to line {}: “{code}”. {asked}", listed(known), index + 1)
    }

    fn form(&self) -> &'static str {
        match self.outcome {
            Outcome::Test { .. } => "yes or no",
            Outcome::Value(..) => "one number",
            Outcome::Position(_) => "a position, or none",
        }
    }

    fn solution(&self) -> String {
        match self.outcome {
            Outcome::Test { passes, .. } => as_yes_or_no(passes),
            Outcome::Value(_, value) => value.to_string(),
            Outcome::Position(LookUp { position: Some(position), .. }) => position.to_string(),
            Outcome::Position(_) => "none".to_owned(),
        }
    }

    fn narration(&self, word: &Word) -> String {
        narrate(self.algorithm, word, &self.step).trim_start_matches(['✓', '✗', ' ']).to_owned()
    }

    fn judge(&self, word: &Word, reply: Reply) -> Result<()> {
        match &self.outcome {
            Outcome::Test { piece, place, passes } => ensure!(
                reply.yes_or_no()? == *passes,
                "count the letters of the {piece}, w[{}], again, and hold them against the block",
                positions(place)
            ),
            Outcome::Value(name, value) => {
                let given = reply.number()?;
                let side = if given < *value { "greater" } else { "less" };
                ensure!(given == *value, "{name} will be {side} than {given}");
            }
            Outcome::Position(look_up) => judge_position(look_up, word, reply)?,
        }
        Ok(())
    }
}

/// The reason says what is looked up, and leaves the finding to the student.
fn judge_position(look_up: &LookUp, word: &Word, reply: Reply) -> Result<()> {
    let LookUp { letter, nth, position } = *look_up;
    let name = label(&word.alphabet()[letter as usize]);
    let sought = format!("the line looks up select_{name}({nth})");
    if reply.is_nothing() {
        ensure!(position.is_none(), "{sought}, and the word has enough {name} for that");
        return Ok(());
    }
    let given = reply.number().map_err(|_| unreadable("the answer is one position, or none"))?;
    let given = usize::try_from(given).ok().filter(|&given| given <= word.len());
    match given {
        None => bail!("{sought}, and the word has no such position"),
        Some(_) if given == position => Ok(()),
        Some(at) if at > 0 && word.letters()[at - 1] != letter => {
            bail!("{sought}, but w[{at}] is not {name}")
        }
        Some(at) => {
            let count = word.parikh(0..at)[letter as usize];
            bail!("{sought}, but {at} is select_{name}({count})")
        }
    }
}

/// `None` if the line gives nothing to predict.
fn outcome(algorithm: Algorithm, word: &Word, step: &TraceStep) -> Option<Outcome> {
    let get = |name: &str| step.snapshot.get(name);
    let value = |name: &str, value: usize| Some(Outcome::Value(name.to_owned(), value as i64));
    let test = |piece: &'static str| {
        let comparison = step.comparison.as_ref()?;
        if comparison.part.is_empty() {
            return None;
        }
        Some(Outcome::Test { piece, place: comparison.part.clone(), passes: comparison.holds })
    };
    match step.line {
        Line::HeadTest | Line::BirthTest => test("head"),
        // Shift has settled a block by the time that it comes to this line.
        Line::BlockTest if algorithm != Algorithm::Select => test("block"),
        Line::TailTest | Line::GrowingTail | Line::RootTest => test("tail"),
        Line::FullTail => test("new block"),
        Line::SelectForM | Line::SelectForShift => Some(Outcome::Position(step.snapshot.look_up?)),
        Line::FoundM | Line::WiderG => {
            let (array, index) = step.written?;
            Some(Outcome::Value(format!("{array}[{index}]"), step.arrays[&(array, index)]))
        }
        Line::Gap => value("d", get("d")?),
        Line::FirstP => value("p", get("p")?),
        Line::Remainder => value("d", (get("i")? - get("h")?) % get("p")?),
        Line::TailLength if algorithm == Algorithm::Heap => {
            value("t", (get("i")? - get("h")? - 1) % get("p")? + 1)
        }
        Line::TailLength => value("t", (word.len() - get("h")?) % get("p")?),
        _ => None,
    }
}
