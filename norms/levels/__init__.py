"""Water levels: the exceedance curve, the reference level and tidal windows."""
