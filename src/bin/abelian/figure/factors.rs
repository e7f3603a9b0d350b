//! The figure of the smallest period of each factor.

use abelian_periods::{Cancelled, Progress, Word};

use super::chart::{AXIS, AXIS_NAME, ROW_LABEL};
use super::drawing::{BLUE, Colour, Drawing, Frame, INK, WHITE, tint};
use crate::pictures::factor_map::FactorMap;
use crate::pictures::{Cell, Window};
use crate::prose::{counted, round_step};

const WIDTH: f64 = 380.0;
const LEFT: f64 = 56.0;
const TOP: f64 = 28.0;
const LARGEST_CELL: f64 = 20.0;
const MOST_BINS: usize = 90;
/// Up to this length, each box holds its p as a number.
const LONGEST_TABLE: usize = 30;
const SHADES: usize = 7;

pub(super) fn draw(word: &Word, progress: &Progress) -> Result<Drawing, Cancelled> {
    let n = word.len();
    // A bin spans `side` starts and `side` lengths, and is drawn `cell` points wide.
    let side = n.div_ceil(MOST_BINS);
    let bins = n.div_ceil(side);
    let cell = (WIDTH / bins as f64).min(LARGEST_CELL);
    let extent = cell * bins as f64;
    let has_numbers = n <= LONGEST_TABLE;
    let window =
        Window { origin: Cell::new(0, 1), bin: Cell::new(side, side), columns: bins, rows: bins };
    let map = FactorMap::new(word, &window, progress)?;
    let (greatest_of_shades, is_exact) = map.shades(SHADES);

    let title = format!("The smallest p of each factor of a word of {}", counted(n, "letter"));
    let mut drawing = Drawing::new(title);
    for (row, periods) in map.smallest.iter().enumerate() {
        for (column, period) in periods.iter().enumerate() {
            let Some(period) = period else { continue };
            let frame = Frame {
                x: LEFT + cell * column as f64,
                y: TOP + cell * row as f64,
                width: cell,
                height: cell,
            };
            let darkness = darkness(period.p, &greatest_of_shades);
            drawing.fill(frame.overlapping(), colour(darkness));
            if has_numbers {
                let ink = if darkness > 0.7 { WHITE } else { INK };
                drawing.entry(frame, period.p.to_string(), ink);
            }
        }
    }

    let every = if has_numbers { 1 } else { round_step(n, 12) };
    for number in (every..=n).step_by(every) {
        let along = cell * (number as f64 - 0.5) / side as f64;
        drawing.text((LEFT + along, TOP - 4.0), number.to_string(), AXIS);
        drawing.text((LEFT - 4.0, TOP + along + 2.5), number.to_string(), ROW_LABEL);
    }
    drawing.text((LEFT + extent / 2.0, TOP - 15.0), "length", AXIS_NAME);
    drawing.text((Drawing::MARGIN + 10.0, TOP + extent / 2.0), "start", AXIS_NAME);

    let mut keys = Vec::new();
    for &p in &greatest_of_shades {
        let name = if is_exact { format!("p = {p}") } else { format!("to {p}") };
        keys.push((colour(darkness(p, &greatest_of_shades)), name));
    }
    drawing.legend((LEFT, TOP + extent + 8.0), keys);

    let mut notes = vec![format!("{}.", drawing.title)];
    if side > 1 {
        notes.push(format!(
            "Sampled: a box spans {side}×{side} factors, and shows its top left one."
        ));
    }
    drawing.notes(TOP + extent + 28.0, notes);
    Ok(drawing)
}

/// How dark the shade of `p` is, up to 1 for the last shade, given the greatest p of each shade.
fn darkness(p: usize, greatest_of_shades: &[usize]) -> f64 {
    let lighter_shades = greatest_of_shades.partition_point(|&greatest| greatest < p);
    (lighter_shades + 1) as f64 / greatest_of_shades.len() as f64
}

fn colour(darkness: f64) -> Colour {
    tint(BLUE, darkness.powf(1.3))
}
