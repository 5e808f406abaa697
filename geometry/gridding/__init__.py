"""From soundings, contours, triangles and charts to a grid of depths, one tile at a time."""
