"""Run the benchmark's scenes on llvmpipe and on PlaneGL, check that both drew the same, and print ratios.

Ratios are llvmpipe's figure over PlaneGL's: above 1 is better. Besides the scenes there are the rows
one-triangle, threads, scaling and idle.

With --against, another build of PlaneGL takes llvmpipe's place. Only the scenes are run then, and
the frames must be bit-identical.
"""

import argparse
import os
import re
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from benches import chart
from benches.builds import compare_builds
from benches.pictures import ALLOWED_PERCENT, PICTURES, percent_different
from benches.runner import Library, Scene
from conformance.environment import MESA, add_library_option, library_env

PROCESS_RUNS = 15
THREAD_RUNS = 15
DEFAULT_RUNS_AGAINST_BUILD = 5
GROUPS_WITH_MEAN = ("fixed", "general", "glsl", "core")


@dataclass
class SceneResult:
    row: chart.Row
    pictures_match: bool


def compare_scene(scene: Scene, mesa: Library, ours: Library, runs: int) -> SceneResult:
    # Compile time is measured without llvmpipe's cache on disk.
    mesa_variables = {"MESA_SHADER_CACHE_DISABLE": "true"} if scene.group == "latency" else {}
    mesa_runs = []
    our_runs = []
    cpu_ratios = []
    for _ in range(runs):
        mesa_runs.append(mesa.draw(scene.name, **mesa_variables))
        our_runs.append(ours.draw(scene.name))
        cpu_ratios.append(mesa_runs[-1].figures.cpu_ms / our_runs[-1].figures.cpu_ms)

    row = chart.Row(
        scene.name,
        llvmpipe_ms=statistics.median(drawing.figures.ms for drawing in mesa_runs),
        planegl_ms=statistics.median(drawing.figures.ms for drawing in our_runs),
    )
    differs = percent_different(mesa_runs[0].picture(), our_runs[0].picture(), PICTURES / f"{scene.name}.png")
    pictures_match = differs <= ALLOWED_PERCENT
    print(
        f"{scene.name:22} {row.llvmpipe_ms:7.2f} ms {row.planegl_ms:7.2f} ms",
        f"{row.ratio:6.2f}x {statistics.median(cpu_ratios):6.2f}x {differs:7.2f}%",
        "" if pictures_match else "DIFFERS",
    )
    return SceneResult(row, pictures_match)


def compare_with_llvmpipe(scenes: list[Scene], mesa: Library, ours: Library, runs: int, svg: Path | None) -> bool:
    """Prints a row for each scene and the mean of each group. Returns whether all ran and drew alike."""
    print(f"{'':22} {'llvmpipe':>10} {'PlaneGL':>10} {'time':>7} {'cpu':>7} {'differs':>8}")
    groups: dict[str, list[chart.Row]] = {group: [] for group in (*GROUPS_WITH_MEAN, "latency")}
    all_passed = True
    for scene in scenes:
        try:
            if scene.group == "alone":
                print(f"{scene.name:22} {'':10} {ours.run(scene.name).ms:7.2f} ms")
                continue
            result = compare_scene(scene, mesa, ours, runs)
        except subprocess.CalledProcessError as error:
            print(f"{scene.name:22} FAILS with status {error.returncode}")
            all_passed = False
            continue
        groups[scene.group].append(result.row)
        if not result.pictures_match:
            all_passed = False

    for group in GROUPS_WITH_MEAN:
        ratios = [row.ratio for row in groups[group]]
        if ratios:
            print(f"{group}: geometric mean {statistics.geometric_mean(ratios):.2f}x, lowest {min(ratios):.2f}x")
    if svg:
        svg.write_text(chart.svg([row for rows in groups.values() for row in rows]))
    return all_passed


def print_one_triangle_row(mesa_values: list[float], our_values: list[float], unit: str) -> None:
    theirs = statistics.median(mesa_values)
    own = statistics.median(our_values)
    print(f"{'one-triangle':22} {theirs:7.2f} {unit} {own:7.2f} {unit} {theirs / own:6.2f}x")


def report_one_triangle(mesa: Library, ours: Library) -> None:
    mesa_runs = []
    our_runs = []
    for _ in range(PROCESS_RUNS):
        mesa_runs.append(mesa.whole_process())
        our_runs.append(ours.whole_process())
    print_one_triangle_row([run.ms for run in mesa_runs], [run.ms for run in our_runs], "ms")
    print_one_triangle_row([run.megabytes for run in mesa_runs], [run.megabytes for run in our_runs], "MB")


