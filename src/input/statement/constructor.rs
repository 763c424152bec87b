//! The calls that NumPy, SymPy, SciPy, python-control, MATLAB, Julia, R and PARI/GP print or take.

use num_traits::One;

use super::quotient::Shape;
use super::{Reader, needs_matrix};
use crate::algebra::{GaussRat, Poly, Polynomial, Rat, Ring};
use crate::error::{Error, Result};
use crate::input::basis::Basis;
use crate::input::characters::is_listed;
use crate::input::options::Order;
use crate::input::size::Size;
use crate::input::token::{self, Kind, Token, extent};
use crate::input::value::Function;
use crate::input::{list, table};

#[derive(Clone, Copy)]
enum Constructor {
    Equation,
    /// Around an expression, or around a list in this order.
    Coefficients(Order),
    /// One of NumPy's series, which may map a domain to a window.
    Series(Option<Basis>),
    TransferFunction,
    ZerosPolesGain,
    StateSpace,
}

const CONSTRUCTORS: &[(&str, Constructor)] = &[
    ("Eq", Constructor::Equation),
    ("Poly PurePoly poly1d Pol roots", Constructor::Coefficients(Order::HighestFirst)),
    (
        "Polrev polyroot polyroots polynomial ImmutablePolynomial SparsePolynomial LaurentPolynomial",
        Constructor::Coefficients(Order::LowestFirst),
    ),
    ("Polynomial", Constructor::Series(None)),
    ("Chebyshev ChebyshevT cheb", Constructor::Series(Some(Basis::Chebyshev))),
    ("Legendre leg", Constructor::Series(Some(Basis::Legendre))),
    ("Hermite herm", Constructor::Series(Some(Basis::Hermite))),
    ("HermiteE herme", Constructor::Series(Some(Basis::HermiteE))),
    ("Laguerre lag", Constructor::Series(Some(Basis::Laguerre))),
    (
        "tf TransferFunction TransferFunctionContinuous TransferFunctionDiscrete lti dlti",
        Constructor::TransferFunction,
    ),
    (
        "zpk ZerosPolesGain ZerosPolesGainContinuous ZerosPolesGainDiscrete",
        Constructor::ZerosPolesGain,
    ),
    ("ss StateSpace StateSpaceContinuous StateSpaceDiscrete", Constructor::StateSpace),
];

/// SymPy's domains whose arithmetic is that of the complex numbers.
const DOMAINS: &str = "ZZ QQ RR CC ZZ_I QQ_I EX Z Q R C";

type Argument<'a> = &'a [Token];

/// The key and the value of `key=value`, or of SciPy's `key: value`.
fn option(argument: Argument<'_>) -> Option<(&str, Argument<'_>)> {
    match argument {
        [key, sign, value @ ..]
            if matches!(sign.kind, Kind::Equals | Kind::Colon) && !value.is_empty() =>
        {
            Some((key.name()?, value))
        }
        _ => None,
    }
}

fn changes_it(argument: Argument) -> Error {
    Error::input("this argument changes the polynomial: give the polynomial itself")
        .at(extent(argument))
}

/// The matrix A, if the tokens construct a state-space model.
pub(super) fn state_matrix(tokens: &[Token]) -> Option<&[Token]> {
    let (_, Constructor::StateSpace, arguments) = recognise(tokens)? else { return None };
    (arguments.len() >= 4).then(|| arguments[0])
}

fn recognise(tokens: &[Token]) -> Option<(&str, Constructor, Vec<Argument<'_>>)> {
    let name = tokens.first()?.name()?;
    let (_, constructor) = CONSTRUCTORS.iter().find(|(names, _)| is_listed(names, name))?;
    let mut arguments = token::split(token::call(tokens)?.1, |kind| *kind == Kind::Comma);
    arguments.pop_if(|last| last.is_empty());
    // A name such as `lag` may be the variable.
    let is_product = tokens[1..].iter().any(|token| token.name() == Some(name));
    let is_whole = !arguments.is_empty() && arguments.iter().all(|argument| !argument.is_empty());
    (is_whole && !is_product).then_some((name, *constructor, arguments))
}

