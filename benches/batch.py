"""Times `rootcert batch` beside a PARI/GP loop over polsturm, and compares their answers.

Both are whole processes that read the same random polynomials as text and print every count.
"""

import argparse
import json
import random
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from compare import PROJECT, duration, size
from families import dense
from rows import expression
from timing import Failure, best, peak_bytes, run

LIMIT = 600.0


def compare(program: Path, folder: Path, lines: int, bits: int) -> None:
    source = random.Random(1)
    polynomials = [expression(dense(source, 10, bits)) for _ in range(lines)]
    questions, plain, script = folder / "in.jsonl", folder / "in.txt", folder / "loop.gp"
    questions.write_text(
        "".join(json.dumps({"poly": p, "distinct": True}) + "\n" for p in polynomials)
    )
    plain.write_text("".join(p + "\n" for p in polynomials))
    script.write_text(f'foreach(readvec("{plain}"), p, print(polsturm(p))); quit\n')

    batch: list[str | Path] = [program, "batch", questions]
    own = best(partial(run, batch, LIMIT), 5)
    peer = best(partial(run, ["gp", "-q", "-f", "-s", "2G", script], LIMIT), 5)
    if own is None or peer is None:
        raise Failure(f"a program took more than {LIMIT:g} s")
    counts = [json.loads(line)["count"] for line in own.output.splitlines()]
    if counts != [int(word) for word in peer.output.split()]:
        raise Failure("the answers differ")
    print(f"rootcert {duration(own.seconds)} in {size(peak_bytes(batch, LIMIT) or 0)},", end=" ")
    print(f"PARI {duration(peer.seconds)}: {peer.seconds / own.seconds:.2f} times as fast")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=100_000, help="how many (default 100000)")
    parser.add_argument("--bits", type=int, default=32, help="of each coefficient (default 32)")
    parser.add_argument("--bin", type=Path, metavar="DIR", help="take the program from DIR")
    options = parser.parse_args()
    if options.bin is None:
        subprocess.run(["cargo", "build", "--release"], cwd=PROJECT, check=True)
        options.bin = PROJECT / "target/release"
    with tempfile.TemporaryDirectory() as folder:
        compare(options.bin / "rootcert", Path(folder), options.lines, options.bits)


if __name__ == "__main__":
    main()
