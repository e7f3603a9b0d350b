//! The pseudo-code, a line for each of the paper's and under the same number, and its misprints.

use abelian_periods::Algorithm;
use abelian_periods::trace::Line::{self, *};

/// A line of pseudo-code.
pub struct CodeLine {
    /// The steps that show on this line.
    pub steps: &'static [Line],
    /// The line's text, which ends in † if it corrects the paper.
    pub text: &'static str,
}

const fn line(steps: &'static [Line], text: &'static str) -> CodeLine {
    CodeLine { steps, text }
}

pub struct Procedure {
    pub name: &'static str,
    pub lines: &'static [CodeLine],
    /// The arrays that the procedure works with, each named by one letter.
    pub arrays: &'static str,
}

#[rustfmt::skip]
const BRUTE: Procedure = Procedure { name: "AbelianPeriod-BruteForce", arrays: "", lines: &[
    line(&[NextHead],                      "for h from 0 to ⌊(n−1)/2⌋ †"),
    line(&[FirstP],                        " p := h+1"),
    line(&[NextPair],                      " while h+p ≤ n"),
    line(&[HeadTest, BlockTest, TailTest], "  if head, blocks and tail all fit"),
    line(&[Output],                        "   output (h,p)"),
    line(&[NoMorePairs],                   "  p := p+1"),
] };

#[rustfmt::skip]
const SELECT: Procedure = Procedure { name: "AbelianPeriod-Select", arrays: "MG", lines: &[
    line(&[],                      "C, S := ComputeSelect"),
    line(&[],                      "M := ComputeM"),
    line(&[],                      "G := ComputeG"),
    line(&[],                      "h := 0"),
    line(&[NextHead, NoMoreHeads], "while h ≤ ⌊(n−1)/2⌋ and M[h] ≠ −1"),
    line(&[FirstP],                " p := max(M[h], ⌊(G[h]+1)/2⌋)"),
    line(&[NextPair],              " while h+p ≤ n"),
    line(&[],                      "  if Shift(h,p) is true"),
    line(&[TailLength],            "   t := (n−h) mod p"),
    line(&[TailTest],              "   if P(n−t+1,t) ⊂ P(h+1,p)"),
    line(&[Output],                "    output (h,p)"),
    line(&[],                      "  p := p+1"),
    line(&[NoMorePairs],           " h := h+1"),
] };

#[rustfmt::skip]
const COMPUTE_SELECT: Procedure = Procedure { name: "ComputeSelect", arrays: "CSP", lines: &[
    line(&[FirstC],   "C[1] := 1"),
    line(&[],         "for i from 2 to σ+1"),
    line(&[NextC],    " C[i] := C[i−1] + count of letter i−1"),
    line(&[],         "for i from 1 to σ"),
    line(&[ClearP],   " P[i] := 0"),
    line(&[],         "for i from 1 to n"),
    line(&[PlaceInS], " S[C[ind(w[i])] + P[ind(w[i])]] := i"),
    line(&[CountInP], " add 1 to P[ind(w[i])]"),
    line(&[],         "return C and S"),
] };

#[rustfmt::skip]
const COMPUTE_M: Procedure = Procedure { name: "ComputeM", arrays: "MSCH", lines: &[
    line(&[FirstM],     "M[0] := 1 †"),
    line(&[],           "for each letter a"),
    line(&[ClearH],     " H[a] := 0"),
    line(&[],           "for h from 1 to ⌊(n−1)/2⌋"),
    line(&[CountInH],   " H[w[h]] := H[w[h]] + 1"),
    line(&[SelectForM], " s := select_w[h](2·H[w[h]])"),
    line(&[],           " if s is defined"),
    line(&[FoundM],     "  M[h] := max(M[h−1]−1, s−h)"),
    line(&[NoM],        " else M[h] := −1, and all after it †"),
    line(&[],           "for h from 1 to ⌊(n−1)/2⌋"),
    line(&[],           " if M[h] = h"),
    line(&[RaiseM],     "  M[h] := h+1"),
    line(&[],           "return M"),
] };

