//! Formats that are refused by name, because as plain text they would be one jumbled word.

use super::fasta::without_numbers;
use crate::input::letters::is_integer;

/// What one of the first lines starts with, in any case, and the format that it shows.
#[rustfmt::skip]
const MARKS: [(&str, &str); 26] = [
    ("LOCUS  ", "GenBank"), ("ORIGIN  ", "GenBank"), ("ID   ", "EMBL"), ("SQ   ", "EMBL"),
    ("CLUSTAL ", "Clustal"), ("MUSCLE (", "Clustal"), ("# STOCKHOLM", "Stockholm"),
    ("#NEXUS", "NEXUS"), ("#MEGA", "MEGA"), ("##maf", "MAF"), ("PileUp", "MSF"),
    ("!!AA_", "GCG"), ("!!NA_", "GCG"), ("@HD\t", "SAM"), ("@SQ\t", "SAM"),
    ("##fileformat=VCF", "VCF"), ("##gff-version", "GFF"), ("HEADER    ", "PDB"),
    ("%I A", "an OEIS entry"), ("%S A", "an OEIS entry"),
    ("{\\rtf", "rich text"), ("%PDF-", "PDF"), ("<?xml", "XML"), ("<!DOCTYPE", "HTML"),
    ("<html", "HTML"), ("\\documentclass", "LaTeX"),
];
/// A mark may stand under a title or a comment.
const LINES_FOR_A_MARK: usize = 5;

/// The format of a text that starts with these `lines`. With `is_long`, more follow.
pub fn name(lines: &[&str], is_long: bool) -> Option<&'static str> {
    let above_headers = lines.iter().take_while(|line| !line.starts_with('>'));
    let marked = above_headers.take(LINES_FOR_A_MARK).find_map(|line| {
        let starts = |mark: &str| {
            line.get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark))
        };
        let is_gcg = line.contains("Check:") && line.trim_end().ends_with("..");
        MARKS
            .iter()
            .find(|(mark, _)| starts(mark))
            .map(|&(_, name)| name)
            .or(is_gcg.then_some("GCG or MSF"))
    });
    let (first, rest) = lines.split_first()?;
    let is_sequence = |line: &&str| line.bytes().all(|byte| byte.is_ascii_alphabetic());
    let is_fastq = first.starts_with('@')
        && (rest.iter().skip(1).any(|line| line.starts_with('+'))
            || is_long && rest.iter().all(is_sequence) && first.len() < 1_000);
    let is_numbered = |line: &&str| without_numbers(line).len() + 1 < line.trim().len();
    let is_genbank =
        lines.iter().filter(|line| !matches!(line.trim(), "ORIGIN" | "//")).all(is_numbered)
            && lines.iter().any(|line| {
                line.split_whitespace().any(|group| group.len() == 10 && is_sequence(&group))
            });
    let rows: Vec<&str> = lines.iter().copied().filter(|line| !is_comment(line)).collect();
    let all_rows = |are: fn(&[&str]) -> bool| {
        !rows.is_empty()
            && rows.iter().all(|row| are(&row.trim_end().split('\t').collect::<Vec<_>>()))
    };
    let is_json = lines
        .concat()
        .strip_prefix('{')
        .is_some_and(|rest| rest.starts_with('"') && rest.contains("\":"));
    marked.or([
        (is_fastq, "FASTQ"),
        (is_phylip(first, rest), "PHYLIP"),
        (is_genbank, "the numbered lines of GenBank or EMBL"),
        (is_automaton(&rows), "a Walnut automaton"),
        (all_rows(is_index_row), "the .fai index of a sequence, not the sequence"),
        (all_rows(is_bed_row), "BED"),
        (all_rows(is_gff_row), "GFF or GTF"),
        (is_json, "JSON"),
    ]
    .into_iter()
    .find(|(is_it, _)| *is_it)
    .map(|(_, name)| name))
}

fn is_comment(line: &str) -> bool {
    ["#", "//", "track ", "browser "].iter().any(|mark| line.starts_with(mark))
}

