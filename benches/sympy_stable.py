"""Finds with SymPy the K for which a(s) + K b(s) is stable, by the Hurwitz determinants.

The argument is a JSON file of the two lists of coefficients, constant term first. The first is longer,
and its last entry is positive. It prints the seconds without starting, and the ends of the range.
"""

import json
import sys
import time
from pathlib import Path

import sympy  # type: ignore[import-untyped]


def main() -> None:
    a, b = json.loads(Path(sys.argv[1]).read_text())
    start = time.perf_counter()
    k = sympy.Symbol("K", real=True)
    terms = [sympy.Poly(c + k * d, k) for c, d in zip(a, [*b, 0], strict=True)][::-1]
    zero, one = sympy.Poly(0, k), sympy.Poly(1, k)
    # In the fraction-free Routh table, each row begins with a Hurwitz determinant.
    above, row, firsts = terms[0::2], terms[1::2], [one, one]
    stable = sympy.Reals
    while row:
        stable &= sympy.Union(*sympy.solve_poly_inequality(row[0], ">"))
        pairs = zip(above[1:], [*row[1:], zero], strict=False)
        below = [(row[0] * x - above[0] * y).exquo(firsts[-2]) for x, y in pairs]
        firsts.append(row[0])
        above, row = row, below
    seconds = time.perf_counter() - start
    print(json.dumps([seconds, sorted(float(end) for end in stable.boundary)]))


if __name__ == "__main__":
    main()
