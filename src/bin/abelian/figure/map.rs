//! The figure of the period map: the table T for a short word, a density picture for a long one.

use abelian_periods::{Bounds, Cancelled, Period, PeriodSet, Progress, Word};

use super::chart::{AXIS, AXIS_NAME, ROW_LABEL};
use super::drawing::{
    BLUE, Colour, Drawing, Frame, GREY, INK, ORANGE, Pen, Point, WHITE, YELLOW, tint,
};
use crate::pictures::period_map::{Bin, Fate, PeriodMap};
use crate::pictures::{Cell, Window};
use crate::prose::{counted, digits, round_step};

const WIDTH: f64 = 400.0;
const LARGEST_CELL: f64 = 20.0;
/// Past this length the numbers would be too small to read.
const LONGEST_TABLE: usize = 34;
/// More would make a figure that TeX is slow to set.
const MOST_COLUMNS: usize = 120;

pub(super) fn draw(
    word: &Word,
    marked: Option<Period>,
    progress: &Progress,
) -> Result<Drawing, Cancelled> {
    let n = word.len();
    let bounds = Bounds::new(word);
    let has_numbers = n <= LONGEST_TABLE;
    // A bin spans `side` values of h and `side` values of p.
    let side = n.div_ceil(MOST_COLUMNS);
    let columns = n.div_ceil(side);
    let rows = bounds.heads().div_ceil(side);
    let window = Window { origin: Cell::new(0, 1), bin: Cell::new(side, side), columns, rows };
    let periods = PeriodSet::compute(word, progress)?;
    let map = PeriodMap::new(word, &periods, &bounds, window, has_numbers, progress)?;

    let cell = (WIDTH / columns as f64).min(LARGEST_CELL);
    let left = Drawing::MARGIN + 14.0 + 5.0 * digits(n) as f64;
    let top = Drawing::MARGIN + 21.0;
    let frame = |column: usize, row: usize| Frame {
        x: left + cell * column as f64,
        y: top + cell * row as f64,
        width: cell,
        height: cell,
    };
    let title = format!("The period map of a word of {}", counted(n, "letter"));
    let mut drawing = Drawing::new(title);
    for (row, bins) in map.bins.iter().enumerate() {
        for (column, bin) in bins.iter().enumerate() {
            if let Some(bin) = bin {
                draw_bin(&mut drawing, frame(column, row), bin);
            }
        }
    }
    if let Some(period) = marked
        && let Some((column, row)) = window.locate(Cell::of(period))
    {
        drawing.outline(frame(column, row), INK, 1.5);
    }

    let every = if has_numbers { 1 } else { round_step(n, 12) };
    // The middle of the `index`-th pair along an axis.
    let along = |index: usize| cell * (index as f64 + 0.5) / side as f64;
    for p in (every..=n).step_by(every) {
        drawing.text((left + along(p - 1), top - 4.0), p.to_string(), AXIS);
    }
    for h in (0..bounds.heads()).step_by(every) {
        drawing.text((left - 4.0, top + along(h) + 2.5), h.to_string(), ROW_LABEL);
    }
    let corner = frame(columns, rows);
    drawing.text(((left + corner.x) / 2.0, top - 15.0), "p", AXIS_NAME);
    drawing.text((Drawing::MARGIN + 2.0, (top + corner.y) / 2.0 + 3.0), "h", AXIS_NAME);
    draw_legend(&mut drawing, (left, corner.y + 10.0), side, has_numbers);
    Ok(drawing)
}

fn colour(fate: Fate, density: f64) -> Colour {
    match fate {
        Fate::Alive => {
            // The density is rounded up to eighths, so that neighbours do not differ by noise.
            let eighths = (density * 8.0).ceil();
            tint(BLUE, 0.3 + 0.7 * eighths / 8.0)
        }
        Fate::JustBorn => ORANGE,
        Fate::Dead => tint(GREY, 0.14),
        Fate::RuledOutByG => tint(YELLOW, 0.6),
        Fate::NeverBorn => tint(GREY, 0.6),
    }
}

fn draw_bin(drawing: &mut Drawing, frame: Frame, bin: &Bin) {
    let Some(t) = bin.t else {
        drawing.fill(frame.overlapping(), colour(bin.fate, bin.density));
        return;
    };
    drawing.fill(frame, colour(bin.fate, bin.density));
    drawing.outline(frame, WHITE, 0.8);
    let ink = if bin.fate == Fate::Alive { WHITE } else { INK };
    drawing.entry(frame, t.to_string().replace('-', "−"), ink);
}

fn draw_legend(drawing: &mut Drawing, top_left: Point, side: usize, has_numbers: bool) {
    drawing.legend(top_left, Fate::ALL.map(|fate| (colour(fate, 1.0), fate.name().to_owned())));
    let note = if side > 1 {
        format!("A square holds {side}×{side} pairs: the darker its blue, the more are periods.")
    } else if has_numbers {
        "T[h,p] is the length of the longest prefix with period (h,p).".to_owned()
    } else {
        return;
    };
    let (left, top) = top_left;
    drawing.caption((left, top + 18.0), note, Pen { colour: GREY, ..Drawing::LEGEND });
}
