"""What the standards say: numbers in, traced numbers out."""
