"""Times the Isabelle method beside `sos` and `approximation` on tests/cases/goals.jsonl.

Each figure is the prover's processor time for the method, once the library is loaded. That leaves out
the searches of the programs `rootcert` and `csdp`. `sos` needs the setting ISABELLE_CSDP. Prints a
Markdown table.
"""

import argparse
import json
import re
import subprocess
import tempfile
from pathlib import Path

from compare import PROJECT, duration, print_line
from timing import Failure, run

LIMIT = 20

# `approximation` needs the variable between closed bounds.
BOUNDED = r"""
lemma closed_bounds:
  fixes x a :: real
  shows "(x \<in> {-a..a} \<Longrightarrow> P) \<Longrightarrow> abs x \<le> a \<Longrightarrow> P"
    and "(x \<in> {-a..a} \<Longrightarrow> P) \<Longrightarrow> abs x < a \<Longrightarrow> P"
  by force+
"""
METHODS = {
    "rootcert": "rootcert",
    "sos": "sos",
    "approximation": "(intro impI)?, (erule closed_bounds[rotated])?, "
    "approximation 60 splitting: x = 10",
}

HEADER = r"""theory Goals
  imports Rootcert.Rootcert "HOL-Library.Sum_of_Squares" "HOL-Decision_Procs.Approximation"
begin

method_setup timed = \<open>
  Scan.lift Parse.embedded -- Method.text_closure >> (fn (label, method) => fn ctxt => fn facts =>
    Method.RUNTIME (fn state =>
      let
        fun solves () =
          (case Seq.pull (Seq.filter_results (Method.evaluate_runtime method ctxt facts state)) of
            SOME ((_, goal), _) => Thm.no_prems goal
          | NONE => false)
        val (time, solved) = Timing.timing (try (Timeout.apply (seconds LIMIT.0) solves)) ()
        val line = label ^ " " ^ Time.toString (#cpu time) ^ "\n"
        val file = Resources.master_directory (Proof_Context.theory_of ctxt) + Path.basic "times"
        val _ = if solved = SOME true then File.append file line else ()
      in Seq.single (Seq.Result state) end))
\<close>
""".replace("LIMIT", str(LIMIT))

ROOT = """session Rootcert_Goals = Rootcert +
  sessions "HOL-Library" "HOL-Decision_Procs"
  theories Goals
"""

WORDS = {
    "not": "not",
    "and": "and",
    "or": "or",
    "->": "longrightarrow",
    "<->": "longleftrightarrow",
    "!=": "noteq",
}


def statement(case: dict[str, str]) -> str:
    text = re.sub("<->|->|!=|not|and|or", lambda word: f"\\<{WORDS[word[0]]}>", case["formula"])
    if case["kind"] == "card":
        return f"card {{x::real. {text}}} = {case['count']}"
    variables = "".join(f"({x}::real)" for x in case.get("variables", "x").split())
    return f"\\<{case['kind']}>{variables}. {text}"


def attempt(label: str, goal: str, name: str) -> str:
    """`approximation` reads only fixed variables, so the quantifier is taken off for it."""
    opening = f'"{goal}"'
    if name == "approximation" and goal.startswith("\\<forall>"):
        opening = f'fixes x y :: real shows "{goal.split(". ", 1)[1]}"'
    return f'lemma {opening} apply (timed "{label}" \\<open>{METHODS[name]}\\<close>) oops\n'


def theory(goals: list[str]) -> str:
    attempts = (attempt(f"{m} {k}", goal, m) for k, goal in enumerate(goals) for m in METHODS)
    return f"{HEADER}{BOUNDED}{''.join(attempts)}end\n"


def measure(program: Path, goals: list[str]) -> dict[str, dict[int, float]]:
    """For each method, the time of each goal that it proves."""
    with tempfile.TemporaryDirectory() as name:
        library, session = Path(name, "library"), Path(name, "goals")
        run([program, "export", "isabelle", PROJECT / "certificates/sign.json", "-o", library], 60)
        session.mkdir()
        (session / "ROOT").write_text(ROOT)
        (session / "Goals.thy").write_text(theory(goals))
        build: list[str | Path] = ["bash", library / "build.sh", "-o", "threads=1", "-D", session]
        if run(["env", f"ROOTCERT={program}", *build], 7200) is None:
            raise Failure("Isabelle took more than two hours")
        rows: dict[str, dict[int, float]] = {method: {} for method in METHODS}
        for method, k, seconds in map(str.split, (session / "times").read_text().splitlines()):
            rows[method][int(k)] = float(seconds)
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Path, metavar="DIR", help="take the program from DIR")
    options = parser.parse_args()
    if options.bin is None:
        subprocess.run(["cargo", "build", "--release"], cwd=PROJECT, check=True)
    program = (options.bin or PROJECT / "target" / "release").resolve() / "rootcert"

    lines = (PROJECT / "tests/cases/goals.jsonl").read_text().splitlines()
    rows = measure(program, [statement(json.loads(line)) for line in lines])
    print_line(["Method", f"Proved, of {len(lines)}", "Total", "Slowest", "`rootcert` on those"])
    print_line(["---"] + ["---:"] * 4)
    for method, times in rows.items():
        ours = sum(rows["rootcert"][k] for k in times)
        figures = [sum(times.values()), max(times.values()), ours] if times else []
        cells = [duration(figure) for figure in figures] or [""] * 3
        print_line([f"`{method}`", str(len(times)), *cells])


if __name__ == "__main__":
    main()
