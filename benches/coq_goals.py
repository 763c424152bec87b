"""Times the Coq tactic beside `nra` on the goals of tests/cases/goals.jsonl.

Each figure is Coq's processor time for the tactic and the kernel's check, once the library is
loaded. That leaves out the program's search. Prints a Markdown table.
"""

import json
import re
import tempfile
from fractions import Fraction
from pathlib import Path

from compare import PROJECT, duration, print_line
from coq import program_and_library
from timing import Failure, run

LIMIT = 20

HEADER = """From Coq Require Import Reals Lra. From Rootcert Require Import Tactic.
Unset Lia Cache. Unset Nra Cache."""
STANDARD = "Local Open Scope R_scope."
ANY_FIELD = """From mathcomp Require Import all_ssreflect all_algebra.
Local Open Scope ring_scope. Parameter F : rcfType."""

# The title, the type of the variables, the preamble and the tactic of each row.
TACTICS = [
    ("`rootcert`, `R`", "R", STANDARD, "rootcert"),
    ("`rootcert`, `rcfType`", "F", ANY_FIELD, "rootcert"),
    ("`nra`, `R`", "R", STANDARD, "intros; try split_Rabs; nra"),
]


def field_numeral(found: re.Match[str]) -> str:
    value = Fraction(found[0])
    top, bottom = (f"{n}%:R" if n > 5000 else str(n) for n in value.as_integer_ratio())
    return top if bottom == "1" else f"({top} / {bottom})"


def statement(case: dict[str, str], numbers: str) -> str:
    text = case["formula"].replace(" and ", " /\\ ").replace(" or ", " \\/ ").replace("not ", "~ ")
    if numbers == "R":
        text = text.replace("!=", "<>").replace("abs", "Rabs")
    else:
        text = re.sub(r"[\d.]+", field_numeral, text).replace("^", " ^+ ").replace("abs(x)", "`|x|")
    if case["kind"] == "card":
        return f"has_card (fun x : {numbers} => {text}) {case['count']}"
    return f"{case['kind']} {case.get('variables', 'x')} : {numbers}, {text}"


def attempt(goal: str, tactic: str) -> str:
    """`abstract` has the kernel check the proof within the time."""
    timed = f"time (timeout {LIMIT} (abstract ({tactic})))"
    return f'Goal {goal}. first [{timed}; idtac "proved" | idtac "unproved"]. Abort.\n'


def times_of(preamble: str, attempts: dict[int, str], library: Path) -> dict[int, float]:
    """The time of each attempt that succeeds."""
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "Goals.v")
        file.write_text(preamble + "".join(attempts.values()))
        done = run(["coqc", "-w", "none", "-Q", library, "Rootcert", file], 3600)
    if done is None:
        raise Failure("Coq took more than an hour")
    outcomes = re.findall(r"secs \(([\d.]+)u,([\d.]+)s\).*\nproved|unproved", done.output)
    return {
        line: float(user) + float(system)
        for line, (user, system) in zip(attempts, outcomes, strict=True)
        if user
    }


def table(program: Path, library: Path) -> None:
    lines = (PROJECT / "tests/cases/goals.jsonl").read_text().splitlines()
    cases = dict(enumerate(map(json.loads, lines), start=1))
    header = f'{HEADER} Set Rootcert Program "{program}".\n'
    rows = {}
    for title, numbers, preamble, tactic in TACTICS:
        attempts = {k: attempt(statement(case, numbers), tactic) for k, case in cases.items()}
        rows[title] = times_of(f"{header}{preamble}\n", attempts, library)

    shared = [line for line in cases if all(line in times for times in rows.values())]
    print_line(["Tactic", f"Proved, of {len(cases)}", "Total", "Slowest", "Those that all prove"])
    print_line(["---"] + ["---:"] * 4)
    for title, times in rows.items():
        figures = [sum(times.values()), max(times.values()), sum(times[k] for k in shared)]
        print_line([title, str(len(times)), *map(duration, figures)])


if __name__ == "__main__":
    with program_and_library(__doc__) as found:
        table(*found)
