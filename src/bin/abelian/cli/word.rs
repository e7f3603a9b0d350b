//! `abelian word`

use std::io::{self, IsTerminal};

use anyhow::Result;

use super::output;
use super::sheet::{Cell, Format, Tabulated};
use crate::input::Limit;
use crate::prose::visible;

pub fn run(args: &Tabulated) -> Result<()> {
    args.write(Limit::COMMAND, &["word"], |word, sheet, _| {
        let text = word.to_string();
        if sheet.format != Format::Text {
            return sheet.row(&[Cell::Text(&text)]);
        }
        // A pipe may end at a terminal too, so control characters never pass.
        let needs_care = io::stdout().is_terminal() || text.contains(char::is_control);
        let shown = if needs_care { visible(&text) } else { text.as_str().into() };
        if shown != text {
            output::note("letters that cannot be shown have stand-ins; --format json keeps them");
        }
        sheet.line(format_args!("{shown}"))
    })
}
