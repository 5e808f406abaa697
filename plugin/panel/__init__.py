"""The live panel: a dock in which the design follows the centreline as it is drawn."""
