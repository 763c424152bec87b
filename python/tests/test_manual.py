"""Runs the examples of docs/python.md and of the docstrings."""

from __future__ import annotations

import doctest
import re
from pathlib import Path

import pytest

import rootcert

PAGE = Path(__file__).parents[2] / "docs" / "python.md"


def assert_examples(text: str, name: str, names: dict[str, object]) -> int:
    test = doctest.DocTestParser().get_doctest(text, names, name, name, 0)
    results = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(test)
    assert results.failed == 0
    return results.attempted


def test_the_page(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    blocks = re.findall(r"```pycon\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.DOTALL)
    monkeypatch.chdir(tmp_path)
    assert assert_examples("\n".join(blocks), PAGE.name, {}) > 20


def test_the_docstrings() -> None:
    public = {name: getattr(rootcert, name) for name in rootcert.__all__ if name != "__version__"}
    documented = [rootcert, *public.values()]
    assert all(one.__doc__ for one in documented)
    assert sum(assert_examples(one.__doc__ or "", one.__name__, public) for one in documented) > 10
