//! What can stand for a letter: any text, a character or an integer.

use std::fmt::Write;

/// Something that names a letter.
///
/// Rust forbids one trait to be implemented both for all that is text and for integers, in case
/// integers become text one day. `Kind` makes them two traits, and the compiler always infers it.
pub trait LetterName<Kind> {
    /// The letter's name. A name that is not text already is written in `buffer`.
    fn spell<'a>(&'a self, buffer: &'a mut String) -> &'a str;
}

pub enum Text {}
pub enum Printed {}

impl<T: AsRef<str>> LetterName<Text> for T {
    #[inline]
    fn spell<'a>(&'a self, _: &'a mut String) -> &'a str {
        self.as_ref()
    }
}

macro_rules! named_as_printed {
    ($($name:ty),*) => {$(
        impl LetterName<Printed> for $name {
            fn spell<'a>(&'a self, buffer: &'a mut String) -> &'a str {
                buffer.clear();
                write!(buffer, "{self}").expect("a String takes any text");
                buffer
            }
        }
    )*};
}

named_as_printed!(char, u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);
named_as_printed!(&char, &u8, &u16, &u32, &u64, &usize, &i8, &i16, &i32, &i64, &isize);
