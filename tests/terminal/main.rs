//! The real binary, through a pseudo-terminal.
#![cfg(unix)]

mod drawing;
mod lifetime;
mod picture;
mod pty;
mod slow_link;
mod typing;
