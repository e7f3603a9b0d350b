//! What the explorer shows while the word is empty: the definition, an example, and a way in.

use abelian_periods::{Period, Word};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Surface, pieces};
use crate::setup::View;
use crate::tui::exhibit::Exhibit;
use crate::tui::geometry::wrapped;
use crate::tui::keymap::{Action, binding_for};
use crate::tui::state::Focus;
use crate::tui::work::Shared;

const DEFINITION: &str = "\
Cut a word into blocks of p letters that are anagrams of each other. A shorter head, of h letters, \
may come before them and a shorter tail after, if each fits in a block. Then (h,p) is an Abelian \
period of the word.";

pub(super) fn draw(surface: &mut Surface, area: Rect) {
    let theme = surface.theme;
    let room = surface.frame(area, "Abelian periods", surface.has_focus(Focus::Stage));
    if surface.state.course.open.is_some() {
        return surface.remark(room, "Type in the word pane, and the periods appear here.");
    }
    let key =
        |action| binding_for(action).and_then(|binding| binding.keys().next()).unwrap_or_default();
    let ways_in = [
        ("Type".to_owned(), "any letters, or paste a word: try abaababa"),
        (key(Action::Examples).to_owned(), "load an example, such as the Fibonacci word"),
        (
            format!("{} {}", key(Action::LeaveWord), key(Action::Show(View::Lessons))),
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
    surface.lines(text, definition);
    if !example.is_empty() {
        let exhibit = Exhibit::new(Shared::new(Word::new("abaababa")), Period::new(1, 2), example);
        let title = "abaababa has the period (1,2)";
        surface.frame(example, title, false);
        surface.top_note(example, title, &["vectors count (a,b)".to_owned()]);
        pieces::draw_exhibit(surface, &exhibit, example);
    }
    let line = |(key, what): (String, &'static str)| {
        Line::from(vec![
            Span::styled(format!("{key:8}"), theme.accent.bold()),
            Span::styled(what, Style::new()),
        ])
    };
    surface.lines(keys, ways_in.map(line));
}
