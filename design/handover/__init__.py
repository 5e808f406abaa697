"""The design as it leaves the GIS: drawing, surface, setting-out table and quantities."""
