"""Where the `tnuos` process starts."""

import atexit
import gc


def start() -> None:
    # Importing the libraries makes many objects and no garbage. At the default settings, looking
    # for it on the way in and again on the way out is a fifth of a short command's time.
    gc.set_threshold(100_000, 10, 10)
    atexit.register(gc.freeze)
    from tnuos.cli import main

    main()


if __name__ == "__main__":
    start()
