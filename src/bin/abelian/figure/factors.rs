//! The figure of the smallest period of each factor.

use abelian_periods::{Cancelled, Progress, Word};

use super::chart::{AXIS, ROW_LABEL};
use super::drawing::{Anchor, BLUE, Drawing, Frame, INK, Pen, WHITE, tint};
use crate::pictures::factor_map::FactorMap;
use crate::pictures::{Cell, Window};
use crate::prose::{counted, round_step};

const SIDE: f64 = 380.0;
const CORNER: (f64, f64) = (56.0, 28.0);
const MOST_BINS: usize = 90;
const LONGEST_TABLE: usize = 30;
const BANDS: usize = 7;

pub(super) fn draw(word: &Word, progress: &Progress) -> Result<Drawing, Cancelled> {
    let n = word.len();
    let (left, top) = CORNER;
    let side = n.div_ceil(MOST_BINS);
    let bins = n.div_ceil(side);
    let window =
        Window { origin: Cell::new(0, 1), bin: Cell::new(side, side), columns: bins, rows: bins };
    let map = FactorMap::new(word, &window, progress)?;
    let (tops, is_exact) = map.bands(BANDS);
    let cell = (SIDE / bins as f64).min(20.0);
    let strength = |p: usize| (1 + tops.partition_point(|&top| top < p)) as f64 / tops.len() as f64;
    let colour = |p: usize| tint(BLUE, strength(p).powf(1.3));

    let title = format!("The smallest p of each factor of a word of {}", counted(n, "letter"));
    let mut drawing = Drawing { title, ..Drawing::default() };
    for (row, periods) in map.smallest.iter().enumerate() {
        for (column, p) in periods.iter().flatten().map(|period| period.p).enumerate() {
            let frame = Frame {
                x: left + cell * column as f64,
                y: top + cell * row as f64,
                width: cell,
                height: cell,
            };
            drawing.fill(frame.overlapping(), colour(p));
            if n <= LONGEST_TABLE {
                let pen = Pen::new(
                    (cell / 2.0).round(),
                    if strength(p) > 0.7 { WHITE } else { INK },
                    Anchor::Middle,
                );
                drawing.text(
                    (frame.x + cell / 2.0, frame.y + cell / 2.0 + 0.35 * pen.size),
                    p.to_string(),
                    pen,
                );
            }
        }
    }
    let every = if n <= LONGEST_TABLE { 1 } else { round_step(n, 12) };
    for number in (every..=n).step_by(every) {
        let along = cell * (number as f64 - 0.5) / side as f64;
        drawing.text((left + along, top - 4.0), number.to_string(), AXIS);
        drawing.text((left - 4.0, top + along + 2.5), number.to_string(), ROW_LABEL);
    }
    let extent = cell * bins as f64;
    let name = Pen::new(9.0, INK, Anchor::Middle);
    drawing.text((left + extent / 2.0, top - 15.0), "length", name);
    drawing.text((Drawing::MARGIN + 10.0, top + extent / 2.0), "start", name);
    let key =
        |&p: &usize| (colour(p), if is_exact { format!("p = {p}") } else { format!("to {p}") });
    drawing.legend((left, top + extent + 8.0), tops.iter().map(key));
    let sampling = (side > 1).then(|| {
        format!("Sampled: a box spans {side}×{side} factors, and shows its top left one.")
    });
    drawing.notes(top + extent + 28.0, [format!("{}.", drawing.title)].into_iter().chain(sampling));
    Ok(drawing)
}
