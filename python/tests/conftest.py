"""A warning that a test does not expect is a failure."""

import pytest


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("filterwarnings", "error::rootcert.ReadingWarning")
