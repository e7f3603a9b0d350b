//! The figure of the paper's arrays: the word, C, S, M and G, each under its indices.

use abelian_periods::{Bounds, SelectIndex, Word};

use super::chart::{AXIS, ROW_LABEL};
use super::drawing::{Anchor, Colour, Drawing, Frame, INK, ORANGE, Pen, SKY, WHITE, tint};
use crate::prose::{counted, digits, label, or_minus_one, widest_label};

const LEFT: f64 = 44.0;
const WIDTH: f64 = 400.0;
const ROW: f64 = 16.0;
const ENTRY: Pen = Pen::new(9.0, INK, Anchor::Middle);

/// A name, and an entry with its colour for each index.
type Row = (&'static str, Vec<(String, Colour)>);

pub(super) fn draw(word: &Word) -> Drawing {
    let n = word.len();
    let index = SelectIndex::new(word);
    let bounds = Bounds::new(word);
    let of_letter = |letter: usize| tint([SKY, ORANGE][letter % 2], 0.35);
    let at_position = |position: usize| of_letter(word.letters()[position - 1] as usize);
    let by_head = |value: &dyn Fn(usize) -> Option<usize>| {
        (0..bounds.heads())
            .map(|h| (or_minus_one(value(h)).to_string().replace('-', "−"), WHITE))
            .collect()
    };
    let letters =
        word.spell(0..n).zip(1..).map(|(letter, at)| (label(letter).into_owned(), at_position(at)));
    let sigma = word.alphabet().len();
    let c = index.c().iter().enumerate().map(|(letter, start)| {
        (start.to_string(), if letter < sigma { of_letter(letter) } else { WHITE })
    });
    let s =
        index.s().iter().map(|&position| (position.to_string(), at_position(position as usize)));
    let tables: [(&str, usize, Vec<Row>); 4] = [
        ("i", 1, vec![("w", letters.collect())]),
        ("i", 1, vec![("C", c.collect())]),
        ("i", 1, vec![("S", s.collect())]),
        (
            "h",
            0,
            vec![
                ("M", by_head(&|h| bounds.m(h))),
                ("G", by_head(&|h| Some(bounds.g(h)))),
                ("least p", by_head(&|h| bounds.least_p(h))),
            ],
        ),
    ];

    let title = format!("The arrays of a word of {}", counted(n, "letter"));
    let mut drawing = Drawing { title, ..Drawing::default() };
    let mut y = Drawing::MARGIN;
    let cell = 7.0 + ENTRY.width_of("0") * digits(n + 1).max(2).max(widest_label(word)) as f64;
    for (index_name, first_index, rows) in tables {
        let length = rows[0].1.len();
        let per_line = (WIDTH / cell) as usize;
        for start in (0..length).step_by(per_line) {
            let columns = (start..length.min(start + per_line))
                .zip((0..).map(|column| LEFT + cell * f64::from(column)));
            drawing.text((LEFT - 5.0, y + 7.0), index_name, ROW_LABEL);
            columns.clone().for_each(|(at, x)| {
                drawing.text((x + cell / 2.0, y + 7.0), (at + first_index).to_string(), AXIS)
            });
            y += 10.0;
            for (name, entries) in &rows {
                drawing.text((LEFT - 5.0, y + 11.0), *name, Pen { anchor: Anchor::End, ..ENTRY });
                for (at, x) in columns.clone() {
                    let frame = Frame { x, y, width: cell, height: ROW };
                    drawing.fill(frame, entries[at].1);
                    drawing.outline(frame, INK, 0.4);
                    drawing.text((x + cell / 2.0, y + 11.0), &entries[at].0, ENTRY);
                }
                y += ROW;
            }
            y += 8.0;
        }
    }
    drawing.notes(y + 6.0, ["S lists the positions of each letter in turn, and C says where each letter's list starts.".to_owned()]);
    drawing
}
