"""The entry point, the menu and the panel."""
