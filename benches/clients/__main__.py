"""Render through real libraries and applications on Mesa's llvmpipe and on a GL library, side by side.

Per client: the share of drawn pixels that differ visibly, and llvmpipe's time per frame divided by the
library's (above 1 is better). Both pictures and their difference are kept as a PNG.
"""

import argparse
import contextlib
import os
import re
import shlex
import signal
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from benches.pictures import ALLOWED_PERCENT, PICTURES, Picture, percent_different
from conformance.environment import MESA, add_library_option, library_env, x_server

HERE = Path(__file__).resolve().parent
# Mesa is held to PlaneGL's versions, so that clients take the same code path on both.
MESA_VERSIONS = {
    "MESA_GL_VERSION_OVERRIDE": "3.3",
    "MESA_GLSL_VERSION_OVERRIDE": "330",
    "MESA_GLES_VERSION_OVERRIDE": "3.0",
}
TIMEOUT_SECONDS = 300


@dataclass
class Client:
    name: str
    needs_x: bool
    command: str


@dataclass
class Rendering:
    picture: Picture
    output: str

    def reported(self, label: str) -> str:
        """What follows a label that the client printed at the start of a line, if it did."""
        found = re.search(f"^{label} (.*)$", self.output, re.M)
        return found[1] if found else ""


def read_clients(pattern: str) -> list[Client]:
    """The clients whose name matches. A line is a name, "x" or "headless", and a command, with tabs between."""
    clients = []
    for line in (HERE / "list.tsv").read_text().splitlines():
        name, needs, command = line.split("\t")
        if re.search(pattern, name):
            clients.append(Client(name, needs == "x", command))
    return clients


def render(client: Client, env: dict[str, str]) -> Rendering:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home, tempfile.TemporaryFile() as log:
        picture = Path(home) / "out.png"
        words = [word.format(out=picture, scenes=HERE / "scenes") for word in shlex.split(client.command)]
        # In a session of its own, so that its children end with it.
        process = subprocess.Popen(
            words,
            env=env | {"HOME": home, "XDG_RUNTIME_DIR": home},
            cwd=home,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(TIMEOUT_SECONDS)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
        log.seek(0)
        output = log.read().decode(errors="replace")
        if process.returncode or not picture.exists():
            raise RuntimeError(f"exit status {process.returncode}: {output.strip()[-400:]}")
        return Rendering(np.asarray(Image.open(picture).convert("RGB"), dtype=np.int16), output)


def compare(client: Client, lib: str, venv: Path) -> bool:
    """Prints the client's row. Returns whether the pictures match."""
    shared_env = {"PATH": f"{venv.resolve()}/bin:/usr/bin:/bin", "PYTHONDONTWRITEBYTECODE": "1", "LANG": "C.UTF-8"}
    with contextlib.ExitStack() as stack:
        if client.needs_x:
            shared_env["DISPLAY"] = stack.enter_context(x_server())
        theirs = render(client, library_env(MESA) | shared_env | MESA_VERSIONS)
        ours = render(client, library_env(lib) | shared_env)
    if lib != MESA and "llvmpipe" in ours.reported("renderer"):
        raise RuntimeError("Mesa drew the picture")

    differs = percent_different(theirs.picture, ours.picture, PICTURES / f"{client.name}.png")
    row = f"{client.name:20} {differs:6.2f}%"
    if differs > ALLOWED_PERCENT:
        row += " DIFFERS"
    elif ours.reported("frame"):
        llvmpipe_ms = float(theirs.reported("frame"))
        row += f" llvmpipe {llvmpipe_ms:8.1f} ms {llvmpipe_ms / float(ours.reported('frame')):6.2f}x"
    print(row, flush=True)
    return differs <= ALLOWED_PERCENT


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add_library_option(parser)
    parser.add_argument("--venv", type=Path, required=True, help="the environment that has requirements.txt")
    parser.add_argument("--only", default="", help="regular expression for the names of clients")
    args = parser.parse_args()
    clients = read_clients(args.only)
    if not clients:
        sys.exit("no client selected")

    matches = 0
    for client in clients:
        try:
            if compare(client, args.lib, args.venv):
                matches += 1
        except RuntimeError as error:
            print(f"{client.name:20} FAILS with {error}", flush=True)
    print(f"{matches} of {len(clients)} match; the pictures are in {PICTURES}")
    return 0 if matches == len(clients) else 1


if __name__ == "__main__":
    sys.exit(main())