impl<'a> Reader<'a, '_> {
    /// The value of the tokens, if they are one call of a constructor.
    pub(super) fn constructed(&mut self, tokens: &'a [Token]) -> Result<Option<Function>> {
        if token::call(tokens).is_some_and(|(name, inner)| name == "poly" && table::is_list(inner))
        {
            let message = "poly lists roots in MATLAB, and coefficients in old NumPy: give the coefficients alone";
            return Err(tokens[0].error(message));
        }
        let Some((name, constructor, arguments)) = recognise(tokens) else { return Ok(None) };
        self.notes.interpreted = true;
        if name.ends_with("Discrete") || name == "dlti" || name.ends_with("Continuous") {
            self.notes.discrete_time = Some(!name.ends_with("Continuous"));
        }
        let function = match (constructor, &arguments[..]) {
            (Constructor::Equation, [left, right]) => self.equation(left, Some(right)),
            (Constructor::Coefficients(order), [first, rest @ ..]) => {
                self.polynomial(name, order, first, rest)
            }
            (Constructor::Series(basis), [first, rest @ ..]) => self.series(basis, first, rest),
            (Constructor::TransferFunction, [top, bottom, rest @ ..]) => {
                // SciPy's `lti` tells its three forms apart by the number of arguments.
                match rest.first().filter(|third| name.ends_with("lti") && option(third).is_none())
                {
                    Some(third) => Err(changes_it(third)),
                    None => self.transfer_function([top, bottom], rest),
                }
            }
            (Constructor::ZerosPolesGain, [zeros, poles, gain, rest @ ..]) => {
                self.zeros_poles_gain([zeros, poles], gain, rest)
            }
            (Constructor::StateSpace, _) => Err(needs_matrix().at(tokens[0].span.clone())),
            _ => Err(tokens[0].error(format!("{name} is not understood with these arguments"))),
        };
        function.map(Some)
    }

    /// The numerator and the denominator, if the tokens construct a transfer function.
    pub(super) fn transfer_function_sides(
        &mut self,
        tokens: &'a [Token],
    ) -> Result<Option<[Argument<'a>; 2]>> {
        match recognise(tokens) {
            Some((name, Constructor::TransferFunction, arguments))
                if arguments.len() >= 2 && !name.ends_with("lti") =>
            {
                self.system_options(&arguments[2..])?;
                Ok(Some([arguments[0], arguments[1]]))
            }
            _ => Ok(None),
        }
    }

    fn polynomial(
        &mut self,
        name: &str,
        mut order: Order,
        first: Argument<'a>,
        rest: &[Argument<'a>],
    ) -> Result<Function> {
        if name == "Poly" && table::is_list(first) {
            match rest.first() {
                None => self.notes.warn("Poly([...]) is read with the leading coefficient first, as in SymPy: Julia's Poly has the opposite order"),
                Some([colon, _]) if colon.kind == Kind::Colon => order = Order::LowestFirst,
                Some(_) => {}
            }
        }
        rest.iter().try_for_each(|argument| self.harmless(argument))?;
        self.list_or_expression(first, Some(order))
    }

    /// Takes an argument that only names the variable or a type.
    fn harmless(&mut self, argument: Argument<'a>) -> Result<()> {
        let word = |value: &'a Token| match &value.kind {
            Kind::Name(word) | Kind::Quoted(word) => Some(word.as_str()),
            _ => None,
        };
        let variable = match (option(argument), argument) {
            (Some(("symbol" | "variable", [value])), _) => value,
            (Some(("dtype", [_])), _) => return Ok(()),
            (Some(("domain", [value])), _)
                if word(value).is_some_and(|w| is_listed(DOMAINS, w)) =>
            {
                return Ok(());
            }
            (None, [value] | [Token { kind: Kind::Colon, .. }, value]) => value,
            _ => return Err(changes_it(argument)),
        };
        match word(variable).filter(|word| !is_listed("True False", word)) {
            Some(name) => self.evaluator.meet_variable(name, variable.span.clone()),
            None => Err(changes_it(argument)),
        }
    }

    fn series(
        &mut self,
        basis: Option<Basis>,
        first: Argument<'a>,
        rest: &[Argument<'a>],
    ) -> Result<Function> {
        let start = if basis == Some(Basis::Laguerre) { Rat::ZERO } else { -Rat::ONE };
        let usual = [GaussRat::from(start), GaussRat::one()];
        let (mut domain, mut window) = (usual.clone(), usual);
        for (place, &argument) in rest.iter().enumerate() {
            let (key, value) =
                option(argument).unwrap_or((["domain", "window", ""][place.min(2)], argument));
            if !table::is_list(value) || !matches!(key, "domain" | "window") {
                self.harmless(argument)?;
                continue;
            }
            let ends = list::entries(self.text, value, self.notes)?;
            let [from, to] = ends[..] else { return Err(changes_it(argument)) };
            let ends = [self.evaluator.constant(from)?, self.evaluator.constant(to)?];
            if ends[0] == ends[1] || !table::is_list(first) {
                return Err(changes_it(argument));
            }
            *(if key == "domain" { &mut domain } else { &mut window }) = ends;
        }
        let mut p = match self.list_or_expression(first, Some(Order::LowestFirst))? {
            Function::Polynomial(p) if table::is_list(first) => p,
            expression => return Ok(expression),
        };
        if let Some(basis) = basis {
            p = basis.series(&p, self.options.limits)?;
        }
        if domain != window {
            let scale = (&window[1] - &window[0]) / (&domain[1] - &domain[0]);
            let offset = &window[0] - domain[0].times(&scale);
            let size = Size::VARIABLE.times(Size::of(&scale)).plus(Size::of(&offset));
            size.power(p.degree() as f64)
                .within(self.options.limits)?
                .total_within(self.options.limits)?;
            let (map, one) = (Poly::new(vec![offset, scale]), Poly::constant(GaussRat::one()));
            p = Polynomial(p).compose(&Polynomial(map), &Polynomial(one)).0;
        }
        Ok(Function::Polynomial(p))
    }

    /// Takes the arguments that give a system's sample time, its name or those of its signals.
    fn system_options(&mut self, rest: &[Argument<'a>]) -> Result<()> {
        for (place, &argument) in rest.iter().enumerate() {
            let time = match option(argument) {
                Some(("dt", value)) => value,
                Some(("name" | "inputs" | "outputs" | "states" | "display_format", _)) => continue,
                None if place == 0 => argument,
                _ => return Err(changes_it(argument)),
            };
            match time[0].name() {
                Some("None") => {}
                Some("True") => self.notes.discrete_time = Some(true),
                // SymPy's third argument is the variable.
                Some(_) => self.harmless(time)?,
                None if table::is_list(time) => return Err(changes_it(argument)),
                None => {
                    self.notes.discrete_time =
                        Some(self.evaluator.constant(time)? != Rat::ZERO.into())
                }
            }
        }
        Ok(())
    }

    fn transfer_function(
        &mut self,
        sides: [Argument<'a>; 2],
        rest: &[Argument<'a>],
    ) -> Result<Function> {
        self.system_options(rest)?;
        let [numerator, denominator] =
            sides.map(|side| match self.list_or_expression(side, Some(Order::HighestFirst))? {
                Function::Polynomial(p) => Ok(p),
                _ => Err(Error::input("a polynomial is needed here").at(extent(side))),
            });
        let (numerator, denominator) = (numerator?, denominator?);
        self.shape = Shape::Other;
        if denominator.is_zero() {
            return Err(Error::input("division by zero").at(extent(sides[1])));
        }
        Ok(Function::Quotient { numerator, denominator })
    }

    fn zeros_poles_gain(
        &mut self,
        sides: [Argument<'a>; 2],
        gain: Argument<'a>,
        rest: &[Argument<'a>],
    ) -> Result<Function> {
        self.system_options(rest)?;
        let [zeros, poles] = sides.map(|side| {
            let is_empty = table::peel(side).1.is_empty();
            let entries =
                if is_empty { Vec::new() } else { list::entries(self.text, side, self.notes)? };
            list::with_roots(self.text, entries, self.options.limits)
        });
        let numerator = zeros?.scaled(&self.evaluator.constant(gain)?);
        Ok(Function::Quotient { numerator, denominator: poles? })
    }
}
