//! From Kleene's three truth values to two, for the places where a tree is true.

use super::logic::Logic;
use crate::error::{Error, ErrorKind, Result};

/// The most atoms that copying the sides of equivalences may add.
const MOST_COPIES: usize = 100_000;

/// What must all hold for an atom to be defined, and what it then says.
type Guarded<B> = (Vec<Logic<B>>, Logic<B>);

impl<A> Logic<A> {
    /// A two-valued tree that is true exactly where this one is.
    ///
    /// The connectives other than `<->` are monotone or antitone in each part. So an undefined atom
    /// can be given the value that least favours the whole.
    pub fn two_valued<B>(&self, guarded: &impl Fn(&A) -> Guarded<B>) -> Result<Logic<B>> {
        self.settled(false, guarded, &mut 0)
    }

    /// The tree with its undefined values read as `undefined`.
    fn settled<B>(
        &self,
        undefined: bool,
        guarded: &impl Fn(&A) -> Guarded<B>,
        copies: &mut usize,
    ) -> Result<Logic<B>> {
        if let Logic::Iff(sides) = self {
            let atoms = self.atoms();
            if atoms.iter().any(|atom| !guarded(atom).0.is_empty()) {
                *copies += atoms.len();
                if *copies > MOST_COPIES {
                    let cause = "too many equivalences are nested around what may be undefined";
                    return Err(Error::new(ErrorKind::Limit, cause));
                }
                let mut implies = |a: &Self, b: &Self| -> Result<Logic<B>> {
                    let premise = a.settled(!undefined, guarded, copies)?;
                    Ok(Logic::Implies(vec![premise, b.settled(undefined, guarded, copies)?]))
                };
                let [a, b] = &**sides;
                return Ok(Logic::And(vec![implies(a, b)?, implies(b, a)?]));
            }
        }
        let mut each = |parts: &[Self], undefined| -> Result<Vec<Logic<B>>> {
            parts.iter().map(|part| part.settled(undefined, guarded, copies)).collect()
        };
        Ok(match self {
            Logic::Constant(holds) => Logic::Constant(*holds),
            Logic::Atom(atom) => match guarded(atom) {
                (conditions, meaning) if conditions.is_empty() => meaning,
                (conditions, meaning) if undefined => {
                    Logic::Implies(vec![Logic::all(conditions), meaning])
                }
                (conditions, meaning) => {
                    Logic::And(conditions.into_iter().chain([meaning]).collect())
                }
            },
            Logic::Not(part) => Logic::Not(Box::new(part.settled(!undefined, guarded, copies)?)),
            Logic::And(parts) => Logic::And(each(parts, undefined)?),
            Logic::Or(parts) => Logic::Or(each(parts, undefined)?),
            Logic::Implies(parts) => {
                let (premises, conclusion) = parts.split_at(parts.len() - 1);
                let mut parts = each(premises, !undefined)?;
                parts.extend(each(conclusion, undefined)?);
                Logic::Implies(parts)
            }
            Logic::Iff(sides) => {
                let [a, b] = sides.each_ref().map(|side| side.settled(undefined, guarded, copies));
                Logic::Iff(Box::new([a?, b?]))
            }
        })
    }
}
