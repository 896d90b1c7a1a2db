"""Decides whether two renderers drew the same picture."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

Picture = NDArray[np.int16]

PICTURES = Path("target/bench-pictures")
VISIBLE_STEP = 24  # of 255, in any channel
ALLOWED_PERCENT = 2.0


def outside_neighbourhood(image: Picture, other: Picture) -> NDArray[np.bool_]:
    """Pixels of `image` visibly outside the range of `other`'s 3x3 block: GL lets an edge move by a pixel."""
    height, width, _ = other.shape
    padded = np.pad(other, ((1, 1), (1, 1), (0, 0)), mode="edge")
    block = np.stack([padded[y : y + height, x : x + width] for y in range(3) for x in range(3)])
    too_dark = image < block.min(0) - VISIBLE_STEP
    too_bright = image > block.max(0) + VISIBLE_STEP
    return np.asarray((too_dark | too_bright).any(2))


def save_side_by_side(reference: Picture, image: Picture, marked: NDArray[np.bool_], path: Path) -> None:
    """Saves both pictures, and beside them a third in which the marked pixels are red."""
    marks = np.zeros_like(reference)
    marks[marked] = (255, 0, 0)
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.fromarray(np.hstack([reference, image, marks]).astype(np.uint8)).save(path, compress_level=1)


def percent_different(reference: Picture, image: Picture, side_by_side: Path) -> float:
    """The share of drawn pixels that differ visibly. Both pictures and their difference are saved."""
    if reference.shape != image.shape:
        raise RuntimeError(f"frame is {image.shape}, not {reference.shape}")
    wrong = outside_neighbourhood(image, reference) | outside_neighbourhood(reference, image)
    save_side_by_side(reference, image, wrong, side_by_side)
    background = reference[0, 0]
    drawn = (reference != background).any(2) | wrong
    return float(100 * wrong.sum() / max(drawn.sum(), 1))
