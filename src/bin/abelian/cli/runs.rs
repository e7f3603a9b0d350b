//! `abelian runs`

use abelian_periods::{Repetitions, Run, RunFilter, Word};
use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::breaks::BreakAt;
use super::cell::{Cell, Format, parikh_cells};
use super::output;
use super::row_args::RowArgs;
use super::rows::RowWriter;
use super::run_order::Order;
use super::values::BlockLengths;
use crate::input::{Limit, Record};
use crate::prose::{digits, parse_number};

pub const EXAMPLES: &str = "\
Examples:
  abelian runs ababaaa
  abelian runs --file genome.fa --min-p 20 --break-at N --sort start --format bed
  abelian runs --generate fibonacci --length 100 --parikh a:2,b:1";

const COLUMNS: &[&str] = &["start", "length", "h", "p", "blocks", "tail", "parikh", "counts"];
const BED_COLUMNS: &[&str] = &["chrom", "start", "end", "name"];

#[derive(clap::Args)]
#[command(mut_arg("format", |format| {
    let names = PossibleValuesParser::new(["text", "csv", "json", "bed"]);
    let parser = names.map(|name| Format::from_str(&name, false).unwrap_or(Format::Bed));
    format.value_parser(parser).help("Aligned text, CSV with a header, JSON Lines, or BED")
}))]
pub struct Args {
    /// Print only how many there are
    #[arg(long)]
    count: bool,

    /// The Abelian runs that no letter can join while the cuts stay where they are
    #[arg(long)]
    anchored: bool,

    #[command(flatten)]
    p: BlockLengths,

    /// The least number of blocks
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = parse_number)]
    min_blocks: usize,

    /// The Parikh vector of a block, as in a:2,b:1
    #[arg(long, value_name = "VECTOR", allow_hyphen_values = true, value_parser = parse_vector)]
    parikh: Option<Vector>,

    #[command(flatten)]
    breaks: BreakAt,

    /// The order of the rows
    #[arg(long, value_enum, value_name = "KEY", default_value_t)]
    sort: Order,

    #[command(flatten)]
    table: RowArgs,
}

/// Each letter with its count.
#[derive(Clone)]
struct Vector(Vec<(String, usize)>);

fn parse_vector(text: &str) -> Result<Vector> {
    const FORM: &str = "a vector is letters with their counts, as in a:2,b:1";
    let mut entries = Vec::<(String, usize)>::new();
    let mut rest = text.trim();
    // A comma or a colon may be a letter too, so a letter is at least one character.
    while let Some(first) = rest.chars().next() {
        let colon = first.len_utf8() + rest[first.len_utf8()..].find(':').context(FORM)?;
        let (count, after) = rest[colon + 1..]
            .trim_start()
            .split_once([',', ' '])
            .unwrap_or((&rest[colon + 1..], ""));
        let letter = Word::from_letters([rest[..colon].trim()]).alphabet()[0].clone();
        ensure!(entries.iter().all(|(known, _)| *known != letter), "the vector has {letter} twice");
        entries.push((letter, count.trim().parse().context(FORM)?));
        rest = after.trim_start();
    }
    ensure!(entries.iter().any(|&(_, count)| count > 0), "a block has at least one letter; {FORM}");
    Ok(Vector(entries))
}

impl Vector {
    /// Over the alphabet of `word`. A letter that the word lacks is counted after those.
    fn over(&self, word: &Word) -> Vec<usize> {
        let count = |letter: &String| {
            self.0.iter().find(|entry| entry.0 == *letter).map_or(0, |entry| entry.1)
        };
        let absent =
            self.0.iter().filter(|(letter, count)| *count > 0 && !word.alphabet().contains(letter));
        let absent = absent.inspect(|(letter, _)| {
            output::note(format!(
                "no Abelian run has that vector, as none can hold the letter “{letter}”"
            ))
        });
        word.alphabet().iter().map(count).chain(absent.map(|entry| entry.1)).collect()
    }
}

pub fn run(args: &Args) -> Result<()> {
    let columns = match args.table.format {
        Format::Bed => BED_COLUMNS,
        _ if args.count => &["count"],
        format => format.columns(COLUMNS),
    };
    ensure!(!(args.count && columns == BED_COLUMNS), "--count prints one number, which is no BED");
    let mut filter = RunFilter::default();
    filter.p = args.p.range()?;
    filter.min_blocks = args.min_blocks;
    filter.anchored = args.anchored;
    args.table.write_records(Limit::COMMAND, columns, |record, out, progress| {
        let word = &record.word;
        let broken = args.breaks.apply(record, &args.table.input)?;
        let inside = Repetitions::new(&broken.word);
        filter.parikh = args.parikh.as_ref().map(|vector| vector.over(&broken.word));
        if args.count {
            return out.count(inside.count_runs(&filter, progress)?);
        }
        out.widen(&[digits(word.len()); 6]);
        // Neighbouring runs often share their vector, which is the dearest cell to write.
        let mut last_counts = Vec::new();
        let mut vector_cells: [String; 2] = Default::default();
        let find = || inside.iter_runs(&filter).watched(progress);
        args.sort.for_each(find, |found| {
            let run = broken.in_whole_word(found);
            if out.format == Format::Bed {
                return write_bed(out, record, run);
            }
            let counts = inside.parikh(found.first_block());
            if counts != last_counts {
                vector_cells = parikh_cells(word.alphabet(), &broken.vector_in_whole_word(&counts));
                last_counts = counts;
            }
            let [text, object] = &vector_cells;
            out.row(out.format.columns(&[
                (run.start + 1).into(),
                run.length.into(),
                run.period.h.into(),
                run.period.p.into(),
                run.blocks().into(),
                run.tail().into(),
                Cell::Text(text),
                Cell::Json(object),
            ]))
        })
    })
}

/// BED counts from 0, leaves out the end, and is in the positions of the whole record.
fn write_bed(out: &mut RowWriter, record: &Record, run: Run) -> Result<()> {
    let start = record.offset.unwrap_or(0) + run.start;
    let name = format!("h={};p={};blocks={}", run.period.h, run.period.p, run.blocks());
    let chrom = if record.name.is_empty() { "word" } else { &record.name };
    out.row(&[Cell::Text(chrom), start.into(), (start + run.length).into(), Cell::Text(&name)])
}
