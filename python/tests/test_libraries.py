"""The objects of NumPy, SymPy, mpmath, python-flint, python-control and SciPy."""

# mypy: disable-error-code="import-untyped"

from __future__ import annotations

import math
import random
from fractions import Fraction
from typing import Any

import control
import flint
import mpmath
import numpy
import pytest
import sympy
from numpy import polynomial
from reading import read
from scipy import signal
from sympy.physics import control as symbolic

import rootcert
from rootcert import InputError, LimitError, ReadingWarning

x, y, s, K = sympy.symbols("x y s K")
TENTH = Fraction(0.1)
HIGHEST = {"order": "highest-first"}
# Its eigenvalues are -1/2 and -2: stable in continuous time, and not in discrete time.
A, B, C, D = [[0, 1], [-1, -2.5]], [[0, 1], [1, 0]], [[1, 0], [0, 1]], [[0, 0], [0, 0]]


def expanded(expression: Any) -> list[Any]:
    """By SymPy, in the form that `read` gives."""
    parts = [c.as_real_imag() for c in sympy.Poly(expression, x).all_coeffs()[::-1]]
    fractions = [tuple(Fraction(part.p, part.q) for part in pair) for pair in parts]
    return [pair if pair[1] else pair[0] for pair in fractions]


def rational(number: Any) -> Any:
    return sympy.Rational(number.real) + sympy.I * sympy.Rational(number.imag)


@pytest.mark.parametrize(
    ("given", "value"),
    [
        (numpy.int8(-128), -128),
        (numpy.uint64(2**64 - 1), 2**64 - 1),
        (numpy.float16(0.1), Fraction(819, 8192)),
        (numpy.float32(0.1), Fraction(13421773, 2**27)),
        (numpy.float64(0.1), TENTH),
        (numpy.complex64(0.1j), (0, Fraction(13421773, 2**27))),
    ],
)
def test_numpys_numbers_alone_and_in_arrays(given: Any, value: Any) -> None:
    assert read([1, given], **HIGHEST) == [value, 1]
    assert read(numpy.array([1, given], dtype=given.dtype), **HIGHEST) == [value, 1]


def test_a_long_double_keeps_its_last_bit() -> None:
    number = 1 + numpy.finfo(numpy.longdouble).eps
    value = 1 + Fraction(1, 2 ** int(numpy.finfo(numpy.longdouble).nmant))
    assert read(numpy.array([1, number]), **HIGHEST) == [value, 1]
    assert read(numpy.array([1, number * 1j]), **HIGHEST) == [(0, value), 1]
    assert read(polynomial.Polynomial(numpy.array([number, 1]))) == [value, 1]


@pytest.mark.parametrize(
    ("given", "value"),
    [
        (sympy.Rational(-1, 3), Fraction(-1, 3)),
        (sympy.Float(-0.1), -TENTH),
        (sympy.Float(0), 0),
        (sympy.Float(2**90 + 1, 40) / 2**90, 1 + Fraction(1, 2**90)),
        (sympy.Rational(1, 3) - 0.1 * sympy.I, (Fraction(1, 3), -TENTH)),
        (mpmath.mpf(-0.1), -TENTH),
        (mpmath.mpc(2, 0.1), (2, TENTH)),
        (flint.fmpz(10**30), 10**30),
        (flint.fmpq(-1, 3), Fraction(-1, 3)),
        (flint.arb(-0.1), -TENTH),
    ],
)
def test_other_libraries_numbers(given: Any, value: Any) -> None:
    assert read([1, given], **HIGHEST) == [value, 1]


