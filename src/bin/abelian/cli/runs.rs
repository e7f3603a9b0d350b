//! `abelian runs`

use abelian_periods::{Equivalence, Repetitions, Run, RunFilter, Word};
use anyhow::{Context, Result, ensure};
use clap::ValueEnum;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::breaks::BreakAt;
use super::cell::{Cell, Format, ParikhCells};
use super::output;
use super::row_args::RowArgs;
use super::rows::RowWriter;
use super::run_order::Order;
use super::values::{Alike, BlockLengths};
use crate::input::{Limit, Record};
use crate::prose::{digits, parse_letter, parse_number};

pub const EXAMPLES: &str = "\
Examples:
  abelian runs ababaaa
  abelian runs mississippi --equivalence equal
  abelian runs --file genome.fa --min-p 20 --break-at N --sort start --format bed
  abelian runs --generate fibonacci --length 100 --parikh a:2,b:1";

const COLUMNS: &[&str] = &["start", "length", "h", "p", "blocks", "tail", "parikh", "counts"];
const BED_COLUMNS: &[&str] = &["chrom", "start", "end", "name"];

#[derive(clap::Args)]
#[command(mut_arg("format", |format| {
    let names = PossibleValuesParser::new(["text", "csv", "json", "bed"]);
    // BED is hidden from the other commands, so it is the one name that `from_str` does not know.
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
    alike: Alike,

    #[command(flatten)]
    p: BlockLengths,

    /// The least number of blocks
    #[arg(long, value_name = "N", default_value_t = 2, value_parser = parse_number)]
    min_blocks: usize,

    /// The Parikh vector of the first block, as in a:2,b:1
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

/// A Parikh vector as `--parikh` gives it: each letter with its count.
#[derive(Clone, Default)]
struct Vector(Vec<(String, usize)>);

fn parse_vector(text: &str) -> Result<Vector> {
    const FORM: &str = "a vector is letters with their counts, as in a:2,b:1";
    let mut vector = Vector::default();
    let mut rest = text.trim();
    while let Some(first) = rest.chars().next() {
        // A colon may be a letter too, so the one that ends the letter is sought after its first
        // character.
        let skipped = first.len_utf8();
        let colon = skipped + rest[skipped..].find(':').context(FORM)?;
        let name = rest[..colon].trim();
        let after_colon = rest[colon + 1..].trim_start();
        let (count, after_count) = after_colon.split_once([',', ' ']).unwrap_or((after_colon, ""));

        let letter = parse_letter(name);
        ensure!(vector.count_of(&letter).is_none(), "the vector has {letter} twice");
        vector.0.push((letter, count.trim().parse().context(FORM)?));
        rest = after_count.trim_start();
    }
    ensure!(
        vector.0.iter().any(|&(_, count)| count > 0),
        "a block has at least one letter; {FORM}"
    );
    Ok(vector)
}

impl Vector {
    fn count_of(&self, letter: &str) -> Option<usize> {
        self.0.iter().find(|(known, _)| known == letter).map(|&(_, count)| count)
    }

    /// The counts in the order of the alphabet of `word`. Those of letters that the word lacks
    /// follow, so that no block matches, and each such letter gets a note.
    fn over(&self, word: &Word, equivalence: Equivalence) -> Vec<usize> {
        let mut counts: Vec<usize> =
            word.alphabet().iter().map(|letter| self.count_of(letter).unwrap_or(0)).collect();
        for (letter, count) in &self.0 {
            if *count > 0 && !word.alphabet().contains(letter) {
                output::note(format!(
                    "no {} run has that vector, as none can hold the letter “{letter}”",
                    equivalence.adjective()
                ));
                counts.push(*count);
            }
        }
        counts
    }
}

pub fn run(args: &Args) -> Result<()> {
    let format = args.table.format;
    let columns = if args.count {
        ensure!(format != Format::Bed, "--count prints one number, which is no BED");
        &["count"]
    } else if format == Format::Bed {
        BED_COLUMNS
    } else {
        format.columns(COLUMNS)
    };
    let equivalence = args.alike.get();
    ensure!(
        !args.anchored || equivalence.has_heads(),
        "--anchored is for Abelian runs: only those have a head, and so cuts that can move"
    );
    let mut filter = RunFilter::default();
    filter.p = args.p.range()?;
    filter.min_blocks = args.min_blocks;
    filter.anchored = args.anchored;
    let table = args.table.if_empty(format!("there is no such {} run", equivalence.adjective()));
    table.write_records(Limit::COMMAND, columns, |record, out, progress| {
        let word = &record.word;
        let broken = args.breaks.apply(record, &args.table.input, equivalence)?;
        let inside = Repetitions::under(equivalence, &broken.word)?;
        filter.parikh = args.parikh.as_ref().map(|vector| vector.over(&broken.word, equivalence));
        if args.count {
            return out.count(inside.count_runs(&filter, progress)?);
        }
        out.widen(&[digits(word.len()); 6]);
        // Neighbouring runs often share their vector, which is the dearest cell to write.
        let mut last_counts = Vec::new();
        let mut vector = ParikhCells::default();
        let find = || inside.iter_runs(&filter).watched(progress);
        args.sort.for_each(find, |found| {
            let run = broken.in_whole_word(found);
            if out.format == Format::Bed {
                return write_bed(out, record, run);
            }
            let counts = inside.parikh(found.first_block());
            if counts != last_counts {
                vector = ParikhCells::new(word.alphabet(), &broken.vector_in_whole_word(&counts));
                last_counts = counts;
            }
            out.row(out.format.columns(&[
                (run.start + 1).into(),
                run.length.into(),
                run.period.h.into(),
                run.period.p.into(),
                run.blocks().into(),
                run.tail().into(),
                Cell::Text(&vector.text),
                Cell::Json(&vector.json),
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
