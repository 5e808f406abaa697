"""Finds the centreline between two ends that dredges least and keeps the standard."""

from .assessment import Route
from .ends import Ends, ends_of
from .finding import Routes, find_routes
from .layers import alternatives_layer, route_layer, route_report, summary
from .options import RouteOptions

__all__ = [
    "Ends",
    "Route",
    "RouteOptions",
    "Routes",
    "alternatives_layer",
    "ends_of",
    "find_routes",
    "route_layer",
    "route_report",
    "summary",
]
