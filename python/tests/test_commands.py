"""The two commands that pip installs, and that the package answers as they do."""

from __future__ import annotations

import signal
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

import pytest

import rootcert

SCRIPTS = Path(sysconfig.get_path("scripts"))


def run(program: str, *arguments: str | Path, given: str = "") -> tuple[int, str]:
    command = [SCRIPTS / program, *arguments]
    done = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=False)
    return done.returncode, done.stdout.strip()


@pytest.mark.parametrize(
    ("found", "arguments"),
    [
        (rootcert.count([1, 0, -2], order="highest-first"), ["count", "x^2 - 2"]),
        (rootcert.stable("s^2 + s", "hurwitz"), ["stable", "s^2 + s", "--hurwitz"]),
        (rootcert.isolate("x^3 - 2", "plane"), ["isolate", "x^3 - 2", "--complex"]),
        (rootcert.prove("x² ≥ 0"), ["prove", "x² ≥ 0"]),
        (rootcert.count_for("x^2 - a", "a"), ["count", "x^2 - a", "--for", "a"]),
    ],
)
def test_the_same_words_and_bytes(found: Any, arguments: list[str], tmp_path: Path) -> None:
    path = tmp_path / "c.json"
    assert run("rootcert", *arguments, "--cert", path) == (0 if found else 1, str(found))
    assert path.read_bytes() == found.certificate.encode()
    assert run("rootcert-check", path) == (0, f"{path}: {rootcert.check(found)}")


@pytest.mark.parametrize("prover", ["isabelle", "coq"])
def test_the_same_export(prover: Any, tmp_path: Path) -> None:
    def files(folder: Path) -> dict[Path, bytes]:
        paths = (path for path in folder.rglob("*") if path.is_file())
        return {path.relative_to(folder): path.read_bytes() for path in paths}

    path, own, other = tmp_path / "two.json", tmp_path / "own", tmp_path / "other"
    rootcert.count("x^2 - 2").certificate.save(path)
    words = str(rootcert.export(prover, path, own)).replace(str(own), str(other))
    assert run("rootcert", "export", prover, path, "-o", other) == (0, words)
    assert files(own) == files(other) and len(files(own)) > 10


def test_exit_statuses() -> None:
    assert run("rootcert", "--version") == (0, f"rootcert {rootcert.__version__}")
    assert run("rootcert-check", "--version") == (0, f"rootcert-check {rootcert.__version__}")
    assert run("rootcert", "count", "x +")[0] == run("rootcert", "nothing")[0] == 2
    assert run("rootcert-check", "-", given="{}")[0] == 1
    assert run("rootcert-check", "missing.json")[0] == 2
    module = subprocess.run([sys.executable, "-m", "rootcert", "prove", "x > 0"], check=False)
    assert module.returncode == 1


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a signal")
def test_ctrl_c_ends_the_command() -> None:
    # A shell starts its background jobs with the signal ignored, and children would inherit that.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    pipe = subprocess.PIPE
    with subprocess.Popen([SCRIPTS / "rootcert", "batch", "-"], stdin=pipe, stdout=pipe) as process:
        signal.signal(signal.SIGINT, previous)
        assert process.stdin and process.stdout
        process.stdin.write(b'{"poly": "x"}\n')
        process.stdin.flush()
        assert b'"count":1' in process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == -signal.SIGINT
