//! The one keymap: the shell's own keys, joined with those of the views. The help, the footer, the
//! command list and docs/keys.md all come from it.

use std::sync::LazyLock;

use super::action::Action::*;
use super::typed_input;
use crate::prose::{parse_filter, parse_number};
use crate::screen::ViewName;
use crate::tui::command::{MayTake, Need, Takes};
use crate::tui::keymap::{Binding, Pane, Section, bind};
use crate::tui::model::Action::*;
use crate::tui::model::{Edit as E, LessonAction as L, ReplyAction as R, parse_path, parse_target};
use crate::tui::motion::Motion as M;
use crate::tui::theme::ThemeName;
use crate::tui::view::{Tab, ViewInfo};
use crate::tui::views::VIEWS;

#[rustfmt::skip]
const PERIODS: Section = Section { title: "Periods and prefixes", pane: None, bindings: &[
    bind(&Select(M::BACK),                 "previous-period", "↑ k",              "period", "select the previous period"),
    bind(&Select(M::ON),                   "next-period",     "↓ j",              "period", "select the next period"),
    bind(&Select(M::PAGE_BACK),            "page-up",         "PgUp",             "",       "select a page earlier"),
    bind(&Select(M::PAGE_ON),              "page-down",       "PgDn",             "",       "select a page later"),
    bind(&Select(M::FIRST),                "first-period",    "g Home",           "",       "select the smallest period"),
    bind(&Select(M::LAST),                 "last-period",     "G End",            "",       "select the last period"),
    bind(&Takes(parse_target, GoToPeriod), "period H,P",      "/",                "",       "jump to a period, or to a p").needs(Need::Periods),
    bind(&Takes(parse_number, GoToRow),    "row N",           "#",                "",       "jump to the N-th period").needs(Need::Periods),
    bind(&Prefix(M::BACK),                 "previous-prefix", "Ctrl-P Shift-← [", "prefix", "show one letter fewer"),
    bind(&Prefix(M::ON),                   "next-prefix",     "Ctrl-N Shift-→ ]", "prefix", "show one letter more"),
    bind(&Prefix(M::FIRST),                "first-prefix",    "{",                "",       "go back to the empty prefix"),
    bind(&Prefix(M::LAST),                 "last-prefix",     "}",                "",       "show the whole word"),
    bind(&Takes(parse_number, GoToPrefix), "prefix N",        "p",                "",       "jump to a prefix"),
    bind(&Play,                            "play",            "Space",            "play",   "play or pause"),
    bind(&Speed(M::ON),                    "faster",          "+ =",              "",       "play faster"),
    bind(&Speed(M::BACK),                  "slower",          "-",                "",       "play slower"),
    bind(&MayTake(parse_filter, Filter),   "filter [KIND]",   "f",                "filter", "all, nontrivial, full, nondeducible, classical").needs(Need::Periods),
] };

#[rustfmt::skip]
const BEFORE_TABS: &[Binding] = &[
    bind(&FocusOn(Pane::WORD), "edit",          "i",         "edit", "go back to the word"),
    bind(&Commands,            "commands",      ":",         "menu", "search all commands"),
    bind(&Focus(M::ON),        "next-pane",     "Tab",       "pane", "focus the next pane"),
    bind(&Focus(M::BACK),      "previous-pane", "Shift-Tab", "",     "focus the previous pane"),
];

#[rustfmt::skip]
const AFTER_TABS: &[Binding] = &[
    bind(&MayTake(ThemeName::parse, Theme), "theme [NAME]", "t",        "",     "auto, dark, light or mono"),
    bind(&Redraw,                           "redraw",       "Ctrl-L",   "",     "draw the screen afresh"),
    bind(&Suspend,                          "suspend",      "",         "",     "go to the shell until fg (Unix)"),
    bind(&Help,                             "help",         "F1 ?",     "help", "show what can be done here, and every key"),
    bind(&Quit,                             "quit",         "Ctrl-C q", "quit", "quit, and print the word"),
];

/// All of the shell's keys that work while a question is open.
pub const WAYS_OUT: Section = Section { title: "Ways out", pane: None, bindings: AFTER_TABS };

