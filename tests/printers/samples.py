"""Seeded random polynomials as NumPy, SciPy, SymPy and python-control print them.

Writes one JSON object a line, with the keys of tests/cases/pasted.jsonl.
Decimals have at most three digits, so no printer rounds them.
"""

# mypy: disable-error-code="import-untyped"

import json
import random
import sys
from fractions import Fraction
from typing import Any

import control
import numpy
import sympy
from numpy import polynomial
from scipy import signal

HIGHEST, MATRIX = "--highest-first", "--matrix"
X = sympy.Symbol("x")
rng = random.Random(int(sys.argv[1]))


def emit(style: str, text: object, meant: Any, *flags: str) -> None:
    same = str(sympy.expand(meant))
    case = {"from": style, "text": str(text), "flags": flags, "same_as": same}
    print(json.dumps(case))


def decimals(count: int) -> list[Fraction]:
    """The first is not zero."""
    scale = rng.choice([1, 1, 10, 100, 100_000])
    tops = [rng.choice([0, 1, -1, rng.randint(-999, 999)]) for _ in range(count)]
    tops[0] = tops[0] or rng.randint(-9, -2)
    return [Fraction(top, rng.choice([1, scale])) for top in tops]


def floats(numbers: list[Fraction]) -> Any:
    return numpy.array([float(number) for number in numbers])


def exact(highest_first: list[Any]) -> Any:
    return sympy.Poly([sympy.sympify(c) for c in highest_first], X).as_expr()


def length() -> int:
    return rng.choice([2, 3, 3, 4, 6, 13, 25])


def numpy_polynomials() -> None:
    c = decimals(length())
    p, values = exact(c), floats(c)
    emit("poly1d", numpy.poly1d(values, variable=rng.choice(["x", "s", "lam"])), p)
    emit("poly1d, repr", repr(numpy.poly1d(values)), p)
    emit("array", values, p, HIGHEST)
    emit("array, repr", repr(values), p, HIGHEST)
    emit("array, column", values.reshape(-1, 1), p, HIGHEST)
    emit("array, scalars", list(values), p, HIGHEST)
    parts = decimals(len(c))
    mixed, q = values + 1j * floats(parts), p + sympy.I * exact(parts)
    emit("complex array", mixed, q, HIGHEST)
    emit("complex array, repr", repr(mixed), q, HIGHEST)
    emit("complex poly1d", numpy.poly1d(mixed), q)


def numpy_series() -> None:
    kind: Any
    kind, member = rng.choice(
        [
            (polynomial.Polynomial, lambda n, t: t**n),
            (polynomial.Polynomial, lambda n, t: t**n),
            (polynomial.Chebyshev, sympy.chebyshevt),
            (polynomial.Legendre, sympy.legendre),
            (polynomial.Hermite, sympy.hermite),
            (polynomial.HermiteE, sympy.hermite_prob),
            (polynomial.Laguerre, sympy.laguerre),
        ]
    )
    c = decimals(rng.choice([2, 3, 5, 9]))[::-1]
    low, high = (int(end) for end in kind.window)
    start, end = rng.choice([(low, high), (0, 4), (-3, 2)])
    t = low + (X - start) * sympy.Rational(high - low, end - start)
    p = sympy.Add(*(sympy.sympify(a) * member(n, X) for n, a in enumerate(c))).subs(X, t)
    series = kind(floats(c), domain=[start, end])
    emit("series, Unicode", format(series, "unicode"), p)
    emit("series, ASCII", format(series, "ascii"), p)
    emit("series, repr", repr(series), p)
    emit("series, LaTeX", series._repr_latex_(), p)


