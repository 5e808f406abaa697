"""What every other part shares: text, errors, progress, traces and input declarations."""
