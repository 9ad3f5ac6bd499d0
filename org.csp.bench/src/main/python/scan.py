"""Reads a ROS map whose image is an 8-bit binary PGM."""

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import yaml
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
Integers = NDArray[np.int_]
Reals = NDArray[np.float64]

SEPARATOR = rb"(?:\s|#.*\n)+"
PGM_HEADER = re.compile(SEPARATOR.join([b"P5", rb"(\d+)", rb"(\d+)", rb"255\s"]))


@dataclass(frozen=True)
class Scan:
    """The masks are indexed by [y, x], from the bottom left. The origin is that corner, in metres."""

    free: Mask
    occupied: Mask
    resolution: float
    origin: tuple[float, float]

    def without(self, keepout: "Scan") -> "Scan":
        if (keepout.free.shape, keepout.resolution, keepout.origin) != (self.free.shape, self.resolution, self.origin):
            raise ValueError("the keepout mask must have the map's size, resolution and origin")
        return Scan(self.free & ~keepout.occupied, self.occupied, self.resolution, self.origin)


def read_scan(file: Path, free_below: float | None = None) -> Scan:
    settings = yaml.safe_load(file.read_bytes())
    x, y, yaw = settings["origin"]
    if yaw or settings.get("negate") or settings.get("mode", "trinary") != "trinary":
        raise ValueError(f"{file}: the map must be trinary, and neither turned nor negated")
    image = file.parent / settings["image"]
    content = image.read_bytes()
    header = PGM_HEADER.match(content)
    if header is None:
        raise ValueError(f"{image}: the image must be an 8-bit binary PGM")
    width, height = int(header[1]), int(header[2])
    greys = np.flipud(np.frombuffer(content, np.uint8, width * height, header.end()).reshape(height, width))
    occupancy = np.linspace(1, 0, 256)
    free = occupancy < (settings["free_thresh"] if free_below is None else free_below)
    return Scan(free[greys], (occupancy > settings["occupied_thresh"])[greys], settings["resolution"], (x, y))
