"""Prints FLINT's count of distinct roots and the seconds it took: flint_count.py REGION FILE.

FILE lists the coefficients from the constant term up. This runs as a process of its own, so that
it can be stopped at the time limit.
"""

import ctypes
import sys
import time
from pathlib import Path
from typing import Any

import flint


def real_roots(terms: list[int]) -> tuple[int, float]:
    """By Descartes' rule on the square-free part, which python-flint does not expose."""
    libraries = Path(flint.__file__).parent.parent / "python_flint.libs"
    library = ctypes.CDLL(str(next(libraries.glob("libflint*"))))
    library.fmpz_poly_num_real_roots_vca.restype = ctypes.c_long
    # An fmpz_poly_struct is a pointer and two lengths, all zero in the zero polynomial.
    p, derivative, common, part = ((ctypes.c_long * 3)() for _ in range(4))
    library.fmpz_poly_set_str(p, f"{len(terms)}  {' '.join(map(str, terms))}".encode())
    start = time.perf_counter()
    library.fmpz_poly_derivative(derivative, p)
    library.fmpz_poly_gcd(common, p, derivative)
    library.fmpz_poly_div(part, p, common)
    count = library.fmpz_poly_num_real_roots_vca(part)
    return count, time.perf_counter() - start


def complex_roots(terms: list[int], region: str) -> tuple[int, float]:
    p = flint.fmpz_poly(terms)
    start = time.perf_counter()
    roots: list[Any] = p.complex_roots()  # pairs with a multiplicity, whatever the stubs say
    seconds = time.perf_counter() - start
    if region == "disc:0,1":
        return sum(abs(z) < 1 for z, _ in roots), seconds
    return sum(z.imag > 0 if region == "upper" else z.real < 0 for z, _ in roots), seconds


def main() -> None:
    sys.set_int_max_str_digits(0)
    region, file = sys.argv[1:]
    terms = [int(word) for word in Path(file).read_text().split()]
    print(*(real_roots(terms) if region == "real" else complex_roots(terms, region)))


if __name__ == "__main__":
    main()
