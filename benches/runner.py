"""Runs the benchmark's program, benches/main.c, on one GL library."""

import json
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from benches.pictures import Picture

PROGRAM = "target/bench"
FRAME_SHAPE = (720, 1280, 4)


@dataclass
class Figures:
    """What the program prints: a frame's time and processor time, and the process's peak memory."""

    ms: float
    cpu_ms: float
    megabytes: float
    renderer: str


@dataclass
class Scene:
    name: str
    group: str


@dataclass
class Drawing:
    """One run of a scene. The frame is its first, as RGBA bytes with the bottom row first."""

    figures: Figures
    frame: bytes = field(repr=False)

    def picture(self) -> Picture:
        rgba = np.frombuffer(self.frame, np.uint8).reshape(FRAME_SHAPE)
        return np.flipud(rgba[:, :, :3]).astype(np.int16)


class PacedScene:
    """A process that has drawn its first frame, and draws each further one when asked."""

    def __init__(self, process: subprocess.Popen[bytes], image: Path) -> None:
        self.process = process
        self.first = Drawing(self.read_figures(), image.read_bytes())

    def read_figures(self) -> Figures:
        assert self.process.stdout
        line = self.process.stdout.readline()
        if not line:
            raise subprocess.CalledProcessError(self.process.wait(), self.process.args)
        return Figures(**json.loads(line))

    def next_frame(self) -> Figures:
        assert self.process.stdin
        self.process.stdin.write(b"\n")
        self.process.stdin.flush()
        return self.read_figures()


@dataclass
class Library:
    """One library, ready to run scenes for `seconds` each."""

    env: dict[str, str]
    seconds: float

    def scenes(self) -> list[Scene]:
        listing = subprocess.check_output([PROGRAM], env=self.env, text=True)
        return [Scene(*line.split()) for line in listing.splitlines()]

    def run(self, scene: str, work: int = 1, image: Path | None = None, **variables: str) -> Figures:
        command = [PROGRAM, scene, str(self.seconds), str(work)]
        if image:
            command.append(str(image))
        output = subprocess.check_output(command, env=self.env | variables)
        return Figures(**json.loads(output))

    def draw(self, scene: str, **variables: str) -> Drawing:
        with tempfile.NamedTemporaryFile() as file:
            image = Path(file.name)
            figures = self.run(scene, 1, image, **variables)
            return Drawing(figures, image.read_bytes())

    @contextmanager
    def paced(self, scene: str) -> Iterator[PacedScene]:
        with tempfile.NamedTemporaryFile() as file:
            command = [PROGRAM, "paced", scene, file.name]
            with subprocess.Popen(command, env=self.env, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
                yield PacedScene(process, Path(file.name))

    def whole_process(self) -> Figures:
        """The figures of a process that draws one triangle, with its time from start to exit."""
        start = time.perf_counter()
        figures = self.run("one-triangle")
        return replace(figures, ms=(time.perf_counter() - start) * 1e3)