#[rustfmt::skip]
const WORDS: Section = Section { title: "Words, figures and the clipboard", pane: None, bindings: &[
    bind(&Examples,                            "examples",                "Ctrl-O e", "examples", "pick an example word"),
    bind(&Takes(typed_input::file, Load),      "open PATH [FLAGS]",       "o",        "",         "load a word, a lesson or your answers"),
    bind(&Takes(typed_input::generator, Load), "generate NAME [LENGTH]",  "",         "",         "load a named, Sturmian or random word"),
    bind(&Takes(typed_input::morphism, Load),  "morphism RULES [LENGTH]", "",         "",         "load a fixed point: a->ab,b->a 100"),
    bind(&Takes(typed_input::text, Load),      "word TEXT [FLAGS]",       "",         "",         "load a word, or a list: 0, 1, 10"),
    bind(&Takes(|it| Ok(it.into()), Apply),    "apply RULES",             "",         "",         "map the word by a morphism: a->0,b->11"),
    bind(&Takes(str::parse, Range),            "range FROM:TO",           "r",        "",         "make that part of the word the word"),
    bind(&Edit(E::Clear),                      "clear",                   "",         "",         "empty the word"),
    bind(&Edit(E::Undo),                       "undo",                    "Ctrl-Z u", "undo",     "undo an edit or a load"),
    bind(&Edit(E::Redo),                       "redo",                    "Ctrl-Y U", "",         "redo it"),
    bind(&Takes(parse_path, Export),           "export PATH",             "s",        "export",   "save this view's figure as SVG or TikZ").needs(Need::Pictures),
    bind(&Takes(parse_path, ExportMap),        "export-map PATH",         "S",        "",         "save the map as SVG or TikZ").needs(Need::Pictures),
    bind(&CopyWord,                            "copy-word",               "y",        "",         "copy the word"),
    bind(&CopyPeriod,                          "copy-period",             "Y",        "",         "copy the selected period").needs(Need::Periods),
    bind(&CopyCommand,                         "copy-command",            "c",        "",         "copy a command or link that reopens this screen").needs(Need::Periods),
] };

#[rustfmt::skip]
pub const IN_THE_WORD: Section = Section { title: "In the word", pane: Some(Pane::WORD), bindings: &[
    bind(&Caret(M::BACK),            "caret-left",      "← Ctrl-B",         "",         "move the caret left"),
    bind(&Caret(M::ON),              "caret-right",     "→ Ctrl-F",         "",         "move the caret right"),
    bind(&Caret(M::FIRST),           "caret-start",     "Home Ctrl-A",      "",         "move it to the start"),
    bind(&Caret(M::LAST),            "caret-end",       "End Ctrl-E",       "",         "move it to the end"),
    bind(&Edit(E::Delete(M::BACK)),  "delete-left",     "Backspace Ctrl-H", "",         "delete the letter before the caret"),
    bind(&Edit(E::Delete(M::ON)),    "delete-right",    "Delete Ctrl-D",    "",         "delete the letter after it"),
    bind(&Edit(E::Delete(M::FIRST)), "delete-to-start", "Ctrl-U",           "",         "delete all before it"),
    bind(&Edit(E::Delete(M::LAST)),  "delete-to-end",   "Ctrl-K",           "",         "delete all after it"),
    bind(&Edit(E::DeleteToken),      "delete-token",    "Ctrl-W",           "",         "delete a token, or all before the caret"),
    bind(&FocusOn(Pane::MAIN),       "leave-word",      "Esc",              "commands", "leave the word: single keys are commands"),
] };

#[rustfmt::skip]
pub const DURING_A_LESSON: Section = Section { title: "During a lesson", pane: None, bindings: &[
    bind(&Lesson(L::Next),   "continue",     "Enter",     "continue", "go on, or check the answer").needs(Need::OpenLesson),
    bind(&Lesson(L::Back),   "go-back",      "Ctrl-R",    "back",     "go back a step").needs(Need::OpenLesson),
    bind(&Lesson(L::Skip),   "skip",         "Ctrl-T F2", "skip",     "go on without an answer").needs(Need::OpenLesson),
    bind(&Lesson(L::Answer), "answer",       "Ctrl-G",    "answer",   "show the hint, then an answer if allowed"),
    bind(&Lesson(L::Leave),  "leave-lesson", "Ctrl-X",    "leave",    "leave, and get your own word back").needs(Need::OpenLesson),
] };

