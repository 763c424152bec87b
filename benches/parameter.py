"""Times `rootcert stable --for K` and its check beside SymPy and Z3.

Prints a Markdown table. It fails if a peer contradicts rootcert's range.
"""

import json
import math
import random
import sys
import tempfile
from fractions import Fraction
from pathlib import Path
from typing import Any

from compare import PROJECT, duration, print_line, size
from families import dense
from formulas import LIMIT, built_programs, timed
from rows import expression
from timing import Failure, peak_bytes, run


def family(degree: int) -> tuple[list[int], list[int]]:
    """A multiple of (x + 1)^n, which is stable, and the random polynomial that K multiplies."""
    scale = max(1, 2**32 // math.comb(degree, degree // 2))
    stable = [scale * math.comb(degree, k) for k in range(degree + 1)]
    return stable, dense(random.Random(1), degree - 1)


def inner(end: Any, side: str) -> Fraction:
    """A rational at an end of the range, or just inside it."""
    return Fraction(end if isinstance(end, str) else end[side])


def sympy_seconds(a: list[int], b: list[int], ends: list[Fraction], file: Path) -> float | None:
    file.write_text(json.dumps([a, b]))
    result = run([sys.executable, PROJECT / "benches/sympy_stable.py", file], LIMIT)
    if result is None:
        return None
    seconds, theirs = json.loads(result.output)
    if len(ends) != len(theirs) or not all(map(math.isclose, ends, theirs)):
        raise Failure(f"SymPy's range has the ends {theirs}")
    return float(seconds)


def z3_seconds(a: list[int], b: list[int], ends: list[Fraction], file: Path) -> float | None:
    """Z3 cannot eliminate the roots. It is given the range, and refutes a root x + iy with x >= 0."""

    def number(c: Fraction | int) -> str:
        return f"(/ ({'-' if c < 0 else '+'} 0.0 {abs(c.numerator)}.0) {c.denominator}.0)"

    lets, re, im = "", "0.0", "0.0"
    for c, d in zip(reversed(a), reversed([*b, 0]), strict=True):
        term = f"(+ {number(c)} (* K {number(d)}))"
        lets += f"(let ((u (+ (* x {re}) (- (* y {im})) {term})) (v (+ (* x {im}) (* y {re})))) "
        re, im = "u", "v"
    file.write_text(
        "(set-logic QF_NRA) (declare-const K Real) (declare-const x Real) (declare-const y Real)"
        f"(assert (< {number(ends[0])} K {number(ends[1])})) (assert (>= x 0.0))"
        f"(assert {lets} (and (= u 0.0) (= v 0.0)) {')' * len(a)}) (check-sat)"
    )
    result = run(["z3", "-smt2", file], LIMIT)
    if result is None or result.output.strip() == "unknown":
        return None
    if result.output.strip() != "unsat":
        raise Failure("Z3 finds a root that is not stable")
    return result.seconds


def row(degree: int, programs: Path, folder: Path) -> None:
    (a, b), file, certificate = family(degree), folder / "input", folder / "certificate.json"
    file.write_text(f"{expression(a)} + K*({expression(b)})")
    find: list[str | Path] = [programs / "rootcert", "stable", "-f", file, "--hurwitz"]
    find += ["--for", "K", "--digits", "20", "--json", "--cert", certificate]
    check: list[str | Path] = [programs / "rootcert-check", certificate]
    found, checked = timed(find), timed(check)
    own = found.seconds + checked.seconds
    memory = max(peak_bytes(command, LIMIT) or 0 for command in (find, check))
    [piece] = json.loads(found.output)["pieces"]
    ends = [inner(piece["from"], "to"), inner(piece["to"], "from")]
    peers = [peer(a, b, ends, file) for peer in (sympy_seconds, z3_seconds)]
    times = [f"> {LIMIT:g} s" if seconds is None else duration(seconds) for seconds in peers]
    ratio = min(LIMIT if seconds is None else seconds for seconds in peers) / own
    ours = [duration(found.seconds), duration(checked.seconds), size(memory)]
    print_line([str(degree), *ours, *times, f"{'' if any(peers) else '> '}{ratio:.0f}"])


def main() -> None:
    programs = built_programs(__doc__)
    print_line(["Degree", "Find", "Check", "Memory", "SymPy", "Z3", "Speed-up"])
    print_line(["---:"] * 7)
    with tempfile.TemporaryDirectory() as name:
        for degree in [5, 10, 20, 50]:
            row(degree, programs, Path(name))


if __name__ == "__main__":
    main()
