"""Compares two builds of PlaneGL: their speed on each scene, and whether they draw the same bits.

A shared machine's speed drifts from second to second. So the two builds draw their frames in turn, and a scene's ratio
is the median over those pairs of frames.
"""

import statistics
import subprocess
from dataclasses import dataclass

import numpy as np

from benches.pictures import PICTURES, save_side_by_side
from benches.runner import Drawing, Figures, Library, PacedScene, Scene

LEAST_PAIRS = 4


@dataclass
class FramePair:
    other: Figures
    ours: Figures


@dataclass
class Comparison:
    scene: str
    other_ms: float
    our_ms: float
    ratio: float
    cpu_ratio: float
    different_pixels: int


def count_different_pixels(first: Drawing, second: Drawing) -> int:
    return int(np.count_nonzero(np.frombuffer(first.frame, np.uint32) != np.frombuffer(second.frame, np.uint32)))


def time_pairs(other: PacedScene, ours: PacedScene, seconds: float) -> list[FramePair]:
    pairs: list[FramePair] = []
    total_ms = 0.0
    while len(pairs) < LEAST_PAIRS or total_ms < seconds * 1e3:
        # The builds take turns to go first.
        if len(pairs) % 2 == 0:
            pair = FramePair(other=other.next_frame(), ours=ours.next_frame())
        else:
            pair = FramePair(ours=ours.next_frame(), other=other.next_frame())
        pairs.append(pair)
        total_ms += pair.ours.ms
    return pairs


def compare_scene(scene: str, other: Library, ours: Library, runs: int) -> Comparison:
    first_frames = []
    pairs = []
    for _ in range(runs):
        with other.paced(scene) as other_scene, ours.paced(scene) as our_scene:
            first_frames += [other_scene.first, our_scene.first]
            pairs += time_pairs(other_scene, our_scene, ours.seconds)

    # Every run is compared, so a frame that changes from run to run shows too.
    expected = first_frames[0]
    worst = max(first_frames, key=lambda drawing: count_different_pixels(expected, drawing))
    different_pixels = count_different_pixels(expected, worst)
    if different_pixels:
        marked = np.asarray((expected.picture() != worst.picture()).any(2))
        save_side_by_side(expected.picture(), worst.picture(), marked, PICTURES / f"{scene}.png")

    return Comparison(
        scene,
        other_ms=statistics.median(pair.other.ms for pair in pairs),
        our_ms=statistics.median(pair.ours.ms for pair in pairs),
        ratio=statistics.median(pair.other.ms / pair.ours.ms for pair in pairs),
        cpu_ratio=statistics.median(pair.other.cpu_ms / pair.ours.cpu_ms for pair in pairs),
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
