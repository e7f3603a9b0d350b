//! `abelian word`

use std::io::{self, IsTerminal};

use anyhow::Result;

use super::cell::{Cell, Format};
use super::output;
use super::row_args::RowArgs;
use crate::input::Limit;
use crate::prose::visible;

pub fn run(args: &RowArgs) -> Result<()> {
    args.write(Limit::COMMAND, &["word"], |word, out, _| {
        let text = word.to_string();
        if out.format != Format::Text {
            return out.row(&[Cell::Text(&text)]);
        }
        // A pipe may end at a terminal too, so control characters never pass.
        let needs_care = io::stdout().is_terminal() || text.contains(char::is_control);
        let shown = if needs_care { visible(&text) } else { text.as_str().into() };
        if shown != text {
            output::note("letters that cannot be shown have stand-ins; --format json keeps them");
        }
        out.line(format_args!("{shown}"))
    })
}
