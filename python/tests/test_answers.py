"""The questions, their typed answers, and what is done with certificates."""

from __future__ import annotations

import base64
import copy
import dataclasses
import json
import math
import pickle
import random
import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import pytest

import rootcert
from rootcert import ComplexRoot, InputError, Irrational, Limits, Piece, RealRoot

ANSWERS: list[Callable[[], Any]] = [
    lambda: rootcert.count("x^2 - 2"),
    lambda: rootcert.count("z^8 - 2", "1 < |z| < 2 and Re z > 0"),
    lambda: rootcert.bound("x^2 - 2"),
    lambda: rootcert.stable("s^2 + s + 1", "hurwitz"),
    lambda: rootcert.isolate("x^2 - 2"),
    lambda: rootcert.isolate("x^2 + 2", "plane"),
    lambda: rootcert.prove("x^2 = 2", exists=True),
    lambda: rootcert.solve("x^2 > 2"),
    lambda: rootcert.count_for("x^2 - K", "K"),
    lambda: rootcert.stable_for("s^2 + K s + 1", "K", "hurwitz"),
]


def test_counts() -> None:
    found = rootcert.count("(x-1)^2 (x^2-2)", "[1,2)", distinct=False)
    assert (found.count, found.border, found.outside, found.degree) == (3, None, None, 4)
    assert rootcert.count("(x-1)^2 (x^2-2)", "[1,2)", distinct=True).count == 2
    disc = rootcert.count("(z-1)^2 (z^2-2)(2z+i)", "disc:0,1", method="inclusion")
    assert (disc.count, disc.border, disc.outside, disc.method) == (1, 2, 2, "inclusion")
    assert rootcert.count("x^5 - 4x + 2", where="|x| > 1").count == 2
    assert rootcert.count("(x-1)/(x^2+1)", roots="zeros") and not rootcert.count("x^2 + 1")


@pytest.mark.parametrize("degree", [3, 32, 33, 60])
def test_planted_roots_on_the_callers_thread_and_on_the_pool(degree: int) -> None:
    source = random.Random(degree)
    planted = [source.randint(-4, 4) for _ in range(degree)]
    p = [1]
    for root in planted:
        p = [a - root * b for a, b in zip([0, *p], [*p, 0])]
    # The second is short, but its numbers are too long for the caller's thread.
    for scale in (1, 10**70):
        found = rootcert.count([c * scale for c in p], "left", order="lowest-first")
        assert (found.count, found.border) == (sum(r < 0 for r in planted), planted.count(0))
        assert rootcert.check(found)


def test_a_bound() -> None:
    found = rootcert.bound("x^3 - x^2 + x - 1", "(0,inf)")
    assert (found.bound, found.exact, found.method) == (3, False, "descartes")
    assert rootcert.bound("x^2 - 2", "(0,2]") == rootcert.bound("x", "(-1,1]")


@pytest.mark.parametrize(
    ("polynomial", "criterion", "verdict", "counts"),
    [
        ("s^2 + s + 1", "hurwitz", "stable", (2, 0, 0)),
        ("(s + 2)(s^2 + 1)", "hurwitz", "marginal", (1, 2, 0)),
        ("s^2 (s + 1)", "hurwitz", "unstable", (1, 2, 0)),
        ("(2z - 1)(z + 3)", "schur", "unstable", (1, 0, 1)),
        ("1 - B/2", "outside", "stable", (0, 0, 1)),
    ],
)
def test_stability(polynomial: str, criterion: Any, verdict: str, counts: object) -> None:
    found = rootcert.stable(polynomial, criterion=criterion)
    assert (found.verdict, found.criterion) == (verdict, criterion)
    assert (found.inside, found.border, found.outside) == counts
    assert found.stable is bool(found) is (verdict == "stable")


def test_a_bare_polynomial_needs_a_criterion() -> None:
    with pytest.raises(InputError, match='criterion="hurwitz" or criterion="schur"'):
        rootcert.stable("s + 1")
    with pytest.raises(InputError, match="routh"):
        rootcert.stable("s + 1", "routh")  # type: ignore[arg-type]
    assert rootcert.stable("tf([1], [1, -0.5], 0.1)").criterion == "schur"


