"""Run the benchmark's scenes on llvmpipe and on PlaneGL, check that both drew the same, and print ratios.

Ratios are llvmpipe's figure over PlaneGL's: above 1 is better. Besides the scenes there are the rows
one-triangle, threads, scaling and idle.
"""

import argparse
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from benches import chart
from benches.pictures import ALLOWED_PERCENT, PICTURES, Picture, percent_different
from conformance.environment import MESA, add_library_option, library_env

PROGRAM = "target/bench"
SHAPE = (720, 1280, 4)
PROCESS_RUNS = 15
THREAD_RUNS = 15


@dataclass
class Figures:
    ms: float
    cpu_ms: float
    megabytes: float
    renderer: str


@dataclass
class Side:
    """One library, ready to run scenes."""

    env: dict[str, str]
    seconds: float

    def run(self, scene: str, work: int = 1, image: Path | None = None, **variables: str) -> Figures:
        command = [PROGRAM, scene, str(self.seconds), str(work), *([str(image)] if image else [])]
        done = subprocess.run(command, env=self.env | variables, stdout=subprocess.PIPE, check=True)
        return Figures(**json.loads(done.stdout))

    def draw(self, scene: str, **variables: str) -> tuple[Figures, Picture]:
        with tempfile.NamedTemporaryFile() as file:
            figures = self.run(scene, 1, Path(file.name), **variables)
            return figures, np.fromfile(file.name, np.uint8).reshape(SHAPE)[::-1, :, :3].astype(np.int16)

    def whole_process(self) -> Figures:
        start = time.perf_counter()
        figures = self.run("one-triangle")
        return replace(figures, ms=(time.perf_counter() - start) * 1e3)


def compare_scene(scene: str, group: str, mesa: Side, ours: Side, runs: int) -> tuple[chart.Row, bool]:
    cache = {"MESA_SHADER_CACHE_DISABLE": "true"} if group == "latency" else {}
    pairs = [(mesa.draw(scene, **cache), ours.draw(scene)) for _ in range(runs)]
    (_, expected), (_, actual) = pairs[0]
    differs = percent_different(expected, actual, PICTURES / f"{scene}.png")
    row = chart.Row(scene, *(statistics.median(pair[side][0].ms for pair in pairs) for side in (0, 1)))
    cpu = statistics.median(theirs.cpu_ms / own.cpu_ms for (theirs, _), (own, _) in pairs)
    matches = differs <= ALLOWED_PERCENT
    print(
        f"{scene:22} {row.llvmpipe_ms:7.2f} ms {row.planegl_ms:7.2f} ms {row.ratio:6.2f}x {cpu:6.2f}x {differs:7.2f}%",
        "" if matches else "DIFFERS",
    )
    return row, matches


def report_one_triangle(mesa: Side, ours: Side) -> None:
    pairs = [(mesa.whole_process(), ours.whole_process()) for _ in range(PROCESS_RUNS)]
    for figure, unit in (("ms", "ms"), ("megabytes", "MB")):
        theirs, own = (statistics.median(getattr(pair[side], figure) for pair in pairs) for side in (0, 1))
        print(f"{'one-triangle':22} {theirs:7.2f} {unit} {own:7.2f} {unit} {theirs / own:6.2f}x")


def time_threads(ours: Side, scene: str) -> tuple[float, float, float]:
    """A frame's time on one thread, on two, and on one while a second process does the same."""
    one, two = (ours.run(scene, PLANEGL_THREADS=count).ms for count in "12")
    with ThreadPoolExecutor() as pool:
        crowded = statistics.mean(pool.map(lambda _: ours.run(scene, PLANEGL_THREADS="1").ms, range(2)))
    return one, two, crowded


def report_threads(ours: Side) -> None:
    for scene in ("mesh-buffers", "fill-bilinear-blend"):
        runs = [time_threads(ours, scene) for _ in range(THREAD_RUNS)]
        gains = [one / two for one, two, _ in runs]
        gain = statistics.median(gains)
        # Virtual cores may share a real one, and then not even separate processes gain 2x.
        ceiling = statistics.median(2 * one / crowded for one, _, crowded in runs)
        # Amdahl's law: 1 / gain = serial + (1 - serial) / 2.
        serial = max(2 / gain - 1, 0)
        print(
            f"{scene}: two threads gain {gain:.2f}x ({min(gains):.2f}x to {max(gains):.2f}x),",
            f"serial share {serial:.0%}; two processes gain {ceiling:.2f}x",
        )


def report_scaling(ours: Side) -> None:
    for scene in ("mesh-buffers", "small-draws", "fill-bilinear-blend"):
        usual, tenfold = ours.run(scene), ours.run(scene, work=10)
        print(
            f"{scene}: 10x the work takes {tenfold.ms / usual.ms:.1f}x the time;",
            f"peak memory goes from {usual.megabytes:.0f} to {tenfold.megabytes:.0f} MB",
        )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add_library_option(parser)
    parser.add_argument("--only", default="", help="regular expression for the names of rows")
    parser.add_argument("--seconds", type=float, default=1, help="how long to time each scene")
    parser.add_argument("--runs", type=int, default=1, help="alternating runs; medians are reported")
    parser.add_argument("--chart", type=Path, help="write an SVG chart here")
    args = parser.parse_args()

    mesa, ours = (Side(library_env(library), args.seconds) for library in (MESA, args.lib))
    renderers = [side.whole_process().renderer for side in (mesa, ours)]
    if not renderers[0].startswith("llvmpipe"):
        sys.exit(f"the system's OSMesa is {renderers[0]}, not llvmpipe")
    print(" against ".join(reversed(renderers)), f"on {len(os.sched_getaffinity(0))} cores")
    print(f"{'':22} {'llvmpipe':>10} {'PlaneGL':>10} {'time':>7} {'cpu':>7} {'differs':>8}")
    wanted = re.compile(args.only).search
    groups: dict[str, list[chart.Row]] = {"fixed": [], "general": [], "glsl": [], "latency": []}
    failures = 0
    for scene, group in map(str.split, subprocess.check_output([PROGRAM], env=ours.env, text=True).splitlines()):
        try:
            if wanted(scene) and group == "alone":
                print(f"{scene:22} {'':10} {ours.run(scene).ms:7.2f} ms")
            elif wanted(scene):
                row, matches = compare_scene(scene, group, mesa, ours, args.runs)
                groups[group].append(row)
                failures += not matches
        except subprocess.CalledProcessError as error:
            print(f"{scene:22} FAILS with status {error.returncode}")
            failures += 1
    for group in ("fixed", "general", "glsl"):
        if ratios := [row.ratio for row in groups[group]]:
            print(f"{group}: geometric mean {statistics.geometric_mean(ratios):.2f}x, lowest {min(ratios):.2f}x")
    if wanted("one-triangle"):
        report_one_triangle(mesa, ours)
    if wanted("threads"):
        report_threads(ours)
    if wanted("scaling"):
        report_scaling(ours)
    if wanted("idle"):
        print(f"idle: {ours.run('idle').cpu_ms:.2f} ms of processor time in a second")
    if args.chart:
        args.chart.write_text(chart.svg([row for rows in groups.values() for row in rows]))
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
