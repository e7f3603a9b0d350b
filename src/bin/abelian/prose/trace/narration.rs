//! What a step tests, with its numbers, and what follows.

use std::ops::Range;

use abelian_periods::trace::{Comparison, Line, LookUp, Structure, TraceStep};
use abelian_periods::{Algorithm, Letter, Period, Word};

use crate::prose::numbers::counted;
use crate::prose::reasons::vector;
use crate::prose::visible::{clipped, excerpt, label};

#[derive(Clone, Copy)]
struct Narrator<'a> {
    algorithm: Algorithm,
    word: &'a Word,
    now: &'a TraceStep,
    /// The paper's variables. Each is 0 where the step has none.
    i: usize,
    h: usize,
    p: usize,
}

pub fn narrate(algorithm: Algorithm, word: &Word, now: &TraceStep) -> String {
    let [i, h, p] = ["i", "h", "p"].map(|name| now.snapshot.get(name).unwrap_or(0));
    let narrator = Narrator { algorithm, word, now, i, h, p };
    let mut told = narrator.of_the_arrays();
    // The length of a tail is a step of both kinds of algorithm, but each tells it in its own way.
    if told.is_none() && !narrator.is_online() {
        told = narrator.of_a_pair();
    }
    told.or_else(|| narrator.of_a_letter()).expect("the tests narrate every step")
}

/// The paper's list algorithm calls the block length ℓ.
pub fn variable_name(algorithm: Algorithm, name: &str) -> &str {
    if name == "p" && algorithm == Algorithm::List { "ℓ" } else { name }
}

