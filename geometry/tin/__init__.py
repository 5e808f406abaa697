"""The design surface as plane facets and as a TIN whose edges follow every toe, crest and valley."""
