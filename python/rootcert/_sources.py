"""From the user's objects to what the compiled part reads.

An object becomes its coefficients, or else a text with exact numbers, such as `tf([1], [1, 1/2])`.
So bases, domains, quotients and characteristic polynomials are all left to the library's reader.
"""

from __future__ import annotations

import sys
from collections.abc import Collection, Iterable, Sequence
from typing import Any, Optional, Union

from ._errors import InputError, over_the_limit, wrong_type
from ._limits import Limits
from ._numbers import Exact, are_plain, as_entry, as_operand, is_a, parts
from ._symbolic import Writer, parameter_letter

# With the name of its argument, if the user wrote it.
Text = tuple[str, Optional[str]]
# The text, or the coefficients from the constant term up; the order and the roots that the text
# needs; whether time is discrete; and warnings.
Source = tuple[Union[Text, list[Exact]], Optional[str], Optional[str], Optional[bool], list[str]]

HIGHEST, LOWEST = "highest-first", "lowest-first"
_SERIES = ["Polynomial", "Chebyshev", "Legendre", "Hermite", "HermiteE", "Laguerre"]
_SYMPY_SYSTEMS = "sympy.physics.control.lti"


def _is_sequence(value: object) -> bool:
    # Python 3.9 does not count an array as a sequence.
    is_text = isinstance(value, (str, bytes, bytearray))
    return (isinstance(value, Sequence) or is_a(value, "array", "array")) and not is_text


def _is_expression(value: object) -> bool:
    return is_a(value, "sympy", "Basic") and not is_a(value, "sympy", "Number")


def _several_channels() -> InputError:
    return InputError(
        "this transfer function has several inputs or outputs: give one entry, or a state-space"
        " model"
    )


