//! The `:` list: every command of the keymap and the example words, narrowed by what is typed.

use std::sync::LazyLock;

use tui_input::Input;

use super::keymap::{Action, Errand, SECTIONS, Scope};
use crate::input::generate;
use crate::prose::closest;

/// What opens the list on the examples alone.
pub const EXAMPLES: &str = "example:";

/// Beside the named words: a name, a recipe for `generate`, and a description.
const MORE_EXAMPLES: [(&str, &str, &str); 2] = [
    ("sturmian", "sturmian:2,1", "the Sturmian word directed by 2,1,2,1,…"),
    ("random", "random:4", "four letters at random, like DNA"),
];

pub struct Entry {
    pub action: Action,
    pub scope: Scope,
    pub usage: String,
    pub keys: &'static str,
    pub about: String,
    /// Goes before what the user types as the argument.
    pub preset: &'static str,
}

impl Entry {
    pub fn name(&self) -> &str {
        self.usage.split(' ').next().unwrap_or_default()
    }

    /// How to write its argument, where that is not plain.
    pub fn advice(&self) -> &'static str {
        match self.action {
            Action::Errand(Errand::Generate) if self.preset.is_empty() => {
                "As in: fibonacci 4181, sturmian:2,1 500, repeat:abc 30 or random:4 1000 --seed 7"
            }
            Action::Errand(Errand::Generate) => {
                "Enter loads 55 letters. For another length: Tab, then the number."
            }
            Action::Errand(Errand::Open) => {
                "Tab completes the path. Flags: --record NAME, --lines, --letters tokens, --encoding NAME"
            }
            Action::Errand(Errand::Export | Errand::ExportMap) => {
                "The name picks the format: figure.svg or figure.tex"
            }
            _ => "",
        }
    }

    pub fn takes_argument(&self) -> bool {
        self.usage.contains(' ')
    }
}

pub fn needs_argument(usage: &str) -> bool {
    usage.split(' ').nth(1).is_some_and(|argument| !argument.starts_with('['))
}

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    let sections = SECTIONS.iter().filter(|section| section.scope != Scope::PopUp);
    let commands = sections.flat_map(|section| {
        section.bindings.iter().map(|binding| Entry {
            action: binding.action,
            scope: section.scope,
            usage: binding.usage.to_owned(),
            keys: binding.keys,
            about: binding.about.to_owned(),
            preset: "",
        })
    });
    let named = generate::catalogue().iter().map(|word| (&*word.name, &*word.name, &*word.about));
    let examples = named.chain(MORE_EXAMPLES).map(|(name, preset, about)| Entry {
        action: Action::Errand(Errand::Generate),
        scope: Scope::Everywhere,
        usage: format!("{name} [LENGTH]"),
        keys: "",
        about: format!("{EXAMPLES} {about}"),
        preset,
    });
    commands.chain(examples).collect()
});

#[derive(Default)]
pub struct Palette {
    pub input: Input,
    /// Only entries whose description starts with this are offered.
    pub shelf: &'static str,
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
        match closest(name, ENTRIES.iter().map(Entry::name)) {
            Some(meant) if meant == name => format!("The command {name} takes no argument."),
            Some(meant) => format!("No command matches. Did you mean {meant}?"),
            None => "No command matches.".to_owned(),
        }
    }

    /// The first match in a list of `rows`.
    pub fn first_shown(&self, rows: u16) -> usize {
        (self.chosen + 1).saturating_sub(rows.into())
    }

    /// The entries that match, best first, and the argument typed after a command's name.
    pub fn matches(&self) -> (Vec<&'static Entry>, &str) {
        let typed = self.input.value().trim_start();
        let (name, argument) = typed.split_once(' ').unwrap_or((typed, ""));
        let is_called = |entry: &&Entry| entry.name() == name && entry.takes_argument();
        if let Some(entry) = ENTRIES.iter().find(is_called).filter(|_| typed.contains(' ')) {
            return (vec![entry], argument.trim());
        }
        let typed = typed.trim_end().to_lowercase();
        let mentions_all = |entry: &&Entry| {
            let text = format!("{} {}", entry.usage, entry.about).to_lowercase();
            entry.about.starts_with(self.shelf) && typed.split(' ').all(|word| text.contains(word))
        };
        let mut entries: Vec<_> = ENTRIES.iter().filter(mentions_all).collect();
        entries.sort_by_key(|entry| {
            let name = entry.name();
            (name != typed, !name.starts_with(&typed), !name.contains(&typed))
        });
        (entries, "")
    }
}
