"""Times Coq on the rows of the paper's tables, and on polynomials of high degree.

Each figure is for one whole `coqc` process, once the library is built. Prints Markdown tables.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from compare import PROJECT, duration, print_line, size
from paper import PAPER, REAL
from rows import expression, random_row
from timing import Failure, best, run

LIMIT = 120.0
REPEATS = 3
SEED = 1

TACTIC = """From mathcomp Require Import all_ssreflect all_algebra complex.
From Rootcert Require Import Tactic.
Set Rootcert Program "{program}".
Local Open Scope complex_scope.
Local Open Scope ring_scope.
Goal forall R : rcfType, {statement}.
Proof. rootcert. Qed.
"""


@dataclass(frozen=True)
class Bench:
    program: Path
    library: Path
    folder: Path

    def export(self, polynomial: str, command: list[str], region: str) -> str:
        """The Coq file for the certificate that `command` writes."""
        certificate = self.folder / "row.json"
        run([self.program, *command, polynomial, "--in", region, "--cert", certificate], LIMIT)
        run([self.program, "export", "coq", "--no-library", certificate, "-o", self.folder], LIMIT)
        return (self.folder / "Certified/cert_row.v").read_text()

    def with_tactic(self, exported: str) -> str:
        """The exported theorem's count of the roots inside, as a goal for the tactic."""
        found = re.search(r"\(R : rcfType\) :(.*? = \d+%N)", exported, re.DOTALL)
        if found is None:
            raise Failure("the exported theorem is not a count")
        return TACTIC.format(program=self.program, statement=found[1].replace("[/\\", ""))

    def measure(self, source: str) -> list[str]:
        """The time and the peak memory to compile `source`."""
        file, report = self.folder / "Row.v", self.folder / "memory"
        file.write_text(source)
        command: list[str | Path] = ["time", "-f", "%M", "-o", report]
        command += ["coqc", "-w", "none", "-Q", self.library, "Rootcert", file]
        timed = best(partial(run, command, LIMIT), REPEATS)
        if timed is None:
            return [f"over {LIMIT:g} s", ""]
        return [duration(timed.seconds), size(1024 * int(report.read_text()))]


def tables(bench: Bench) -> None:
    lines = (PROJECT / "tests/cases/paper.jsonl").read_text().splitlines()
    polynomials = {case["name"]: case["poly"] for case in map(json.loads, lines)}

    print_line(["Row", "Method", "Paper", "Coq", "Memory"])
    print_line(["---"] * 2 + ["---:"] * 3)
    for name, (columns, times) in PAPER.items():
        for (title, command, region), theirs in zip(columns, times, strict=True):
            exported = bench.export(polynomials[name], command, region)
            print_line([name, title, f"{theirs:g} s", *bench.measure(exported)])

    questions = [("`x`, for the cost of starting", "x", "real")]
    for name, (columns, _) in PAPER.items():
        regions = ["(0,1)"] if columns is REAL else ["upper", "disc:0,1"]
        questions += [(name, polynomials[name], region) for region in regions]
    large = [random_row("real", "real", 200), random_row("disc", "disc:0,1", 100)]
    questions += [(row.title, expression(row.polynomial(SEED)), row.region) for row in large]

    print()
    print_line(["Polynomial", "Region", "Export", "Memory", "Tactic", "Memory"])
    print_line(["---"] * 2 + ["---:"] * 4)
    for title, polynomial, region in questions:
        exported = bench.export(polynomial, ["count"], region)
        cells = bench.measure(exported) + bench.measure(bench.with_tactic(exported))
        print_line([title, f"`{region}`", *cells])


@contextmanager
def program_and_library(description: str | None) -> Iterator[tuple[Path, Path]]:
    """Takes each from the command line, or builds it."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--bin", type=Path, metavar="DIR", help="take the program from DIR")
    parser.add_argument(
        "--library",
        type=Path,
        metavar="DIR",
        help="a built copy of coq/, such as the tests' target/tmp/coq-8.16.1",
    )
    options = parser.parse_args()
    if options.bin is None:
        subprocess.run(["cargo", "build", "--release"], cwd=PROJECT, check=True)
    program = (options.bin or PROJECT / "target" / "release").resolve() / "rootcert"
    with tempfile.TemporaryDirectory() as folder:
        library = options.library
        if library is None:
            library = shutil.copytree(PROJECT / "coq", Path(folder, "coq"))
            make: list[str | Path] = ["make", f"-j{os.cpu_count() or 1}", "-C", library / "tactic"]
            subprocess.run(make, check=True, stdout=subprocess.DEVNULL)
        yield program, library


def main() -> None:
    with (
        program_and_library(__doc__) as (program, library),
        tempfile.TemporaryDirectory() as folder,
    ):
        tables(Bench(program, library, Path(folder)))


if __name__ == "__main__":
    main()
