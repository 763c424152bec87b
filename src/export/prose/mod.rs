//! A valid certificate as a short proof that a person can read.

mod formula;
mod interval;
mod page;
mod parameter;
mod region;
mod root_sides;
mod routh;
mod surds;

use num_traits::One;

use crate::algebra::{GaussPoly, Rat};
use crate::certificate::witness::{CountWitness, Power, RegionWitness};
use crate::certificate::{Certificate, Claim, ClaimedRoot, Relation, Witness};
use crate::region::{Interval, Shape};
use page::Page;

impl Certificate {
    /// The certificate as a short proof that a person can read. Its wording may change.
    pub fn explain(&self) -> String {
        explain(self)
    }
}

fn explain(certificate: &Certificate) -> String {
    let (contents, mut page) = (&certificate.0, Page::default());
    let (p, shape) = (contents.polynomial.cleared(), &contents.region);
    if let (Claim::Formula(claim), Witness::SignTable(table)) = (&contents.claim, &contents.witness)
    {
        page.formula(claim, &certificate.polynomial(), &place(certificate), shape, table);
        return page.0 + "This proves the claim.";
    }
    if let (Claim::Family(claim), Witness::ParameterCases(cases)) =
        (&contents.claim, &contents.witness)
    {
        page.family(claim, &place(certificate), shape, cases);
        return page.0 + "This proves the claim.";
    }
    if let Claim::Surds(claim) = &contents.claim {
        page.surds(claim, &place(certificate), shape, &contents.witness);
        return page.0 + "This proves the claim.";
    }
    page.say(format!(
        "Claim. Let P = {}. {}",
        page::polynomial(&certificate.polynomial(), "x"),
        claim(certificate)
    ));
    if let Claim::Roots { roots } = &contents.claim {
        page.roots(roots);
    }
    let has_fractions =
        contents.polynomial.coefficients().iter().any(|c| !c.re.is_int() || !c.im.is_int());
    page.say(if has_fractions {
        "Proof. Clearing P's denominators changes neither its roots nor its signs."
    } else {
        "Proof."
    });

    match (&contents.witness, &contents.claim) {
        (Witness::SignTable(_) | Witness::ParameterCases(_) | Witness::NormRoots(_), _) => {
            unreachable!("it is explained above")
        }
        (Witness::RootSides(sides), _) => page.root_sides(sides, shape),
        (Witness::Sign { sample, count }, Claim::Sign { sign }) => {
            page.sign(*sign, sample, count, &p, shape)
        }
        (_, Claim::Sign { .. }) => page
            .say("P is zero, or the interval has at most one point, so it is enough to evaluate."),
        (Witness::Radical { factors, witness }, _) => page.radical(factors, witness, shape),
        (Witness::Count(CountWitness::Plain(witness)), Claim::Count { distinct, .. }) => {
            page.region(witness, "P", &p, shape, *distinct);
        }
        (Witness::Count(count) | Witness::Sign { count, .. }, _) => page.count(count, &p, shape),
        (Witness::Isolation { count, .. }, _) => {
            page.count(count, &p, shape);
            let reason = match shape {
                Shape::Interval(_) => {
                    "is zero at an end of it or changes sign across it (the intermediate value theorem)"
                }
                _ => {
                    "has a root within n|f(c)/f'(c)| of the centre c, where n is its degree, and the radius is at least that"
                }
            };
            page.say(format!(
                "Each entry of the claim holds a root of at least its multiplicity m: P is divisible by the m-th power of a \
                 polynomial f that {reason}. The entries do not meet, and their multiplicities add up to the number of roots \
                 in the region, so there is room for no other."
            ));
        }
    }
    page.0 + "This proves the claim."
}

fn place(certificate: &Certificate) -> String {
    match (&certificate.0.region, certificate.region().to_string()) {
        (Shape::Condition(_), spelled) => format!("where {spelled}"),
        (Shape::Interval(_), spelled) if spelled == "real" => "on the real line".to_owned(),
        (Shape::Interval(_), spelled) => format!("in {}", spelled.replace(',', ", ")),
        (Shape::Plane, _) => "in the complex plane".to_owned(),
        (Shape::HalfPlane { from, to }, spelled) => match spelled.starts_with("half:") {
            true => {
                format!("to the left of the line from {} to {}", page::point(from), page::point(to))
            }
            false => format!("in the open {spelled} half-plane"),
        },
        (Shape::Disc { centre, radius }, _) => {
            format!("in the open disc with centre {} and radius {radius}", page::point(centre))
        }
        (Shape::Rectangle { lower_left, upper_right }, _) => {
            format!(
                "in the open rectangle from {} to {}",
                page::point(lower_left),
                page::point(upper_right)
            )
        }
    }
}

