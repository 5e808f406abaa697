"""Farvater without QGIS, on files and GeoDataFrames.

from farvater import api

channel = api.design_channel("line.geojson", "depth.tif", ship_type="bulker", deadweight=60_000, wind_speed=12)
channel.volume, channel.outline
channel.save("channel.gpkg", cut="cut.tif", report="report.html")
"""

from .common.errors import Cancelled, InputError
from .common.progress import Progress
from .common.text import set_language
from .scripting.bathymetry import prepare_bathymetry
from .scripting.channel import channel_outline, design_channel, dredge_prism, size_legs
from .scripting.comparison import compare_standards, compare_variants
from .scripting.handover import cross_sections, export_cad
from .scripting.operations import (
    channel_capacity,
    economic_level,
    economic_speed,
    passing_ships,
    reference_level,
    tidal_windows,
    traffic_regime,
    transit_limits,
)
from .scripting.port import (
    berthing_limits,
    check_shelter,
    choose_protection,
    mooring_wave,
    mooring_wind,
    time_in_port,
    weather_downtime,
)
from .scripting.port_areas import berth_areas, check_layout, ice_index, manoeuvring_zones, roadsteads
from .scripting.result import Result
from .scripting.route import find_route
from .scripting.surveys import compare_surveys, condition_survey

__all__ = [
    "Cancelled",
    "InputError",
    "Progress",
    "Result",
    "berth_areas",
    "berthing_limits",
    "channel_capacity",
    "channel_outline",
    "check_layout",
    "check_shelter",
    "choose_protection",
    "compare_standards",
    "compare_surveys",
    "compare_variants",
    "condition_survey",
    "cross_sections",
    "design_channel",
    "dredge_prism",
    "economic_level",
    "economic_speed",
    "export_cad",
    "find_route",
    "ice_index",
    "manoeuvring_zones",
    "mooring_wave",
    "mooring_wind",
    "passing_ships",
    "prepare_bathymetry",
    "reference_level",
    "roadsteads",
    "set_language",
    "size_legs",
    "tidal_windows",
    "time_in_port",
    "traffic_regime",
    "transit_limits",
    "weather_downtime",
]
