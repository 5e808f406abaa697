"""Surveys and charts as people have them: a reader for each form, and what their numbers mean."""
