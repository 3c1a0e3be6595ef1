"""The part of the page's address that says what it shows. Every job is given it whole."""

from urllib.parse import parse_qs


class Address:
    def __init__(self, text: str) -> None:
        self._fields = parse_qs(text, keep_blank_values=True)

    def text(self, name: str) -> str:
        return self._fields.get(name, [""])[-1]

    def optional(self, name: str) -> str | None:
        return self.text(name).strip() or None

    def texts(self, name: str) -> tuple[str, ...]:
        return tuple(dict.fromkeys(filter(None, self._fields.get(name, ()))))

    def section(self, name: str) -> dict[str, str]:
        """The fields called NAME.KEY, by key. One that is blank has not been given."""
        return {
            key.removeprefix(f"{name}."): values[-1]
            for key, values in self._fields.items()
            if key.startswith(f"{name}.") and values[-1].strip()
        }
