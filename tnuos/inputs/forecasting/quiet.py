"""Holds back the single-year importer's warnings where they would mislead or repeat."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import contextmanager


@contextmanager
def quietly(about: Iterable[str] = ("",)) -> Iterator[None]:
    """Drop each warning that holds one of these texts, or by default every warning."""
    log, texts = logging.getLogger("tnuos"), tuple(about)

    def passes(record: logging.LogRecord) -> bool:
        return not any(text in record.getMessage() for text in texts)

    log.addFilter(passes)
    try:
        yield
    finally:
        log.removeFilter(passes)
