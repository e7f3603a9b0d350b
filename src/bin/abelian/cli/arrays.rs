//! `abelian arrays`

use abelian_periods::{Algorithm, Bounds, Period, Progress, SelectIndex, Table, Word};
use anyhow::Result;
use clap::ValueEnum;

use super::cell::{Cell, Format};
use super::row_args::RowArgs;
use super::rows::RowWriter;
use crate::input::Limit;
use crate::prose::{digits, or_minus_one, widest_label};

const T_LIMIT: Limit = Limit { letters: Algorithm::CUBIC_LIMIT, of: "--table t" };

#[derive(clap::Args)]
pub struct Args {
    /// M and G with the lower bound on p that they give; C and S; or T
    #[arg(long, value_enum, default_value = "mg")]
    table: Which,

    #[command(flatten)]
    rows: RowArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum Which {
    Mg,
    Select,
    T,
}

pub fn run(args: &Args) -> Result<()> {
    match args.table {
        Which::Mg => args.rows.write(Limit::COMMAND, &["h", "m", "g", "least_p"], write_m_and_g),
        Which::Select => {
            args.rows.write(Limit::COMMAND, &["array", "index", "letter", "value"], write_c_and_s)
        }
        Which::T => args.rows.write(T_LIMIT, &["h", "p", "t"], write_t),
    }
}

fn write_m_and_g(word: &Word, out: &mut RowWriter, _: &Progress) -> Result<()> {
    let bounds = Bounds::new(word);
    out.widen(&[digits(word.len()).max(2); 4]);
    for h in 0..bounds.heads() {
        let m = or_minus_one(bounds.m(h));
        let least_p = or_minus_one(bounds.least_p(h));
        out.row(&[h.into(), Cell::Integer(m), bounds.g(h).into(), Cell::Integer(least_p)])?;
    }
    Ok(())
}

fn write_c_and_s(word: &Word, out: &mut RowWriter, _: &Progress) -> Result<()> {
    let index = SelectIndex::new(word);
    let alphabet = word.alphabet();
    out.widen(&[0, digits(word.len() + 1), widest_label(word), digits(word.len() + 1)]);
    for (number, &value) in (1usize..).zip(index.c()) {
        let letter = alphabet.get(number - 1).map_or(Cell::Missing, |letter| Cell::Text(letter));
        out.row(&[Cell::Text("C"), number.into(), letter, Cell::Integer(value.into())])?;
    }
    for (number, &position) in (1usize..).zip(index.s()) {
        let letter = word.letters()[position as usize - 1];
        let name = Cell::Text(&alphabet[letter as usize]);
        out.row(&[Cell::Text("S"), number.into(), name, Cell::Integer(position.into())])?;
    }
    Ok(())
}

/// In text, T is laid out as in the paper. In the other formats each of its cells is a row.
fn write_t(word: &Word, out: &mut RowWriter, progress: &Progress) -> Result<()> {
    let n = word.len();
    let table = Table::compute(word, progress)?;
    if out.format == Format::Text {
        return write_t_as_grid(&table, n, out);
    }
    for p in 1..=n {
        // A head is shorter than a block, and the two must fit in the word together.
        let heads = p.min(n - p + 1);
        for h in 0..heads {
            let t = table.get(Period::new(h, p)).map_or(Cell::Missing, |t| Cell::Integer(t.into()));
            out.row(&[h.into(), p.into(), t])?;
        }
    }
    Ok(())
}

/// A line for each h, and a column for each p.
fn write_t_as_grid(table: &Table, n: usize, out: &mut RowWriter) -> Result<()> {
    let width = digits(n).max(2) + 1;
    let headings: String = (1..=n).map(|p| format!("{p:>width$}")).collect();
    out.line(format_args!("{:>width$}{headings}", "h\\p"))?;
    for h in 0..n.div_ceil(2) {
        let mut cells = String::new();
        for p in 1..=n {
            let t = table.get(Period::new(h, p)).map(|t| t.to_string()).unwrap_or_default();
            cells += &format!("{t:>width$}");
        }
        out.line(format_args!("{h:>width$}{cells}"))?;
    }
    Ok(())
}
