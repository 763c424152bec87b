"""What a notebook shows. Any text may be the user's, so all of it is escaped."""

from __future__ import annotations

import base64
import html
import json

from . import _native
from ._errors import Error
from ._limits import DEFAULT

_MOST_CHARACTERS = 2000
# A picture needs all the roots, which can take far longer than the answer did.
_MOST_DRAWN_BYTES = 100_000
_MOST_DRAWN_DEGREE = 200


def _block(text: str) -> str:
    if len(text) > _MOST_CHARACTERS:
        text = f"{text[: _MOST_CHARACTERS // 2]} ... {text[-_MOST_CHARACTERS // 2 :]}"
    return f'<pre style="white-space: pre-wrap">{html.escape(text)}</pre>'


def _picture(certificate: str) -> str:
    """As an image, so that nothing in it is part of the page."""
    if len(certificate) > _MOST_DRAWN_BYTES:
        return ""
    contents = json.loads(certificate.lstrip("\ufeff"))
    if len(contents["polynomial"]) - 1 > _MOST_DRAWN_DEGREE or "surds" in contents["claim"]:
        return ""
    data = base64.b64encode(_native.plot(certificate, DEFAULT).encode()).decode()
    return f'<img alt="A picture of the statement" src="data:image/svg+xml;base64,{data}">'


def page(words: str | None, certificate: str | None) -> str:
    """The answer, the statement that the checker verified, and the picture."""
    blocks = [] if words is None else [_block(words)]
    if certificate is not None:
        try:
            blocks.append(_block(f"checked: {_native.check(certificate, False, DEFAULT)}"))
            blocks.append(_picture(certificate))
        except Error as error:
            blocks.append(_block(str(error)))
    return f"<div>{''.join(blocks)}</div>"
