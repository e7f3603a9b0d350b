//! `abelian explain`

use std::process::ExitCode;

use abelian_periods::{Factorization, Period, Word};
use anyhow::Result;
use unicode_width::UnicodeWidthStr;

use super::cell::{Cell, Format, ParikhCells};
use super::row_args::RowArgs;
use super::rows::RowWriter;
use crate::input::Limit;
use crate::prose::reasons::{fault, positions, printed_vector, role_name, verdict};
use crate::prose::{digits, excerpt, label, parse_period};

const COLUMNS: &[&str] = &["piece", "start", "length", "letters", "parikh", "fault", "counts"];
/// The place of "fault" among the columns.
const FAULT_COLUMN: usize = 5;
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
        if out.format != Format::Text {
            return write_rows(word, args.period, out);
        }
        match verdict {
            Ok(why) => {
                out.line(format_args!("{} is an Abelian period: {why}.", args.period))?;
                write_text(word, args.period, out)
            }
            Err(why) => out.line(format_args!("{} is not an Abelian period: {why}.", args.period)),
        }
    })?;
    Ok(if all_have_it { ExitCode::SUCCESS } else { ExitCode::from(1) })
}

fn write_text(word: &Word, period: Period, out: &mut RowWriter) -> Result<()> {
    let cut = Factorization::new(word, period)?;
    let spelled = |range| excerpt(word, range, LETTERS_WIDTH);
    let letters_width =
        cut.pieces().map(|piece| spelled(piece.range).width()).fold("letters".len(), usize::max);
    let name_width = "block ".len() + digits(period.blocks(word.len()));
    let span_width = (2 * digits(word.len()) + 2).max("positions".len());
    let mut line = |name: &str, span: &str, letters: &str, counts: String| {
        let padding = " ".repeat(letters_width - letters.width());
        out.line(format_args!(
            "{name:name_width$}  {span:span_width$}  {letters}{padding}  {counts}"
        ))
    };
    let alphabet = printed_vector(word.alphabet().iter().map(|letter| label(letter)));
    line("piece", "positions", "letters", alphabet)?;
    for piece in cut.pieces() {
        let counts = printed_vector(word.parikh(piece.range.clone()));
        line(&role_name(piece.role), &positions(&piece.range), &spelled(piece.range), counts)?;
    }
    Ok(())
}

/// A row for each piece, up to the one at fault.
fn write_rows(word: &Word, period: Period, out: &mut RowWriter) -> Result<()> {
    let cut = match Factorization::new(word, period) {
        Ok(cut) => cut,
        Err(misshapen) => {
            let why = misshapen.to_string();
            let mut cells = [Cell::Missing; COLUMNS.len()];
            cells[FAULT_COLUMN] = Cell::Text(&why);
            return out.row(out.format.columns(&cells));
        }
    };
    let excess = cut.excess();
    let separator = if word.has_tokens() { "," } else { "" };
    for piece in cut.pieces() {
        let why = match &excess {
            Some(excess) if excess.piece == piece => Some(fault(&cut, excess)),
            _ => None,
        };
        let letters: Vec<&str> = word.spell(piece.range.clone()).collect();
        let vector = ParikhCells::new(word.alphabet(), &word.parikh(piece.range.clone()));
        out.row(out.format.columns(&[
            Cell::Text(&role_name(piece.role)),
            (piece.range.start + 1).into(),
            piece.range.len().into(),
            Cell::Text(&letters.join(separator)),
            Cell::Text(&vector.text),
            why.as_deref().map_or(Cell::Missing, Cell::Text),
            Cell::Json(&vector.json),
        ]))?;
        if why.is_some() {
            break;
        }
    }
    Ok(())
}
