//! The witnesses for a whole region, in words.

use super::interval::Setting;
use super::page::{self, Page};
use crate::algebra::number::complex_text;
use crate::algebra::{GaussPoly, GaussRat, Gaussian, number};
use crate::certificate::witness::{Disc, EdgeSamples, EdgeWitness, RegionWitness};
use crate::real::signs::variations;
use crate::region::Tally;
use crate::region::{Interval, Shape};

/// The point z on the k-th edge, as a function of t.
fn path(shape: &Shape, k: usize) -> String {
    let offset = |start: &GaussRat, factor: String, rest: &str| {
        let factor = if factor == "1" { String::new() } else { format!("({factor})") };
        match &complex_text(start)[..] {
            "0" => format!("z = {factor}{rest}"),
            start => format!("z = {start} + {factor}{rest}"),
        }
    };
    let straight = |a: &GaussRat, b: &GaussRat| offset(a, complex_text(&(b - a)), "t");
    match shape {
        Shape::HalfPlane { from, to } => format!("{} for real t", straight(from, to)),
        Shape::Disc { centre, radius } => {
            offset(centre, radius.to_string(), "(1 + it)/(1 - it) for real t")
        }
        _ => {
            let corners = shape.border().points;
            format!("{} for 0 < t < 1", straight(&corners[k], &corners[(k + 1) % corners.len()]))
        }
    }
}

impl Page {
    /// Mentions a point if it is a root, and returns what it adds to the count.
    pub fn root_at(
        &mut self,
        z: &GaussRat,
        role: &str,
        name: &str,
        s: &GaussPoly,
        distinct: bool,
    ) -> usize {
        let (multiplicity, _) = s.deflate_at(z);
        if multiplicity > 0 {
            self.say(format!(
                "The {role} {} is a root of {name}, with multiplicity {multiplicity}.",
                complex_text(z)
            ));
        }
        if distinct { multiplicity.min(1) } else { multiplicity }
    }

    /// Explains a witness for `s`, which the text calls `name`, and returns its numbers.
    pub fn region(
        &mut self,
        witness: &RegionWitness,
        name: &str,
        s: &GaussPoly,
        shape: &Shape,
        distinct: bool,
    ) -> Tally {
        match (witness, shape) {
            (_, Shape::Interval(interval)) => Tally {
                inside: self.interval(witness, name, s, interval, distinct),
                ..Tally::default()
            },
            (RegionWitness::RootDiscs { discs, edges }, _) => {
                self.root_discs(discs, edges, name, s, shape)
            }
            (RegionWitness::CauchyIndex { rotation, edges, simple }, _) => {
                if let Some(simple) = simple {
                    self.say(format!(
                        "All roots of {name} are simple, because u*{name} + v*{name}' = 1 modulo {} for u = {} and v = {}.",
                        simple.modulus, page::gaussian(&simple.u, "x"), page::gaussian(&simple.v, "x")
                    ));
                }
                self.cauchy_index(rotation, edges, name, s, shape)
            }
            _ => {
                self.say(format!("By the fundamental theorem of algebra, the number of roots of {name} is its degree, {}.", s.degree()));
                Tally { inside: s.degree(), ..Tally::default() }
            }
        }
    }

    fn interval(
        &mut self,
        witness: &RegionWitness,
        name: &str,
        s: &GaussPoly,
        interval: &Interval,
        distinct: bool,
    ) -> usize {
        let setting = Setting { span: &interval.span, variable: "x", distinct };
        let mut count = match witness {
            RegionWitness::Real(real) => self.open_interval(real, name, &s.re(), setting),
            RegionWitness::CommonRoots { edge } => self.edge(edge, name, s, setting).0,
            _ => {
                self.say("The two ends are equal, so there is nothing between them.");
                0
            }
        };
        for end in interval.closed_ends() {
            let here = self.root_at(&end.clone().into(), "closed end", name, s, distinct);
            if here == 0 {
                self.say(format!("The closed end {end} is not a root of {name}."));
            }
            count += here;
        }
        count
    }

