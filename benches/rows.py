"""The polynomials of the benchmark. Coefficient lists start with the constant term."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass

Poly = list[int]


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


def product(*factors: Poly) -> Poly:
    result = [1]
    for factor in factors:
        terms = [0] * (len(result) + len(factor) - 1)
        for i, a in enumerate(factor):
            for j, b in enumerate(result):
                terms[i + j] += a * b
        result = terms
    return result


def dense(source: random.Random, degree: int, bits: int = 32) -> Poly:
    return [source.choice((-1, 1)) * source.randrange(1, 2**bits) for _ in range(degree + 1)]


def chebyshev(degree: int) -> Poly:
    terms = [0] * degree + [2 ** (degree - 1)]
    for k in range(degree, 1, -2):
        terms[k - 2] = -terms[k] * k * (k - 1) // (degree**2 - (k - 2) ** 2)
    return terms


def wilkinson(degree: int) -> Poly:
    return product(*([-k, 1] for k in range(1, degree + 1)))


def laguerre(degree: int) -> Poly:
    return [(-1) ** k * math.comb(degree, k) * a for k, a in enumerate(exponential(degree))]


def exponential(degree: int) -> Poly:
    return [math.perm(degree, degree - k) for k in range(degree + 1)]


def mignotte(degree: int) -> Poly:
    return [-2, 4 * 65535, -2 * 65535**2] + [0] * (degree - 3) + [1]


def mandelbrot(degree: int) -> Poly:
    terms = [1]
    while len(terms) <= degree:
        terms = [1, *product(terms, terms)]
    return terms


def powers(source: random.Random, degree: int) -> Poly:
    a, b, c = (dense(source, degree, 16) for _ in range(3))
    return product(a, b, b, c, c, c)


def random_row(prefix: str, region: str, degree: int, bits: int = 32) -> Row:
    name, title = f"{prefix}-random-{degree}", f"random, degree {degree:,}"
    if bits != 32:
        name, title = f"{name}-wide", f"{title}, {bits:,} bits"
    return Row(name, region, title, degree, lambda source: dense(source, degree, bits))


def family_row(region: str, family: Callable[[int], Poly], title: str, degree: int) -> Row:
    name = f"{region}-{family.__name__}-{degree}"
    return Row(name, region, f"{title}, degree {degree:,}", degree, lambda _: family(degree))


def family_pair(
    region: str, family: Callable[[int], Poly], title: str, low: int, high: int
) -> tuple[Row, Row]:
    return family_row(region, family, title, low), family_row(region, family, title, high)


def powers_row(degree: int) -> Row:
    title = f"A B² C³, each of degree {degree:,}, 16 bits"
    return Row(f"real-powers-{degree}", "real", title, degree, lambda s: powers(s, degree), False)


ROWS = [
    random_row("real", "real", 1000),
    random_row("real", "real", 4000),
    random_row("real", "real", 200, 4000),
    family_row("real", chebyshev, "Chebyshev", 500),
    family_row("real", wilkinson, "Wilkinson", 500),
    family_row("real", laguerre, "Laguerre", 400),
    family_row("real", mignotte, "Mignotte", 129),
    family_row("real", mandelbrot, "Mandelbrot", 511),
    powers_row(100),
    random_row("upper", "upper", 100),
    random_row("upper", "upper", 400),
    random_row("upper", "upper", 1000),
    family_row("upper", mandelbrot, "Mandelbrot", 127),
    family_row("upper", exponential, "Taylor polynomial of exp", 100),
]

LARGE = [random_row("real", "real", 10000), random_row("disc", "disc:0,1", 10000)]

# A polynomial, and its like at about ten times the degree.
GROWTH = [
    (random_row("real", "real", 1000), LARGE[0]),
    (random_row("disc", "disc:0,1", 1000), LARGE[1]),
    family_pair("real", chebyshev, "Chebyshev", 200, 2000),
    family_pair("real", wilkinson, "Wilkinson", 100, 1000),
    (powers_row(100), powers_row(1000)),
    family_pair("upper", mandelbrot, "Mandelbrot", 127, 1023),
    family_pair("upper", exponential, "Taylor polynomial of exp", 100, 1000),
]


def expression(terms: Poly) -> str:
    """The polynomial as rootcert and msolve read it."""
    text = "".join(f"{a:+}*x^{k}" if k else f"{a:+}" for k, a in reversed([*enumerate(terms)]) if a)
    return text.removeprefix("+")
