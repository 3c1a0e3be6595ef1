from pathlib import Path
from typing import Annotated

from typer import Argument, Option


def command(
    scenarios: Annotated[
        list[str] | None,
        Argument(metavar="[SCENARIO]...", help="Your own, to offer beside the bundled ones."),
    ] = None,
    port: Annotated[
        int | None,
        Option(metavar="N", min=0, max=65535, help="By default 8414, or else any that is free."),
    ] = None,
    browser: Annotated[bool, Option(help="Whether to open the page.")] = True,
    folder: Annotated[
        Path | None,
        Option("--folder", metavar="FOLDER", help="Keep uploads and imports here for next time."),
    ] = None,
    upload_limit: Annotated[
        int, Option(metavar="MB", min=1, help="The largest file that may be uploaded.")
    ] = 200,
    time_limit: Annotated[
        int, Option(metavar="SECONDS", min=1, help="The longest that any work may take.")
    ] = 600,
) -> None:
    """Open the explorer in a browser. Only this computer can reach it."""
    from tnuos.explorer.serving import serve

    serve(scenarios or (), port, browser, folder, upload_limit, time_limit)