def test_enclosures_hold_their_roots() -> None:
    negative, third, _ = rootcert.isolate("(3x - 1)^2 (x^2 - 2)", digits=20)
    assert isinstance(negative, RealRoot) and isinstance(third, RealRoot)
    assert negative.high**2 < 2 < negative.low**2 and negative.high - negative.low <= 1e-20
    assert negative.approx == Decimal("-1.41421356237309504880")
    assert third.low <= Fraction(1, 3) <= third.high and third.multiplicity == 2
    (root,) = rootcert.isolate("z^2 - 2z + 3", "upper", digits=5)
    assert isinstance(root, ComplexRoot) and root.approx == (Decimal(1), Decimal("1.41421"))
    (x, y), radius = root.centre, root.radius
    assert abs(x - 1) <= radius and (y - radius) ** 2 <= 2 <= (y + radius) ** 2
    with pytest.raises(InputError, match="digits"):
        rootcert.isolate("x", digits=-1)


def test_decisions() -> None:
    false = rootcert.prove("1/x > 0", "[0,1]")
    assert not false and false.certificate is None
    assert (false.counterexample, false.example, false.undefined) == (Fraction(0), None, True)
    with pytest.raises(InputError, match="false statement"):
        rootcert.check(false)
    assert pickle.loads(pickle.dumps(false)) == false
    true = rootcert.prove("x^2 = 2", "(0,inf)", exists=True)
    assert true and true.counterexample is None and isinstance(true.example, Irrational)
    assert true.example.polynomial == (-2, 0, 1) and float(true.example) == math.sqrt(2)


def test_pieces() -> None:
    left, point, right = rootcert.solve("x^2 >= 2 and x < 0 or x = 0 or 2x > 3", digits=8).pieces
    assert isinstance(left.high, Irrational) and left.high.approx == Decimal("-1.41421356")
    assert (left.low, left.low_closed, left.high_closed) == (-math.inf, False, True)
    assert point == Piece(Fraction(0), Fraction(0), True, True)
    assert right == Piece(Fraction(3, 2), math.inf, False, False)
    assert type(right.low) is Fraction and not rootcert.solve("x^2 < 0")


def test_a_parameter() -> None:
    found = rootcert.count_for("K x^2 + K", "K", "upper", over="[0,1]")
    assert [(piece.low, piece.high, piece.count) for piece in found.pieces] == [
        (0, 0, None),
        (0, 1, 1),
    ]
    assert rootcert.count_for("x^2 - a", "a", distinct=True).pieces[1].count == 1
    assert (
        str(rootcert.stable_for("z - g/2", "g", "schur", over="[0,9]")) == "stable for 0 <= g < 2"
    )


def test_many_are_answered_in_order() -> None:
    polynomials = [[-k, 0, 1] for k in range(-50, 50)]
    found = rootcert.count_many(iter(polynomials), "[0,5]", order="lowest-first", distinct=True)
    assert [one.count for one in found] == [int(0 <= k <= 25) for k in range(-50, 50)]
    alone = rootcert.count(polynomials[70], "[0,5]", order="lowest-first", distinct=True)
    assert found[70].certificate == alone.certificate
    assert list(map(bool, rootcert.stable_many(["s + 1", "s - 1"], "hurwitz"))) == [True, False]
    assert rootcert.count_many([]) == []


def test_a_fault_among_many_has_its_place() -> None:
    with pytest.raises(InputError, match="item 1: the polynomial is zero"):
        rootcert.count_many(["x", "0", "x +"])
    with pytest.raises(InputError, match="item 2: a number is NaN"):
        rootcert.stable_many([[1], [2], [math.nan]], "schur", order="lowest-first")
    with pytest.warns(rootcert.ReadingWarning, match="item 1: the factor x cancelled"):
        rootcert.count_many(["1/x", "x/x^2"], roots="poles")
    with pytest.raises(TypeError, match="one text"):
        rootcert.count_many("xy")


