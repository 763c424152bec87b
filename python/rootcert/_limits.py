"""How large the input and the work may be."""

from __future__ import annotations

import contextlib
import os
import sys
from typing import NamedTuple

from ._native import LIMITS

# Where a container's memory is capped, in the two versions of Linux's control groups.
_CAPS = ["/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"]
_MEMORY_IF_UNKNOWN = 8 << 30


def _memory() -> int:
    """The bytes that this process can have."""
    sizes = []
    if sys.platform != "win32":
        import resource

        sizes.append(resource.getrlimit(resource.RLIMIT_AS)[0])
        with contextlib.suppress(OSError, ValueError):
            sizes.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
        for path in _CAPS:
            with contextlib.suppress(OSError, ValueError), open(path, "rb") as file:
                sizes.append(int(file.read()))
    return min((size for size in sizes if size > 0), default=_MEMORY_IF_UNKNOWN)


class Limits(NamedTuple):
    """What a call takes on before it raises `LimitError`. Give the fields by name."""

    degree: int = LIMITS[0]
    """The largest degree."""
    digits: int = LIMITS[1]
    """The most decimal digits in one coefficient."""
    size: int = LIMITS[2]
    """The most decimal digits in all coefficients together."""
    depth: int = LIMITS[3]
    """The deepest nesting of brackets in a text."""
    certificate_size: int = LIMITS[4]
    """The most bytes in a certificate that is read."""
    work: int = LIMITS[5]
    """The most word operations that the checker spends on a certificate."""
    memory: int = _memory() // 2
    """About the most bytes that one call takes. The default is half of what there is."""


DEFAULT = Limits()
