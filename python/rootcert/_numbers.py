"""The exact value of a number of any library, and its spelling for the reader."""

from __future__ import annotations

import math
import numbers
import operator
import sys
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, Union

from . import _native
from ._errors import InputError, over_the_limit, wrong_type
from ._limits import DEFAULT, Limits

# The numerator and the denominator of the real part, and then of the imaginary part.
Parts = tuple[int, int, int, int]
# What the compiled part takes. The float is finite.
Exact = Union[int, float, Parts]

# Python may be set to refuse the `str` of an integer with over 640 digits.
_MOST_BITS_FOR_STR = 2000


@lru_cache(maxsize=4096)
def _is_subclass(kind: type, module: str, names: tuple[str, ...]) -> bool:
    classes = (getattr(sys.modules.get(module), name, None) for name in names)
    return any(isinstance(base, type) and issubclass(kind, base) for base in classes)


def is_a(value: object, module: str, *names: str) -> bool:
    """Whether it is of one of a library's classes. One that is not imported has made no object."""
    kind: type = type(value)
    return _is_subclass(kind, module, names)


def _not_finite(is_nan: bool) -> InputError:
    return InputError(f"a number is {'NaN' if is_nan else 'infinite'}, and has no exact value")


def _require_digits(digits: float, limits: Limits) -> None:
    if digits > limits.digits:
        raise over_the_limit("the number of digits in a number", "digits", limits.digits)


def _binary(mantissa: int, exponent: int, limits: Limits) -> tuple[int, int]:
    _require_digits(abs(exponent) * 3 // 10, limits)
    return (mantissa << exponent, 1) if exponent >= 0 else (mantissa, 1 << -exponent)


def _ratio(x: Any, limits: Limits) -> tuple[int, int]:
    if type(x) is Fraction:
        return x.numerator, x.denominator
    if isinstance(x, bool) or is_a(x, "numpy", "bool_", "timedelta64"):
        raise wrong_type("a number", x, "if it is meant as one, convert it with int()")
    if isinstance(x, numbers.Integral):
        return operator.index(x), 1
    if is_a(x, "sympy", "Rational") or is_a(x, "flint", "fmpq"):
        return int(x.p), int(x.q)
    if is_a(x, "flint", "fmpz"):
        return int(x), 1
    if is_a(x, "sympy", "Float") or is_a(x, "mpmath", "mpf"):
        sign, mantissa, exponent, _ = x._mpf_
        if exponent and not mantissa:
            raise _not_finite(math.isnan(x))
        return _binary(-int(mantissa) if sign else int(mantissa), int(exponent), limits)
    if is_a(x, "sympy", "Number"):
        raise _not_finite(x.is_infinite is not True)
    if is_a(x, "flint", "arb"):
        if not (x.is_exact() and x.is_finite()):
            raise InputError("a ball is not one finite number: give its midpoint, x.mid()")
        mantissa, exponent = x.man_exp()
        return _binary(int(mantissa), int(exponent), limits)
    if isinstance(x, Decimal) and x.is_finite():
        _require_digits(abs(int(x.as_tuple().exponent)), limits)
    if not hasattr(x, "as_integer_ratio"):
        raise wrong_type("a number", x, "give an int, a Fraction, a Decimal, a float or a complex")
    try:
        numerator, denominator = x.as_integer_ratio()
    except (ValueError, OverflowError) as error:
        raise _not_finite(isinstance(error, ValueError)) from None
    return operator.index(numerator), operator.index(denominator)


def parts(x: Any, limits: Limits) -> Parts:
    """The exact value. Nothing is rounded, so a float is its binary value."""
    is_complex = isinstance(x, numbers.Complex) and not isinstance(x, numbers.Real)
    if is_complex or is_a(x, "flint", "acb"):
        value = (*_ratio(x.real, limits), *_ratio(x.imag, limits))
    else:
        value = (*_ratio(x, limits), 0, 1)
    _require_digits(max(map(int.bit_length, value)) * 3 // 10, limits)
    return value


def are_plain(entries: list[Any]) -> bool:
    """Whether the compiled part takes these as they are, which is far quicker."""
    for x in entries:
        if type(x) is not int and not (type(x) is float and math.isfinite(x)):
            return False
    return True


def _whole(n: int) -> str:
    return str(n) if n.bit_length() <= _MOST_BITS_FOR_STR else _native.decimal(n)


def _fraction(numerator: int, denominator: int) -> str:
    return _whole(numerator) + ("" if denominator == 1 else f"/{_whole(denominator)}")


def as_entry(value: Parts) -> str:
    """For a list, where brackets around a number would have a second reading."""
    real = _fraction(value[0], value[1])
    return f"complex({real}, {_fraction(value[2], value[3])})" if value[2] else real


def as_operand(value: Parts) -> str:
    text = as_entry(value)
    return text if text.isdigit() else f"({text})"


def exact(number: object) -> str:
    """A number's exact value, to be put into the text of a polynomial, a formula or a region.

    In a text `0.1` is 1/10, which the float is not.

    >>> f"disc:0,{exact(0.1)}"
    'disc:0,(3602879701896397/36028797018963968)'
    """
    return as_operand(parts(number, DEFAULT))
