//! Why a pair is a period or is not, and what M and G say, in a sentence each.

use std::ops::Range;

use abelian_periods::{Bounds, Excess, Factorization, Period, Piece, Role, Word};

use super::numbers::{counted, grouped};
use super::visible::{excerpt, label};

/// A longer factor is named by its positions, not spelled out.
const SPELLED_OUT: usize = 12;

pub fn role_name(role: Role) -> String {
    match role {
        Role::Head => "head".to_owned(),
        Role::Block(number) => format!("block {number}"),
        Role::Tail => "tail".to_owned(),
    }
}

/// `2..3` in the paper's numbering, or just `2`.
pub fn positions(range: &Range<usize>) -> String {
    match range.len() {
        1 => range.end.to_string(),
        _ => format!("{}..{}", range.start + 1, range.end),
    }
}

/// `[2,1]`, which cannot be taken for the period (2,1).
pub fn vector(entries: impl IntoIterator<Item = impl ToString>) -> String {
    format!("[{}]", with_commas(entries))
}

/// `(2,1)`, as the paper writes a vector. Scripts and papers rely on it in `explain` and in figures.
pub fn printed_vector(entries: impl IntoIterator<Item = impl ToString>) -> String {
    format!("({})", with_commas(entries))
}

fn with_commas(entries: impl IntoIterator<Item = impl ToString>) -> String {
    entries.into_iter().map(|entry| entry.to_string()).collect::<Vec<_>>().join(",")
}

/// The sign between the vector of `piece` and that of the piece before it. From the first fault on
/// it may or may not hold, so none is claimed.
pub fn relation(cut: &Factorization, excess: Option<&Excess>, piece: &Piece) -> &'static str {
    if excess.is_some_and(|excess| excess.piece.range.start <= piece.range.start) {
        return " ";
    }
    let is_first_block = piece.range.start == cut.period().h;
    if piece.role == Role::Tail {
        "⊃"
    } else if is_first_block {
        "⊂"
    } else {
        "="
    }
}

/// Names a factor by its letters or, if they are many, by its positions.
pub fn factor(word: &Word, range: Range<usize>) -> String {
    match range.len() {
        ..=SPELLED_OUT => excerpt(word, range, 2 * SPELLED_OUT),
        _ => format!("w[{}]", positions(&range)),
    }
}

pub fn in_words(count: usize) -> String {
    let small = ["none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"];
    small.get(count).map_or_else(|| grouped(count), |&name| name.to_owned())
}

/// `Ok` with why `period` is a period of `word`, or `Err` with the first reason that it is not.
pub fn verdict(word: &Word, period: Period) -> Result<String, String> {
    let cut = Factorization::new(word, period).map_err(|misshapen| misshapen.to_string())?;
    match cut.excess() {
        Some(excess) => Err(fault(&cut, &excess)),
        None => Ok(why_period(&cut)),
    }
}

/// Why a true period is one.
pub fn why_period(cut: &Factorization) -> String {
    let period = cut.period();
    let n = cut.word().len();
    let blocks = match period.blocks(n) {
        1 => format!("one block of {}", counted(period.p, "letter")),
        blocks => format!("the {} blocks are anagrams", grouped(blocks)),
    };
    let ends = match (period.h, period.tail(n)) {
        (0, 0) => return format!("{blocks}, with no head and no tail"),
        (0, _) => "the tail has",
        (_, 0) => "the head has",
        _ => "head and tail have",
    };
    format!("{blocks}; {ends} no letter more often than a block")
}

/// What is wrong with the piece at fault.
pub fn fault(cut: &Factorization, excess: &Excess) -> String {
    let word = cut.word();
    let Period { h, p } = cut.period();
    let letter = label(&word.alphabet()[excess.letter as usize]);
    let held = word.parikh(excess.piece.range.clone())[excess.letter as usize];
    let piece = factor(word, excess.piece.range.clone());
    let block = factor(word, h..h + p);
    let held = in_words(held);
    let allowed = in_words(excess.allowed);
    match excess.piece.role {
        Role::Block(number) => format!(
            "block {number}, {piece}, is no anagram of block 1, {block}: \
             it has {held} {letter}, and block 1 has {allowed}"
        ),
        role => format!(
            "the {} {piece} needs {held} {letter}, but the block {block} has {allowed}",
            role_name(role)
        ),
    }
}

/// Why `period`, which a word had, is not a period of `word`: mostly, which letter killed it.
pub fn cause_of_death(word: &Word, period: Period) -> Option<String> {
    let cut = match Factorization::new(word, period) {
        Ok(cut) => cut,
        Err(misshapen) => return Some(format!("{period} is no period here: {misshapen}.")),
    };
    let excess = cut.excess()?;
    if excess.piece.role == Role::Head {
        return Some(format!("{period} is no period here: {}.", fault(&cut, &excess)));
    }
    let letter = label(&word.alphabet()[excess.letter as usize]);
    let so_far = excess.piece.range.start..excess.position;
    // The letter that completes a tail has made it a block.
    let (piece, model) = if so_far.len() == period.p {
        (format!("{}, {},", role_name(excess.piece.role), factor(word, so_far)), "block 1")
    } else {
        (format!("the tail {}", factor(word, so_far)), "a block")
    };
    Some(format!(
        "{period} died at w[{}] = {letter}: {piece} needs {} {letter}, {model} has {}.",
        excess.position,
        in_words(excess.allowed + 1),
        in_words(excess.allowed),
    ))
}

/// Why `M[h]` is what it is.
pub fn about_m(word: &Word, bounds: &Bounds, h: usize) -> String {
    if h == 0 {
        return "The empty head fits any block, so M[0] = 1.".to_owned();
    }
    let head = factor(word, 0..h);
    match bounds.m(h) {
        Some(m) if word.parikh(0..h) == word.parikh(h..2 * h) => {
            format!("A block must be longer than the head {head}, so M[{h}] = {m}.")
        }
        Some(m) => {
            format!("The head {head} first fits in w[{}], so M[{h}] = {m}.", positions(&(h..h + m)))
        }
        None => {
            let in_head = word.parikh(0..h);
            let after = word.parikh(h..word.len());
            let scarce = (0..in_head.len()).find(|&a| in_head[a] > after[a]).unwrap_or_default();
            format!(
                "The head {head} has {} {}, all the rest {}, so M[{h}] = -1.",
                in_words(in_head[scarce]),
                label(&word.alphabet()[scarce]),
                in_words(after[scarce]),
            )
        }
    }
}

/// Why `G[h]` is what it is.
pub fn about_g(word: &Word, bounds: &Bounds, h: usize) -> String {
    let gap = bounds.g(h);
    // For each letter, where it would have to come next to leave that gap.
    let mut due = vec![usize::MAX; word.alphabet().len()];
    for (at, &letter) in (h..).zip(&word.letters()[h..]) {
        if due[letter as usize] == at {
            return format!(
                "The widest gap is {} at {} and {}, so G[{h}] = {gap}.",
                excerpt(word, at..at + 1, SPELLED_OUT),
                at - gap + 1,
                at + 1,
            );
        }
        due[letter as usize] = at + gap;
    }
    format!("No letter repeats after the head, so G[{h}] = 0.")
}

/// `text` with a capital and a full stop.
pub fn sentence(text: &str) -> String {
    capitalised(text) + "."
}

pub fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    match chars.next() {
        Some(first) => format!("{}{}", first.to_uppercase(), chars.as_str()),
        None => String::new(),
    }
}
