"""Times rootcert beside PARI/GP, FLINT, MPSolve and msolve, and compares their answers.

Prints three Markdown tables: the comparison, degree 10,000, and the growth at ten times the
degree. The exit status is 1 if answers differ, and 2 if a program fails.
docs/performance.md says how to install the peers.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from itertools import chain
from pathlib import Path

from peers import PEERS
from rows import GROWTH, LARGE, ROWS, Poly, Row, expression
from timing import Failure, Timed, best, peak_bytes, run

PROJECT = Path(__file__).resolve().parent.parent
TABLES = ["peers", "large", "growth"]
OWN_COLUMNS = ["rootcert", "Check", "Memory", "Certificate"]


@dataclass(frozen=True)
class Own:
    """What rootcert and its checker did on one row."""

    count: int
    seconds: float
    check_seconds: float
    memory: int
    certificate: int

    def figures(self) -> list[float]:
        return [self.seconds, self.check_seconds, self.memory, self.certificate]

    def cells(self) -> list[str]:
        times = [duration(self.seconds), duration(self.check_seconds)]
        return [*times, size(self.memory), size(self.certificate)]


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def size(count: int) -> str:
    return f"{count / 1e3:.3g} kB" if count < 999_500 else f"{count / 1e6:.3g} MB"


def print_line(cells: list[str]) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_header(title: str, columns: list[str]) -> None:
    print(f"\n### {title}\n")
    print_line(["Region", "Polynomial", *columns])
    print_line(["---"] * 2 + ["---:"] * len(columns))


def measure_own(row: Row, folder: Path, options: argparse.Namespace) -> Own:
    source, certificate = folder / "polynomial.txt", folder / "certificate.json"
    source.write_text(expression(row.polynomial(options.seed)))
    count = [options.bin / "rootcert", "count", "--distinct", "--cert", certificate, "--json"]
    count += ["-f", source, "--in", row.region]
    check = [options.bin / "rootcert-check", certificate]
    limit = options.own_timeout
    memory = peak_bytes(count, limit)
    counted = best(partial(run, count, limit), options.repeats) if memory else None
    checked = best(partial(run, check, limit), options.repeats) if counted else None
    if not (memory and counted and checked):
        raise Failure(f"{row.name}: rootcert or its checker took more than {limit:g} s")
    answer = json.loads(counted.output)["count"]
    return Own(answer, counted.seconds, checked.seconds, memory, certificate.stat().st_size)


def measure_peers(
    row: Row, terms: Poly, folder: Path, options: argparse.Namespace
) -> dict[str, Timed | None]:
    arguments = (row, terms, folder / "peer-input", options.timeout)
    return {
        peer.name: best(partial(peer.count, *arguments), options.repeats)
        for peer in PEERS
        if peer.name in options.peers and peer.answers(row)
    }


def compare(
    rows: list[Row], measure: Callable[[Row], Own], folder: Path, options: argparse.Namespace
) -> bool:
    """Prints the comparison, and tells whether all answers agree."""
    columns = ["Roots", *OWN_COLUMNS]
    if options.peers:
        columns += [*options.peers, "Speed-up", "Check / peer"]
    print_header("Beside the peers", columns)
    ratios, differences, bounded = [], [], False
    for row in rows:
        own = measure(row)
        peers = measure_peers(row, row.polynomial(options.seed), folder, options)
        cells = [f"`{row.region}`", row.title, str(own.count), *own.cells()]
        for name in options.peers:
            timed = peers.get(name)
            if timed is None:
                cells.append(f"> {options.timeout:g} s" if name in peers else "")
                continue
            cells.append(duration(timed.seconds))
            if int(timed.output) != own.count:
                differences.append(f"{row.name}: rootcert {own.count}, {name} {timed.output}")
        if peers:
            times = [timed.seconds for timed in peers.values() if timed]
            fastest = min(times, default=options.timeout)
            above, below = ("", "") if times else ("> ", "< ")
            bounded |= not times
            ratios.append(fastest / own.seconds)
            cells += [f"{above}{ratios[-1]:.1f}", f"{below}{own.check_seconds / fastest:.2f}"]
        print_line(cells + [""] * (2 + len(columns) - len(cells)))
    if ratios:
        mean = f"{'> ' if bounded else ''}{statistics.geometric_mean(ratios):.1f}"
        print(f"\nSpeed-up over the fastest peer: geometric mean {mean}, least {min(ratios):.1f}.")
    for difference in differences:
        print(f"The answers differ on {difference}", file=sys.stderr)
    return not differences


def print_large(rows: list[Row], measure: Callable[[Row], Own]) -> None:
    print_header("Degree 10,000", ["Roots", *OWN_COLUMNS])
    for row in rows:
        own = measure(row)
        print_line([f"`{row.region}`", row.title, str(own.count), *own.cells()])


def print_growth(pairs: list[tuple[Row, Row]], measure: Callable[[Row], Own]) -> None:
    """Each cell has the figure at the higher degree, and its ratio to that at the lower one."""
    print_header("At ten times the degree", ["Against degree", *OWN_COLUMNS])
    for low, high in pairs:
        small, large = measure(low), measure(high)
        ratios = (b / a for a, b in zip(small.figures(), large.figures(), strict=True))
        cells = [f"{cell} (x{r:.1f})" for cell, r in zip(large.cells(), ratios, strict=True)]
        print_line([f"`{high.region}`", high.title, f"{low.degree:,}", *cells])


def parse_options() -> argparse.Namespace:
    names = [peer.name for peer in PEERS]
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("rows", nargs="*", metavar="ROW", help="run only rows whose name contains one of these")
    add("--tables", nargs="+", choices=TABLES, default=TABLES, help="which tables to print")
    add("--seed", type=int, default=1, help="seed of the random rows (default 1)")
    add("--peers", nargs="*", choices=names, default=names, help="which peers to run, if any")
    add("--timeout", type=float, default=8, help="seconds allowed to a peer (default 8)")
    add("--own-timeout", type=float, default=600, help="the same for rootcert (default 600)")
    add("--repeats", type=int, default=25, help="report the best of this many runs (default 25)")
    add("--bin", type=Path, metavar="DIR", help="take the programs from DIR, and build nothing")
    add("--write", type=Path, metavar="DIR", help="only write the polynomials to DIR")
    return parser.parse_args()


def main() -> int:
    sys.set_int_max_str_digits(0)
    options = parse_options()

    def is_wanted(table: str, row: Row) -> bool:
        return table in options.tables and any(part in row.name for part in options.rows or [""])

    rows = [row for row in ROWS if is_wanted("peers", row)]
    large = [row for row in LARGE if is_wanted("large", row)]
    pairs = [pair for pair in GROWTH if any(is_wanted("growth", row) for row in pair)]
    if not (rows or large or pairs):
        names = dict.fromkeys(row.name for row in chain(ROWS, *GROWTH))
        print("No such row. The rows are:", *names, file=sys.stderr)
        return 2
    if options.write:
        options.write.mkdir(parents=True, exist_ok=True)
        for row in chain(rows, large, *pairs):
            text = expression(row.polynomial(options.seed))
            (options.write / f"{row.name}.txt").write_text(text + "\n")
        return 0
    if options.bin is None:
        subprocess.run(["cargo", "build", "--release", "--workspace"], cwd=PROJECT, check=True)
        options.bin = PROJECT / "target" / "release"
    try:
        with tempfile.TemporaryDirectory() as folder:
            measure = cache(partial(measure_own, folder=Path(folder), options=options))
            agree = not rows or compare(rows, measure, Path(folder), options)
            if large:
                print_large(large, measure)
            if pairs:
                print_growth(pairs, measure)
            return 0 if agree else 1
    except Failure as failure:
        print(failure, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
