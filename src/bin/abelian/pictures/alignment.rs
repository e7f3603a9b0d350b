//! One or two periods, drawn under the word so that letters line up.
//!
//! A classical period is a shifted copy of the word, and an Abelian period is a copy that is cut:
//!
//! ```text
//! i       1 2 3 4 5 6 7 8
//! w[i]    a b a a b a b a
//! w[i−5]            a b a a b…
//!                   └─3─┘
//! (0,3)   a b a│a b a│b a
//!         [2,1] [2,1]
//! ```
//!
//! A *column* is a place in the word, from 0. A shifted copy runs on past the word's last column.

use std::ops::Range;

use abelian_periods::{Excess, Factorization, Filter, Misshapen, Period, Role, Word};

use crate::prose::classical::{about_border, first_mismatch, why_no_period};
use crate::prose::reasons::{fault, sentence, vector, why_period};
use crate::prose::{FilterNames, fine_wilf};

/// A vector over more letters than this would fit under no piece.
const MOST_COUNTED_LETTERS: usize = 26;

/// The periods that an alignment draws. Neither need be a period of the word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Aligned {
    pub period: Period,
    pub pin: Option<Period>,
    /// The kind of period that is listed, which says whether (0,p) is shifted or cut.
    pub only: Filter,
}

pub struct Alignment<'a> {
    pub word: &'a Word,
    /// The period, and then the pinned one if that is another.
    rows: Vec<Row<'a>>,
}

struct Row<'a> {
    pair: Period,
    name: String,
    shape: Shape<'a>,
}

enum Shape<'a> {
    /// The word shifted by p, with the first column in which it differs from the word.
    Shifted(Option<usize>),
    /// The word cut into pieces, with the first letter too many.
    Cut(Factorization<'a>, Option<Excess>),
    /// The word is too short for the pair.
    Missing(Misshapen),
}

/// One line of the picture.
pub enum Line {
    /// A row of letters under its label, with an entry for each column.
    Letters(String, Vec<Option<Letter>>),
    /// What is said about the row of letters above or below.
    Marks(Vec<Mark>),
}

pub struct Letter {
    /// The letter's index in the word.
    pub index: usize,
    pub ink: Ink,
    /// Whether a cut comes just before the letter.
    pub follows_a_cut: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ink {
    Plain,
    /// The letter is shifted past the end of the word, so nothing is compared with it.
    Faint,
    /// The word and its shift agree in this column.
    Agrees,
    Piece(Role),
    Fault,
}

pub struct Mark {
    /// All the columns that the mark is about, in sight or not.
    pub columns: Range<usize>,
    pub kind: MarkKind,
}

pub enum MarkKind {
    /// A bracket over the border at the start of the word.
    BorderBelow,
    /// A bracket under the border at the end of the word.
    BorderAbove,
    /// The Parikh vector of a piece.
    Vector(String),
    Fault,
}

/// The label of the word shifted by `p`.
pub fn shift_label(p: usize) -> String {
    format!("w[i−{p}]")
}

impl<'a> Alignment<'a> {
    pub fn new(word: &'a Word, aligned: Aligned) -> Self {
        let Aligned { period, pin, only } = aligned;
        let pairs = std::iter::once(period).chain(pin.filter(|&pin| pin != period));
        Self { word, rows: pairs.map(|pair| Row::new(word, pair, only)).collect() }
    }

    pub fn title(&self) -> String {
        match &self.rows[..] {
            [Row { shape: Shape::Shifted(_), name, .. }] => format!("Shift by {name}"),
            [row] if !row.holds() => format!("{} is not a period", row.name),
            [row] => format!("Factorization of {}", row.name),
            rows => {
                let names: Vec<&str> = rows.iter().map(|row| row.name.as_str()).collect();
                let noun = if self.holds() { "Periods" } else { "Comparing" };
                format!("{noun} {}", names.join(" and "))
            }
        }
    }

    /// Whether the word has every period that is drawn.
    pub fn holds(&self) -> bool {
        self.rows.iter().all(Row::holds)
    }

    /// Whether a row is cut, and so has vectors.
    pub fn has_cuts(&self) -> bool {
        self.rows.iter().any(|row| matches!(row.shape, Shape::Cut(..)))
    }

