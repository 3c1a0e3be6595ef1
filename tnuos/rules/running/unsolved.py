"""An error that comes of the numbers in some draws, so that a sweep can go on with the others."""

import numpy as np

from tnuos.rules.errors import InputError
from tnuos.rules.running.arrays import Array


class UnsolvedError(InputError):
    """`draws` is true for each draw at fault, or None if it is not known which they are."""

    draws: Array | None = None

    def at(self, faulty: Array) -> "UnsolvedError":
        """Mark the draws in which a mask holds at any key."""
        self.draws = np.asarray(faulty.reshape(len(faulty), -1).any(axis=1))
        return self