/// Walnut names a number system or lists an alphabet, and then gives each state with its output,
/// followed by its transitions. The system may be one of the user's own, with any name.
fn is_automaton(rows: &[&str]) -> bool {
    let is_numbers =
        |text: &str| text.split_whitespace().all(|field| is_integer(field) || field == "*");
    let is_state = |row: &str| row.split_whitespace().count() == 2 && is_numbers(row);
    let is_transition = |row: &str| {
        row.split_once("->").is_some_and(|(from, to)| is_numbers(from) && is_numbers(to))
    };
    let names_a_system = rows
        .first()
        .is_some_and(|row| ["msd_", "lsd_", "{"].iter().any(|mark| row.starts_with(mark)));
    names_a_system && rows.iter().skip(1).any(|row| row.contains("->") || is_state(row))
        || rows.windows(2).any(|pair| is_state(pair[0]) && is_transition(pair[1]))
}

/// A name, a length, an offset, and the letters of a line without and with its line end. An index
/// of FASTQ has one more offset.
fn is_index_row(cells: &[&str]) -> bool {
    let numbers: Option<Vec<u64>> = cells[1..].iter().map(|cell| cell.parse().ok()).collect();
    let Some(&[length, offset, letters, bytes] | &[length, offset, letters, bytes, _]) =
        numbers.as_deref()
    else {
        return false;
    };
    // The header, with its `>` and its line end, comes before the first letter.
    offset >= cells[0].len() as u64 + 2
        && letters <= length
        && matches!(bytes.checked_sub(letters), Some(1 | 2))
}

fn is_bed_row(cells: &[&str]) -> bool {
    let [name, start, end, ..] = cells else { return false };
    name.len() > 1 && name.contains(char::is_alphabetic) && is_interval(start, end)
}

fn is_gff_row(cells: &[&str]) -> bool {
    let [_, _, _, start, end, _, strand, _, ..] = cells else { return false };
    is_interval(start, end) && ["+", "-", "."].contains(strand)
}

fn is_interval(start: &str, end: &str) -> bool {
    matches!((start.parse::<u64>(), end.parse::<u64>()), (Ok(start), Ok(end)) if start <= end)
}

/// The number of sequences and their length, and then a line for each that starts with its name.
fn is_phylip(first: &str, rest: &[&str]) -> bool {
    let mut fields = first.split_whitespace().map(str::parse::<usize>);
    let (Some(Ok(count @ 1..)), Some(Ok(2..))) = (fields.next(), fields.next()) else {
        return false;
    };
    let is_named = |line: &&str| {
        line.contains(char::is_alphabetic) && line.len() > 4 && !line.starts_with('#')
    };
    fields.all(|option| option.is_err())
        && !rest.is_empty()
        && rest.iter().take(count).all(is_named)
}

/// After the `>`, PIR has a type of sequence and a semicolon.
pub fn is_pir_header(header: &str) -> bool {
    const TYPES: [&str; 10] = ["P1", "F1", "D1", "DL", "DC", "RL", "RC", "N1", "N3", "XX"];
    header.split_once(';').is_some_and(|(kind, _)| TYPES.contains(&kind))
}

/// What a line under a FASTA header is, if it is plainly no sequence.
pub fn within_fasta(line: &str) -> Option<&'static str> {
    let scores: Vec<&str> = line.split_whitespace().collect();
    let is_score = |field: &&str| {
        is_integer(field) && (field.len() == 1 || field.len() == 2 && !field.starts_with('0'))
    };
    let is_qual = scores.len() > 1
        && scores.iter().all(is_score)
        && scores.iter().any(|score| score.len() > 1);
    let mark = MARKS
        .iter()
        .find(|(mark, _)| mark.ends_with(' ') && line.starts_with(mark) && line.trim() != "ORIGIN");
    is_qual.then_some("the scores of a QUAL file").or(mark.map(|&(_, name)| name))
}