    /// Why a pair fails, or else what the periods say about the word.
    pub fn caption(&self) -> String {
        let word = self.word;
        if let Some(failing) = self.rows.iter().find(|row| !row.holds()) {
            return failing.about(word);
        }
        let [first, second] = &self.rows[..] else { return self.rows[0].about(word) };
        let is_classical = |Period { h, p }: Period| h == 0 && first_mismatch(word, p).is_none();
        if is_classical(first.pair) && is_classical(second.pair) {
            fine_wilf::of_classical(word, first.pair.p, second.pair.p)
        } else {
            fine_wilf::of_abelian(word, first.pair.p, second.pair.p)
        }
    }

    /// The columns that the longest shifted copy takes, or the word if there is none.
    pub fn full_width(&self) -> usize {
        let shifts = self.rows.iter().filter(|row| matches!(row.shape, Shape::Shifted(_)));
        self.word.len() + shifts.map(|row| row.pair.p).max().unwrap_or(0)
    }

    /// The column that matters most: that of a fault, or else where the first block ends.
    pub fn point_of_interest(&self) -> usize {
        let Period { h, p } = self.rows[0].pair;
        let fault = self.rows.iter().find_map(Row::fault);
        fault.unwrap_or(h.saturating_add(p).min(self.word.len()))
    }

    /// The lines of the picture within `columns`, from the top. Any columns give as many lines.
    pub fn lines(&self, columns: Range<usize>) -> Vec<Line> {
        let word = self.word;
        let mut lines = Vec::new();
        // The word is coloured for a single shift. With two, the colours would contradict each other.
        let only_shift = match &self.rows[..] {
            [row @ Row { shape: Shape::Shifted(_), .. }] => Some(row),
            _ => None,
        };
        if let Some(row) = only_shift {
            lines.push(Line::Marks(row.mark_at_start(word).into_iter().collect()));
        }
        let letter = |column: usize| {
            let is_unlike = |row: &Row| row.unlike_letters().is_some_and(|it| it.contains(&column));
            let ink = match only_shift {
                _ if self.rows.iter().any(is_unlike) => Ink::Fault,
                Some(row) if row.agreeing(word).contains(&column) => Ink::Agrees,
                _ => Ink::Plain,
            };
            (column < word.len()).then_some(Letter { index: column, ink, follows_a_cut: false })
        };
        lines.push(Line::Letters("w[i]".to_owned(), columns.clone().map(letter).collect()));
        for row in &self.rows {
            let letters = columns.clone().map(|column| row.letter(word, column)).collect();
            lines.push(Line::Letters(row.label(), letters));
            lines.push(Line::Marks(row.marks(word, columns.clone())));
        }
        lines
    }
}

impl<'a> Row<'a> {
    fn new(word: &'a Word, pair: Period, only: Filter) -> Self {
        let names = FilterNames::of(only);
        let shape = match Factorization::new(word, pair) {
            Err(misshapen) => Shape::Missing(misshapen),
            Ok(_) if names.reads_as_classical(pair) => {
                Shape::Shifted(first_mismatch(word, pair.p).map(|index| index + pair.p))
            }
            Ok(cut) => Shape::Cut(cut, cut.excess()),
        };
        Self { pair, name: names.name(pair), shape }
    }

    fn holds(&self) -> bool {
        matches!(self.shape, Shape::Shifted(None) | Shape::Cut(_, None))
    }

    fn label(&self) -> String {
        match self.shape {
            Shape::Shifted(_) => shift_label(self.pair.p),
            _ => self.name.clone(),
        }
    }

    /// Why the pair is a period or is not.
    fn about(&self, word: &Word) -> String {
        let name = &self.name;
        let why_not = match &self.shape {
            Shape::Shifted(None) => return about_border(word, self.pair.p),
            Shape::Shifted(Some(column)) => {
                return format!("{}.", why_no_period(word, self.pair.p, column - self.pair.p));
            }
            Shape::Cut(cut, None) => return sentence(&why_period(cut)),
            Shape::Cut(cut, Some(excess)) => fault(cut, excess),
            Shape::Missing(misshapen) => misshapen.to_string(),
        };
        format!("{name} is not a period: {why_not}.")
    }

