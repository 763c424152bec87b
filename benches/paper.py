"""Times every row of the two tables in Li and Paulson's paper, as whole processes.

Each time covers generating the certificate, writing it, and checking it with rootcert-check.
PARI/GP runs beside it, also as a whole process, and proves nothing. Prints Markdown tables.
"""

import argparse
import json
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from compare import PROJECT, duration, print_line, size
from timing import Failure, best, peak_bytes, run

LIMIT = 60.0
REPEATS = 15

# The columns of the two tables: a title, a command and a region.
REAL = [
    ("Sturm", ["count", "--distinct", "--method", "sturm"], "(0,1)"),
    ("extended Sturm", ["count", "--method", "extended-sturm"], "(0,1)"),
    ("Budan-Fourier", ["bound", "--method", "budan-fourier"], "(0,1]"),
    ("Descartes", ["bound", "--method", "descartes"], "(0,1)"),
]
COMPLEX = [
    ("half-plane", ["count", "--method", "cauchy-index"], "upper"),
    ("disc", ["count", "--method", "cauchy-index"], "disc:0,1"),
]
# For each polynomial, its columns and the seconds that the paper reports in them.
PAPER = {
    "P1": (REAL, [12.123, 23.418, 0.002, 0.002]),
    "P2": (REAL, [1.612, 1.742, 0.001, 0]),
    "P3": (REAL, [322.569, 524.975, 0.007, 0.007]),
    "P4": (REAL, [8.894, 13.425, 0.003, 0.003]),
    "P5": (COMPLEX, [4.359, 24.509]),
    "P6": (COMPLEX, [0.633, 0.256]),
}


def seconds(command: list[str | Path]) -> float:
    timed = best(partial(run, command, LIMIT), REPEATS)
    if timed is None:
        raise Failure(f"{command[0]} took more than {LIMIT:g} s")
    return timed.seconds


def certify(programs: Path, file: Path, question: list[str]) -> tuple[float, int]:
    """The time and the peak memory to write a certificate to `file` and check it."""
    steps: list[list[str | Path]] = [
        [programs / "rootcert", *question, "--cert", file],
        [programs / "rootcert-check", file],
    ]
    return sum(map(seconds, steps)), max(peak_bytes(step, LIMIT) or 0 for step in steps)


def tables(programs: Path, folder: Path) -> None:
    lines = (PROJECT / "tests/cases/paper.jsonl").read_text().splitlines()
    polynomials = {case["name"]: case["poly"] for case in map(json.loads, lines)}
    file, script = folder / "certificate.json", folder / "peer.gp"

    print_line(["Row", "Method", "Paper", "rootcert", "Memory", "Certificate", "Time / PARI's"])
    print_line(["---"] * 2 + ["---:"] * 5)
    for name, (columns, times) in PAPER.items():
        p = polynomials[name]
        call = f"polsturm({p}, [0, 1])" if columns is REAL else f"polroots({p.replace('i', 'I')})"
        script.write_text(f"print({call}); quit\n")
        peer = seconds(["gp", "-q", "-f", script])
        for (title, command, region), theirs in zip(columns, times, strict=True):
            own, memory = certify(programs, file, [*command, p, "--in", region])
            sizes = [size(memory), size(file.stat().st_size)]
            print_line([name, title, f"{theirs:g} s", duration(own), *sizes, f"{own / peer:.1f}"])

    print()
    print_line(["Polynomial", "Extended Sturm", "Yun, then Sturm", "Ratio"])
    print_line(["---"] + ["---:"] * 3)
    for product in ["P1", "P2", "P3", "P4", "P2^2", "P2 * P4^2", "P1^2 * P2^3"]:
        p = product
        for name in PAPER:
            p = p.replace(name, f"({polynomials[name]})")
        extended, yun = (
            certify(programs, file, ["count", p, "--in", "(0,1)", "--method", method])[0]
            for method in ["extended-sturm", "square-free"]
        )
        print_line([f"`{product}`", duration(extended), duration(yun), f"{extended / yun:.1f}"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--bin", type=Path, metavar="DIR", help="take the programs from DIR")
    programs = parser.parse_args().bin
    if programs is None:
        subprocess.run(["cargo", "build", "--release", "--workspace"], cwd=PROJECT, check=True)
    with tempfile.TemporaryDirectory() as folder:
        tables(programs or PROJECT / "target" / "release", Path(folder))


if __name__ == "__main__":
    main()
