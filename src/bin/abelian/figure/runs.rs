//! The figure of the runs: tracks under a short word, and for a long one a picture of where they
//! lie.

use std::ops::Range;

use abelian_periods::{Equivalence, Factorization, Progress, Repetitions, Role, Run, Word};
use anyhow::Result;

use super::chart::{AXIS, AXIS_NAME, ROW_LABEL};
use super::drawing::{Anchor, BLUE, Drawing, Frame, GREY, INK, ORANGE, Pen, SKY, VERMILION, tint};
use crate::pictures::run_map::{self, BlockScale, RunDensity, Runs};
use crate::pictures::{Cell, Window};
use crate::prose::alike::{about_run, counted_runs};
use crate::prose::{counted, grouped, label, round_step, widest_label};

const WIDTH: f64 = 400.0;
const LEFT: f64 = 44.0;
const TOP: f64 = 26.0;
const TRACK_HEIGHT: f64 = 10.0;
/// This many tracks fill about a page. A word that needs more is drawn as a picture.
const MOST_TRACKS: usize = 60;
const PICTURE_ROWS: usize = 50;
const PICTURE_COLUMNS: usize = 125;
const PICTURE_HEIGHT: f64 = 160.0;
const SHADES: usize = 5;
const LETTER: Pen = Pen { is_monospace: true, ..Pen::new(10.0, INK, Anchor::Middle) };

pub(super) fn draw(
    word: &Word,
    equivalence: Equivalence,
    marked: Option<Run>,
    progress: &Progress,
) -> Result<Drawing> {
    let n = word.len();
    let letter_width = LETTER.width_of("m") * widest_label(word) as f64;
    let widest_cell = (letter_width + 4.0).max(20.0);
    let cell = (WIDTH / n as f64).min(widest_cell);
    let letters_fit = cell >= letter_width;

    let mut count = 0u64;
    let mut greatest_p = 1;
    let runs = Runs::new(Repetitions::under(equivalence, word)?, progress, |run| {
        count += 1;
        // The runs come in the order of p, so the last has the greatest.
        greatest_p = run.period.p;
    })?;

    let title =
        format!("{} in a word of {}", counted_runs(count, equivalence), counted(n, "letter"));
    let mut drawing = Drawing::new(title.clone());
    let tracks = match &runs.kept {
        Some(kept) if letters_fit => run_map::tracks(kept),
        _ => Vec::new(),
    };
    let bottom;
    let key;
    if letters_fit && tracks.len() <= MOST_TRACKS {
        draw_letters(&mut drawing, word, cell);
        bottom = draw_tracks(&mut drawing, word, &tracks, marked, cell);
        key = match (equivalence.has_heads(), equivalence.has_tails()) {
            (true, _) => "Blocks are blue; heads and tails are orange.".to_owned(),
            (false, true) => "Blocks are blue; tails are orange.".to_owned(),
            (false, false) => "Each box is a block.".to_owned(),
        };
    } else {
        let scale = BlockScale::new(greatest_p, PICTURE_ROWS);
        let bin = Cell::new(1, n.div_ceil(PICTURE_COLUMNS));
        let columns = n.div_ceil(bin.column);
        let window = Window { origin: Cell::new(0, 1), bin, columns, rows: scale.rows };
        let coverage = RunDensity::new(&runs, scale, window, progress)?;
        let down = if scale.is_logarithmic() {
            "; p is on a logarithmic scale"
        } else {
            " and 1 value of p"
        };
        bottom = draw_coverage(&mut drawing, scale, window, &coverage, marked);
        key = format!("A box spans {}{down}.", counted(bin.column, "position"));
    }
    drawing.caption((Drawing::MARGIN, bottom + 16.0), format!("{title}. {key}"), Drawing::NOTE);
    if let Some(run) = marked {
        let blocks = counted(run.blocks(), "block");
        let text = format!("Marked: {}, with {blocks}.", about_run(run, equivalence));
        let pen = Pen { colour: VERMILION, ..Drawing::NOTE };
        drawing.caption((Drawing::MARGIN, bottom + 27.0), text, pen);
    }
    Ok(drawing)
}

/// Draws the word, `cell` points to a letter, under some of its positions.
fn draw_letters(drawing: &mut Drawing, word: &Word, cell: f64) {
    let every = round_step(word.len(), 32);
    for (position, letter) in (1usize..).zip(word.spell(0..word.len())) {
        let x = LEFT + cell * (position as f64 - 0.5);
        if position.is_multiple_of(every) {
            drawing.text((x, TOP - 15.0), position.to_string(), AXIS);
        }
        drawing.text((x, TOP - 4.0), label(letter), LETTER);
    }
}

