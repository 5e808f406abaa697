"""A turning zone and a berth at Boston's Reserved Channel, joined to the main channel's prism."""

import brute_force
import numpy as np
import pytest
from osgeo import gdal
from qgis_session import memory_layer, rows_of, run
from scipy.ndimage import map_coordinates

from farvater.geometry.prism import Area

QUAY_Y = 4_689_720
WINDOW = (333_480, QUAY_Y, 334_360, 4_690_480)
NEW = "TEMPORARY_OUTPUT"


def design(data):
    """The results of each step."""
    seabed = {"BATHYMETRY": data / "boston/depth_5m.tif"}
    basis = {**seabed, "SHIP_TYPE": "bulker", "DEADWEIGHT": 80_000, "WIND_SPEED": 12, "EXPOSURE": "inner"}
    site = memory_layer("Point", [("POINT(333990 4690140)", {"name": "Turning zone"})], "EPSG:32619")
    quay = memory_layer(
        "LineString", [(f"LINESTRING(333560 {QUAY_Y}, 333960 {QUAY_Y})", {"name": "Berth"})], "EPSG:32619"
    )
    channel = run("designchannel", CENTRELINE=data / "boston/centreline.geojson", **basis, OUTLINE=NEW, AXIS=NEW)
    turning = run("manoeuvringzones", SITES=site, **basis, TOE_MARGIN=True, ZONES=NEW)
    berth = run("berthareas", QUAYS=quay, **basis, TOE_MARGIN=True, ZONES=NEW, WALLS=NEW)
    zones = [turning["ZONES"], berth["ZONES"]]
    port = run("dredgeprism", AREAS=channel["OUTLINE"], ZONES=zones, WALLS=berth["WALLS"], **seabed, PRISM=NEW, CUT=NEW)
    return channel, turning, berth, port


def summed(rows, path, step=4.0):
    """The cut within the window, which ends at the quay, point by point."""
    x, y = np.meshgrid(*(np.arange(low + step / 2, high, step) for low, high in zip(WINDOW[:2], WINDOW[2:])))
    raster = gdal.Open(str(path))
    left, cell, _, top, _, _ = raster.GetGeoTransform()
    depths = np.where(raster.ReadAsArray() == raster.GetRasterBand(1).GetNoDataValue(), np.nan, raster.ReadAsArray())
    row = np.minimum((top - y) / cell, (top - QUAY_Y) / cell - 0.51) - 0.5
    bed = map_coordinates(depths, [row, (x - left) / cell - 0.5], order=1)
    areas = [Area(part, each["depth"], each["side_slope"]) for each in rows for part in each["geometry"].geoms]
    return np.nan_to_num(brute_force.design_depth(areas, x, y)[0] - bed).clip(0).sum() * step**2


def test_the_zones_add_what_a_plain_sum_says(qgis_app, data):
    channel, turning, berth, port = design(data)
    outline, zones = rows_of(channel["OUTLINE"]), rows_of(turning["ZONES"]) + rows_of(berth["ZONES"])
    # The ship is 240 by 36 by 14 m, and her tug takes 92.5 m.
    assert (zones[0]["radius"], zones[2]["width"], zones[0]["depth"]) == (240, 2 * 36 + 92.5, 14.8)
    assert zones[2]["geometry"].bounds[1] == pytest.approx(QUAY_Y)
    seabed = data / "boston/depth_5m.tif"
    added = summed(outline + zones, seabed) - summed(outline, seabed)
    assert port["VOLUME"] - channel["VOLUME"] == pytest.approx(added, rel=0.005)
