"""The commands `certify` and `check`, as pip installs them."""

import signal
import sys

from . import _native


def certify() -> int:
    """Run `certify`, and return its exit status."""
    _give_back_ctrl_c()
    return _native.certify(["certify", *sys.argv[1:]])


def check() -> int:
    """Run `check`, which ends the process."""
    _give_back_ctrl_c()
    _native.check(sys.argv[1:])


def _give_back_ctrl_c() -> None:
    """Undo Python's handler, which would wait for the work to end."""
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
