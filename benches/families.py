"""Families of polynomials. Coefficient lists start with the constant term."""

import math
import random

Poly = list[int]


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


def roots_of_unity(degree: int) -> Poly:
    return [-1] + [0] * (degree - 1) + [1]


def high_powers(degree: int) -> Poly:
    """(x + 1)^2m (3x - 1)^m, by the differential equation (3x² + 2x - 1) P′ = m (9x + 1) P."""
    m = degree // 3
    terms = [0, (-1) ** m]
    for k in range(3 * m):
        terms.append(((2 * k - m) * terms[-1] + (3 * k - 3 - 9 * m) * terms[-2]) // (k + 1))
    return terms[1:]


def sparse(source: random.Random, degree: int) -> Poly:
    """Twelve terms."""
    terms = [0] * (degree + 1)
    places = [0, degree, *source.sample(range(1, degree), 10)]
    for k, a in zip(places, dense(source, 11), strict=True):
        terms[k] = a
    return terms


def units(source: random.Random, degree: int) -> Poly:
    return dense(source, degree, 1)


def complex_pairs(source: random.Random, degree: int) -> Poly:
    """10¹²⁰ A² + 1 has two roots close to each root of A."""
    a = [10**60 * c for c in dense(source, degree // 2, 4)]
    square = product(a, a)
    return [square[0] + 1, *square[1:]]


def real_pairs(degree: int) -> Poly:
    """10⁶⁰ T² - 1, for a Chebyshev polynomial T."""
    a = [10**30 * c for c in chebyshev(degree // 2)]
    square = product(a, a)
    return [square[0] - 1, *square[1:]]


def swinnerton_dyer(degree: int) -> Poly:
    """Its roots are the sums ±√2 ± √3 ± √5 ± ..."""
    terms = [0, 1]
    for prime in [2, 3, 5, 7, 11, 13, 17, 19, 23, 29][: degree.bit_length() - 1]:
        # P(x + √prime) = u + v√prime, by Horner's rule.
        u, v = [0] * len(terms), [0] * len(terms)
        for c in reversed(terms):
            u, v = (
                [a + prime * b for a, b in zip([c, *u[:-1]], v, strict=True)],
                [a + b for a, b in zip([0, *v[:-1]], u, strict=True)],
            )
        terms = [a - prime * b for a, b in zip(product(u, u), product(v, v), strict=True)]
    return terms


def bessel(degree: int) -> Poly:
    """The reverse Bessel polynomial, which filters use."""
    n, factorial = degree, math.factorial
    return [
        factorial(2 * n - k) // (factorial(n - k) * factorial(k) << n - k) for k in range(n + 1)
    ]


def hermite(degree: int) -> Poly:
    terms = [0] * degree + [2**degree]
    for k in range(degree, 1, -2):
        terms[k - 2] = -terms[k] * k * (k - 1) // (2 * (degree - k + 2))
    return terms


def characteristic(source: random.Random, size: int, symmetric: bool = False) -> Poly:
    """Of a matrix with entries from -9 to 9."""
    import flint  # The other benchmarks run without it.

    rows = [[source.randint(-9, 9) for _ in range(size)] for _ in range(size)]
    if symmetric:
        rows = [[rows[min(i, j)][max(i, j)] for j in range(size)] for i in range(size)]
    return [int(c) for c in flint.fmpz_mat(rows).charpoly().coeffs()]


def symmetric(source: random.Random, size: int) -> Poly:
    return characteristic(source, size, symmetric=True)


def linear_phase(source: random.Random, degree: int) -> Poly:
    """A low-pass filter with a Hamming window and 32-bit taps. The degree is even."""
    cutoff, half = source.uniform(0.2, 0.4) * math.pi, degree // 2
    side = [
        round(2**32 * math.sin(cutoff * k) / k * (0.54 + 0.46 * math.cos(math.pi * k / half)))
        for k in range(1, half + 1)
    ]
    return [*reversed(side), round(2**32 * cutoff), *side]
