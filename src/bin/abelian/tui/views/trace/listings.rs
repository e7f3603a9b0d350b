//! The pseudo-code, a line for each of the paper's and under the same number, and its misprints.

use abelian_periods::Algorithm;
use abelian_periods::trace::Line::{self, *};

/// The steps that show on a line, and its text. One that ends in † is corrected.
type Row = (&'static [Line], &'static str);

pub struct Procedure {
    pub name: &'static str,
    pub rows: &'static [Row],
    /// The arrays that it works with.
    pub arrays: &'static str,
}

#[rustfmt::skip]
const BRUTE: Procedure = Procedure { name: "AbelianPeriod-BruteForce", arrays: "", rows: &[
    (&[NextHead],                      "for h from 0 to ⌊(n−1)/2⌋ †"),
    (&[FirstP],                        " p := h+1"),
    (&[NextPair],                      " while h+p ≤ n"),
    (&[HeadTest, BlockTest, TailTest], "  if head, blocks and tail all fit"),
    (&[Output],                        "   output (h,p)"),
    (&[NoMorePairs],                   "  p := p+1"),
] };

#[rustfmt::skip]
const SELECT: Procedure = Procedure { name: "AbelianPeriod-Select", arrays: "MG", rows: &[
    (&[],                      "C, S := ComputeSelect"),
    (&[],                      "M := ComputeM"),
    (&[],                      "G := ComputeG"),
    (&[],                      "h := 0"),
    (&[NextHead, NoMoreHeads], "while h ≤ ⌊(n−1)/2⌋ and M[h] ≠ −1"),
    (&[FirstP],                " p := max(M[h], ⌊(G[h]+1)/2⌋)"),
    (&[NextPair],              " while h+p ≤ n"),
    (&[],                      "  if Shift(h,p) is true"),
    (&[TailLength],            "   t := (n−h) mod p"),
    (&[TailTest],              "   if P(n−t+1,t) ⊂ P(h+1,p)"),
    (&[Output],                "    output (h,p)"),
    (&[],                      "  p := p+1"),
    (&[NoMorePairs],           " h := h+1"),
] };

#[rustfmt::skip]
const COMPUTE_SELECT: Procedure = Procedure { name: "ComputeSelect", arrays: "CSP", rows: &[
    (&[FirstC],   "C[1] := 1"),
    (&[],         "for i from 2 to σ+1"),
    (&[NextC],    " C[i] := C[i−1] + count of letter i−1"),
    (&[],         "for i from 1 to σ"),
    (&[ClearP],   " P[i] := 0"),
    (&[],         "for i from 1 to n"),
    (&[PlaceInS], " S[C[ind(w[i])] + P[ind(w[i])]] := i"),
    (&[CountInP], " add 1 to P[ind(w[i])]"),
    (&[],         "return C and S"),
] };

#[rustfmt::skip]
const COMPUTE_M: Procedure = Procedure { name: "ComputeM", arrays: "MSCH", rows: &[
    (&[FirstM],     "M[0] := 1 †"),
    (&[],           "for each letter a"),
    (&[ClearH],     " H[a] := 0"),
    (&[],           "for h from 1 to ⌊(n−1)/2⌋"),
    (&[CountInH],   " H[w[h]] := H[w[h]] + 1"),
    (&[SelectForM], " s := select_w[h](2·H[w[h]])"),
    (&[],           " if s is defined"),
    (&[FoundM],     "  M[h] := max(M[h−1]−1, s−h)"),
    (&[NoM],        " else M[h] := −1, and all after it †"),
    (&[],           "for h from 1 to ⌊(n−1)/2⌋"),
    (&[],           " if M[h] = h"),
    (&[RaiseM],     "  M[h] := h+1"),
    (&[],           "return M"),
] };

#[rustfmt::skip]
const COMPUTE_G: Procedure = Procedure { name: "ComputeG", arrays: "GT", rows: &[
    (&[LastG],     "G[n] := 0"),
    (&[],          "for each letter a"),
    (&[ClearT],    " T[a] := 0"),
    (&[],          "for h from n down to 1"),
    (&[],          " if T[w[h]] = 0"),
    (&[FirstSeen], "  T[w[h]] := h"),
    (&[SameG],     "  G[h−1] := G[h]"),
    (&[Gap],       " else d := T[w[h]] − h"),
    (&[],          "  T[w[h]] := h"),
    (&[WiderG],    "  G[h−1] := max(G[h], d)"),
    (&[],          "return G"),
] };

#[rustfmt::skip]
const SHIFT: Procedure = Procedure { name: "AbelianPeriod-Shift", arrays: "SC", rows: &[
    (&[ShiftVectors],   "H := P(1,h) and P := P(h+1,p)"),
    (&[],               "i := h+p"),
    (&[NextBlock],      "while i+p ≤ n"),
    (&[],               " for each letter a"),
    (&[SelectForShift], "  s := select_a(H[a]+(1+⌊i/p⌋)·P[a])"),
    (&[InTime],         "  if s is undefined or s > i+p"),
    (&[TooLate],        "   return false"),
    (&[BlockTest],      " i := i+p"),
    (&[Shifted],        "return true"),
] };

