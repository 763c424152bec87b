//! A claim about a formula, and its sign table, in words.

use super::page::{self, Page};
use crate::algebra::{Polynomial, evaluate};
use crate::certificate::formula::{ClaimedEnd, ClaimedPiece, FormulaClaim};
use crate::certificate::witness::{RegionWitness, SignTable};
use crate::formula::Truth;
use crate::real::sign_table::{Cell, Table};
use crate::region::{Interval, Shape};

/// How a sign table serves polynomials with square roots.
pub(super) const SIGNS: &str = "The sign of A + B*sqrt(q) follows from those of A, B and A^2 - q*B^2, \
    which have one square root fewer. In the end only polynomials with integer coefficients matter.";
/// The most basis polynomials whose counts are spelled out, and whose signs get a column.
const MOST_COUNTS: usize = 3;
const MOST_COLUMNS: usize = 12;
/// The most characters of a formula that are shown.
const MOST_CHARACTERS: usize = 600;

impl Page {
    pub(super) fn formula(
        &mut self,
        claim: &FormulaClaim,
        p: &Polynomial,
        place: &str,
        region: &Shape,
        witness: &SignTable,
    ) {
        self.formula_claim(claim, p, place);
        let Shape::Interval(interval) = witness.within.as_ref().unwrap_or(region) else {
            unreachable!("a formula's region is an interval")
        };
        if interval.span.is_empty() {
            return self.say(match interval.closed_ends()[..] {
                [x] => format!("Proof. It is enough to evaluate at x = {x}."),
                _ => "Proof. The interval is empty.".to_owned(),
            });
        }
        self.say(match witness.within {
            Some(_) => {
                format!("Proof. It is enough to look between {}.", ends(interval).join(" and "))
            }
            None => "Proof.".to_owned(),
        });
        if claim.formula().has_square_root() {
            self.say(SIGNS);
        }
        self.basis(witness, interval, "F has one value");
        let also = matches!(claim, FormulaClaim::Count { .. }).then(|| p.0.cleared().re());
        // The values are not in the certificate, so the cells are shown only if they are found again.
        let found = Table::new(claim.formula(), interval, also.as_ref()).ok();
        let is_the_same = |table: &Table| {
            let owners = witness.owners.iter().map(|&owner| &witness.basis[owner].polynomial);
            owners.eq((0..table.cells.samples.len() - 1).map(|k| table.owner(k)))
        };
        if let Some(table) = found.filter(is_the_same) {
            self.cells(witness, &table);
        }
        self.say(match claim {
            FormulaClaim::Forall { .. } => "F is true on every cell.",
            FormulaClaim::Exists { .. } => "F is true on one of the cells.",
            FormulaClaim::Solve { .. } => "The cells on which F is true make up the pieces.",
            FormulaClaim::Count { .. } => {
                "P is such a product too, which gives its multiplicity at each point where F is true."
            }
        });
    }

    fn formula_claim(&mut self, claim: &FormulaClaim, p: &Polynomial, place: &str) {
        let mut formula = claim.formula().to_string();
        if formula.len() > MOST_CHARACTERS {
            formula.replace_range(MOST_CHARACTERS - 100..formula.len() - 100, " ... ");
        }
        let statement = match claim {
            FormulaClaim::Forall { .. } => format!("It holds for every x {place}."),
            FormulaClaim::Exists { .. } => format!("It holds for some x {place}."),
            FormulaClaim::Solve { pieces, .. } if pieces.is_empty() => {
                format!("It holds for no x {place}.")
            }
            FormulaClaim::Solve { .. } => {
                format!("The x {place} for which it holds are those of these pieces:")
            }
            FormulaClaim::Count { count, distinct, .. } => format!(
                "Let P = {}. The number of its {} {place} at which F holds is {count}.",
                page::polynomial(p, "x"),
                if *distinct { "distinct roots" } else { "roots, with multiplicity," },
            ),
        };
        self.say(format!("Claim. Let F be the formula {formula}. {statement}"));
        if let FormulaClaim::Solve { pieces, .. } = claim
            && !pieces.is_empty()
        {
            self.table(&["from", "to"], pieces.len(), |k| {
                let ClaimedPiece { from, to, from_closed, to_closed } = &pieces[k];
                vec![end(from, *from_closed), end(to, *to_closed)]
            });
        }
    }

    pub(super) fn basis(&mut self, witness: &SignTable, interval: &Interval, hence: &str) {
        let basis = &witness.basis;
        if basis.is_empty() {
            return self.say("Every polynomial whose sign matters is constant.");
        }
        self.say(
            "Multiplying out shows that every polynomial whose sign matters is a constant times a product of powers of these.",
        );
        self.table(&["name", "roots", "polynomial"], basis.len(), |k| {
            let roots = witness.owners.iter().filter(|owner| **owner == k).count();
            vec![format!("B{}", k + 1), roots.to_string(), page::real(&basis[k].polynomial, "x")]
        });
        let open = Shape::Interval(Interval::open(interval.span.clone()));
        for (k, entry) in basis.iter().enumerate().take(MOST_COUNTS) {
            let (roots, q) =
                (RegionWitness::Real(entry.roots.clone()), entry.polynomial.to_gaussian());
            self.region(&roots, &format!("B{}", k + 1), &q, &open, false);
        }
        if basis.len() > MOST_COUNTS {
            self.say("The roots of the others are counted in the same way.");
        }
        self.say(format!(
            "Between each two samples one of them changes sign, and that accounts for all their roots. These cut the \
             interval into cells, on each of which every such product has one sign, and so {hence}.",
        ));
    }

    fn cells(&mut self, witness: &SignTable, table: &Table) {
        let shown = &witness.basis[..witness.basis.len().min(MOST_COLUMNS)];
        let names: Vec<String> = (1..=shown.len()).map(|k| format!("B{k}")).collect();
        let heading: Vec<&str> =
            ["cell"].into_iter().chain(names.iter().map(String::as_str)).chain(["F"]).collect();
        self.table(&heading, table.values.len(), |row| {
            let (name, point, owner) = match table.cells.list[row] {
                Cell::End(ref x) => (format!("the end {x}"), x, None),
                Cell::Gap(k) => {
                    (format!("around {}", witness.samples[k]), &witness.samples[k], None)
                }
                Cell::Root(k) => {
                    let owner = witness.owners[k];
                    (format!("a root of B{}", owner + 1), &witness.samples[k], Some(owner))
                }
            };
            let signs = shown.iter().enumerate().map(|(k, entry)| {
                page::sign(if owner == Some(k) {
                    0
                } else {
                    evaluate::sign(&entry.polynomial, point)
                })
            });
            let value = match table.values[row] {
                Truth::True => "true",
                Truth::Undefined => "undefined",
                Truth::False => "false",
            };
            [name].into_iter().chain(signs).chain([value.to_owned()]).collect()
        });
    }
}

fn ends(interval: &Interval) -> [String; 2] {
    [(&interval.span.from, "-inf"), (&interval.span.to, "inf")]
        .map(|(end, infinite)| end.as_ref().map_or(infinite.to_owned(), ToString::to_string))
}

fn end(end: &ClaimedEnd, is_closed: bool) -> String {
    let number = match end {
        ClaimedEnd::NegativeInfinity => return "-inf".to_owned(),
        ClaimedEnd::Infinity => return "inf".to_owned(),
        ClaimedEnd::Rational(x) => x.to_string(),
        ClaimedEnd::Root { polynomial, from, to } => {
            format!("the root of {} in ({from}, {to})", page::real(polynomial, "x"))
        }
    };
    format!("{number}, {}", if is_closed { "included" } else { "left out" })
}
