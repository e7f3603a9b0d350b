//! Where the traced algorithm keeps its periods: its output, the table, the lists or the heaps.

use abelian_periods::{Period, Table, Word};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::prose::{digits, excerpt};
use crate::tui::widgets::{Canvas, around};

fn styled(canvas: &Canvas, period: Period, current: Option<Period>) -> Span<'static> {
    Span::styled(
        period.to_string(),
        if Some(period) == current { canvas.theme.selected } else { Style::new() },
    )
}

/// Wrapped after `name`. If they are too many, the current one stays in sight, or else the last.
pub fn draw_periods(
    canvas: &mut Canvas,
    area: Rect,
    name: &str,
    periods: &[Period],
    current: Option<Period>,
) {
    let width = periods.iter().map(|period| period.to_string().len() + 1).max().unwrap_or(1);
    let per_row = (usize::from(area.width).saturating_sub(name.len() + 2) / width).max(1);
    let focus = periods.iter().position(|&period| Some(period) == current).unwrap_or(periods.len());
    let shown = around(focus, per_row * usize::from(area.height), periods.len());
    let line = |first: usize| {
        let row = first..shown.end.min(first + per_row);
        let [before, after] =
            [first == shown.start && first > 0, row.end == shown.end && row.end < periods.len()];
        let lead = format!("{:1$}{2}", "", name.len(), if before { "…" } else { " " });
        let entries = periods[row]
            .iter()
            .flat_map(|&period| [styled(canvas, period, current), Span::raw(" ")]);
        Line::from_iter(
            [Span::raw(lead)].into_iter().chain(entries).chain(after.then(|| Span::raw("…"))),
        )
    };
    let lines: Vec<Line> = shown.clone().step_by(per_row).map(line).collect();
    canvas.lines(area, lines);
    canvas.lines(area, [Span::styled(name, canvas.theme.accent.bold())]);
}

/// The subtree of `node`, with its root at the left.
fn tree(
    canvas: &Canvas,
    heap: &[Period],
    node: usize,
    current: Option<Period>,
) -> Vec<Vec<Span<'static>>> {
    let root = styled(canvas, heap[node], current);
    let children: Vec<usize> = (2 * node + 1..heap.len()).take(2).collect();
    let mut lines = Vec::new();
    for (number, &child) in children.iter().enumerate() {
        let joints = [["─", " "], ["┬", "│"], ["└", " "]][children.len() - 1 + number];
        for (row, line) in tree(canvas, heap, child, current).into_iter().enumerate() {
            let lead =
                if lines.is_empty() { root.clone() } else { Span::raw(" ".repeat(root.width())) };
            lines.push(
                [vec![lead, Span::styled(joints[row.min(1)], canvas.theme.faint)], line].concat(),
            );
        }
    }
    if lines.is_empty() { vec![vec![root]] } else { lines }
}

/// Each under the letter that made it, and the tail that its periods share in the prefix of `read` letters.
pub fn draw_heaps(
    canvas: &mut Canvas,
    area: Rect,
    heaps: &[(usize, Vec<Period>)],
    (word, read): (&Word, usize),
    current: Option<Period>,
) {
    let mut lines = Vec::new();
    let mut focus = usize::MAX;
    for (made_at, heap) in heaps {
        let tail = if *made_at < read {
            format!("tail {}", excerpt(word, *made_at..read, 20))
        } else {
            "no tail".to_owned()
        };
        let state = if heap.is_empty() { "empty".to_owned() } else { tail };
        if current.is_some_and(|current| heap.contains(&current)) {
            focus = lines.len() + 1;
        }
        lines.push(Line::from_iter([
            Span::styled(format!("H{made_at} "), canvas.theme.accent.bold()),
            Span::styled(state, canvas.theme.warm),
        ]));
        if !heap.is_empty() {
            lines.extend(
                tree(canvas, heap, 0, current)
                    .into_iter()
                    .map(|line| Line::from([vec![Span::raw(" ")], line].concat())),
            );
        }
    }
    let shown = around(focus, area.height.into(), lines.len());
    canvas.lines(area, lines.drain(shown));
}

/// The part of T around the current cell.
pub fn draw_table(
    canvas: &mut Canvas,
    area: Rect,
    table: &Table,
    (n, current): (usize, Option<Period>),
) {
    let theme = canvas.theme;
    let width = digits(n).max(2) + 1;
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
