"""CAD files: DXF drawings and LandXML."""
