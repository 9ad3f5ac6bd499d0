"""The graph on which a round GridRobot drives."""

import math

import numpy as np
from scipy import ndimage
from scipy.sparse import csgraph, csr_matrix

from scan import Integers, Mask, Reals, Scan

# Lengths are whole numbers, so a path is exactly as long forwards as backwards.
STRAIGHT = 10_000
DIAGONAL = 14_142
MOVES = [(dy, dx) for dy in (-1, 0, 1) for dx in (-1, 0, 1) if dy or dx]


class Roadmap:
    """Its nodes are the largest connected set of pixels on which the robot fits, numbered row by row."""

    def __init__(self, scan: Scan, radius: float) -> None:
        self.metres_per_unit = scan.resolution / STRAIGHT
        self.fits = _largest_region(_room_for_disc(_largest_region(scan.free), radius / scan.resolution))
        self.y, self.x = np.nonzero(self.fits)
        self.size = len(self.x)
        self.node_at = np.full(self.fits.shape, -1, np.int32)
        self.node_at[self.fits] = np.arange(self.size)
        self._graph = self._connect()

    def lengths_from(self, node: int, limit: float) -> Reals:
        """Infinite beyond the limit."""
        lengths: Reals = csgraph.dijkstra(self._graph, indices=node, limit=limit)
        return lengths

    def nearest(self, stations: Integers) -> tuple[Reals, Integers]:
        """For each node: how far its nearest station is, and which node that is."""
        lengths, _, sources = csgraph.dijkstra(self._graph, indices=stations, min_only=True, return_predecessors=True)
        return lengths, sources

    def _connect(self) -> csr_matrix:
        framed = np.pad(self.node_at, 1, constant_values=-1)
        target = {(dy, dx): framed[self.y + 1 + dy, self.x + 1 + dx] for dy, dx in [(0, 0), *MOVES]}
        legal = np.column_stack([(target[dy, dx] | target[dy, 0] | target[0, dx]) >= 0 for dy, dx in MOVES])
        targets = np.column_stack([target[move] for move in MOVES])
        lengths = np.broadcast_to([float(DIAGONAL if dy and dx else STRAIGHT) for dy, dx in MOVES], legal.shape)
        row_starts = np.append(0, legal.sum(axis=1).cumsum())
        return csr_matrix((lengths[legal], targets[legal], row_starts), shape=(self.size, self.size))


def _room_for_disc(free: Mask, radius: float) -> Mask:
    """Where a disc on a pixel's centre overlaps only free pixels. It is tested as a union of rectangles."""
    room = free.copy()
    for rows_away in range(1, math.ceil(radius + 0.5 - 1e-9)):
        half_chord = math.sqrt(radius**2 - (rows_away - 0.5) ** 2)
        height, width = 2 * rows_away + 1, 2 * math.ceil(half_chord - 0.5 - 1e-9) + 1
        room &= ndimage.minimum_filter(free, (height, width), mode="constant")
        room &= ndimage.minimum_filter(free, (width, height), mode="constant")
    return room


def _largest_region(pixels: Mask) -> Mask:
    labels, count = ndimage.label(pixels)
    if count == 0:
        raise ValueError("the robot fits nowhere on the map")
    region: Mask = labels == 1 + np.argmax(np.bincount(labels.ravel())[1:])
    return region
