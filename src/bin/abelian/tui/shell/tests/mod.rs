//! The shell, and what must hold in every view.

mod behaviour;
mod bursts;
mod keys;
mod random;
mod reopening;
mod screens;
