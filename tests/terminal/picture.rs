//! The README's pictures, taken from the running program.

use vt100::{Cell, Color, Screen};

use crate::pty::Pty;

const CELL: (u16, u16) = (9, 17);
const MARGIN: u16 = 12;
const PAPER: &str = "#16181d";

fn css(colour: Color) -> String {
    let cube = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let [red, green, blue] = match colour {
        Color::Idx(at @ 16..232) => [(at - 16) / 36, (at - 16) / 6 % 6, (at - 16) % 6].map(cube),
        Color::Idx(grey @ 232..) => [8 + 10 * (grey - 232); 3],
        _ => [228; 3],
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// Where a block character starts in its cell, and its height, in eighths.
fn block(symbol: &str) -> Option<(u16, u16)> {
    let height = "▁▂▃▄▅▆▇█".chars().position(|block| symbol.starts_with(block));
    height.map(|below| (7 - below as u16, below as u16 + 1)).or((symbol == "▀").then_some((0, 4)))
}

fn svg(screen: &Screen) -> String {
    let rows = screen.size().0.get();
    let columns = screen.size().1.get();
    let width = columns * CELL.0 + 2 * MARGIN;
    let height = rows * CELL.1 + 2 * MARGIN;
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" font-size=\"15\" shape-rendering=\"crispEdges\" \
         font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\">\n\
         <rect width=\"100%\" height=\"100%\" rx=\"8\" fill=\"{PAPER}\"/>\n"
    );
    let look = |cell: &Cell| (cell.fgcolor(), cell.bgcolor(), cell.bold());
    for row in 0..rows {
        let y = MARGIN + row * CELL.1;
        let cells: Vec<_> =
            (0..columns).map(|at| (MARGIN + at * CELL.0, screen.cell(row, at).unwrap())).collect();
        for run in cells.chunk_by(|a, b| look(a.1) == look(b.1)) {
            let (ink, background, is_bold) = look(run[0].1);
            let x = run[0].0;
            if background != Color::Default {
                let width = run.len() as u16 * CELL.0;
                let fill = css(background);
                svg += &format!(
                    "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{}\" fill=\"{fill}\"/>\n",
                    CELL.1
                );
            }
            // Block characters become rectangles, as fonts leave gaps between them.
            for run in run.chunk_by(|a, b| a.1.contents() == b.1.contents()) {
                let Some((top, eighths)) = block(run[0].1.contents()) else { continue };
                let [top, height] = [top, eighths].map(|eighths| f64::from(eighths * CELL.1) / 8.0);
                let x = run[0].0;
                let y = f64::from(y) + top;
                let width = run.len() as u16 * CELL.0;
                let fill = css(ink);
                svg += &format!(
                    "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{fill}\"/>\n"
                );
            }
            // A few letters at a time are placed and stretched, so that any monospace font keeps the grid.
            let words = run.split(|(_, cell)| {
                cell.contents().trim().is_empty() || block(cell.contents()).is_some()
            });
            for word in words.flat_map(|word| word.chunks(8)) {
                let text: String = word.iter().map(|(_, cell)| cell.contents()).collect();
                svg += &format!(
                    "<text x=\"{}\" y=\"{}\" textLength=\"{}\" fill=\"{}\"{}>{}</text>\n",
                    word[0].0,
                    y + 13,
                    word.len() as u16 * CELL.0,
                    css(ink),
                    if is_bold { " font-weight=\"bold\"" } else { "" },
                    text.replace('&', "&amp;").replace('<', "&lt;"),
                );
            }
        }
    }
    svg + "</svg>\n"
}

#[test]
fn the_readme_shows_real_screens() {
    let screens = [
        ("explorer", "abaababa", (92, 24), "16 periods"),
        ("map", "--view map --generate fibonacci --length 89", (100, 42), "just born"),
        (
            "profile",
            "--view profile --cell 0,6 --generate tribonacci --length 31",
            (110, 38),
            "places",
        ),
    ];
    for (name, arguments, (columns, rows), sign) in screens {
        let mut pty = Pty::shell(&format!("exec abelian --theme dark {arguments}"), columns, rows);
        pty.shows(sign).until("nothing is awaited", |output| !output.text().contains("working"));
        let picture = svg(pty.output().parser.screen());
        let path = format!("{}/assets/{name}.svg", env!("CARGO_MANIFEST_DIR"));
        if std::env::var_os("UPDATE_DOCS").is_some() {
            std::fs::write(&path, &picture).unwrap();
        }
        let is_current = std::fs::read_to_string(&path).unwrap() == picture;
        assert!(is_current, "{path} is out of date: run UPDATE_DOCS=1 cargo test");
    }
}
