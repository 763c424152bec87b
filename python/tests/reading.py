"""Shows what an input was read as, by the polynomial in its certificate."""

from __future__ import annotations

import json
from fractions import Fraction
from typing import Any

import rootcert


def read(polynomial: object, **options: Any) -> list[Any]:
    """The coefficients from the constant term up: fractions, or pairs of them."""
    certificate = rootcert.count(polynomial, "plane", **options).certificate
    return [
        Fraction(c) if isinstance(c, str) else (Fraction(c[0]), Fraction(c[1]))
        for c in json.loads(certificate)["polynomial"]
    ]
