//! A flag as data. An input and a screen each list their flags, and a link or a command line is then
//! written from that list.

use crate::prose::shell_quoted;

#[derive(Clone, Debug, PartialEq)]
pub enum Flag {
    /// A name without its dashes, and a value.
    Valued(&'static str, String),
    Switch(&'static str),
    /// The word itself, which a command line gives last and without a name.
    Word(String),
}

impl Flag {
    pub fn valued(name: &'static str, value: impl ToString) -> Self {
        Self::Valued(name, value.to_string())
    }
}

/// The arguments that give these `flags` to a shell.
pub fn command_line(flags: &[Flag]) -> String {
    // A value that starts with a dash would be taken for a flag, if it stood alone.
    let arguments = flags.iter().flat_map(|flag| match flag {
        Flag::Valued(name, value) if value.starts_with('-') => vec![format!("--{name}={value}")],
        Flag::Valued(name, value) => vec![format!("--{name}"), value.clone()],
        Flag::Switch(name) => vec![format!("--{name}")],
        Flag::Word(word) if word.starts_with('-') => vec!["--".to_owned(), word.clone()],
        Flag::Word(word) => vec![word.clone()],
    });
    arguments.map(|argument| shell_quoted(&argument)).collect::<Vec<_>>().join(" ")
}
