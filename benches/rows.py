"""The rows of the benchmark."""

import random
from collections.abc import Callable
from dataclasses import dataclass, replace

import families
from families import Poly, dense


@dataclass(frozen=True)
class Row:
    """One polynomial, made from a random source, and the region to count its roots in."""

    name: str
    region: str
    title: str
    degree: int  # the one that the title names
    make: Callable[[random.Random], Poly]
    square_free: bool = True

    def polynomial(self, seed: int) -> Poly:
        """The same for a seed, whichever other rows are run."""
        return self.make(random.Random(f"{seed}/{self.name}"))


def random_row(prefix: str, region: str, degree: int, bits: int = 32) -> Row:
    name, title = f"{prefix}-random-{degree}", f"random, degree {degree:,}"
    if bits != 32:
        name, title = f"{name}-wide", f"{title}, {bits:,} bits"
    return Row(name, region, title, degree, lambda source: dense(source, degree, bits))


def seeded_row(
    region: str, family: Callable[[random.Random, int], Poly], title: str, degree: int
) -> Row:
    name = f"{region.partition(':')[0]}-{family.__name__}-{degree}".replace("_", "-")
    return Row(name, region, f"{title}, degree {degree:,}", degree, lambda s: family(s, degree))


def fixed_row(region: str, family: Callable[[int], Poly], title: str, degree: int) -> Row:
    name = f"{region.partition(':')[0]}-{family.__name__}-{degree}".replace("_", "-")
    return Row(name, region, f"{title}, degree {degree:,}", degree, lambda _: family(degree))


DISC = "disc:0,1"

ORDINARY = [
    random_row("real", "real", 1000),
    random_row("real", "real", 4000),
    random_row("real", "real", 200, 4000),
    fixed_row("real", families.chebyshev, "Chebyshev", 500),
    fixed_row("real", families.wilkinson, "Wilkinson", 500),
    fixed_row("real", families.laguerre, "Laguerre", 400),
    fixed_row("real", families.mignotte, "Mignotte", 129),
    fixed_row("real", families.mandelbrot, "Mandelbrot", 511),
    replace(
        seeded_row("real", families.powers, "A B² C³", 100),
        title="A B² C³, each of degree 100, 16 bits",
        square_free=False,
    ),
    random_row("upper", "upper", 100),
    random_row("upper", "upper", 400),
    random_row("upper", "upper", 1000),
    fixed_row("upper", families.mandelbrot, "Mandelbrot", 127),
    fixed_row("upper", families.exponential, "Taylor polynomial of exp", 100),
]

HARD = [
    fixed_row(DISC, families.roots_of_unity, "xⁿ - 1", 3000),
    replace(
        fixed_row("real", families.high_powers, "(x+1)²ᵐ (3x-1)ᵐ, expanded", 3000),
        square_free=False,
    ),
    fixed_row("upper", families.mandelbrot, "Mandelbrot", 2047),
    random_row("disc", DISC, 20000),
    seeded_row("upper", families.complex_pairs, "pairs of roots 10⁻⁶⁰ apart", 200),
    seeded_row(DISC, families.sparse, "12 terms", 6400),
    fixed_row("real", families.swinnerton_dyer, "Swinnerton-Dyer", 256),
    seeded_row("real", families.sparse, "12 terms", 20000),
    fixed_row("left", families.bessel, "Bessel", 600),
    fixed_row("upper", families.wilkinson, "Wilkinson", 400),
    seeded_row("left", families.characteristic, "characteristic polynomial", 300),
    fixed_row("real", families.hermite, "Hermite", 1500),
    fixed_row("real", families.real_pairs, "pairs of real roots 10⁻³⁰ apart", 200),
    seeded_row("real", families.symmetric, "characteristic polynomial, symmetric", 300),
    seeded_row("real", families.units, "coefficients ±1", 8000),
    seeded_row(DISC, families.linear_phase, "linear-phase filter", 1000),
]

SETS = {"ordinary": ORDINARY, "hard": HARD}

# Each is a polynomial at two degrees.
GROWTH = [
    (random_row("real", "real", 2000), random_row("real", "real", 20000)),
    (random_row("disc", DISC, 2000), random_row("disc", DISC, 20000)),
    *(
        (
            seeded_row(r, families.sparse, "12 terms", 2000),
            seeded_row(r, families.sparse, "12 terms", 20000),
        )
        for r in ["real", DISC]
    ),
    (random_row("real", "real", 10000), random_row("real", "real", 100000)),
]


def expression(terms: Poly) -> str:
    """The polynomial as rootcert and msolve read it."""
    text = "".join(f"{a:+}*x^{k}" if k else f"{a:+}" for k, a in reversed([*enumerate(terms)]) if a)
    return text.removeprefix("+")