@pytest.mark.parametrize(
    "given",
    [
        numpy.poly1d([3, 0, 2, -1]),
        polynomial.Polynomial([-1, 2, 0, 3]),
        polynomial.Polynomial([-1, 2, 0, 3], domain=[2, 5], window=[2, 5]),
        3 * x**3 + 2 * x - 1,
        sympy.Eq(3 * y**3, 1 - 2 * y),
        sympy.Poly(3 * x**3 + 2 * x - 1),
        sympy.Poly(3.0 * x**3 + 2 * x - 1),
        sympy.Poly(3 * x**3 + 2 * x - 1, y, x),
        sympy.PurePoly(3 * x**3 + 2 * x - 1, domain="QQ"),
        sympy.ring("t", sympy.QQ)[0].from_list([3, 0, 2, -1]),
        3 * x ** sympy.Float(3) + 2 * x - 1,
        flint.fmpz_poly([-1, 2, 0, 3]),
        flint.fmpq_poly([-2, 4, 0, 6], 2),
        flint.arb_poly([-1, 2, 0, 3]),
        flint.acb_poly([-1, 2, 0, 3]),
        flint.fmpz_mpoly_ctx.get(("u", "v")).from_dict({(0, 3): 3, (0, 1): 2, (0, 0): -1}),
    ],
    ids=lambda given: type(given).__name__,
)
def test_an_object_has_its_own_order(given: object) -> None:
    assert read(given) == [-1, 2, 0, 3]


BASES = {
    polynomial.Polynomial: lambda n, t: t**n,
    polynomial.Chebyshev: sympy.chebyshevt,
    polynomial.Legendre: sympy.legendre,
    polynomial.Hermite: sympy.hermite,
    polynomial.HermiteE: sympy.hermite_prob,
    polynomial.Laguerre: sympy.laguerre,
}


@pytest.mark.parametrize("kind", BASES)
@pytest.mark.parametrize(
    ("weights", "options"),
    [
        ([0.5, -2, 0.1, 3], {}),
        ([0.5, -2, 0.1, 3], {"domain": [0.1, 7]}),
        ([1j, -2, 1 + 1j], {"domain": [3, -1j], "window": [2, 5]}),
        ([-4], {"domain": [0, 3]}),
    ],
)
def test_every_series_with_its_domain(kind: Any, weights: list[Any], options: Any) -> None:
    series = kind(weights, **options)
    (a, b), (c, d) = ([rational(end) for end in ends] for ends in (series.domain, series.window))
    mapped = sympy.expand(c + (x - a) * sympy.expand_complex((d - c) / (b - a)))
    terms = [rational(w) * BASES[kind](n, y).subs(y, mapped) for n, w in enumerate(weights)]
    coefficients = expanded(sympy.expand(sum(terms)))
    assert read(series) == coefficients
    # NumPy agrees with this reading of it.
    values = [complex(*c) if isinstance(c, tuple) else float(c) for c in coefficients]
    assert polynomial.polynomial.polyval(0.7, values) == pytest.approx(series(0.7))


@pytest.mark.parametrize("size", [1, 2, 3])
def test_a_matrix_is_its_characteristic_polynomial(size: int) -> None:
    source = random.Random(size)
    choices = [0, -1, 4.5, -0.1, 2 - 3j, 1e-20]
    for _ in range(4):
        rows = [[source.choice(choices) for _ in range(size)] for _ in range(size)]
        matrix = sympy.Matrix([[rational(entry) for entry in row] for row in rows])
        wanted = expanded(matrix.charpoly(x).as_expr())
        assert read(numpy.array(rows)) == read(rows, roots="eigenvalues") == wanted
        assert read(matrix) == read(matrix.as_immutable()) == wanted
    assert read(flint.fmpz_mat([[1, 2], [3, 4]])) == [-2, -5, 1]


@pytest.mark.parametrize("name", ["I", "i", "e", "pi", "S", "inf", "x2", "a + b", "<b>", "min"])
def test_a_symbols_name_means_nothing(name: str) -> None:
    symbol = sympy.Symbol(name)
    assert read(symbol**2 - 2 * sympy.I * symbol) == [0, (0, -2), 1]
    assert str(rootcert.stable_for(s + symbol, symbol, "hurwitz")) == f"stable for {name} > 0"


def test_a_deep_expression() -> None:
    horner = sympy.Integer(1)
    for _ in range(1500):
        horner = sympy.Add(sympy.Mul(horner, x, evaluate=False), 1, evaluate=False)
    assert read(horner) == [1] * 1501


def test_sympys_quotients_keep_their_poles() -> None:
    assert rootcert.stable(1 / s, "hurwitz").verdict == "marginal"
    assert rootcert.stable((s - 1) / (s + 2) ** 2, "hurwitz").inside == 2
    assert read((x - 1) / x**2, roots="poles") == [0, 0, 1]
    assert read(1 - 2 / x, roots="zeros") == [-2, 1]
    with pytest.raises(InputError, match='roots="zeros"'):
        rootcert.stable(1 - 2 / x, "schur")


