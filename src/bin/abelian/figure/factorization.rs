//! The figure of a factorization: pieces side by side, or one under another if they are long.

use std::ops::Range;

use abelian_periods::{Factorization, Piece, Role};

use super::drawing::{
    Anchor, Colour, Drawing, Frame, GREY, INK, ORANGE, Pen, SKY, VERMILION, tint,
};
use crate::prose::reasons::{fault, positions, printed_vector, relation, role_name, sentence};
use crate::prose::{clipped, label, widest_label};

/// About the text width of a journal page.
const WIDTH: f64 = 430.0;
const ROW_HEIGHT: f64 = 18.0;
const GAP: f64 = 16.0;
pub(super) const LETTER: Pen = Pen { is_monospace: true, ..Pen::new(12.0, INK, Anchor::Middle) };
const CAPTION: Pen = Pen::new(8.0, INK, Anchor::Middle);
const POSITIONS: Pen = Pen::new(7.0, GREY, Anchor::Middle);

pub(super) fn draw(cut: &Factorization) -> Drawing {
    let word = cut.word();
    let period = cut.period();
    let excess = cut.excess();
    let cell_width = LETTER.width_of("m") * widest_label(word) as f64 + 5.0;
    let per_row = ((WIDTH / cell_width) as usize).max(1);
    let mut drawing = Drawing::new(format!("The factorization {period}"));

    let mut x = Drawing::MARGIN;
    let mut y = Drawing::MARGIN;
    let mut bottom = 0.0;
    for piece in cut.pieces() {
        let is_fault = excess.as_ref().is_some_and(|excess| excess.piece == piece);
        let counts = clipped(&printed_vector(word.parikh(piece.range.clone())), 60);
        let name = role_name(piece.role);
        let span = positions(&piece.range);
        let letters_width = cell_width * piece.range.len().min(per_row) as f64;
        let captions =
            [CAPTION.width_of(&counts), CAPTION.width_of(&name), POSITIONS.width_of(&span)];
        let width = captions.into_iter().fold(letters_width, f64::max);
        let is_new_line = piece.range.start > 0 && x + width > WIDTH + Drawing::MARGIN;
        if is_new_line {
            x = Drawing::MARGIN;
            y = bottom + 10.0;
        }

        let middle = x + width / 2.0;
        let top = y + 10.0;
        drawing.text((middle, y + 6.0), span, POSITIONS);
        let height = ROW_HEIGHT * piece.range.len().div_ceil(per_row) as f64;
        let frame = Frame { x: middle - letters_width / 2.0, y: top, width: letters_width, height };
        draw_box(&mut drawing, &piece, frame, is_fault);
        draw_letters(&mut drawing, cut, piece.range.clone(), frame, cell_width, per_row);
        let pen = Pen { colour: if is_fault { VERMILION } else { INK }, ..CAPTION };
        drawing.text((middle, top + height + 11.0), name, pen);
        bottom = top + height + 22.0;
        drawing.text((middle, bottom), counts, pen);

        if piece.range.start > 0 && !is_new_line {
            drawing.text((x - GAP / 2.0, bottom), relation(cut, excess.as_ref(), &piece), CAPTION);
        }
        x += width + GAP;
    }

    let alphabet = clipped(&printed_vector(word.alphabet().iter().map(|letter| label(letter))), 50);
    let verdict = if excess.is_some() { "is not" } else { "is" };
    let summary = format!("{period} {verdict} an Abelian period. Vectors count {alphabet}.");
    drawing.caption((Drawing::MARGIN, bottom + 18.0), summary, Drawing::NOTE);
    if let Some(excess) = excess {
        let pen = Pen { colour: VERMILION, ..Drawing::NOTE };
        drawing.caption((Drawing::MARGIN, bottom + 29.0), sentence(&fault(cut, &excess)), pen);
    }
    drawing
}

pub(super) fn colour_of(role: Role) -> Colour {
    match role {
        Role::Block(number) => tint(SKY, if number % 2 == 1 { 0.5 } else { 0.22 }),
        _ => tint(ORANGE, 0.35),
    }
}

fn draw_box(drawing: &mut Drawing, piece: &Piece, frame: Frame, is_fault: bool) {
    drawing.fill(frame, colour_of(piece.role));
    let (ink, line_width) = if is_fault { (VERMILION, 2.0) } else { (INK, 0.5) };
    drawing.outline(frame, ink, line_width);
}

fn draw_letters(
    drawing: &mut Drawing,
    cut: &Factorization,
    range: Range<usize>,
    frame: Frame,
    cell_width: f64,
    per_row: usize,
) {
    for (index, letter) in cut.word().spell(range).enumerate() {
        let x = frame.x + cell_width * ((index % per_row) as f64 + 0.5);
        let baseline = frame.y + ROW_HEIGHT * (index / per_row) as f64 + 12.5;
        drawing.text((x, baseline), label(letter), LETTER);
    }
}