class Reader:
    """Reads the objects of one question."""

    def __init__(
        self,
        limits: Limits,
        order: str | None = None,
        roots: str | None = None,
        parameter: str | None = None,
    ) -> None:
        if order not in (None, HIGHEST, LOWEST):
            raise InputError(f'order is {order!r}, and must be "{HIGHEST}" or "{LOWEST}"')
        if roots not in (None, "poles", "zeros", "eigenvalues"):
            raise InputError(f'roots is {roots!r}, and must be "poles", "zeros" or "eigenvalues"')
        self.limits, self.order, self.roots, self.parameter = limits, order, roots, parameter
        self.warnings: list[str] = []
        self._writer: Writer | None = None
        self._length = 0

    def region(self, value: Any, argument: str = "region") -> Text:
        if isinstance(value, str):
            return value, argument
        if is_a(value, "sympy", "Interval"):
            low = "-inf" if value.is_left_unbounded else self._entry(value.start)
            high = "inf" if value.is_right_unbounded else self._entry(value.end)
            opening, closing = "(" if value.left_open else "[", ")" if value.right_open else "]"
            return f"{opening}{low}, {high}{closing}", None
        if is_a(value, "sympy", "FiniteSet") and len(value) == 1:
            # This is what SymPy makes of Interval(a, a).
            point = self._entry(value.args[0])
            return f"[{point}, {point}]", None
        if is_a(value, "sympy.sets.fancysets", "Complexes"):
            return "plane", None
        if is_a(value, "sympy.logic.boolalg", "Boolean"):
            return self.formula(value, argument)
        raise wrong_type(argument, value, 'give a text such as "[0,1)", or an Interval of SymPy')

    def formula(self, value: Any, argument: str) -> Text:
        if isinstance(value, str):
            return value, argument
        if is_a(value, "sympy.logic.boolalg", "Boolean"):
            return Writer(self.limits, None, self.warnings).text(value), None
        hint = ", such as Eq(a, b) for a == b" if isinstance(value, bool) else ""
        raise wrong_type(argument, value, f"give a text, or a relation of SymPy{hint}")

    def source(self, value: Any) -> Source:
        """A polynomial, a quotient, a matrix or a system."""
        if isinstance(value, str):
            return (value, "polynomial"), self.order, self.roots, None, self.warnings
        if type(value) in (list, tuple):
            return self._sequence(value)
        for library in (self._numpy, self._flint, self._sympy, self._system):
            source = library(value)
            if source is not None:
                return source
        if _is_sequence(value):
            return self._sequence(value)
        raise wrong_type(
            "the polynomial",
            value,
            "give a text, a list, a polynomial, a matrix or a linear system",
        )

    # The kinds of source.

    def _sequence(self, entries: Sequence[Any]) -> Source:
        if self.roots == "eigenvalues":
            return self._matrix(entries)
        self._require_length(len(entries))
        entries = list(entries)
        if not entries:
            raise InputError("the list has no coefficients")
        if isinstance(entries[0], (list, tuple)):
            raise InputError(
                'a list of lists: a matrix needs roots="eigenvalues", and many polynomials go to'
                " count_many or stable_many"
            )
        if self.order is None:
            raise InputError(f'a list needs order="{HIGHEST}" or order="{LOWEST}"')
        return self._coefficients(entries, self.order)

    def _coefficients(self, entries: list[Any], order: str) -> Source:
        self._require_polynomial(order)
        lowest_first = entries if order == LOWEST else entries[::-1]
        if self.parameter is None and are_plain(entries):
            return lowest_first, None, None, None, self.warnings
        if self.parameter is None and not any(map(_is_expression, entries)):
            return [parts(x, self.limits) for x in lowest_first], None, None, None, self.warnings
        return (self._list(entries or [0]), None), order, None, None, self.warnings

    def _matrix(self, rows: Any, is_discrete: bool | None = None) -> Source:
        if self.roots not in (None, "eigenvalues"):
            raise InputError(f'a matrix has eigenvalues: leave out roots="{self.roots}"')
        if self.order is not None:
            raise InputError(
                "a matrix has no order: many polynomials go to count_many or stable_many"
            )
        size = len(rows)
        for row in rows:
            if not (_is_sequence(row) or is_a(row, "numpy", "ndarray")) or len(row) != size:
                raise InputError("the matrix is not square")
        self._require_length(size * size)
        if size == 0:
            return ("1", None), None, None, is_discrete, self.warnings
        text = f"[{', '.join(map(self._list, rows))}]"
        return (text, None), None, "eigenvalues", is_discrete, self.warnings

    def _state_space(self, rows: Any, is_discrete: bool | None) -> Source:
        if self.roots == "zeros":
            raise InputError("only the poles of a state-space model are read, and not its zeros")
        self.roots = self.order = None
        return self._matrix(rows, is_discrete)

    def _expression(self, text: str, is_discrete: bool | None = None) -> Source:
        if self.roots == "eigenvalues":
            raise InputError('this is no matrix: leave out roots="eigenvalues"')
        return (text, None), None, self.roots, is_discrete, self.warnings

    def _quotient(self, name: str, arguments: list[str], is_discrete: bool | None) -> Source:
        self._require_order(HIGHEST)
        variable = "z" if is_discrete else "s"
        return self._expression(f"{name}({', '.join(arguments)}, {variable})", is_discrete)

    # The libraries. Each gives None for what is not its own.

    def _numpy(self, value: Any) -> Source | None:
        if is_a(value, "numpy", "ndarray"):
            if value.size == 0 and value.shape != (0, 0):
                raise InputError("the array is empty")
            if value.ndim not in (1, 2):
                raise InputError(f"an array with {value.ndim} dimensions is no list or matrix")
            entries = self._array(value)
            return self._sequence(entries) if value.ndim == 1 else self._matrix(entries)
        if is_a(value, "numpy", "poly1d"):
            return self._coefficients(self._array(value.coeffs), HIGHEST)
        for name in _SERIES:
            if is_a(value, "numpy.polynomial", name):
                return self._series(name, value)
        return None

    def _series(self, name: str, value: Any) -> Source:
        coefficients, domain, window = map(self._array, (value.coef, value.domain, value.window))
        if domain[0] == domain[1] or window[0] == window[1]:
            raise InputError("the domain or the window of the series is a single point")
        self._require_polynomial(LOWEST)
        domain_text, window_text = self._list(domain), self._list(window)
        if name == "Polynomial" and domain_text == window_text:
            return self._coefficients(coefficients, LOWEST)
        arguments = f"{self._list(coefficients)}, domain={domain_text}, window={window_text}"
        return self._expression(f"{name}({arguments})")

    def _flint(self, value: Any) -> Source | None:
        if is_a(value, "flint", "fmpz_poly", "fmpq_poly", "arb_poly", "acb_poly"):
            self._require_length(len(value))
            entries = value.coeffs()
            is_whole = is_a(value, "flint", "fmpz_poly")
            return self._coefficients(list(map(int, entries)) if is_whole else entries, LOWEST)
        if is_a(value, "flint", "fmpz_mat", "fmpq_mat"):
            return self._matrix(value.tolist())
        if not is_a(value, "flint", "fmpz_mpoly", "fmpq_mpoly"):
            return None
        names = value.context().names()
        used = [name for name, degree in zip(names, value.degrees()) if degree > 0]
        if sum(name != self.parameter for name in used) > 1:
            raise InputError(f"there is one variable, and this polynomial has {', '.join(used)}")
        letters = [parameter_letter(name) if name == self.parameter else "x" for name in names]
        terms = []
        for exponents, coefficient in value.terms():
            powers = (f"*{letter}^{n}" for letter, n in zip(letters, exponents) if n)
            terms.append(as_operand(parts(coefficient, self.limits)) + "".join(powers))
        return self._expression(" + ".join(terms) or "0")

    def _sympy(self, value: Any) -> Source | None:
        if is_a(value, "sympy", "MatrixBase"):
            self._require_length(value.rows * value.cols)
            if value.rows == 0 < value.cols:
                raise InputError("the matrix is not square")
            if self.order is not None and 1 in value.shape:
                return self._sequence(list(value))
            return self._matrix(value.tolist())
        if is_a(value, "sympy", "Poly"):
            return self._polynomial_of_sympy(value, value.gens, value.domain)
        if is_a(value, "sympy.polys.rings", "PolyElement"):
            return self._polynomial_of_sympy(value, value.ring.symbols, value.ring.domain)
        if is_a(value, "sympy", "Eq"):
            # Without the brackets, x = 2 might be taken for a definition.
            return self._expression(f"({self._text(value.lhs)}) = {self._text(value.rhs)}")
        if is_a(value, "sympy", "Expr"):
            return self._expression(self._text(value))
        if is_a(value, "sympy.logic.boolalg", "Boolean"):
            raise InputError("a relation is no polynomial: prove and solve take it")
        return None

    def _polynomial_of_sympy(self, value: Any, generators: Sequence[Any], domain: Any) -> Source:
        self._require_polynomial(HIGHEST)
        ground = domain
        while ground.is_Composite:
            ground = ground.domain
        if ground.is_FiniteField:
            raise InputError(f"the coefficients are in {ground}, and are not complex numbers")
        symbols = [g for g in generators if not g.is_number]
        if not all(is_a(g, "sympy", "Symbol") for g in symbols):
            raise InputError("a generator of this polynomial is not a symbol")
        variables = [symbol for symbol in symbols if symbol.name != self.parameter]
        is_dense = is_a(value, "sympy", "Poly") and len(generators) == len(variables) == 1
        if is_dense and (domain.is_ZZ or domain.is_QQ):
            self._text(variables[0])  # Warns of its assumptions.
            entries = value.all_coeffs()
            return self._coefficients(list(map(int, entries)) if domain.is_ZZ else entries, HIGHEST)
        return self._expression(self._text(value.as_expr(), variables or None))

    def _system(self, value: Any) -> Source | None:
        if is_a(value, "control", "StateSpace", "TransferFunction"):
            is_discrete = None if value.dt is None else bool(value.dt > 0)
            if is_a(value, "control", "StateSpace"):
                return self._state_space(self._array(value.A), is_discrete)
            if not value.issiso():
                raise _several_channels()
            sides = [self._row(value.num[0][0]), self._row(value.den[0][0])]
            return self._quotient("tf", sides, is_discrete)
        if is_a(value, "scipy.signal", "lti", "dlti"):
            is_discrete = is_a(value, "scipy.signal", "dlti")
            if is_a(value, "scipy.signal", "StateSpace"):
                return self._state_space(self._array(value.A), is_discrete)
            if is_a(value, "scipy.signal", "TransferFunction"):
                sides = [self._row(value.num), self._row(value.den)]
                return self._quotient("tf", sides, is_discrete)
            zeros, poles = self._row(value.zeros), self._row(value.poles)
            gain = self._array(sys.modules["numpy"].ravel(value.gain))
            if len(gain) != 1:
                raise _several_channels()
            return self._quotient("zpk", [zeros, poles, self._entry(gain[0])], is_discrete)
        if is_a(value, _SYMPY_SYSTEMS, "LinearTimeInvariant"):
            return self._system_of_sympy(value)
        return None

    def _system_of_sympy(self, value: Any) -> Source:
        """These do not say which kind of time they are in."""
        if is_a(value, _SYMPY_SYSTEMS, "Series", "Parallel", "Feedback"):
            value = value.doit()
        if is_a(value, _SYMPY_SYSTEMS, "StateSpace"):
            return self._state_space(value.state_matrix.tolist(), None)
        if not is_a(value, _SYMPY_SYSTEMS, "TransferFunction"):
            raise _several_channels()
        top, bottom = (self._text(side, [value.var]) for side in (value.num, value.den))
        return self._expression(f"tf({top}, {bottom})")

    # Pieces of text.

    def _array(self, array: Any) -> list[Any]:
        """`tolist` keeps every value: a float wider than Python's stays NumPy's."""
        if array.dtype.kind not in "iufcO":
            raise TypeError(f"an array of {array.dtype} does not hold numbers")
        self._require_length(max(array.size, len(array)))
        if is_a(array, "numpy.ma", "MaskedArray") and array.mask.any():
            raise InputError("an entry is masked, and has no value")
        entries: list[Any] = array.tolist()
        return entries

    def _row(self, array: Any) -> str:
        if array.ndim > 1 and array.size != array.shape[-1]:
            raise _several_channels()
        return self._list(self._array(array.ravel()))

    def _list(self, entries: Iterable[Any]) -> str:
        return f"[{', '.join(map(self._entry, entries))}]"

    def _entry(self, x: Any) -> str:
        text = self._text(x, ()) if _is_expression(x) else as_entry(parts(x, self.limits))
        self._length += len(text)
        if self._length > self.limits.size:
            raise over_the_limit("the number of digits in all entries", "size", self.limits.size)
        return text

    def _text(self, expression: Any, variables: Collection[Any] | None = None) -> str:
        if self._writer is None:
            self._writer = Writer(self.limits, self.parameter, self.warnings)
        return self._writer.text(expression, variables)

    # Refusals.

    def _require_length(self, length: int) -> None:
        if length - 1 > self.limits.degree:
            raise over_the_limit("the number of entries", "degree", self.limits.degree)

    def _require_order(self, own: str) -> None:
        if self.order is not None and self.order != own:
            raise InputError(f'this object is {own} by itself: leave out order="{self.order}"')

    def _require_polynomial(self, order: str) -> None:
        self._require_order(order)
        if self.roots is not None:
            raise InputError(f'this is no quotient or matrix: leave out roots="{self.roots}"')
