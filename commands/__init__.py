"""The subcommands of `farvater`. Each module has `add_to(commands)`, and `cli.py` finds it."""