    fn cauchy_index(
        &mut self,
        rotation: &Gaussian,
        edges: &[EdgeWitness],
        name: &str,
        s: &GaussPoly,
        shape: &Shape,
    ) -> Tally {
        let border = shape.border();
        let at_points: usize =
            border.points.iter().map(|z| self.root_at(z, "border point", name, s, false)).sum();
        let rest = border.points.iter().fold(s.clone(), |rest, z| rest.deflate_at(z).1);
        if at_points > 0 {
            self.say(format!(
                "Divide that out. What is left of {name} is {}.",
                page::gaussian(&rest, "z")
            ));
        }
        if shape.has_area() {
            self.say(format!(
                "The argument principle. As z goes along the border, the value of {name} turns about 0, and the roots inside \
                 decide how far. The Cauchy index of Im / Re counts its half turns, clockwise."
            ));
        }
        let (mut on_edges, mut index) = (0, 0);
        for (k, (edge, witness)) in border.edges.iter().zip(edges).enumerate() {
            let q = edge.image(&rest).scaled(rotation);
            self.say(format!(
                "Put {}. Without denominators and up to a constant factor, that gives Q = {}.",
                path(shape, k),
                page::gaussian(&q, "t")
            ));
            let found = self.edge(
                witness,
                "Q",
                &q,
                Setting { span: &edge.span, variable: "t", distinct: false },
            );
            (on_edges, index) = (on_edges + found.0, index + found.1);
        }
        let (n, e) = (rest.degree(), on_edges as isize);
        let (twice, formula) = match shape {
            _ if !shape.has_area() => (0, "0, since the region has no area".to_owned()),
            Shape::Rectangle { .. } => (-e - index, format!("(-E - I)/2 = {}", (-e - index) / 2)),
            _ => (
                n as isize - e - index,
                format!("({n} - E - I)/2 = {}", (n as isize - e - index) / 2),
            ),
        };
        self.say(format!("With E = {e} roots on the edges and the index I = {index}, the number of roots inside is {formula}."));
        let inside = twice.unsigned_abs() / 2;
        Tally { inside, border: at_points + on_edges, outside: n - on_edges - inside }
    }

    fn root_discs(
        &mut self,
        discs: &[Disc],
        edges: &[Option<EdgeSamples>],
        name: &str,
        s: &GaussPoly,
        shape: &Shape,
    ) -> Tally {
        let (n, border) = (s.degree(), shape.border());
        let is_inside = |disc: &Disc| number::sign(&shape.depth(&disc.centre)) > 0;
        if !discs.is_empty() {
            self.say(format!(
                "The inclusion theorem. {name}'(c)/{name}(c) is the sum of 1/(c - r) over all roots r, so one of them is \
                 within n|{name}(c)/{name}'(c)| of c, where n = {n} is the degree. Each disc below is at least that large, so it holds a root. No two \
                 of them meet, and none touches the border."
            ));
            self.table(&["centre", "radius", "lies"], discs.len(), |k| {
                let place = if is_inside(&discs[k]) { "inside" } else { "outside" };
                vec![page::point(&discs[k].centre), discs[k].radius.to_string(), place.to_owned()]
            });
        }
        for z in &border.points {
            self.root_at(z, "border point", name, s, true);
        }
        for (k, EdgeSamples { common, samples }) in
            edges.iter().enumerate().filter_map(|(k, edge)| Some((k, edge.as_ref()?)))
        {
            let signs: Vec<i8> = samples.iter().map(|t| common.sign_at(t)).collect();
            self.say(format!(
                "On the edge {}, {name} has the real factor {}. At {} rising samples its signs are {}. By the intermediate \
                 value theorem, the number of roots on this edge is at least {}.",
                path(shape, k), page::real(common, "t"), signs.len(), page::signs(&signs), variations(signs.iter().copied())
            ));
        }
        self.say(format!("That makes {n}, which is the degree of {name}. So there are no other roots, and all are simple."));
        let inside = discs.iter().filter(|disc| is_inside(disc)).count();
        Tally { inside, border: n - discs.len(), outside: discs.len() - inside }
    }
}
