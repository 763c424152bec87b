"""Times `rootcert prove` and its check beside Z3, on the goals of other tactics and on large ones.

Prints a Markdown table. It fails if Z3 refutes a goal, or if rootcert does not prove one.
"""

import argparse
import json
import random
import subprocess
import tempfile
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any

from compare import PROJECT, duration, print_line, size
from families import dense
from rows import expression
from timing import Failure, Timed, best, peak_bytes, run

LIMIT = 30.0


@dataclass(frozen=True)
class Goal:
    formula: str
    exists: bool = False


def goals_of_other_tactics() -> list[Goal]:
    """Those that `prove` takes: not the counts, nor monotonicity."""
    goals = map(json.loads, (PROJECT / "tests/cases/goals.jsonl").read_text().splitlines())
    return [
        Goal(goal["formula"], goal["kind"] == "exists")
        for goal in goals
        if goal["kind"] != "card" and "variables" not in goal
    ]


def many_comparisons() -> Goal:
    """Where 100 polynomials are positive, so is the sum of each two neighbours."""
    source = random.Random(1)
    terms = [dense(source, 20) for _ in range(100)]
    sums = ([a + b for a, b in zip(terms[k - 1], p, strict=True)] for k, p in enumerate(terms))
    given, wanted = (" and ".join(f"{expression(p)} > 0" for p in ps) for ps in (terms, sums))
    return Goal(f"{given} -> {wanted}")


def nested_abs() -> Goal:
    return Goal("|x| <= 29 -> " + "abs(" * 30 + "x" + " - 1)" * 30 + " <= 1")


def smt(tree: Any) -> str:
    """A formula without division, from the form that a certificate has."""
    if isinstance(tree, dict):
        horner = "0.0"
        for c in map(Fraction, reversed(tree["polynomial"])):
            number = f"(/ {abs(c.numerator)}.0 {c.denominator}.0)"
            horner = f"({'-' if c < 0 else '+'} (* x {horner}) {number})"
        return horner
    head, *parts = tree
    if head == "^":
        return f"(^ {smt(parts[0])} {parts[1]})"
    name = {"->": "=>", "<->": "=", "!=": "distinct", "neg": "-"}.get(head, head)
    return f"({name} {' '.join(map(smt, parts))})"


def z3_script(goal: Goal, rootcert: Path, file: Path) -> str:
    """Z3 answers `sat` to a true "exists", and `unsat` to a true "for all"."""
    file.write_text(goal.formula)
    solved = subprocess.check_output([rootcert, "solve", "-f", file, "--cert", "-"])
    formula = smt(json.loads(solved)["claim"]["solve"])
    wanted = formula if goal.exists else f"(not {formula})"
    return f"(set-logic QF_NRA) (declare-const x Real) (assert {wanted}) (check-sat) (reset)\n"


def timed(command: list[str | Path]) -> Timed:
    result = best(partial(run, command, LIMIT), 9, 0.5)
    if result is None:
        raise Failure(f"{command[0]} took more than {LIMIT:g} s")
    return result


def z3_seconds(goals: list[Goal], scripts: list[str], file: Path) -> float | None:
    file.write_text("".join(scripts))
    result = best(partial(run, ["z3", "-smt2", file], LIMIT), 9, 0.5)
    if result is None or "unknown" in result.output:
        return None
    if result.output.split() != ["sat" if goal.exists else "unsat" for goal in goals]:
        raise Failure(f"Z3 disagrees on one of {goals}")
    return result.seconds


def print_row(title: str, own: float, memory: int, theirs: list[float | None]) -> None:
    total = sum(LIMIT if seconds is None else seconds for seconds in theirs)
    proved = f"{sum(seconds is not None for seconds in theirs)} of {len(theirs)}"
    print_line([title, duration(own), size(memory), duration(total), proved, f"{total / own:.1f}"])


def one_by_one(title: str, goals: list[Goal], programs: Path, folder: Path) -> None:
    file, certificate = folder / "goal", folder / "certificate.json"
    own, memory, theirs = 0.0, 0, []
    for goal in goals:
        script = z3_script(goal, programs / "rootcert", file)
        prove: list[str | Path] = [programs / "rootcert", "prove", "-f", file]
        prove += ["--cert", certificate, *["--exists"] * goal.exists]
        check: list[str | Path] = [programs / "rootcert-check", certificate]
        for command in [prove, check]:
            own += timed(command).seconds
            memory = max(memory, peak_bytes(command, LIMIT) or 0)
        theirs.append(z3_seconds([goal], [script], file))
    print_row(title, own, memory, theirs)


def together(title: str, goals: list[Goal], programs: Path, folder: Path) -> None:
    file, certificates = folder / "goals", folder / "certificates"
    scripts = [z3_script(goal, programs / "rootcert", file) for goal in goals]
    file.write_text("\n".join(json.dumps({"prove": g.formula, "exists": g.exists}) for g in goals))
    prove: list[str | Path] = [programs / "rootcert", "batch", file, "--cert-dir", certificates]
    # A goal that is not proved leaves no file, and the checker then fails.
    check = [programs / "rootcert-check"]
    check += [certificates / f"{line + 1}.json" for line in range(len(goals))]
    own = timed(prove).seconds + timed(list(check)).seconds
    print_row(title, own, peak_bytes(prove, LIMIT) or 0, [z3_seconds(goals, scripts, file)])


def built_programs(description: str | None) -> Path:
    """The folder that `--bin` names, or else that of a fresh release build."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--bin", type=Path, metavar="DIR", help="take the programs from DIR")
    programs: Path | None = parser.parse_args().bin
    if programs is None:
        subprocess.run(["cargo", "build", "--release"], cwd=PROJECT, check=True)
    return programs or PROJECT / "target/release"


def main() -> None:
    programs = built_programs(__doc__)
    print_line(["Goals", "Prove and check", "Memory", "Z3", "Z3's runs that finish", "Speed-up"])
    print_line(["---"] + ["---:"] * 5)
    goals = goals_of_other_tactics()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        one_by_one(f"{len(goals)} of other tactics, a process each", goals, programs, folder)
        together("the same in one process", goals, programs, folder)
        one_by_one("200 comparisons of degree 20", [many_comparisons()], programs, folder)
        one_by_one("`abs` nested 30 deep", [nested_abs()], programs, folder)


if __name__ == "__main__":
    main()
