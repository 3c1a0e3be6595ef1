"""The zip archive that holds a workbook's parts, and their XML as a stream."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import IO
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring

from tnuos.inputs.tables import limits
from tnuos.rules.errors import InputError

# Small, so that the elements are gone before the garbage collector has to look at them twice.
_CHUNK = 16_384
_TABLES = ("/", ".csv", ".tsv", ".txt", ".json", ".xlsx", ".xls")
# Without this, the parser does not have to spell it out in the name of every element.
_USUAL_NAMESPACE = b' xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'


class Package:
    def __init__(self, data: bytes, shown: str) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        members = self._archive.infolist()
        # Names match in any case, and some writers part them with backslashes.
        self._members = {each.filename.replace("\\", "/").lower(): each for each in members}
        if members and all(name.endswith(_TABLES) for name in self._members):
            raise InputError(f"{shown}: is a zip archive. Unpack it, and give the files inside.")
        # No more is unpacked than a part claims to hold, and then its checksum is tested.
        unpacked = sum(member.file_size for member in members)
        allowed = max(limits.ANY_RATIO_BYTES, len(data) * limits.PACKING_RATIO)
        if unpacked > min(allowed, limits.UNPACKED_BYTES):
            raise InputError(
                f"{shown}: unpacks to {unpacked / limits.MEGABYTE:,.0f} MB. The limits are "
                f"{limits.UNPACKED_BYTES // limits.MEGABYTE:,} MB, and {limits.PACKING_RATIO} "
                "times the size of the file. Save the sheet that you need as CSV."
            )

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._members

    def open(self, part: str) -> IO[bytes]:
        return self._archive.open(self._members[part.lower()])

    def read(self, part: str) -> bytes:
        with self.open(part) as stream:
            return stream.read()

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """By id, the kind and name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        listed = posixpath.join(folder, "_rels", f"{name}.rels")
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.get("Type", "")),
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in (fromstring(self.read(listed)) if listed in self else ())
        }

    def related(self, part: str, kind: str) -> str:
        """The name of the part of a kind that this one refers to, or nothing."""
        found = (name for each, name in self.links(part).values() if each == kind)
        return next(filter(self.__contains__, found), "")

    def children(self, part: str, *parents: str) -> Iterator[list[Element]]:
        """The children of the elements at these paths from the root, a few at a time.

        Each batch is dropped once it has been used, so a part of any length takes little memory.
        """
        builder = TreeBuilder()
        # The document grows inside this element, where it can be seen before it is finished.
        outside = builder.start("outside", {})
        parser = XMLParser(target=builder)
        with self.open(part) as stream:
            parser.feed(stream.read(_CHUNK // 8).replace(_USUAL_NAMESPACE, b"", 1))
            finished = False
            while not finished:
                chunk = stream.read(_CHUNK)
                parser.feed(chunk)
                if finished := not chunk:
                    parser.close()
                complete = slice(None if finished else -1)
                for path in parents:
                    for parent in outside.findall(f"*/{path}"):
                        batch = parent[complete]
                        del parent[complete]
                        yield batch


def namespace(element: Element) -> str:
    """With its braces, ready to go before a name."""
    return element.tag[: element.tag.find("}") + 1]
