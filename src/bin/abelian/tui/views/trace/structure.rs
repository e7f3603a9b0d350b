//! The traced algorithm's own data, and its output so far.

use abelian_periods::unstable::{Structure, TraceStep};
use abelian_periods::{Bounds, Period, SelectIndex, Table};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::prose::{counted, digits, or_minus_one};
use crate::tui::widgets::{Canvas, around};

/// One thing in a row, and whether the algorithm is looking at it.
type Item = (String, bool);

pub fn variable(now: &TraceStep, wanted: &str) -> Option<usize> {
    now.snapshot.variables.iter().find(|(name, _)| *name == wanted).map(|&(_, value)| value)
}

pub fn draw(canvas: &mut Canvas, area: Rect, now: &TraceStep) {
    let (h, n) = (variable(now, "h"), canvas.model.prefix);
    let current = h.zip(variable(now, "p")).map(|(h, p)| Period::new(h, p));
    let items = |periods: &[Period]| -> Vec<Item> {
        periods.iter().map(|period| (period.to_string(), Some(*period) == current)).collect()
    };

    let title = match now.snapshot.structure {
        Structure::Nothing => "Output",
        Structure::Arrays(..) => "C, S, M and G",
        Structure::Table(_) => "The table T",
        Structure::Lists(..) => "The list",
        Structure::Heaps(_) => "The heaps, root first",
    };
    let room = canvas.frame(area, title, false);
    canvas.bottom_note(area, format!("{} output", counted(now.output.len(), "period")));
    match &now.snapshot.structure {
        Structure::Nothing => draw_rows(canvas, room, &[(String::new(), items(&now.output))]),
        Structure::Arrays(index, bounds) => {
            let mut rows = arrays(index, bounds, h);
            rows.push(("out".to_owned(), items(&now.output)));
            draw_rows(canvas, room, &rows);
        }
        Structure::Table(table) => draw_table(canvas, room, table, (n, current)),
        Structure::Lists(new, old) => {
            draw_rows(
                canvas,
                room,
                &[("new".to_owned(), items(new)), ("old".to_owned(), items(old))],
            );
        }
        Structure::Heaps(heaps) => {
            let is_growing = variable(now, "i").is_some();
            let name = |number: usize| match is_growing && number + 1 == heaps.len() {
                true => "new".to_owned(),
                false => format!("#{}", number + 1),
            };
            let rows: Vec<_> = heaps
                .iter()
                .enumerate()
                .map(|(number, heap)| (name(number), items(heap)))
                .collect();
            draw_rows(canvas, room, &rows);
        }
    }
}

fn arrays(index: &SelectIndex, bounds: &Bounds, head: Option<usize>) -> Vec<(String, Vec<Item>)> {
    let plain = |values: &[u32]| values.iter().map(|value| (value.to_string(), false)).collect();
    let by_head = |value: &dyn Fn(usize) -> i64| {
        (0..bounds.heads()).map(|h| (value(h).to_string(), Some(h) == head)).collect()
    };
    vec![
        ("C".to_owned(), plain(index.c())),
        ("S".to_owned(), plain(index.s())),
        ("M".to_owned(), by_head(&|h| or_minus_one(bounds.m(h)))),
        ("G".to_owned(), by_head(&|h| bounds.g(h) as i64)),
    ]
}

/// Named rows that wrap and share the height. Whatever is cut, the current item stays in sight.
fn draw_rows(canvas: &mut Canvas, area: Rect, rows: &[(String, Vec<Item>)]) {
    let (theme, height) = (canvas.theme, usize::from(area.height));
    let margin =
        rows.iter().map(|(name, _)| name.len() + usize::from(!name.is_empty())).max().unwrap_or(0);
    let is_current = |items: &[Item]| items.iter().any(|(_, is_current)| *is_current);
    let focus = rows.iter().position(|(_, items)| is_current(items)).unwrap_or(0);
    let first = (focus + 1).saturating_sub(height);

    let mut lines = Vec::new();
    for (number, (name, items)) in rows.iter().enumerate().skip(first).take(height) {
        let share = (height.saturating_sub(lines.len()) / (rows.len() - number)).max(1);
        let wrapped = wrap(items, usize::from(area.width).saturating_sub(margin + 1));
        let at = wrapped.iter().position(|line| is_current(line));
        let at = at.unwrap_or(if name == "new" || name == "out" || name.is_empty() {
            wrapped.len() - 1
        } else {
            0
        });
        let skipped = (at + 1).saturating_sub(share);
        for (index, line) in wrapped.iter().enumerate().skip(skipped).take(share) {
            let name = if index == skipped { name.as_str() } else { "" };
            let mut spans = vec![Span::styled(format!("{name:margin$}"), theme.faint)];
            for (text, is_current) in *line {
                spans.extend([
                    Span::styled(text, if *is_current { theme.selected } else { Style::new() }),
                    " ".into(),
                ]);
            }
            let is_cut = index + 1 == skipped + share && wrapped.len() > share;
            spans.extend(is_cut.then(|| Span::styled("…", theme.faint)));
            lines.push(Line::from(spans));
        }
    }
    canvas.lines(area, lines);
}

/// At least one line, each of at least one item unless there are none.
fn wrap(items: &[Item], width: usize) -> Vec<&[Item]> {
    let (mut lines, mut start, mut used) = (Vec::new(), 0, 0);
    for (index, (text, _)) in items.iter().enumerate() {
        if used + text.len() + 1 > width && index > start {
            lines.push(&items[start..index]);
            (start, used) = (index, 0);
        }
        used += text.len() + 1;
    }
    lines.push(&items[start..]);
    lines
}

/// The part of T around the current cell.
fn draw_table(
    canvas: &mut Canvas,
    area: Rect,
    table: &Table,
    (n, current): (usize, Option<Period>),
) {
    let (theme, width) = (canvas.theme, digits(n).max(2) + 1);
    let [heading, body] = Layout::vertical([Length(1), Fill(1)]).areas(area);
    let centre = current.unwrap_or(Period::new(0, 1));
    let columns = around(centre.p - 1, usize::from(area.width).saturating_sub(3) / width, n);
    let titles: String = columns.clone().map(|column| format!("{:width$}", column + 1)).collect();
    canvas.lines(heading, [Line::styled(format!("h\\p{titles}"), theme.faint)]);

    let row = |h: usize| {
        let cells = columns.clone().map(move |column| {
            let cell = Period::new(h, column + 1);
            let text = table.get(cell).map(|t| t.to_string()).unwrap_or_default();
            Span::styled(
                format!("{text:>width$}"),
                if Some(cell) == current { theme.selected } else { Style::new() },
            )
        });
        Line::from_iter(std::iter::once(Span::styled(format!("{h:3}"), theme.faint)).chain(cells))
    };
    canvas.lines(body, around(centre.h, body.height.into(), n.div_ceil(2)).map(row));
}
