"""The peer of './bench distance': the least distance with so many stations or docks, by SciPy and HiGHS.

Prints the answer as JSON, in metres and in the map's frame.
"""

import argparse
import cmath
import json
import sys
from pathlib import Path

import numpy as np

import p_center
from dock_finder import DockFinder
from roadmap import Roadmap
from scan import Scan, read_scan


def place(scan: Scan, radius: float, count: int, dock: list[float] | None, gap: float) -> dict[str, object]:
    """The dock is its width, depth, approach and passage. Each station comes back as x, y and yaw."""
    roadmap = Roadmap(scan, radius)
    if dock is None:
        approach, sites = 0.0, np.arange(roadmap.size)
        bases, headings = roadmap.x + 1j * roadmap.y, np.ones(roadmap.size)
    else:
        positions = DockFinder(scan, roadmap, radius, *dock).positions()
        if not positions:
            raise ValueError("no dock fits on the map")
        approach, sites = dock[2], np.array([each.staging_node for each in positions])
        bases, headings = np.array([each.base for each in positions]), np.array([each.heading for each in positions])
    answer = p_center.solve(roadmap, sites, count, round(approach / roadmap.metres_per_unit), gap / 100)
    centres = complex(*scan.origin) + (bases[answer.stations] + 0.5 + 0.5j) * scan.resolution
    return {
        "distance": answer.worst * roadmap.metres_per_unit,
        "bound": answer.bound * roadmap.metres_per_unit,
        "sites": len(sites),
        "stations": [[at.real, at.imag, cmath.phase(to)] for at, to in zip(centres, headings[answer.stations])],
    }


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("map", type=Path, help="a ROS map's YAML file")
    parser.add_argument("--keepout", type=Path, help="a mask of the map's own size")
    parser.add_argument("--free-below", type=float, help="overrides the map's free_thresh")
    parser.add_argument("--radius", type=float, required=True)
    parser.add_argument("--stations", type=int, required=True)
    parser.add_argument("--dock", type=float, nargs=4, metavar=("WIDTH", "DEPTH", "APPROACH", "PASSAGE"))
    parser.add_argument("--gap", type=float, default=1, help="in percent; default: 1")
    options = parser.parse_args(arguments)
    if options.stations < 1 or options.gap < 0:
        parser.error("--stations must be at least 1, and --gap at least 0")
    try:
        scan = read_scan(options.map, options.free_below)
        if options.keepout:
            scan = scan.without(read_scan(options.keepout))
        print(json.dumps(place(scan, options.radius, options.stations, options.dock, options.gap)))
    except (OSError, ValueError) as fault:
        print(f"baseline: error: {fault}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
