"""Runs a command under a clock and a time limit."""

import os
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path


class Failure(Exception):
    """A program is missing, or ended with an error."""


@dataclass(frozen=True)
class Timed:
    seconds: float
    output: str


def run(command: Sequence[str | Path], limit: float) -> Timed | None:
    """The wall time of the whole process, or None if it was stopped after `limit` seconds."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors, process_group=0
            )
        except FileNotFoundError as error:
            raise Failure(f"{command[0]} is not installed: see docs/performance.md") from error
        # `wait(timeout)` polls, which would add up to a millisecond to the time.
        alarm = threading.Timer(limit, os.killpg, (process.pid, signal.SIGKILL))
        alarm.start()
        try:
            status = process.wait()
            seconds = time.perf_counter() - start
        finally:
            alarm.cancel()
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
        if status == -signal.SIGKILL and seconds >= limit:
            return None
        if status != 0:
            errors.seek(0)
            raise Failure(f"{command[0]} ended with status {status}: {errors.read().decode()}")
        output.seek(0)
        return Timed(seconds, output.read().decode())


def best(attempt: Callable[[], Timed | None], repeats: int, patience: float = 2) -> Timed | None:
    """The fastest of `repeats` attempts, or of fewer once they have taken `patience` seconds."""
    runs: list[Timed] = []
    end = time.perf_counter() + patience
    while not runs or (len(runs) < repeats and time.perf_counter() < end):
        timed = attempt()
        if timed is None:
            break
        runs.append(timed)
    return min(runs, key=lambda timed: timed.seconds, default=None)


def peak_bytes(command: Sequence[str | Path], limit: float) -> int | None:
    """Peak resident memory, by GNU time: a direct child would inherit this interpreter's."""
    with tempfile.NamedTemporaryFile("r") as report:
        timed = run(["time", "-f", "%M", "-o", report.name, *command], limit)
        return 1024 * int(report.read()) if timed else None
