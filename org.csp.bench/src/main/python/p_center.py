"""The least worst case with so many stations, by row generation.

A few nodes, the witnesses, stand for all. HiGHS says whether the stations can serve them within a limit. If not, the
limit is a lower bound. If so, the nodes that its answer serves worst become witnesses too.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import LinearConstraint, milp

from roadmap import Roadmap
from scan import Integers, Mask, Reals

OUT_OF_REACH = np.iinfo(np.int32).max
MILP_INFEASIBLE = 2


@dataclass(frozen=True)
class Answer:
    """The stations are indices into the sites. Lengths are in the roadmap's units."""

    stations: Integers
    worst: int
    bound: int


def solve(roadmap: Roadmap, sites: Integers, count: int, approach: int, gap: float) -> Answer:
    """Ends when the worst case is within the gap, a fraction, of its bound. Every trip is longer by the approach."""
    best = np.array([0])
    lengths, _ = roadmap.nearest(sites[best])
    worst, bound = int(lengths.max()), 0
    witnesses = [int(lengths.argmax())]
    rows: list[NDArray[np.int32]] = []
    while worst + approach > (bound + approach) * (1 + gap):
        rows += [np.minimum(roadmap.lengths_from(node, worst)[sites], OUT_OF_REACH).astype(np.int32)
                 for node in witnesses]
        limit = (bound + worst) // 2
        stations = cover(np.array([row <= limit for row in rows]), count)
        if stations is None:
            bound, witnesses = limit + 1, []
            continue
        lengths, nearest = roadmap.nearest(sites[stations])
        if lengths.max() < worst:
            best, worst = stations, int(lengths.max())
        witnesses = _worst_of_each_area(lengths, nearest, limit)
    return Answer(best, worst + approach, bound + approach)


def cover(serves: Mask, count: int) -> Integers | None:
    """At most so many columns with a true entry in every row, or None if there are no such columns."""
    columns = _undominated(serves)
    one_each = np.ones(len(columns))
    constraints = [LinearConstraint(serves[:, columns].astype(float), lb=1), LinearConstraint(one_each, ub=count)]
    result = milp(one_each, integrality=one_each, constraints=constraints)
    if result.status == MILP_INFEASIBLE:
        return None
    if not result.success:
        raise RuntimeError(f"HiGHS failed: {result.message}")
    return columns[np.flatnonzero(np.rint(result.x))]


def _undominated(serves: Mask) -> Integers:
    """Columns that between them contain every other column."""
    # Neighbouring sites mostly serve the same rows, so this first step leaves few.
    columns = np.flatnonzero(np.append(True, (serves[:, 1:] > serves[:, :-1]).any(axis=0)))
    columns = columns[np.argsort(-serves[:, columns].sum(axis=0), kind="stable")]
    bits = np.packbits(serves[:, columns], axis=0)
    kept = []
    while len(columns):
        kept.append(columns[0])
        serves_more = (bits & ~bits[:, :1]).any(axis=0)
        columns, bits = columns[serves_more], bits[:, serves_more]
    return np.array(kept)


def _worst_of_each_area(lengths: Reals, nearest: Integers, limit: int) -> list[int]:
    """The furthest node of each station's service area, where that is beyond the limit."""
    missed = np.flatnonzero(lengths > limit)
    areas = (missed[nearest[missed] == station] for station in np.unique(nearest[missed]))
    return [int(area[lengths[area].argmax()]) for area in areas]
