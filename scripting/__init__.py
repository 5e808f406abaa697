"""The functions of the Python API, by topic. `api.py` gathers them."""
