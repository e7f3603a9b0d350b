//! The kinds of message, each of which has its colour.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Death,
    Error,
}
