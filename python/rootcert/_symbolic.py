"""Writes SymPy's expressions and relations as text for the reader.

SymPy's own printer rounds floats and recurses, and a symbol's name may mean something else to the
reader. Here every compound is in brackets, and nothing is simplified.
"""

from __future__ import annotations

import sys
from collections.abc import Collection, Sequence
from typing import Any

from ._errors import InputError, over_the_limit
from ._limits import Limits
from ._numbers import as_operand, parts

_FUNCTIONS = {"Abs": "abs", "Min": "min", "Max": "max", "re": "Re", "im": "Im", "arg": "arg"}
_OPERATORS = {"Add": " + ", "Mul": "*", "And": " and ", "Or": " or ", "Implies": " -> "}
_CONSTANTS = {"I": "complex(0, 1)", "pi": "pi", "true": "true", "false": "false"}
# Whatever narrows a symbol to less than the reals implies one of these.
_ASSUMPTIONS = ["nonnegative", "nonpositive", "nonzero", "algebraic", "irrational", "imaginary"]


def parameter_letter(name: str) -> str:
    """The parameter's name in a text that is written here. No variable gets one of these."""
    return name if name in tuple("Kkabcgmpr") else "K"


def _joined(opening: str, separator: str, operands: Sequence[Any]) -> list[Any]:
    pieces = [piece for operand in operands for piece in (separator, operand)]
    return [opening, *pieces[1:], ")"]


class Writer:
    """Writes the parts of one input, which share their variable and their parameter."""

    def __init__(self, limits: Limits, parameter: str | None, warnings: list[str]) -> None:
        self.limits, self.parameter, self.warnings = limits, parameter, warnings
        self.symbols: dict[bool, Any] = {}
        self.sympy = sys.modules["sympy"]

    def text(self, expression: Any, variables: Collection[Any] | None = None) -> str:
        """If `variables` are given, no other symbol may be the variable."""
        written, waiting, length = [], [expression], 0
        while waiting:
            piece = waiting.pop()
            if isinstance(piece, str):
                written.append(piece)
                length += len(piece)
                if length > self.limits.size:
                    raise over_the_limit("the expression's length", "size", self.limits.size)
            elif isinstance(piece, self.sympy.Symbol):
                waiting.append(self._name(piece, variables))
            else:
                waiting += reversed(self._pieces(piece))
        return "".join(written)

    def _name(self, symbol: Any, variables: Collection[Any] | None) -> str:
        name: str = symbol.name
        is_parameter = name == self.parameter
        if not is_parameter and variables is not None and symbol not in variables:
            raise InputError(f"the symbol {name} is neither the variable nor the parameter")
        if is_parameter not in self.symbols:
            self.symbols[is_parameter] = symbol
            if any(getattr(symbol, f"is_{fact}") for fact in _ASSUMPTIONS):
                self.warnings.append(f"the assumptions on {name} do not narrow the question")
        first = self.symbols[is_parameter]
        if first != symbol:
            names = " and ".join(sorted([first.name, name]))
            raise InputError(
                f"two symbols, {names}: there is one variable, and count_for and stable_for take"
                " one parameter beside it"
            )
        if is_parameter:
            return parameter_letter(name)
        return name if name in tuple("stuwxyz") else "x"

    def _pieces(self, node: Any) -> list[Any]:
        """One level of a node: text, and the nodes between it."""
        sympy = self.sympy
        if isinstance(node, sympy.Number):
            return [as_operand(parts(node, self.limits))]
        for name, text in _CONSTANTS.items():
            if node is getattr(sympy, name):
                return [text]
        # A subclass may mean something else, as the sum of matrices does.
        for name, operator in _OPERATORS.items():
            if type(node) is getattr(sympy, name):
                return _joined("(", operator, node.args)
        for name, function in _FUNCTIONS.items():
            if type(node) is getattr(sympy, name):
                return _joined(f"{function}(", ", ", node.args)
        if type(node) is sympy.Pow:
            return self._power(node.base, node.exp)
        if isinstance(node, sympy.Rel):
            return _joined("(", f" {node.rel_op} ", node.args)
        if type(node) is sympy.Not:
            return _joined("(not ", "", node.args)
        if type(node) is sympy.Equivalent:
            pairs = [_joined("(", " <-> ", pair) for pair in zip(node.args, node.args[1:])]
            return ["(", *[piece for pair in pairs for piece in (" and ", *pair)][1:], ")"]
        if type(node) is sympy.Xor:
            rest = [piece for operand in node.args[1:] for piece in (" <-> ", operand, "))")]
            return ["(not (" * (len(node.args) - 1), node.args[0], *rest]
        if node is sympy.zoo:
            raise InputError("a number is infinite, and has no exact value")
        raise InputError(f"SymPy's {type(node).__name__} is not read")

    def _power(self, base: Any, exponent: Any) -> list[Any]:
        if not isinstance(exponent, self.sympy.Number):
            raise InputError("an exponent is not a number: this is not a polynomial")
        top, bottom, _, _ = parts(exponent, self.limits)
        if bottom == 2:
            pieces = ["sqrt(", base, ")"]
        elif top % bottom == 0:
            pieces, top = [base], top // bottom
        else:
            raise InputError("an exponent is not a whole number: this is not a polynomial")
        if abs(top) != 1:
            pieces = ["(", *pieces, f"^{as_operand((abs(top), 1, 0, 1))})"]
        # SymPy has no other division. The reader would clear a negative power, and 1/s lose its pole.
        return pieces if top >= 0 else ["(1/", *pieces, ")"]