#[rustfmt::skip]
pub const IN_A_QUESTION: Section = Section { title: "In a question", pane: None, bindings: &[
    bind(&Reply(R::Pick(M::BACK)), "previous-choice", "↑",      "choice", "pick the previous choice"),
    bind(&Reply(R::Pick(M::ON)),   "next-choice",     "↓",      "choice", "pick the next choice"),
    bind(&Reply(R::Undo),          "undo-typing",     "Ctrl-Z", "",       "undo an edit of the answer"),
    bind(&Reply(R::Redo),          "redo-typing",     "Ctrl-Y", "",       "redo it"),
] };

#[rustfmt::skip]
pub const WHILE_LOADING: Section = Section { title: "While a file loads", pane: None, bindings: &[
    bind(&CancelLoad, "cancel", "Esc", "cancel", "stop loading, and keep the word").needs(Need::Loading),
] };

#[rustfmt::skip]
pub const IN_A_POP_UP: Section = Section { title: "In a pop-up", pane: None, bindings: &[
    bind(&Choose(M::BACK),      "up",       "↑ k Ctrl-P",   "move",   "move up"),
    bind(&Choose(M::ON),        "down",     "↓ j Ctrl-N",   "move",   "move down"),
    bind(&Choose(M::PAGE_BACK), "far-up",   "PgUp",         "",       "move up a page"),
    bind(&Choose(M::PAGE_ON),   "far-down", "PgDn Space",   "",       "move down a page"),
    bind(&Complete,             "complete", "Tab",          "",       "complete a command or a file name"),
    bind(&Accept,               "accept",   "Enter y",      "accept", "run the command, or say yes"),
    bind(&Dismiss,              "dismiss",  "Esc F1 ? q n", "close",  "close it"),
    bind(&Quit,                 "exit",     "Ctrl-C",       "quit",   "quit"),
] };

/// The tab of a view.
pub struct NumberedTab {
    pub view: ViewName,
    pub title: &'static str,
    /// The command that shows the view. Its key is the tab's number.
    pub binding: Binding,
}

/// The tabs, from left to right.
pub fn tabs() -> impl Iterator<Item = NumberedTab> {
    let own_tab = |info: &'static ViewInfo| match info.tab {
        Tab::Own { title, about } => Some((&info.name, title, about)),
        Tab::Under(_) => None,
    };
    let numbered = VIEWS.iter().filter_map(own_tab).zip("1 2 3 4 5 6 7 8 9".split(' '));
    numbered.map(|((view, title, about), key)| {
        let binding = bind(view, view.as_str(), key, "", about);
        NumberedTab { view: *view, title, binding }
    })
}

/// The sections that apply in every pane.
pub static EVERYWHERE: LazyLock<[Section; 3]> = LazyLock::new(|| {
    let tabs: Vec<Binding> = tabs().map(|tab| tab.binding).collect();
    let bindings = [BEFORE_TABS, &tabs, AFTER_TABS].concat().leak();
    [PERIODS, Section { title: "Getting around", pane: None, bindings }, WORDS]
});

/// Every section once, in the order of the help.
pub static SECTIONS: LazyLock<Vec<Section>> = LazyLock::new(|| {
    let mut sections = [&EVERYWHERE[..], &[IN_THE_WORD]].concat();
    for section in VIEWS.iter().flat_map(|info| info.keys) {
        if sections.iter().all(|known| known.title != section.title) {
            sections.push(*section);
        }
    }
    sections.extend([DURING_A_LESSON, IN_A_QUESTION, WHILE_LOADING, IN_A_POP_UP]);
    sections
});

/// Whether the command list has the commands of `section`. It cannot be opened where the keys of a
/// pop-up or a question work, so it lacks theirs.
pub fn is_listed(section: &Section) -> bool {
    ![IN_A_POP_UP.title, IN_A_QUESTION.title].contains(&section.title)
}

/// The command called `name`, and its section, if this host has it.
pub fn find(name: &str) -> Option<(&'static Section, &'static Binding)> {
    let mut all =
        SECTIONS.iter().flat_map(|section| section.available().map(move |it| (section, it)));
    all.find(|(_, binding)| binding.name() == name)
}

/// The first key of the command called `name`.
pub fn main_key(name: &str) -> &'static str {
    find(name).map_or("", |(_, binding)| binding.main_key())
}
