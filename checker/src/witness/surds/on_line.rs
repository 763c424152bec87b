//! Real roots from a `sign-table`: a root's multiplicity is the number of derivatives that vanish.

use crate::arithmetic::{Complex, Rational, Surd};
use crate::error::Result;
use crate::read::Node;
use crate::region::Interval;
use crate::witness::counts::{agree, measure};
use crate::witness::sign_table::decide;
use crate::witness::sign_table::table::{Cell, Table, changes_sign};

/// Checks a count or a list of the roots of `p ≠ 0` in the region at which `where` holds.
pub fn check(witness: Node, p: &Complex<Surd>, region: &Interval, claim: Node) -> Result<()> {
    let (table, holds) = decide(witness, claim.get("where")?, region, &[])?;
    let all = table.cells.iter().zip(multiplicities(p, &table)?).zip(holds);
    let roots: Vec<(&Cell, i128)> =
        all.filter(|((_, times), holds)| *times > 0 && *holds).map(|(root, _)| root).collect();

    if claim.find("roots").is_none() {
        let [_, _, count, distinct] = claim.fields(["surds", "where", "count", "distinct"])?;
        let measure = measure(distinct)?;
        return agree(count, roots.iter().map(|(_, times)| measure.weigh(*times)).sum());
    }
    let [_, _, list] = claim.fields(["surds", "where", "roots"])?;
    for (entry, (cell, times)) in list.one_for_each(roots.len(), "root")?.into_iter().zip(roots) {
        let [from, to, multiplicity] = entry.fields(["from", "to", "multiplicity"])?;
        let (from, to) = (from.rational()?, to.rational()?);
        entry.require(encloses(&table, cell, &from, &to), "does not enclose its root alone")?;
        agree(multiplicity, times)?;
    }
    Ok(())
}

/// On each cell. It is 0 on a gap, since `p` has finitely many roots and one sign there.
fn multiplicities(p: &Complex<Surd>, table: &Table) -> Result<Vec<i128>> {
    let (mut multiplicities, mut derivative) = (vec![0; table.cells.len()], p.clone());
    let signs = |part: &Surd| part.signs(&|q| table.signs(q, &table.cells));
    for order in 0..=p.degree() as i128 {
        if !multiplicities.contains(&order) {
            break;
        }
        let both = signs(&derivative.re)?.into_iter().zip(signs(&derivative.im)?);
        for (multiplicity, both) in multiplicities.iter_mut().zip(both) {
            if *multiplicity == order && both == (0, 0) {
                *multiplicity += 1;
            }
        }
        derivative = derivative.derivative();
    }
    Ok(multiplicities)
}

/// Whether the closed interval is this cell, or holds it and lies strictly between its samples.
fn encloses(table: &Table, cell: &Cell, from: &Rational, to: &Rational) -> bool {
    match *cell {
        Cell::Root(k) if from < to => {
            let is_between = table.samples[k] < *from && *to < table.samples[k + 1];
            is_between && changes_sign(table.owner(k), from, to)
        }
        _ => from == to && table.is_point(cell, from),
    }
}
