"""Certificates, and checking, explaining and drawing them."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from typing import Any, Protocol, Union

from . import _native
from ._errors import InputError, InvalidCertificate, over_the_limit, wrong_type
from ._limits import DEFAULT, Limits
from ._notebook import page


class Certificate(str):
    """The text of a certificate's JSON file. Only `check` says whether it is valid."""

    __slots__ = ()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the same bytes as the command's `--cert` does."""
        with open(path, "wb") as file:
            file.write(self.encode())

    def __repr__(self) -> str:
        return f"<Certificate of {len(self)} characters>"

    def _repr_html_(self) -> str:
        return page(None, self)


class Picture(str):
    """The text of an SVG file, which a notebook draws."""

    __slots__ = ()

    def _repr_svg_(self) -> str:
        return str(self)


class _Certified(Protocol):
    @property
    def certificate(self) -> Certificate | None: ...


CertificateLike = Union[str, bytes, "os.PathLike[str]", Mapping[str, Any], _Certified, None]


def text_of(value: object, limits: Limits) -> str:
    value = getattr(value, "certificate", value)
    if isinstance(value, os.PathLike):
        with open(value, "rb") as file:
            value = bytearray()
            while block := file.read(1 << 20):
                value += block
                if len(value) > limits.certificate_size:
                    raise over_the_limit("the file", "certificate_size", limits.certificate_size)
    if isinstance(value, (bytes, bytearray)):
        try:
            return value.decode()
        except UnicodeDecodeError as error:
            raise InvalidCertificate(f"malformed: {error}") from None
    if isinstance(value, Mapping):
        return json.dumps(dict(value))
    if value is None:
        raise InputError("there is no certificate: a false statement has none")
    if not isinstance(value, str):
        raise wrong_type("the certificate", value, "give its text, a Path or an answer")
    if value.endswith(".json"):
        raise InputError("a str is the certificate's text: give a file as a pathlib.Path")
    return value


def check(certificate: CertificateLike, *, exact: bool = False, limits: Limits = DEFAULT) -> str:
    """Runs the independent checker, and returns the statement that it verified.

    A certificate is its JSON as text, bytes or a dict, a file's `Path`, or a result that holds one.
    With `exact` the checker uses only its plain routines, which never round.

    Raises `InvalidCertificate`, or `LimitError` if the checker gave up without a verdict.

    >>> check('{"format": "rootcert/2"}')
    Traceback (most recent call last):
    rootcert.InvalidCertificate: malformed: format: unknown format: this checker reads rootcert/1
    """
    return _native.check(text_of(certificate, limits), bool(exact), limits)


def explain(certificate: CertificateLike, *, limits: Limits = DEFAULT) -> str:
    """Checks a certificate, and returns it as a proof that a person can read."""
    return _native.explain(text_of(certificate, limits), limits)


def plot(certificate: CertificateLike, *, limits: Limits = DEFAULT) -> str:
    """Checks a certificate, and returns a picture of it in SVG. A picture proves nothing."""
    return Picture(_native.plot(text_of(certificate, limits), limits))
