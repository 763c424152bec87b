"""`python -m rootcert` is the command `rootcert`."""

import sys

from ._commands import rootcert

if __name__ == "__main__":
    sys.exit(rootcert())
