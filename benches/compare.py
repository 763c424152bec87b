"""Times rootcert beside PARI/GP, FLINT, MPSolve and msolve, and compares their answers.

Prints a Markdown table. The exit status is 1 if answers differ, and 2 if a program fails.
docs/performance.md says how to install the peers.
"""

import argparse
import json
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from peers import PEERS
from rows import GROWTH, ROWS, Poly, Row, expression
from timing import Failure, Timed, best, peak_bytes, run

PROJECT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Own:
    """What rootcert and its checker did on one row."""

    count: int
    seconds: float
    check_seconds: float
    memory: int
    certificate: int

    def cells(self) -> list[str]:
        times = [duration(self.seconds), duration(self.check_seconds)]
        return [*times, size(self.memory), size(self.certificate)]


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def size(count: int) -> str:
    return f"{count / 1e3:.3g} kB" if count < 999_500 else f"{count / 1e6:.3g} MB"


def print_line(cells: list[str]) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def measure_own(row: Row, terms: Poly, folder: Path, options: argparse.Namespace) -> Own:
    source, certificate = folder / "polynomial.txt", folder / "certificate.json"
    source.write_text(expression(terms))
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


def compare(rows: list[Row], folder: Path, options: argparse.Namespace) -> bool:
    """Prints the table, and tells whether all answers agree."""
    header = ["Region", "Polynomial", "Roots", "rootcert", "Check", "Memory", "Certificate"]
    if options.peers:
        header += [*options.peers, "Speed-up", "Check / peer"]
    print_line(header)
    print_line(["---"] * 2 + ["---:"] * (len(header) - 2))
    ratios, differences, bounded = [], [], False
    for row in rows:
        terms = row.polynomial(options.seed)
        own = measure_own(row, terms, folder, options)
        peers = measure_peers(row, terms, folder, options)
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
        print_line(cells + [""] * (len(header) - len(cells)))
    if ratios:
        mean = f"{'> ' if bounded else ''}{statistics.geometric_mean(ratios):.1f}"
        print(f"\nSpeed-up over the fastest peer: geometric mean {mean}, least {min(ratios):.1f}.")
    for difference in differences:
        print(f"The answers differ on {difference}", file=sys.stderr)
    return not differences


def parse_options() -> argparse.Namespace:
    names = [peer.name for peer in PEERS]
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("rows", nargs="*", metavar="ROW", help="run only rows whose name contains one of these")
    add("--growth", action="store_true", help="run the pairs of rows at degree n and 10n instead")
    add("--seed", type=int, default=1, help="seed of the random rows (default 1)")
    add("--peers", nargs="*", choices=names, default=names, help="which peers to run, if any")
    add("--timeout", type=float, default=10, help="seconds allowed to a peer (default 10)")
    add("--own-timeout", type=float, default=600, help="the same for rootcert (default 600)")
    add("--repeats", type=int, default=5, help="report the best of this many runs (default 5)")
    add("--bin", type=Path, metavar="DIR", help="take the programs from DIR, and build nothing")
    add("--write", type=Path, metavar="DIR", help="only write the polynomials to DIR")
    return parser.parse_args()


def main() -> int:
    sys.set_int_max_str_digits(0)
    options = parse_options()
    known = GROWTH if options.growth else ROWS
    rows = [row for row in known if any(part in row.name for part in options.rows or [""])]
    if not rows:
        print("No such row. The rows are:", *(row.name for row in known), file=sys.stderr)
        return 2
    if options.write:
        options.write.mkdir(parents=True, exist_ok=True)
        for row in rows:
            text = expression(row.polynomial(options.seed))
            (options.write / f"{row.name}.txt").write_text(text + "\n")
        return 0
    if options.bin is None:
        subprocess.run(["cargo", "build", "--release", "--workspace"], cwd=PROJECT, check=True)
        options.bin = PROJECT / "target" / "release"
    try:
        with tempfile.TemporaryDirectory() as folder:
            return 0 if compare(rows, Path(folder), options) else 1
    except Failure as failure:
        print(failure, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
