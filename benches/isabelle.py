"""Times Isabelle on exported certificates, one `isabelle build` for each. Prints a Markdown table.

The rows are those of the two tables in Li and Paulson's paper, the same polynomials with the
witness that `auto` chooses, and two random polynomials of high degree.
"""

import argparse
import json
import re
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from compare import PROJECT, duration, print_line
from paper import PAPER, REAL
from rows import expression, random_row
from timing import Failure, Timed, run

LIMIT = 1200.0
SESSION = "Rootcert_Certificates"
THEORY_TIME = re.compile(rf"Timing {SESSION} \(.*, ([\d.]+)s cpu time")


@dataclass(frozen=True)
class Question:
    name: str
    method: str
    arguments: list[str]
    paper_seconds: float | None = None
    flags: tuple[str, ...] = ()


def questions(seed: int) -> Iterator[Question]:
    lines = (PROJECT / "tests/cases/paper.jsonl").read_text().splitlines()
    cases = {case["name"]: case for case in map(json.loads, lines)}
    for name, (columns, times) in PAPER.items():
        p = cases[name]["poly"]
        for (title, command, region), seconds in zip(columns, times, strict=True):
            yield Question(name, title, [*command, p, "--in", region], seconds)
        for region in ["(0,1)"] if columns is REAL else ["upper", "disc:0,1"]:
            yield Question(name, f"`auto` in `{region}`", ["count", p, "--in", region])
    for row in [random_row("real", "real", 200), random_row("disc", "disc:0,1", 100)]:
        arguments = ["count", expression(row.polynomial(seed)), "--in", row.region]
        yield Question(row.title, f"`auto` in `{row.region}`", arguments)
    for name in ["half-plane example", "ball example"]:
        arguments = ["count", cases[name]["poly"], "--in", cases[name]["region"]]
        arguments += ["--method", "cauchy-index"]
        yield Question(name, "`cauchy-index`, `--kernel`", arguments, flags=("--kernel",))


def finish(command: list[str | Path]) -> Timed:
    timed = run(command, LIMIT)
    if timed is None:
        raise Failure(f"{command[0]} took more than {LIMIT:g} s")
    return timed


def export(program: Path, parent: Path, question: Question) -> Path:
    """Writes a new folder, and returns the script that builds it."""
    folder = Path(tempfile.mkdtemp(dir=parent))
    file = folder / "row.json"
    finish([program, *question.arguments, "--cert", file])
    finish([program, "export", "isabelle", file, "-o", folder, *question.flags])
    return folder / "build.sh"


def measure(script: Path) -> list[str]:
    """The CPU time of the exported theory and of the whole build, and the peak memory."""
    report = script.with_name("usage")
    whole = finish(["time", "-f", "%U %S %M", "-o", report, "bash", script, "-v"])
    theory = THEORY_TIME.search(whole.output)
    if theory is None:
        raise Failure(f"isabelle printed no timing: {whole.output}")
    user, system, kibibytes = map(float, report.read_text().split())
    return [duration(float(theory[1])), duration(user + system), f"{1024e-9 * kibibytes:.1f} GB"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Path, metavar="DIR", help="take the program from DIR")
    parser.add_argument("--seed", type=int, default=1, help="for the random polynomials")
    parser.add_argument("--only", default="", metavar="REGEX", help="the rows whose name matches")
    options = parser.parse_args()
    if options.bin is None:
        subprocess.run(["cargo", "build", "--release"], cwd=PROJECT, check=True)
    program = (options.bin or PROJECT / "target" / "release") / "rootcert"

    print_line(["Polynomial", "Method", "Paper", "Theory", "Whole build", "Memory"])
    print_line(["---"] * 2 + ["---:"] * 4)
    with tempfile.TemporaryDirectory() as folder:
        finish(["bash", export(program, Path(folder), next(questions(options.seed)))])
        for question in questions(options.seed):
            if re.search(options.only, f"{question.name} {question.method}"):
                paper = "" if question.paper_seconds is None else f"{question.paper_seconds:g} s"
                cells = measure(export(program, Path(folder), question))
                print_line([question.name, question.method, paper, *cells])


if __name__ == "__main__":
    main()