def test_relations_hold_where_sympy_says() -> None:
    a, b, c = x > 0, x**2 <= 4, sympy.Ne(x, 1)
    formulas = [
        a & b | sympy.Eq(x, -3),
        ~(a & b),
        a >> (b & c),
        sympy.Equivalent(a, b),
        sympy.Equivalent(a, b, c),
        sympy.Xor(a, b, c),
        abs(x - 1) >= sympy.Max(x, 1, -x / 2) - sympy.Min(x, 0.5),
        (x - 1) / (4 * x + 1) ** 2 < -x,
        sympy.true,
    ]
    for formula in formulas:
        for k in range(-7, 7):
            point = sympy.Rational(k, 2)
            found = rootcert.prove(formula, sympy.Interval(point, point))
            assert found.holds == bool(formula.subs(x, point)), (formula, point)
    assert rootcert.solve(x > 0.1).pieces[0].low == TENTH
    assert rootcert.count(x**3 - x, where=x >= 0).count == 2


def test_sympys_regions() -> None:
    p = (x**3 - x) * (x**2 + 4)
    regions = [
        (sympy.Interval(0, 1), 2),
        (sympy.Interval.Lopen(0, 2), 1),
        (sympy.Interval.Ropen(-sympy.oo, 0), 1),
        (sympy.Interval(-0.5, sympy.Rational(1, 3)), 1),
        (sympy.Reals, 3),
        (sympy.Complexes, 5),
        ((abs(x - sympy.I) < 2) & (sympy.im(x) > 0), 1),
        (sympy.arg(x) > sympy.pi / 4, 2),
    ]
    assert [rootcert.count(p, region).count for region, _ in regions] == [n for _, n in regions]


def test_assumptions_are_not_silently_dropped() -> None:
    positive = sympy.Symbol("t", positive=True)
    for given in (positive**2 - 2, sympy.Poly(positive**2 - 2)):
        with pytest.warns(ReadingWarning, match="assumptions on t"):
            assert rootcert.count(given).count == 2
    assert rootcert.count(sympy.Symbol("t", real=True) ** 2 - 2).count == 2


@pytest.mark.parametrize(
    ("given", "options"),
    [
        (s**3 + 3 * s**2 + 2 * s + K, {}),
        (sympy.Poly(s**3 + 3 * s**2 + 2 * s + K, s), {}),
        (sympy.Poly(s**3 + 3 * s**2 + 2 * s + K, K), {}),
        ([1, 3, 2.0, K], HIGHEST),
        ([K / 2, 1, sympy.Rational(3, 2), 0.5], {"order": "lowest-first"}),
        (sympy.Matrix([[0, 1, 0], [0, 0, 1], [-K, -2, -3]]), {}),
        (K / (s * (s + 1) * (s + 2) + K), {}),
        (1 + K / (s * (s + 1) * (s + 2)), {"roots": "zeros"}),
        (symbolic.TransferFunction(K, s**3 + 3 * s**2 + 2 * s + K, s), {}),
        (
            flint.fmpz_mpoly_ctx.get(("K", "s")).from_dict(
                {(0, 3): 1, (0, 2): 3, (0, 1): 2, (1, 0): 1}
            ),
            {},
        ),
    ],
)
def test_a_parameter_in_every_kind(given: object, options: dict[str, Any]) -> None:
    assert str(rootcert.stable_for(given, K, "hurwitz", **options)) == "stable for 0 < K < 6"


