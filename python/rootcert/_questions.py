"""The questions."""

from __future__ import annotations

import operator
import warnings
from collections.abc import Iterable
from typing import Any, Literal

from . import _native
from ._errors import Error, InputError, ReadingWarning, with_arguments, wrong_type
from ._limits import DEFAULT, Limits
from ._numbers import is_a
from ._results import (
    Bound,
    Count,
    CountedPiece,
    Counts,
    Decision,
    Isolation,
    Piece,
    Solution,
    Stability,
    ends,
    number,
    root,
)
from ._sources import Reader, Source
from ._symbolic import parameter_letter

Order = Literal["highest-first", "lowest-first"]
Roots = Literal["poles", "zeros", "eigenvalues"]
Criterion = Literal["hurwitz", "schur", "outside"]
Method = Literal[
    "auto",
    "sturm",
    "extended-sturm",
    "square-free",
    "descartes",
    "cauchy-index",
    "collins-krandick",
    "inclusion",
]


def _warn(messages: Iterable[str]) -> None:
    """The warnings point at the line that asked the question."""
    for message in messages:
        warnings.warn(with_arguments(message), ReadingWarning, stacklevel=3)


def _digits(digits: int | None) -> int | None:
    if digits is not None and not 0 <= operator.index(digits) < 2**32:
        raise InputError("digits must be a natural number, and not a huge one")
    return digits


def _each(values: Iterable[object], first: Reader) -> list[Source]:
    if isinstance(values, (str, bytes)):
        raise TypeError("this takes many polynomials, and got one text: put it in a list")
    sources = []
    for k, value in enumerate(values):
        try:
            sources.append(Reader(first.limits, first.order, first.roots).source(value))
        except (Error, TypeError) as error:
            raise type(error)(f"item {k}: {error}") from None
    return sources


def _numbered(sources: list[Source], answers: Iterable[Any]) -> list[str]:
    return [
        f"item {k}: {message}"
        for k, (source, answer) in enumerate(zip(sources, answers))
        for message in (*source[4], *answer[3])
    ]


def _parameter(parameter: Any, polynomial: object) -> tuple[str, str]:
    """Its name in the text that is read, and the user's name for it."""
    name = parameter.name if is_a(parameter, "sympy", "Symbol") else parameter
    if not isinstance(name, str):
        raise wrong_type("the parameter", parameter, "give its name, or its Symbol")
    return name if isinstance(polynomial, str) else parameter_letter(name), name


