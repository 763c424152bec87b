"""Sequences of Python's own numbers."""

from __future__ import annotations

import array
import math
from collections import deque
from decimal import Decimal
from fractions import Fraction
from typing import Any

import pytest
from reading import read

import rootcert
from rootcert import InputError, LimitError, Limits

TENTH = Fraction(3602879701896397, 2**55)


@pytest.mark.parametrize(
    ("given", "value"),
    [
        (-7, -7),
        (2**63, 2**63),
        (-(2**63), -(2**63)),
        (-(10**400), -(10**400)),
        (Fraction(-22, 7), Fraction(-22, 7)),
        (Decimal("0.1"), Fraction(1, 10)),
        (Decimal("-1.5E+30"), -15 * 10**29),
        (0.1, TENTH),
        (-0.0, 0),
        (5e-324, Fraction(1, 2**1074)),
        (2.0**1023, 2**1023),
        (0.1 - 2j, (TENTH, -2)),
        (3 + 0j, 3),
    ],
    ids=lambda value: type(value).__name__,
)
def test_a_number_is_its_exact_value(given: Any, value: Any) -> None:
    assert read([given, 1], order="lowest-first") == [value, 1]
    assert read([Fraction(1), given], order="highest-first") == [value, 1]
    assert read(f"x + {rootcert.exact(given)}") == [value, 1]
    negative = (-value[0], -value[1]) if isinstance(value, tuple) else -value
    assert read([[given]], roots="eigenvalues") == [negative, 1]


def test_an_exact_number_is_one_operand() -> None:
    assert read(f"x + {rootcert.exact(-0.5)}^2") == [Fraction(1, 4), 1]
    assert rootcert.count([-0.1, 1], f"[{rootcert.exact(0.1)},1]", order="lowest-first").count == 1
    assert rootcert.count([-0.1, 1], "[0,0.1]", order="lowest-first").count == 0
    assert rootcert.count("z - i", f"disc:{rootcert.exact(0.5j)},{rootcert.exact(0.5)}").border == 1


def test_numbers_too_long_for_pythons_str() -> None:
    long = 7**6000
    found = rootcert.isolate([[long]], roots="eigenvalues")
    assert isinstance(found.roots[0], rootcert.RealRoot)
    assert found.roots[0].low <= long <= found.roots[0].high
    assert rootcert.count([-long, 1], f"[{rootcert.exact(long)},inf)", order="lowest-first")
    assert not rootcert.count([-long, 1], f"({rootcert.exact(long)},inf)", order="lowest-first")


@pytest.mark.parametrize("kind", [list, tuple, deque, lambda x: array.array("d", x)])
def test_both_orders_of_any_sequence(kind: Any) -> None:
    assert read(kind([0, 1, 2, 3]), order="highest-first") == [3, 2, 1]
    assert read(kind([0, 1, 2, 3, 0]), order="lowest-first") == [0, 1, 2, 3]


def test_the_list_is_left_as_it_was() -> None:
    coefficients = [1, 2, 3]
    rootcert.count(coefficients, order="highest-first")
    assert coefficients == [1, 2, 3]


@pytest.mark.parametrize(
    ("entry", "kind", "cause"),
    [
        (math.nan, InputError, "NaN"),
        (math.inf, InputError, "infinite"),
        (complex(1, -math.inf), InputError, "infinite"),
        (complex(math.nan, 0), InputError, "NaN"),
        (Decimal("sNaN"), InputError, "NaN"),
        (Decimal("-Infinity"), InputError, "infinite"),
        (Decimal("1e999999999"), LimitError, r"Limits\(digits="),
        (Decimal("1e-999999999"), LimitError, r"Limits\(digits="),
        (True, TypeError, "bool"),
        ("2", TypeError, "str"),
        (None, TypeError, "NoneType"),
        ([1], TypeError, "list"),
        ((1, 1, 0, 1), TypeError, "tuple"),
    ],
)
def test_what_is_no_number_is_named(entry: object, kind: type[Exception], cause: str) -> None:
    with pytest.raises(kind, match=cause):
        rootcert.count([1, entry], order="highest-first")


@pytest.mark.parametrize(
    ("polynomial", "options", "kind", "cause"),
    [
        ([1, 0, -2], {}, InputError, 'needs order="highest-first" or order="lowest-first"'),
        ("[1, 0, -2]", {}, InputError, 'needs order="highest-first" or order="lowest-first"'),
        ([1, 2], {"order": "descending"}, InputError, "descending"),
        ([], {"order": "lowest-first"}, InputError, "no coefficients"),
        ([0, 0.0], {"order": "lowest-first"}, InputError, "zero"),
        ([1, 2], {"order": "lowest-first", "roots": "poles"}, InputError, "no quotient"),
        (([1, 2], [1, 3]), {}, InputError, "list of lists"),
        ([[1, 2], [3]], {"roots": "eigenvalues"}, InputError, "not square"),
        ([1, 2], {"roots": "eigenvalues"}, InputError, "not square"),
        ("1/(x - 1)", {}, InputError, 'needs roots="poles" or roots="zeros"'),
        ("x^2 + y", {}, InputError, "polynomial, column 7: two variables"),
        ("x", {"region": "[2,1]"}, InputError, "region, column 1: the ends are reversed"),
        ("x", {"region": (0, 1)}, TypeError, "tuple"),
        ("x", {"method": "sturm"}, InputError, "distinct=True"),
        ("x", {"method": "newton"}, InputError, "newton"),
        ({0: 1, 2: 1}, {"order": "lowest-first"}, TypeError, "dict"),
        ({1, 2}, {"order": "lowest-first"}, TypeError, "set"),
        (b"12", {"order": "lowest-first"}, TypeError, "bytes"),
        (5, {}, TypeError, "int"),
        (range(10**12), {"order": "lowest-first"}, LimitError, r"Limits\(degree="),
        ("(x+1)^99999999", {}, LimitError, r"limits=Limits\(degree=\.\.\.\) raises it"),
        ([10**9, 1], {"order": "lowest-first", "limits": Limits(digits=5)}, LimitError, "digits"),
        ([99] * 9, {"order": "lowest-first", "limits": Limits(size=9)}, LimitError, "size"),
    ],
)
def test_a_refusal_names_its_cause(
    polynomial: object, options: dict[str, Any], kind: type[Exception], cause: str
) -> None:
    with pytest.raises(kind, match=cause):
        rootcert.count(polynomial, **options)


def test_warnings_point_at_the_callers_line() -> None:
    with pytest.warns(rootcert.ReadingWarning, match="seems to be rounded") as caught:
        found = rootcert.count("[1.0000 -0.6667 0.1111]", order="highest-first")
    assert (found.read_as, caught[0].filename) == ("x^2 - 0.6667*x + 0.1111", __file__)
