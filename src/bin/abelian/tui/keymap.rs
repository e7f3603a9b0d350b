//! What keys are bound to. The shell, the views and the widgets each list their own bindings,
//! with actions of their own type; `shell::keys` joins them into the one keymap.

use anyhow::Result;

use super::command::{Command, Need, ReadsArgument};
use super::keyboard::{KeyCode, KeyEvent, KeyModifiers};
use crate::host::{Host, ThisHost};

/// A part of the screen that can have the focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pane(pub &'static str);

impl Pane {
    pub const WORD: Self = Self("word");
    /// The first pane of the shown view.
    pub const MAIN: Self = Self("main");
}

#[derive(Clone, Copy)]
pub struct Section {
    /// The heading in the help. No two are alike.
    pub title: &'static str,
    /// The pane whose keys these are, if they need the focus.
    pub pane: Option<Pane>,
    /// The footer takes its hints in this order.
    pub bindings: &'static [Binding],
}

impl Section {
    /// The bindings of the commands that this host has.
    pub fn available(&self) -> impl Iterator<Item = &'static Binding> + Clone + use<> {
        self.bindings.iter().filter(|binding| !ThisHost::LACKING_COMMANDS.contains(&binding.name()))
    }
}

/// A command's name, its keys and what is said of it.
#[derive(Clone, Copy)]
pub struct Binding {
    reader: &'static dyn ReadsArgument,
    pub need: Need,
    /// The command's name, then the form of its argument if it takes one.
    pub usage: &'static str,
    /// The keys, separated by spaces. Those that type a character do not apply where there is text
    /// to type.
    keys: &'static str,
    /// What the footer says of the command, if anything. Neighbours with the same hint share one
    /// entry.
    pub hint: &'static str,
    pub about: &'static str,
}

pub const fn bind(
    reader: &'static dyn ReadsArgument,
    usage: &'static str,
    keys: &'static str,
    hint: &'static str,
    about: &'static str,
) -> Binding {
    Binding { reader, need: Need::Nothing, usage, keys, hint, about }
}

impl Binding {
    pub const fn needs(self, need: Need) -> Self {
        Self { need, ..self }
    }

    pub fn name(&self) -> &'static str {
        self.usage.split(' ').next().unwrap_or_default()
    }

    /// The command's keys, less those that the host keeps for itself.
    pub fn keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        let is_kept = |key: &str| ThisHost::KEPT_KEYS.iter().any(|&(kept, _)| kept == key);
        self.keys.split_whitespace().filter(move |key| !is_kept(key))
    }

    /// The first of the command's keys, or nothing.
    pub fn main_key(&self) -> &'static str {
        self.keys().next().unwrap_or_default()
    }

    pub fn needs_argument(&self) -> bool {
        self.usage.split(' ').nth(1).is_some_and(|argument| !argument.starts_with('['))
    }

    pub fn command(&self, argument: &str) -> Result<Command> {
        Ok(Command { need: self.need, ..self.reader.read(argument)? })
    }
}

/// The sections that apply now. Where two have the same key, the earlier wins.
pub struct Keymap {
    pub sections: Vec<Section>,
    pub is_typing: bool,
}