@pytest.mark.parametrize("ask", ANSWERS)
def test_every_answer_is_checked_pickled_and_shown(ask: Callable[[], Any]) -> None:
    for protocol in (0, pickle.HIGHEST_PROTOCOL):
        found = ask()
        again = pickle.loads(pickle.dumps(found, protocol))
        assert again == found == copy.deepcopy(found) and hash(again) == hash(found)
        assert (str(again), again.certificate) == (str(found), found.certificate)
    with pytest.raises(dataclasses.FrozenInstanceError):
        found.read_as = "x"
    statement, page = rootcert.check(again.certificate), again._repr_html_()
    assert statement.replace("<", "&lt;").replace(">", "&gt;") in page
    (picture,) = re.findall(r"base64,([^\"]*)", page)
    assert base64.b64decode(picture).decode() == rootcert.plot(found)
    assert rootcert.plot(found).startswith("<svg") and len(rootcert.explain(found)) > 100


def test_a_notebook_gets_no_markup_from_the_user() -> None:
    name = "a<script>alert(1)</script>"
    with pytest.warns(rootcert.ReadingWarning, match="does not occur"):
        page = rootcert.stable_for("s + 1", name, "hurwitz")._repr_html_()
    assert "<script" not in page and "a&lt;script&gt;" in page
    forged = json.loads(rootcert.count("x").certificate) | {"<script>": 1}
    page = rootcert.Certificate(json.dumps(forged))._repr_html_()
    assert "<script" not in page and "malformed" in page and "checked" not in page


def test_a_notebook_draws_no_high_degree() -> None:
    page = rootcert.count("x^300 - 2")._repr_html_()
    assert "has 2 roots" in page and "<img" not in page


def test_every_form_of_a_certificate(tmp_path: Path) -> None:
    found = rootcert.count("x^2 - 2")
    text, path = found.certificate, tmp_path / "c.json"
    text.save(path)
    forms: list[Any] = [found, text, str(text), text.encode(), json.loads(text), path]
    for form in forms:
        statement = "x^2 - 2 has 2 roots in (-inf, inf), counted with multiplicity"
        assert rootcert.check(form) == rootcert.check(form, exact=True) == statement
    with pytest.raises(InputError, match="Path"):
        rootcert.check(str(path))
    for limits in (Limits(work=1), Limits(certificate_size=9)):
        for form in (path, text):
            with pytest.raises(rootcert.LimitError, match=r"Limits\((work|certificate_size)="):
                rootcert.check(form, limits=limits)


def test_nothing_takes_a_false_certificate(tmp_path: Path) -> None:
    true = rootcert.count("x^2 - 2").certificate
    for false in (true.replace('"count": 2', '"count": 0'), "", "[" * 100_000, b"\xff"):
        for function in (rootcert.check, rootcert.explain, rootcert.plot):
            with pytest.raises(rootcert.InvalidCertificate):
                function(false)
        with pytest.raises(rootcert.InvalidCertificate):
            rootcert.export("coq", [true, false], tmp_path / "proofs")
    assert not (tmp_path / "proofs").exists()


def test_theorems_are_named(tmp_path: Path) -> None:
    found = rootcert.count("x^2 - 2")
    forms: list[tuple[Any, tuple[str, ...]]] = [
        (found, ("cert_1",)),
        (json.loads(found.certificate), ("cert_1",)),
        ([found, found.certificate], ("cert_1", "cert_2")),
        ({"../two roots": found}, ("cert_two_roots",)),
    ]
    for given, names in forms:
        assert rootcert.export("coq", given, tmp_path, library=False).theorems == names
        assert (tmp_path / "Certified" / f"{names[-1]}.v").is_file()


def test_only_coq_takes_a_parameter(tmp_path: Path) -> None:
    family = rootcert.count_for("x - K", "K")
    assert rootcert.export("coq", family, tmp_path, library=False).theorems == ("cert_1",)
    with pytest.raises(InputError, match="parameter"):
        rootcert.export("isabelle", family, tmp_path)
