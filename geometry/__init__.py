"""Shapes and surfaces, in metres on a plane. Nothing here knows a standard."""
