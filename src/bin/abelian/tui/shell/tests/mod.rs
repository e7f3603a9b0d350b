//! The shell, and what must hold in every view.

mod behaviour;
mod bursts;
mod commands;
mod keys;
mod random;
mod reopening;
mod screens;
