"""The dredge prism: what lies above a design surface and is joined to one of its floors."""

from .quantities import AreaCut, Prism, cut_volume, dredge
from .surface import Area, DesignSurface

__all__ = ["Area", "AreaCut", "DesignSurface", "Prism", "cut_volume", "dredge"]
