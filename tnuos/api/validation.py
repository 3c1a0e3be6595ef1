"""Comparing the results with the published figures."""

import pandas as pd

from tnuos.inputs.case import Names, listed
from tnuos.studies.validation import outcome


def validate(publications: Names = (), *, figures: bool = False) -> pd.DataFrame:
    """A row for each published table, or for each figure.

    `status` is agrees, miss, erratum, or 'no target' for a modelled figure with no tolerance.
    """
    found = outcome.figures(listed(publications))
    return found if figures else outcome.by_table(found)
