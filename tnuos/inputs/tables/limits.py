"""How large a table may be. Each limit is checked before the memory that it guards is taken."""

from tnuos.rules.errors import InputError

MEGABYTE = 1_000_000
FILE_BYTES = 300 * MEGABYTE
UNPACKED_BYTES = 1_000 * MEGABYTE
ROWS = 5_000_000
COLUMNS = 16_384
CELLS = 50_000_000

# Real workbooks unpack to between 3 and 30 times their size.
PACKING_RATIO = 100
ANY_RATIO_BYTES = 50 * MEGABYTE

# A sheet may be this many times larger than its filled cells, or as large as SPARSE_CELLS.
SPARSENESS = 100
SPARSE_CELLS = 2_000_000


def check_spread(cells: int, filled: int, taken: int, place: str) -> None:
    """`taken` are the cells of the workbook's other sheets."""
    if cells > max(SPARSE_CELLS - taken, SPARSENESS * filled, SPARSE_CELLS // 20):
        raise InputError(
            f"{place}: its {filled:,} values are scattered over {cells:,} cells. "
            "Clear the stray ones, or copy the table to a workbook of its own."
        )
    if cells + taken > CELLS:
        raise InputError(f"{place}: with this, the sheets have over {CELLS:,} cells. Split them.")


def check_extent(rows: int, columns: int, place: str) -> None:
    if rows > ROWS or columns > COLUMNS or rows * columns > CELLS:
        raise InputError(
            f"{place}: spans {rows:,} rows and {columns:,} columns. The limits are {ROWS:,} rows, "
            f"{COLUMNS:,} columns and {CELLS:,} cells. Clear any stray cells, or split the table."
        )
