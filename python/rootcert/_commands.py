"""The commands `rootcert` and `rootcert-check`, as pip installs them."""

import signal
import sys

from . import _native


def _end_on_interrupt() -> None:
    """Python's handler would only run once the command is over."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)


def rootcert() -> int:
    _end_on_interrupt()
    return _native.rootcert(*sys.argv[1:])


def rootcert_check() -> int:
    _end_on_interrupt()
    return _native.rootcert_check(*sys.argv[1:])
