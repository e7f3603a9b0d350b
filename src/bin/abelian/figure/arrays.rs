//! Figures of arrays under their indices: the paper's C, S, M and G, and the border array.

use abelian_periods::{Borders, Bounds, SelectIndex, Word};

use super::chart::{AXIS, ROW_LABEL};
use super::drawing::{Anchor, Colour, Drawing, Frame, GREY, INK, ORANGE, Pen, SKY, WHITE, tint};
use crate::prose::classical::{about_b, about_least_period, about_root};
use crate::prose::reasons::sentence;
use crate::prose::{counted, digits, label, or_minus_one, widest_label};

const LEFT: f64 = 44.0;
const WIDTH: f64 = 400.0;
const ROW_HEIGHT: f64 = 16.0;
const ENTRY: Pen = Pen::new(9.0, INK, Anchor::Middle);

/// Arrays of one length, under a line of their indices.
struct ArrayTable {
    index_name: &'static str,
    first_index: usize,
    arrays: Vec<NamedArray>,
}

struct NamedArray {
    name: &'static str,
    entries: Vec<ArrayEntry>,
}

struct ArrayEntry {
    text: String,
    colour: Colour,
}

pub(super) fn draw(word: &Word) -> Drawing {
    let n = word.len();
    let title = format!("The arrays of a word of {}", counted(n, "letter"));
    let mut drawing = Drawing::new(title);
    let cell_width = cell_width(word);

    let index = SelectIndex::new(word);
    let mut y = Drawing::MARGIN;
    for array in [letters(word), array_c(word, &index), array_s(word, &index)] {
        let table = ArrayTable { index_name: "i", first_index: 1, arrays: vec![array] };
        y = table.draw(&mut drawing, y, cell_width, WIDTH);
    }
    y = table_of_bounds(word).draw(&mut drawing, y, cell_width, WIDTH);

    let note =
        "S lists the positions of each letter in turn, and C says where each letter's list starts.";
    drawing.notes(y + 6.0, [note.to_owned()]);
    drawing
}

pub(super) fn draw_borders(word: &Word) -> Drawing {
    let n = word.len();
    let mut drawing =
        Drawing::new(format!("The border array of a word of {}", counted(n, "letter")));
    let borders = Borders::new(word);
    let entry = |i: usize| ArrayEntry { text: borders.longest(i).to_string(), colour: WHITE };
    let array_b = NamedArray { name: "B", entries: (1..=n).map(entry).collect() };
    let table =
        ArrayTable { index_name: "i", first_index: 1, arrays: vec![letters(word), array_b] };
    let width = Drawing::SLIDE_WIDTH + Drawing::MARGIN - LEFT;
    let y = table.draw(&mut drawing, Drawing::MARGIN, cell_width(word), width);
    let root = sentence(&about_root(word, &borders));
    let caption = [about_b(word, &borders, n), about_least_period(&borders, n), root].join(" ");
    drawing.wrapped_caption(y + 6.0, &caption, GREY);
    drawing
}

fn cell_width(word: &Word) -> f64 {
    let widest_entry = digits(word.len() + 1).max(2).max(widest_label(word));
    7.0 + ENTRY.width_of("0") * widest_entry as f64
}

/// Neighbours in the alphabet differ in colour, so that S shows where each letter's list ends.
fn colour_of(letter: usize) -> Colour {
    tint([SKY, ORANGE][letter % 2], 0.35)
}

fn letters(word: &Word) -> NamedArray {
    let entries = word.letters().iter().map(|&letter| ArrayEntry {
        text: label(&word.alphabet()[letter as usize]).into_owned(),
        colour: colour_of(letter as usize),
    });
    NamedArray { name: "w", entries: entries.collect() }
}

/// The last entry of C marks the end of S, and belongs to no letter.
fn array_c(word: &Word, index: &SelectIndex) -> NamedArray {
    let entries = index.c().iter().enumerate().map(|(letter, start)| ArrayEntry {
        text: start.to_string(),
        colour: if letter < word.alphabet().len() { colour_of(letter) } else { WHITE },
    });
    NamedArray { name: "C", entries: entries.collect() }
}

fn array_s(word: &Word, index: &SelectIndex) -> NamedArray {
    let entries = index.s().iter().map(|&position| {
        let letter = word.letters()[position as usize - 1];
        ArrayEntry { text: position.to_string(), colour: colour_of(letter as usize) }
    });
    NamedArray { name: "S", entries: entries.collect() }
}

fn table_of_bounds(word: &Word) -> ArrayTable {
    let bounds = Bounds::new(word);
    let entry = |value: Option<usize>| ArrayEntry {
        text: or_minus_one(value).to_string().replace('-', "−"),
        colour: WHITE,
    };
    let m = (0..bounds.heads()).map(|h| entry(bounds.m(h))).collect();
    let g = (0..bounds.heads()).map(|h| entry(Some(bounds.g(h)))).collect();
    // A head that fits no block has no period, and so no bound.
    let no_bound = || ArrayEntry { text: "×".to_owned(), colour: WHITE };
    let bound = |h: usize| bounds.least_p(h).map_or_else(no_bound, |p| entry(Some(p)));
    let least_p = (0..bounds.heads()).map(bound).collect();
    let arrays = vec![
        NamedArray { name: "M", entries: m },
        NamedArray { name: "G", entries: g },
        NamedArray { name: "p ≥", entries: least_p },
    ];
    ArrayTable { index_name: "h", first_index: 0, arrays }
}

impl ArrayTable {
    /// Draws the table from `y` down, in lines of at most `width`. Returns the y below the table.
    fn draw(&self, drawing: &mut Drawing, mut y: f64, cell_width: f64, width: f64) -> f64 {
        let length = self.arrays[0].entries.len();
        let per_line = ((width / cell_width) as usize).max(1);
        for start in (0..length).step_by(per_line) {
            let end = length.min(start + per_line);
            let left_of = |at: usize| LEFT + cell_width * (at - start) as f64;
            drawing.text((LEFT - 5.0, y + 7.0), self.index_name, ROW_LABEL);
            for at in start..end {
                let index = (at + self.first_index).to_string();
                drawing.text((left_of(at) + cell_width / 2.0, y + 7.0), index, AXIS);
            }
            y += 10.0;
            for array in &self.arrays {
                drawing.text(
                    (LEFT - 5.0, y + 11.0),
                    array.name,
                    Pen { anchor: Anchor::End, ..ENTRY },
                );
                for at in start..end {
                    let entry = &array.entries[at];
                    let frame = Frame { x: left_of(at), y, width: cell_width, height: ROW_HEIGHT };
                    drawing.fill(frame, entry.colour);
                    drawing.outline(frame, INK, 0.4);
                    drawing.text((frame.x + cell_width / 2.0, y + 11.0), &entry.text, ENTRY);
                }
                y += ROW_HEIGHT;
            }
            y += 8.0;
        }
        y
    }
}
