"""What conformance tests and benchmarks share: a private X server and the choice of GL library."""

import argparse
import contextlib
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

MESA = "mesa"


@contextlib.contextmanager
def x_server() -> Iterator[str]:
    """Run an Xvfb that nothing else uses, and yield its DISPLAY."""
    # Xvfb picks a free display, and writes its number to the pipe once it is ready.
    read, write = os.pipe()
    server = subprocess.Popen(
        ["Xvfb", "-displayfd", str(write), "-screen", "0", "1600x1200x24", "-nolisten", "tcp", "-noreset"],
        pass_fds=[write],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    os.close(write)
    try:
        with os.fdopen(read) as pipe:
            number = pipe.readline().strip()
        if not number:
            sys.exit("Xvfb did not start")
        yield f":{number}"
    finally:
        server.terminate()
        server.wait()


def add_library_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lib", default="target/dist/lib", help=f'folder with libGL.so.1, or "{MESA}"')


def library_env(lib: str) -> dict[str, str]:
    """The environment in which programs load GL from the folder `lib`, or from the system for "mesa"."""
    env = dict(os.environ)
    for name in ("LD_PRELOAD", "LD_LIBRARY_PATH", "DISPLAY"):
        env.pop(name, None)
    if lib != MESA:
        folder = Path(lib).resolve()
        if not (folder / "libGL.so.1").exists():
            sys.exit(f"no libGL.so.1 in {lib}: run make first")
        env["LD_LIBRARY_PATH"] = str(folder)
        # A call that slips past the library under test must fail, not be served by Mesa.
        env["LIBGL_DRIVERS_PATH"] = "/nonexistent"
    return env
