"""Requests that keep to a rate, time out and are tried again."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from http import HTTPStatus

import httpx

from tnuos.inputs.fetching.addresses import Addresses
from tnuos.inputs.fetching.content import Failed, check_content
from tnuos.rules.errors import InputError
from tnuos.version import __version__

Progress = Callable[[str, int, int | None], None]
"""Told a file's name, the bytes so far, and the bytes in all if the server says."""

LARGEST_FILE = 200_000_000
_LONGEST_WAIT = 120
_PASSING = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


@dataclass(frozen=True)
class Download:
    """`content` is None if the server says that the copy we have is current."""

    content: bytes | None
    etag: str = ""
    modified: str = ""


class Client:
    """Proxies and certificates are those of the environment, as httpx reads it."""

    def __init__(self, addresses: Addresses, progress: Progress) -> None:
        self._addresses, self._progress, self._next = addresses, progress, 0.0
        try:
            self._http = httpx.Client(
                timeout=addresses.timeout,
                follow_redirects=True,
                headers={"User-Agent": f"tnuos/{__version__}"},
                event_hooks={"request": [self._wait_turn]},
            )
        except (ValueError, ImportError, OSError, httpx.InvalidURL) as error:
            raise InputError(
                f"the proxy or certificate settings cannot be used: {error}. "
                "Check HTTPS_PROXY, ALL_PROXY and SSL_CERT_FILE."
            ) from None

    def close(self) -> None:
        self._http.close()

    def get(self, name: str, address: str, headers: Mapping[str, str]) -> Download:
        """The whole of a file, whose name says what kind of content to expect."""
        attempt = 1
        while True:
            try:
                return self._attempt(name, address, headers)
            except Failed as failure:
                if not failure.again or attempt >= self._addresses.attempts:
                    raise
                wait = max(failure.wait, self._addresses.pause * 2**attempt)
                self._next, attempt = time.monotonic() + wait, attempt + 1

    def _wait_turn(self, _: httpx.Request) -> None:
        time.sleep(max(0.0, self._next - time.monotonic()))
        self._next = time.monotonic() + self._addresses.pause

    def _attempt(self, name: str, address: str, headers: Mapping[str, str]) -> Download:
        self._progress(name, 0, None)
        try:
            with self._http.stream("GET", address, headers=headers) as response:
                if headers and response.status_code == HTTPStatus.NOT_MODIFIED:
                    return Download(None)
                _check_status(response)
                content = self._read(name, response)
        except httpx.TimeoutException:
            raise Failed(f"no answer came in {self._addresses.timeout:g} s", again=True) from None
        except (httpx.InvalidURL, httpx.UnsupportedProtocol, UnicodeError):
            raise Failed("its address is not a web address") from None
        except httpx.HTTPError as error:
            raise Failed(f"the connection failed ({error})", again=True) from None
        sent = response.headers
        check_content(name, content, "content-length" in sent or "transfer-encoding" in sent)
        return Download(content, sent.get("etag", ""), sent.get("last-modified", ""))

    def _read(self, name: str, response: httpx.Response) -> bytes:
        length, content = response.headers.get("content-length", ""), bytearray()
        for chunk in response.iter_bytes():
            content += chunk
            if len(content) > LARGEST_FILE:
                raise Failed(f"it is larger than {LARGEST_FILE / 1e6:g} MB")
            total = int(length) if length.isdecimal() else None
            self._progress(name, response.num_bytes_downloaded, total)
        return bytes(content)


def _check_status(response: httpx.Response) -> None:
    if response.status_code == HTTPStatus.OK:
        return
    cause = f"the server answered {response.status_code} {response.reason_phrase}".strip()
    asked = response.headers.get("retry-after", "")
    wait = int(asked) if asked.isdecimal() else 0
    passing = response.is_server_error or response.status_code in _PASSING
    raise Failed(cause, again=passing and wait <= _LONGEST_WAIT, wait=wait)
