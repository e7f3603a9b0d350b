//! Putting words, numbers and reasons into English, for the explorer, the commands and figures.

pub mod alike;
pub mod classical;
mod filters;
pub mod fine_wilf;
pub mod formula;
pub mod infinite;
mod numbers;
mod parse;
pub mod reasons;
pub mod signs;
pub mod text;
pub mod trace;
mod visible;

pub use filters::{FILTERS, FilterNames};
pub use numbers::{
    about_time, counted, digits, grouped, or_minus_one, power_name, round_step, some_of,
    steps_named,
};
pub use parse::{
    closest, one_of, parse_algorithm, parse_filter, parse_letter, parse_number, parse_period,
    parse_pin,
};
pub use visible::{
    clipped, code_points, excerpt, hidden_difference, label, listed, quoted_list, shell_quoted,
    visible, visible_text, widest_label,
};
