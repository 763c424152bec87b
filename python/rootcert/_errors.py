"""The exceptions and the warning."""

from __future__ import annotations

import re


class Error(ValueError):
    """There is no answer. An object of a kind that is not read raises `TypeError` instead."""


class InputError(Error):
    """The input cannot be read, or the question cannot be asked of it."""


class LimitError(Error):
    """The input or the work is past a limit. Most can be raised with `Limits`."""


class InvalidCertificate(Error):
    """A certificate is malformed, or does not prove its claim."""


class ReadingWarning(UserWarning):
    """The input has a second reading, seems rounded, or lost a factor that cancelled."""


_KINDS = {"Input": InputError, "Limit": LimitError, "Invalid": InvalidCertificate}

_ARGUMENTS = {
    "--highest-first": 'order="highest-first"',
    "--lowest-first": 'order="lowest-first"',
    "--poles": 'roots="poles"',
    "--zeros": 'roots="zeros"',
    "--matrix": 'roots="eigenvalues"',
    "--hurwitz": 'criterion="hurwitz"',
    "--schur": 'criterion="schur"',
    "--distinct": "distinct=True",
    "--exists": "exists=True",
    "--in": "the argument region",
    "`rootcert count --in`": "the argument region of count",
    "`rootcert check`": "rootcert.check",
}


def with_arguments(message: str) -> str:
    """The library's message, with Python's arguments where it names the command's flags."""

    def argument(match: re.Match[str]) -> str:
        flag = match[0]
        if flag.startswith("--max-"):
            return f"limits=Limits({flag.removeprefix('--max-').replace('-', '_')}=...)"
        return _ARGUMENTS.get(flag, flag)

    return re.sub(r"`rootcert [a-z -]+`|--[a-z]+(?:-[a-z]+)*", argument, message)


def from_library(kind: str, message: str) -> Exception:
    """The compiled part calls this. A fault of its own is a `RuntimeError`."""
    return _KINDS.get(kind, RuntimeError)(with_arguments(message))


def wrong_type(subject: str, value: object, advice: str) -> TypeError:
    return TypeError(f"{subject} is of the type {type(value).__name__}: {advice}")


def over_the_limit(what: str, name: str, limit: int) -> LimitError:
    return LimitError(f"{what} is over the limit of {limit}; limits=Limits({name}=...) raises it")