impl Narrator<'_> {
    fn is_online(&self) -> bool {
        !matches!(self.now.snapshot.structure, Structure::Nothing)
    }

    fn entry(&self, array: char, index: usize) -> i64 {
        self.now.arrays[&(array, index)]
    }

    fn name(&self, letter: Letter) -> String {
        label(&self.word.alphabet()[letter as usize]).into_owned()
    }

    fn counts(&self, range: Range<usize>) -> String {
        clipped(&vector(self.word.parikh(range)), 18)
    }

    /// A factor with its Parikh vector, as in `ab, P(3,2) = [1,1]`.
    fn factor(&self, range: &Range<usize>) -> String {
        let letters = excerpt(self.word, range.clone(), 10);
        format!(
            "{letters}, P({},{}) = {}",
            range.start + 1,
            range.len(),
            self.counts(range.clone())
        )
    }

    /// The step's comparison, followed by `if_so` if it holds and by `if_not` if it does not.
    fn test(&self, part_name: &str, if_so: &str, if_not: &str) -> Option<String> {
        let Comparison { part, block, holds } = self.now.comparison.as_ref()?;
        if part.is_empty() {
            return Some(format!("✓ The {part_name} is empty, so it fits. {if_so}"));
        }
        let is_whole_block = part.len() == block.len();
        let verb = match (is_whole_block, *holds) {
            (true, true) => "is an anagram of",
            (true, false) => "is no anagram of",
            (false, true) => "fits in",
            (false, false) => "does not fit in",
        };
        let (mark, sequel) = if *holds { ("✓", if_so) } else { ("✗", if_not) };
        Some(format!(
            "{mark} The {part_name} {}, {verb} the block {}. {sequel}",
            self.factor(part),
            self.factor(block)
        ))
    }

    /// The step's look-up, as in `select_a(4) = 6, from S[C[1]+4−1] = S[4]`.
    fn look_up(&self) -> Option<String> {
        let LookUp { letter, nth, position } = self.now.snapshot.look_up?;
        let a = self.name(letter);
        let number = letter as usize + 1;
        let first = self.entry('C', number);
        let next = self.entry('C', number + 1);
        Some(match position {
            Some(0) => format!("select_{a}(0) = 0, by definition"),
            Some(s) => format!(
                "select_{a}({nth}) = {s}, from S[C[{number}]+{nth}−1] = S[{}]",
                first + nth as i64 - 1
            ),
            None => format!(
                "select_{a}({nth}) is undefined: the word has only C[{}]−C[{number}] = {} {a}",
                number + 1,
                next - first
            ),
        })
    }

    /// Tells a step of ComputeSelect, ComputeM or ComputeG, and gives `None` for any other.
    fn of_the_arrays(&self) -> Option<String> {
        let Self { word, now, i, h, .. } = *self;
        let n = word.len();
        // The entry that the step has set. A step that sets none uses neither number.
        let (index, value) = match now.written {
            Some((array, index)) => (index, self.entry(array, index)),
            None => (0, 0),
        };
        // The letter at i or at h, whichever this step has.
        let letter = word.letters()[i.max(h).clamp(1, n) - 1];
        let a = self.name(letter);
        let number = letter as usize + 1;
        Some(match now.line {
            Line::FirstC => "S will list the positions of each letter in turn, and C says where each letter's list starts. The first starts at C[1] = 1.".to_owned(),
            Line::NextC => {
                let before = self.entry('C', i - 1);
                let name = self.name(i as Letter - 2);
                format!("Letter {} of the alphabet is {name}, and occurs {}. So C[{i}] = {before} + {} = {value}.", i - 1, counted(value - before, "time"), value - before)
            }
            Line::ClearP => "This P is no Parikh vector of a factor: for each letter, it counts the positions that are in S already. All start at 0.".to_owned(),
            Line::PlaceInS => format!(
                "w[{i}] = {a}. Its list starts at C[{number}] = {}, and has P[{a}] = {} so far. So S[{index}] = {i}.",
                self.entry('C', number), self.entry('P', number - 1)
            ),
            Line::CountInP => format!("One more {a} is in S: P[{a}] = {value}."),
            Line::FirstM => "M[h] will be the least p > h whose first block fits the head of h letters. The empty head fits any block, so M[0] = 1.".to_owned(),
            Line::ClearH => "H[a] will count the a in the head. All start at 0.".to_owned(),
            Line::CountInH => format!("The head grows to h = {h}, by w[{h}] = {a}. It now has H[{a}] = {value} of that letter."),
            Line::SelectForM => format!("Head and first block need {} {a} each, {} in all. {}.", self.entry('H', number - 1), now.snapshot.look_up?.nth, self.look_up()?),
            Line::FoundM => {
                let later = if value == h as i64 { " Line 12 will raise it." } else { "" };
                let s = now.snapshot.look_up?.position?;
                let before = self.entry('M', h - 1);
                format!("The block must reach s = {s} for {a}, and as far as before for the other letters: M[{h}] = max({before}−1, {s}−{h}) = {value}.{later}")
            }
            Line::NoM => format!("✗ The word has too few {a}, so this head fits no block, and no longer head does: M is −1 from h = {h} on."),
            Line::RaiseM => format!("M[{h}] is {h}, but a block must be longer than the head. So M[{h}] = {value}."),
            Line::LastG => format!("G[h] will be the widest gap between successive occurrences of a letter, both after position h. Nothing comes after {n}, so G[{n}] = 0."),
            Line::ClearT => "Going from right to left, T[a] will be where a was last seen. 0 means not yet.".to_owned(),
            Line::FirstSeen => format!("w[{h}] = {a}, and T[{a}] was 0: no {a} comes later, so there is no gap. Now T[{a}] = {h}."),
            Line::SameG => format!("With no new gap, G[{index}] = G[{h}] = {value}."),
            Line::Gap => {
                let d = now.snapshot.get("d")?;
                format!("w[{h}] = {a}, and the next {a} is at T[{a}] = {0}: a gap of d = {0}−{h} = {d}. Now T[{a}] = {h}.", h + d)
            }
            Line::WiderG => format!("G[{index}] = max(G[{h}], d) = max({}, {}) = {value}.", self.entry('G', h), now.snapshot.get("d")?),
            _ => return None,
        })
    }

    /// Tells a step of brute force, Select or Shift, and gives `None` for any other.
    fn of_a_pair(&self) -> Option<String> {
        let Self { word, now, i, h, p, .. } = *self;
        let n = word.len();
        let pair = Period::new(h, p);
        let is_select = self.algorithm == Algorithm::Select;
        let longest_head = (n - 1) / 2;
        let first_block_end = h + p;
        let next_block_end = i + p;
        let refused = format!("{pair} is no period.");
        let in_all = counted(now.output.len(), "period");
        Some(match now.line {
            Line::NextHead if is_select => format!(
                "h = {h} is at most ⌊({n}−1)/2⌋ = {longest_head}, and M[{h}] = {} is not −1: some block fits this head.",
                self.entry('M', h)
            ),
            Line::NextHead => format!(
                "Take a head of h = {h}. A head and a longer block fit in {n} letters only up to h = {longest_head}."
            ),
            Line::NoMoreHeads if 2 * h < n => format!(
                "M[{h}] = −1: no block fits this head, or any longer one. Done, with {in_all}."
            ),
            Line::NoMoreHeads => format!(
                "h = {h} is past ⌊({n}−1)/2⌋ = {longest_head}, so no block longer than the head fits. Done, with {in_all}."
            ),
            Line::FirstP if is_select => format!(
                "p = max({}, ⌊({}+1)/2⌋) = {p}. A block shorter than M[{h}] would not fit the head, and one under half of G[{h}] would fall in a gap and miss a letter.",
                self.entry('M', h),
                self.entry('G', h)
            ),
            Line::FirstP => format!("A block must be longer than the head, so start at p = {p}."),
            Line::NextPair if is_select => format!(
                "h+p = {first_block_end} ≤ {n}, so try {pair}. As p is at least M[{h}], the head fits without a test. Shift checks the blocks."
            ),
            Line::NextPair => format!(
                "h+p = {first_block_end} ≤ {n}, so try {pair}: first the head, then each later block, then the tail."
            ),
            Line::NoMorePairs if !is_select && 2 * (h + 1) >= n => format!(
                "No longer block fits in the word, and this was the last head. Done, with {in_all}."
            ),
            Line::NoMorePairs => {
                format!("Now h+p is past n = {n}, so the head of {h} is done. On to h = {}.", h + 1)
            }
            Line::HeadTest => self.test("head", "On to the blocks.", &refused)?,
            Line::BlockTest if is_select => format!(
                "✓ Every letter came in time, so w[{}..{next_block_end}] is an anagram of the first block. Now i = {next_block_end}.",
                i + 1
            ),
            Line::BlockTest => self.test("next block", "Go on.", &refused)?,
            Line::TailLength => format!(
                "No block has failed. The tail has t = ({n}−{h}) mod {p} = {}.",
                counted((n - h) % p, "letter")
            ),
            Line::TailTest => self.test("tail", "That was the last test.", &refused)?,
            Line::Output => format!("✓ {pair} is a period. That makes {in_all} so far."),
            Line::ShiftVectors => format!(
                "The head has H = {} and the first block P = {}. That block ends at i = {i}.",
                self.counts(0..h),
                self.counts(h..h + p)
            ),
            Line::NextBlock => format!(
                "i+p = {next_block_end} ≤ {n}, so there is room for block {0}, w[{1}..{next_block_end}]. By its end the word must have the letters of the head and of 1+⌊{i}/{p}⌋ = {0} blocks.",
                1 + i / p,
                i + 1
            ),
            Line::SelectForShift => {
                let LookUp { letter, nth, .. } = now.snapshot.look_up?;
                let head = word.parikh(0..h)[letter as usize];
                let block = word.parikh(h..h + p)[letter as usize];
                format!(
                    "The head and {0} blocks have {head} + {0}·{block} = {nth} {1}. {2}.",
                    1 + i / p,
                    self.name(letter),
                    self.look_up()?
                )
            }
            Line::InTime => format!(
                "✓ s = {} ≤ i+p = {next_block_end}: there are enough {} by the end of this block.",
                now.snapshot.look_up?.position?,
                self.name(now.snapshot.look_up?.letter)
            ),
            Line::TooLate => {
                let LookUp { letter, position, .. } = now.snapshot.look_up?;
                let why = position.map_or("s is undefined".to_owned(), |s| {
                    format!("s = {s} > i+p = {next_block_end}")
                });
                format!(
                    "✗ {why}: the block w[{}..{next_block_end}] has too few {}. {refused}",
                    i + 1,
                    self.name(letter)
                )
            }
            Line::Shifted => format!(
                "i+p = {next_block_end} > {n}: no further block fits, and none has failed. Only the tail is left."
            ),
            _ => return None,
        })
    }

    /// Tells a step of an on-line algorithm: the array, the list or the heaps.
    fn of_a_letter(&self) -> Option<String> {
        let Self { word, now, algorithm, i, h, p } = *self;
        let pair = Period::new(h, p);
        let lives = format!("The period {pair} lives.");
        let dies = format!("The period {pair} dies.");
        let is_array = algorithm == Algorithm::Array;
        let is_heap = algorithm == Algorithm::Heap;
        let home = match algorithm {
            Algorithm::Array => format!("T[{h},{p}] = {i}"),
            Algorithm::Heap => format!("it goes into the new heap, H{i}"),
            _ => "it goes into L'".to_owned(),
        };
        let tail = || (i - h - 1) % p + 1;
        Some(match now.line {
            Line::Start => "The prefix of one letter has one period, (0,1). With each further letter some periods die, and those whose first block ends there may be born.".to_owned(),
            Line::NextLetter => {
                let plan = match algorithm {
                    Algorithm::Array => format!("Each cell that holds {} is retested", i - 1),
                    Algorithm::Heap => format!("H{i} will hold the periods whose last block ends here. Each old heap is tested at its root"),
                    _ => format!("L' will hold the periods of w[1..{i}]. Each period in L is retested"),
                };
                format!("Read w[{i}] = {}. {plan}; then come the newborn.", self.name(word.letters()[i - 1]))
            }
            Line::NextPeriod => format!("{pair} is a period of w[1..{}]. Only its last piece changes with the new letter.", i - 1),
            Line::Remainder => match (i - h) % p {
                0 => format!("d = ({i}−{h}) mod {p} = 0: the new letter completes a block, which must be an anagram of the one before."),
                d => format!("d = ({i}−{h}) mod {p} = {d}: the tail now has {}, and must fit in the block before it.", counted(d, "letter")),
            },
            Line::GrowingTail => self.test("tail", &lives, &dies)?,
            Line::FullTail => self.test("new block", &lives, &dies)?,
            Line::Keep | Line::KeepFull => format!("{pair} is a period of w[1..{i}] too: {home}."),
            Line::WholePrefix => format!("The whole prefix is one block, with no head, so {pair} is born without a test: {home}."),
            Line::BirthTest => {
                let longer = if is_heap { " Nor is one with a longer head, so stop." } else { "" };
                self.test("head", &format!("{pair} is born."), &format!("{pair} is not born.{longer}"))?
            }
            Line::Birth => format!("{pair} is a period of w[1..{i}], with one block and no tail: {home}."),
            Line::NoBirth => format!("This was the only chance for {pair}, so no prefix has it: T[{h},{p}] = −1."),
            Line::EndOfLetter if is_heap => format!("H{i} joins the heaps, and the empty ones go. They hold the periods of w[1..{i}]."),
            Line::EndOfLetter => format!("The heads up to ⌊({i}−1)/2⌋ = {} are done. L' becomes L: the periods of w[1..{i}].", (i - 1) / 2),
            Line::Root => format!("{pair} is the root of H{}, its smallest period. All its periods share a tail, and the root has the shortest block for it to fit in.", i - tail()),
            Line::TailLength => format!("With the new letter the shared tail has t = (({i}−{h}−1) mod {p}) + 1 = {}.", counted(tail(), "letter")),
            Line::RootTest => self.test("tail", "So it fits the longer blocks too: the whole heap lives.", &dies)?,
            Line::Extract => format!("{pair} is taken out of H{}. If the heap has a new root, that is tested next.", i - tail()),
            Line::KeepHeap => format!("t = {} is less than p = {p}, so the tail is still a tail, and H{} stays as it is.", tail(), i - tail()),
            Line::Promote => format!("t = p = {p}: the tail of {pair} has become a block. It leaves H{}, and {home}.", i - p),
            Line::Return if is_array => format!("Done. The cells that hold {} are the word's {}.", word.len(), counted(now.output.len(), "period")),
            Line::Return => format!("Done. L holds the word's {}.", counted(now.output.len(), "period")),
            _ => return None,
        })
    }
}
