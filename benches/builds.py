"""Compares two builds of PlaneGL: their speed on each scene, and whether they draw the same bits."""

import statistics
import subprocess
from dataclasses import dataclass

import numpy as np

from benches.pictures import PICTURES, save_side_by_side
from benches.runner import Drawing, Library, Scene


@dataclass
class Comparison:
    scene: str
    other_ms: float
    our_ms: float
    cpu_ratio: float
    different_pixels: int

    @property
    def ratio(self) -> float:
        return self.other_ms / self.our_ms


def count_different_pixels(first: Drawing, second: Drawing) -> int:
    return int(np.count_nonzero(np.frombuffer(first.frame, np.uint32) != np.frombuffer(second.frame, np.uint32)))


def compare_scene(scene: str, other: Library, ours: Library, runs: int) -> Comparison:
    other_runs = []
    our_runs = []
    for run in range(runs):
        # The builds take turns to go first, so that a machine that warms up or slows down favours neither.
        if run % 2 == 0:
            other_runs.append(other.draw(scene))
            our_runs.append(ours.draw(scene))
        else:
            our_runs.append(ours.draw(scene))
            other_runs.append(other.draw(scene))

    # Every run is compared, so a frame that changes from run to run shows too.
    expected = other_runs[0]
    worst = max(our_runs + other_runs, key=lambda drawing: count_different_pixels(expected, drawing))
    different_pixels = count_different_pixels(expected, worst)
    if different_pixels:
        marked = np.asarray((expected.picture() != worst.picture()).any(2))
        save_side_by_side(expected.picture(), worst.picture(), marked, PICTURES / f"{scene}.png")

    other_cpu_ms = statistics.median(drawing.figures.cpu_ms for drawing in other_runs)
    our_cpu_ms = statistics.median(drawing.figures.cpu_ms for drawing in our_runs)
    return Comparison(
        scene,
        other_ms=statistics.median(drawing.figures.ms for drawing in other_runs),
        our_ms=statistics.median(drawing.figures.ms for drawing in our_runs),
        cpu_ratio=other_cpu_ms / our_cpu_ms,
        different_pixels=different_pixels,
    )


def print_row(row: Comparison) -> None:
    frames = f"DIFFER in {row.different_pixels} pixels" if row.different_pixels else "identical"
    times = f"{row.other_ms:7.2f} ms {row.our_ms:7.2f} ms"
    print(f"{row.scene:22} {times} {row.ratio:6.2f}x {row.cpu_ratio:6.2f}x  {frames}")


def compare_builds(scenes: list[Scene], other: Library, ours: Library, runs: int) -> bool:
    """Prints a row for each scene. Returns whether all ran and drew identical frames."""
    print(f"{'':22} {'other':>10} {'this':>10} {'time':>7} {'cpu':>7}  frames")
    rows = []
    for scene in scenes:
        try:
            row = compare_scene(scene.name, other, ours, runs)
        except subprocess.CalledProcessError as error:
            print(f"{scene.name:22} FAILS with status {error.returncode}")
            continue
        print_row(row)
        rows.append(row)
    if rows:
        mean = statistics.geometric_mean(row.ratio for row in rows)
        slowest = min(rows, key=lambda row: row.ratio)
        print(f"geometric mean {mean:.2f}x, lowest {slowest.ratio:.2f}x ({slowest.scene})")
    identical = [row for row in rows if row.different_pixels == 0]
    print(f"{len(identical)} of {len(scenes)} scenes are bit-identical")
    return len(identical) == len(scenes)
