"""Times rootcert and its checker beside the fastest of PARI/GP, FLINT, MPSolve and msolve.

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
from itertools import chain
from pathlib import Path

from peers import PEERS
from rows import GROWTH, SETS, Row, expression
from timing import Failure, best, peak_bytes, run

PROJECT = Path(__file__).resolve().parent.parent
# Seconds for a peer to start and read its input, which some peers leave out of their time.
START_UP = 0.5


@dataclass(frozen=True)
class Own:
    """What rootcert and its checker did on one row."""

    count: int
    find: float
    check: float
    memory: int
    certificate: int

    def cells(self) -> list[str]:
        return [
            duration(self.find),
            duration(self.check),
            size(self.memory),
            size(self.certificate),
        ]


@dataclass(frozen=True)
class Answer:
    """What one peer did on one row."""

    peer: str
    seconds: float
    counts: range


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def size(count: int) -> str:
    return f"{count / 1e3:.3g} kB" if count < 999_500 else f"{count / 1e6:.3g} MB"


def print_line(cells: list[str]) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def print_header(more: list[str]) -> None:
    columns = ["Find", "Check", "Memory", "Certificate", *more]
    print_line(["Region", "Polynomial", *columns])
    print_line(["---"] * 2 + ["---:"] * len(columns))


def measure_own(row: Row, folder: Path, options: argparse.Namespace) -> Own:
    source, certificate = folder / "polynomial.txt", folder / "certificate.json"
    source.write_text(expression(row.polynomial(options.seed)))
    find = [options.bin / "rootcert", "count", "--distinct", "--cert", certificate, "--json"]
    find += ["-f", source, "--in", row.region]
    check = [options.bin / "rootcert-check", certificate]
    times, memories = [], []
    for command in [find, check]:
        timed = best(partial(run, command, options.own_timeout), options.repeats, options.patience)
        if timed is None:
            raise Failure(f"{row.name}: {command[0]} took more than {options.own_timeout:g} s")
        times.append(timed)
        memories.append(peak_bytes(command, options.own_timeout) or 0)
    count, seconds = json.loads(times[0].output)["count"], [timed.seconds for timed in times]
    return Own(count, seconds[0], seconds[1], max(memories), certificate.stat().st_size)


def measure_peers(row: Row, folder: Path, options: argparse.Namespace) -> list[Answer]:
    """A peer is stopped once it can no longer be the fastest."""
    terms, limit = row.polynomial(options.seed), options.timeout
    answers = []
    for peer in PEERS:
        if peer.name in options.peers and peer.answers(row):
            attempt = partial(peer.count, row, terms, folder / "peer-input", limit)
            if timed := best(attempt, options.repeats, options.patience):
                ends = [int(count) for count in timed.output.split()]
                answers.append(Answer(peer.name, timed.seconds, range(ends[0], ends[-1] + 1)))
                limit = min(limit, timed.seconds + START_UP)
    return answers


def compare(sets: dict[str, list[Row]], folder: Path, options: argparse.Namespace) -> bool:
    """Prints the comparison, and tells whether all answers agree."""
    print_header(["Fastest peer", "Speed-up"] if options.peers else [])
    summaries, agree = [], True
    for name, rows in sets.items():
        finding, both = [], []
        for row in rows:
            own, answers = measure_own(row, folder, options), measure_peers(row, folder, options)
            cells = [f"`{row.region}`", row.title, *own.cells()]
            if options.peers:
                fastest = min(answers, key=lambda answer: answer.seconds, default=None)
                seconds = fastest.seconds if fastest else options.timeout
                finding.append(seconds / own.find)
                both.append(seconds / (own.find + own.check))
                cells.append(f"{fastest.peer if fastest else 'none in'} {duration(seconds)}")
                cells.append(f"{'' if fastest else '> '}{both[-1]:.1f}")
            print_line(cells)
            for answer in answers:
                if own.count not in answer.counts:
                    agree = False
                    print(f"{row.name}: rootcert has {own.count}, but {answer}", file=sys.stderr)
        if both:
            mean = statistics.geometric_mean
            summaries.append(
                f"The {len(both)} {name} rows: speed-up {mean(both):.1f} in the geometric mean "
                f"and {min(both):.1f} at least; {mean(finding):.1f} for finding alone."
            )
    print("", *summaries, sep="\n")
    return agree


def print_growth(pairs: list[tuple[Row, Row]], folder: Path, options: argparse.Namespace) -> None:
    print_header(["Against degree", "Find grows", "Check grows"])
    for low, high in pairs:
        small, large = measure_own(low, folder, options), measure_own(high, folder, options)
        ratios = [f"{large.find / small.find:.1f}", f"{large.check / small.check:.1f}"]
        print_line([f"`{high.region}`", high.title, *large.cells(), f"{low.degree:,}", *ratios])


def parse_options() -> argparse.Namespace:
    names = [peer.name for peer in PEERS]
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("rows", nargs="*", metavar="ROW", help="ordinary, hard, or a part of the names of rows")
    add("--growth", action="store_true", help="compare with a tenth of the degree, and no peer")
    add("--seed", type=int, default=1, help="seed of the random rows (default 1)")
    add("--peers", nargs="*", choices=names, default=names, help="which peers to run, if any")
    add("--timeout", type=float, default=30, help="seconds allowed to a peer (default 30)")
    add("--own-timeout", type=float, default=600, help="the same for rootcert (default 600)")
    add("--repeats", type=int, default=25, help="report the best of this many runs (default 25)")
    add("--patience", type=float, default=0.5, help="or of those that start within this many s")
    add("--bin", type=Path, metavar="DIR", help="take the programs from DIR, and build nothing")
    add("--write", type=Path, metavar="DIR", help="only write the polynomials to DIR")
    return parser.parse_args()


def main() -> int:
    sys.set_int_max_str_digits(0)
    options = parse_options()

    def is_wanted(row: Row, group: str = "") -> bool:
        return not options.rows or any(part in row.name or part == group for part in options.rows)

    sets = {name: [row for row in rows if is_wanted(row, name)] for name, rows in SETS.items()}
    pairs = [pair for pair in GROWTH if any(map(is_wanted, pair))]
    chosen = list(chain(*pairs) if options.growth else chain(*sets.values()))
    if not chosen:
        rows = chain(*GROWTH) if options.growth else chain(*SETS.values())
        print("No such row. The rows are:", *(row.name for row in rows), file=sys.stderr)
        return 2
    if options.write:
        options.write.mkdir(parents=True, exist_ok=True)
        for row in chosen:
            text = expression(row.polynomial(options.seed))
            (options.write / f"{row.name}.txt").write_text(text + "\n")
        return 0
    if options.bin is None:
        subprocess.run(["cargo", "build", "--release"], cwd=PROJECT, check=True)
        options.bin = PROJECT / "target" / "release"
    try:
        with tempfile.TemporaryDirectory() as folder:
            if options.growth:
                print_growth(pairs, Path(folder), options)
                return 0
            return 0 if compare(sets, Path(folder), options) else 1
    except Failure as failure:
        print(failure, file=sys.stderr)
        return 2


if __name__ == "__main__":
    sys.exit(main())