    /// The column of the letter that kills the period.
    fn fault(&self) -> Option<usize> {
        match &self.shape {
            Shape::Shifted(fault) => *fault,
            Shape::Cut(_, excess) => excess.as_ref().map(|excess| excess.position - 1),
            Shape::Missing(_) => None,
        }
    }

    /// The two letters of the word that a shift lays on each other, and that differ.
    fn unlike_letters(&self) -> Option<[usize; 2]> {
        let Shape::Shifted(Some(column)) = self.shape else { return None };
        Some([column - self.pair.p, column])
    }

    /// The columns in which a shift agrees with the word, up to the first in which it does not.
    fn agreeing(&self, word: &Word) -> Range<usize> {
        self.pair.p..self.fault().unwrap_or(word.len())
    }

    fn letter(&self, word: &Word, column: usize) -> Option<Letter> {
        let (index, ink, follows_a_cut) = match &self.shape {
            Shape::Shifted(_) => {
                let index = column.checked_sub(self.pair.p).filter(|&index| index < word.len())?;
                let ink = match column {
                    _ if column >= word.len() => Ink::Faint,
                    _ if self.agreeing(word).contains(&column) => Ink::Agrees,
                    _ => Ink::Plain,
                };
                (index, ink, false)
            }
            Shape::Cut(cut, _) => {
                let piece = cut.piece_at(column)?;
                (column, Ink::Piece(piece.role), column > 0 && column == piece.range.start)
            }
            Shape::Missing(_) => return None,
        };
        let ink = if self.fault() == Some(column) { Ink::Fault } else { ink };
        Some(Letter { index, ink, follows_a_cut })
    }

    /// What stands over the word for a shift: its border, or else the earlier of the unlike letters.
    fn mark_at_start(&self, word: &Word) -> Option<Mark> {
        if let Some([earlier, _]) = self.unlike_letters() {
            return Some(Mark { columns: earlier..earlier + 1, kind: MarkKind::Fault });
        }
        let border = word.len() - self.pair.p;
        (border > 0).then_some(Mark { columns: 0..border, kind: MarkKind::BorderBelow })
    }

    /// What stands under the row within `columns`, from left to right.
    fn marks(&self, word: &Word, columns: Range<usize>) -> Vec<Mark> {
        let mut marks = Vec::new();
        match &self.shape {
            Shape::Shifted(None) if self.pair.p < word.len() => {
                marks.push(Mark { columns: self.agreeing(word), kind: MarkKind::BorderAbove });
            }
            Shape::Cut(cut, excess) if word.alphabet().len() <= MOST_COUNTED_LETTERS => {
                // The vectors end before the piece at fault, which has the mark of the fault instead.
                let end = excess.as_ref().map_or(word.len(), |excess| excess.piece.range.start);
                let mut column = columns.start;
                while column < columns.end.min(end)
                    && let Some(piece) = cut.piece_at(column)
                {
                    column = piece.range.end;
                    let kind = MarkKind::Vector(vector(word.parikh(piece.range.clone())));
                    marks.push(Mark { columns: piece.range, kind });
                }
            }
            _ => {}
        }
        marks.extend(self.fault().map(|at| Mark { columns: at..at + 1, kind: MarkKind::Fault }));
        marks
    }
}

impl Mark {
    /// The part of the mark that lies within `columns`, if any does.
    pub fn within(&self, columns: &Range<usize>) -> Option<Range<usize>> {
        let part = self.columns.start.max(columns.start)..self.columns.end.min(columns.end);
        (!part.is_empty()).then_some(part)
    }

    /// What may be written on the mark, from the fullest wording to the shortest.
    pub fn wordings(&self) -> Vec<String> {
        match &self.kind {
            MarkKind::BorderBelow | MarkKind::BorderAbove => {
                let length = self.columns.len();
                vec![format!(" border {length} "), length.to_string()]
            }
            MarkKind::Vector(vector) => vec![vector.clone()],
            MarkKind::Fault => Vec::new(),
        }
    }
}