/// Draws each track, with a label for each p. Returns the y below the last track.
fn draw_tracks(
    drawing: &mut Drawing,
    word: &Word,
    tracks: &[Vec<Run>],
    marked: Option<Run>,
    cell: f64,
) -> f64 {
    let p_of = |track: &[Run]| track[0].period.p;
    let mut y = TOP;
    for tracks_of_one_p in tracks.chunk_by(|a, b| p_of(a) == p_of(b)) {
        y += 3.0;
        let p = p_of(&tracks_of_one_p[0]);
        drawing.text((LEFT - 6.0, y + 6.0), format!("p = {p}"), ROW_LABEL);
        for track in tracks_of_one_p {
            for &run in track {
                draw_run(drawing, word, run, marked == Some(run), cell, y);
            }
            y += TRACK_HEIGHT;
        }
    }
    y
}

/// Draws a box for each piece of `run`, on the track at `y`.
fn draw_run(drawing: &mut Drawing, word: &Word, run: Run, is_marked: bool, cell: f64, y: f64) {
    let frame_of = |within_run: Range<usize>| Frame {
        x: LEFT + cell * (run.start + within_run.start) as f64,
        y,
        width: cell * within_run.len() as f64,
        height: TRACK_HEIGHT - 3.0,
    };
    let factor = word.factor(run.range());
    if let Ok(cut) = Factorization::new(&factor, run.period) {
        for piece in cut.pieces() {
            let hue = if matches!(piece.role, Role::Block(_)) { SKY } else { ORANGE };
            let frame = frame_of(piece.range);
            drawing.fill(frame, tint(hue, 0.5));
            drawing.outline(frame, INK, 0.3);
        }
    }
    if is_marked {
        drawing.outline(frame_of(0..run.length), VERMILION, 1.5);
    }
}

/// Draws the picture of how many runs reach into each bin, with its axes and its legend. Returns
/// the y below the legend.
fn draw_coverage(
    drawing: &mut Drawing,
    scale: BlockScale,
    window: Window,
    coverage: &RunDensity,
    marked: Option<Run>,
) -> f64 {
    let bin_width = WIDTH / window.columns as f64;
    let bin_height = (PICTURE_HEIGHT / window.rows as f64).min(TRACK_HEIGHT);
    let bottom = TOP + bin_height * window.rows as f64;
    let thresholds = coverage.thresholds(SHADES);
    let colour_of = |count: u64| {
        let shade = thresholds.partition_point(|&least| least <= count);
        tint(BLUE, 0.15 + 0.85 * shade as f64 / thresholds.len() as f64)
    };
    for (row, bins) in coverage.bins.iter().enumerate() {
        let colours: Vec<_> = bins.iter().map(|count| count.map(colour_of)).collect();
        let y = TOP + bin_height * row as f64;
        let mut x = LEFT;
        // Neighbours of one colour are drawn as one box, which keeps the file small.
        for stretch in colours.chunk_by(|a, b| a == b) {
            let width = bin_width * stretch.len() as f64;
            if let Some(colour) = stretch[0] {
                drawing.fill(Frame { x, y, width, height: bin_height }.overlapping(), colour);
            }
            x += width;
        }
    }
    drawing.outline(Frame { x: LEFT, y: TOP, width: WIDTH, height: bottom - TOP }, GREY, 0.4);

    let end = window.corner(window.columns, window.rows);
    let x_of = |cut: usize| LEFT + WIDTH * cut as f64 / (end.column - 1) as f64;
    let y_of = |p: usize| TOP + (bottom - TOP) * (scale.row_of(p) as f64 + 0.5) / end.row as f64;
    let every = round_step(end.column, 8);
    for position in (every..end.column).step_by(every) {
        drawing.text((x_of(position), TOP - 4.0), position.to_string(), AXIS);
    }
    for p in labelled_block_lengths(scale) {
        drawing.text((LEFT - 4.0, y_of(p) + 2.5), p.to_string(), ROW_LABEL);
    }
    drawing.text((LEFT + WIDTH / 2.0, TOP - 14.0), "position", AXIS_NAME);
    drawing.text((Drawing::MARGIN + 2.0, (TOP + bottom) / 2.0), "p", AXIS_NAME);

    if let Some(run) = marked {
        let left = x_of(run.start);
        let right = x_of(run.range().end);
        let y = y_of(run.period.p);
        let frame = Frame { x: left - 1.0, y: y - 2.0, width: right - left + 2.0, height: 4.0 };
        drawing.outline(frame, VERMILION, 1.2);
    }
    let keys =
        thresholds.iter().map(|&least| (colour_of(least), format!("{}+ runs", grouped(least))));
    drawing.legend((LEFT, bottom + 8.0), keys);
    bottom + 14.0
}

/// The values of p that are written beside the picture: 1, 3, 10, 30, … on a logarithmic scale, and
/// the multiples of a round number on an even one.
fn labelled_block_lengths(scale: BlockScale) -> Vec<usize> {
    if !scale.is_logarithmic() {
        let every = round_step(scale.rows, 10);
        return (every..=scale.rows).step_by(every).collect();
    }
    let past_the_greatest = scale.first_p(scale.rows);
    let powers_of_ten = (0..8).map(|exponent| 10usize.pow(exponent));
    let round_numbers = powers_of_ten.flat_map(|power| [power, 3 * power]);
    round_numbers.take_while(|&p| p < past_the_greatest).collect()
}
