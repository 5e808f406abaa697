"""The plan sheet, as a QGIS print layout."""