fn claim(certificate: &Certificate) -> String {
    let place = place(certificate);
    match &certificate.0.claim {
        Claim::Formula(_) | Claim::Family(_) | Claim::Surds(_) => {
            unreachable!("it is explained apart")
        }
        Claim::Count { count, border, outside, distinct } => {
            let roots = if *distinct {
                format!("distinct roots {place}")
            } else {
                format!("roots {place}, with multiplicity,")
            };
            let around = border
                .zip(*outside)
                .map(|(on, beyond)| format!(", with {on} on the border and {beyond} outside"));
            format!("The number of its {roots} is {count}{}.", around.unwrap_or_default())
        }
        Claim::Bound { bound } => format!(
            "The number of its roots {place}, with multiplicity, is {bound} or less by an even number."
        ),
        Claim::Roots { roots } if roots.is_empty() => format!("It has no roots {place}."),
        Claim::Roots { .. } => format!("Its roots {place} are these, one for each row:"),
        Claim::Sign { sign } => format!("Then P(x) {sign} 0 for every x {place}."),
    }
}

impl Page {
    fn roots(&mut self, roots: &[ClaimedRoot]) {
        if roots.is_empty() {
            return;
        }
        self.table(&["place", "multiplicity"], roots.len(), |k| match &roots[k] {
            ClaimedRoot::Interval { from, to, multiplicity } => {
                vec![format!("in [{from}, {to}]"), multiplicity.to_string()]
            }
            ClaimedRoot::Disc { centre, radius, multiplicity } => {
                vec![
                    format!("within {radius} of {}", page::point(centre)),
                    multiplicity.to_string(),
                ]
            }
        });
    }

    fn factors(&mut self, factors: &[(&GaussPoly, usize)]) {
        if factors.is_empty() {
            return self.say("P is constant, so it has no roots.");
        }
        self.say(
            "Multiplying out shows that P is a constant times these factors, each to its power.",
        );
        self.table(&["name", "power", "factor"], factors.len(), |k| {
            vec![format!("F{}", k + 1), factors[k].1.to_string(), page::gaussian(factors[k].0, "x")]
        });
    }

    fn count(&mut self, witness: &CountWitness, p: &GaussPoly, shape: &Shape) {
        match witness {
            CountWitness::Plain(witness) => drop(self.region(witness, "P", p, shape, false)),
            CountWitness::Factorisation { factors } => {
                self.factors(
                    &factors.iter().map(|f| (&f.polynomial, f.exponent)).collect::<Vec<_>>(),
                );
                let (mut terms, mut total) = (Vec::new(), 0);
                for (k, f) in factors.iter().enumerate() {
                    let inside = self
                        .region(&f.witness, &format!("F{}", k + 1), &f.polynomial, shape, false)
                        .inside;
                    terms.push(format!("{}*{inside}", f.exponent));
                    total += f.exponent * inside;
                }
                if !terms.is_empty() {
                    self.say(format!("Each factor's roots count as often as its power says. In the region that makes {} = {total}.", terms.join(" + ")));
                }
            }
        }
    }

    fn radical(&mut self, factors: &[Power], witness: &RegionWitness, shape: &Shape) {
        self.factors(&factors.iter().map(|f| (&f.polynomial, f.exponent)).collect::<Vec<_>>());
        let s = factors
            .iter()
            .fold(GaussPoly::constant(One::one()), |product, f| &product * &f.polynomial);
        self.say(format!(
            "So P has the same roots as S = {}, which has each factor once.",
            page::gaussian(&s, "x")
        ));
        self.region(witness, "S", &s, shape, true);
    }

    fn sign(
        &mut self,
        relation: Relation,
        sample: &Rat,
        count: &CountWitness,
        p: &GaussPoly,
        shape: &Shape,
    ) {
        let value = if p.re().sign_at(sample) > 0 { "positive" } else { "negative" };
        match shape {
            Shape::Interval(interval) if relation.allows(0) => {
                self.count(count, p, &Shape::Interval(Interval::open(interval.span.clone())));
                self.say(format!(
                    "So every root between the ends has an even multiplicity, and P changes sign at none. P({sample}) is \
                     {value}, so by the intermediate value theorem P is {value} or zero on the whole interval."
                ));
            }
            _ => {
                self.count(count, p, shape);
                self.say(format!(
                    "So P has no root in the interval. P({sample}) is {value}, so by the intermediate value theorem P is \
                     {value} on the whole of it."
                ));
            }
        }
    }
}
