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

/// Draws `name`, and the periods in rows beside it. If they are too many, the current one stays in
/// sight, or else the last.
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
    let mut lines = Vec::new();
    for first in shown.clone().step_by(per_row) {
        let end = shown.end.min(first + per_row);
        let hides_earlier = first == shown.start && first > 0;
        let hides_later = end == shown.end && end < periods.len();
        let lead = " ".repeat(name.len()) + if hides_earlier { "…" } else { " " };
        let mut spans = vec![Span::raw(lead)];
        for &period in &periods[first..end] {
            spans.extend([styled(canvas, period, current), Span::raw(" ")]);
        }
        if hides_later {
            spans.push(Span::raw("…"));
        }
        lines.push(Line::from(spans));
    }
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
        // What joins the child's first line to its parent, and what goes before its other lines.
        let (joint, below_joint) = match (children.len(), number) {
            (1, _) => ("─", " "),
            (_, 0) => ("┬", "│"),
            _ => ("└", " "),
        };
        for (row, line) in tree(canvas, heap, child, current).into_iter().enumerate() {
            let lead =
                if lines.is_empty() { root.clone() } else { Span::raw(" ".repeat(root.width())) };
            let branch =
                Span::styled(if row == 0 { joint } else { below_joint }, canvas.theme.faint);
            lines.push([vec![lead, branch], line].concat());
        }
    }
    if lines.is_empty() { vec![vec![root]] } else { lines }
}

/// Draws each heap under a heading. The heading names the position at which the heap was made, and
/// the tail that its periods share in the prefix of `read` letters.
pub fn draw_heaps(
    canvas: &mut Canvas,
    area: Rect,
    heaps: &[(usize, Vec<Period>)],
    word: &Word,
    read: usize,
    current: Option<Period>,
) {
    let mut lines = Vec::new();
    // Unless a heap holds the current period, the last lines stay in sight.
    let mut focus = usize::MAX;
    for (made_at, heap) in heaps {
        let state = if heap.is_empty() {
            "empty".to_owned()
        } else if *made_at < read {
            format!("tail {}", excerpt(word, *made_at..read, 20))
        } else {
            "no tail".to_owned()
        };
        if current.is_some_and(|current| heap.contains(&current)) {
            focus = lines.len() + 1;
        }
        lines.push(Line::from_iter([
            Span::styled(format!("H{made_at} "), canvas.theme.accent.bold()),
            Span::styled(state, canvas.theme.warm),
        ]));
        if !heap.is_empty() {
            for line in tree(canvas, heap, 0, current) {
                lines.push(Line::from([vec![Span::raw(" ")], line].concat()));
            }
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
    n: usize,
    current: Option<Period>,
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
