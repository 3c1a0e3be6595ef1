"""Names that a spreadsheet accepts, for ranges and for sheets."""

import re

_ADDRESS = re.compile(
    r"[a-z]{1,3}\d+|(r\d*)?(c\d*)?|r\d+c.*|[rc]\d+_.*|true|false|\d.*", re.IGNORECASE
)


class Names:
    """Hands out each name once, whatever its case."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def defined(self, wanted: str) -> str:
        """A name that could be read as a cell's address gets an underscore in front."""
        name = re.sub(r"\W+", "_", wanted)[:240]
        return self._unique(f"_{name}" if _ADDRESS.fullmatch(name) else name, "_", 250)

    def sheet(self, wanted: str) -> str:
        name = " ".join(re.sub(r"[^\w ,-]|_", " ", wanted.replace("/", "-")).split())
        return self._unique(name[:31].strip() or "Sheet", " ", 31)

    def _unique(self, name: str, joint: str, longest: int) -> str:
        found, number = name, 1
        while found.casefold() in self._taken:
            number += 1
            found = f"{name[: longest - len(str(number)) - 1]}{joint}{number}"
        self._taken.add(found.casefold())
        return found
