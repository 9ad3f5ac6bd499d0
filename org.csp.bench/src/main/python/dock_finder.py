"""Finds where a dock could stand alone, by the rules of docs/docks.md.

All lengths here are in pixels. Points and directions are complex numbers, x + iy, with pixel centres on whole numbers.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from roadmap import Roadmap
from scan import Mask, Reals, Scan

Points = NDArray[np.complex128]

# In metres.
DOCKS_APART = 0.15
WALL_WITHIN = 0.15
WAYS_WITHIN = 3.0
DETOURS_WITHIN = 4.0


@dataclass(frozen=True)
class DockPosition:
    base: complex
    heading: complex
    staging_node: int


class DockFinder:
    """Takes its sizes in metres."""

    def __init__(self, scan: Scan, roadmap: Roadmap, radius: float,
                 width: float, depth: float, approach: float, passage: float) -> None:
        self._scan, self._roadmap = scan, roadmap
        self._radius, self._width, self._depth, self._approach, self._passage = (
            metres / scan.resolution for metres in (radius, width, depth, approach, passage))
        self._clearance: Reals = ndimage.distance_transform_edt(scan.free)

    def positions(self) -> list[DockPosition]:
        bases, headings = self._facing_walls()
        for rule in (self._has_way_in, self._has_wall, self._has_room):
            kept = rule(bases, headings)
            bases, headings = bases[kept], headings[kept]
        staging_nodes = _look_up(self._roadmap.node_at, bases - self._approach * headings)
        squares = np.round(bases * self._scan.resolution / DOCKS_APART)
        spread = np.unique(squares, return_index=True)[1]
        return [DockPosition(bases[i], headings[i], int(staging_nodes[i]))
                for i in spread if self._leaves_passage(bases[i], headings[i])]

    def _facing_walls(self) -> tuple[Points, Points]:
        """Poses before every pixel of a wall's face, at three distances. The blurred floor's slope is the normal."""
        y, x = np.nonzero(self._scan.occupied & ndimage.binary_dilation(self._scan.free))
        floor = self._scan.free.astype(np.float32)
        slope_x, slope_y = (ndimage.gaussian_filter(floor, self._width / 4, order)[y, x] for order in ((0, 1), (1, 0)))
        headings = np.exp(1j * np.arctan2(-slope_y, -slope_x, dtype=float))
        set_backs = self._radius + self._depth + np.array([[2.0], [1.3], [0.6]])
        return (x + 1j * y - set_backs * headings).ravel(), np.tile(headings, len(set_backs))

    def _has_way_in(self, bases: Points, headings: Points) -> Mask:
        return _all_on(self._roadmap.fits, bases, headings, _samples(-self._approach, 0) + 0j)

    def _has_wall(self, bases: Points, headings: Points) -> Mask:
        back = self._radius + self._depth
        behind = _samples(back, back + max(2, WALL_WITHIN / self._scan.resolution))
        backed = np.ones(len(bases), bool)
        for aside in _samples(-self._width / 2, self._width / 2):
            backed &= _look_up(self._scan.occupied, bases + np.outer(behind + 1j * aside, headings)).any(axis=0)
        return backed

    def _has_room(self, bases: Points, headings: Points) -> Mask:
        ahead = _samples(self._radius, self._radius + self._depth)
        charger = np.add.outer(ahead, 1j * _samples(-self._width / 2, self._width / 2))
        return _all_on(self._scan.free, bases, headings, charger.ravel())

    def _leaves_passage(self, base: complex, heading: complex) -> bool:
        ways, detours = WAYS_WITHIN / self._scan.resolution, DETOURS_WITHIN / self._scan.resolution
        rows, columns = (np.arange(max(0, round(middle - detours)), min(size, round(middle + detours) + 1))
                         for middle, size in zip((base.imag, base.real), self._clearance.shape))
        seen = (np.add.outer(1j * rows, columns) - base) / heading
        from_base = np.abs(seen)
        from_charger = np.hypot(np.maximum(0, np.abs(seen.real - self._radius - self._depth / 2) - self._depth / 2),
                                np.maximum(0, np.abs(seen.imag) - self._width / 2))
        from_dock = np.minimum(from_charger, from_base - self._radius)
        passable = self._clearance[np.ix_(rows, columns)] >= self._passage / 2 + 0.5
        before, _ = ndimage.label(passable & (from_base <= ways))
        after, _ = ndimage.label(passable & (from_dock >= self._passage / 2) & (from_base <= detours))
        counted = (before > 0) & (from_dock > self._passage)
        # A region is still whole if any one of its pixels speaks for all.
        becomes = np.zeros(before.max() + 1, int)
        becomes[before[counted]] = after[counted]
        return bool((becomes[before[counted]] == after[counted]).all())


def _samples(first: float, last: float) -> Reals:
    """Both ends, and at least every half pixel between."""
    return np.linspace(first, last, 1 + math.ceil(2 * (last - first)))


def _all_on(mask: Mask, bases: Points, headings: Points, offsets: Points) -> Mask:
    """For each pose: whether all the offsets, taken in its frame, lie on the mask."""
    inside = np.ones(len(bases), bool)
    for offset in offsets:
        inside &= _look_up(mask, bases + offset * headings)
    return inside


def _look_up(layer: NDArray[Any], points: Points) -> NDArray[Any]:
    """Beyond the map, its edge goes on."""
    rows, columns = np.rint(points.imag).astype(int), np.rint(points.real).astype(int)
    values: NDArray[Any] = layer.take(np.ravel_multi_index((rows, columns), layer.shape, mode="clip"))
    return values
