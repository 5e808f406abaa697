"""A 50 km diagonal channel on a 1 m raster: `tools/in-qgis 3.22 /usr/bin/python3 benchmarks/long_channel.py`.

Farvater's algorithms and QGIS's own raster surface volume each run in a process of their own, on the same
file. Times leave out QGIS's start-up; peak memory includes it. It exits with 1 if `dredgeprism` misses a target.
"""

from __future__ import annotations

import argparse
import json
import math
import multiprocessing
import resource
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np

sys.path.append(str(Path(__file__).resolve().parent.parent / "tools"))

from checkout import load_package, start_qgis

WIDTH, DEPTH, SLOPE = 200.0, 13.0, 5.0
BED, WAVE_HEIGHT, WAVE_LENGTH = 9.0, 0.5, 250.0
LEFT, BOTTOM, CRS = 480_000.0, 6_600_000.0, "EPSG:32635"
SURVEYED, INSET, TILE = 170.0, 400.0, 256
"""Metres surveyed each side of the axis, metres from the raster's corner to the axis's end, and cells to a tile."""
MOST_SECONDS, MOST_MEGABYTES, MOST_ERROR, LONGEST_WAIT = 30, 1000, 5e-4, 1.0


def exact_volume(length: float, width: float = WIDTH) -> float:
    """The block, the wedges and the corner cones on a level bed, plus what whole sand waves add to the wedges."""
    cut = DEPTH - BED
    level = width * length * cut + (width + length) * SLOPE * cut**2 + math.pi * SLOPE**2 * cut**3 / 3
    return level + length * SLOPE * WAVE_HEIGHT**2 / 2


def write_inputs(folder: Path, length: float) -> None:
    """The channel, its survey as a sparse GeoTIFF, and a survey of the floor alone for the peer."""
    load_package()
    from farvater.formats.crs import Frame
    from farvater.formats.raster import write_raster
    from farvater.geometry.arrays import Tile, TiledRaster

    side = math.ceil((length / math.sqrt(2) + 2 * INSET) / TILE) * TILE
    down, right = np.mgrid[:TILE, :TILE] + 0.5

    def tiles(half_width: float, overrun: float) -> Iterator[Tile]:
        for row in range(0, side, TILE):
            for column in range(max(side - row - 3 * TILE, 0), min(side - row + 2 * TILE, side), TILE):
                x, y = column + right - INSET, side - row - down - INSET
                along, across = (x + y) / math.sqrt(2), (x - y) / math.sqrt(2)
                depths = BED + WAVE_HEIGHT * np.sin(math.tau * along.clip(0, length) / WAVE_LENGTH)
                known = (np.abs(across) < half_width) & (np.abs(along - length / 2) < length / 2 + overrun)
                if known.any():
                    yield Tile(row, column, np.where(known, depths, np.nan))

    for name, extent in (("survey", (SURVEYED, SURVEYED)), ("floor", (WIDTH / 2, 0))):
        raster = TiledRaster(LEFT, BOTTOM + side, 1.0, (side, side), tiles(*extent))
        write_raster(folder / f"{name}.tif", raster, Frame(None, CRS))  # type: ignore[arg-type]
    corners = [(0, -WIDTH / 2), (length, -WIDTH / 2), (length, WIDTH / 2), (0, WIDTH / 2), (0, -WIDTH / 2)]
    ring = [[LEFT + INSET + (a + b) / math.sqrt(2), BOTTOM + INSET + (a - b) / math.sqrt(2)] for a, b in corners]
    channel = {
        "type": "Feature",
        "crs": {"type": "name", "properties": {"name": CRS}},
        "properties": {"depth": DEPTH, "side_slope": SLOPE, "azimuth": 45},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }
    (folder / "channel.geojson").write_text(json.dumps(channel), encoding="utf-8")


def measure(algorithm: str, parameters: dict[str, Any], output: str | None) -> dict[str, float]:
    """Run an algorithm. `wait` is the longest that a cancel would have gone unanswered."""
    start_qgis()
    from qgis.core import QgsProcessingFeedback

    import processing

    asked = [time.perf_counter()]

    class Feedback(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            asked.append(time.perf_counter())
            return False

    processor = time.process_time()
    results = processing.run(algorithm, parameters, feedback=Feedback())
    asked.append(time.perf_counter())
    return {
        "value": abs(results[output]) if output else 0.0,
        "seconds": asked[-1] - asked[0],
        "cpu": time.process_time() - processor,
        "megabytes": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
        "wait": float(np.diff(asked).max()),
    }


def jobs(folder: Path, length: float) -> Iterator[tuple[str, dict[str, Any], str, float]]:
    """Each algorithm with its parameters, the output to check and that output's true value."""
    channel, survey = str(folder / "channel.geojson"), str(folder / "survey.tif")
    written = {"PRISM": str(folder / "prism.gpkg"), "CUT": str(folder / "cut.tif")}
    yield "farvater:dredgeprism", {"AREAS": channel, "BATHYMETRY": survey, **written}, "VOLUME", exact_volume(length)
    surveys = {"AREAS": channel, "BEFORE": survey, "AFTER": survey, "CHANGE": str(folder / "change.tif")}
    yield "farvater:comparesurveys", surveys, "REMAINING_VOLUME", exact_volume(length)
    yield "farvater:conditionsurvey", {"REACHES": channel, "BATHYMETRY": survey}, "LEAST_DEPTH", BED - WAVE_HEIGHT
    peer = {"INPUT": str(folder / "floor.tif"), "BAND": 1, "LEVEL": DEPTH, "METHOD": 1}
    yield "native:rastersurfacevolume", peer, "VOLUME", WIDTH * length * (DEPTH - BED)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kilometres", type=int, default=50)
    length, results = 1000.0 * parser.parse_args().kilometres, []
    with tempfile.TemporaryDirectory() as name:
        write_inputs(Path(name), length)
        print(f"{'algorithm':28}{'seconds':>9}{'CPU s':>9}{'MB':>7}{'error %':>10}{'cancel s':>10}")
        for algorithm, parameters, output, expected in jobs(Path(name), length):
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
                found = pool.submit(measure, algorithm, parameters, output).result()
            found["error"] = abs(found["value"] / expected - 1)
            wait = f"{found['wait']:.2f}" if algorithm.startswith("farvater") else "-"
            figures = f"{found['seconds']:9.1f}{found['cpu']:9.1f}{found['megabytes']:7.0f}{100 * found['error']:10.4f}"
            print(f"{algorithm:28}{figures}{wait:>10}", flush=True)
            results.append(found)
    print("The peer is given the floor ready clipped, and sums no slopes.")
    limits = {"seconds": MOST_SECONDS, "megabytes": MOST_MEGABYTES, "error": MOST_ERROR, "wait": LONGEST_WAIT}
    missed = [key for key, limit in limits.items() if results[0][key] > limit]
    print(f"Targets missed: {', '.join(missed)}." if missed else "Every target is met.")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
