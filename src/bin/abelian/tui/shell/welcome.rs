//! What the explorer shows while the word is empty: the definition, an example, and a way in.

use abelian_periods::{Period, Word};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::text::Span;

use super::keys::main_key;
use crate::tui::job::Shared;
use crate::tui::keymap::Pane;
use crate::tui::widgets::factorization::{self, CutWord};
use crate::tui::widgets::{Canvas, wrapped};

const DEFINITION: &str = "\
Cut a word into blocks of p letters that are anagrams of each other. A shorter head, of h letters, \
may come before them and a shorter tail after, if each fits in a block. Then (h,p) is an Abelian \
period of the word.";

pub fn draw(canvas: &mut Canvas, area: Rect) {
    let theme = canvas.theme;
    if canvas.model.chosen_panes().is_some() {
        let room = canvas.frame(area, "Your word", canvas.has_focus(Pane::MAIN));
        return canvas.remark(room, "Type in the word pane, and the word appears here.");
    }
    let room = canvas.frame(area, "Abelian periods", canvas.has_focus(Pane::MAIN));
    if canvas.model.lessons.open.is_some() {
        return canvas.remark(room, "Type in the word pane, and the periods appear here.");
    }
    let ways_in = [
        ("Type".to_owned(), "any letters, or paste a word: try abaababa"),
        (main_key("examples").to_owned(), "load an example, such as the Fibonacci word"),
        (
            format!("{} {}", main_key("leave-word"), main_key("lessons")),
            "take a short guided lesson",
        ),
    ];
    let page = room.centered(Length(72), Length(16));
    let definition = wrapped(DEFINITION, page.width);
    let example_height = if page.height >= 15 { 8 } else { 0 };
    let [text, _, example, _, keys] = Layout::vertical([
        Length(definition.len() as u16),
        Fill(1),
        Length(example_height),
        Fill(1),
        Length(3),
    ])
    .areas(page);
    canvas.lines(text, definition);
    if !example.is_empty() {
        draw_example(canvas, example);
    }
    let line =
        |(key, what)| Span::styled(format!("{key:8}"), theme.accent.bold()) + Span::raw(what);
    canvas.lines(keys, ways_in.map(line));
}

fn draw_example(canvas: &mut Canvas, pane: Rect) {
    let word = Shared::new(Word::new("abaababa"));
    let period = Period::new(1, 2);
    let title = "abaababa has the period (1,2)";
    canvas.frame(pane, title, false);
    canvas.top_note(pane, title, ["vectors count [a,b]"]);
    let cut = CutWord { word, period, is_proved: false, title: None, run_under: None };
    factorization::draw_contents(canvas, pane, cut);
}
