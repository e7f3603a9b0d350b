//! Formats that are refused by name, because as plain text they would be one jumbled word.

use super::position_numbers::without_numbers;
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
    if let Some(format) = above_headers.take(LINES_FOR_A_MARK).copied().find_map(marked_by) {
        return Some(format);
    }

    // The other formats have no mark, and are known by their shape.
    let (first, rest) = lines.split_first()?;
    let rows: Vec<&str> = lines.iter().copied().filter(|line| !is_comment(line)).collect();
    if is_fastq(first, rest, is_long) {
        Some("FASTQ")
    } else if is_phylip(first, rest) {
        Some("PHYLIP")
    } else if is_numbered_sequence(lines) {
        Some("the numbered lines of GenBank or EMBL")
    } else if is_automaton(&rows) {
        Some("a Walnut automaton")
    } else if is_table_of(&rows, is_index_row) {
        Some("the .fai index of a sequence, not the sequence")
    } else if is_table_of(&rows, is_bed_row) {
        Some("BED")
    } else if is_table_of(&rows, is_gff_row) {
        Some("GFF or GTF")
    } else if is_json(lines) {
        Some("JSON")
    } else {
        None
    }
}

/// The format that this one line gives away, if it does.
fn marked_by(line: &str) -> Option<&'static str> {
    for (mark, format) in MARKS {
        if line.get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark)) {
            return Some(format);
        }
    }
    let is_gcg = line.contains("Check:") && line.trim_end().ends_with("..");
    if is_gcg { Some("GCG or MSF") } else { None }
}

fn is_sequence(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// FASTQ has a name after `@`, a sequence, and then a line that starts with `+`. After a very long
/// sequence, that line may be beyond those that we see.
fn is_fastq(first: &str, rest: &[&str], is_long: bool) -> bool {
    if !first.starts_with('@') {
        return false;
    }
    let has_plus_line = rest.iter().skip(1).any(|line| line.starts_with('+'));
    let is_long_read = is_long && first.len() < 1_000 && rest.iter().all(|line| is_sequence(line));
    has_plus_line || is_long_read
}

/// GenBank and EMBL number each line of a sequence, and set its letters in groups of ten.
fn is_numbered_sequence(lines: &[&str]) -> bool {
    let mut body = lines.iter().filter(|line| !matches!(line.trim(), "ORIGIN" | "//"));
    let mut groups = lines.iter().flat_map(|line| line.split_whitespace());
    body.all(|line| without_numbers(line).len() + 1 < line.trim().len())
        && groups.any(|group| group.len() == 10 && is_sequence(group))
}

/// Whether there are rows, and the cells between the tabs of each satisfy `is_row`.
fn is_table_of(rows: &[&str], is_row: fn(&[&str]) -> bool) -> bool {
    let fits = |row: &&str| {
        let cells: Vec<&str> = row.trim_end().split('\t').collect();
        is_row(&cells)
    };
    !rows.is_empty() && rows.iter().all(fits)
}

fn is_json(lines: &[&str]) -> bool {
    let text = lines.concat();
    text.starts_with("{\"") && text.contains("\":")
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
    if names_a_system && rows.iter().skip(1).any(|row| row.contains("->") || is_state(row)) {
        return true;
    }
    rows.windows(2).any(|pair| is_state(pair[0]) && is_transition(pair[1]))
}

/// A row of a `.fai` index has a name, a length, an offset, and the length of a line without and
/// with its line end. An index of FASTQ has one more offset.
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

/// PHYLIP gives the number of sequences and their length, perhaps with options that are not numbers.
/// Then each sequence has a line that starts with its name.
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
    if is_quality_scores(line) {
        return Some("the scores of a QUAL file");
    }
    // A bare ORIGIN is dropped with a note, like the position numbers that follow it.
    if line.trim() == "ORIGIN" {
        return None;
    }
    let found = MARKS.iter().find(|(mark, _)| mark.ends_with(' ') && line.starts_with(mark));
    found.map(|&(_, format)| format)
}

/// Scores have one digit or two. A line of single digits could be a word, so one must have two.
fn is_quality_scores(line: &str) -> bool {
    let scores: Vec<&str> = line.split_whitespace().collect();
    let is_score = |field: &&str| {
        is_integer(field) && (field.len() == 1 || (field.len() == 2 && !field.starts_with('0')))
    };
    scores.len() > 1 && scores.iter().all(is_score) && scores.iter().any(|score| score.len() > 1)
}
