"""Draws the benchmark's times as pairs of bars."""

from dataclasses import dataclass

WIDTH = 760
LABEL_WIDTH = 170
BAR_WIDTH = 460
HEADER_HEIGHT = 40
ROW_HEIGHT = 30
BAR_HEIGHT = 11
GREY = "#a8adb4"
BLUE = "#1f6fd0"


@dataclass
class Row:
    name: str
    llvmpipe_ms: float
    planegl_ms: float

    @property
    def ratio(self) -> float:
        return self.llvmpipe_ms / self.planegl_ms


def bar(x: float, y: float, length: float, colour: str, label: str) -> str:
    return (
        f'<rect x="{x}" y="{y}" width="{length:.1f}" height="{BAR_HEIGHT}" fill="{colour}"/>'
        f'<text x="{x + length + 5:.1f}" y="{y + 10}">{label}</text>'
    )


def svg(rows: list[Row]) -> str:
    longest_ms = max((max(row.llvmpipe_ms, row.planegl_ms) for row in rows), default=1)
    scale = BAR_WIDTH / longest_ms
    height = HEADER_HEIGHT + ROW_HEIGHT * len(rows)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" font-family="sans-serif"'
        ' font-size="11"><rect width="100%" height="100%" fill="white"/>',
        bar(LABEL_WIDTH, 12, BAR_HEIGHT, GREY, "llvmpipe"),
        bar(LABEL_WIDTH + 90, 12, BAR_HEIGHT, BLUE, "PlaneGL (time per frame: shorter is better)"),
    ]
    for index, row in enumerate(rows):
        y = HEADER_HEIGHT + ROW_HEIGHT * index
        parts += [
            f'<text x="{LABEL_WIDTH - 8}" y="{y + 16}" text-anchor="end" font-size="13">{row.name}</text>',
            bar(LABEL_WIDTH, y, row.llvmpipe_ms * scale, GREY, f"{row.llvmpipe_ms:.1f} ms"),
            bar(LABEL_WIDTH, y + BAR_HEIGHT, row.planegl_ms * scale, BLUE, f"{row.planegl_ms:.1f} ms"),
            f'<text x="{WIDTH - 10}" y="{y + 16}" text-anchor="end" font-size="13">{row.ratio:.1f}x</text>',
        ]
    return "\n".join([*parts, "</svg>\n"])
