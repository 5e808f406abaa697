"""The jobs, which join the standards to the geometry. Plain records in and out."""
