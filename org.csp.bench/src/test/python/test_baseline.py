"""The baseline on small maps with pixels of 0.1 m, against answers that can be worked out without it."""

import contextlib
import io
import itertools
import json
import math
import tempfile
import unittest
from pathlib import Path
from typing import Any

import numpy as np

import baseline
import p_center
from dock_finder import DockFinder
from roadmap import Roadmap
from scan import Mask, Scan

PIXEL = 0.1


def room(width: int, height: int) -> Mask:
    """The free pixels, inside a wall two pixels thick."""
    return np.pad(np.ones((height, width), bool), 2)


def scan_of(free: Mask) -> Scan:
    return Scan(free, ~free, PIXEL, (0, 0))


class RoadmapTest(unittest.TestCase):
    def test_a_disc_fits_where_it_overlaps_no_blocked_pixel(self) -> None:
        free = room(30, 30)
        free[16, 16] = False
        y, x = np.indices(free.shape)
        for radius in (0.04, 0.05, 0.06, 0.17, 0.25, 0.3, 0.44):
            expected = free.copy()
            for blocked_y, blocked_x in np.argwhere(~free):
                away = np.hypot(np.maximum(0, abs(x - blocked_x) - 0.5), np.maximum(0, abs(y - blocked_y) - 0.5))
                expected &= away * PIXEL >= radius - 1e-9
            np.testing.assert_array_equal(Roadmap(scan_of(free), radius).fits, expected, f"radius {radius}")

    def test_a_diagonal_cuts_no_corner(self) -> None:
        free = room(3, 3)
        free[3, 3] = False
        roadmap = Roadmap(scan_of(free), 0)
        across = roadmap.lengths_from(roadmap.node_at[2, 2], math.inf)[roadmap.node_at[4, 4]]
        self.assertAlmostEqual(across * roadmap.metres_per_unit, 4 * PIXEL)


class PCenterTest(unittest.TestCase):
    def test_it_agrees_with_brute_force(self) -> None:
        random = np.random.default_rng(7)
        for count, gap in itertools.product((1, 2, 3), (0, 0, 0.2)):
            roadmap = Roadmap(scan_of(random.random((6, 8)) > 0.25), 0)
            lengths = np.array([roadmap.lengths_from(node, math.inf) for node in range(roadmap.size)])
            optimum = min(lengths[list(stations)].min(axis=0).max()
                          for stations in itertools.combinations(range(roadmap.size), count))

            answer = p_center.solve(roadmap, np.arange(roadmap.size), count, 0, gap)

            self.assertLessEqual(len(answer.stations), count)
            self.assertEqual(answer.worst, lengths[answer.stations].min(axis=0).max())
            self.assertLessEqual(answer.bound, optimum)
            self.assertLessEqual(answer.worst, answer.bound * (1 + gap))


class DockFinderTest(unittest.TestCase):
    def test_no_dock_closes_the_only_corridor(self) -> None:
        # Two halls, joined by a corridor 1.6 m wide from x = 40 to 140. A dock with its robot takes 0.7 m of that.
        free = room(180, 40)
        free[18:, 40:140] = False
        scan = scan_of(free)

        def docks_in_corridor(passage: float) -> int:
            positions = DockFinder(scan, Roadmap(scan, 0.2), 0.2, 0.4, 0.3, 0.5, passage).positions()
            return sum(70 < each.base.real < 110 for each in positions)

        self.assertGreater(docks_in_corridor(0.5), 20)
        self.assertEqual(docks_in_corridor(1.2), 0)


class CommandTest(unittest.TestCase):
    """A hall of 4.1 by 2.1 m from (10 m, 20 m). Only its top is a wall; the rest of the rim is unknown."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        greys = np.where(room(41, 21), 254, 205)
        greys[:2] = 0
        self.write("hall", greys)

    def test_one_station_stands_in_the_middle(self) -> None:
        answer = self.answer()
        self.assertAlmostEqual(answer["distance"], 1.0 + 0.8 * math.sqrt(2), 3)
        self.assertEqual(answer["bound"], answer["distance"])
        np.testing.assert_allclose(answer["stations"], [[12.05, 21.05, 0]])

    def test_a_keepout_shortens_the_hall(self) -> None:
        greys = np.full((25, 45), 254)
        greys[:, 23:] = 0
        self.assertAlmostEqual(self.answer("--keepout", self.write("mask", greys))["distance"], 0.8 * math.sqrt(2), 3)

    def test_a_dock_faces_the_wall_and_its_approach_counts(self) -> None:
        answer = self.answer("--dock", "0.4", "0.2", "0.5", "0.4")
        [(x, y, yaw)] = answer["stations"]
        self.assertAlmostEqual(yaw, math.pi / 2, 2)
        self.assertTrue(22.1 - 0.4 - 0.2 <= y <= 22.1 - 0.4, y)
        across, down = 1.8 + abs(x - 12.05), math.floor((y - 0.5 - 20.2) / PIXEL) * PIXEL
        self.assertLess(across, 1.91)
        self.assertAlmostEqual(answer["distance"], across + down * (math.sqrt(2) - 1) + 0.5, 3)

    def test_a_dock_that_fits_nowhere_is_an_error(self) -> None:
        with contextlib.redirect_stderr(io.StringIO()) as message:
            self.assertEqual(baseline.main(self.arguments("--dock", "0.4", "0.2", "3", "0.4")), 2)
        self.assertIn("no dock fits", message.getvalue())

    def write(self, name: str, greys: Any) -> str:
        (self.folder / f"{name}.pgm").write_bytes(b"P5\n# top row first\n45 25\n255\n" + greys.astype("u1").tobytes())
        settings = self.folder / f"{name}.yaml"
        settings.write_text(f"image: {name}.pgm\nresolution: {PIXEL}\norigin: [9.8, 19.8, 0]\n"
                            "occupied_thresh: 0.65\nfree_thresh: 0.25\n")
        return str(settings)

    def arguments(self, *more: str) -> list[str]:
        return [str(self.folder / "hall.yaml"), *"--free-below 0.196 --radius 0.2 --stations 1 --gap 0".split(), *more]

    def answer(self, *more: str) -> Any:
        with contextlib.redirect_stdout(io.StringIO()) as output:
            self.assertEqual(baseline.main(self.arguments(*more)), 0)
        return json.loads(output.getvalue())