def sympy_polynomials(width: int) -> None:
    def number(c: Fraction) -> Any:
        large = rng.choice([1, 1, 1, 10**30 + 7])
        return sympy.sympify(c) * large / rng.choice([1, 1, 3]) * rng.choice(units)

    units = rng.choice([[1], [1], [1, sympy.I, 1 - 2 * sympy.I]])
    p = exact([number(c) for c in decimals(length())])
    if rng.random() < 0.3:
        p = (X - number(Fraction(1, 2))) ** 2 * exact(decimals(3)) / rng.choice([1, 7])
    shown = p.subs(X, sympy.Symbol(rng.choice(["x", "s", "lambda", "x_1"])))
    emit("SymPy", shown, p)
    emit("SymPy, Poly", sympy.Poly(shown, *shown.free_symbols), p)
    emit("SymPy, LaTeX", sympy.latex(shown), p)
    emit("SymPy, equation", sympy.latex(sympy.Eq(shown, 3), mode="equation"), p - 3)
    emit("SymPy, Mathematica", sympy.mathematica_code(shown).replace("_", ""), p)
    emit("SymPy, Octave", sympy.octave_code(shown), p)
    emit("SymPy, Julia", sympy.julia_code(shown), p)
    emit("SymPy, Maple", sympy.maple_code(shown), p)
    for unicode in (True, False):
        picture = sympy.pretty(shown, use_unicode=unicode, num_columns=width)
        emit(f"SymPy, pprint, Unicode {unicode}", picture, p)
        trimmed = "\n".join(line.rstrip() for line in picture.split("\n"))
        emit(f"SymPy, pprint trimmed, Unicode {unicode}", trimmed, p)


def systems(width: int) -> None:
    top, bottom = decimals(rng.choice([1, 2, 3])), decimals(rng.choice([3, 4, 12]))
    common = sympy.gcd(exact(top), exact(bottom))
    flag, side = rng.choice([("--poles", bottom), ("--zeros", top)])
    p = sympy.cancel(exact(side) / common)
    system = control.tf(floats(top), floats(bottom), rng.choice([0, 0.1, True]))
    emit("control", system, p, flag)
    emit("control, repr", repr(system), p, flag)
    emit("control, LaTeX", system._repr_html_().split("&gt;")[-1], p, flag)
    quotient = exact(top) / exact(bottom)
    emit("SymPy, quotient", sympy.pretty(quotient, num_columns=width), p, flag)
    emit("SymPy, quotient in LaTeX", sympy.latex(quotient), p, flag)

    roots = [Fraction(k, 2) for k in rng.sample(range(-9, 9), 5)]
    zeros, poles = roots[: rng.randint(0, 2)], roots[2:]
    side = poles if flag == "--poles" else zeros
    p = sympy.prod(X - sympy.sympify(root) for root in side)
    arguments = floats(zeros), floats(poles), rng.choice([1, -2.5])
    emit("control, zpk", control.zpk(*arguments, display_format="zpk"), p, flag)
    emit("SciPy, zpk", signal.ZerosPolesGain(*arguments), p, flag)
    emit("SciPy", signal.ZerosPolesGain(*arguments).to_tf(), p, flag)


def matrices(width: int) -> None:
    n = rng.choice([2, 2, 3, 6])
    rows = [decimals(n) for _ in range(n)]
    values, matrix = numpy.array([floats(row) for row in rows]), sympy.Matrix(rows)
    p = matrix.charpoly(X).as_expr()
    emit("matrix", values, p, MATRIX)
    emit("matrix, repr", repr(values), p, MATRIX)
    emit("SymPy, matrix", repr(matrix), p, MATRIX)
    emit("SymPy, matrix in LaTeX", sympy.latex(matrix), p, MATRIX)
    for unicode in (True, False):
        picture = sympy.pretty(matrix, use_unicode=unicode, num_columns=width)
        emit(f"SymPy, matrix, Unicode {unicode}", picture, p, MATRIX)
    model = values, numpy.ones((n, 1)), numpy.ones((1, n)), 0
    emit("control, state space", control.ss(*model), p, MATRIX)
    emit("control, state space, repr", repr(control.ss(*model)), p, MATRIX)
    emit("SciPy, state space", signal.StateSpace(*model), p, MATRIX)


for _ in range(int(sys.argv[2])):
    columns = rng.choice([30, 50, 75, 80, 200])
    numpy.set_printoptions(linewidth=columns, sign=rng.choice(["-", "+", " "]))
    numpy_polynomials()
    numpy_series()
    sympy_polynomials(columns)
    systems(columns)
    matrices(columns)