@pytest.mark.parametrize(
    ("system", "criterion"),
    [
        (control.tf([1, -3], [1, 2.5, 1]), "hurwitz"),
        (control.tf([1, -3], [1, 2.5, 1], 0.1), "schur"),
        (control.tf([1, -3], [1, 2.5, 1], True), "schur"),
        (control.zpk([3], [-0.5, -2], 1), "hurwitz"),
        (control.ss(A, B, C, D), "hurwitz"),
        (control.ss(A, B, C, D, 2), "schur"),
        (signal.lti([1, -3], [1, 2.5, 1]), "hurwitz"),
        (signal.lti([[1, -3]], [1, 2.5, 1]), "hurwitz"),
        (signal.dlti([1, -3], [1, 2.5, 1]), "schur"),
        (signal.lti([], [-0.5, -2], 4), "hurwitz"),
        (signal.ZerosPolesGain([1j, -1j], [-0.5, -2], -4, dt=0.1), "schur"),
        (signal.lti(A, B, C, D), "hurwitz"),
        (signal.StateSpace(A, B, C, D, dt=1), "schur"),
    ],
    ids=lambda given: given if isinstance(given, str) else type(given).__name__,
)
def test_the_time_step_selects_the_criterion(system: object, criterion: str) -> None:
    assert read(system, roots="poles") == [1, Fraction(5, 2), 1]
    found = rootcert.stable(system)
    assert (found.criterion, found.stable) == (criterion, criterion == "hurwitz")
    with pytest.warns(ReadingWarning, match=f'time, which criterion="{criterion}" is for'):
        other = rootcert.stable(system, "schur" if found.stable else "hurwitz")
    assert other.stable != found.stable


@pytest.mark.parametrize(
    "system",
    [
        control.tf([1], [1, 2], None),
        control.ss([[-2]], [[1]], [[1]], [[0]], None),
        symbolic.TransferFunction(s - 1, s + 2, s),
        symbolic.TransferFunction(1, s + 2, s) * symbolic.TransferFunction(s, s + 3, s),
        symbolic.StateSpace(*(sympy.Matrix([entry]) for entry in (-2, 1, 1, 0))),
    ],
)
def test_a_system_without_a_time_step_needs_a_criterion(system: object) -> None:
    with pytest.raises(InputError, match="criterion="):
        rootcert.stable(system)
    assert rootcert.stable(system, "hurwitz") and not rootcert.stable(system, "schur")


def test_a_system_without_poles_is_stable() -> None:
    systems = [
        control.tf([1, -1], [2]),
        control.ss([], [], [], [[2]], 0),
        signal.lti([1], [], 1),
        symbolic.TransferFunction(s - 1, 1, s),
    ]
    assert [str(found)[:15] for found in rootcert.stable_many(systems, "hurwitz")] == [
        "stable: 0 roots"
    ] * 4


def test_zeros_and_cancelled_poles() -> None:
    assert read(control.tf([2, -3], [1, 2, 1]), roots="zeros") == [-3, 2]
    assert read(signal.lti([1 + 2j, 1 - 2j], [3, 4], 2), roots="zeros") == [10, -4, 2]
    assert read(signal.lti([], [2j], 1), roots="poles") == [(0, -2), 1]
    with pytest.warns(ReadingWarning) as caught:
        found = rootcert.stable(control.tf([1, -1], [1, 0, -1]))
    assert (found.stable, found.cancelled_unstable) == (True, 1)
    assert "s - 1 cancelled" in str(caught[0].message) and "unstable" in str(caught[1].message)


def test_the_rows_of_an_array_are_many() -> None:
    rows = numpy.array([[1, 0, -2], [1, 0, 2], [0, 1, 1]])
    assert [one.count for one in rootcert.count_many(rows, order="highest-first")] == [2, 0, 1]
    stack = numpy.array([A, C])
    assert [one.stable for one in rootcert.stable_many(stack, "hurwitz")] == [True, False]


