"""Drawings for reports, made with matplotlib as SVG."""
