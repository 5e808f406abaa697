"""Files and GeoDataFrames in and out."""