@pytest.mark.parametrize(
    ("given", "options", "kind", "cause"),
    [
        (numpy.array([1, 2]), {}, InputError, "needs order"),
        (numpy.array([1, math.nan], dtype="float32"), HIGHEST, InputError, "NaN"),
        (numpy.array([1, math.inf], dtype="longdouble"), HIGHEST, InputError, "infinite"),
        (numpy.array([True, False]), HIGHEST, TypeError, "bool"),
        ([1, numpy.True_], HIGHEST, TypeError, "bool"),
        (numpy.array([1, 2], dtype="timedelta64[ns]"), HIGHEST, TypeError, "timedelta"),
        ([1, numpy.timedelta64(2, "ns")], HIGHEST, TypeError, "timedelta"),
        (numpy.ma.array([1, 2], mask=[False, True]), HIGHEST, InputError, "masked"),
        (numpy.eye(3), HIGHEST, InputError, "count_many"),
        (numpy.ones((2, 3)), {}, InputError, "not square"),
        (numpy.ones((0, 3)), {}, InputError, "empty"),
        (numpy.ones((2, 2, 2)), {}, InputError, "3 dimensions"),
        (numpy.broadcast_to(1.0, 10**12), HIGHEST, LimitError, "degree"),
        (numpy.poly1d([1, 2]), {"order": "lowest-first"}, InputError, "by itself"),
        (polynomial.Chebyshev([1, 2]), HIGHEST, InputError, "by itself"),
        (polynomial.Chebyshev([1, math.nan]), {}, InputError, "NaN"),
        (polynomial.Polynomial([1, 2], domain=[1, 1]), {}, InputError, "single point"),
        (x + y, {}, InputError, "two symbols, x and y"),
        (x + sympy.Symbol("x", real=True), {}, InputError, "two symbols, x and x"),
        (sympy.Poly(y + 1, x), {}, InputError, "symbol y"),
        ([1, x], HIGHEST, InputError, "symbol x"),
        (sympy.Matrix([[x]]), {}, InputError, "symbol x"),
        (sympy.Poly(x**2 + 1, modulus=5), {}, InputError, "GF"),
        (sympy.Poly(sympy.sin(x) - 2), {}, InputError, "generator"),
        (sympy.sin(x), {}, InputError, "sin"),
        (x - sympy.pi, {}, InputError, "pi"),
        (x - sympy.E, {}, InputError, "Exp1"),
        (x - sympy.oo, {}, InputError, "infinite"),
        (sympy.nan, {}, InputError, "NaN"),
        ([1, mpmath.mpf("nan")], HIGHEST, InputError, "NaN"),
        ([1, mpmath.mpf("-inf")], HIGHEST, InputError, "infinite"),
        ([1, mpmath.mpf(2) ** 10**12], HIGHEST, LimitError, "digits"),
        ([1, mpmath.pi], HIGHEST, TypeError, "constant"),
        (sympy.sqrt(x) - 1, {}, InputError, "sqrt"),
        (x ** sympy.Rational(1, 3), {}, InputError, "whole number"),
        (2**x, {}, InputError, "exponent"),
        (x ** (10**30), {}, LimitError, "degree"),
        (x > 1, {}, InputError, "relation"),
        (flint.nmod_poly([1, 2], 5), {}, TypeError, "nmod_poly"),
        ([1, flint.nmod(2, 5)], HIGHEST, TypeError, "nmod"),
        (flint.arb_poly([flint.arb(1) / 3, 1]), {}, InputError, "ball"),
        (control.tf([1], [1, 1]), {}, InputError, 'roots="poles"'),
        (control.tf([[[1], [1]]], [[[1, 1], [1, -1]]]), {}, InputError, "several inputs"),
        (signal.lti([[1, 2], [1, 3]], [1, 1]), {}, InputError, "several inputs"),
        (control.ss(A, B, C, D), {"roots": "zeros"}, InputError, "zeros"),
        (control.frd([1, 2], [1, 2]), {}, TypeError, "FrequencyResponseData"),
    ],
    ids=lambda given: given if isinstance(given, str) else "",
)
def test_a_refusal_names_its_cause(
    given: object, options: dict[str, Any], kind: type[Exception], cause: str
) -> None:
    with pytest.raises(kind, match=cause):
        rootcert.count(given, **options)


def test_pythons_equality_is_no_relation() -> None:
    with pytest.raises(TypeError, match="Eq"):
        rootcert.prove(x**2 == 2)


def test_square_roots_in_texts_and_in_sympy() -> None:
    s, two = sympy.Symbol("s"), sympy.sqrt(2)
    assert rootcert.stable(s**2 + two * s + 1, "hurwitz").stable
    found = rootcert.count((s - two) ** 2 * (s + two), sympy.Interval(0, two))
    assert (found.count, found.degree) == (2, 3)
    assert "sqrt(2)" in rootcert.check(found.certificate)
    assert len(rootcert.isolate("x^2 - 2^(1/2)").roots) == 2
    assert found._repr_html_().count("<pre") == 2
