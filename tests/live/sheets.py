"""Finds cells by their defined names, as a user would."""

from contextlib import contextmanager

from openpyxl import load_workbook


def named(book, name):
    """The cells of a defined name, row by row."""
    ((sheet, cells),) = book.defined_names[name].destinations
    found = book[sheet][cells.replace("$", "")]
    return [cell for row in found for cell in row] if isinstance(found, tuple) else [found]


def input_cells(book, title):
    """The cells of the first period in the block of inputs that has a title."""
    sheet = book["Inputs"]
    top = next(cell.row for cell in sheet["A"] if str(cell.value).startswith(title))
    return (
        [sheet.cell(top, 3)]
        if sheet.cell(top, 3).value
        else [c for (c,) in sheet[f"C{top + 2}:C{top + 30}"]]
    )


@contextmanager
def editing(source, target):
    book = load_workbook(source)
    yield book
    book.save(target)
