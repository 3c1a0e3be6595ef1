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


def check_extent(rows: int, columns: int, place: str) -> None:
    if rows > ROWS or columns > COLUMNS or rows * columns > CELLS:
        raise InputError(
            f"{place}: spans {rows:,} rows and {columns:,} columns. The limits are {ROWS:,} rows, "
            f"{COLUMNS:,} columns and {CELLS:,} cells. Clear any stray cells, or split the table."
        )
