//! The figure of a classical period, or of any two periods, under the word. It is as wide as a slide,
//! and a longer word runs on in further bands.

use std::ops::Range;

use abelian_periods::{Role, Word};

use super::chart::AXIS;
use super::drawing::{Anchor, Drawing, Frame, GREY, INK, Pen, VERMILION, WHITE, tint};
use super::factorization::{LETTER, colour_of};
use crate::pictures::alignment::{Aligned, Alignment, Ink, Letter, Line, Mark, MarkKind};
use crate::prose::reasons::vector;
use crate::prose::{clipped, label, round_step, widest_label};

const ROW_HEIGHT: f64 = 16.0;
const MARKS_HEIGHT: f64 = 13.0;
const LABEL: Pen = Pen::new(8.0, INK, Anchor::End);
const MARK: Pen = Pen::new(8.0, INK, Anchor::Middle);

/// Where the columns of one band lie on the page.
struct Band<'a> {
    word: &'a Word,
    columns: Range<usize>,
    left: f64,
    cell_width: f64,
}

pub(super) fn draw(word: &Word, aligned: Aligned) -> Drawing {
    let alignment = Alignment::new(word, aligned);
    let mut drawing = Drawing::new(alignment.title());
    let label_width = |line: Line| match line {
        Line::Letters(label, _) => LABEL.width_of(&label) + 4.0,
        Line::Marks(_) => 0.0,
    };
    let labels_width = alignment.lines(0..0).into_iter().map(label_width).fold(0.0, f64::max);
    let left = Drawing::MARGIN + labels_width;

    // The letters move closer together if that keeps the word in one band.
    let n = word.len();
    let room = Drawing::SLIDE_WIDTH - labels_width;
    let letter_width = LETTER.width_of("m") * widest_label(word) as f64;
    let cell_width = (room / (n + 1) as f64).clamp(letter_width + 3.0, letter_width + 9.0);
    let per_band = ((room / cell_width + 1e-6) as usize).max(1);

    let mut y = Drawing::MARGIN;
    for first in (0..n).step_by(per_band) {
        let columns = first..alignment.full_width().min(first + per_band);
        let band = Band { word, columns: columns.clone(), left, cell_width };
        band.draw_positions(&mut drawing, y);
        y += 9.0;
        for line in alignment.lines(columns) {
            y += match line {
                Line::Letters(label, letters) => {
                    band.draw_letters(&mut drawing, label, &letters, y)
                }
                Line::Marks(marks) => band.draw_marks(&mut drawing, &marks, y),
            };
        }
        y += 6.0;
    }

    let mut caption = alignment.caption();
    if alignment.has_cuts() {
        let alphabet = vector(word.alphabet().iter().map(|letter| label(letter)));
        caption += &format!(" Vectors count {}.", clipped(&alphabet, 50));
    }
    drawing.wrapped_caption(y + 6.0, &caption, if alignment.holds() { GREY } else { VERMILION });
    drawing
}

impl Band<'_> {
    /// The left edge of `column`.
    fn x(&self, column: usize) -> f64 {
        self.left + self.cell_width * (column - self.columns.start) as f64
    }

    fn draw_positions(&self, drawing: &mut Drawing, top: f64) {
        let last = self.columns.end.min(self.word.len());
        let cells_needed = (AXIS.width_of(&last.to_string()) + 2.0) / self.cell_width;
        let step = round_step(cells_needed.ceil() as usize, 1);
        drawing.text((self.left - 4.0, top + 6.0), "i", Pen { colour: GREY, ..LABEL });
        for position in (self.columns.start + 1..=last).filter(|at| at.is_multiple_of(step)) {
            let middle = self.x(position) - self.cell_width / 2.0;
            drawing.text((middle, top + 6.0), position.to_string(), AXIS);
        }
    }

    /// Returns the height that the row takes.
    fn draw_letters(
        &self,
        drawing: &mut Drawing,
        name: String,
        letters: &[Option<Letter>],
        top: f64,
    ) -> f64 {
        drawing.text((self.left - 4.0, top + 11.0), name, LABEL);
        let frame_of = |column: usize| Frame {
            x: self.x(column),
            y: top,
            width: self.cell_width,
            height: ROW_HEIGHT,
        };
        let placed =
            || self.columns.clone().zip(letters).filter_map(|(at, it)| Some((at, it.as_ref()?)));
        for (column, &Letter { index, ink, .. }) in placed() {
            let frame = frame_of(column);
            let fill = match ink {
                Ink::Plain | Ink::Faint => WHITE,
                Ink::Agrees => colour_of(Role::Block(1)),
                Ink::Piece(role) => colour_of(role),
                Ink::Fault => tint(VERMILION, 0.35),
            };
            drawing.fill(frame, fill);
            drawing.outline(frame, tint(GREY, 0.4), 0.4);
            let is_cut_off = column + 1 == self.columns.end && index + 1 < self.word.len();
            let text = match ink {
                Ink::Faint if is_cut_off => "…".to_owned(),
                _ => self.word.spell(index..index + 1).map(label).collect(),
            };
            let pen = Pen { colour: if ink == Ink::Faint { GREY } else { INK }, ..LETTER };
            drawing.text((frame.x + frame.width / 2.0, top + 11.5), text, pen);
        }
        // The heavy lines come last, so that no neighbour's box covers them.
        for (column, letter) in placed() {
            let frame = frame_of(column);
            if letter.follows_a_cut {
                drawing.line(
                    vec![(frame.x, top - 1.0), (frame.x, top + ROW_HEIGHT + 1.0)],
                    INK,
                    1.4,
                );
            }
            if letter.ink == Ink::Fault {
                drawing.outline(frame, VERMILION, 1.4);
            }
        }
        ROW_HEIGHT + 2.0
    }

    /// Returns the height that the marks take.
    fn draw_marks(&self, drawing: &mut Drawing, marks: &[Mark], top: f64) -> f64 {
        for mark in marks {
            let Some(part) = mark.within(&self.columns) else { continue };
            let (left, right) = (self.x(part.start), self.x(part.end));
            let fits = |text: &String| MARK.width_of(text) <= right - left;
            let text = mark.wordings().into_iter().find(fits).unwrap_or_default();
            let middle = (left + right) / 2.0;
            // A bracket's corners point to the letters that it spans.
            let corner = match mark.kind {
                MarkKind::BorderBelow => Some(top + MARKS_HEIGHT - 2.0),
                MarkKind::BorderAbove => Some(top),
                MarkKind::Vector(_) | MarkKind::Fault => None,
            };
            if let Some(corner) = corner {
                let rule = top + 5.5;
                let gap = MARK.width_of(&text) / 2.0 + 1.0;
                let ends = [
                    (left + 1.0, middle - gap, part.start == mark.columns.start),
                    (right - 1.0, middle + gap, part.end == mark.columns.end),
                ];
                for (end, near_text, has_corner) in ends {
                    let tip = if has_corner { corner } else { rule };
                    drawing.line(vec![(end, tip), (end, rule), (near_text, rule)], INK, 0.6);
                }
            }
            if !text.is_empty() {
                drawing.text((middle, top + 8.0), text.trim(), MARK);
            }
        }
        MARKS_HEIGHT
    }
}
