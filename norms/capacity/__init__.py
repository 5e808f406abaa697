"""How many ships a channel passes, how long they wait, and what waiting and dredging cost."""