#[rustfmt::skip]
const ARRAY: Procedure = Procedure { name: "AbelianPeriod-array", arrays: "", rows: &[
    (&[Start],       "T[0,1] := 1"),
    (&[NextLetter],  "for i from 2 to n"),
    (&[],            " for p from 1 to i−1"),
    (&[],            "  for h from 0 to min(p−1, i−p−1)"),
    (&[NextPeriod],  "   if T[h,p] = i−1"),
    (&[Remainder],   "    d := (i−h) mod p †"),
    (&[],            "    if d ≠ 0"),
    (&[GrowingTail], "     if P(i−d+1,d) ⊂ P(i−d−p+1,p)"),
    (&[Keep],        "      T[h,p] := i"),
    (&[FullTail],    "    else if P(i−p+1,p) = P(i−2p+1,p)"),
    (&[KeepFull],    "      T[h,p] := i"),
    (&[],            " for h from 0 to ⌊(i−1)/2⌋ †"),
    (&[BirthTest],   "  if P(1,h) ⊂ P(h+1,i−h)"),
    (&[Birth],       "   T[h,i−h] := i"),
    (&[NoBirth],     "  else T[h,i−h] := −1"),
    (&[Return],      "return T"),
] };

#[rustfmt::skip]
const LIST: Procedure = Procedure { name: "AbelianPeriod-list", arrays: "", rows: &[
    (&[Start],               "L := {(0,1)}"),
    (&[],                    "for i from 2 to n"),
    (&[NextLetter],          " L' := {}"),
    (&[NextPeriod],          " for each (h,ℓ) in L"),
    (&[Remainder],           "  d := (i−h) mod ℓ"),
    (&[],                    "  if d ≠ 0"),
    (&[GrowingTail],         "   if P(i−d+1,d) ⊂ P(i−d−ℓ+1,ℓ)"),
    (&[Keep],                "    add (h,ℓ) to L'"),
    (&[FullTail],            "  else if P(i−ℓ+1,ℓ) = P(i−2ℓ+1,ℓ)"),
    (&[KeepFull],            "    add (h,ℓ) to L'"),
    (&[WholePrefix],         " add (0,i) to L'"),
    (&[],                    " for h from 1 to ⌊(i−1)/2⌋ †"),
    (&[BirthTest],           "  if P(1,h) ⊂ P(h+1,i−h)"),
    (&[Birth],               "   add (h,i−h) to L'"),
    (&[EndOfLetter, Return], " L := L'"),
] };

#[rustfmt::skip]
const HEAP: Procedure = Procedure { name: "AbelianPeriod-heap", arrays: "", rows: &[
    (&[Start],       "L := one heap, which holds (0,1)"),
    (&[],            "for i from 2 to n"),
    (&[NextLetter],  " NewHeap := {}"),
    (&[],            " for each heap H in L"),
    (&[Root],        "  (h,p) := Root(H)"),
    (&[TailLength],  "  t := ((i−h−1) mod p) + 1 †"),
    (&[RootTest],    "  unless P(i−t+1,t) fits P(i−t−p+1,p)"),
    (&[Extract],     "   ExtractUntilOK(H): pop, go to 5"),
    (&[KeepHeap],    "  else if t = p"),
    (&[],            "   Remove(H)"),
    (&[Promote],     "   Insert(NewHeap, (h,p))"),
    (&[],            " h := 0"),
    (&[BirthTest],   " while 2h < i and P(1,h) ⊂ P(h+1,i−h)"),
    (&[Birth],       "  Insert(NewHeap, (h,i−h))"),
    (&[],            "  h := h+1"),
    (&[EndOfLetter], " add NewHeap to L"),
    (&[Return],      "return L"),
] };

/// The main one first.
pub fn procedures(algorithm: Algorithm) -> &'static [Procedure] {
    match algorithm {
        Algorithm::Select => &[SELECT, SHIFT, COMPUTE_SELECT, COMPUTE_M, COMPUTE_G],
        Algorithm::Array => &[ARRAY],
        Algorithm::List => &[LIST],
        Algorithm::Heap => &[HEAP],
        _ => &[BRUTE],
    }
}

/// The procedure that has `line`, and its row there.
pub fn place_of(algorithm: Algorithm, line: Line) -> (&'static Procedure, usize) {
    let place = |procedure: &'static Procedure| {
        Some((procedure, procedure.rows.iter().position(|row| row.0.contains(&line))?))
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

/// The signs that no single ASCII character can stand in for.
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
    signs
        .iter()
        .filter(|_| is_ascii)
        .fold(text.to_owned(), |text, (sign, spelled)| text.replace(sign, spelled))
}
