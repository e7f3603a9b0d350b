//! The `:` list: every command of the keymap and the example words, narrowed by what is typed.

use std::sync::LazyLock;

use abelian_periods::NamedWord;
use tui_input::{Input, InputRequest};

use super::keys::{SECTIONS, is_listed};
use crate::host::{Host, ThisHost};
use crate::prose::closest;
use crate::tui::keyboard::{KeyEvent, edit_line};
use crate::tui::keymap::Binding;
use crate::tui::model::typed_path;

/// The most bytes of a command. A longer text belongs in the word pane, or in a file.
const LONGEST_COMMAND: usize = 4_000;

/// What opens the list on the examples alone.
pub const EXAMPLES: &str = "example:";

/// The examples that are not named words. Each has a name, a recipe for `generate`, and a
/// description.
const MORE_EXAMPLES: [(&str, &str, &str); 2] = [
    ("sturmian", "sturmian:2,1", "the Sturmian word directed by 2,1,2,1,…"),
    ("random", "random:4", "four letters at random, like DNA"),
];

pub struct Offer {
    pub binding: &'static Binding,
    pub usage: String,
    pub about: String,
    /// For an example word, its recipe. It goes before what the user types as the argument.
    pub preset: &'static str,
}

impl Offer {
    pub fn name(&self) -> &str {
        self.usage.split(' ').next().unwrap_or_default()
    }

    /// How to write the command's argument, where that is not plain.
    pub fn advice(&self) -> &'static str {
        match self.binding.name() {
            "generate" if self.preset.is_empty() => {
                "As in: fibonacci 4181, sturmian:2,1 500, repeat:abc 30 or random:4 1000 --seed 7"
            }
            "generate" => "Enter loads 55 letters. For another length: Tab, then the number.",
            "open" => {
                "Tab completes the path. Flags: --record NAME, --range FROM:TO, --lines, --letters tokens, --encoding NAME"
            }
            "range" => "Positions count from 1, and either end may be left out: 1001:2000, :500",
            "export" | "export-map" => {
                "The name picks the format: figure.svg, or figure.tex for TikZ"
            }
            _ => "",
        }
    }

    pub fn takes_argument(&self) -> bool {
        self.usage.contains(' ')
    }
}

static ENTRIES: LazyLock<Vec<Offer>> = LazyLock::new(|| {
    let sections = SECTIONS.iter().filter(|section| is_listed(section));
    let commands = sections.flat_map(|&section| {
        section.available().map(move |binding| Offer {
            binding,
            usage: binding.usage.to_owned(),
            about: binding.about.to_owned(),
            preset: "",
        })
    });
    let generate = commands.clone().find(|entry| entry.name() == "generate");
    let generate = generate.expect("the keymap has this command");
    let named = NamedWord::ALL.iter().map(|word| (word.name, word.name, word.about));
    let examples = named.chain(MORE_EXAMPLES).map(|(name, preset, about)| Offer {
        usage: format!("{name} [LENGTH]"),
        about: format!("{EXAMPLES} {about}"),
        preset,
        ..generate
    });
    commands.chain(examples).collect()
});

/// What the typed line stands for.
pub struct Matches<'a> {
    /// The offers that match, with the best first.
    pub entries: Vec<&'static Offer>,
    /// What is typed after a command's name.
    pub argument: &'a str,
}

#[derive(Default)]
pub struct Palette {
    pub input: Input,
    /// Only entries whose description starts with this are offered.
    pub category: &'static str,
    /// An index into the matches.
    pub chosen: usize,
    /// Why the last try failed.
    pub complaint: Option<String>,
}

impl Palette {
    pub fn with(text: String) -> Self {
        Self { input: Input::new(text), ..Self::default() }
    }

    /// What to say when nothing matches.
    pub fn no_match(&self) -> String {
        let name = self.input.value().split_whitespace().next().unwrap_or_default();
        match closest(name, ENTRIES.iter().map(Offer::name)) {
            Some(meant) if meant == name => format!("The command {name} takes no argument."),
            Some(meant) => format!("No command matches. Did you mean {meant}?"),
            None => "No command matches.".to_owned(),
        }
    }

    /// The first match in sight in a list of `rows`, which scrolls just enough to show the chosen
    /// one.
    pub fn first_shown(&self, rows: u16) -> usize {
        (self.chosen + 1).saturating_sub(rows.into())
    }

    /// A command's name and a space match that command alone. Anything else is searched for in the
    /// names and the descriptions.
    pub fn matches(&self) -> Matches<'_> {
        let typed = self.input.value().trim_start();
        if let Some((name, argument)) = typed.split_once(' ')
            && let Some(entry) =
                ENTRIES.iter().find(|entry| entry.name() == name && entry.takes_argument())
        {
            return Matches { entries: vec![entry], argument: argument.trim() };
        }
        let typed = typed.trim_end().to_lowercase();
        let mentions_all = |entry: &&Offer| {
            let text = format!("{} {}", entry.usage, entry.about).to_lowercase();
            entry.about.starts_with(self.category)
                && typed.split(' ').all(|word| text.contains(word))
        };
        let mut entries: Vec<_> = ENTRIES.iter().filter(mentions_all).collect();
        // The very name comes first, then the names that start so, then those that contain the
        // text.
        entries.sort_by_key(|entry| {
            let name = entry.name();
            (name != typed, !name.starts_with(&typed), !name.contains(&typed))
        });
        Matches { entries, argument: "" }
    }

    pub fn type_key(&mut self, key: KeyEvent) {
        if edit_line(&mut self.input, key) {
            self.chosen = 0;
            self.complaint = None;
        }
    }

    pub fn paste(&mut self, text: &str) {
        self.chosen = 0;
        self.complaint = None;
        if self.input.value().len() + text.len() > LONGEST_COMMAND {
            self.complaint =
                Some("that is past the limit of 4,000 bytes; paste it into the word".to_owned());
            return;
        }
        for c in text.trim_end().chars() {
            self.input.handle(InputRequest::InsertChar(if c.is_whitespace() { ' ' } else { c }));
        }
    }

    pub fn complete(&mut self) {
        let Matches { entries, argument } = self.matches();
        let Some(entry) = entries.get(self.chosen) else { return };
        let takes_path = entry.usage.contains("PATH") || entry.usage.contains("FILE");
        let rest =
            if takes_path { completion(argument).unwrap_or_default() } else { String::new() };
        let gap = if entry.takes_argument() { " " } else { "" };
        *self = Self::with(format!("{}{gap}{argument}{rest}", entry.name()));
    }
}

/// What all the files whose names start with `typed` have next.
fn completion(typed: &str) -> Option<String> {
    let name_start = typed.rfind(std::path::is_separator).map_or(0, |at| at + 1);
    let (folder, start) = typed.split_at(name_start);
    let start = start.replace("\\ ", " ");
    let names = ThisHost::names_in(&typed_path(if folder.is_empty() { "." } else { folder }));
    let rests = names.iter().filter_map(|name| name.strip_prefix(&start).map(str::to_owned));
    rests.reduce(|a, b| common_start(&a, &b))
}

fn common_start(a: &str, b: &str) -> String {
    a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a).collect()
}
