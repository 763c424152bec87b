"""Times the Python package beside SymPy, python-flint and numpy.roots, in one process.

The package must be installed. Each program gets the same random polynomials, already as its own
objects, and counts their distinct roots. An exact peer that contradicts rootcert ends the run.
"""

# mypy: disable-error-code="import-untyped"

import argparse
import ctypes
import random
import signal
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from types import FrameType
from typing import Any

import flint
import numpy
import rootcert
import sympy

from families import Poly, chebyshev, dense, laguerre, mandelbrot, mignotte, product, wilkinson

Call = Callable[[], int]
# The degree, and how many polynomials of it.
SAMPLES = {5: 100, 10: 100, 100: 10, 1000: 2}


def by_rootcert(terms: Poly, region: str) -> Call:
    return lambda: rootcert.count(terms, region, distinct=True, order="lowest-first").count


def by_sympy(terms: Poly, region: str) -> Call | None:
    p = sympy.Poly(terms[::-1], sympy.Symbol("x"))
    return (lambda: int(p.count_roots())) if region == "real" else None


def by_flint(terms: Poly, region: str) -> Call:
    p: Any = flint.fmpz_poly(terms)
    if region == "real":
        return lambda: sum(z.imag.is_zero() for z, _ in p.complex_roots())
    return lambda: sum(z.real < 0 for z, _ in p.complex_roots())


@cache
def flint_library() -> ctypes.CDLL:
    folder = Path(flint.__file__).parent.parent / "python_flint.libs"
    return ctypes.CDLL(str(next(folder.glob("libflint*"))))


def by_flint_in_c(terms: Poly, region: str) -> Call | None:
    """FLINT's own count, which python-flint does not expose. It needs a square-free polynomial."""
    library, p = flint_library(), (ctypes.c_long * 3)()
    library.fmpz_poly_set_str(p, f"{len(terms)}  {' '.join(map(str, terms))}".encode())
    # Its default is the quicker at low degree, and Descartes' rule by far at high degree.
    count = library["fmpz_poly_num_real_roots" + ("_vca" if len(terms) > 20 else "")]
    count.restype = ctypes.c_long
    return partial(count, p) if region == "real" else None


def by_numpy(terms: Poly, region: str) -> Call:
    p = numpy.array(terms[::-1], dtype=float)
    if region == "real":
        return lambda: int(numpy.count_nonzero(numpy.roots(p).imag == 0))
    return lambda: int(numpy.count_nonzero(numpy.roots(p).real < 0))


PEERS: dict[str, Callable[[Poly, str], Call | None]] = {
    "SymPy": by_sympy,
    "python-flint": by_flint,
    "FLINT in C": by_flint_in_c,
    "NumPy": by_numpy,
}


@dataclass
class Timed:
    seconds: float
    counts: list[int] | None
    """None if the time ran out, and then `seconds` is a lower bound."""


def out_of_time(_number: int, _frame: FrameType | None) -> None:
    raise TimeoutError


def timed(calls: list[Call], limit: float) -> Timed:
    """CPU time for one call, over all threads: the best of 7 rounds, or of those in a second."""
    rounds: list[Timed] = []
    while len(rounds) < 7 and sum(one.seconds for one in rounds) * len(calls) < 1:
        start = time.process_time()
        signal.setitimer(signal.ITIMER_REAL, limit)
        try:
            counts = [call() for call in calls]
        except TimeoutError:
            rounds = rounds or [Timed((time.process_time() - start) / len(calls), None)]
            break
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
        rounds.append(Timed((time.process_time() - start) / len(calls), counts))
    return min(rounds, key=lambda one: one.seconds)


def row(region: str, degree: int, limit: float) -> list[str]:
    source = random.Random(degree)
    polynomials = [dense(source, degree) for _ in range(SAMPLES[degree])]
    own = timed([by_rootcert(terms, region) for terms in polynomials], limit)
    if own.counts is None:
        raise SystemExit(f"rootcert took more than {limit:g} s")
    cells = [f"`{region}`", f"{degree:,}", f"{own.seconds * 1e6:,.0f} µs"]
    for name, peer in PEERS.items():
        calls = [call for terms in polynomials if (call := peer(terms, region))]
        if not calls:
            cells.append("")
            continue
        found = timed(calls, limit)
        ratio = f"{'' if found.counts else '> '}{found.seconds / own.seconds:,.1f}"
        wrong = sum(a != b for a, b in zip(found.counts or [], own.counts))
        if wrong and name != "NumPy":
            raise SystemExit(f"{name} contradicts rootcert at degree {degree}")
        cells.append(f"{ratio}, {wrong} wrong" if wrong else ratio)
    return cells


def where_numpy_is_wrong() -> list[list[str]]:
    """Only degrees at which a double holds every coefficient, so that the input is the same."""
    families: list[tuple[str, str, Callable[[int], Poly]]] = [
        ("(x - 1)ⁿ", "real", lambda n: product(*[[-1, 1]] * n)),
        ("(x² + 1)(x + 1)ⁿ⁻²", "left", lambda n: product([1, 0, 1], *[[1, 1]] * (n - 2))),
        ("Mignotte", "real", mignotte),
        ("Chebyshev", "real", chebyshev),
        ("Mandelbrot", "real", mandelbrot),
        ("Wilkinson", "real", wilkinson),
        ("Laguerre", "real", laguerre),
    ]
    rows = []
    for name, region, family in families:
        members = {len(p) - 1: p for p in map(family, range(3, 101))}
        held = {n: p for n, p in members.items() if all(float(c) == c for c in p)}
        counts = {
            n: (by_numpy(p, region)(), rootcert.count(p, region, order="lowest-first").count)
            for n, p in held.items()
        }
        wrong = [(n, *pair) for n, pair in counts.items() if pair[0] != pair[1]]
        first = "degree {}: {} for {}".format(*wrong[0]) if wrong else ""
        rows.append([name, f"`{region}`", f"{len(wrong)} of {len(held)}", first])
    return rows


def show(cells: list[str]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=10, help="seconds for a round")
    limit = parser.parse_args().limit
    signal.signal(signal.SIGALRM, out_of_time)
    show(["Region", "Degree", "rootcert", *PEERS])
    show(["---", *["---:"] * (len(PEERS) + 2)])
    for region in ("real", "left"):
        for degree in SAMPLES:
            show(row(region, degree, limit))
    print()
    show(["Polynomial", "Region", "Degrees at which NumPy is wrong", "The first"])
    show(["---", "---", "---:", "---"])
    for cells in where_numpy_is_wrong():
        show(cells)


if __name__ == "__main__":
    main()
