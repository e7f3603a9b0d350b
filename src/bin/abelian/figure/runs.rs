//! The figure of the runs: tracks under a short word, and for a long one a picture of where they lie.

use abelian_periods::{Cancelled, Factorization, Progress, Role, Run, Word};

use super::chart::{AXIS, ROW_LABEL};
use super::drawing::{Anchor, BLUE, Drawing, Frame, GREY, INK, ORANGE, Pen, SKY, VERMILION, tint};
use crate::pictures::run_map::{self, BlockScale, Coverage, Runs};
use crate::pictures::{Cell, Window};
use crate::prose::reasons::about_run;
use crate::prose::{counted, label, round_step, widest_label};

const WIDTH: f64 = 400.0;
const LEFT: f64 = 44.0;
const TOP: f64 = 26.0;
const TRACK: f64 = 10.0;
/// About a page of them.
const MOST_TRACKS: usize = 60;
const BINS: Cell = Cell::new(50, 125);
const PICTURE_HEIGHT: f64 = 160.0;
const SHADES: usize = 5;
const LETTER: Pen = Pen { is_monospace: true, ..Pen::new(10.0, INK, Anchor::Middle) };
const NOTE: Pen = Pen::new(8.0, GREY, Anchor::Start);

pub(super) fn draw(
    word: &Word,
    marked: Option<Run>,
    progress: &Progress,
) -> Result<Drawing, Cancelled> {
    let n = word.len();
    let cell = (WIDTH / n as f64)
        .min(20.0_f64.max(LETTER.width_of("m") * widest_label(word) as f64 + 4.0));
    let has_letters = cell >= LETTER.width_of("m") * widest_label(word) as f64;
    let mut count = 0u64;
    let mut greatest_p = 1;
    let runs = Runs::new(word, progress, |run| (count, greatest_p) = (count + 1, run.period.p))?;

    let title = format!("{} in a word of {}", counted(count, "Abelian run"), counted(n, "letter"));
    let mut drawing = Drawing { title: title.clone(), ..Drawing::default() };
    let tracks = run_map::tracks(runs.kept.as_deref().filter(|_| has_letters).unwrap_or_default());
    let (bottom, key) = if has_letters && tracks.len() <= MOST_TRACKS {
        (
            draw_tracks(&mut drawing, word, &tracks, marked, cell),
            "Blocks are blue; heads and tails are orange.".to_owned(),
        )
    } else {
        let scale = BlockScale::new(greatest_p, BINS.row);
        let bin = Cell::new(1, n.div_ceil(BINS.column));
        let columns = n.div_ceil(bin.column);
        let window = Window { origin: Cell::new(0, 1), bin, columns, rows: scale.rows };
        let coverage = Coverage::new(&runs, scale, window, progress)?;
        let down = if scale.is_logarithmic() {
            "; p is on a logarithmic scale"
        } else {
            " and 1 value of p"
        };
        let key = format!("A box spans {}{down}.", counted(bin.column, "position"));
        (draw_coverage(&mut drawing, scale, window, &coverage, marked), key)
    };
    drawing.text((Drawing::MARGIN, bottom + 16.0), format!("{title}. {key}"), NOTE);
    if let Some(run) = marked {
        let text = format!("Marked: {}, with {}.", about_run(run), counted(run.blocks(), "block"));
        drawing.text((Drawing::MARGIN, bottom + 27.0), text, Pen { colour: VERMILION, ..NOTE });
    }
    Ok(drawing)
}

