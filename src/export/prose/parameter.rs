//! A claim about a family, and its cases, in words.

use super::page::{self, Page};
use crate::certificate::Claim;
use crate::certificate::formula::{ClaimedEnd, ClaimedPiece};
use crate::certificate::parameter::{FamilyClaim, Ranges, Side};
use crate::certificate::witness::{Case, CaseSequence, ParameterCases, TableWitness};
use crate::questions::number::Real;
use crate::questions::pieces::Piece;
use crate::region::{Region, Shape};

/// The most characters of a family that are shown.
const MOST_CHARACTERS: usize = 400;

impl Page {
    pub(super) fn family(
        &mut self,
        claim: &FamilyClaim,
        place: &str,
        shape: &Shape,
        witness: &ParameterCases,
    ) {
        self.family_claim(claim, place);
        self.routh_table(claim, shape);
        let TableWitness::SignTable(table) = &witness.table;
        self.say(format!(
            "Proof. The real roots of {} polynomials in K cut its range into {} cells: points, and the open intervals \
             between them. A remainder sequence whose coefficients are polynomials in K stays a remainder sequence at \
             each K where its leading coefficients do not vanish. Each of those has one sign on a cell, so Sturm's theorem \
             gives one count for the whole cell. Each cell has one of these cases.",
            table.basis.len(),
            witness.cells.len()
        ));
        self.table(&["cells", "case"], witness.cases.len(), |k| {
            let cells = witness.cells.iter().filter(|case| **case == k).count();
            vec![cells.to_string(), case(&witness.cases[k])]
        });
        self.say("The pieces of the claim are the longest runs of cells with the same answer.");
    }

    fn family_claim(&mut self, claim: &FamilyClaim, place: &str) {
        let mut family = claim.family.to_string();
        if family.len() > MOST_CHARACTERS {
            family.replace_range(MOST_CHARACTERS - 100..family.len() - 100, " ... ");
        }
        let over = Region(claim.over.clone()).to_string().replace(',', ", ");
        let range = if over == "real" { "a real K".to_owned() } else { format!("K in {over}") };
        let (statement, rows): (String, Vec<(&ClaimedPiece, String)>) = match &claim.ranges {
            Ranges::Counts { distinct, counts } => {
                let roots = if *distinct { "distinct roots" } else { "roots, with multiplicity," };
                let number =
                    |count: Option<usize>| count.map_or("P is zero".to_owned(), |n| n.to_string());
                let rows = counts.iter().map(|own| (&own.piece, number(own.count))).collect();
                (format!("The number of its {roots} {place} is as follows."), rows)
            }
            Ranges::All { all, pieces } => {
                let side = match all {
                    Side::Inside => format!("all its roots lie {place}"),
                    Side::Outside => format!("no root lies {place} or on its border"),
                };
                let values = if pieces.is_empty() { "no K" } else { "exactly these K" };
                let rows = pieces.iter().map(|piece| (piece, String::new())).collect();
                (format!("It is not zero and {side} for {values}."), rows)
            }
        };
        self.say(format!("Claim. Let P = {family}, for {range}. {statement}"));
        if rows.is_empty() {
            return;
        }
        let heading = if matches!(claim.ranges, Ranges::Counts { .. }) { "roots" } else { "" };
        self.table(&["values", heading], rows.len(), |k| {
            vec![Piece::of(rows[k].0).as_condition("K"), rows[k].1.clone()]
        });
        self.irrational_ends(rows.iter().map(|(piece, _)| *piece));
    }

    fn irrational_ends<'a>(&mut self, pieces: impl Iterator<Item = &'a ClaimedPiece>) {
        let mut ends: Vec<(String, &ClaimedEnd)> = Vec::new();
        for claimed in pieces {
            let piece = Piece::of(claimed);
            for (number, end) in [(piece.from, &claimed.from), (piece.to, &claimed.to)] {
                if matches!(number, Real::Irrational { .. })
                    && ends.last().is_none_or(|last| last.1 != end)
                {
                    ends.push((number.to_string(), end));
                }
            }
        }
        if !ends.is_empty() {
            self.table(&["end", "is the one root of", "between"], ends.len(), |k| {
                match ends[k].1 {
                    ClaimedEnd::Root { polynomial, from, to } => {
                        vec![
                            ends[k].0.clone(),
                            page::real(polynomial, "K"),
                            format!("{from} and {to}"),
                        ]
                    }
                    _ => unreachable!("an irrational end is a root"),
                }
            });
        }
    }
}

fn case(case: &Case) -> String {
    match case {
        Case::Rational { at, claim, .. } => match claim.as_deref() {
            Some(Claim::Count { count, border: Some(border), outside: Some(outside), .. }) => {
                format!(
                    "K = {at}: a plain count gives {count} inside, {border} on the border, {outside} outside"
                )
            }
            Some(Claim::Count { count, .. }) => format!("K = {at}: a plain count gives {count}"),
            _ => format!("K = {at}: P is zero"),
        },
        Case::BySequences { length: 0, .. } => "P is zero".to_owned(),
        Case::BySequences { length, sequences, .. } => {
            let has_terms = |s: &&CaseSequence| s.terms[1].length > 0;
            let parts = sequences.iter().filter(has_terms).map(|s| format!("; {}", degrees(s)));
            format!("P has degree {}{}", length - 1, parts.collect::<String>())
        }
    }
}

fn degrees(sequence: &CaseSequence) -> String {
    let degrees = sequence.terms.iter().filter_map(|term| term.length.checked_sub(1));
    let mut degrees: Vec<String> = degrees.map(|degree| degree.to_string()).collect();
    if degrees.len() > 8 {
        degrees.splice(4..degrees.len() - 2, ["...".to_owned()]);
    }
    let multiplied = match sequence.multiplier.is_zero() {
        true => String::new(),
        false => format!(", the second times 1 + ({})^2", page::real(&sequence.multiplier, "t")),
    };
    format!("terms of degrees {}{multiplied}", degrees.join(" "))
}
