"""Farvater without QGIS, on files and GeoDataFrames.

from farvater import api

channel = api.design_channel("line.geojson", "depth.tif", ship_type="bulker", deadweight=60_000, wind_speed=12)
channel.volume, channel.outline
channel.save("channel.gpkg", cut="cut.tif", report="report.html")
"""

from .common.errors import Cancelled, InputError
from .common.progress import Progress
from .common.text import set_language
from .scripting.channel import channel_outline, design_channel, dredge_prism, size_legs
from .scripting.result import Result

__all__ = [
    "Cancelled",
    "InputError",
    "Progress",
    "Result",
    "channel_outline",
    "design_channel",
    "dredge_prism",
    "set_language",
    "size_legs",
]