@dataclass
class ThreadTimes:
    """A frame's time on one thread, on two, and on one while a second process does the same."""

    one_thread: float
    two_threads: float
    two_processes: float


def time_threads(ours: Library, scene: str) -> ThreadTimes:
    one_thread = ours.run(scene, PLANEGL_THREADS="1").ms
    two_threads = ours.run(scene, PLANEGL_THREADS="2").ms
    with ThreadPoolExecutor() as pool:
        side_by_side = pool.map(lambda _: ours.run(scene, PLANEGL_THREADS="1").ms, range(2))
        return ThreadTimes(one_thread, two_threads, two_processes=statistics.mean(side_by_side))


def report_threads(ours: Library) -> None:
    for scene in ("mesh-buffers", "fill-bilinear-blend"):
        runs = [time_threads(ours, scene) for _ in range(THREAD_RUNS)]
        gains = [run.one_thread / run.two_threads for run in runs]
        gain = statistics.median(gains)
        # Virtual cores may share a real one, and then not even separate processes gain 2x.
        ceiling = statistics.median(2 * run.one_thread / run.two_processes for run in runs)
        # Amdahl's law: 1 / gain = serial + (1 - serial) / 2.
        serial = max(2 / gain - 1, 0)
        print(
            f"{scene}: two threads gain {gain:.2f}x ({min(gains):.2f}x to {max(gains):.2f}x),",
            f"serial share {serial:.0%}; two processes gain {ceiling:.2f}x",
        )


def report_scaling(ours: Library) -> None:
    for scene in ("mesh-buffers", "small-draws", "fill-bilinear-blend"):
        usual = ours.run(scene)
        tenfold = ours.run(scene, work=10)
        print(
            f"{scene}: 10x the work takes {tenfold.ms / usual.ms:.1f}x the time;",
            f"peak memory goes from {usual.megabytes:.0f} to {tenfold.megabytes:.0f} MB",
        )


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add_library_option(parser)
    parser.add_argument("--against", metavar="LIB", default=MESA, help="the lib folder of another build of PlaneGL")
    parser.add_argument("--only", default="", help="regular expression for the names of rows")
    parser.add_argument("--seconds", type=float, default=1, help="how long to time each scene")
    parser.add_argument(
        "--runs",
        type=int,
        help=f"alternating runs, of which medians are reported (1, or {DEFAULT_RUNS_AGAINST_BUILD} with --against)",
    )
    parser.add_argument("--chart", type=Path, help="write an SVG chart of the times beside llvmpipe's here")
    args = parser.parse_args()
    if args.runs is None:
        args.runs = 1 if args.against == MESA else DEFAULT_RUNS_AGAINST_BUILD
    if args.runs < 1:
        parser.error("--runs must be at least 1")
    if args.chart and args.against != MESA:
        parser.error("--chart compares with llvmpipe, so it cannot go with --against")
    return args


def main() -> int:
    args = parse_arguments()
    peer = Library(library_env(args.against), args.seconds)
    ours = Library(library_env(args.lib), args.seconds)
    peer_renderer = peer.whole_process().renderer
    expected_renderer = "llvmpipe" if args.against == MESA else "PlaneGL"
    if not peer_renderer.startswith(expected_renderer):
        sys.exit(f"the OSMesa of {args.against} is {peer_renderer}, not {expected_renderer}")
    print(f"{ours.whole_process().renderer} against {peer_renderer} on {len(os.sched_getaffinity(0))} cores")

    wanted = re.compile(args.only).search
    scenes = [scene for scene in ours.scenes() if wanted(scene.name)]
    if args.against != MESA:
        if not scenes:
            sys.exit("no scene selected")
        return 0 if compare_builds(scenes, peer, ours, args.runs) else 1

    all_passed = compare_with_llvmpipe(scenes, peer, ours, args.runs, args.chart)
    if wanted("one-triangle"):
        report_one_triangle(peer, ours)
    if wanted("threads"):
        report_threads(ours)
    if wanted("scaling"):
        report_scaling(ours)
    if wanted("idle"):
        print(f"idle: {ours.run('idle').cpu_ms:.2f} ms of processor time in a second")
    return 0 if all_passed else 1


if __name__ == "__main__":
    sys.exit(main())