/// Returns how far down it has drawn.
fn draw_tracks(
    drawing: &mut Drawing,
    word: &Word,
    tracks: &[Vec<Run>],
    marked: Option<Run>,
    cell: f64,
) -> f64 {
    let every = round_step(word.len(), 32);
    for (position, letter) in (1usize..).zip(word.spell(0..word.len())) {
        let x = LEFT + cell * (position as f64 - 0.5);
        if position.is_multiple_of(every) {
            drawing.text((x, TOP - 15.0), position.to_string(), AXIS);
        }
        drawing.text((x, TOP - 4.0), label(letter), LETTER);
    }
    let mut y = TOP;
    for row in tracks.chunk_by(|a, b| a[0].period.p == b[0].period.p) {
        y += 3.0;
        drawing.text((LEFT - 6.0, y + 6.0), format!("p = {}", row[0][0].period.p), ROW_LABEL);
        for track in row {
            for &run in track {
                let frame = |start: usize, length: usize| Frame {
                    x: LEFT + cell * (run.start + start) as f64,
                    y,
                    width: cell * length as f64,
                    height: TRACK - 3.0,
                };
                let factor = word.factor(run.range());
                for piece in
                    Factorization::new(&factor, run.period).iter().flat_map(Factorization::pieces)
                {
                    let is_block = matches!(piece.role, Role::Block(_));
                    let frame = frame(piece.range.start, piece.range.len());
                    drawing.fill(frame, tint(if is_block { SKY } else { ORANGE }, 0.5));
                    drawing.outline(frame, INK, 0.3);
                }
                if marked == Some(run) {
                    drawing.outline(frame(0, run.length), VERMILION, 1.5);
                }
            }
            y += TRACK;
        }
    }
    y
}

/// Returns how far down it has drawn.
fn draw_coverage(
    drawing: &mut Drawing,
    scale: BlockScale,
    window: Window,
    coverage: &Coverage,
    marked: Option<Run>,
) -> f64 {
    let width = WIDTH / window.columns as f64;
    let height = (PICTURE_HEIGHT / window.rows as f64).min(TRACK);
    let thresholds = coverage.thresholds(SHADES);
    let bottom = TOP + height * window.rows as f64;
    let colour = |count: u64| {
        let shade = thresholds.partition_point(|&least| least <= count);
        tint(BLUE, 0.15 + 0.85 * shade as f64 / thresholds.len() as f64)
    };
    for (row, bins) in coverage.bins.iter().enumerate() {
        let colours: Vec<_> = bins.iter().map(|count| count.map(colour)).collect();
        let mut x = LEFT;
        for stretch in colours.chunk_by(|a, b| a == b) {
            let frame = Frame {
                x,
                y: TOP + height * row as f64,
                width: width * stretch.len() as f64,
                height,
            };
            stretch[0].inspect(|&colour| drawing.fill(frame.overlapping(), colour));
            x += frame.width;
        }
    }
    drawing.outline(Frame { x: LEFT, y: TOP, width: WIDTH, height: bottom - TOP }, GREY, 0.4);

    let end = window.corner(window.columns, window.rows);
    let x_of = |cut: usize| LEFT + WIDTH * cut as f64 / (end.column - 1) as f64;
    let y_of = |p: usize| TOP + (bottom - TOP) * (scale.row_of(p) as f64 + 0.5) / end.row as f64;
    let across = round_step(end.column, 8);
    let down = round_step(end.row, 10);
    for position in (across..end.column).step_by(across) {
        drawing.text((x_of(position), TOP - 4.0), position.to_string(), AXIS);
    }
    let marks: Vec<usize> = if scale.is_logarithmic() {
        let round = (0..8).flat_map(|power| [1, 3].map(|digit| digit * 10usize.pow(power)));
        round.take_while(|&p| p < scale.first_p(scale.rows)).collect()
    } else {
        (down..=end.row).step_by(down).collect()
    };
    for p in marks {
        drawing.text((LEFT - 4.0, y_of(p) + 2.5), p.to_string(), ROW_LABEL);
    }
    let name = Pen::new(9.0, INK, Anchor::Middle);
    drawing.text((LEFT + WIDTH / 2.0, TOP - 14.0), "position", name);
    drawing.text((Drawing::MARGIN + 2.0, (TOP + bottom) / 2.0), "p", name);
    if let Some(run) = marked {
        let x = x_of(run.start);
        let right = x_of(run.range().end);
        drawing.outline(
            Frame { x: x - 1.0, y: y_of(run.period.p) - 2.0, width: right - x + 2.0, height: 4.0 },
            VERMILION,
            1.2,
        );
    }
    let keys = thresholds
        .iter()
        .map(|&least| (colour(least), format!("{}+ runs", crate::prose::grouped(least))));
    drawing.legend((LEFT, bottom + 8.0), keys);
    bottom + 14.0
}
