"""The server's routes: the page, uploads, and jobs that answer as a stream of JSON lines."""

import asyncio
import mimetypes
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import parse_qs

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response, StreamingResponse
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from tnuos.explorer.pool import Job, Pool
from tnuos.explorer.workspace import MEGABYTE, Workspace, plain_name
from tnuos.rules.errors import InputError

STATIC = Path(__file__).parent / "static"
LONGEST_ADDRESS = 2 * MEGABYTE

_LONG_JOBS = {"ranges", "quote", "bill_ranges", "import", "fetch", "download", "check"}
_WATCH_SECONDS = 0.2


def make_app(workspace: Workspace, on_stop: Callable[[], None]) -> Starlette:
    # Windows takes these from its registry, which often has them wrong.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    mimetypes.add_type("image/svg+xml", ".svg")
    charts = _plotly()

    @asynccontextmanager
    async def lifespan(app: Starlette) -> AsyncIterator[None]:
        app.state.workspace, app.state.pool = workspace, Pool(workspace)
        try:
            yield
        finally:
            app.state.pool.close()
            on_stop()

    routes = [
        Route("/", lambda _: FileResponse(STATIC / "index.html")),
        Route("/plotly.js", lambda _: FileResponse(charts)),
        Route("/upload", _upload, methods=["POST"]),
        Route("/job/{name}", _job, methods=["POST"]),
        Mount("/static", StaticFiles(directory=STATIC)),
    ]
    return Starlette(routes=routes, lifespan=lifespan)


def _plotly() -> Path:
    """The script that the Python package carries. The package itself is never imported."""
    spec = find_spec("plotly")
    if spec is None or spec.origin is None:
        raise InputError("The explorer needs the package plotly. Install tnuos again.")
    return Path(spec.origin).parent / "package_data" / "plotly.min.js"


async def _upload(request: Request) -> Response:
    workspace: Workspace = request.app.state.workspace
    name, size, part = request.query_params.get("name", ""), 0, workspace.new_file()
    try:
        plain_name(name)
        with part.open("wb") as file:
            async for chunk in request.stream():
                size += len(chunk)
                if size > workspace.upload_limit * MEGABYTE:
                    message = f"{name}: is over the limit of {workspace.upload_limit} MB."
                    return JSONResponse({"error": message}, 413)
                file.write(chunk)
        return JSONResponse({"answer": await run_in_threadpool(workspace.keep, part, name)})
    except InputError as error:
        return JSONResponse({"error": str(error)})
    except OSError as error:
        return JSONResponse({"error": f"{name}: cannot be kept: {error.strerror}."})
    except ClientDisconnect:
        return Response()
    finally:
        part.unlink(missing_ok=True)


async def _job(request: Request) -> Response:
    body = b""
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > LONGEST_ADDRESS:
                message = f"What was typed is over the limit of {LONGEST_ADDRESS // MEGABYTE} MB."
                return JSONResponse({"error": message}, 413)
    except ClientDisconnect:
        return Response()
    lines = _lines(request, request.path_params["name"], body.decode(errors="replace"))
    return StreamingResponse(lines, media_type="application/x-ndjson")


async def _lines(request: Request, name: str, address: str) -> AsyncIterator[bytes]:
    """A page cancels a job by hanging up, as it also does when it is closed."""
    loop, lines = asyncio.get_running_loop(), asyncio.Queue[tuple[bytes, bool]]()

    def tell(line: bytes, is_last: bool) -> None:
        with suppress(RuntimeError):  # The server has stopped.
            loop.call_soon_threadsafe(lines.put_nowait, (line, is_last))

    scenario = parse_qs(address).get("scenario", [""])[0]
    job, is_last = Job(name, address, scenario, name in _LONG_JOBS, tell), False
    request.app.state.pool.submit(job)
    try:
        while not is_last and not await request.is_disconnected():
            with suppress(TimeoutError):
                line, is_last = await asyncio.wait_for(lines.get(), _WATCH_SECONDS)
                yield line + b"\n"
    finally:
        job.cancelled.set()