impl Keymap {
    fn bindings(&self) -> impl Iterator<Item = &'static Binding> {
        self.sections.iter().flat_map(Section::available)
    }

    pub fn has(&self, binding: &Binding) -> bool {
        self.bindings().any(|own| own.usage == binding.usage)
    }

    pub fn look_up(&self, key: &str) -> Option<&'static Binding> {
        let types_a_character = key == "Space" || key.len() == 1;
        if self.is_typing && types_a_character {
            return None;
        }
        self.bindings().find(|binding| binding.keys().any(|known| known == key))
    }

    /// The keys and the hint of each entry of the footer, for the bindings that `are_offered`.
    pub fn hints(
        &self,
        are_offered: impl Fn(&Binding) -> bool,
    ) -> Vec<(Vec<&'static str>, &'static str)> {
        let mut hints: Vec<(Vec<&str>, &str)> = Vec::new();
        for binding in
            self.bindings().filter(|binding| !binding.hint.is_empty() && are_offered(binding))
        {
            let Some(key) = self.key_to_show(binding) else { continue };
            match hints.last_mut() {
                Some((keys, hint)) if *hint == binding.hint => keys.push(key),
                _ => hints.push((vec![key], binding.hint)),
            }
        }
        hints
    }

    /// The key that the footer shows for `binding`. If its main key means something else here, it
    /// is not worth a hint.
    fn key_to_show(&self, binding: &Binding) -> Option<&'static str> {
        let works = |key: &str| self.look_up(key).is_some_and(|found| found.usage == binding.usage);
        let main_key = binding.keys().next()?;
        if !works(main_key) {
            return None;
        }
        // A single character is easier to press, wherever it would not be typed as text.
        if (binding.keys.starts_with("Ctrl") || main_key == "F1")
            && let Some(character) = binding.keys().find(|key| key.len() == 1 && works(key))
        {
            return Some(character);
        }
        Some(main_key)
    }
}

/// The keys that type no sign, as the table spells them.
#[rustfmt::skip]
const KEY_NAMES: [(&str, KeyCode); 15] = [
    ("←", KeyCode::Left), ("→", KeyCode::Right), ("↑", KeyCode::Up), ("↓", KeyCode::Down),
    ("PgUp", KeyCode::PageUp), ("PgDn", KeyCode::PageDown), ("Home", KeyCode::Home),
    ("End", KeyCode::End), ("Backspace", KeyCode::Backspace), ("Delete", KeyCode::Delete),
    ("Enter", KeyCode::Enter), ("Esc", KeyCode::Esc), ("Space", KeyCode::Char(' ')),
    ("Tab", KeyCode::Tab), ("Shift-Tab", KeyCode::BackTab),
];

/// A key as the table spells it.
pub fn key_name(key: KeyEvent) -> String {
    let has = |modifier| key.modifiers.contains(modifier);
    let named = KEY_NAMES.iter().find(|(_, code)| *code == key.code);
    let name = named.map_or("", |(name, _)| name);
    match key.code {
        KeyCode::Char(c) if has(KeyModifiers::CONTROL) => format!("Ctrl-{}", c.to_uppercase()),
        KeyCode::Char(c) if c != ' ' => c.to_string(),
        KeyCode::F(number) => format!("F{number}"),
        KeyCode::Left | KeyCode::Right if has(KeyModifiers::SHIFT) => format!("Shift-{name}"),
        _ => name.to_owned(),
    }
}

/// The key that the table calls `name`.
#[cfg(any(test, target_family = "wasm"))]
pub fn key_named(name: &str) -> Option<KeyEvent> {
    let named = KEY_NAMES.into_iter().map(|(_, code)| code);
    let codes = named.chain([1, 2].map(KeyCode::F)).chain(('!'..='~').map(KeyCode::Char));
    let modifiers = [KeyModifiers::NONE, KeyModifiers::SHIFT, KeyModifiers::CONTROL];
    let mut keys = codes.flat_map(|code| modifiers.map(|modifier| KeyEvent::new(code, modifier)));
    keys.find(|&key| key_name(key) == name)
}

/// `text`, with each key that the host keeps replaced by one that does the same.
pub fn with_working_keys(text: &str) -> String {
    let mut text = text.to_owned();
    for (kept, stand_in) in ThisHost::KEPT_KEYS {
        if let Some(stand_in) = stand_in {
            text = text.replace(kept, stand_in);
        }
    }
    text
}

/// Key names as shown. In ASCII the arrows are spelled out, as `<` and `>` are keys too.
pub fn shown_keys(keys: &str, is_ascii: bool) -> String {
    if !is_ascii {
        return keys.to_owned();
    }
    keys.replace('←', "Left").replace('→', "Right").replace('↑', "Up").replace('↓', "Down")
}