#[rustfmt::skip]
const COMPUTE_G: Procedure = Procedure { name: "ComputeG", arrays: "GT", lines: &[
    line(&[LastG],     "G[n] := 0"),
    line(&[],          "for each letter a"),
    line(&[ClearT],    " T[a] := 0"),
    line(&[],          "for h from n down to 1"),
    line(&[],          " if T[w[h]] = 0"),
    line(&[FirstSeen], "  T[w[h]] := h"),
    line(&[SameG],     "  G[h−1] := G[h]"),
    line(&[Gap],       " else d := T[w[h]] − h"),
    line(&[],          "  T[w[h]] := h"),
    line(&[WiderG],    "  G[h−1] := max(G[h], d)"),
    line(&[],          "return G"),
] };

#[rustfmt::skip]
const SHIFT: Procedure = Procedure { name: "AbelianPeriod-Shift", arrays: "SC", lines: &[
    line(&[ShiftVectors],   "H := P(1,h) and P := P(h+1,p)"),
    line(&[],               "i := h+p"),
    line(&[NextBlock],      "while i+p ≤ n"),
    line(&[],               " for each letter a"),
    line(&[SelectForShift], "  s := select_a(H[a]+(1+⌊i/p⌋)·P[a])"),
    line(&[InTime],         "  if s is undefined or s > i+p"),
    line(&[TooLate],        "   return false"),
    line(&[BlockTest],      " i := i+p"),
    line(&[Shifted],        "return true"),
] };

#[rustfmt::skip]
const ARRAY: Procedure = Procedure { name: "AbelianPeriod-array", arrays: "", lines: &[
    line(&[Start],       "T[0,1] := 1"),
    line(&[NextLetter],  "for i from 2 to n"),
    line(&[],            " for p from 1 to i−1"),
    line(&[],            "  for h from 0 to min(p−1, i−p−1)"),
    line(&[NextPeriod],  "   if T[h,p] = i−1"),
    line(&[Remainder],   "    d := (i−h) mod p †"),
    line(&[],            "    if d ≠ 0"),
    line(&[GrowingTail], "     if P(i−d+1,d) ⊂ P(i−d−p+1,p)"),
    line(&[Keep],        "      T[h,p] := i"),
    line(&[FullTail],    "    else if P(i−p+1,p) = P(i−2p+1,p)"),
    line(&[KeepFull],    "      T[h,p] := i"),
    line(&[],            " for h from 0 to ⌊(i−1)/2⌋ †"),
    line(&[BirthTest],   "  if P(1,h) ⊂ P(h+1,i−h)"),
    line(&[Birth],       "   T[h,i−h] := i"),
    line(&[NoBirth],     "  else T[h,i−h] := −1"),
    line(&[Return],      "return T"),
] };

#[rustfmt::skip]
const LIST: Procedure = Procedure { name: "AbelianPeriod-list", arrays: "", lines: &[
    line(&[Start],               "L := {(0,1)}"),
    line(&[],                    "for i from 2 to n"),
    line(&[NextLetter],          " L' := {}"),
    line(&[NextPeriod],          " for each (h,ℓ) in L"),
    line(&[Remainder],           "  d := (i−h) mod ℓ"),
    line(&[],                    "  if d ≠ 0"),
    line(&[GrowingTail],         "   if P(i−d+1,d) ⊂ P(i−d−ℓ+1,ℓ)"),
    line(&[Keep],                "    add (h,ℓ) to L'"),
    line(&[FullTail],            "  else if P(i−ℓ+1,ℓ) = P(i−2ℓ+1,ℓ)"),
    line(&[KeepFull],            "    add (h,ℓ) to L'"),
    line(&[WholePrefix],         " add (0,i) to L'"),
    line(&[],                    " for h from 1 to ⌊(i−1)/2⌋ †"),
    line(&[BirthTest],           "  if P(1,h) ⊂ P(h+1,i−h)"),
    line(&[Birth],               "   add (h,i−h) to L'"),
    line(&[EndOfLetter, Return], " L := L'"),
] };

