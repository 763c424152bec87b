"""The answers. Each is immutable, prints as the command's answer does, and can be pickled."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, Union

from . import _native
from ._certificates import Certificate
from ._limits import DEFAULT
from ._notebook import page
from ._numbers import exact


@dataclass(frozen=True, repr=False)
class Irrational:
    """The only root of a square-free polynomial between two rationals.

    `float()` of it has a double's precision, however few digits `approx` has.
    """

    polynomial: tuple[int, ...]
    """The coefficients, from the constant term up."""
    low: Fraction
    high: Fraction
    approx: Decimal

    def __float__(self) -> float:
        source = (list(self.polynomial), None, None, None, None)
        between = (f"({exact(self.low)}, {exact(self.high)})", None)
        ((_, approx, _, _),) = _native.isolate(source, between, 25, DEFAULT)[4]
        return float(approx)

    def __repr__(self) -> str:
        return f"<Irrational: about {self.approx}>"


# The float is an infinite end.
End = Union[Fraction, Irrational, float]


@dataclass(frozen=True)
class Piece:
    """An interval that is not empty. An end is a `Fraction`, an `Irrational` or `±math.inf`."""

    low: End
    high: End
    low_closed: bool
    high_closed: bool


@dataclass(frozen=True)
class CountedPiece(Piece):
    """Values of the parameter that give one number of roots."""

    count: int | None
    """None where the polynomial is zero."""


@dataclass(frozen=True)
class RealRoot:
    """A closed interval that holds one distinct root. Equal ends give the root exactly."""

    approx: Decimal
    multiplicity: int
    low: Fraction = field(repr=False)
    high: Fraction = field(repr=False)


@dataclass(frozen=True)
class ComplexRoot:
    """A closed disc that holds one distinct root. A radius of 0 gives the root exactly."""

    approx: tuple[Decimal, Decimal]
    """The real and the imaginary part."""
    multiplicity: int
    centre: tuple[Fraction, Fraction] = field(repr=False)
    radius: Fraction = field(repr=False)


@dataclass(frozen=True, repr=False)
class _Answer:
    _words: str = field(compare=False)
    # The text takes as long to write as a small count does, so that waits until it is wanted.
    _proof: Callable[[], str] | Certificate | None = field(compare=False)
    read_as: str | None = field(compare=False)
    """The polynomial or formula that was read, abridged, unless the input plainly was that."""

    def _certificate(self) -> Certificate | None:
        proof = self._proof
        if callable(proof):
            proof = Certificate(proof())
            object.__setattr__(self, "_proof", proof)
        return proof

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_proof": self._certificate()}

    def __str__(self) -> str:
        return self._words

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {'; '.join(self._words.splitlines())}>"

    def _repr_html_(self) -> str:
        return page(self._words, self._certificate())


class _Proved(_Answer):
    @property
    def certificate(self) -> Certificate:
        """The proof, for `check`, `explain`, `plot` and `export`."""
        certificate = self._certificate()
        assert certificate is not None
        return certificate


@dataclass(frozen=True, repr=False)
class Count(_Proved):
    """The answer of `count`. It is true if there is a root in the region."""

    count: int
    """The roots in the region."""
    border: int | None
    """The roots on a complex region's border. None for an interval, a polygon or a condition."""
    outside: int | None
    """The roots beyond the region and its border, where it has one."""
    degree: int
    method: str
    """The method that ran."""

    def __bool__(self) -> bool:
        return self.count > 0


@dataclass(frozen=True, repr=False)
class Bound(_Proved):
    """The answer of `bound`."""

    bound: int
    """The roots, with multiplicity, are this many or fewer by an even number."""
    exact: bool
    """Whether the bound is 0 or 1, and so is the count."""
    method: str


@dataclass(frozen=True, repr=False)
class Stability(_Proved):
    """The answer of `stable`, which is true if that is. Roots count with multiplicity."""

    stable: bool
    verdict: Literal["stable", "marginal", "unstable"]
    """Marginal if no root is astray, and those on the border are simple."""
    inside: int
    """The roots in the open left half-plane, or in the open unit disc."""
    border: int
    outside: int
    criterion: Literal["hurwitz", "schur", "outside"]
    cancelled_unstable: int
    """The roots that cancelled from a quotient and are not stable. The verdict leaves them out."""

    def __bool__(self) -> bool:
        return self.stable


@dataclass(frozen=True, repr=False)
class Isolation(_Proved):
    """The answer of `isolate`. It iterates over its roots."""

    roots: tuple[RealRoot, ...] | tuple[ComplexRoot, ...]
    """Every distinct root in the region, in order. Their enclosures are disjoint."""

    def __len__(self) -> int:
        return len(self.roots)

    def __iter__(self) -> Iterator[RealRoot | ComplexRoot]:
        return iter(self.roots)


@dataclass(frozen=True, repr=False)
class Decision(_Answer):
    """The answer of `prove`, which is true if the statement is."""

    holds: bool
    counterexample: Fraction | Irrational | None
    """Where a "for all" fails. It is rational if any such point is."""
    example: Fraction | Irrational | None
    """Where an "exists" holds."""
    undefined: bool
    """Whether the formula divides by zero at the counterexample."""

    @property
    def certificate(self) -> Certificate | None:
        """The proof of a true statement."""
        return self._certificate()

    def __bool__(self) -> bool:
        return self.holds


@dataclass(frozen=True, repr=False)
class Solution(_Proved):
    """The answer of `solve` and `stable_for`. It is true unless the set is empty."""

    pieces: tuple[Piece, ...]
    """Sorted, disjoint and maximal."""

    def __bool__(self) -> bool:
        return bool(self.pieces)


@dataclass(frozen=True, repr=False)
class Counts(_Proved):
    """The answer of `count_for`."""

    pieces: tuple[CountedPiece, ...]
    """They cover the range from left to right, and neighbours differ in their counts."""


# From the tuples of `python/src/value.rs`.


def number(raw: Any) -> Fraction | Irrational:
    if len(raw) == 2:
        return Fraction(*raw)
    polynomial, low, high, approx = raw
    return Irrational(polynomial, Fraction(*low), Fraction(*high), Decimal(approx))


def ends(raw: Any) -> tuple[End, End, bool, bool]:
    low, high = (end if isinstance(end, float) else number(end) for end in raw[:2])
    return low, high, raw[2], raw[3]


def root(raw: Any) -> Any:
    if len(raw) == 4:
        multiplicity, approx, low, high = raw
        return RealRoot(Decimal(approx), multiplicity, Fraction(*low), Fraction(*high))
    multiplicity, real, imaginary, x, y, radius = raw
    centre = (Fraction(*x), Fraction(*y))
    return ComplexRoot((Decimal(real), Decimal(imaginary)), multiplicity, centre, Fraction(*radius))
