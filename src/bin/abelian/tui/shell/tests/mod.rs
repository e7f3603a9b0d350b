//! The shell, and what must hold in every view.

mod behaviour;
mod keys;
mod random;
mod screens;