#[rustfmt::skip]
const HEAP: Procedure = Procedure { name: "AbelianPeriod-heap", arrays: "", lines: &[
    line(&[Start],       "L := one heap, which holds (0,1)"),
    line(&[],            "for i from 2 to n"),
    line(&[NextLetter],  " NewHeap := {}"),
    line(&[],            " for each heap H in L"),
    line(&[Root],        "  (h,p) := Root(H)"),
    line(&[TailLength],  "  t := ((i−h−1) mod p) + 1 †"),
    line(&[RootTest],    "  unless P(i−t+1,t) fits P(i−t−p+1,p)"),
    line(&[Extract],     "   ExtractUntilOK(H): pop, go to 5"),
    line(&[KeepHeap],    "  else if t = p"),
    line(&[],            "   Remove(H)"),
    line(&[Promote],     "   Insert(NewHeap, (h,p))"),
    line(&[],            " h := 0"),
    line(&[BirthTest],   " while 2h < i and P(1,h) ⊂ P(h+1,i−h)"),
    line(&[Birth],       "  Insert(NewHeap, (h,i−h))"),
    line(&[],            "  h := h+1"),
    line(&[EndOfLetter], " add NewHeap to L"),
    line(&[Return],      "return L"),
] };

/// The procedures of an algorithm, with the main one first.
pub fn procedures(algorithm: Algorithm) -> &'static [Procedure] {
    match algorithm {
        Algorithm::Select => &[SELECT, SHIFT, COMPUTE_SELECT, COMPUTE_M, COMPUTE_G],
        Algorithm::Array => &[ARRAY],
        Algorithm::List => &[LIST],
        Algorithm::Heap => &[HEAP],
        _ => &[BRUTE],
    }
}

/// The procedure in which a step shows, and the index of its line there.
pub fn place_of(algorithm: Algorithm, step: Line) -> (&'static Procedure, usize) {
    let place = |procedure: &'static Procedure| {
        let index = procedure.lines.iter().position(|line| line.steps.contains(&step))?;
        Some((procedure, index))
    };
    procedures(algorithm).iter().find_map(place).expect("the tests find every step in its listing")
}

/// Why the lines with a † differ from the paper's.
pub fn misprints(algorithm: Algorithm) -> &'static [&'static str] {
    const NEWBORN: &str = "Line 12: the paper stops at ⌊i/2⌋−1. For odd i that misses the longest head, so aaa would lose (1,2).";
    match algorithm {
        Algorithm::Select => &[
            "ComputeM, line 1: the paper has M[0] = 0, though its definition gives 1. If no letter repeats, Select would try p = 0.",
            "ComputeM, line 9: the paper goes on after a −1, and gives abbbb M[2] = 1. But if a head fits no block, no longer head does.",
        ],
        Algorithm::Array => {
            &["Line 6: the paper has mod ℓ, which is the list algorithm's name for p.", NEWBORN]
        }
        Algorithm::List => &[NEWBORN],
        Algorithm::Heap => &[
            "Line 6: the paper has p − ((i−h) mod p), the letters that the tail still lacks. In abbb it would test (0,3) with a tail of 2, not 1.",
        ],
        _ => &[
            "Line 1 is the paper's, but its prose starts at h = 1, which would miss every period (0,p).",
        ],
    }
}

/// On an ASCII screen, spells out the signs that no single character can stand in for.
pub fn plain(text: &str, is_ascii: bool) -> String {
    let signs = [
        ("≤", "<="),
        ("≠", "!="),
        ("⊂", "in"),
        ("⌊", "floor("),
        ("⌋", ")"),
        ("σ", "sigma"),
        ("ℓ", "l"),
        ("†", "(!)"),
        ("·", "*"),
    ];
    let mut text = text.to_owned();
    if is_ascii {
        for (sign, spelled) in signs {
            text = text.replace(sign, spelled);
        }
    }
    text
}
