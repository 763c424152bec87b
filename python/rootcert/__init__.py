"""Counts a polynomial's roots exactly, with a certificate that can be checked independently.

>>> found = count("(x-1)^2 (x^2-2)", "[1,2)")
>>> found.count
3
>>> check(found.certificate)
'x^4 - 2*x^3 - x^2 + 4*x - 2 has 3 roots in [1, 2), counted with multiplicity'
>>> stable([1, 3, 2, 7], "hurwitz", order="highest-first").stable
False

A polynomial is a text, a sequence of coefficients with its `order`, or an object of NumPy, SymPy or
python-flint. A square matrix stands for its characteristic polynomial, and `stable` also takes the
systems of python-control and SciPy. A float is its exact binary value, so 0.1 is not 1/10.
"""

from ._certificates import Certificate, check, explain, plot
from ._errors import Error, InputError, InvalidCertificate, LimitError, ReadingWarning
from ._export import Export, export
from ._limits import Limits
from ._native import VERSION as __version__
from ._numbers import exact
from ._questions import (
    bound,
    count,
    count_for,
    count_many,
    isolate,
    prove,
    solve,
    stable,
    stable_for,
    stable_many,
)
from ._results import (
    Bound,
    ComplexRoot,
    Count,
    CountedPiece,
    Counts,
    Decision,
    Irrational,
    Isolation,
    Piece,
    RealRoot,
    Solution,
    Stability,
)

__all__ = [
    "Bound",
    "Certificate",
    "ComplexRoot",
    "Count",
    "CountedPiece",
    "Counts",
    "Decision",
    "Error",
    "Export",
    "InputError",
    "InvalidCertificate",
    "Irrational",
    "Isolation",
    "LimitError",
    "Limits",
    "Piece",
    "ReadingWarning",
    "RealRoot",
    "Solution",
    "Stability",
    "__version__",
    "bound",
    "check",
    "count",
    "count_for",
    "count_many",
    "exact",
    "explain",
    "export",
    "isolate",
    "plot",
    "prove",
    "solve",
    "stable",
    "stable_for",
    "stable_many",
]

# Tracebacks name these as users import them.
for _kind in (Error, InputError, InvalidCertificate, LimitError, ReadingWarning):
    _kind.__module__ = __name__
