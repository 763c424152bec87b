"""Threads, processes, Ctrl-C and memory. What could hang or abort runs in a process of its own."""

from __future__ import annotations

import multiprocessing
import subprocess
import sys
import textwrap
from concurrent.futures import ThreadPoolExecutor

import pytest

import rootcert

linux = pytest.mark.skipif(sys.platform != "linux", reason="it forks, or reads /proc")

PRELUDE = """
import _thread, os, random, signal, sys, threading, time
import rootcert

def dense(degree):
    source = random.Random(1)
    return [source.randrange(1, 2**32) for _ in range(degree + 1)]

def endless():
    rootcert.count(dense(3000), method="extended-sturm", order="lowest-first")

def threads():
    return len(os.listdir("/proc/self/task"))
"""


def run(script: str) -> str:
    command = [sys.executable, "-c", PRELUDE + textwrap.dedent(script)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.strip()


def of_degree(degree: int) -> rootcert.Count:
    return rootcert.count(f"(z^{degree} - 2)(2z - 1)", "disc:0,1")


def test_no_library_is_imported() -> None:
    script = """
        rootcert.count(range(1, 4), order="lowest-first")
        print({"numpy", "sympy", "scipy", "control", "flint", "mpmath"} & set(sys.modules))
    """
    assert run(script) == "set()"


def test_threads_get_their_own_answers() -> None:
    degrees = list(range(1, 60))
    with ThreadPoolExecutor(8) as pool:
        assert [found.outside for found in pool.map(of_degree, degrees)] == degrees


@linux
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_processes_after_the_threads_have_worked(method: str) -> None:
    degrees = [3, 20, 300]
    here = [of_degree(degree) for degree in degrees]
    with multiprocessing.get_context(method).Pool(2) as pool:
        there = pool.map_async(of_degree, degrees).get(300)
        many = pool.apply_async(rootcert.count_many, (["x", "x^2"],)).get(300)
        with pytest.raises(rootcert.InputError, match="zero"):
            pool.apply_async(rootcert.count, ("0",)).get(300)
    assert [found.certificate for found in there] == [found.certificate for found in here]
    assert [found.count for found in many] == [1, 2]


@linux
def test_a_short_count_starts_no_thread() -> None:
    script = """
        rootcert.count(dense(32), "disc:0,1", order="lowest-first")
        rootcert.stable("[0 1; -2 -3]", "hurwitz", roots="eigenvalues")
        print(threads())
    """
    assert run(script) == "1"


@linux
@pytest.mark.parametrize(
    "call",
    [
        "endless()",
        'rootcert.count(dense(30000), "disc:0,1", order="lowest-first")',
        'rootcert.count_many(["x^30 - 3x^7 + 1"] * 50000, "disc:0,1", method="inclusion")',
    ],
)
def test_ctrl_c_ends_the_work(call: str) -> None:
    """The signal comes from a thread, which could not run if the call held the GIL."""
    script = f"""
        def interrupt():
            while threads() < 3:
                time.sleep(0.01)
            time.sleep(0.1)
            os.kill(os.getpid(), signal.SIGINT)

        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Thread(target=interrupt).start()
        try:
            {call}
        except KeyboardInterrupt:
            before = time.process_time()
            while threads() > 1:
                assert time.process_time() - before < 5, "the work goes on"
                time.sleep(0.01)
            print(rootcert.count("x^100 - 2"))
    """
    assert run(script) == "2 roots"


def test_the_interpreter_ends_while_a_count_runs() -> None:
    run("threading.Thread(target=endless, daemon=True).start(); time.sleep(0.2)")


def test_work_past_the_limit_on_memory_is_stopped() -> None:
    limits = rootcert.Limits(memory=2_000_000)
    with pytest.raises(rootcert.LimitError, match=r"2000000 bytes; limits=Limits\(memory="):
        rootcert.bound("x^20000 - 3x + 1", "(1/3,2)", limits=limits)
    with pytest.raises(rootcert.LimitError, match="the input is over the limit on memory"):
        rootcert.count([10**10000] * 10**5, order="lowest-first", limits=limits)
    assert rootcert.count("x^100 - 2", limits=limits).count == 2


@linux
def test_memory_that_the_system_refuses_aborts_nothing() -> None:
    script = """
        import resource
        rootcert.count("x^100 - 2")
        size = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (size + 2**29, resource.RLIM_INFINITY))
        try:
            rootcert.count("x^100000000 - 2", limits=rootcert.Limits(degree=10**8, memory=2**50))
        except rootcert.LimitError as error:
            print("memory" in str(error), rootcert.count("x^2 - 2"))
    """
    assert run(script) == "True 2 roots"


def test_deep_input_on_a_small_stack() -> None:
    script = """
        def deep():
            for depth in (15, 45, 900, 20000):
                print(rootcert.count("(" * depth + "x" + ")" * depth).count, end="")
            print(rootcert.count("z", "~" * 90 + "Re z > 0").count, end="")
            try:
                rootcert.prove("abs(" * 5000 + "x" + ")" * 5000 + " >= 0")
            except rootcert.LimitError:
                print(" refused")

        threading.stack_size(256 << 10)
        threading.Thread(target=deep).start()
    """
    assert run(script) == "11110 refused"
