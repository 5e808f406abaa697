"""Jobs on a water-level record: the reference level, tidal windows, and the level that costs least."""
