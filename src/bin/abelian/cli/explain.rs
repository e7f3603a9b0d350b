//! `abelian explain`

use std::process::ExitCode;

use abelian_periods::{Factorization, Period, Word};
use anyhow::Result;
use unicode_width::UnicodeWidthStr;

use super::cell::{Cell, Format, parikh_cells};
use super::row_args::RowArgs;
use super::rows::RowWriter;
use crate::input::Limit;
use crate::prose::reasons::{fault, positions, printed_vector, role_name, verdict};
use crate::prose::{digits, excerpt, label, parse_period};

const COLUMNS: &[&str] = &["piece", "start", "length", "letters", "parikh", "fault", "counts"];
/// In text, a longer piece is cut short.
const LETTERS_WIDTH: usize = 40;

#[derive(clap::Args)]
pub struct Args {
    /// The head length and the block length
    #[arg(long, value_name = "H,P", value_parser = parse_period)]
    period: Period,

    #[command(flatten)]
    table: RowArgs,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let mut all_have_it = true;
    args.table.write(Limit::COMMAND, args.table.format.columns(COLUMNS), |word, out, _| {
        let verdict = verdict(word, args.period);
        all_have_it &= verdict.is_ok();
        match (out.format, verdict) {
            (Format::Text, Ok(why)) => {
                out.line(format_args!("{} is an Abelian period: {why}.", args.period))?;
                write_text(word, args.period, out)
            }
            (Format::Text, Err(why)) => {
                out.line(format_args!("{} is not an Abelian period: {why}.", args.period))
            }
            _ => write_rows(word, args.period, out),
        }
    })?;
    Ok(ExitCode::from(u8::from(!all_have_it)))
}

fn write_text(word: &Word, period: Period, out: &mut RowWriter) -> Result<()> {
    let cut = Factorization::new(word, period)?;
    let spelled = |range| excerpt(word, range, LETTERS_WIDTH);
    let widest =
        cut.pieces().map(|piece| spelled(piece.range).width()).fold("letters".len(), usize::max);
    let name_width = "block ".len() + digits(period.blocks(word.len()));
    let span_width = (2 * digits(word.len()) + 2).max("positions".len());
    let mut line = |name: &str, span: &str, letters: &str, counts: String| {
        let padding = " ".repeat(widest - letters.width());
        out.line(format_args!(
            "{name:name_width$}  {span:span_width$}  {letters}{padding}  {counts}"
        ))
    };
    line(
        "piece",
        "positions",
        "letters",
        printed_vector(word.alphabet().iter().map(|a| label(a))),
    )?;
    cut.pieces().try_for_each(|piece| {
        let counts = printed_vector(word.parikh(piece.range.clone()));
        line(&role_name(piece.role), &positions(&piece.range), &spelled(piece.range), counts)
    })
}

/// A row for each piece, up to the one at fault.
fn write_rows(word: &Word, period: Period, out: &mut RowWriter) -> Result<()> {
    let cut = match Factorization::new(word, period) {
        Ok(cut) => cut,
        Err(misshapen) => {
            let why = misshapen.to_string();
            let mut cells = [Cell::Missing; COLUMNS.len()];
            cells[5] = Cell::Text(&why);
            return out.row(out.format.columns(&cells));
        }
    };
    let excess = cut.excess();
    let separator = if word.has_tokens() { "," } else { "" };
    for piece in cut.pieces() {
        let why = excess
            .as_ref()
            .filter(|excess| excess.piece == piece)
            .map(|excess| fault(&cut, excess));
        let [counts, object] = parikh_cells(word.alphabet(), &word.parikh(piece.range.clone()));
        out.row(out.format.columns(&[
            Cell::Text(&role_name(piece.role)),
            (piece.range.start + 1).into(),
            piece.range.len().into(),
            Cell::Text(&word.spell(piece.range).collect::<Vec<_>>().join(separator)),
            Cell::Text(&counts),
            why.as_deref().map_or(Cell::Missing, Cell::Text),
            Cell::Json(&object),
        ]))?;
        if why.is_some() {
            break;
        }
    }
    Ok(())
}
