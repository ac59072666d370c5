"""The script of a worker process. It loads the extension alone, and so starts quickly."""

import os
import signal
import sys

if __name__ == "__main__":
    # The parent hears Ctrl-C too, and kills only the workers that it is waiting for.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.path.insert(0, os.path.dirname(__file__))
    __import__("_native").serve(int(sys.argv[1]))
