"""Every kind of water area, and what sets it apart."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ...common.text import Text, tr


class Role(Enum):
    """What an area is for, which decides the rules that it must meet."""

    MANOEUVRING = "manoeuvring"
    FAIRWAY = "fairway"
    """Part of the channel, so zones may lie over it."""
    WAITING = "waiting"
    ROAD_BERTH = "road_berth"
    BERTH = "berth"
    MARGIN = "margin"
    PROTECTED = "protected"


@dataclass(frozen=True)
class Kind:
    """`towed` is whether tugs usually move the ship there. `ballast` is whether 8.6 allows the ballast draught."""

    label: Text
    role: Role
    towed: bool = False
    ballast: bool = False
    anchors: bool = False
    at_wall: bool = False

    @property
    def is_roadstead(self) -> bool:
        return self.role in (Role.WAITING, Role.ROAD_BERTH)


_MOVING, _WAITING, _ROAD = Role.MANOEUVRING, Role.WAITING, Role.ROAD_BERTH

ZONES = {
    "turning_tugs": Kind(tr("Turning zone, with tugs"), _MOVING, towed=True, ballast=True),
    "turning_own_power": Kind(tr("Turning zone, under own power"), _MOVING, ballast=True),
    "entrance": Kind(tr("Entrance zone"), _MOVING, ballast=True),
    "approach": Kind(tr("Approach zone"), _MOVING),
    "crossing": Kind(tr("Crossing zone"), _MOVING),
    "anchorage": Kind(tr("Anchorage"), _WAITING, anchors=True),
    "turning_single_point": Kind(tr("Turning zone round a single point"), _MOVING, ballast=True),
    "turning_basin_mouth": Kind(tr("Half circle at a basin's mouth"), _MOVING, towed=True, ballast=True),
    "entrance_tugs": Kind(tr("Entrance zone, with tugs"), _MOVING, towed=True, ballast=True),
    "entrance_gate": Kind(tr("Entrance gate and its straight"), Role.FAIRWAY),
    "pilot_boarding": Kind(tr("Pilot boarding zone"), Role.FAIRWAY),
    "waiting_under_way": Kind(tr("Zone for waiting under way"), _MOVING),
    "passing_station": Kind(tr("Passing station"), _MOVING),
    "buoy": Kind(tr("Mooring at one buoy"), _WAITING),
    "two_buoys": Kind(tr("Mooring between two buoys"), _WAITING, towed=True),
    "wall_buoy": Kind(tr("Mooring between a buoy and a wall"), _WAITING, towed=True, at_wall=True),
    "wall_buoy_pairs": Kind(tr("Mooring in pairs between buoys and a wall"), _WAITING, towed=True, at_wall=True),
    "alongside_anchor": Kind(tr("Ship to ship at anchor"), _ROAD, anchors=True),
    "alongside_buoy": Kind(tr("Ship to ship at one buoy"), _ROAD),
    "alongside_two_buoys": Kind(tr("Ship to ship between two buoys"), _ROAD, towed=True),
    "alongside_wall": Kind(tr("Ship to ship between a buoy and a wall"), _ROAD, towed=True, at_wall=True),
    "astern_anchor": Kind(tr("Ship astern of one at anchor"), _ROAD, anchors=True),
    "astern_buoy": Kind(tr("Ship astern of one at a buoy"), _ROAD),
    "three_buoys": Kind(tr("Three buoys and two anchors"), _ROAD, anchors=True),
    "five_buoys": Kind(tr("Five buoys and two anchors"), _ROAD, anchors=True),
    "seven_buoys": Kind(tr("Seven buoys and two anchors"), _ROAD, anchors=True),
    "four_buoys": Kind(tr("Four buoys"), _ROAD),
    "single_point": Kind(tr("Single-point mooring"), _ROAD),
    "single_point_storage": Kind(tr("Single-point mooring with a storage ship"), _ROAD),
    "island_berth": Kind(tr("Island berth, one face"), _ROAD, towed=True, at_wall=True),
    "island_berth_double": Kind(tr("Island berth, two faces"), _ROAD, towed=True, at_wall=True),
    "icebreaker_lane": Kind(tr("Icebreaker lane"), Role.FAIRWAY),
    "icebreaker_turning": Kind(tr("Icebreaker turning place"), _MOVING),
    "safety_zone": Kind(tr("Safety zone"), Role.PROTECTED),
    "pipeline_corridor": Kind(tr("Pipeline corridor"), Role.PROTECTED),
    "water_area": Kind(tr("Water between zones, as drawn"), Role.FAIRWAY, towed=True),
}
"""The choices of ZONE. Saved models store the position, so new kinds go at the end."""

BERTHS = {
    "frontal": Kind(tr("Frontal berths"), Role.BERTH, towed=True, at_wall=True),
    "narrow_basin": Kind(tr("Narrow basin"), Role.BERTH, towed=True, at_wall=True),
    "wide_basin": Kind(tr("Wide basin"), Role.BERTH, towed=True, ballast=True, at_wall=True),
    "pier": Kind(tr("Single pier"), Role.BERTH, towed=True, at_wall=True),
}

KINDS = {
    **ZONES,
    **BERTHS,
    "entrance_straight": Kind(tr("Straight inside the gate"), Role.FAIRWAY),
    "berth_pocket": Kind(tr("Berth pocket"), Role.BERTH, towed=True, at_wall=True),
    "river_roadstead": Kind(tr("River roadstead"), _WAITING, towed=True, anchors=True),
    "margin": Kind(tr("Margin to the toe of the slope"), Role.MARGIN),
}
"""Every value of a zone's field `kind`."""
