"""How long `findroute` takes on Boston Harbor, and what it saves, beside a design of the drawn line.

tools/in-qgis 3.22 /usr/bin/python3 benchmarks/route.py [DATA_FOLDER]
"""

from __future__ import annotations

import json
import sys
import tempfile
from pathlib import Path

from long_channel import measure

BASIS = {"SHIP_TYPE": "bulker", "DEADWEIGHT": 60_000, "WIND_SPEED": 12}


def main(boston: Path, folder: Path) -> None:
    line, ends = boston / "centreline.geojson", folder / "ends.geojson"
    features = json.loads(line.read_text(encoding="utf-8"))["features"]
    places = features[0]["geometry"]["coordinates"][0], features[-1]["geometry"]["coordinates"][-1]
    ends.write_text(json.dumps({"type": "MultiPoint", "coordinates": places}), encoding="utf-8")
    print(f"{'job':32}{'seconds':>9}{'cancel s':>10}{'volume m³':>12}")
    for label, algorithm, source in (
        ("designchannel on the drawn line", "designchannel", {"CENTRELINE": str(line)}),
        ("findroute between its ends", "findroute", {"ENDS": str(ends)}),
        ("findroute from the drawn line", "findroute", {"ENDS": str(line)}),
    ):
        parameters = {**source, "BATHYMETRY": str(boston / "depth_5m.tif"), **BASIS}
        found = measure(f"farvater:{algorithm}", parameters, "VOLUME")
        print(f"{label:32}{found['seconds']:9.1f}{found['wait']:10.2f}{found['value']:12,.0f}")


if __name__ == "__main__":
    data = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).resolve().parents[2] / "shared" / "data"
    with tempfile.TemporaryDirectory() as name:
        main(data / "boston", Path(name))
