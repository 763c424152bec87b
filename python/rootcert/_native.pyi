from collections.abc import Callable, Sequence
from typing import Any

from typing_extensions import TypeAlias

# The text, and the name of its argument if the user wrote it.
_Text: TypeAlias = tuple[str, str | None]
# A text or the coefficients, order, roots, whether time is discrete, and what Rust leaves alone.
_Source: TypeAlias = tuple[_Text | list[Any], str | None, str | None, bool | None, object]
_Limits: TypeAlias = tuple[int, int, int, int, int, int, int]
# The words, a function that gives the certificate, what was read, the warnings, and the fields.
_Answer: TypeAlias = tuple[
    str, Callable[[], str] | None, str | None, tuple[str, ...], tuple[Any, ...]
]

VERSION: str
LIMITS: tuple[int, int, int, int, int, int]

def count(
    p: _Source, region: _Text, where: _Text | None, distinct: bool, method: str, limits: _Limits, /
) -> _Answer: ...
def count_many(
    ps: Sequence[_Source],
    region: _Text,
    where: _Text | None,
    distinct: bool,
    method: str,
    limits: _Limits,
    /,
) -> tuple[_Answer, ...]: ...
def stable(p: _Source, criterion: str | None, limits: _Limits, /) -> _Answer: ...
def stable_many(
    ps: Sequence[_Source], criterion: str | None, limits: _Limits, /
) -> tuple[_Answer, ...]: ...
def bound(p: _Source, region: _Text, method: str, limits: _Limits, /) -> _Answer: ...
def isolate(p: _Source, region: _Text, digits: int | None, limits: _Limits, /) -> _Answer: ...
def prove(statement: _Text, region: _Text, exists: bool, limits: _Limits, /) -> _Answer: ...
def solve(formula: _Text, region: _Text, digits: int | None, limits: _Limits, /) -> _Answer: ...
def count_for(
    p: _Source,
    names: tuple[str, str],
    region: _Text,
    over: _Text,
    distinct: bool,
    digits: int | None,
    limits: _Limits,
    /,
) -> _Answer: ...
def stable_for(
    p: _Source,
    names: tuple[str, str],
    criterion: str | None,
    over: _Text,
    digits: int | None,
    limits: _Limits,
    /,
) -> _Answer: ...
def check(text: str, exact: bool, limits: _Limits, /) -> str: ...
def explain(text: str, limits: _Limits, /) -> str: ...
def plot(text: str, limits: _Limits, /) -> str: ...
def export(
    prover: str,
    titled: list[tuple[str, str]],
    folder: str,
    library: bool,
    kernel: bool,
    limits: _Limits,
    /,
) -> tuple[tuple[tuple[str, str], ...], tuple[str, ...], str, str]: ...
def decimal(n: int, /) -> str: ...
def rootcert(*arguments: str) -> int: ...
def rootcert_check(*arguments: str) -> int: ...
