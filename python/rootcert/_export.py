"""Writes certificates as theorems that a prover verifies."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from . import _native
from ._certificates import CertificateLike, text_of
from ._errors import InputError
from ._limits import DEFAULT, Limits


@dataclass(frozen=True)
class Export:
    """What `export` wrote."""

    folder: Path
    theorems: tuple[str, ...]
    """The theorems' names, in the order of the certificates."""
    command: str
    """The shell command that has the prover verify them."""
    _words: str = field(repr=False)

    def __str__(self) -> str:
        return self._words


def _titled(certificates: object) -> list[tuple[str, object]]:
    if isinstance(certificates, Mapping) and certificates.get("format") != "rootcert/1":
        return list(certificates.items())
    if isinstance(certificates, (str, bytes, bytearray)) or not isinstance(certificates, Sequence):
        certificates = [certificates]
    return [
        (Path(one).stem if isinstance(one, os.PathLike) else str(number), one)
        for number, one in enumerate(certificates, 1)
    ]


def export(
    prover: Literal["isabelle", "coq", "rocq"],
    certificates: CertificateLike | Sequence[CertificateLike] | Mapping[str, CertificateLike],
    folder: str | os.PathLike[str],
    *,
    library: bool = True,
    kernel: bool = False,
    limits: Limits = DEFAULT,
) -> Export:
    """Checks the certificates, and then writes a folder with a theorem for each.

    A theorem is named for its key in a dict, its file, or else its place in the list. Without
    `library`, the prover's library must be installed. With `kernel`, Isabelle proves without an
    oracle, which suits only small certificates.
    """
    titled = [(title, text_of(one, limits)) for title, one in _titled(certificates)]
    if not titled:
        raise InputError("there is no certificate to export")
    shown = os.fsencode(folder).decode(errors="replace")
    files, theorems, command, words = _native.export(
        prover, titled, shown, bool(library), bool(kernel), limits
    )
    for name, text in files:
        path, contents = Path(folder, name), text.encode()
        # A file that is left alone is not built again.
        if not path.is_file() or path.read_bytes() != contents:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(contents)
    return Export(Path(folder), theorems, command, words)
