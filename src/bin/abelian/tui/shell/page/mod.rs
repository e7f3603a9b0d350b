//! The explorer in a web page. Its script, in assets/web/, passes on events and shows the frames.

mod address;
#[cfg(target_family = "wasm")]
mod exports;
#[cfg(target_family = "wasm")]
mod hand_in;
mod link;
mod news;
mod opening;
mod painter;
#[cfg(test)]
mod tests;
mod visit;
mod words;