def count(
    polynomial: object,
    region: object = "real",
    *,
    distinct: bool = False,
    where: object = None,
    method: Method = "auto",
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> Count:
    """Counts the roots in a region exactly, with multiplicity unless `distinct`.

    `region` is "real", an interval such as "(0,1]" or SymPy's `Interval`, "upper", "lower", "left",
    "right", "plane", "half:A,B", "disc:C,R", "rect:LL,UR", "polygon:A,B,C,...", or a condition such
    as "1 < |z| <= 2". With `where`, only the real roots at which that formula holds are counted.

    A list of coefficients needs its `order`. A quotient or a transfer function needs `roots`.

    >>> count([1, 0, -2], "(0,inf)", order="highest-first").count
    1
    >>> count("(z - 1)(z^2 + 1/4)", "disc:0,1")
    <Count: 2 roots inside, 1 on the border, 0 outside>
    """
    reader = Reader(limits, order, roots)
    formula = None if where is None else reader.formula(where, "where")
    words, proof, read_as, remarks, fields = _native.count(
        reader.source(polynomial), reader.region(region), formula, bool(distinct), method, limits
    )
    if remarks or reader.warnings:
        _warn([*reader.warnings, *remarks])
    return Count(words, proof, read_as, *fields)


def count_many(
    polynomials: Iterable[object],
    region: object = "real",
    *,
    distinct: bool = False,
    where: object = None,
    method: Method = "auto",
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> list[Count]:
    """Does `count` for each polynomial, such as each row of an array, on all cores.

    An error names the place of its polynomial, and then there are no answers.

    >>> [found.count for found in count_many(["x^2 - 2", "x^2 + 2", "x^3"])]
    [2, 0, 3]
    """
    reader = Reader(limits, order, roots)
    formula = None if where is None else reader.formula(where, "where")
    place, sources = reader.region(region), _each(polynomials, reader)
    answers = _native.count_many(sources, place, formula, bool(distinct), method, limits)
    _warn([*reader.warnings, *_numbered(sources, answers)])
    return [Count(words, proof, read_as, *fields) for words, proof, read_as, _, fields in answers]


def stable(
    system: object,
    criterion: Criterion | None = None,
    *,
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> Stability:
    """Decides whether a linear system, a matrix or a polynomial is stable.

    The criterion is "hurwitz" for the open left half-plane, "schur" for the open unit disc, or
    "outside" for a time series' lag polynomial. It can be left out for a system of python-control or
    SciPy, whose time step selects it. Of a quotient the poles are taken, in lowest terms.

    >>> stable("(s + 2)(s^2 + 1)", "hurwitz").verdict
    'marginal'
    """
    reader = Reader(limits, order, roots)
    words, proof, read_as, remarks, fields = _native.stable(
        reader.source(system), criterion, limits
    )
    _warn([*reader.warnings, *remarks])
    return Stability(words, proof, read_as, *fields)


def stable_many(
    systems: Iterable[object],
    criterion: Criterion | None = None,
    *,
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> list[Stability]:
    """Does `stable` for each system, on all cores, as `count_many` does `count`."""
    sources = _each(systems, Reader(limits, order, roots))
    answers = _native.stable_many(sources, criterion, limits)
    _warn(_numbered(sources, answers))
    return [Stability(words, proof, read, *fields) for words, proof, read, _, fields in answers]


def bound(
    polynomial: object,
    region: object = "real",
    *,
    method: Literal["auto", "budan-fourier", "descartes"] = "auto",
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> Bound:
    """Bounds the roots in an interval cheaply. The count is the bound less an even number.

    "budan-fourier" takes (a,b] and "descartes" (a,b), and "auto" follows the right bracket.

    >>> bound("x^3 - x^2 + x - 1", "(0,inf)")
    <Bound: 3 roots, or fewer by an even number>
    """
    reader = Reader(limits, order, roots)
    words, proof, read_as, remarks, fields = _native.bound(
        reader.source(polynomial), reader.region(region), method, limits
    )
    _warn([*reader.warnings, *remarks])
    return Bound(words, proof, read_as, *fields)


def isolate(
    polynomial: object,
    region: object = "real",
    *,
    digits: int | None = None,
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> Isolation:
    """Encloses each distinct root in a region: in an interval, or for a complex region in a disc.

    The region "plane" gives all complex roots. With `digits`, each root is refined to that many
    correct decimal places, and at least that many significant digits.

    >>> isolate("(x^2 - 2)^3", "(0,inf)", digits=10).roots
    (RealRoot(approx=Decimal('1.4142135624'), multiplicity=3),)
    """
    reader = Reader(limits, order, roots)
    words, proof, read_as, remarks, found = _native.isolate(
        reader.source(polynomial), reader.region(region), _digits(digits), limits
    )
    _warn([*reader.warnings, *remarks])
    return Isolation(words, proof, read_as, tuple(map(root, found)))


def prove(
    statement: object,
    region: object = "real",
    *,
    exists: bool = False,
    limits: Limits = DEFAULT,
) -> Decision:
    """Decides whether a formula holds at every point of an interval, or with `exists` at some.

    The formula is a text or a relation of SymPy in one real variable.

    >>> prove("x > 0 -> x + 1/x >= 2").holds
    True
    >>> prove("x^4 + 3 > 4x").counterexample
    Fraction(1, 1)
    """
    reader = Reader(limits)
    words, proof, read_as, remarks, (holds, raw, undefined) = _native.prove(
        reader.formula(statement, "statement"), reader.region(region), bool(exists), limits
    )
    _warn([*reader.warnings, *remarks])
    point = None if raw is None else number(raw)
    counterexample, example = (None, point) if holds else (point, None)
    return Decision(words, proof, read_as, holds, counterexample, example, undefined)


def solve(
    formula: object,
    region: object = "real",
    *,
    digits: int | None = None,
    limits: Limits = DEFAULT,
) -> Solution:
    """Finds the points of an interval at which a formula holds. `digits` refines irrational ends.

    >>> solve("|x^2 - 2| < 1 or x = 0")
    <Solution: (-1.73205…, -1) ∪ {0} ∪ (1, 1.73205…)>
    """
    reader = Reader(limits)
    words, proof, read_as, remarks, pieces = _native.solve(
        reader.formula(formula, "formula"), reader.region(region), _digits(digits), limits
    )
    _warn([*reader.warnings, *remarks])
    return Solution(words, proof, read_as, tuple(Piece(*ends(piece)) for piece in pieces))


def count_for(
    polynomial: object,
    parameter: object,
    region: object = "real",
    *,
    over: object = "real",
    distinct: bool = False,
    digits: int | None = None,
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> Counts:
    """Counts the roots for every value of a real parameter in the interval `over`.

    The parameter is a name or SymPy's `Symbol`. The region is an interval, a half-plane or a disc.

    >>> count_for("x^2 - K", "K")
    <Counts: 0 roots for K < 0; 2 roots for K >= 0>
    """
    names = _parameter(parameter, polynomial)
    reader = Reader(limits, order, roots, names[1])
    source, place, values = (
        reader.source(polynomial),
        reader.region(region),
        reader.region(over, "over"),
    )
    words, proof, read_as, remarks, pieces = _native.count_for(
        source, names, place, values, bool(distinct), _digits(digits), limits
    )
    _warn([*reader.warnings, *remarks])
    counted = tuple(CountedPiece(*ends(piece), roots_there) for piece, roots_there in pieces)
    return Counts(words, proof, read_as, counted)


def stable_for(
    system: object,
    parameter: object,
    criterion: Criterion | None = None,
    *,
    over: object = "real",
    digits: int | None = None,
    order: Order | None = None,
    roots: Roots | None = None,
    limits: Limits = DEFAULT,
) -> Solution:
    """Finds the values of a real parameter, in the interval `over`, for which `stable` holds.

    >>> stable_for("s^3 + 3s^2 + 2s + K", "K", "hurwitz")
    <Solution: stable for 0 < K < 6>
    """
    names = _parameter(parameter, system)
    reader = Reader(limits, order, roots, names[1])
    words, proof, read_as, remarks, pieces = _native.stable_for(
        reader.source(system),
        names,
        criterion,
        reader.region(over, "over"),
        _digits(digits),
        limits,
    )
    _warn([*reader.warnings, *remarks])
    return Solution(words, proof, read_as, tuple(Piece(*ends(piece)) for piece in pieces))
