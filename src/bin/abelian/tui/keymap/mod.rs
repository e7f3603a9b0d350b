//! Keys to actions. The help, the footer, the command list and docs/keys.md all come from one table.

mod action;
mod table;

pub use action::{Action, Edit, Errand, LessonMove, Motion};
use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
pub use table::SECTIONS;

/// Where a binding applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Everywhere,
    Word,
    Pieces,
    Arrays,
    Map,
    Trace,
    Growth,
    Lessons,
    /// While a lesson is open.
    Lesson,
    PopUp,
}

pub struct Section {
    pub title: &'static str,
    pub scope: Scope,
    pub bindings: &'static [Binding],
}

pub struct Binding {
    pub action: Action,
    /// The command's name, then the form of its argument if it takes one.
    pub usage: &'static str,
    /// Separated by spaces. Those that type a character do not apply where there is text to type.
    pub keys: &'static str,
    /// For the footer. Neighbours with the same hint share it.
    pub hint: &'static str,
    pub about: &'static str,
}

impl Binding {
    pub fn name(&self) -> &'static str {
        self.usage.split(' ').next().unwrap_or_default()
    }

    pub fn keys(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.keys.split_whitespace()
    }
}

/// The bindings that apply, those of the first scope first.
#[derive(Clone, Debug)]
pub struct Keymap {
    pub scopes: Vec<Scope>,
    pub is_typing: bool,
}

impl Keymap {
    fn bindings(&self) -> impl Iterator<Item = &'static Binding> {
        let in_scope =
            |&scope: &Scope| SECTIONS.iter().filter(move |section| section.scope == scope);
        self.scopes.iter().flat_map(in_scope).flat_map(|section| section.bindings)
    }

    pub fn look_up(&self, key: &str) -> Option<&'static Binding> {
        let types_a_character = key == "Space" || key.len() == 1;
        let mut bindings = self.bindings().filter(|_| !(self.is_typing && types_a_character));
        bindings.find(|binding| binding.keys().any(|known| known == key))
    }

    /// The keys and the hint of each entry of the footer.
    pub fn hints(&self) -> Vec<(String, &'static str)> {
        let mut hints: Vec<(String, &str)> = Vec::new();
        for binding in self.bindings().filter(|binding| !binding.hint.is_empty()) {
            let works =
                |key: &&str| self.look_up(key).is_some_and(|found| found.usage == binding.usage);
            // A binding whose main key means something else here is not worth a hint.
            let main_key = binding.keys().next().filter(works);
            let character = binding.keys().filter(works).find(|key| key.len() == 1);
            let Some(key) = main_key.map(|key| {
                character.filter(|_| key.starts_with("Ctrl") || key == "F1").unwrap_or(key)
            }) else {
                continue;
            };
            let key = key.replace("Ctrl-", "^");
            match hints.last_mut().filter(|(_, hint)| *hint == binding.hint) {
                Some((keys, _)) => *keys += &format!(" {key}"),
                None => hints.push((key, binding.hint)),
            }
        }
        hints
    }
}

/// A key as the table spells it.
pub fn key_name(key: KeyEvent) -> String {
    let has = |modifier| key.modifiers.contains(modifier);
    let name = match key.code {
        KeyCode::Char(c) if has(KeyModifiers::CONTROL) => {
            return format!("Ctrl-{}", c.to_uppercase());
        }
        KeyCode::Char(' ') => "Space",
        KeyCode::Char(c) => return c.to_string(),
        KeyCode::F(number) => return format!("F{number}"),
        KeyCode::Left if has(KeyModifiers::SHIFT) => "Shift-←",
        KeyCode::Right if has(KeyModifiers::SHIFT) => "Shift-→",
        KeyCode::Left => "←",
        KeyCode::Right => "→",
        KeyCode::Up => "↑",
        KeyCode::Down => "↓",
        KeyCode::PageUp => "PgUp",
        KeyCode::PageDown => "PgDn",
        KeyCode::Home => "Home",
        KeyCode::End => "End",
        KeyCode::Backspace => "Backspace",
        KeyCode::Delete => "Delete",
        KeyCode::Enter => "Enter",
        KeyCode::Esc => "Esc",
        KeyCode::Tab => "Tab",
        KeyCode::BackTab => "Shift-Tab",
        _ => "",
    };
    name.to_owned()
}

pub fn binding_for(action: Action) -> Option<&'static Binding> {
    SECTIONS.iter().flat_map(|section| section.bindings).find(|binding| binding.action == action)
}
