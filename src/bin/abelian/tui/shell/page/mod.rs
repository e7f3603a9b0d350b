//! The explorer in a web page. Its script, in assets/web/, passes on events and shows the frames.

mod address;
#[cfg(target_family = "wasm")]
mod exports;
mod link;
mod opening;
mod own_lesson;
mod painter;
#[cfg(test)]
mod tests;
